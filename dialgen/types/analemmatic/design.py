"""The plate of a dial to stand on: how large its ellipse is, and what goes around it."""

from dataclasses import replace

import numpy as np
from shapely import Geometry

from dialgen.artwork.cartouche import cartouche
from dialgen.artwork.fin_foot import fin_thickness_mm
from dialgen.artwork.flat_plate import plate_frame, plate_surface, sunlit
from dialgen.artwork.frame import Frame
from dialgen.artwork.hours import Numerals, mostly_summer_time
from dialgen.artwork.legend import Legend, free_of
from dialgen.config.model import Config
from dialgen.dial.model import BY_STANDING, Face, FinDial
from dialgen.drawing.placer import Placer
from dialgen.drawing.shapes import Drawing, Item, Shape, visible
from dialgen.geometry import fins, planar
from dialgen.geometry.surface import Surface

from . import Analemmatic
from .date_scale import DateScale
from .ellipse import SOLSTICE_RAD, Ellipse
from .hour_marks import NUMERAL_SHARE, hour_marks, place_numerals, sunrise_marks

_LOWEST_LATITUDE_DEG = 10
_LEGEND_DEPTH = 0.6  # under the date scale, in semi-major axes
_NUMERAL_MARGINS = {False: 3.1, True: 4.2}  # around the ellipse in numeral heights, by whether they are Roman
_SUNS_THAT_REACH = 0.9  # the share of the sunlit hours in which the shadow reaches the ellipse


def design(config: Config) -> FinDial:
    if abs(config.site.latitude_deg) < _LOWEST_LATITUDE_DEG:
        cause = f"within {_LOWEST_LATITUDE_DEG}° of the equator the ellipse flattens to a line"
        raise config.refusal("dial.type", f"{cause}; the type horizontal would work")
    frame = plate_frame(config, aspect=0.25 + 0.375 * sum(_reach(config)), chapter_ring=False)
    theme = frame.theme
    numerals = Numerals(config, theme, summer_leads=mostly_summer_time(config))
    ellipse = _largest_ellipse(config, frame, numerals)
    surface = plate_surface(config, ellipse.centre)
    fin = _gnomon(config, ellipse, surface, fin_thickness_mm(config, frame))

    legend = Legend(config, theme, numerals)
    border = legend.inscribe(frame)
    legend.summer_key(numerals)
    placer = Placer(planar.inset(frame.field, theme.mm(0.5)), theme.mm(0.6, 0.25))
    hours, dates = hour_marks(config, ellipse, legend), DateScale(ellipse, theme)
    placer.avoid([*hours, dates.panel])
    place_numerals(config, ellipse, numerals, theme, placer)
    marks = [*dates.draw(placer), *hours, *sunrise_marks(config, ellipse, legend, placer)]
    remains = theme.words(f"plate.remains_{config.time.kind}")
    legend.note(remains)
    legend.maker_note(theme.words("plate.upright", height=fin.edge[1, 1]))
    words = _fitted_legend(legend, frame, marks, placer)

    items = [*frame.washes(), *marks, *frame.lines(), *placer.labels, *border, *words]
    drawing = Drawing(frame.width_mm, frame.height_mm, visible(items), theme.words("face.face"))
    face = Face(
        "face",
        drawing,
        surface,
        frame.outline,
        BY_STANDING,
        holes=frame.holes,
        maker_notes=legend.maker_notes,
    )
    return FinDial(config=config, faces=[face], gnomon=fin, remarks=[remains + "."])


def _reach(config: Config) -> tuple[float, float]:
    """How far the drawing reaches up and down the plate from the ellipse's centre, in semi-major axes."""
    sky = config.site.sky
    minor, date_scale = abs(sky.pole[2]), np.tan(SOLSTICE_RAD) * sky.pole[1]
    last_hour = -minor * np.clip(sky.sunset_cosine(sky.hemisphere * SOLSTICE_RAD), -1, 1)
    return max(minor, date_scale), max(last_hour, date_scale + _LEGEND_DEPTH)


def _largest_ellipse(config: Config, frame: Frame, numerals: Numerals) -> Ellipse:
    numeral_mm = max(numerals.pen.size_mm, 0.8 * NUMERAL_SHARE * frame.centre[0])
    margin_mm = frame.depth_mm + numeral_mm * _NUMERAL_MARGINS[numerals.roman]
    half_width_mm, half_height_mm = frame.centre - margin_mm
    if frame.round:
        return Ellipse(config.sunlight, frame.centre, float(np.floor(half_width_mm)))
    up, down = _reach(config)
    down -= _LEGEND_DEPTH / 4  # the legend may go where numerals would
    major_mm = float(np.floor(min(half_width_mm, 2 * half_height_mm / (up + down))))
    return Ellipse(config.sunlight, frame.centre + (0, (up - down) * major_mm / 2), major_mm)


def _gnomon(config: Config, ellipse: Ellipse, surface: Surface, thickness_mm: float) -> fins.Fin:
    """The shadow reaches the ellipse when the gnomon is M sin(altitude) / cos δ tall."""
    sine = np.quantile(sunlit(config, surface)[:, 2], _SUNS_THAT_REACH)
    least_mm = float(np.ceil(fins.LEAST_MAST_HEIGHT_SHEETS * thickness_mm)) if config.laser else 0.0
    wanted_mm = max(float(round(1.05 * ellipse.major_mm * sine)), least_mm)
    height_mm = config.dial_as(Analemmatic).gnomon.height_mm or wanted_mm
    if height_mm < least_mm:
        raise config.refusal(
            "dial.gnomon.height", f"too low to cut from this sheet; {least_mm:g} mm would do"
        )
    if config.laser:  # its legs stand diagonally, clear of the centre line and the date
        fin = fins.mast(ellipse.centre, np.sqrt([0.5, 0.5]), height_mm, thickness_mm)
    else:
        fin = fins.upright_edge(ellipse.centre, np.array([0.0, 1.0]), height_mm, thickness_mm)
    return replace(fin, travel_mm=ellipse.travel_mm)


def _fitted_legend(legend: Legend, frame: Frame, marks: list[Item], placer: Placer) -> list[Item]:
    taken = [planar.lines(item.strokes) for item in marks if isinstance(item, Shape) and item.paths]
    free = free_of(frame.field, [*taken, *placer.labels], frame.theme.mm(1.8, 0.6))
    return cartouche(legend, _centred_if_possible, free, frame.centre[0])


def _centred_if_possible(legend: Legend, free: Geometry, axis_x: float) -> list[Item]:
    return legend.fit_centred(free, axis_x) or legend.fit_partly(free, axis_x)
