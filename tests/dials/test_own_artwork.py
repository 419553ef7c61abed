"""A user's SVG on a plate: what is taken from it, where it goes, and what is refused."""

import math
import re
import warnings
from dataclasses import replace

import ezdxf
import numpy as np
import pypdfium2
import pytest
import shapely
from readback import Mark, Svg
from sites import ROOT

import dialgen
from dialgen import limits
from dialgen.config.settings import LaserSettings
from dialgen.designer import jobs
from dialgen.drawing.svg_file import read_picture
from dialgen.types import TYPES, design, final_kit

CREST = ROOT / "configs" / "crest.svg"
SQUARE = '<rect width="10" height="10"/>'
# The two corners of a 10 × 10 page, so that a picture's areas are shares of that page.
CORNERS = '<path fill="#010203" d="M0 0h.01v.01zM10 10h-.01v-.01z"/>'
FLAG = '<path fill="#0000ff" d="M0 0H30V10H10V20H0Z"/>'  # an L upside down, which shows a flip


def svg(body):
    xlink = 'xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {xlink} viewBox="0 0 10 10">{body}</svg>'.encode()


def config_with(file, dial=None, **entry):
    dial = {"type": "horizontal", "time": "solar"} if dial is None else dial
    artwork = [{"file": str(file), **entry}]
    mapping = {"name": "Here", "site": "40.4, -3.7", "year": 2027, "dial": dial | {"artwork": artwork}}
    return dialgen.load_config(mapping)


def ink_of(shapes):
    return shapely.union_all([shape.area for shape in shapes])


@pytest.mark.parametrize(
    ("body", "area"),
    [
        ('<circle cx="5" cy="5" r="4"/>', 16 * math.pi),
        ('<path d="M1 5a4 2 0 0 0 8 0z"/>', 4 * math.pi),
        ('<path d="M0 10Q5 -10 10 10z"/>', 200 / 3),
        ('<g transform="translate(5 5) rotate(30) scale(2 1)"><rect width="2" height="3"/></g>', 12),
        ('<path d="M0 0H8V8H0zM2 2H6V6H2z"/>', 64),
        ('<path d="M0 0H8V8H0zM2 2H6V6H2z" fill-rule="evenodd"/>', 48),
        ('<path d="M0 0H8V8H0zM2 2V6H6V2z"/>', 48),
        ('<path d="M0 0L8 8V0L0 8z"/>', 32),
        ('<path d="M1 1H5" transform="scale(1 3)" stroke="black" stroke-width="0.5"/>', 6),
        ('<rect x="2" y="2" width="4" height="4" fill="none" stroke="black"/>', 16),
        ('<rect width="8" height="8"/><rect width="4" height="4" fill="white"/>', 48),
        ('<rect width="8" height="8"/><rect width="4" height="4" fill="red"/>', 48),
        ('<rect class="a" width="8" height="8"/><rect width="2" height="2"/><style>.a{fill:none}</style>', 4),
        (f'<g display="none">{SQUARE}</g><g opacity="0">{SQUARE}</g><rect width="2" height="2"/>', 4),
        (f'<mask>{SQUARE}</mask><marker>{SQUARE}</marker><rect width="2" height="2"/>', 4),
        ('<defs><rect id="a" width="2" height="2"/></defs><use href="#a"/><use xlink:href="#a" x="1"/>', 6),
        (f'<symbol id="a" viewBox="0 0 10 10">{SQUARE}</symbol><use href="#a" width="3" height="3"/>', 9),
    ],
)
def test_shapes_paint_what_svg_says(body, area):
    areas = dict(read_picture(svg(body + CORNERS)).areas)
    assert 100 * areas[0, 0, 0].area == pytest.approx(area, rel=0.002)


@pytest.mark.parametrize(("opacity", "colours"), [(1, [(0, 0, 0), (255, 0, 0)]), (0, [(0, 0, 0)])])
def test_a_gradient_is_one_colour_unless_it_fades_out(opacity, colours):
    stops = f'<stop stop-color="blue"/><stop stop-color="red"/><stop stop-opacity="{opacity}"/>'
    body = f'<linearGradient id="a">{stops}</linearGradient>{SQUARE}<circle r="4" fill="url(#a)"/>'
    picture = read_picture(svg(body))
    assert ([colour for colour, _ in picture.areas], picture.left_out) == (
        colours,
        ["gradients and patterns"],
    )


