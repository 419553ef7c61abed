"""Drawings as the pages of a PDF at true size."""

import io
import math
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache

from reportlab import rl_config
from reportlab.pdfbase import pdfdoc, pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from dialgen.drawing.fonts import Glyph, bundled_path
from dialgen.drawing.shapes import Drawing, Item, Label, visible
from dialgen.writers.pdf_operators import glyph_box, glyph_operators, label_operators, shape_operators

_POINTS_PER_MM = 72 / 25.4
_COMPRESSION_LEVEL = 1  # three times as fast as zlib's usual 6, for a fifth more bytes
_VERSION = (1, 6)  # the first with PrintScaling and UserUnit
_LARGEST_PAGE_UNITS = 14_400  # Acrobat's limit; a larger page must count in a larger unit
LARGEST_PAGE_MM = round(_LARGEST_PAGE_UNITS / _POINTS_PER_MM)
_FORM_PREFIX = pdfdoc.xObjectName("")
_INSET_MARGIN_MM = 5  # around a form, so that its edges are not clipped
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


class _Painter:
    """Each glyph and each inset is stored once, as a form.

    The operators are written here and not by reportlab's calls, which take longer than the drawing does.
    """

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
            canvas.addLiteral(f"q 1 0 0 1 {x:.4f} {y:.4f} cm")
            canvas.doForm(name)
            canvas.addLiteral("Q")
        canvas.addLiteral("Q")
        canvas.addLiteral(self._operators(page.items))
        canvas.showPage()
        if unit_points > 1:  # reportlab has no call for this key
            written = canvas._doc.Pages[-1]
            written.__NoDefault__ = [*written.__NoDefault__, "UserUnit"]
            written.UserUnit = unit_points

    def define_forms(self) -> None:
        for name, inset in self._insets.values():
            margin = _INSET_MARGIN_MM
            self._canvas.beginForm(name, -margin, -margin, inset.width_mm + margin, inset.height_mm + margin)
            self._canvas.endForm(stream=self._operators(inset.items).encode())
        for glyph, name in self._glyphs.items():
            self._canvas._doc.addForm(name, _GlyphForm(glyph))

    def _operators(self, items: Iterable[Item]) -> str:
        """For the page or form that is open, which is told of the glyphs that they use."""
        shown = visible(items)
        labels = [item for item in shown if isinstance(item, Label)]
        for glyph in dict.fromkeys(glyph for label in labels for glyph in label.glyphs):
            self._canvas._formsinuse.append(self._glyphs.setdefault(glyph, f"g{len(self._glyphs)}"))
        parts = [self._label(item) if isinstance(item, Label) else shape_operators(item) for item in shown]
        if self._searchable and labels:
            parts.append(self._unseen_text(labels))
        return "\n".join(parts) + "\n"

    def _label(self, label: Label) -> str:
        return label_operators(label, [_FORM_PREFIX + self._glyphs[glyph] for glyph in label.glyphs])

    def _unseen_text(self, labels: Sequence[Label]) -> str:
        """Each stretched to lie under its outlines."""
        unseen = self._canvas.beginText()
        unseen.setTextRenderMode(_UNSEEN)
        unseen.setFont(_search_font(), _UNSEEN_EM)
        for label in labels:
            (a, c, x), (b, d, y) = label.matrices[0].tolist()
            text = label.text.replace("\u00a0", " ")
            last = label.matrices[-1, :, 2].tolist()
            width = math.dist(last, (x, y)) / math.hypot(a, b) + label.glyphs[-1].advance
            stretch = width / max(pdfmetrics.stringWidth(text, _search_font(), _UNSEEN_EM), 1e-6)
            unseen.setTextTransform(a * stretch, b * stretch, -c, -d, x, y)
            unseen.textOut(text)
        return str(unseen.getCode())


class _GlyphForm(pdfdoc.PDFObject):
    """A bare outline, which uses no resources."""

    def __init__(self, glyph: Glyph):
        self._glyph = glyph

    def format(self, _document: object) -> bytes:
        stream = _QuickFilter().encode(glyph_operators(self._glyph))
        keys = "/Type /XObject /Subtype /Form /Resources << >> /Filter /FlateDecode"
        head = f"<< {keys} /BBox [{glyph_box(self._glyph)}] /Length {len(stream)} >>"
        return head.encode() + b"\nstream\n" + stream + b"\nendstream\n"
