"""Prints the dashboard's addresses when the server starts, and opens a browser."""

import streamlit as st

from fairviz.ui import addresses
from fairviz.ui.streamlit_adapter import open_browser


def _own_url() -> str:
    host = addresses.listening_host()
    return addresses.url_at("localhost" if host in addresses.EVERY_INTERFACE else host)


def banner() -> str:
    lines = [f"fairviz is at {_own_url()}"]
    if urls := addresses.public_urls():
        lines.append(f"Links and the class's QR code use {urls[0]}")
        if urls[1:]:
            lines.append("If phones cannot open that, give --public-url one of these:")
            lines += [f"  {url}" for url in urls[1:]]
    elif addresses.listening_host() in addresses.EVERY_INTERFACE:
        lines.append("No address was found for other devices. Join a network, or use --public-url.")
    else:
        lines.append("Only this computer can open it. To let a class in, start with --class.")
    return "".join(f"\n  {line}" for line in lines) + "\n"


def greet() -> None:
    print(banner(), flush=True)
    if not st.get_option("server.headless"):
        open_browser(_own_url())
