"""preview.html: the faces with their moving shadow, in one page that needs no network."""

import html
import json
from collections.abc import Iterable, Mapping

from dialgen.dial.model import Dial
from dialgen.drawing.shapes import Drawing
from dialgen.language import translator_for
from dialgen.tables.how_to_read import how_to_read
from dialgen.writers import viewer
from dialgen.writers.svg import svg_text


def preview_bytes(fields: dict[str, str], files: Iterable[str]) -> bytes:
    """`files` are the names to link to."""
    links = "".join(f'<li><a href="{name}">{name}</a></li>' for name in map(html.escape, files))
    return viewer.filled_in(
        (viewer.FOLDER / "page.html").read_text("utf-8"), fields | {"links": links}
    ).encode()


def preview_fields(dial: Dial, face_svgs: Mapping[str, str], assembled: Drawing) -> dict[str, str]:
    """All that fills the page but its links. The SVGs go by name; `assembled` shows the finished dial."""
    config, words = dial.config, translator_for(dial.config.language)
    texts = {
        "language": config.language,
        "title": config.name or words("page.sundial"),
        "place": words.position(config.site.latitude_deg, config.site.longitude_deg),
        "how": " ".join(how_to_read(config)),
        "assembled": words("preview.assembled"),
        "files": words("preview.files"),
    }
    figures = [
        f'<figure id="{face.name}" hidden>{face_svgs[face.name]}'
        f"<figcaption>{html.escape(face.drawing.title)}</figcaption></figure>"
        for face in dial.faces
    ]
    data = json.dumps(viewer.viewer_data(dial, words), separators=(",", ":"))
    return {name: html.escape(text) for name, text in texts.items()} | {
        "figures": "".join(figures),
        "viewer": viewer.viewer_html(words),
        "picture": svg_text(assembled),
        "data": data.replace("<", "\\u003c"),
        "css": viewer.viewer_css() + (viewer.FOLDER / "page.css").read_text("utf-8"),
        "script": viewer.viewer_script(),
    }
