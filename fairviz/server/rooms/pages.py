"""The phones' page, and the QR code that leads to it."""

import base64
import hashlib
import io
import re
from functools import cache
from pathlib import Path
from string import Template

import segno

from fairviz.player.assets import bundle
from fairviz.server.rooms import limits
from fairviz.server.rooms.limits import Refusal


def _allowed(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


@cache
def phone_page() -> tuple[str, str]:
    """Returns the page and its content security policy. It is the same for every room."""
    script, style = bundle("phone.js"), bundle("phone.css")
    page = Template(Path(__file__).with_name("phone.html").read_text(encoding="utf-8"))
    policy = (
        f"default-src 'none'; script-src {_allowed(script)}; style-src {_allowed(style)}; "
        "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; "
        "frame-ancestors 'self'"
    )
    return page.substitute(script=script, style=style), policy


def qr_svg(url: str) -> bytes:
    if len(url) > limits.URL_LENGTH or not re.fullmatch(r"https?://\S+", url):
        raise Refusal(
            422, f"A QR code needs an http or https url of at most {limits.URL_LENGTH} characters."
        )
    drawing = io.BytesIO()
    segno.make_qr(url, error="m").save(
        drawing, kind="svg", dark="#000", light="#fff", border=4, omitsize=True, xmldecl=False
    )
    return drawing.getvalue()
