"""The Sun-path chart: a site's sky with its horizon, and under it the hours of Sun through the year."""

import shapely

from dialgen.config.model import Config
from dialgen.drawing.shapes import Drawing, Ink, Item, filled, line, moved
from dialgen.drawing.text import LEFT
from dialgen.sun.dial_time import DEC_JUN, JUN_DEC
from dialgen.tables.sun_path.outlook import COLOURS, Outlook
from dialgen.tables.sun_path.sky_map import SkyMap, hour_ink
from dialgen.tables.sun_path.year import year_plot
from dialgen.theme import WHITE, Theme, check_glyphs

_WIDTH_MM, _HEIGHT_MM, _TEXT_MM = 210.0, 279.0, 190.0  # fits both A4 and Letter
_TITLE_Y_MM, _NOTE_Y_MM, _SKY_Y_MM, _KEY_Y_MM = 13.0, 20.0, 107.0, 194.0
_YEAR_BOX = (20.0, 208.0, 190.0, 256.0)
_SWATCH_MM, _KEY_GAP_MM = 3.4, 5.0


def sun_path_chart(config: Config) -> Drawing:
    """On the config's paper."""
    check_glyphs(config)
    theme, outlook = Theme.of(config), Outlook.of(config)
    title = config.heading(theme.words("sun_path.title"))
    items = [
        *_heading(title, outlook, theme),
        *moved(SkyMap(outlook, theme).items(), _WIDTH_MM / 2, _SKY_Y_MM),
        *_key(outlook, theme),
        *year_plot(outlook, theme, _YEAR_BOX),
    ]
    width_mm, height_mm = config.paper_mm
    scale = min(width_mm / _WIDTH_MM, height_mm / _HEIGHT_MM)
    x, y = (width_mm - scale * _WIDTH_MM) / 2, (height_mm - scale * _HEIGHT_MM) / 2
    paper = filled(shapely.box(0, 0, width_mm, height_mm), theme.wash(WHITE))
    return Drawing(width_mm, height_mm, [paper, *moved(items, x, y, scale=scale)], title)


def _heading(title: str, outlook: Outlook, theme: Theme) -> list[Item]:
    words, pen = theme.words, theme.pen(4.6, bold=True).fitted(title, _TEXT_MM)
    position = words.position(outlook.sky.latitude_deg, outlook.sky.longitude_deg)
    note = f"{position} · {words('sun_path.hours', zone=words.zone(outlook.time.clocks))}"
    return [
        pen.label(pen.shortened(title, _TEXT_MM), (_WIDTH_MM / 2, _TITLE_Y_MM)),
        theme.pen(2.4).label(note, (_WIDTH_MM / 2, _NOTE_Y_MM)),
    ]


def _key(outlook: Outlook, theme: Theme) -> list[Item]:
    words, pen, box = theme.words, theme.pen(2.1), shapely.box(0, -_SWATCH_MM / 2, _SWATCH_MM, _SWATCH_MM / 2)
    samples = [
        (filled(box, Ink(theme.style.ink, 0.1, COLOURS[name])), words(f"sun_path.{name}"))
        for name in ("sun", *outlook.shades)
    ]
    for half, months in ((DEC_JUN, (12, 6)), (JUN_DEC, (6, 12))):
        sample = line([(-0.5, 0), (_SWATCH_MM, 0)], hour_ink(theme, half))
        samples.append((sample, "–".join(map(words.month, months))))
    items: list[Item] = []
    x = 0.0
    for sample, text in samples:
        name = pen.label(text, (x + _SWATCH_MM + 1.2, 0), LEFT)
        items += [*moved([sample], x), name]
        x = name.points[:, 0].max() + _KEY_GAP_MM
    width_mm = x - _KEY_GAP_MM
    scale = min(1.0, _TEXT_MM / width_mm)
    return moved(items, (_WIDTH_MM - scale * width_mm) / 2, _KEY_Y_MM, scale=scale)
