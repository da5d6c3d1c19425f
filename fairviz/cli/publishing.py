"""`fairviz site`: the lessons, the games and the gallery as a static site."""

import sys
from argparse import Namespace
from pathlib import Path

from fairviz.base.addresses import checked_url
from fairviz.base.errors import InputError
from fairviz.cli.lessons import lessons_folder, report_losses


def _folder_with_lessons(name: str) -> Path:
    if not any(lessons_folder(name).glob("*.toml")):
        raise InputError(f"--lessons {name} has no lesson, which is a file ending in .toml")
    return Path(name)


def publish(arguments: Namespace) -> None:
    from fairviz.lessons.loading import lesson_files
    from fairviz.publishing.links import Links
    from fairviz.publishing.writing import write_site

    links = Links(
        dashboard=arguments.dashboard and checked_url(arguments.dashboard, "--dashboard"),
        url=arguments.url and checked_url(arguments.url, "--url"),
    )
    lessons = _folder_with_lessons(arguments.lessons) if arguments.lessons else None
    pages = write_site(Path(arguments.to), links, lessons)
    for path in lesson_files(lessons).values():
        report_losses(path)
    print(f"Wrote {pages} pages into {arguments.to}. Put that folder on any file host.")
    if not links.url:
        advice = "Some chats show the picture of a link only if --url gives the site's address."
        print(advice, file=sys.stderr)
