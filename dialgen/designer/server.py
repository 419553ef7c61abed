"""The designer's routes, and the guards in front of them. Nothing here writes a file."""

import io
import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, jsonify, request, send_file
from werkzeug.exceptions import HTTPException

from dialgen import limits
from dialgen.config.coordinates import LATITUDE, LONGITUDE, parse_coordinate
from dialgen.designer import form, jobs, place_search
from dialgen.designer.worker import BusyError, Outcome, Worker
from dialgen.drawing.fonts import bundled_path
from dialgen.errors import InputError
from dialgen.language import translator_for
from dialgen.loading.mapping import SOURCE
from dialgen.records import record
from dialgen.resources import TEMPLATES
from dialgen.types import TYPES
from dialgen.writers import viewer

_FOLDER = TEMPLATES / "designer"
_SCRIPTS = ("design.js", "fields.js", "place.js", "stage.js", "page.js")
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d+)?")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' blob: data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
_BAD_REQUEST, _FORBIDDEN, _NOT_FOUND, _TOO_LARGE, _FAILED, _BUSY = 400, 403, 404, 413, 500, 503


@record()
class Opening:
    """What the page starts with: the form's values, and the files that they name, in `folder`."""

    values: dict[str, Any]
    folder: Path = Path()
    files: frozenset[str] = frozenset()


@dataclass
class Designer:
    """The state behind the routes. Redraws have a worker of their own, so no build holds them up."""

    opening: Opening
    redraws: Worker = field(default_factory=Worker)
    slow_jobs: Worker = field(default_factory=Worker)
    pictures: dict[str, str] = field(default_factory=dict)  # by type

    def stop(self) -> None:
        self.redraws.stop()
        self.slow_jobs.stop()

    def run(self, worker: Worker, job: jobs.Job) -> Outcome:
        return worker.run(job, jobs.Request(_posted_config(), self.opening.folder, self.opening.files))


def web_app(designer: Designer) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = limits.CONFIG_BYTES
    app.before_request(_refuse_other_sites)
    app.after_request(_with_headers)
    app.register_error_handler(Exception, _failure)
    _add_page_routes(app, designer)
    _add_job_routes(app, designer)
    _add_place_routes(app)
    return app


def _refuse_other_sites() -> None:
    """Any web page can send requests to the loopback, or point a name of its own at it."""
    if not _OWN_HOST.fullmatch(request.headers.get("Host", "")):
        abort(_FORBIDDEN, "the designer answers only to 127.0.0.1 and localhost")
    own_origin = f"http://{request.headers['Host']}"
    is_from_elsewhere = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
    if request.headers.get("Origin", own_origin) != own_origin or (is_from_elsewhere and request.path != "/"):
        abort(_FORBIDDEN, "the designer answers only to its own page")


def _with_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response


def _add_page_routes(app: Flask, designer: Designer) -> None:
    def text(name: str) -> str:
        return (_FOLDER / name).read_text("utf-8")

    @app.get("/")
    def page() -> str:
        data = json.dumps({"form": form.form_record(), "opening": designer.opening.values})
        fields = {
            "viewer": viewer.viewer_html(translator_for(jobs.PAGE_LANGUAGE)),
            "world": text("world.svg"),
        }
        return viewer.filled_in(text("page.html"), fields | {"data": data.replace("<", "\\u003c")})

    @app.get("/page.css")
    def style_sheet() -> Response:
        return Response(viewer.viewer_css() + text("page.css"), mimetype="text/css")

    @app.get("/page.js")
    def script() -> Response:
        parts = ['"use strict";', viewer.viewer_script(), *map(text, _SCRIPTS)]
        return Response("\n".join(parts), mimetype="text/javascript")

    @app.get("/font.ttf")
    def font() -> Response:
        return send_file(bundled_path("garamond"), mimetype="font/ttf")

    @app.get("/types/<name>.svg")
    def type_picture(name: str) -> Response:
        if name not in TYPES:
            abort(_NOT_FOUND, "no such type")
        if name not in designer.pictures:
            example = jobs.Request(form.example_config(name))
            designer.pictures[name] = designer.slow_jobs.run(jobs.picture, example).result
        return Response(designer.pictures[name], mimetype="image/svg+xml")


def _add_job_routes(app: Flask, designer: Designer) -> None:
    def record(outcome: Outcome) -> Response:
        return jsonify(outcome.result | {"warnings": _placed(outcome.warnings)})

    def download(outcome: Outcome, mimetype: str) -> Response:
        file: jobs.Download = outcome.result
        response = send_file(io.BytesIO(file.content), mimetype, as_attachment=True, download_name=file.name)
        response.headers["Dialgen-Warnings"] = json.dumps(_placed(outcome.warnings))
        return response

    @app.post("/api/faces")
    def faces() -> Response:
        return record(designer.run(designer.redraws, jobs.faces))

    @app.post("/api/details")
    def details() -> Response:
        return record(designer.run(designer.slow_jobs, jobs.details))

    @app.post("/api/build")
    def build() -> Response:
        return download(designer.run(designer.slow_jobs, jobs.zipped), "application/zip")

    @app.post("/api/pdf")
    def pdf() -> Response:
        return download(designer.run(designer.slow_jobs, jobs.pdf), "application/pdf")


def _add_place_routes(app: Flask) -> None:
    @app.get("/api/places")
    def places() -> Response:
        return jsonify(place_search.search(request.args.get("text", "")[: limits.LINK_CHARACTERS]))

    @app.get("/api/town")
    def town() -> Response:
        try:
            position_deg = [
                parse_coordinate(request.args.get(axis, ""), axis) for axis in (LATITUDE, LONGITUDE)
            ]
        except ValueError as error:
            raise InputError(str(error)) from None
        return jsonify(place_search.town_at(*position_deg))


def _posted_config() -> dict[str, Any]:
    if (request.content_length or 0) > limits.CONFIG_BYTES:
        abort(_TOO_LARGE, f"the config is larger than the limit of {limits.CONFIG_BYTES >> 10} kB")
    try:
        mapping = json.loads(request.get_data())
    except (ValueError, RecursionError):
        mapping = None
    if not isinstance(mapping, dict):
        raise InputError("expected a config as a JSON object")
    return mapping


def _placed(messages: list[str]) -> list[dict[str, str]]:
    """Each message apart from the key that it names, so that the page can show it beside that field."""
    found = (re.fullmatch(rf"(?s)(?:{SOURCE}: (?:([\w.]+): )?)?(.*)", message) for message in messages)
    return [{"key": match[1] or "", "message": match[2]} for match in found if match]


def _failure(error: Exception) -> tuple[Response, int]:
    if isinstance(error, InputError):
        messages, status = str(error).splitlines(), _BAD_REQUEST
    elif isinstance(error, HTTPException):
        messages, status = [error.description or error.name], error.code or _FAILED
    elif isinstance(error, BusyError):
        messages, status = [f"{limits.DESIGNER_JOBS_WAITING} jobs are waiting already; try again"], _BUSY
    else:
        messages, status = [f"dialgen could not draw this dial ({type(error).__name__}: {error})"], _FAILED
    return jsonify({"faults": _placed(messages)}), status
