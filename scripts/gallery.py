"""Redraws every picture in docs/images from the examples in configs/. Needs Chromium."""

import contextlib
import io
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import pypdfium2
from glossary_picture import glossary_picture
from PIL import Image
from playwright.sync_api import sync_playwright

from dialgen import load_config
from dialgen.cli.main import main as dialgen
from dialgen.config.model import Config
from dialgen.config.settings import LaserSettings
from dialgen.drawing.shapes import Drawing
from dialgen.layout.instructions.step_pictures import finished_dial
from dialgen.tables.card import card
from dialgen.types import design, final_kit
from dialgen.writers.pdf import pdf_bytes

ROOT = Path(__file__).resolve().parent.parent
CONFIGS, IMAGES = ROOT / "configs", ROOT / "docs" / "images"
OVERVIEW = ("cologne", "spider", "polaris", "bernhardt", "vertical")
PRINTED_TYPES = ("equatorial", "time-ring", "band", "horizontal")
ASSEMBLED_TOO = ("armillary", "bernhardt", "bifilar", "reflection", "shepherd")  # a face does not show them


def page(pdf: bytes | Path, longest_px: int, index: int = 0) -> Image.Image:
    own = pypdfium2.PdfDocument(pdf)[index]
    # Twice the size and then halved, since the renderer draws no line finer than a pixel.
    return own.render(scale=2 * longest_px / max(own.get_size())).to_pil().convert("RGB").reduce(2)


def drawn(drawing: Drawing, longest_px: int) -> Image.Image:
    return page(pdf_bytes([drawing], ""), longest_px)


def save(name: str, *pictures: Image.Image) -> None:
    gap_px = 30
    row = Image.new(
        "RGB",
        (sum(p.width + gap_px for p in pictures) + gap_px, max(p.height for p in pictures) + 2 * gap_px),
        "white",
    )
    x = gap_px
    for picture in pictures:
        row.paste(picture, (x, (row.height - picture.height) // 2))
        x += picture.width + gap_px
    row.quantize(256, dither=Image.Dither.NONE).save(IMAGES / f"{name}.png", optimize=True)


def save_example(name: str, config: Config) -> None:
    dial = design(config)
    pictures = [drawn(face.drawing, 900 if len(dial.faces) > 1 else 1100) for face in dial.faces]
    if name in ASSEMBLED_TOO:
        pictures.insert(0, drawn(finished_dial(dial, final_kit(dial)), 620))
    save(name, *pictures)


def save_overview() -> None:
    """Faces above their kits, for the README."""
    cell_px, columns = 520, len(OVERVIEW)
    sheet = Image.new("RGB", (columns * cell_px, 2 * cell_px), "white")
    for column, name in enumerate(OVERVIEW):
        config = load_config(CONFIGS / f"{name}.yaml")
        dial = design(config if config.dial.is_always_printed else replace(config, laser=LaserSettings()))
        for row, drawing in enumerate([dial.faces[0].drawing, finished_dial(dial, final_kit(dial))]):
            picture = drawn(drawing, cell_px - 30)
            margins = ((cell_px - picture.width) // 2, (cell_px - picture.height) // 2)
            sheet.paste(picture, (column * cell_px + margins[0], row * cell_px + margins[1]))
    save("gallery", sheet)


def save_printed_kits() -> None:
    configs = [
        load_config(
            {"name": "Cologne", "site": "50.94, 6.96", "year": 2027, "dial": {"type": name}, "print3d": True}
        )
        for name in PRINTED_TYPES
    ]
    dials = [design(config) for config in configs]
    assembled = [drawn(finished_dial(dial, final_kit(dial)), 420) for dial in dials]
    save("printed-kits", drawn(dials[0].faces[0].drawing, 520), *assembled)


def save_designer() -> None:
    command = [
        sys.executable,
        "-m",
        "dialgen",
        "design",
        "--port",
        "0",
        "--no-open",
        CONFIGS / "cologne.yaml",
    ]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server, sync_playwright() as driver:
        try:
            browser = driver.chromium.launch(executable_path=shutil.which("chromium"))
            tab = browser.new_page(viewport={"width": 1366, "height": 860})
            tab.goto(re.search(r"http://[\d.:]+", server.stderr.readline())[0])
            tab.wait_for_function(
                "() => [...document.images].every(own => own.naturalWidth)", timeout=120_000
            )
            save("designer", Image.open(io.BytesIO(tab.screenshot())).convert("RGB"))
        finally:
            server.terminate()


def run(*arguments: str | Path) -> None:
    with contextlib.redirect_stdout(io.TextIOWrapper(io.BytesIO())):
        if dialgen([str(argument) for argument in arguments]):
            raise SystemExit(f"failed: {arguments}")


def main(scratch: Path) -> None:
    for path in sorted(CONFIGS.glob("*.yaml")):
        config = load_config(path)
        if config.dial and path.stem not in ("kit", "printed"):
            save_example(path.stem, config)

    save_overview()
    save_printed_kits()
    save_designer()

    run("build", CONFIGS / "kit.yaml", "--out", scratch)
    save("kit", page(scratch / "laser" / "sheet-1.pdf", 1500), page(scratch / "assembly.pdf", 750))

    save("glossary", drawn(glossary_picture(), 1400))

    cards = []
    for kind in ("graph", "compact", "wheel", "daily"):
        path = scratch / "card.yaml"
        path.write_text((CONFIGS / "bought.yaml").read_text("utf-8") + f"card: {{kind: {kind}, size: A5}}\n")
        cards.append(drawn(card(load_config(path)), 750))
    save("cards", *cards)

    for kind in ("eot", "orbit", "analemma"):
        run("chart", kind, "--year", "2027", "--out", scratch / "chart.pdf")
        save(f"chart-{kind}", page(scratch / "chart.pdf", 900))

    run("chart", "sun-path", CONFIGS / "valley.yaml", "--out", scratch / "chart.pdf")
    save("sun-path", page(scratch / "chart.pdf", 1300))

    run("check", CONFIGS / "band.yaml", "--turn", "1", "--map", scratch / "map.pdf")
    save("error-map", page(scratch / "map.pdf", 1000))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
