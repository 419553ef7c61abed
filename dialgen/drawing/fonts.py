"""Glyph outlines and shaping, through HarfBuzz. Lengths are in capital heights, with y down."""

import re
import unicodedata
from functools import cache, cached_property, partial
from importlib import import_module
from itertools import chain, groupby
from pathlib import Path

import numpy as np
import shapely
import uharfbuzz as hb

from dialgen import limits
from dialgen.arrays import Array
from dialgen.drawing import direction
from dialgen.errors import InputError, quoted
from dialgen.geometry import planar
from dialgen.records import record

POINTS_BY_OPERATOR = {"M": 1, "L": 1, "Q": 2, "C": 3, "Z": 0}
_POINTS_BY_CODE = np.array([POINTS_BY_OPERATOR.get(chr(code), 0) for code in range(128)])
_BUNDLED = {
    "garamond": ("fontpkg_eb_garamond", "EBGaramond{}[wght].ttf"),
    "sans": ("fontpkg_noto_sans", "NotoSans{}[wdth,wght].ttf"),
}
# Lining, tabular figures; no ligatures, so that a single-stroke font can stand in letter for letter.
_FEATURES = {"lnum": True, "tnum": True, "liga": False, "calt": False}
SLANT = 0.22  # of letters that stand in for italics, which mark summer time
_OPERATOR_BY_PEN_CALL = {"moveTo": "M", "lineTo": "L", "qCurveTo": "Q", "curveTo": "C", "closePath": "Z"}
_STEPS_IN_A_CURVE = 6
_OUTLINE_TOLERANCE = 0.0015
_USUAL_CAPITAL_HEIGHT_EM = 0.7  # for a font with neither H nor 7
_FIRST_SHAPED_SCRIPT = "\u0590"  # Latin, Greek and Cyrillic come before it, and are shaped alike
_MOST_NAMED_CHARACTERS = 5


@record(eq=False)
class Glyph:
    """The outline of one letter in one font, and the character that it looks like."""

    character: str
    advance: float
    operators: str  # as in an SVG path
    points: Array
    italic: bool

    @cached_property
    def extent(self) -> list[float]:
        """Left, top, right and bottom."""
        xs, ys = self.points.T.tolist()
        return [min(xs), min(ys), max(xs), max(ys)]

    @property
    def point_counts(self) -> Array:
        """How many of the points each operator takes."""
        return _POINTS_BY_CODE.take(np.frombuffer(self.operators.encode(), np.uint8))

    @cached_property
    def area(self) -> shapely.Geometry:
        """The ink, with overlapping contours welded."""
        contours = [contour for contour in self._contours() if len(contour) > 2]
        solids = [shapely.Polygon(contour) for contour in contours]
        faces = shapely.get_parts(
            shapely.polygonize([shapely.union_all([solid.exterior for solid in solids])])
        )
        spots = shapely.get_coordinates(shapely.point_on_surface(faces))
        inked = np.sum([_winding(contour, spots) for contour in contours], axis=0) != 0
        return shapely.union_all(faces[inked]).simplify(_OUTLINE_TOLERANCE)

    def _contours(self) -> list[Array]:
        contours: list[list[Array]] = []
        index, t = 0, np.linspace(0, 1, _STEPS_IN_A_CURVE + 1)[1:, None, None]
        for operator in self.operators.replace("Z", ""):
            count = POINTS_BY_OPERATOR[operator]
            if operator == "M":
                contours.append([])
            first = index - 1 if count > 1 else index  # a curve starts at the point before it
            curve = self.points[None, first : index + count]
            while curve.shape[1] > 1:  # de Casteljau's construction
                curve = curve[:, :-1] * (1 - t) + curve[:, 1:] * t
            contours[-1].append(curve[:, 0])
            index += count
        return [np.vstack(contour) for contour in contours]


