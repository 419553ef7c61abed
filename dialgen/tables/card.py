"""Correction cards and the printed year: which figure each has, and the words that go with it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from dialgen.config.clock_changes import warn_if_years_differ
from dialgen.config.model import Config
from dialgen.drawing.shapes import Drawing, moved
from dialgen.drawing.text import SMALLEST_MM
from dialgen.errors import InputError, warn
from dialgen.language import clock_text
from dialgen.sun.civil import TZ_RELEASE
from dialgen.tables.card_content import CORRECTION, PLAIN, SETTING, CardContent
from dialgen.tables.card_layout import CardTexts, compose
from dialgen.tables.compact import compact
from dialgen.tables.figures import Figure, graph
from dialgen.tables.guide import sun_table
from dialgen.tables.how_to_read import how_to_read, reading_of
from dialgen.tables.plot import Box
from dialgen.tables.rows import Rows, daily_rows
from dialgen.tables.wheel import wheel
from dialgen.tables.year_grid import year_grid
from dialgen.theme import Theme, check_glyphs

_PERPETUAL_FIGURES = {"graph": graph, "compact": compact, "wheel": wheel}
# The least area on which each kind is the default. A ring's settings need fewer words than corrections.
_DAILY_MM2, _COMPACT_MM2, _COMPACT_SETTINGS_MM2 = 50_000, 25_000, 15_000
_PAGE_MARGIN_MM = 8
_GUIDE_NOTE_MM = 2.5


def card(config: Config, made_error_s: float | None = None) -> Drawing:
    """`made_error_s` is the worst to expect of the finished dial, where that is known."""
    check_glyphs(config)
    warn_if_years_differ(config)
    content = CardContent.of(config, made_error_s)
    for kind in _kinds(content):
        for version in (content, replace(content, is_brief=True)):
            if drawing := _card_of_kind(version, kind):
                return drawing
    raise _does_not_fit(config, config.card.size_mm)


def _kinds(content: CardContent) -> list[str]:
    """The kind that was asked for or, without one, those that suit, with the best first."""
    config, asked = content.config, content.config.card.kind
    if content.is_constant:
        if asked in _PERPETUAL_FIGURES:
            warn(
                f"{config.where('card.kind')}: this dial allows for the equation of time itself, "
                f"so a {asked} card would be flat; a guide is made instead "
                "(show: equation-of-time gives the plain curve)"
            )
        return ["daily" if asked == "daily" else "guide"]
    if asked == "guide":
        raise config.refusal(
            "card.kind",
            "a guide has no corrections, and this dial needs them; choose graph, compact, wheel or daily",
        )
    if asked:
        return [asked]
    area_mm2 = config.card.size_mm[0] * config.card.size_mm[1]
    if area_mm2 > _DAILY_MM2:
        return ["daily", "compact", "graph"]
    if area_mm2 > (_COMPACT_SETTINGS_MM2 if content.mode == SETTING else _COMPACT_MM2):
        return ["compact", "graph"]
    return ["graph"]


def _does_not_fit(config: Config, size_mm: Sequence[float]) -> InputError:
    cause = f"this kind of card does not fit {size_mm[0]:g} × {size_mm[1]:g} mm in legible type"
    return config.refusal("card.size", f"{cause}; choose a larger or an upright card, or the kind graph")


def _card_of_kind(content: CardContent, kind: str) -> Drawing | None:
    config = content.config
    if kind in _PERPETUAL_FIGURES:
        return _perpetual(content, kind)
    rows = daily_rows(config, range(config.year, config.year + 1))
    if kind == "guide":
        return _guide(content, rows)
    return _daily(content, config.card.size_mm, rows, config.year)


def _perpetual(content: CardContent, kind: str) -> Drawing | None:
    how = [] if kind == "graph" else [content.words(f"card.how_{kind}")]

    def texts(figure: Figure) -> CardTexts:
        notes = content.notes(figure.example_s, figure.error_s, with_summer=False)
        return CardTexts(content.title(), content.place(perpetual=True), content.instruction(), how + notes)

    config = content.config
    return compose(Theme.of(config), config.card.size_mm, texts, partial(_PERPETUAL_FIGURES[kind], content))


def year_page(config: Config, rows: Rows, year: int, at_hour: float | None, by_helios: bool) -> Drawing:
    """A dial that needs no daily correction gets the equation of time, unless the config says otherwise."""
    check_glyphs(config)
    content = CardContent.of(config)
    if content.is_constant and not config.card.show:
        content = CardContent(config, PLAIN)
    remarks = []
    if at_hour is not None:
        remarks.append(content.words("card.at", time=clock_text(at_hour)))
    if by_helios:
        remarks.append(content.words("card.helios"))
    size_mm = [side_mm - 2 * _PAGE_MARGIN_MM for side_mm in config.paper_mm]
    page = _daily(content, size_mm, rows, year, remarks)
    if page is None:
        raise _does_not_fit(config, size_mm)
    items = moved((item for item in page.items if item.role != "outline"), _PAGE_MARGIN_MM, _PAGE_MARGIN_MM)
    return Drawing(*config.paper_mm, items, f"{config.label} {year}")


def _daily(
    content: CardContent, size_mm: Sequence[float], rows: Rows, year: int, remarks: Sequence[str] = ()
) -> Drawing | None:
    own_year = replace(content, config=replace(content.config, year=year))
    if content.mode == CORRECTION:
        remarks = [*remarks, content.words("card.tz_release", release=TZ_RELEASE)]
        if len(set(rows.offset_s.tolist())) > 1:
            remarks = [content.words("card.how_daily"), *remarks]

    def texts(figure: Figure) -> CardTexts:
        first, *others = own_year.notes(figure.example_s, figure.error_s, with_summer=True)
        notes = [" ".join([first, *remarks]), *others]
        place = own_year.place(perpetual=False)
        return CardTexts(content.title(), place, content.instruction(figure.seconds), notes)

    return compose(Theme.of(content.config), size_mm, texts, partial(year_grid, content, rows))


def _guide(content: CardContent, rows: Rows) -> Drawing | None:
    config, words = content.config, content.words
    instruction, amount_s = content.constant_correction()
    texts = CardTexts(
        words("card.title_guide"),
        content.place(perpetual=False),
        instruction,
        [
            *content.moved_notes(),
            *content.clock_changes(),
            *how_to_read(config),
            content.closing(content.example(amount_s), reading_of(config).drawing_error_s),
        ],
        _GUIDE_NOTE_MM,
    )

    def figure(theme: Theme, box: Box) -> Figure | None:
        """The table is left out only if it does not fit even beside the smallest text."""
        table = sun_table(theme, box, rows)
        return Figure(table, 0, 0) if table or theme.mm(_GUIDE_NOTE_MM) <= SMALLEST_MM else None

    return compose(Theme.of(config), config.card.size_mm, lambda _: texts, figure)
