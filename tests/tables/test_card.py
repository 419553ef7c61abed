"""A card is used as its own printed words say, and must then give the time to its stated precision."""

import re
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pypdfium2
import pytest
from readback import Svg
from sites import COLOGNE, MUMBAI, SYDNEY
from sunlight import instants, sun_at

import dialgen
from dialgen.tables.card import card as draw_card


def duration_s(text):
    return sum(
        int(n) * {"h": 3600, "min": 60, "s": 1}[unit] for n, unit in re.findall(r"(\d+) (h|min|s)\b", text)
    )


def value_s(text):
    minutes, _, seconds = text.lstrip("+−").partition(":")
    return (int(minutes) * 60 + int(seconds or 0)) * (-1 if "−" in text else 1)


def from_list(card):
    """Each value holds from its day until the next one."""
    values = sorted((label["date"], value_s(label.text)) for label in card.all("value"))
    return lambda day: ([values[-1]] + [value for value in values if value[0] <= f"{day:%m-%d}"])[-1][1]


def from_graph(card):
    curve, labels = card.all("curve")[0].points, card.all("axis-label")
    scale = np.polyfit([label.middle[1] for label in labels], [value_s(label.text) for label in labels], 1)

    def read(day):
        share = (
            (date(2027, day.month, min(day.day, 28) if day.month == 2 else day.day) - date(2027, 1, 1)).days
            + 0.5
        ) / 365
        return np.polyval(scale, np.interp(curve[0, 0] + share * np.ptp(curve[:, 0]), *curve.T))

    return read


@pytest.fixture
def card(cli, config, tmp_path):
    def make(*options, site=COLOGNE, dial=None):
        result = cli("card", config(site, dial), "--out", "out", *options)
        assert result.status == 0, result.err
        return Svg(tmp_path / "out" / "card.svg")

    return make


@pytest.mark.parametrize(
    ("site", "dial"),
    [(COLOGNE, None), (SYDNEY, None), (MUMBAI, "time: zone"), ("41.88, -87.63", "time: solar")],
)
@pytest.mark.parametrize(
    ("kind", "size", "best_s"),
    [("graph", "A6", 65), ("compact", "A5", 65), ("wheel", "A4", 65), ("daily", "A4", 15)],
)
@pytest.mark.thorough
def test_following_the_words_gives_clock_time(card, tmp_path, site, dial, kind, size, best_s):
    printed = card("--kind", kind, "--size", size, site=site, dial=dial)
    assert re.search(
        r"Add these minutes(:seconds)? to the dial’s reading; subtract those marked −", printed.words
    )
    stated_s = duration_s(re.search(r"Right to within ([^.]+)", printed.words)[1])
    assert stated_s <= best_s
    summer_rule = re.search(r"In summer time add ([^(]+)", printed.words)
    look_up = from_graph(printed) if kind == "graph" else from_list(printed)

    place = dialgen.load_config(tmp_path / "dial.yaml").site
    zone, position = (
        ZoneInfo(place.timezone),
        {"latitude": place.latitude_deg, "longitude": place.longitude_deg},
    )
    standard = min(datetime(2027, month, 1, tzinfo=zone).utcoffset() for month in (1, 7))
    manifest = {
        "site": position,
        "time": "zone" if dial == "time: zone" else "solar",
        "utc_offset_minutes": standard.total_seconds() / 60,
    }
    days, errors_s = np.arange("2027", "2028" if kind == "daily" else "2031", dtype="datetime64[D]"), []
    for hour in (7, 12, 17):
        moments = instants(manifest, days, hour)
        for day, moment, sun in zip(days.tolist(), moments.tolist(), sun_at(position, moments), strict=True):
            clock = moment.replace(tzinfo=UTC).astimezone(zone)
            added_s = look_up(day) + (duration_s(summer_rule[1]) if summer_rule and clock.dst() else 0)
            told = datetime(day.year, day.month, day.day, hour) + timedelta(seconds=added_s)
            errors_s += [abs(told - clock.replace(tzinfo=None)).total_seconds()] * int(sun[2] > 0)
    assert max(errors_s) <= stated_s

    day, reading, verb, amount, clock = re.search(
        r"on (\d+ \w+) the dial reads (\S+); (add|subtract) ([^,]+), and it is ([\d:]+)", printed.words
    ).groups()
    amount_s = duration_s(amount) * (1 if verb == "add" else -1)
    assert amount_s == pytest.approx(
        look_up(datetime.strptime(f"{day} 2027", "%d %B %Y")), abs=30 * (kind == "graph")
    )
    assert f"{datetime.strptime(reading, '%H:%M') + timedelta(seconds=amount_s):%H:%M:%S}".startswith(clock)


