"""The content of every file that a build writes.

Two processes may share the work. Each imports the modules for its own share, and only once it has begun.
"""

from functools import cached_property

from dialgen.config.model import Config
from dialgen.dial.model import Dial
from dialgen.drawing.shapes import Drawing
from dialgen.forking import meanwhile
from dialgen.kits.marking import marked_kit
from dialgen.kits.nets import Piece
from dialgen.kits.parts import Kit
from dialgen.layout.instructions.step_pictures import finished_dial
from dialgen.theme import Theme
from dialgen.types import design, laser_kit, paper_kit, printed_kit
from dialgen.writers import manifest
from dialgen.writers.pdf import pdf_bytes
from dialgen.writers.preview import preview_bytes, preview_fields
from dialgen.writers.svg import as_file, svg_text

Files = dict[str, bytes]


def build_files(config: Config, config_link: str | None = None) -> Files:
    """`config_link` is the config's path from the folder, for the manifest."""
    build = _Build(design(config))
    dial = build.dial
    # Before there is a kit: the library for solids starts threads, after which nothing can be forked.
    with meanwhile(build.second_share) as second_share:
        from dialgen.page_outputs import pages_of, site_files

        printed, how_to = pages_of(dial, build.paper)
        for_machines = build.machine_files()
        print_pdf = pdf_bytes([*printed.drawings, *how_to], dial.config.label)
        for_the_site = site_files(dial, printed, how_to)
        faces, others, preview = second_share()
    files = {"print.pdf": print_pdf} | faces | for_machines | others | for_the_site
    files["preview.html"] = preview_bytes(preview, list(files))
    return files | {
        manifest.MANIFEST: manifest.manifest_bytes(dial, build.kit.lift, printed.faces, files, config_link)
    }


class _Build:
    """A dial, and what follows from it. Each process works out the parts that its share needs."""

    def __init__(self, dial: Dial):
        self.dial, self._config = dial, dial.config

    @cached_property
    def paper(self) -> tuple[Kit, list[Piece]] | None:
        """A 3D-printed dial's faces are not drawn for paper."""
        return None if self._config.print3d else paper_kit(self.dial)

    @cached_property
    def kit(self) -> Kit:
        """The one that the config is for."""
        if self._config.laser:
            return marked_kit(laser_kit(self.dial), Theme.of(self._config))
        return self.paper[0] if self.paper else printed_kit(self.dial)

    @cached_property
    def card(self) -> Drawing:
        from dialgen.card_outputs import card_of

        return card_of(self.dial, self.kit)

    def machine_files(self) -> Files:
        if self._config.print3d:
            from dialgen.printed_outputs import printed_files

            return printed_files(self.dial, self.kit)
        if self._config.laser:
            from dialgen.laser_outputs import laser_files

            return laser_files(self.dial, self.kit, lambda: self.card)
        return {}

    def second_share(self) -> tuple[Files, Files, dict[str, str]]:
        """The faces' files, the other files of this share, and what fills the preview."""
        from dialgen.card_outputs import card_files, table_file

        svgs = {face.name: svg_text(face.drawing) for face in self.dial.faces}
        faces = {f"{name}.svg": as_file(svg) for name, svg in svgs.items()}
        others = card_files(self.card, self._config) | table_file(self._config)
        if self._config.print3d:  # the meshes are work enough for the first process
            from dialgen.printed_outputs import instructions_file

            others = instructions_file(self.dial, self.kit) | others
        return faces, others, preview_fields(self.dial, svgs, finished_dial(self.dial, self.kit))
