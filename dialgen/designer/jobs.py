"""The work behind each route. A job takes a config as a mapping, and gives what can be sent back."""

import io
import zipfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from dialgen import types
from dialgen.config.model import Config
from dialgen.config.settings import suits_tiles
from dialgen.config.yamltree import parse_yaml
from dialgen.designer.config_text import config_yaml
from dialgen.designer.own_files import names_in_zip, own_files
from dialgen.language import translator_for
from dialgen.loading.load import config_from_tree
from dialgen.loading.mapping import SOURCE, tree_from_mapping
from dialgen.records import record
from dialgen.writers.files import safe_name
from dialgen.writers.svg import svg_bytes, svg_text
from dialgen.writers.viewer import viewer_data

PAGE_LANGUAGE = "en"
CONFIG_NAME = "dial.yaml"


@record()
class Download:
    name: str
    content: bytes


@record()
class Request:
    """A config from the page. It may name only the files that the opened config does."""

    mapping: Mapping[str, Any]
    folder: Path = Path()
    allowed_files: frozenset[str] = frozenset()

    def config(self) -> Config:
        return config_from_tree(
            tree_from_mapping(self.mapping), Path(SOURCE), self.folder, self.allowed_files
        )


Job = Callable[[Request], Any]


def faces(request: Request) -> dict[str, Any]:
    dial = types.design(request.config())
    config, words = dial.config, translator_for(PAGE_LANGUAGE)
    position = words.position(config.site.latitude_deg, config.site.longitude_deg)
    return {
        "faces": [
            {"name": face.name, "title": words(f"face.{face.name}"), "svg": svg_bytes(face.drawing).decode()}
            for face in dial.faces
        ],
        "viewer": viewer_data(dial, words),
        "suited": {} if suits_tiles(dial.settings.size_mm) else {"print.tiles": "false"},
        "site": {
            "latitude": config.site.latitude_deg,
            "longitude": config.site.longitude_deg,
            "text": f"{position} · {config.site.timezone}",
        },
    }


def picture(request: Request) -> str:
    """The assembled dial, as SVG."""
    from dialgen.layout.instructions.step_pictures import finished_dial

    dial = types.design(request.config())
    return svg_text(finished_dial(dial, types.final_kit(dial)))


def details(request: Request) -> dict[str, Any]:
    """The assembled dial, its card, and what `check` expects of it."""
    from dialgen.card_outputs import card_of
    from dialgen.checking import report, survey
    from dialgen.layout.instructions.step_pictures import finished_dial

    dial = types.design(request.config())
    kit = types.final_kit(dial)
    if dial.config.print3d:
        from dialgen.printed_outputs import refuse_if_too_large

        refuse_if_too_large(dial.config, kit)
    found = report.record(survey.check(dial, kit.parts), dial.config)
    del found["unreadable"]  # long, and the sliders show it
    return {
        "picture": svg_text(finished_dial(dial, kit)),
        "card": svg_text(card_of(dial, kit)),
        "check": found,
        "causes": report.cause_names(dial.config),
    }


def _built(request: Request) -> tuple[Config, dict[str, bytes]]:
    """The config and its files, built by way of its text, as `dialgen build` would."""
    from dialgen.outputs import build_files

    text = config_yaml(tree_from_mapping(request.mapping), request.config())
    config = config_from_tree(parse_yaml(text, SOURCE), Path(SOURCE), request.folder, request.allowed_files)
    config.where.has_lines = False  # the page has fields, not lines
    return config, build_files(config)


def zipped(request: Request) -> Download:
    config, files = _built(request)
    own_names = names_in_zip(config, [*files, CONFIG_NAME])
    files[CONFIG_NAME] = config_yaml(tree_from_mapping(request.mapping), config, own_names).encode()
    files = own_files(config, request.folder, own_names) | files
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for file_name, data in files.items():
            archive.writestr(file_name, data)
    return Download(f"{safe_name(config.label)}.zip", content.getvalue())


def pdf(request: Request) -> Download:
    """The pages to work from: for a face that is not printed, those that set it out."""
    from dialgen.writers.manifest import prints_every_face

    config, files = _built(request)
    name = safe_name(config.label)
    if "3d/parts.json" in files:
        return Download(f"{name}.pdf", files["assembly.pdf"])
    return Download(f"{name}.pdf", files["print.pdf" if prints_every_face(files) else "setting-out.pdf"])
