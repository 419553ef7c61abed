"""A style and a language as inks, pens and words, at the scale of one plate or page."""

import math
from dataclasses import replace

import shapely

from dialgen.config.model import Config
from dialgen.config.sections import refuse
from dialgen.config.templates import Style
from dialgen.drawing.fonts import typeface
from dialgen.drawing.shapes import Ink
from dialgen.drawing.stroked import STROKE, stroked_typeface
from dialgen.drawing.text import SMALLEST_MM, Pen
from dialgen.errors import warn
from dialgen.language import Translator, translator_for
from dialgen.records import record
from dialgen.sun.dial_time import JUN_DEC

WHITE = "#ffffff"
_NOMINAL_PLATE_MM = 180
_THINNEST_MM = 0.08
_NOMINAL_DISTANCE_MM = 440.0  # from which a plate of the nominal size is read
_NEAREST_READING_MM = 270.0
_WALL_DISTANCE = 3.5  # in sizes of the plate: a large dial hangs high, and is read from across the yard
_NUMERAL_SHARE = 1 / 100  # of the reading distance
_PRINTED_PITCH = 1.6  # in strokes, which leaves a gap of more than one nozzle
_PRINTED_CONTRAST = 0.3
_HATCH_MM = 0.75
_ARTWORK_MARGIN_MM = 1.5


