"""dialgen design"""

import logging
import signal
import socket
import sys
import threading
import time
import webbrowser
from argparse import Namespace
from datetime import date
from pathlib import Path

from waitress import create_server

from dialgen import limits
from dialgen.cli.console import DONE, say
from dialgen.cli.start import EXAMPLE_NAME, EXAMPLE_SITE, likely_year
from dialgen.designer.config_text import opened_design
from dialgen.designer.server import Designer, Opening, web_app
from dialgen.errors import InputError, OutputError

_LOOPBACK = "127.0.0.1"
_USUAL_PORT = 8023  # a fixed one, so that a bookmarked design opens again
_POLL_S = 1.0
_LAST_PORT = 65535


def design(arguments: Namespace) -> int:
    opening = _opening(arguments.config)
    listener = _listener(arguments.port)
    on_ctrl_c = signal.signal(signal.SIGINT, signal.SIG_IGN)  # which the workers inherit, while they start
    designer = Designer(opening)
    signal.signal(signal.SIGINT, on_ctrl_c)
    logging.getLogger("waitress").setLevel(logging.CRITICAL)
    server = create_server(
        web_app(designer),
        sockets=[listener],
        threads=2 * limits.DESIGNER_JOBS_WAITING + 2,
        # The app refuses a smaller body with a clearer message; past this, one is not even read.
        max_request_body_size=16 * limits.CONFIG_BYTES,
    )
    address = f"http://{_LOOPBACK}:{listener.getsockname()[1]}/"
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    # In a thread, since waitress would answer Ctrl-C by waiting for the jobs under way.
    serving = threading.Thread(target=server.run, daemon=True)
    try:
        serving.start()
        say(f"The designer is at {address}  Press Ctrl-C to stop it.")
        if not arguments.no_open:
            webbrowser.open(address)
        while serving.is_alive():
            time.sleep(_POLL_S)
    except KeyboardInterrupt:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # a second press would leave the workers behind
    finally:
        designer.stop()
    return DONE


def _opening(config: str | None) -> Opening:
    if config:
        values, files = opened_design(Path(config))
        return Opening(values, Path(config).parent, files)
    position = {
        "site.latitude": str(EXAMPLE_SITE.latitude_deg),
        "site.longitude": str(EXAMPLE_SITE.longitude_deg),
    }
    return Opening({"name": EXAMPLE_NAME, "year": str(likely_year(date.today()))} | position)


def _listener(port_text: str | None) -> socket.socket:
    if port_text is None:
        try:
            return socket.create_server((_LOOPBACK, _USUAL_PORT))
        except OSError:
            return socket.create_server((_LOOPBACK, 0))
    if not port_text.isdecimal() or len(port_text) > 5 or int(port_text) > _LAST_PORT:
        raise InputError(f"--port: expected a number from 0 to {_LAST_PORT}; 0 takes any free port")
    try:
        return socket.create_server((_LOOPBACK, int(port_text)))
    except OSError as error:
        cause = (error.strerror or "").partition(" (")[0].lower()
        raise OutputError(f"--port: {port_text} cannot be used: {cause}; try another") from None
