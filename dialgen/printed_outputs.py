"""The content of the files for a 3D printer."""

import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from manifold3d import Manifold

from dialgen.config.model import Config
from dialgen.dial.model import Dial
from dialgen.drawing.shapes import Drawing
from dialgen.errors import DialgenWarning, InputError
from dialgen.kits.numbering import cut_entries
from dialgen.kits.parts import Kit, Part, Step, mesh_of
from dialgen.kits.printed.bodies import printer_of
from dialgen.kits.printed.fit_test import fit_test
from dialgen.layout import lathe
from dialgen.layout.instructions.booklet import printed_instructions
from dialgen.layout.print_beds import lying, places_on_beds
from dialgen.layout.relief import colour_change_mm, marked
from dialgen.limits import SMALLEST_PLATE_MM
from dialgen.theme import Theme
from dialgen.types import design, printed_kit
from dialgen.writers.pdf import pdf_bytes
from dialgen.writers.printed_parts import file_stems, parts_bytes
from dialgen.writers.stl import mesh_stl_bytes
from dialgen.writers.three_mf import Mesh, Printable, prusaslicer_bytes, three_mf_bytes

_WELD_MM = 0.002  # corners nearer than this could be taken for one when a file is read


def printed_files(dial: Dial, kit: Kit) -> dict[str, bytes]:
    """All but the instructions."""
    config, printer = dial.config, printer_of(dial.config)
    refuse_if_too_large(config, kit)
    kit, test = _with_fit_test(config, kit)
    stems = file_stems([*kit.parts, *kit.spares, *kit.tools])
    laid = {part: lying(part, printer) for part in stems if part.solid}
    # A change of filament colours all that is on the bed, so only like parts share one.
    batches = [(part in test, colour_change_mm(part)) for part in laid]
    files, printables = {}, []
    for part, place in zip(laid, places_on_beds(list(laid.values()), batches, printer), strict=True):
        whole, ground, markings = marked(part, config)
        matrix = laid[part].matrix
        meshes = [_mesh(body.transform(matrix)) for body in (ground, markings) if not body.is_empty()]
        vertices, triangles = meshes[0] if whole is ground else _mesh(whole.transform(matrix))
        files[f"3d/{stems[part]}.stl"] = mesh_stl_bytes(vertices[triangles], stems[part])
        printables.append(Printable(stems[part], meshes, place))
    return (
        files
        | _lathe_files(config, kit, stems)
        | {
            "3d/dial.3mf": three_mf_bytes(printables, config.label),
            "3d/dial-prusaslicer.3mf": prusaslicer_bytes(printables, config.label),
            "3d/parts.json": parts_bytes(kit, stems, {part: own.pose for part, own in laid.items()}),
        }
    )


def instructions_file(dial: Dial, kit: Kit) -> dict[str, bytes]:
    kit, _ = _with_fit_test(dial.config, kit)
    stems = file_stems([*kit.parts, *kit.spares, *kit.tools])
    how_to = printed_instructions(
        dial, kit, {part: f"{stem}.stl" for part, stem in stems.items() if part.solid}
    )
    return {"assembly.pdf": pdf_bytes(how_to, dial.config.label)}


def _with_fit_test(config: Config, kit: Kit) -> tuple[Kit, Sequence[Part]]:
    """The kit with the test as its first step, and the test's parts."""
    test = fit_test(config)
    first_step = Step("print_test", tuple(part.name for part in test), onto=())
    clearance = Theme.of(config).words.number(printer_of(config).clearance_mm, 2, trim=True)
    measures = {**kit.measures, "clearance": clearance}
    return replace(kit, tools=[*kit.tools, *test], steps=[first_step, *kit.steps], measures=measures), test


def _lathe_files(config: Config, kit: Kit, stems: Mapping[Part, str]) -> dict[str, bytes]:
    files, pages = {}, list[Drawing]()
    for entry in cut_entries(kit, Theme.of(config).words):
        part = entry.parts[0]
        if part.solid and (section := part.solid.turned) is not None:
            files[f"lathe/{stems[part]}.csv"] = lathe.profile_csv(section)
            pages.append(lathe.measured_page(section, entry.title, config, len(pages) + 1))
    return files | {"lathe/rollers.pdf": pdf_bytes(pages, config.label)} if pages else {}


def _mesh(body: Manifold) -> Mesh:
    vertices, triangles = mesh_of(body.simplify(_WELD_MM))
    vertices[np.abs(vertices) < 1e-6] = 0  # flat on the bed, and not a rounding error below it
    # An STL file knows a corner only by its place, so two that coincide would pinch the surface shut.
    _, first, twin = np.unique(vertices.astype(np.float32), axis=0, return_index=True, return_inverse=True)
    doubles = np.flatnonzero(first[twin.ravel()] != np.arange(len(vertices)))
    vertices[doubles, 0] += _WELD_MM * (1 + np.arange(len(doubles)) % 5) / 5
    return vertices, triangles


def _fullest(kit: Kit, config: Config) -> tuple[float, Part]:
    printer = printer_of(config)
    parts = [part for part in [*kit.parts, *kit.spares, *fit_test(config)] if part.solid]
    return max(((lying(part, printer).fullness, part) for part in parts), key=lambda pair: pair[0])


def refuse_if_too_large(config: Config, kit: Kit) -> None:
    fullness, part = _fullest(kit, config)
    if fullness <= 1:
        return
    bed = " × ".join(f"{side_mm:g}" for side_mm in printer_of(config).bed_mm)
    size_mm = _size_that_fits(config, fullness)
    fix = "nor does any smaller dial that this nozzle can print"
    if size_mm:
        fix = f"a size of {' × '.join(f'{side_mm:g}' for side_mm in size_mm)} mm fits"
    raise config.refusal("dial.size", f"the {part.name} does not fit a print3d.bed of {bed} mm; {fix}")


def _size_that_fits(config: Config, fullness: float) -> tuple[float, ...] | None:
    """Some lengths do not shrink with the dial, so each smaller size is designed and tried."""
    assert config.dial
    given_mm = config.dial.size_mm
    width_mm = given_mm[0]
    while fullness > 1:
        width_mm = math.ceil(width_mm / fullness) - 1
        size_mm = tuple(float(math.floor(side_mm * width_mm / given_mm[0] + 1e-9)) for side_mm in given_mm)
        if min(size_mm) < SMALLEST_PLATE_MM:
            return None
        smaller = replace(config, dial=replace(config.dial, size_mm=size_mm))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DialgenWarning)
            try:
                fullness, _ = _fullest(printed_kit(design(smaller)), smaller)
            except InputError:
                return None
    return size_mm