def test_a_white_picture_is_taken_as_ink():
    assert [colour for colour, _ in read_picture(svg('<circle r="4" fill="#fff"/>')).areas] == [(0, 0, 0)]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A laser kit whose artwork's file holds much more than its shape."""
    folder = tmp_path_factory.mktemp("artwork")
    more = (
        "<script>alert('secret')</script><text>secret</text><image href='secret.png'/>"
        "<use href='secret.svg#a'/><foreignObject><p>secret</p></foreignObject>"
        "<style>@import 'secret.css';</style>"
    )
    shape = f"<a href='secret.html' id='secret' class='secret' onclick='secret()'>{FLAG}</a>"
    (folder / "flag.svg").write_bytes(svg(more + shape))
    (folder / "dial.yaml").write_text(
        "site: 0.5, 10\nyear: 2027\nlaser: true\n"
        "dial: {type: horizontal, artwork: [{file: flag.svg, position: [-25, -50], width: 30 mm}]}\n"
    )
    with pytest.warns(
        dialgen.DialgenWarning, match="only plain shapes are taken, not its images, links, text"
    ):
        dialgen.build(dialgen.load_config(folder / "dial.yaml"), folder / "out")
    return folder / "out"


def test_it_lies_where_the_config_says_and_the_right_way_up(folder):
    (mark,) = Svg(folder / "face.svg").all("artwork")
    wanted = shapely.Polygon(np.array([(0, 0), (30, 0), (30, 10), (10, 10), (10, 20), (0, 20)]) + (50, 130))
    assert shapely.hausdorff_distance(shapely.Polygon(mark.paths[0]), wanted) < 0.01
    assert mark.attributes["fill"] == "#0000ff"


def test_nothing_but_its_shapes_reaches_any_file(folder):
    assert not [path for path in folder.rglob("*.*") if b"secret" in path.read_bytes()]


def is_the_flag(points):
    shape = shapely.Polygon(points) if len(points) > 3 else shapely.Polygon()
    return (shape.area, shape.length) == pytest.approx((400, 100), abs=0.2)


def test_it_is_in_the_preview_the_pdf_and_the_cut_files(folder):
    assert "#0000ff" in (folder / "preview.html").read_text("utf-8")
    pages = [
        np.array(page.render(scale=25.4 / 72).to_pil())
        for page in pypdfium2.PdfDocument(folder / "print.pdf")
    ]
    blue_mm2 = max(((page[..., 2] > 250) & (page[..., 0] < 128)).sum() for page in pages)
    assert blue_mm2 == pytest.approx(400, rel=0.1)
    sheets = [Svg(path) for path in (folder / "laser").glob("sheet*.svg")]
    marks = [own for sheet in sheets for own in sheet.root.iter() if own.get("d")]
    assert any(is_the_flag(path) for own in marks for path in Mark(own.attrib).paths)
    spaces = [ezdxf.readfile(path).modelspace() for path in (folder / "laser").glob("*.dxf")]
    edges = [path for space in spaces for own in space.query("HATCH") for path in own.paths]
    assert any(is_the_flag([vertex[:2] for vertex in path.vertices]) for path in edges)


@pytest.mark.parametrize("kind", TYPES)
@pytest.mark.thorough
def test_every_type_finds_it_a_place_clear_of_lines_and_lettering(kind):
    dial = {"type": kind} | ({"tilt": 30} if kind == "plane" else {})
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        dial = design(config_with(CREST, dial))
    assert not [own.message for own in caught if re.search("covers|cut away", str(own.message))]
    for face in dial.faces:
        ground = ink_of(face.drawing.shapes("artwork")).convex_hull
        assert ground.area > 20
        assert not any(label.footprint.intersects(ground) for label in face.drawing.labels("label"))
        assert not any(shapely.multipoints(line.points).intersects(ground) for line in face.hour_shapes)


def test_a_time_rings_artwork_goes_on_the_layer_that_it_lies_on():
    kit = final_kit(design(config_with(CREST, {"type": "time-ring"}, position=[0, 25], width=20)))
    carriers = [part.name for part in kit.parts if any(item.role == "artwork" for item in part.art)]
    assert carriers == ["map", "map"]


def test_the_legend_moves_out_of_its_way():
    def name(**entry):
        (face,) = design(config_with(CREST, {"type": "polar"}, **entry)).faces
        (label,) = [own for own in face.drawing.labels("label") if own.text == "Here"]
        return label.footprint, face

    before, face = name()
    x, y = np.array(before.centroid.coords[0]) - face.outline.centroid.coords[0]
    after, face = name(position=[x, -y], width=10)
    ink = ink_of(face.drawing.shapes("artwork"))
    assert ink.contains(before.centroid) and ink.distance(after) > 1


