"""Drawings as the pages of a PDF at true size."""

import io
import math
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache

import numpy as np
from reportlab import rl_config
from reportlab.pdfbase import pdfdoc, pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from dialgen.drawing.fonts import POINTS_BY_OPERATOR, Glyph, bundled_path
from dialgen.drawing.shapes import Drawing, Item, Label, Shape, visible

_POINTS_PER_MM = 72 / 25.4
_GLYPH_UNITS = 1000
_COMPRESSION_LEVEL = 3  # twice as fast as zlib's usual 6, for a tenth more bytes
_VERSION = (1, 6)  # the first with PrintScaling and UserUnit
_LARGEST_PAGE_UNITS = 14_400  # Acrobat's limit; a larger page must count in a larger unit
LARGEST_PAGE_MM = round(_LARGEST_PAGE_UNITS / _POINTS_PER_MM)
_INSET_MARGIN_MM, _GLYPH_MARGIN_UNITS = 5, 50  # around a form, so that its edges are not clipped
_CURVE = "%d %d %d %d %d %d c "
_GLYPH_TEMPLATES = str.maketrans({"M": "%d %d m ", "L": "%d %d l ", "Q": _CURVE, "C": _CURVE, "Z": "h "})
_UNSEEN = 3  # the render mode of text that is there only to be searched for
_UNSEEN_EM = 1.5  # its size, in capital heights


def pdf_bytes(pages: Iterable[Drawing], title: str, searchable: bool = True) -> bytes:
    """A page with a title gets a bookmark. Lettering is outlines, over unseen text if `searchable`."""
    with _quick_streams():
        stream = io.BytesIO()
        canvas = Canvas(
            stream, invariant=1, pageCompression=1, initialFontName=_search_font(), pdfVersion=_VERSION
        )
        canvas.setTitle(title)
        canvas.setAuthor("")
        canvas.setSubject("")
        canvas.setCreator("dialgen")
        canvas.setViewerPreference("PrintScaling", "None")
        painter = _Painter(canvas, searchable)
        for page in pages:
            painter.page(page)
        painter.define_forms()
        canvas.save()
        return stream.getvalue()


class _QuickFilter(pdfdoc.PDFStreamFilterZCompress):
    def encode(self, text: str | bytes) -> bytes:
        return zlib.compress(text.encode() if isinstance(text, str) else text, _COMPRESSION_LEVEL)


@contextmanager
def _quick_streams() -> Iterator[None]:
    """reportlab has no argument for these. Its usual ASCII streams are slow and a quarter larger."""
    usual = rl_config.useA85, pdfdoc.PDFZCompress
    rl_config.useA85, pdfdoc.PDFZCompress = 0, _QuickFilter()
    try:
        yield
    finally:
        rl_config.useA85, pdfdoc.PDFZCompress = usual


@cache
def _search_font() -> str:
    pdfmetrics.registerFont(TTFont("dialgen", bundled_path("garamond")))
    return "dialgen"


@cache
def _rgb(colour: str) -> str:
    return " ".join(f"{int(colour[i : i + 2], 16) / 255:.4g}" for i in (1, 3, 5))


