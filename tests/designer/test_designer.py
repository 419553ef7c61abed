"""The designer as it is run: a server on the loopback, its routes, and its page in Chromium."""

import http.client
import io
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
import zipfile

import pytest
from playwright.sync_api import expect
from sites import ROOT

import dialgen
from dialgen import limits
from dialgen.designer import jobs
from dialgen.designer.config_text import opened_design
from dialgen.designer.worker import Worker
from dialgen.drawing.fonts import bundled_path
from dialgen.types import TYPES

COLOGNE = {
    "name": "Köln",
    "site": "50.94, 6.96",
    "year": 2027,
    "dial": {"type": "horizontal", "time": "solar"},
}
PATIENCE_MS = 90_000


@pytest.fixture(scope="module")
def port(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    command = [sys.executable, "-m", "dialgen", "design", "--port", "0", "--no-open"]
    with subprocess.Popen(command, cwd=folder, stderr=subprocess.PIPE, text=True) as server:
        yield int(re.search(r"127\.0\.0\.1:(\d+)", server.stderr.readline())[1])
        server.terminate()
    assert not list(folder.iterdir())


def post(port, route, body, **headers):
    connection = http.client.HTTPConnection("127.0.0.1", port)
    connection.request("POST", route, body if isinstance(body, bytes) else json.dumps(body), headers)
    response = connection.getresponse()
    content = response.read()
    connection.close()
    return response.status, content


def assert_equals_a_build(archive, folder):
    files = {name: archive.read(name) for name in archive.namelist()}
    (folder / "dial.yaml").write_bytes(files.pop("dial.yaml"))
    dialgen.build(dialgen.load_config(folder / "dial.yaml"), folder / "built")
    built = [path for path in (folder / "built").rglob("*") if path.is_file()]
    assert files == {path.relative_to(folder / "built").as_posix(): path.read_bytes() for path in built}


def test_the_faces_are_those_of_a_build(port):
    status, content = post(port, "/api/faces", COLOGNE)
    (face,) = json.loads(content)["faces"]
    assert (status, face["name"]) == (200, "face")
    assert face["svg"] == dialgen.design(dialgen.load_config(COLOGNE)).faces[0].svg()


def test_the_zip_is_a_build(port, tmp_path):
    assert_equals_a_build(zipfile.ZipFile(io.BytesIO(post(port, "/api/build", COLOGNE)[1])), tmp_path)


@pytest.mark.parametrize(
    ("crest", "font", "horizon"),
    [
        ("art/crest.svg", "own.ttf", "art/hills.txt"),
        ("../crest.svg", "../../own.ttf", "art/landscape.ini"),
        ("card.svg", "../own.ttf", "../home/art/hills.txt"),
    ],
)
def test_the_zip_holds_the_files_that_its_config_names(tmp_path, crest, font, horizon):
    home, elsewhere = tmp_path / "old" / "home", tmp_path / "far" / "away"
    art = home / "art"
    art.mkdir(parents=True)
    shutil.copy(ROOT / "configs" / "crest.svg", home / crest)
    shutil.copy(bundled_path("sans"), art / font)
    (art / "style.yaml").write_text(f"font: {font}\nink: '#102030'\n")
    (art / "hills.txt").write_text("0 2\n90 20\n180 5\n270 1\n")
    (art / "landscape.ini").write_text(
        "[landscape]\npolygonal_horizon_list=hills.txt\npolygonal_angle_rotatez=20"
    )
    dial = COLOGNE["dial"] | {"style": "art/style.yaml", "artwork": [{"file": crest, "width": 20}]}
    config = COLOGNE | {"site": {"coordinates": COLOGNE["site"], "horizon": horizon}, "dial": dial}
    request = jobs.Request(config, home, frozenset([crest, horizon, "art/style.yaml"]))
    archive = zipfile.ZipFile(io.BytesIO(jobs.zipped(request).content))
    assert not [name for name in archive.namelist() if ".." in name]
    archive.extractall(elsewhere)
    shutil.rmtree(home.parent)
    for path in dialgen.build(dialgen.load_config(elsewhere / "dial.yaml"), tmp_path / "built"):
        assert path.read_bytes() == archive.read(path.name), path.name


@pytest.mark.skipif(os.name != "posix", reason="sends a signal to a process group")
def test_ctrl_c_stops_a_designer_whose_workers_are_still_starting():
    with subprocess.Popen(
        [sys.executable, "-m", "dialgen", "design", "--port", "0", "--no-open"],
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as server:
        server.stderr.readline()
        time.sleep(0.1)
        os.killpg(server.pid, signal.SIGINT)
        assert (server.stderr.read(), server.wait()) == ("", 0)


@pytest.mark.parametrize(
    ("body", "headers", "status", "cause"),
    [
        (COLOGNE, {"Host": "example.com"}, 403, "127.0.0.1"),
        (COLOGNE, {"Origin": "http://example.com"}, 403, "its own page"),
        (b" " * (limits.CONFIG_BYTES + 1), {}, 413, "256 kB"),
        (b"[" * 100_000, {}, 400, "JSON"),
        (COLOGNE | {"dial": {"size": "huge"}}, {}, 400, "dial.size"),
    ],
    ids=["host", "origin", "large", "deep", "fault"],
)
def test_a_bad_request_is_refused_and_the_server_goes_on(port, body, headers, status, cause):
    answer = post(port, "/api/faces", body, **headers)
    assert (answer[0], cause in answer[1].decode()) == (status, True)
    assert post(port, "/api/faces", COLOGNE)[0] == 200


@pytest.mark.parametrize(
    ("section", "key", "file"),
    [
        ("dial", "style", "templates/styles/modern.yaml"),
        ("laser", "profile", "templates/lasers/ponoko.yaml"),
        ("dial", "font", "README.md"),
    ],
)
def test_a_request_can_name_no_file(port, section, key, file):
    there, missing = (
        post(port, "/api/faces", COLOGNE | {section: {key: str(ROOT / own)}}) for own in (file, "a.yaml")
    )
    assert there[0] == missing[0] == 400
    assert there[1] == missing[1] and b"cannot be named" in there[1]


def test_a_job_past_the_limit_is_ended():
    worker = Worker(limit_s=0.01)
    try:
        with pytest.raises(dialgen.InputError, match="longer than"):
            worker.run(jobs.zipped, jobs.Request(COLOGNE))
    finally:
        worker.stop()


def test_a_config_opens_with_its_values():
    values, _ = opened_design(ROOT / "configs" / "vertical.yaml")
    assert (values["dial.type"], values["dial.facing"], values["name"]) == ("vertical", "200", "Freiburg")


@pytest.fixture
def page(browser, port):
    page, faults = browser.new_page(viewport={"width": 390, "height": 800}), []
    page.set_default_timeout(PATIENCE_MS)
    page.on("pageerror", faults.append)
    page.on("dialog", faults.append)
    page.on(
        "request", lambda own: f"127.0.0.1:{port}" in own.url or own.url[:5] == "data:" or faults.append(own)
    )
    page.goto(f"http://127.0.0.1:{port}/")
    yield page
    page.close()
    assert not faults


def expect_label(page, text):
    expect(page.locator(f'#faces [aria-label*="{text}" i]').first).to_be_attached(timeout=PATIENCE_MS)


def test_from_a_town_to_a_zip(page, tmp_path):
    expect(page.locator("#faces .hour-line").first).to_be_attached(timeout=PATIENCE_MS)
    expect(page.locator("#types input")).to_have_count(len(TYPES))
    page.get_by_label("Town, map link or coordinates").fill("Hobart")
    expect(page.get_by_role("option").first).to_contain_text("Tasmania", timeout=PATIENCE_MS)
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#site")).to_contain_text("Australia/Hobart", timeout=PATIENCE_MS)
    page.locator("#types label", has=page.locator("[value=horizontal]")).click()
    page.locator('[id="field-dial.motto"]').fill("<b>Carpe</b>")
    expect_label(page, "<b>Carpe</b>")

    page.locator('[id="field-dial.size"]').fill("huge")
    expect(page.locator('[id="field-dial.size-fault"]')).to_contain_text("huge", timeout=PATIENCE_MS)
    expect_label(page, "Carpe")  # the last good dial stays
    page.reload()
    expect(page.locator('[id="field-dial.size-fault"]')).to_contain_text("huge", timeout=PATIENCE_MS)
    expect_label(page, "Carpe")
    page.locator('[id="field-dial.size"]').fill("20 cm")
    expect(page.locator('[id="field-dial.size-fault"]')).to_be_empty(timeout=PATIENCE_MS)

    page.reload()
    expect_label(page, "Hobart")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    unlabelled = (
        "[...document.querySelectorAll('input, select')].filter(own => !own.labels.length && !own.ariaLabel)"
    )
    assert page.evaluate(f"{unlabelled}.map(own => own.outerHTML)") == []
    with page.expect_download() as download:
        page.get_by_role("button", name="Download everything").click()
    archive = zipfile.ZipFile(download.value.path())
    assert_equals_a_build(archive, tmp_path)
    manifest = json.loads(archive.read("manifest.json"))
    assert (manifest["type"], round(manifest["site"]["latitude"])) == ("horizontal", -43)


def test_a_type_offers_only_the_ways_in_which_it_can_be_made(page):
    printer, paper = (page.locator(f'#kits [value="{key}"]') for key in ("print3d", ""))
    page.locator("#types label", has=page.locator("[value=analemmatic]")).click()
    expect(printer).to_be_disabled()
    page.locator("#types label", has=page.locator("[value=bernhardt]")).click()
    expect(printer).to_be_checked()
    expect(paper).to_be_disabled()
    page.locator('[id="field-print3d.bed"]').fill("150 x 150 x 150")
    expect(page.locator('[id="field-dial.size-fault"]')).to_contain_text("mm fits", timeout=PATIENCE_MS)


def test_a_town_counts_without_enter_and_a_doubtful_one_stops_a_download(page):
    place, motto = page.get_by_label("Town, map link or coordinates"), page.locator('[id="field-dial.motto"]')
    place.fill("Sydney")
    motto.click()
    expect(page.locator("#site")).to_contain_text("Australia/Sydney", timeout=PATIENCE_MS)
    expect(motto).to_be_focused()

    place.fill("Springfield")
    page.get_by_role("button", name="The PDF alone").click()
    expect(page.locator("#download-note")).to_contain_text("Not made", timeout=PATIENCE_MS)
    expect(page.get_by_role("option").first).to_contain_text("Springfield", timeout=PATIENCE_MS)

    place.fill("Roma")
    with page.expect_download() as download:
        page.get_by_role("button", name="The PDF alone").click()
    assert download.value.suggested_filename == "roma.pdf"


def test_a_typed_position_replaces_the_town_and_its_zone(page):
    place = page.get_by_label("Town, map link or coordinates")
    place.fill("Paris")
    expect(page.get_by_role("option").filter(has_text="Texas")).to_be_visible(timeout=PATIENCE_MS)
    while "Texas" not in "".join(page.locator('#place-list [aria-selected="true"]').all_inner_texts()):
        page.keyboard.press("ArrowDown")
    page.keyboard.press("Tab")
    expect(page.locator("#site")).to_contain_text("America/Chicago", timeout=PATIENCE_MS)

    page.get_by_text("The exact position and time zone").click()
    page.locator('[id="field-site.longitude"]').fill("-84.4")
    expect(page.locator("#site")).to_contain_text("America/New_York", timeout=PATIENCE_MS)
    expect(place).to_have_value("")
