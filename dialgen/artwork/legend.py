"""What a plate says about itself: its place, its time, and the key to its lines."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import shapely

from dialgen.artwork.fin_foot import root_mark
from dialgen.artwork.frame import Frame
from dialgen.artwork.hours import Numerals
from dialgen.artwork.minute_marks import minute_marks
from dialgen.config.model import Config
from dialgen.dial.model import settings_of
from dialgen.drawing.shapes import Ink, Item, Label, Shape, arrow, bounds, filled, line, visible
from dialgen.drawing.stack import LARGEST_SCALE, Block, fit_stack
from dialgen.errors import warn
from dialgen.geometry import planar
from dialgen.language import NO_BREAK, Translator
from dialgen.sun.clocks import Clocks
from dialgen.sun.dial_time import calendar_date
from dialgen.theme import Theme

# A block's importance: where room is short, the least important is dropped first.
DETAIL, KEY, NAME, TIME = range(4)
_KEY_MM = 2.3
_HALVES = "halves"  # the pair of entries that say which hour line to read
_SMALL_PLATE_SCALE = 0.72  # below about 130 mm a legend may find no room, so the border names the time
_TINY_PLATE_SCALE = 0.46  # below about 80 mm the border takes the name too, to leave the key room
_LEAST_WHOLE_SCALE = 0.7
_ROOMY_SCALE = 0.9  # a legend is parted into several stacks before it is set smaller than this
_LEAST_SCALE = 0.3  # brings any lettering down to the smallest size


def time_text(config: Config, theme: Theme) -> str:
    return theme.words(f"time.{config.time.kind}", zone=theme.words.zone(config.time.clocks))


def zone_texts(words: Translator, clocks: Clocks) -> tuple[str, str]:
    """All the times that the clocks keep, in full and in brief: CET/CEST (UTC+1/+2), and CET/CEST."""
    if not clocks.summer_shift_s:
        return words.zone(clocks), words.zone(clocks, short=True)
    nameless = replace(clocks, standard_name="", summer_name="")
    offsets = [words.zone(nameless, summer).removeprefix("UTC") or "+0" for summer in (False, True)]
    utc = "UTC" + "/".join(offsets)
    if not (clocks.standard_name and clocks.summer_name):
        return utc, utc
    names = "/".join(words.zone(clocks, summer, short=True) for summer in (False, True))
    return f"{names}{NO_BREAK}({utc})", names


def _time_texts(config: Config, theme: Theme, numerals: Numerals | None) -> tuple[str, str]:
    """The time that a plate's numerals show, in full and in brief."""
    words, kind, clocks = theme.words, config.time.kind, config.time.clocks
    if numerals and len(numerals.rows) > 1:
        zone, brief_zone = zone_texts(words, clocks)
    else:
        summer = bool(numerals and numerals.main)
        zone, brief_zone = words.zone(clocks, summer), words.zone(clocks, summer, short=True)
        if numerals and numerals.has_summer and kind == "clock":  # right for only part of the year
            return f"{numerals.name(summer)} · {zone}", numerals.name(summer)
    return words(f"time.{kind}", zone=zone), words(f"brief_time.{kind}", zone=brief_zone)


def position_text(config: Config, theme: Theme) -> str:
    return theme.words.position(config.site.latitude_deg, config.site.longitude_deg)