class _Painter:
    """Each glyph and each inset is stored once, as a form."""

    def __init__(self, canvas: Canvas, searchable: bool):
        self._canvas, self._searchable = canvas, searchable
        self._glyphs: dict[Glyph, str] = {}
        self._insets: dict[int, tuple[str, Drawing]] = {}

    def page(self, page: Drawing) -> None:
        unit_points = math.ceil(max(page.width_mm, page.height_mm) / LARGEST_PAGE_MM)
        canvas, k = self._canvas, _POINTS_PER_MM / unit_points
        canvas.setPageSize((page.width_mm * k, page.height_mm * k))
        left, top, right, bottom = page.trim_mm or (0, 0, page.width_mm, page.height_mm)
        canvas.setTrimBox((left * k, (page.height_mm - bottom) * k, right * k, (page.height_mm - top) * k))
        if page.title:
            key = f"page{canvas.getPageNumber()}"
            canvas.bookmarkPage(key)
            canvas.addOutlineEntry(page.title, key)
        canvas.addLiteral(f"{k:.8f} 0 0 {-k:.8f} 0 {page.height_mm * k:.5f} cm 1 j q")
        if page.window_mm:
            left, top, right, bottom = page.window_mm
            canvas.addLiteral(f"{left:.3f} {top:.3f} {right - left:.3f} {bottom - top:.3f} re W n")
        for inset, x, y in page.insets:
            name, _ = self._insets.setdefault(id(inset), (f"d{len(self._insets)}", inset))
            self._form(name, f"1 0 0 1 {x:.4f} {y:.4f}")
        canvas.addLiteral("Q")
        self._items(page.items)
        canvas.showPage()
        if unit_points > 1:  # reportlab has no call for this key
            written = canvas._doc.Pages[-1]
            written.__NoDefault__ = [*written.__NoDefault__, "UserUnit"]
            written.UserUnit = unit_points

    def define_forms(self) -> None:
        for name, inset in self._insets.values():
            margin = _INSET_MARGIN_MM
            self._canvas.beginForm(name, -margin, -margin, inset.width_mm + margin, inset.height_mm + margin)
            self._items(inset.items)
            self._canvas.endForm()
        for glyph, name in self._glyphs.items():
            box = glyph.extent * _GLYPH_UNITS + np.array([-1, -1, 1, 1]) * _GLYPH_MARGIN_UNITS
            self._canvas.beginForm(name, *box.tolist())
            self._canvas.addLiteral(_glyph_operators(glyph))
            self._canvas.endForm(Resources=pdfdoc.PDFDictionary())  # a bare outline uses none

    def _form(self, name: str, matrix: str) -> None:
        self._canvas.addLiteral(f"q {matrix} cm")
        self._canvas.doForm(name)
        self._canvas.addLiteral("Q")

    def _items(self, items: Iterable[Item]) -> None:
        labels = []
        for item in visible(items):
            if isinstance(item, Label):
                self._label(item)
                labels.append(item)
            else:
                self._canvas.addLiteral(_shape_operators(item))
        if self._searchable and labels:
            self._unseen_text(labels)

    def _label(self, label: Label) -> None:
        self._canvas.addLiteral(f"{_rgb(label.colour)} rg")
        for glyph, ((a, c, x), (b, d, y)) in zip(label.glyphs, label.matrices.tolist(), strict=True):
            if glyph not in self._glyphs:
                self._glyphs[glyph] = f"g{len(self._glyphs)}"
            self._form(self._glyphs[glyph], f"{_size_and_turn(a, b, c, d)} {x:.3f} {y:.3f}")

    def _unseen_text(self, labels: Sequence[Label]) -> None:
        """Each stretched to lie under its outlines."""
        unseen = self._canvas.beginText()
        unseen.setTextRenderMode(_UNSEEN)
        unseen.setFont(_search_font(), _UNSEEN_EM)
        for label in labels:
            (a, c, x), (b, d, y) = label.matrices[0].tolist()
            text = label.text.replace("\u00a0", " ")
            width = math.dist(label.matrices[-1, :, 2], (x, y)) / math.hypot(a, b) + label.glyphs[-1].advance
            stretch = width / max(pdfmetrics.stringWidth(text, _search_font(), _UNSEEN_EM), 1e-6)
            unseen.setTextTransform(a * stretch, b * stretch, -c, -d, x, y)
            unseen.textOut(text)
        self._canvas.drawText(unseen)


@lru_cache(maxsize=64)  # the glyphs of a straight line of text share it
def _size_and_turn(*factors: float) -> str:
    """A zero has no sign, since the cache takes −0 for 0 and would give whichever came first."""
    return " ".join(f"{factor / _GLYPH_UNITS:z.7f}".rstrip("0").rstrip(".") for factor in factors)


def _shape_operators(shape: Shape) -> str:
    ink, point = shape.ink, "%.3f %.3f"
    ending = "h " if shape.closed else ""
    template = "".join(f"{point} m " + f"{point} l " * (len(path) - 1) + ending for path in shape.paths)
    state = f"{_rgb(ink.fill)} rg " if ink.fill else ""
    if ink.stroke:
        state += (
            f"{_rgb(ink.stroke)} RG {ink.width_mm:.4f} w [{' '.join(f'{d:.3f}' for d in ink.dash_mm)}] 0 d "
        )
        state += f"{ink.round_ends:d} J "
    paint = "B" if ink.fill and ink.stroke else "f" if ink.fill else "S" if ink.stroke else "n"
    return state + template % tuple(shape.points.ravel().tolist()) + paint


@cache
def _glyph_operators(glyph: Glyph) -> str:
    points, index, cubic = (glyph.points @ (_GLYPH_UNITS, _GLYPH_UNITS * 1j)).tolist(), 0, []
    for operator in glyph.operators:
        own = points[index : index + POINTS_BY_OPERATOR[operator]]
        if operator == "Q":  # PDF has cubic curves only
            own = [(points[index - 1] + 2 * own[0]) / 3, (own[1] + 2 * own[0]) / 3, own[1]]
        cubic += own
        index += POINTS_BY_OPERATOR[operator]
    numbers = np.array(cubic, complex).view(float).round().astype(int).tolist()
    return glyph.operators.translate(_GLYPH_TEMPLATES) % tuple(numbers) + "f"
