"""Runs a server that cannot reach the network: python -m tests.ui.sealed LOG MODULE ARGUMENTS…

Each attempt is refused and written to LOG. Whatever address is asked for, it listens on loopback.
"""

import os
import runpy
import sys

import requests
from streamlit.web.server.starlette import starlette_server

from fairviz.cli import dashboard
from fairviz.ui import addresses, streamlit_adapter
from fairviz.ui.streamlit_adapter import address_lookups

LAN = "192.0.2.7"  # Reserved for documentation.


def seal(log):
    def refuse(what):
        with open(log, "a", encoding="utf-8") as file:
            print(what, file=file)
        raise PermissionError(what)

    def audit(event, arguments):
        if event in ("socket.connect", "socket.sendto", "socket.sendmsg"):
            refuse(f"{event} {arguments[1]}")
        is_lookup = event.startswith(("socket.getaddrinfo", "socket.gethostby"))
        if is_lookup and arguments[0] != "127.0.0.1":
            refuse(f"{event} {arguments[0]}")
        # urllib3 binds to ::1 to see whether IPv6 works.
        if event == "socket.bind" and arguments[1][0] not in ("127.0.0.1", "::1"):
            refuse(f"{event} {arguments[1]}")

    sys.addaudithook(audit)
    requests.get = lambda url, **_: refuse(f"get {url}")
    bind = vars(starlette_server)["_bind_socket"]
    vars(starlette_server)["_bind_socket"] = lambda _, *rest: bind("127.0.0.1", *rest)
    vars(dashboard)["_check_address"] = lambda *_: None
    addresses.interface_addresses = address_lookups.interface_addresses = lambda: [LAN]


if __name__ == "__main__":
    _, log, module, *arguments = sys.argv
    seal(log)
    if os.environ.get("WITHOUT_THE_GUARD"):
        streamlit_adapter.forbid_address_lookups = lambda: None
    sys.argv = [module, *arguments]
    runpy.run_module(module, run_name="__main__")