@pytest.mark.parametrize("size", ["A7", "A6", "A5", "A4", "Letter", "90x140mm"])
def test_the_default_card_fits_each_size(card, size):
    printed = card("--size", size)
    assert not printed.colliding_labels()
    assert all(
        printed.outline.envelope.bounds[2] > label.points[:, 0].max() for label in printed.all("label")
    )


def test_the_pdf_is_trimmed_to_the_card(card, tmp_path):
    assert card("--size", "A7").size_mm == [74, 105]
    left, bottom, right, top = pypdfium2.PdfDocument(tmp_path / "out" / "card.pdf")[0].get_trimbox()
    assert np.array([right - left, top - bottom]) * 25.4 / 72 == pytest.approx((74, 105), abs=0.01)


def test_a_daily_card_marks_both_changes_of_the_clocks(card):
    assert len(card("--kind", "daily", "--size", "A5").all("clock-change")) == 2


def test_a_dial_that_reads_clock_time_gets_a_guide(card):
    words = card(dial="time: clock").words
    assert all(
        text in words
        for text in (
            "nothing to correct",
            "add 1 h (2027: from 28 Mar, until 31 Oct)",
            "Find the ring",
        )
    )
    assert "Add 32 min 10 s for CET" in card(dial="time: mean").words


@pytest.mark.parametrize("size", ["A7", "A6", "A5", "70x70mm", "148x105mm", "700x75mm"])
@pytest.mark.parametrize(
    ("site", "dial"),
    [
        ("-89, 0", "type: analemmatic, time: solar"),  # its clocks are 12 h from the Sun
        ("{coordinates: '31.5, 34.46', timezone: Asia/Gaza}", "type: horizontal, time: zone"),
        ("{coordinates: '-33.9, 18.4'}", "time: mean"),
    ],
)
def test_a_default_card_always_fits(site, dial, size, config):
    name = "Sonnenuhr im Garten " * 10
    loaded = dialgen.load_config(config(site, dial, f"name: {name}\nlanguage: de\ncard: {{size: {size}}}\n"))
    drawing = draw_card(loaded, made_error_s=300)
    corners = np.vstack([label.points for label in drawing.labels("label")])
    assert corners.min() > 0
    assert (corners.max(axis=0) < (drawing.width_mm, drawing.height_mm)).all()


def test_a_correction_of_twelve_hours_does_not_jump_by_a_day(card):
    look_up = from_graph(card(site="{coordinates: '-89, 0', timezone: UTC+12}"))
    # The equation of time is −14.2 min on 11 February and +16.4 min on 3 November.
    for day, expected_min in ((date(2027, 2, 11), 734.2), (date(2027, 11, 3), 703.6)):
        assert look_up(day) / 60 % 1440 == pytest.approx(expected_min, abs=0.3)


@pytest.mark.parametrize("dial", ["time: clock", "type: horizontal", "type: time-ring"])
def test_a_card_quotes_the_finished_dial_as_check_does(card, built, tmp_path, dial):
    words = card(dial=dial).words
    assert words == Svg(built(COLOGNE, dial).folder / "card.svg").words
    drawn, made = re.search(
        r"within (.+) as drawn\. Expect the finished dial to be up to (.+) out", words
    ).groups()
    checked_s = dialgen.check(dialgen.load_config(tmp_path / "dial.yaml"))["made_error_s"]
    assert duration_s(drawn) < checked_s <= duration_s(made) < checked_s + 90


def test_a_bought_dials_card_promises_nothing_of_the_dial(card):
    assert "apart from the dial’s own error" in card().words
