"""The heliochronometer, by casting the Sun on its rollers' meshes."""

import numpy as np
import pytest
from printed_parts import printed_parts, roller_errors_s
from readback import pdf_text
from sites import CAPE_TOWN, COLOGNE, SINGAPORE
from sunlight import half_of, instants, sun_at

import dialgen

DIAL = "type: bernhardt"


def errors_by_day_s(build, year, hour, swapped=False):
    (face,) = build.faces
    (mark,) = [line for line in face.all("hour-line") if line.hour == hour]
    dates = np.arange(f"{year}-01-01", f"{year + 1}-01-01", dtype="datetime64[D]")
    suns, errors_s = (
        sun_at(build.manifest["site"], instants(build.manifest, dates, hour)),
        np.zeros(len(dates)),
    )
    for roller in (part for part in printed_parts(build.folder) if part.half):
        own = np.array([half_of(date) == roller.half for date in dates]) != swapped
        errors_s[own] = roller_errors_s(roller, face, mark, suns[own])
    return dates, np.abs(errors_s)


@pytest.mark.parametrize(
    ("site", "year", "hour"),
    [
        (COLOGNE, 2027, 14),
        pytest.param(CAPE_TOWN, 2030, 9, marks=pytest.mark.thorough),
        pytest.param(SINGAPORE, 2028, 12, marks=pytest.mark.thorough),
    ],
)
def test_the_printed_rollers_give_clock_time(built, site, year, hour):
    build = built(site, DIAL)
    dates, errors_s = errors_by_day_s(build, year, hour)
    assert (build.faces[0].read_by, build.faces[0].record["edge"]) == ("roller", "leading")
    assert errors_s.max() < 60
    assert np.quantile(errors_s, 0.85) < 3
    assert {str(date)[5:7] for date in dates[errors_s > 30]} <= {"12", "01", "06"}


def test_the_wrong_roller_is_minutes_off(built):
    assert np.median(errors_by_day_s(built(COLOGNE, DIAL), 2027, 14, swapped=True)[1]) > 300


def test_check_agrees_with_the_meshes_and_names_the_weak_days(built):
    build = built(COLOGNE, DIAL)
    found = dialgen.check(dialgen.load_config(build.folder / "dial.yaml"))
    dates, errors_s = errors_by_day_s(build, 2027, 14)
    assert found["passed"] and found["readable_share"] > 0.98
    assert found["worst_error_s"] == pytest.approx(errors_s.max(), abs=4)
    for date in dates[errors_s > 33]:
        assert any(spell["from"] <= str(date) <= spell["to"] for spell in found["weakest_days"])
    for page in (pdf_text(build.folder / "card.pdf"), (build.folder / "preview.html").read_text("utf-8")):
        assert "weakest" in page


def test_the_lathe_table_and_drawing_are_the_printed_roller(built):
    folder = built(COLOGNE, DIAL).folder
    drawing = pdf_text(folder / "lathe" / "rollers.pdf")
    for roller in (part for part in printed_parts(folder) if part.half):
        heights_mm, radii_mm, diameters_mm = np.loadtxt(
            folder / "lathe" / f"{roller.name}.csv", delimiter=",", skiprows=1
        ).T
        is_foot_down = bool(roller.layer(2).interiors)
        for row in range(8, len(heights_mm) - 4, 8):
            left, _, right, _ = roller.layer(
                heights_mm[row] if is_foot_down else heights_mm[-1] - heights_mm[row]
            ).bounds
            assert right - left == pytest.approx(2 * radii_mm[row], abs=0.02)
            assert any(f"{diameters_mm[row] + nudge:.2f}" in drawing for nudge in (-1e-3, 1e-3))


def test_a_roller_has_one_hole_and_its_months_on_the_other_end(built):
    ends = []
    for roller in (part for part in printed_parts(built(COLOGNE, DIAL).folder) if part.half):
        length_mm = roller.vertices[:, 2].max()
        assert sorted(len(roller.layer(height_mm).interiors) for height_mm in (2, length_mm - 2)) == [0, 1]
        named_mm = length_mm - 0.3 if roller.layer(2).interiors else 0.3
        ends.append(roller.layer(named_mm))
        assert ends[-1].convex_hull.area - ends[-1].area > 30
    assert len(ends) == 2


def test_the_scale_has_a_row_for_summer_time(built):
    (face,) = built(COLOGNE, DIAL).faces
    assert sorted(label.text for label in face.all("hour-label") if label.hour == 12) == ["12", "13"]


def test_under_the_midnight_sun_the_scale_has_every_hour():
    config = dialgen.load_config({"site": "69.65, 18.96", "year": 2027, "dial": {"type": "bernhardt"}})
    assert len({line.time for line in dialgen.design(config).faces[0].hour_lines}) == 24