@record()
class Theme:
    """A style and a language for one drawing.

    Lengths and lettering grow with `scale`. Numerals and line weights also grow with `distance_mm`,
    from which a dial's plate is read; it is 0 for a page. On a 3D-printed plate no line or stroke is
    narrower than `printed_stroke_mm`. Ground that is `reserved` for artwork takes no lettering.
    """

    style: Style
    words: Translator
    scale: float = 1.0
    distance_mm: float = 0.0
    printed_stroke_mm: float = 0.0
    reserved: tuple[shapely.Geometry, ...] = ()

    @classmethod
    def of(cls, config: Config, plate_mm: float | None = None) -> "Theme":
        """For a plate of this size or, without one, for a page."""
        words = translator_for(config.language)
        if plate_mm is None:
            return cls(config.style, words)
        ratio = plate_mm / _NOMINAL_PLATE_MM
        # Lettering grows more slowly than a large plate, which leaves room for more detail.
        scale = ratio**0.87 if ratio > 1 else ratio**0.95
        hangs = bool(config.dial and config.mount.hangs)
        if hangs and ratio > 1:
            scale = ratio  # nobody can step closer to a wall dial for its small print
        distance_mm = max(_NOMINAL_DISTANCE_MM * scale, _NEAREST_READING_MM)
        if hangs:
            distance_mm = max(distance_mm, _WALL_DISTANCE * plate_mm)
        printed_stroke_mm = config.print3d.stroke_mm if config.print3d else 0.0
        reserved = tuple(own.ground for own in config.dial.artwork if own.ground) if config.dial else ()
        style = replace(config.style, ornament=False) if config.print3d else config.style  # too fine to print
        return cls(style, words, scale, distance_mm, printed_stroke_mm, reserved)

    def unreserved(self, region: shapely.Geometry) -> shapely.Geometry:
        """What the user's artwork leaves of a region."""
        for ground in self.reserved:
            region -= ground.buffer(self.mm(_ARTWORK_MARGIN_MM, 0.8), quad_segs=3)
        return region

    @property
    def grain(self) -> float:
        """How many times larger than on paper the finest detail must be."""
        return max(self.printed_stroke_mm / STROKE / SMALLEST_MM, 1.0)

    @property
    def detail(self) -> float:
        """The scale of a paper plate that has room for as much detail as this one."""
        return self.scale / self.grain

    def apart_mm(self, pitch_mm: float) -> float:
        """This distance from one line to the next, or more if a nozzle would run them together."""
        return max(pitch_mm, _PRINTED_PITCH * self.printed_stroke_mm)

    def mm(self, nominal_mm: float, least_mm: float = 0.0, most_mm: float = math.inf) -> float:
        """A length that would be `nominal_mm` on a 180 mm plate."""
        return min(max(nominal_mm * self.scale, least_mm * self.grain), most_mm * self.grain)

    @property
    def numeral_mm(self) -> float:
        """The height of the main numerals."""
        return max(self.distance_mm, self.mm(_NOMINAL_DISTANCE_MM)) * _NUMERAL_SHARE

    def stroke(self, nominal_mm: float, colour: str | None = None, dash: tuple[float, ...] = ()) -> Ink:
        factor = max(self.scale ** (0.6 if self.scale < 1 else 0.9), self.distance_mm / _NOMINAL_DISTANCE_MM)
        # A printed line cannot be fine, so the heavier ones are only a little wider, but keep their order.
        printed_mm = self.printed_stroke_mm * max(nominal_mm / self.style.fine_mm, 1) ** _PRINTED_CONTRAST
        width_mm = round(max(nominal_mm * factor, _THINNEST_MM, printed_mm), 3)
        factor = max(factor, self.grain) if self.printed_stroke_mm else factor
        return Ink(colour or self.style.ink, width_mm, dash_mm=tuple(round(d * factor, 3) for d in dash))

    @property
    def heavy(self) -> Ink:
        return self.stroke(self.style.heavy_mm)

    @property
    def medium(self) -> Ink:
        return self.stroke(self.style.medium_mm)

    @property
    def fine(self) -> Ink:
        return self.stroke(self.style.fine_mm)

    @property
    def faint(self) -> Ink:
        return self.stroke(self.style.fine_mm, self.style.faint)

    @property
    def solid(self) -> Ink:
        return Ink(fill=self.style.ink)

    def wash(self, colour: str, hatch_mm: float = 0.0) -> Ink:
        return Ink(fill=colour, wash=True, hatch_mm=hatch_mm)

    @property
    def tint(self) -> Ink:
        """Inside an analemma. A laser hatches it."""
        return self.wash(self.style.tint, self.mm(_HATCH_MM, 0.6))

    def half_colour(self, half: str | None) -> str:
        return self.style.second if half == JUN_DEC else self.style.ink

    def hour_ink(self, half: str | None = None, whole_hour: bool = True) -> Ink:
        """June to December is dashed, so that the halves differ in black alone."""
        nominal_mm = self.style.medium_mm if whole_hour else self.style.fine_mm
        return self.stroke(nominal_mm, self.half_colour(half), (1.3, 0.75) if half == JUN_DEC else ())

    def pen(
        self,
        nominal_mm: float,
        colour: str | None = None,
        italic: bool = False,
        bold: bool = False,
        tracking: float = 0,
    ) -> Pen:
        face = typeface(self.style.font, italic, 600 if bold else 450)
        if self.printed_stroke_mm:
            face = stroked_typeface(self.style.font, italic)
        pen = Pen(face, 0, colour or self.style.ink, tracking, SMALLEST_MM * self.grain)
        return pen.sized(self.mm(nominal_mm))

    def half_pen(self, nominal_mm: float, half: str | None) -> Pen:
        """Upright in both halves, since italics mean summer time."""
        return self.pen(nominal_mm, self.half_colour(half))


def check_glyphs(config: Config) -> None:
    """Refuses a user's text that no font can draw, and reports letters that come from another font."""
    texts = [("name", config.name)]
    if config.dial:
        texts += [(f"dial.{key}", text) for key, text in config.dial.texts()]
    face = typeface(config.style.font)
    refuse([f"{config.where(key)}: {lack}" for key, text in texts if (lack := face.lack(text))])
    for key, text in texts:
        if borrowed := face.borrowed(text):
            warn(f"{config.where(key)}: the font has no glyph for {borrowed}; a bundled font stands in")
