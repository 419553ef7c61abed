"""preview.html in Chromium."""

import io
from datetime import UTC, datetime

import numpy as np
import pytest
import shapely
from PIL import Image
from playwright.sync_api import expect
from sites import CAPE_TOWN, COLOGNE
from sunlight import half_of

from dialgen.types import TYPES


@pytest.fixture
def show(browser):
    page, faults = browser.new_page(offline=True, viewport={"width": 375, "height": 700}), []
    page.on("pageerror", faults.append)
    page.on("dialog", faults.append)
    page.on("request", lambda request: request.url.endswith("preview.html") or faults.append(request))

    def visit(build):
        page.goto((build.folder / "preview.html").as_uri())
        return page

    yield visit
    page.close()
    assert not faults


def slide(page, date, clock):
    page.fill("#date", str((np.datetime64(f"2027-{date}") - np.datetime64("2027-01-01")).astype(int)))
    page.fill("#time", str(int(clock[:2]) * 60 + int(clock[3:])))


def hour_line(face, reading, half):
    lines = [
        line for line in face.all("hour-line") if line["time"] == reading and line["half"] in (None, half)
    ]
    return shapely.union_all([line.line for line in lines])


def place_to_read(page):
    return shapely.Point([float(page.get_attribute(".place", name)) for name in ("cx", "cy")])


def shown_face(page, build):
    name = page.locator("figure:visible").get_attribute("id")
    return next(face for face in build.faces if face.name == name)


def darkness_at(page, points):
    """Of the shadow alone, from 0 to 1, at points of the face."""
    page.add_style_tag(content="figure > svg > :not([mask], mask, clipPath) { visibility: hidden }")
    page.add_style_tag(content="body { background: #fff }")
    script = """points => points.map(([x, y]) => new DOMPoint(x, y).matrixTransform(
        document.querySelector('figure:not([hidden]) > svg').getScreenCTM()))
        .map(p => [p.x, p.y + scrollY])"""
    pixels = np.array(page.evaluate(script, np.asarray(points).tolist())).astype(int)
    grey = np.asarray(Image.open(io.BytesIO(page.screenshot(full_page=True))).convert("L"), float)
    return (255 - grey[pixels[:, 1], pixels[:, 0]]) / (255 - 23) / 0.42


@pytest.mark.parametrize(
    ("site", "dial", "date", "clock", "line"),
    [
        (COLOGNE, "type: equatorial", "05-07", "15:00", "14:00"),
        (COLOGNE, "type: equatorial", "02-04", "10:00", "10:00"),
        (CAPE_TOWN, "type: equatorial", "05-07", "09:00", "09:00"),
        (CAPE_TOWN, "type: equatorial", "02-04", "16:00", "16:00"),
        (COLOGNE, "type: band", "08-03", "15:00", "14:00"),
        (CAPE_TOWN, "type: band", "11-03", "14:00", "14:00"),
        (COLOGNE, "type: vertical, facing: 212", "11-03", "14:00", "14:00"),
        (CAPE_TOWN, "type: polar", "11-03", "14:00", "14:00"),
    ],
)
def test_a_clock_dial_agrees_with_the_clock_and_is_shaded_on_that_hours_line(
    show, built, site, dial, date, clock, line
):
    build = built(site, dial)
    page = show(build)
    slide(page, date, clock)
    assert (page.inner_text("#clock"), page.inner_text("#reading")) == (clock, clock)
    assert ("summer" in page.inner_text("#reading-kind")) == (line != clock)
    assert page.inner_text("#correction") == ""
    spot = place_to_read(page)
    assert spot.distance(hour_line(shown_face(page, build), line, half_of(f"2027-{date}"))) < 0.1
    today = page.get_attribute(".today", "d").split("M")[1:]
    strokes = [[tuple(map(float, point.split(","))) for point in stroke.split("L")] for stroke in today]
    assert spot.distance(shapely.MultiLineString(strokes)) < 0.1
    assert darkness_at(page, spot.coords)[0] > 0.8


@pytest.mark.parametrize(
    ("dial", "clock", "reading", "line", "correction"),
    [
        # On 13 April the Sun crosses Cologne's meridian at 13:32:43 summer time.
        ("type: polar, time: solar", "14:33", "13:00", "13:00", "Add 1 h 33 min, and it is 14:33."),
        (
            "type: horizontal, time: solar, gnomon: {thickness: 4}",
            "10:33",
            "09:00",
            "09:00",
            "Add 1 h 33 min",
        ),
        ("type: analemmatic, size: 400", "15:01", "15:00", "14:00", "Add 1 min"),
    ],
)
def test_a_solar_dial_says_what_to_add(show, built, dial, clock, reading, line, correction):
    build = built(COLOGNE, dial)
    page, face = show(build), build.faces[0]
    slide(page, "04-13", clock)
    assert page.inner_text("#reading") == reading
    assert correction in " ".join(page.inner_text("#correction").split())
    drawn = [own.line for own in face.all("hour-line") if own["time"] == line]
    drawn += [shapely.Point(own.middle) for own in face.all("hour-mark") if own["time"] == line]
    assert place_to_read(page).distance(shapely.union_all(drawn)) < face.size_mm[0] / 800