@dataclass
class Legend:
    """A plate's words, in three groups of blocks, and the notes for its maker, which stay off the plate.

    Given the `numerals`, it names the times of their rows. Short of room, it drops details, then
    shortens what is left, then drops the key; the time is the last to go.
    """

    config: Config
    theme: Theme
    numerals: Numerals | None = None
    heading: list[Block] = field(default_factory=list)
    key: list[Block] = field(default_factory=list)
    notes: list[Block] = field(default_factory=list)
    maker_notes: tuple[str, ...] = ()
    largest_scale: float = LARGEST_SCALE  # to which its lettering grows where there is room
    lacks_halves: bool = False  # it was fitted without its key to the two hour lines

    def __post_init__(self) -> None:
        if self.config.name:
            pen = self.theme.pen(4.8, bold=True, tracking=0.05)
            self.heading.append(Block(self.config.name, pen, importance=NAME))
        text, brief = _time_texts(self.config, self.theme, self.numerals)
        space = 0.25  # clear of the name's descenders
        self._time = Block(text, self.theme.pen(2.3), space, importance=TIME, brief=brief)
        self.heading.append(self._time)

    def inscribe(self, frame: Frame, gap_mm: float = 0.0, reading: str = "") -> list[Item]:
        """The border's two texts. What finds no room there joins the legend.

        `reading` takes the place of the usual words on how to read the dial.
        """
        settings = settings_of(self.config)
        position = position_text(self.config, self.theme)
        reading = reading or self.theme.words(f"read.{settings.reading.words}")
        upper, lower = settings.motto or position, reading
        if self.theme.detail < _SMALL_PLATE_SCALE:
            fits = all(frame.inscriptions(self._time.text, self._time.text, gap_mm))
            time = self._time.text if fits else self._time.brief
            upper, lower = (settings.motto, time) if settings.motto else (time, reading)
        top, bottom = frame.inscriptions(upper, lower, gap_mm)
        if self.theme.detail < _TINY_PLATE_SCALE and top and not settings.motto:
            top = self._with_name(frame, upper, lower, gap_mm) or top
        inscribed = [text for text, labels in ((upper, top), (lower, bottom)) if labels]
        if self._time.text in inscribed or self._time.brief in inscribed:
            self.heading.remove(self._time)
        if position not in inscribed:
            self.heading.append(Block(position.replace(" ", NO_BREAK), self.theme.pen(2.2)))
        if settings.motto and settings.motto not in inscribed:
            self.heading.append(Block(settings.motto, self.theme.pen(2.4, italic=True), 0.3, importance=KEY))
        if reading not in inscribed:
            self.notes.insert(0, Block(reading, self.theme.pen(2.0), 0.5))
        return top + bottom

    def _with_name(self, frame: Frame, upper: str, lower: str, gap_mm: float) -> list[Item]:
        """The upper inscription led by the name, which then leaves the legend; nothing if it is too long."""
        if not self.config.name:
            return []
        top, _ = frame.inscriptions(f"{self.config.name} · {upper}", lower, gap_mm)
        if top:
            self.heading = [block for block in self.heading if block.importance != NAME]
        return top

    def maker_note(self, text: str) -> None:
        """For `Face.maker_notes`."""
        self.maker_notes += (text,)

    def note(self, text: str) -> None:
        self.notes.append(Block(text, self.theme.pen(1.9), _space_before(self.notes)))

    def pointer(self, text: str) -> None:
        """An arrow to the top of the plate, and what lies that way."""

        def icon(size_mm: float) -> list[Item]:
            return arrow((size_mm, size_mm * 0.65), (size_mm, -size_mm * 0.7), self.theme.fine, size_mm * 0.8)

        self.notes.append(Block(text, self.theme.pen(2.1), _space_before(self.notes), icon))

    def line_key(self, text: str, ink: Ink, brief: str = "", importance: int = KEY) -> None:
        def icon(size_mm: float) -> list[Item]:
            shrink = min(1.0, 0.85 * size_mm / (sum(ink.dash_mm) or 1))  # so that long dashes show as dashes
            own = replace(ink, dash_mm=tuple(length_mm * shrink for length_mm in ink.dash_mm))
            return [line([(-size_mm * 1.1, 0), (size_mm * 1.1, 0)], own, "key")]

        pen = self.theme.pen(_KEY_MM, ink.stroke)
        self.key.append(Block(text, pen, _space_before(self.key), icon, importance, brief))

    def half_key(self, half: str, first_day: float, last_day: float, ink: Ink | None = None) -> None:
        """Which hour line to read between two days."""
        spell = self.theme.words.date_range(calendar_date(first_day), calendar_date(last_day))
        self.line_key(self.theme.words("key.half", spell=spell), ink or self.theme.hour_ink(half), spell)

    def half_marks_key(
        self, half: str, first_day: float, last_day: float, minutes: int, brief: str = ""
    ) -> None:
        """Which hour lines to read between two days, and which row of marks, these `minutes` apart."""
        if minutes >= 60:
            self.half_key(half, first_day, last_day)
            return
        theme, hour_ink = self.theme, self.theme.hour_ink(half)
        is_dashed = bool(hour_ink.dash_mm)

        def icon(size_mm: float) -> list[Item]:
            """An hour line, and the marks that follow it along a date line."""
            reach_mm = 0.7 * size_mm
            own = replace(hour_ink, dash_mm=(0.31 * size_mm, 0.23 * size_mm) if is_dashed else ())
            feet = np.array([(-0.4, 0.0), (0.25, 0.0), (0.9, 0.0)]) * size_mm
            towards = np.tile((0.0, -1.0 if is_dashed else 1.0), (3, 1))
            marks = minute_marks(theme, half, feet, towards, np.full(3, 15), 1.2 * reach_mm, {})
            return [
                line([(-1.1 * size_mm, 0), (1.2 * size_mm, 0)], theme.faint, "key"),
                line([(-size_mm, -reach_mm), (-size_mm, reach_mm)], own, "key"),
                *visible(replace(mark, role="key") for mark in marks),
            ]

        spell = theme.words.date_range(calendar_date(first_day), calendar_date(last_day))
        text = theme.words("key.dashed" if is_dashed else "key.solid", spell=spell, minutes=minutes)
        pen = theme.pen(_KEY_MM, hour_ink.stroke)
        self.key.append(Block(text, pen, _space_before(self.key), icon, KEY, brief or spell, _HALVES))

    def tick_key(self, minutes: int, wording: str | None = "key.ticks") -> None:
        """What the step from one tick to the next is worth.

        With no `wording` it shows only in a brief legend, since `half_marks_key` in full says it already.
        """

        def icon(size_mm: float) -> list[Item]:
            ticks = [np.array([(x, 0.5), (x, -0.5 if abs(x) == 1 else 0)]) for x in np.linspace(-1, 1, 4)]
            rail = np.array([(-1, 0.5), (1, 0.5)])
            return [Shape([path * size_mm for path in (*ticks, rail)], self.theme.fine, "key")]

        self._step_key(minutes, wording, icon)

    def wavy_lines_key(self, minutes: int) -> None:
        """What the step from one of a spider dial's fine lines to the next is worth."""

        def icon(size_mm: float) -> list[Item]:
            down = np.linspace(-0.65, 0.65, 13)
            waves = [
                np.column_stack([x + 0.14 * np.sin(down * 4.5), down]) for x in np.linspace(-0.9, 0.9, 4)
            ]
            return [Shape([path * size_mm for path in waves], self.theme.fine, "key")]

        self._step_key(minutes, "key.lines_apart", icon)

    def _step_key(self, minutes: int, wording: str | None, icon: Callable[[float], list[Item]]) -> None:
        words = self.theme.words
        text = words(wording, minutes=minutes) if wording else ""
        brief = words("key.ticks_brief", minutes=minutes)
        self.key.append(Block(text, self.theme.pen(_KEY_MM), _space_before(self.key), icon, KEY, brief))

    def edge_key(self, is_rooted: bool) -> None:
        """Which edge of a flat gnomon's shadow to read. That of a rooted style points to its `root_mark`."""
        theme = self.theme

        def icon(size_mm: float) -> list[Item]:
            if is_rooted:
                return root_mark(theme, np.zeros(2), 0.6 * size_mm, "key")
            # The gnomon's foot as the plate has it, and the two ways from it.
            foot = shapely.box(-0.13 * size_mm, -0.7 * size_mm, 0.13 * size_mm, 0.7 * size_mm)
            items: list[Item] = [filled(foot, theme.solid, "key")]
            for way in (-size_mm, size_mm):
                items += arrow((0.3 * way, 0), (1.2 * way, 0), theme.fine, 0.55 * size_mm, "key")
            return items

        text = theme.words("key.rooted_edge" if is_rooted else "key.raised_edge")
        rest = [replace(block, space_before=0.0) for block in self.key]
        self.key = [
            Block(text, theme.pen(_KEY_MM), _space_before([]), icon, KEY),
            *rest,
        ]  # the last to be dropped

    def summer_key(self, numerals: Numerals, ring: Sequence[Item] = ()) -> None:
        """Names each of two rows of numerals beside a sample of it, and says when summer time runs.

        What the plate's chapter `ring` says already is left out.
        """
        texts = {item.text for item in ring if isinstance(item, Label)}
        if len(numerals.rows) == 1 or numerals.dated_name(True) in texts:
            return
        are_named = all({numerals.name(row), numerals.dated_name(row)} & texts for row in numerals.rows)
        for summer in (True,) if are_named else numerals.rows:
            self._row_key(numerals, summer, DETAIL if are_named else KEY)

    def both_ends_key(self, numerals: Numerals) -> None:
        """As `summer_key`, where each time has large numerals at its own end of the hour lines."""
        for summer in numerals.rows if len(numerals.rows) > 1 else ():
            self._row_key(Numerals(self.config, self.theme, summer_leads=summer), summer, KEY)

    def _row_key(self, numerals: Numerals, summer: bool, importance: int) -> None:
        def icon(size_mm: float) -> list[Item]:
            pen = numerals.pen_of(summer).sized(size_mm * (1.25 if summer == numerals.main else 0.85))
            return [pen.label("X" if numerals.roman else "12")]

        pen = self.theme.pen(_KEY_MM, numerals.pen_of(summer).colour, italic=summer)
        text = numerals.dated_name(summer) if summer else numerals.name(summer)
        self.notes.append(
            Block(text, pen, _space_before(self.notes), icon, importance, numerals.name(summer), "rows")
        )

    def fit_whole(
        self,
        region: shapely.Geometry,
        axis_x: float,
        smallest_scale: float = _LEAST_WHOLE_SCALE,
        centred: bool = False,
    ) -> list[Item] | None:
        """All of the legend, in one stack or in several; None if some of it has no room."""
        for scale in sorted({max(_ROOMY_SCALE, smallest_scale), smallest_scale}, reverse=True):
            for groups in self._groupings():
                items, left_off = self._stacks(groups, region, axis_x, scale, drop=False, centred=centred)
                if not left_off:
                    return items
        return None

    def fit_centred(self, region: shapely.Geometry, axis_x: float) -> list[Item] | None:
        """At its best: all of it on the axis, in lettering of about the size that it is meant to have."""
        return self.fit_whole(region, axis_x, _ROOMY_SCALE, centred=True)

    def fit_partly(self, region: shapely.Geometry, axis_x: float) -> list[Item]:
        """As much of the legend as there is room for."""
        if (items := self.fit_whole(region, axis_x)) is not None:
            return items
        groupings = self._groupings()
        if len(self.key) > 1 and not self.key[0].pair:  # its first entry may stand apart from the rest
            groupings.append([self.heading + self.key[:1], self.key[1:] + self.notes])
        attempts = [self._stacks(groups, region, axis_x, _LEAST_SCALE, drop=True) for groups in groupings]
        items, left_off = min(attempts, key=lambda attempt: _loss(attempt[1]))
        self._note_left_off(left_off)
        return items

    def stacks(
        self, groups: Sequence[Sequence[Block]], region: shapely.Geometry, axis_x: float
    ) -> list[Item]:
        """Each group as a stack of its own, with as much of it as there is room for."""
        items, left_off = self._stacks(groups, region, axis_x, _LEAST_SCALE, drop=True)
        self._note_left_off(left_off)
        return items

    def _groupings(self) -> list[list[list[Block]]]:
        groupings = [
            [self.heading + self.key + self.notes],
            [self.heading, self.key + self.notes],
            [self.heading + self.key, self.notes],
            [self.heading, self.key, self.notes],
        ]
        return groupings if self.key and self.notes else groupings[:2]

    def _note_left_off(self, left_off: Sequence[Block]) -> None:
        self.lacks_halves |= any(block.pair == _HALVES for block in left_off)
        for key, text in (("name", self.config.name), ("dial.motto", settings_of(self.config).motto)):
            if any(block.text == text for block in left_off):
                warn(f"{self.config.where(key)}: too long for a plate of this size, and left off it")

    def _stacks(
        self,
        groups: Sequence[Sequence[Block]],
        region: shapely.Geometry,
        axis_x: float,
        scale: float,
        drop: bool,
        centred: bool = False,
    ) -> tuple[list[Item], list[Block]]:
        """What is drawn, and the blocks that were left off."""
        region = self.theme.unreserved(region)
        items: list[Item] = []
        left_off: list[Block] = []
        for group in groups:
            blocks = list(group)
            while (stack := fit_stack(blocks, region, axis_x, scale, self.largest_scale, centred)) is None:
                if not drop:
                    return items, blocks
                left_off += _cut_down(blocks, region, axis_x)
            items += stack
            if stack:
                region = region - shapely.box(*bounds(stack)).buffer(self.theme.mm(1.5, 0.6))
        return items, left_off


