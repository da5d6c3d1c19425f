"""Starts the dashboard, from a checkout or from an installed wheel."""

import argparse
import os
import socket
from pathlib import Path
from urllib.parse import urlsplit

from fairviz.base.addresses import checked_url
from fairviz.base.errors import InputError
from fairviz.cli.lessons import lessons_folder
from fairviz.lessons.loading import LESSONS_VARIABLE

_PACKAGE = Path(__file__).parent.parent


def _check_address(host: str, port: int | None) -> None:
    try:
        socket.create_server(
            (host, port or 0), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        ).close()
    except (OSError, OverflowError, UnicodeError) as error:
        code = getattr(error, "errno", None) or 0
        reason = os.strerror(code) if code > 0 else "no such address"
        raise InputError(
            f"cannot listen on {host}, port {port or 8501}: {reason.lower()}"
        ) from None


def serve(arguments: argparse.Namespace) -> None:
    from fairviz.ui.addresses import PUBLIC_URL_VARIABLE, given_url
    from fairviz.ui.streamlit_adapter import run_server

    if arguments.public_url is not None:
        os.environ[PUBLIC_URL_VARIABLE] = checked_url(arguments.public_url)
    public_url = given_url()
    _check_address(arguments.host, arguments.port)
    if arguments.lessons:
        os.environ[LESSONS_VARIABLE] = os.path.abspath(lessons_folder(arguments.lessons))
    # Streamlit reads .streamlit/config.toml, and so the theme, from beside the script.
    folder = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
    flags = [f"--server.address={arguments.host}", "--server.fileWatcherType=none"]
    if arguments.port is not None:
        flags.append(f"--server.port={arguments.port}")
    if arguments.base_path:
        flags.append(f"--server.baseUrlPath={arguments.base_path}")
    if arguments.headless:
        flags.append("--server.headless=true")
    if public_url:
        # Lets that origin's websockets in, even if a proxy changes the Host header.
        flags.append(f"--browser.serverAddress={urlsplit(public_url).hostname}")
    run_server(folder / "app.py", flags)
