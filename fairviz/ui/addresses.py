"""Finds where other people can reach this server, without sending anything over a network."""

import os
import re
import socket
from ipaddress import IPv4Address, ip_address, ip_network
from pathlib import Path
from threading import Lock
from urllib.parse import urlsplit

import psutil
import streamlit as st
from cachetools import TTLCache, cached

from fairviz.base.addresses import checked_url

PUBLIC_URL_VARIABLE = "FAIRVIZ_PUBLIC_URL"
EVERY_INTERFACE = ("", "0.0.0.0", "::")

_LANS = tuple(map(ip_network, ("192.168.0.0/16", "10.0.0.0/8", "172.16.0.0/12")))
# Only this machine's own containers and virtual machines are on these.
_INSIDE = re.compile(
    r"docker|br-|veth(?!ernet)|virbr|cni|podman|lx[cd]br|vmnet|vboxnet|.*(vmware|virtualbox|wsl)",
    re.IGNORECASE,
)
_TUNNEL = re.compile(
    r"u?tun|tap|wg|ppp|zt|ipsec|cscotun|gpd|vethernet|bridge|.*(vpn|tailscale|wireguard|zerotier)",
    re.IGNORECASE,
)
_CONTAINER_MARKS = (Path("/.dockerenv"), Path("/run/.containerenv"))
# A laptop may join the classroom's network after the server has started.
_SECONDS_KEPT = 5


def given_url() -> str:
    text = os.environ.get(PUBLIC_URL_VARIABLE, "")
    return text and checked_url(text)


def is_this_computer(host: str) -> bool:
    try:
        address = ip_address(host)
    except ValueError:
        return host.lower().rpartition(".")[2] == "localhost"
    return address.is_loopback or address.is_unspecified


def _rank(name: str, address: IPv4Address) -> tuple[bool, bool, int]:
    lan = next((index for index, each in enumerate(_LANS) if address in each), len(_LANS))
    return address.is_link_local, bool(_TUNNEL.match(name)), lan


@cached(TTLCache(1, _SECONDS_KEPT), lock=Lock())
def interface_addresses() -> list[str]:
    """Lists this machine's addresses, the likeliest for a phone in the room to reach first."""
    if any(mark.exists() for mark in _CONTAINER_MARKS):
        return []  # A container's own address means nothing outside it.
    try:
        states, interfaces = psutil.net_if_stats(), psutil.net_if_addrs()
    except OSError:
        return []
    found = [
        (_rank(name, IPv4Address(each.address)), each.address)
        for name, addresses in interfaces.items()
        if not _INSIDE.match(name) and (name not in states or states[name].isup)
        for each in addresses
        if each.family == socket.AF_INET and not is_this_computer(each.address)
    ]
    return [address for _, address in sorted(found)]


def base_path() -> str:
    """Returns the path that the dashboard is served under, like / or /fairviz/."""
    return "/".join(["", *filter(None, st.get_option("server.baseUrlPath").split("/")), ""])


def listening_host() -> str:
    return st.get_option("server.address") or ""


def url_at(host: str) -> str:
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    name = f"[{host}]" if ":" in host else host
    return f"{scheme}://{name}:{st.get_option('server.port')}{base_path()}"


def public_urls() -> list[str]:
    """Lists the dashboard's addresses, the best first; none if only this computer is let in."""
    if given := given_url():
        return [given]
    host = listening_host()
    if host in EVERY_INTERFACE:
        return [url_at(each) for each in interface_addresses()]
    return [] if is_this_computer(host) else [url_at(host)]


def public_base(page_url: str | None) -> str:
    """Returns the address that a page at `page_url` should put in links; empty for its own."""
    try:
        is_local = is_this_computer(urlsplit(page_url or "").hostname or "")
    except ValueError:
        is_local = False
    # A visitor from elsewhere has an address that works, and need not learn our private ones.
    return next(iter(public_urls()), "") if is_local else given_url()
