"""The manual's commands are run, and what it quotes or generates is compared with the product."""

import glob
import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
from sites import ROOT

from dialgen import limits
from dialgen.types import TYPES

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
# These have tests of their own; the last is in cli/test_batch.py.
TESTED_ELSEWHERE = ("pip install", "dialgen design", "dialgen build configs/*.yaml")


def blocks(page):
    return re.findall(r"(?ms)^```(sh|console|yaml|python)\n(.*?)^```", page.read_text("utf-8"))


def run(cli, line):
    arguments = [path for word in shlex.split(line)[1:] for path in sorted(glob.glob(word)) or [word]]
    result = cli(*arguments)
    assert result.status == 0, f"{line}\n{result.err}"
    return result.out.replace("\r\n", "\n")


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_the_examples_work(cli, page):
    shutil.copytree(ROOT / "configs", "configs")
    for kind, text in blocks(page):
        first, _, rest = text.replace("\\\n", "").partition("\n")
        if kind == "python":
            exec(text, {})
        elif kind == "console":
            shown, more, _ = rest.partition("...\n")
            printed = run(cli, first.removeprefix("$ "))
            assert printed[: len(shown) if more else None] == shown
        elif kind == "sh":
            for line in text.splitlines():
                if not line.startswith(TESTED_ELSEWHERE):
                    run(cli, line)
        elif (path := Path(first.removeprefix("# "))).exists():
            assert path.read_text("utf-8") == rest
        else:
            path.write_text(text, "utf-8")
            run(cli, f"dialgen build {path}")
    for line in re.findall(r"\| `(dialgen [^`]*configs/[^`]*)`", page.read_text("utf-8")):
        run(cli, line)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8"))
    for name, anchor in links:
        target = page.parent / name if name else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", own.lower()).replace(" ", "-") for own in headings]
    assert page.name == "README.md" or f"(docs/{page.name})" in (ROOT / "README.md").read_text("utf-8")


def test_the_reference_is_current(cli):
    assert (DOCS / "config.md").read_text("utf-8") == cli("schema", "--markdown").out
    assert (DOCS / "config.schema.json").read_text("utf-8") == cli("schema").out


def test_the_models_errors_are_current(capsys):
    runpy.run_path(str(ROOT / "benchmarks" / "accuracy.py"), run_name="__main__")
    assert capsys.readouterr().out in (DOCS / "equation-of-time.md").read_text("utf-8")


def test_every_limit_is_stated():
    stated = (DOCS / "input.md").read_text("utf-8").partition("## Limits")[2]
    for name, value in vars(limits).items():
        if name.endswith("_BYTES"):
            assert f" {value >> 20} MB" in stated or f" {value >> 10} kB" in stated, name
        elif name.isupper():
            assert re.search(rf"\b{value:g}\b", stated), name


def test_every_type_is_in_the_gallery():
    shown = re.findall(r"images/(\S+)\.png", (DOCS / "dials.md").read_text("utf-8"))
    texts = [(ROOT / "configs" / f"{name}.yaml").read_text("utf-8") for name in shown]
    assert {(re.findall(r"type: (\S+)", text) or ["equatorial"])[0] for text in texts} == set(TYPES)