def test_covered_lines_are_reported_and_numerals_stay_clear():
    with pytest.warns(dialgen.DialgenWarning) as caught:
        (face,) = design(config_with(CREST, position=[0, 70], width=24)).faces
    messages = " ".join(str(own.message) for own in caught)
    assert (
        "covers lines" in messages and "cut away around lettering that cannot move, such as '12'" in messages
    )
    ink = ink_of(face.drawing.shapes("artwork"))
    assert min(ink.distance(label.footprint) for label in face.drawing.labels("label")) > 0.4


def test_a_laser_keeps_two_dark_colours_apart(tmp_path):
    (tmp_path / "two.svg").write_bytes(svg(f'{SQUARE}<circle cx="5" cy="5" r="3" fill="navy"/>'))
    config = config_with(tmp_path / "two.svg", {"type": "polar"})
    for laser, gap_mm in ((None, 0), (LaserSettings(), 0.3)):
        square, disc = design(replace(config, laser=laser)).faces[0].drawing.shapes("artwork")
        assert square.area.distance(disc.area) == pytest.approx(gap_mm, abs=0.03)


@pytest.mark.parametrize(
    ("dial", "entry", "cause"),
    [
        ({"type": "polar"}, {"position": [85, 0], "width": 30}, "does not lie within the plate"),
        ({"type": "polar"}, {"width": 90}, "no free ground"),
        ({"type": "time-ring"}, {"position": [0, 60], "width": 20}, "partly on the ring that turns"),
    ],
)
def test_a_place_that_cannot_be_is_refused(dial, entry, cause):
    with pytest.raises(dialgen.InputError, match=f"dial.artwork: .*{cause}"):
        design(config_with(CREST, dial, **entry))


def clones(levels):
    groups = (f'<g id="g{n + 1}">' + f'<use href="#g{n}"/>' * 10 + "</g>" for n in range(levels))
    return svg(f'<circle id="g0" r="1"/>{"".join(groups)}')


def scribble(count):
    points = np.random.default_rng(1).uniform(0, 10, 2 * count).round(3)
    return svg(f'<polygon points="{" ".join(map(str, points))}"/>')


BAD_FILES = {
    "not an SVG file": b"\x89PNG\r\n",
    "not an SVG file$": b"<html/>",
    "entities are not read": b'<!DOCTYPE svg [<!ENTITY a "b">]>' + svg(SQUARE),
    "convert its text to paths": svg("<text>Crest</text>"),
    "shows no shapes": svg('<rect width="5" height="5" fill="none"/>'),
    "malformed": svg('<path d="M0 0L1e99 5L5 5z"/>'),
    "levels of nesting": svg("<g>" * 70 + "</g>" * 70),
    "levels of nesting, with its clones": svg('<g id="a"><use href="#a"/></g>'),
    "5000 elements": clones(8),
    "20000 lines and curves": scribble(limits.ARTWORK_SEGMENTS + 1),
    "cross more than": scribble(2000),
    "1024 kB": svg(" " * limits.ARTWORK_BYTES),
    "50 times the other": svg('<rect width="100" height="1"/>'),
}


@pytest.mark.parametrize("cause", BAD_FILES)
def test_a_bad_file_gets_one_message(tmp_path, cause):
    (tmp_path / "bad.svg").write_bytes(BAD_FILES[cause])
    with pytest.raises(dialgen.InputError, match=f"^config: dial.artwork: .*{cause}") as error:
        config_with(tmp_path / "bad.svg")
    assert "\n" not in str(error.value)


def test_a_request_to_the_designer_can_name_only_the_opened_configs_artwork():
    def request(file, allowed=()):
        mapping = {"site": "50, 7", "dial": {"artwork": [{"file": file}]}}
        return jobs.Request(mapping, CREST.parent, frozenset(allowed))

    messages = set()
    for own in (request("crest.svg"), request("none.svg"), request(str(CREST), ["crest.svg"])):
        with pytest.raises(dialgen.InputError, match="a file cannot be named here") as error:
            own.config()
        messages.add(str(error.value))
    assert len(messages) == 1
    assert request("crest.svg", ["crest.svg"]).config().dial.artwork[0].picture
