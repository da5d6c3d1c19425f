"""Holds the addresses that a site cannot know by itself."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Links:
    dashboard: str = ""
    """This is where scenes that need Python open. It ends with a slash."""
    url: str = ""
    """This is the site's own address, with a slash at its end. A chat's preview needs it."""
    manual: str = ""
    """This is the path of a manual that something else puts into the site."""