def _winding(contour: Array, spots: Array) -> Array:
    """How often a contour runs round each spot."""
    rays = (contour[None] - spots[:, None]) @ np.array([1, 1j])
    return np.rint(np.angle(np.roll(rays, -1, axis=1) / rays).sum(axis=1) / (2 * np.pi))


@record(eq=False)
class Run:
    """A shaped line of text, from left to right. Spaces have no glyph.

    Most are only measured, so the arrays are made when they are first asked for.
    """

    glyphs: tuple[Glyph, ...]
    places: list[tuple[float, float]]
    width: float

    @cached_property
    def origins(self) -> Array:
        return np.array(self.places).reshape(-1, 2)

    @cached_property
    def extents(self) -> Array:
        """Of each glyph, from its own origin."""
        return np.array([glyph.extent for glyph in self.glyphs]).reshape(-1, 4)

    @cached_property
    def box(self) -> Array:
        """The corners of a rectangle around the ink."""
        if not self.glyphs:
            return np.zeros((4, 2))
        lefts, tops, rights, bottoms = (
            (self.extents.reshape(-1, 2, 2) + self.origins[:, None]).reshape(-1, 4).T.tolist()
        )
        return planar.rectangle(min(lefts), min(tops), max(rights), max(bottoms))


class _Outline:
    """A pen for HarfBuzz to draw a glyph with."""

    def __init__(self) -> None:
        self.operators = ""
        self.points: list[tuple[float, float]] = []
        for call, operator in _OPERATOR_BY_PEN_CALL.items():
            setattr(self, call, partial(self._draw, operator))

    def _draw(self, operator: str, *points: tuple[float, float]) -> None:
        self.operators += operator
        self.points += points


class _Font:
    """One font file at one weight and slant, with the glyphs that have been drawn from it."""

    def __init__(self, family: str, italic: bool, weight: int):
        path = bundled_path(family, italic) if family in _BUNDLED else family
        self._italic = italic
        self._slant = SLANT if italic and family not in _BUNDLED else 0.0
        if Path(path).stat().st_size > limits.FONT_BYTES:
            raise InputError(f"{path}: the font is larger than the limit of {limits.FONT_BYTES >> 20} MB")
        face = hb.Face(hb.Blob.from_file_path(path))
        if not face.glyph_count:
            raise InputError(f"{path}: not a TrueType or OpenType font")
        self._font = hb.Font(face)
        self._font.set_variations({"wght": weight})
        tops = [self._font.get_glyph_extents(i) for c in "H7" if (i := self._font.get_nominal_glyph(ord(c)))]
        self._scale = 1 / min(
            (top.y_bearing for top in tops if top and top.y_bearing),
            default=_USUAL_CAPITAL_HEIGHT_EM * face.upem,
        )
        self._glyphs: dict[int, Glyph] = {}

    def has(self, character: str) -> bool:
        return bool(self._font.get_nominal_glyph(ord(character)))

    def shaped(self, text: str, leftwards: bool) -> list[tuple[Glyph, float, float, float]]:
        """Each glyph, from left to right, with its x and y offset and its advance."""
        buffer = hb.Buffer()
        buffer.add_codepoints(list(map(ord, text)))
        buffer.direction = "rtl" if leftwards else "ltr"
        buffer.guess_segment_properties()
        buffer.language = "und"  # not the machine's locale, which would change the bytes
        buffer.cluster_level = hb.BufferClusterLevel.CHARACTERS  # an accent is not taken for its letter
        hb.shape(self._font, buffer, _FEATURES)
        looks = [direction.mirrored(character) for character in text] if leftwards else text
        return [
            (
                self._glyphs.get(info.codepoint) or self._new_glyph(info.codepoint, looks[info.cluster]),
                at.x_offset * self._scale,
                -at.y_offset * self._scale,
                at.x_advance * self._scale,
            )
            for info, at in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True)
        ]

    def _new_glyph(self, index: int, character: str) -> Glyph:
        outline = _Outline()
        self._font.draw_glyph_with_pen(index, outline)
        points = np.fromiter(chain(*outline.points), float).reshape(-1, 2) * (self._scale, -self._scale)
        points[:, 0] -= self._slant * (points[:, 1] + 0.5)
        advance = self._font.get_glyph_h_advance(index) * self._scale
        self._glyphs[index] = Glyph(character, advance, outline.operators, points, self._italic)
        return self._glyphs[index]