@pytest.mark.parametrize("kind", TYPES)
@pytest.mark.thorough
def test_it_opens_on_a_shadow_that_can_be_read(show, built, kind):
    build = built(CAPE_TOWN, f"type: {kind}" + (", tilt: 60, facing: 100" if kind == "plane" else ""))
    page = show(build)
    assert page.inner_text("#status") == ""
    assert shown_face(page, build).outline.contains(place_to_read(page))
    assert page.locator("#assembled path").count() > 5


@pytest.mark.parametrize("date", ["02-11", "05-14", "11-03"])
def test_a_rollers_shadow_ends_on_its_hours_mark(show, built, date):
    build = built(CAPE_TOWN, "type: bernhardt")
    page, face = show(build), build.faces[0]
    page.set_viewport_size({"width": 1600, "height": 1200})
    slide(page, date, "10:00")
    before, mark, after = (line.points for line in face.all("hour-line") if 9 <= line.hour <= 11)
    assert place_to_read(page).distance(shapely.Point(mark[0])) < 0.1
    page.add_style_tag(content=".place { display: none }")
    beyond = mark[0] + 0.65 * (mark[-1] - mark[0])
    later = (after[0] - before[0]) / np.linalg.norm(after[0] - before[0])
    shaded, lit = darkness_at(page, [beyond - 2.2 * later, beyond + 2.2 * later])
    assert shaded > 0.9 and lit < 0.1


def test_the_shadow_is_blurred_by_the_suns_width(show, built):
    """A gnomon's edge 100 mm away blurs over 100 mm × 0.53°, or 0.93 mm."""
    build = built(COLOGNE, "type: horizontal, time: solar, gnomon: {thickness: 4}")
    page, face = show(build), build.faces[0]
    page.set_viewport_size({"width": 3000, "height": 3000})
    page.add_style_tag(content="main { max-width: none }")
    slide(page, "03-20", "09:40")
    spot, root = np.array(place_to_read(page).coords[0]), face.pose.shade(face.styles[0][0], face.pose.normal)
    across = (spot - root)[::-1] * (1, -1) / np.linalg.norm(spot - root)
    offsets_mm = np.linspace(-1.5, 1.5, 301)
    darkness = darkness_at(page, spot + np.outer(offsets_mm, across))
    axis = np.diff(face.styles[0], axis=0)[0]
    distance_mm = np.linalg.norm(
        np.cross(face.pose.in_space(spot) - face.styles[0][0], axis / np.linalg.norm(axis))
    )
    blurred_mm = np.ptp(offsets_mm[(darkness > 0.03) & (darkness < 0.97)])
    assert blurred_mm == pytest.approx(distance_mm * np.radians(0.533), rel=0.3)


def test_night_keyboard_play_now_links_and_a_narrow_screen(show, built):
    build = built(COLOGNE, "type: equatorial")
    page = show(build)
    slide(page, "01-10", "03:00")
    assert "No Sun" in page.inner_text("#status")
    assert page.locator(".shadow *").count() == 0
    page.focus("#date")
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    assert page.inner_text("#clock") == "03:01"
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#status")).to_have_text("")
    page.keyboard.press("Enter")
    page.clock.set_fixed_time(datetime(2027, 7, 1, 9, 30, 20, tzinfo=UTC))
    page.click("#now")
    assert (page.inner_text("#clock"), page.inner_text("#date-text")) == ("11:30", "1 July 2027")
    links = [link.get_attribute("href") for link in page.locator("a").all()]
    assert "print.pdf" in links
    assert all((build.folder / link).is_file() for link in links)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def test_a_name_stays_text(show, built):
    name = "</script><script>alert(1)</script> {{data}}"
    assert show(built(COLOGNE, None, f"name: '{name}'\n")).inner_text("h1") == name


def test_the_horizon_and_the_eaves_take_the_sun_away(built, show):
    site = "{coordinates: '48, 15', horizon: [[0, 0], [100, 30], [160, 30], [170, 0], [300, 0]]}"
    build = built(site, "type: vertical, time: zone, size: 300, eaves: {depth: 500, height: 400}")
    page = show(build)
    for date, clock, status in (
        ("01-15", "10:00", "behind the skyline"),
        ("06-21", "13:00", "The eaves shade"),
    ):
        slide(page, date, clock)
        expect(page.locator("#status")).to_contain_text(status)
    slide(page, "03-21", "12:07")  # the noon Sun is 42.3° high
    reach_mm = float(page.locator(".eaves-shadow").first.get_attribute("height"))
    assert reach_mm == pytest.approx(500 * np.tan(np.radians(42.25)) - 400, abs=1)
    expect(page.locator("#reading")).to_have_text("12:00")


@pytest.mark.parametrize(
    ("dial", "clock", "darkness"),
    [
        ("type: bifilar, time: clock", "10:00", (0.5, 1.1)),
        ("type: reflection", "14:00", (0, 0.2)),  # a spot of light on a ceiling in the shade
        ("type: shepherd, time: clock", "09:00", None),
        ("type: shepherd, time: clock", "16:00", None),
    ],
)
def test_a_spot_that_no_nodus_casts_is_on_its_hours_line(show, built, dial, clock, darkness):
    build = built(CAPE_TOWN, dial)
    page, face = show(build), build.faces[0]
    page.set_viewport_size({"width": 1600, "height": 1200})
    slide(page, "04-23", clock)
    spot = place_to_read(page)
    assert page.inner_text("#reading") == clock
    assert spot.distance(hour_line(face, clock, "dec-jun")) < face.size_mm[0] / 800
    if darkness:
        assert darkness[0] <= darkness_at(page, spot.coords)[0] < darkness[1]
