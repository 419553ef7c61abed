"""The part of a web page that moves a dial's shadow, for the preview and the designer."""

import html
import re
from collections.abc import Mapping
from typing import Any

from dialgen.dial.model import Dial
from dialgen.language import Translator
from dialgen.resources import TEMPLATES
from dialgen.writers.preview_data import preview_data

FOLDER = TEMPLATES / "preview"
_SCRIPTS = ("sky.js", "reading.js", "face.js", "viewer.js")
_LABELS = ("date", "time", "play", "now", "clock", "dial", "today", "place_to_read")
_MESSAGES = ("play", "pause", "no_sun", "behind", "off", "no_light", "ring_set", "summer_numerals")
_MESSAGES_OF_OBSTACLES = ("hidden", "eaves")


def filled_in(template: str, fields: Mapping[str, str]) -> str:
    """In one pass, so that a user's text is never taken for a field."""
    return re.sub(r"\{\{(\w+)\}\}", lambda field: fields[field[1]], template)


def viewer_html(words: Translator) -> str:
    labels = {name: html.escape(words(f"preview.{name}")) for name in _LABELS}
    return filled_in((FOLDER / "viewer.html").read_text("utf-8"), labels)


def viewer_css() -> str:
    return (FOLDER / "viewer.css").read_text("utf-8")


def viewer_script() -> str:
    return "\n".join((FOLDER / name).read_text("utf-8") for name in _SCRIPTS)


def viewer_data(dial: Dial, words: Translator) -> dict[str, Any]:
    """What the script's `Viewer.load` takes."""
    time = dial.config.time
    texts = {name: words(f"preview.{name}") for name in (*_MESSAGES, *_MESSAGES_OF_OBSTACLES)}
    for name in ("add", "subtract"):  # the page fills these in
        texts[name] = words(f"preview.{name}", amount="{amount}", clock="{clock}")
    texts["shows"] = words(f"time.{time.kind}", zone=words.zone(time.clocks))
    return preview_data(dial) | {"locale": words.locale_tag, "texts": texts}
