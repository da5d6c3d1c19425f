"""Keeps Streamlit from contacting another host to learn this machine's addresses."""

from streamlit import net_util

from fairviz.ui.addresses import interface_addresses


def forbid_address_lookups() -> None:
    """Replaces the two functions with which Streamlit looks this machine's addresses up.

    It calls them for any websocket with an unknown Origin, and for its banner. The banner comes
    before app.py is imported, so .streamlit/config.toml switches that off.
    """
    vars(net_util).update(
        get_external_ip=lambda: None,
        get_internal_ip=lambda: next(iter(interface_addresses()), None),
    )