def bundled_path(family: str, italic: bool = False) -> str:
    package, pattern = _BUNDLED[family]
    return str(import_module(package).ROOT / "files" / pattern.format("-Italic" if italic else ""))


@cache
def _font(family: str, italic: bool, weight: int) -> _Font:
    return _Font(family, italic, weight)


class Typeface:
    """A bundled family or a font file, with the bundled families behind it for what it lacks."""

    def __init__(self, family: str, italic: bool, weight: int):
        self._families = list(dict.fromkeys([family, *_BUNDLED]))
        self._cut = (italic, weight)
        self._runs: dict[tuple[str, float], Run] = {}
        self._family_with = cache(self._first_family_with)

    def _first_family_with(self, character: str) -> str | None:
        return next((family for family in self._families if _font(family, *self._cut).has(character)), None)

    def lack(self, text: str) -> str | None:
        """Which characters no font can draw, as a message."""
        missing = [c for c in _drawn_characters(text) if self._family_with(c) is None]
        names = ", ".join(f"{c} (U+{ord(c):04X})" for c in missing[:_MOST_NAMED_CHARACTERS])
        return (
            f"the font has no glyph for {names}; name a font file that has, in a config's dial.font"
            if missing
            else None
        )

    def borrowed(self, text: str) -> str:
        """The characters that come from another font than the chosen one."""
        return "".join(c for c in _drawn_characters(text) if self._family_with(c) != self._families[0])

    def shape(self, text: str, tracking: float = 0.0) -> Run:
        if (text, tracking) not in self._runs:
            self._runs[text, tracking] = self._shape(text, tracking)
        return self._runs[text, tracking]

    def _shape(self, text: str, tracking: float) -> Run:
        glyphs, origins, x, gap = [], [], 0.0, 0.0
        for font, piece, leftwards in self._pieces(text):
            gap = 0.0 if _is_joined(piece) else tracking
            for glyph, dx, dy, advance in font.shaped(piece, leftwards):
                if glyph.operators:
                    glyphs.append(glyph)
                    origins.append((x + dx, dy))
                if advance:  # an accent has none, and stays with its letter
                    x += advance + gap
        return Run(tuple(glyphs), origins, x - gap)

    def _pieces(self, text: str) -> list[tuple[_Font, str, bool]]:
        """A line from left to right, in pieces of one font, script and direction."""
        pieces = []
        for run, leftwards in direction.directed_runs(text):
            own = []
            for family, characters in groupby(run, self._family_with):
                if family is None:
                    raise InputError(f"{quoted(text)}: {self.lack(text)}")
                font = _font(family, *self._cut)
                own += [(font, piece, leftwards) for piece in _of_one_script("".join(characters))]
            pieces += own[::-1] if leftwards else own
        return pieces


def _drawn_characters(text: str) -> list[str]:
    return list(dict.fromkeys(direction.without_controls(text)))


def _of_one_script(text: str) -> list[str]:
    """HarfBuzz shapes a piece by the rules of its first letter, so other scripts go word by word."""
    if not text.isascii() and any(c >= _FIRST_SHAPED_SCRIPT and c.isalpha() for c in text):
        return re.findall(" +|[^ ]+", text)
    return [text]


def _is_joined(text: str) -> bool:
    """Whether it has Arabic letters, which spacing would tear apart."""
    return not text.isascii() and any(unicodedata.bidirectional(c) == "AL" for c in text)


@cache
def typeface(family: str, italic: bool = False, weight: int = 450) -> Typeface:
    return Typeface(family, italic, weight)
