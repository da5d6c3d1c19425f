"""The address that others are given. Interfaces and Streamlit are mocks; nothing listens."""

import os
import socket
from types import SimpleNamespace

import psutil
import pytest
import streamlit as st
from streamlit import cli_util
from streamlit.web import cli as streamlit_cli

from fairviz.cli import dashboard
from fairviz.ui import addresses
from fairviz.ui.hosting import greeting

HERE = "http://localhost:8501/play"
LAPTOP = {
    "lo": "127.0.0.1",
    "docker0": "172.17.0.1",
    "VMware Network Adapter VMnet8": "192.168.0.1",
    "en5": "169.254.3.4",
    "utun3": "10.8.0.6",
    "eth0": "198.51.100.9",
    "down0": "192.168.0.5",
    "Wi-Fi": "10.20.1.23",
}


@pytest.fixture
def machine(monkeypatch):
    def describe(interfaces=LAPTOP, **options):
        settings = {"address": "0.0.0.0", "port": 8501, "baseUrlPath": "", **options}
        found = {
            name: [
                SimpleNamespace(family=socket.AF_INET6, address="fe80::1"),
                SimpleNamespace(family=socket.AF_INET, address=address),
            ]
            for name, address in interfaces.items()
        }
        monkeypatch.setattr(psutil, "net_if_addrs", lambda: found)
        monkeypatch.setattr(psutil, "net_if_stats", lambda: {"down0": SimpleNamespace(isup=False)})
        monkeypatch.setattr(st, "get_option", lambda key: settings.get(key.partition(".")[2]))
        addresses.interface_addresses.cache_clear()

    monkeypatch.setattr(addresses, "_CONTAINER_MARKS", ())
    monkeypatch.setenv(addresses.PUBLIC_URL_VARIABLE, "")
    yield describe
    addresses.interface_addresses.cache_clear()


def test_the_rooms_network_comes_first_and_the_rest_are_printed(machine):
    machine(baseUrlPath="/fair/")
    hosts = ["10.20.1.23", "198.51.100.9", "10.8.0.6", "169.254.3.4"]
    urls = [f"http://{host}:8501/fair/" for host in hosts]
    assert addresses.public_urls() == urls
    assert addresses.public_base(HERE) == urls[0]
    assert [word for word in greeting.banner().split() if "://" in word][1:] == urls


@pytest.mark.parametrize(
    ("host", "base"),
    [
        (None, "http://10.20.1.23:8501/"),
        ("localhost", ""),
        ("::1", ""),
        ("198.51.100.9", "http://198.51.100.9:8501/"),
        ("2001:db8::1", "http://[2001:db8::1]:8501/"),
    ],
)
def test_it_follows_what_the_server_listens_on(machine, host, base):
    machine(address=host)
    assert addresses.public_base(HERE) == base
    assert ("--class" in greeting.banner()) == (not base)


def test_no_address_is_made_up(machine, monkeypatch, tmp_path):
    machine({"lo": "127.0.0.1", "docker0": "172.17.0.1"})
    assert "No address was found" in greeting.banner()
    monkeypatch.setattr(addresses, "_CONTAINER_MARKS", (tmp_path,))
    machine({"eth0": "172.17.0.2"})
    assert addresses.public_base(HERE) == ""


def test_only_a_given_url_overrules_a_visitors_own(machine, monkeypatch):
    machine()
    assert addresses.public_base("https://example.edu/") == addresses.public_base("http://[") == ""
    monkeypatch.setenv(addresses.PUBLIC_URL_VARIABLE, "https://example.edu/fair")
    bases = {addresses.public_base(page) for page in (HERE, "http://10.20.1.23:8501/")}
    assert bases == {"https://example.edu/fair/"}


@pytest.mark.parametrize(("headless", "opened"), [(True, []), (False, ["http://localhost:8501/"])])
def test_a_browser_opens_unless_headless(machine, monkeypatch, headless, opened):
    machine(headless=headless)
    monkeypatch.setattr(cli_util, "open_browser", (urls := []).append)
    greeting.greet()
    assert urls == opened


@pytest.fixture
def started(monkeypatch):
    calls = []
    monkeypatch.setattr(dashboard, "_check_address", lambda *_: None)
    monkeypatch.setattr(streamlit_cli, "main", lambda flags, **_: calls.extend(flags))
    monkeypatch.setenv(addresses.PUBLIC_URL_VARIABLE, "")
    return calls


@pytest.mark.parametrize(
    ("flags", "host"),
    [([], "localhost"), (["--class"], "0.0.0.0"), (["--host", "0.0.0.0"], "0.0.0.0")],
)
def test_the_flags(cli, started, flags, host):
    assert cli(*flags, "--public-url", "https://example.edu/fair").status == 0
    assert f"--server.address={host}" in started
    assert os.environ[addresses.PUBLIC_URL_VARIABLE] == "https://example.edu/fair/"


@pytest.mark.parametrize(
    "url",
    [
        "",
        "example.edu",
        "ftp://a",
        "http://",
        "http://a:x",
        "http://a/?b",
        "http://me@a",
        "http://[",
    ],
)
def test_a_bad_public_url_is_refused(cli, started, url):
    result = cli("--public-url", url)
    assert (result.status, started) == (2, [])
    assert "must be like https://" in result.err