def _space_before(group: Sequence[Block]) -> float:
    """A group stands a little apart from the one above it."""
    return 0.0 if group else 0.6


def _loss(left_off: Sequence[Block]) -> list[int]:
    """A sort key: how many blocks of each importance were left off, the most important first."""
    return [sum(block.importance == level for block in left_off) for level in (TIME, NAME, KEY, DETAIL)]


def _cut_down(blocks: list[Block], region: shapely.Geometry, axis_x: float) -> list[Block]:
    """Makes the list one step smaller, and returns the blocks that it took out."""
    least = min(reversed(blocks), key=lambda block: block.importance)
    if least.importance > DETAIL and any(block.brief for block in blocks):
        blocks[:] = [replace(block, text=block.brief or block.text, brief="") for block in blocks]
        return []
    # A name or an entry that cannot fit even alone must not push out the rest.
    wide = (own for own in blocks if own.importance == NAME or own.importance == least.importance == KEY)
    least = next(
        (own for own in wide if fit_stack([own], region, axis_x, _LEAST_SCALE, _LEAST_SCALE) is None), least
    )
    # One half-year's line without the other's would mislead.
    taken = [own for own in blocks if own is least or (least.pair and own.pair == least.pair)]
    blocks[:] = [own for own in blocks if own not in taken]
    return taken


def free_of(
    region: shapely.Geometry, taken: Sequence[shapely.Geometry | Item], gap_mm: float
) -> shapely.Geometry:
    """The ground that is at least a gap from the region's edge, and from the areas and labels in `taken`."""
    areas = [area for area in taken if isinstance(area, shapely.Geometry)]
    areas += [label.footprint for label in taken if isinstance(label, Label)]
    return region.buffer(-gap_mm) - planar.welded(shapely.buffer(np.array(areas), gap_mm, quad_segs=2))
