"""Writes the site with the manual in it. `make site` runs this."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from fairviz.base.addresses import checked_url
from fairviz.base.errors import InputError
from fairviz.publishing.links import Links
from fairviz.publishing.writing import write_site
from tools.manual.writing import write_manual


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.make_site", description=__doc__)
    add = parser.add_argument
    add("--to", type=Path, default=Path("_site"), metavar="FOLDER", help="default: %(default)s")
    add("--dashboard", default="", metavar="URL", help="the dashboard for what needs Python")
    add("--url", default="", metavar="URL", help="the site's own address, for chat previews")
    arguments = parser.parse_args(argv)
    try:
        links = Links(
            dashboard=arguments.dashboard and checked_url(arguments.dashboard, "--dashboard"),
            url=arguments.url and checked_url(arguments.url, "--url"),
            manual="manual/index.html",
        )
        write_site(arguments.to, links)
        write_manual(arguments.to / "manual")
    except InputError as error:
        sys.exit(f"make site: {error}")
    print(f"Wrote the site. To look at it: python3 -m http.server -b localhost -d {arguments.to}")


if __name__ == "__main__":
    main()
