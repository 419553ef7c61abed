import re

import numpy as np
import pytest
from readback import Svg, pdf_text
from sites import COLOGNE, MUMBAI

import dialgen
from dialgen.drawing.fonts import bundled_path, typeface
from dialgen.drawing.shapes import Label
from dialgen.drawing.strokes import single_strokes
from dialgen.drawing.text import Pen
from dialgen.language import read_wording
from dialgen.types import design


def numerals(face, summer=False):
    labels = face.all("hour-label")
    return {label.hour: label.text for label in labels if ("summer" in label.attributes["class"]) == summer}


def test_the_plate_says_what_it_is(built):
    face = built(COLOGNE, "motto: Carpe diem", "name: Köln\n").faces[0]
    for text in ("Köln", "50°56′ N · 6°58′ E", "CARPE DIEM", "CET/CEST (UTC+1/+2)", "TODAY’S DATE RING"):
        assert text in face.words
    assert (numerals(face)[14], numerals(face, summer=True)[14]) == ("14", "15")
    dashed = {line["half"]: "stroke-dasharray" in line.attributes for line in face.all("hour-line")}
    assert dashed == {"dec-jun": False, "jun-dec": True}


@pytest.mark.parametrize(
    ("keys", "text"),
    [("numerals: roman", "II"), ("numerals: roman, hour_format: 24", "XIV"), ("hour_format: 12", "2")],
)
def test_numerals(built, keys, text):
    face = built(MUMBAI, keys).faces[0]
    assert numerals(face)[14] == text
    assert not numerals(face, summer=True)


@pytest.mark.parametrize("kind", ["equatorial", "band"])
def test_interval_and_hour_range(built, kind):
    for face in built(COLOGNE, f"type: {kind}, interval: 30, hours: [10, 14]").faces:
        assert {line.hour for line in face.all("hour-line")} == {10 + step / 2 for step in range(9)}


@pytest.mark.parametrize("kind", ["equatorial", "band", "horizontal", "analemmatic"])
def test_no_lettering_is_under_1_8_mm_on_the_smallest_plate(config, kind):
    dial = design(dialgen.load_config(config(COLOGNE, f"type: {kind}, size: 60")))
    sizes_mm = [item.size_mm for face in dial.faces for item in face.drawing.items if isinstance(item, Label)]
    assert min(sizes_mm) > 1.8 - 1e-9


def test_a_copied_style_can_be_changed(cli, config, tmp_path):
    (tmp_path / "mine.yaml").write_text(
        cli("template", "modern").out.replace('\nink: "#', '\nink: "#123456"  # was ')
    )
    assert cli("build", config(COLOGNE, "style: mine.yaml"), "--out", "out").status == 0
    assert Svg(tmp_path / "out" / "north-face.svg").all("hour-line")[0].attributes["stroke"] == "#123456"


def test_a_missing_glyph_is_reported(cli, config):
    result = cli("build", config(more="name: 東京\n"))
    assert result.status == 2
    assert re.search(r"dial.yaml:3: name: .*U\+6771.*dial.font", result.err)


def test_a_font_file_of_ones_own(built, cli, config):
    own, plain = (
        built(COLOGNE, dial).faces[0] for dial in (f"font: '{bundled_path('sans')}'", "type: equatorial")
    )
    assert own.all("hour-label")[0].attributes["d"] != plain.all("hour-label")[0].attributes["d"]
    assert "not a TrueType or OpenType font" in cli("build", config(COLOGNE, "font: dial.yaml")).err


@pytest.mark.parametrize("family", ["sans", bundled_path("sans")], ids=["bundled", "own"])
def test_italics_lean_in_any_font_and_as_single_strokes(family):
    """They are all that marks summer time on an engraved plate."""
    for italic in (False, True):
        label = Pen(typeface(family, italic), 10, "#000000").label("l", (0, 0))
        for points in (label.glyphs[0].points, np.vstack(single_strokes(label))):
            high = points[:, 1] < points[:, 1].mean()
            lean = (points[high, 0].mean() - points[~high, 0].mean()) / np.ptp(points[:, 1])
            assert lean == pytest.approx(0.2 * italic, abs=0.06)


def placeholders(code):
    groups = read_wording(code)
    return {
        (group, key): set(re.findall(r"\{(\w+)\}", text))
        for group, texts in groups.items()
        if group not in ("locale", "zones")
        for key, text in texts.items()
    }


@pytest.mark.parametrize(
    ("code", "month", "term"),
    [
        ("de", "Dez", "Zeitgleichung"),
        ("fr", "déc", "équation du temps"),
        ("es", "dic", "ecuación del tiempo"),
        ("it", "dic", "equazione del tempo"),
        ("nl", "dec", "tijdsvereffening"),
    ],
)
def test_a_language_is_whole_and_fits(built, code, month, term):
    assert placeholders(code) == placeholders("en")
    build = built(COLOGNE, "time: zone", f"language: {code}\n")
    card = Svg(build.folder / "card.svg")
    assert month in build.faces[1].words
    assert term in card.words
    assert "50,9°" in pdf_text(build.folder / "print.pdf")
    assert not any(drawing.colliding_labels() for drawing in [card, *build.faces])


def test_german_has_the_fields_own_terms(built):
    assert "MESZ" in built(COLOGNE, "time: zone", "language: de\n").faces[0].words
    assert "WOZ" in built(COLOGNE, "time: solar", "language: de\n").faces[0].words
