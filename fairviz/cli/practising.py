"""`fairviz practice`: a set of exercises as text, JSON, a page or a worksheet."""

from argparse import Namespace

from fairviz.cli.commands import print_json
from fairviz.cli.lessons import page_path, write_page
from fairviz.practice.documents import set_document
from fairviz.practice.sets import KINDS, PracticeSet
from fairviz.practice.worksheet import worksheet_page, worksheet_text


def make_practice(arguments: Namespace) -> None:
    practice = PracticeSet(arguments.seed, arguments.count, tuple(arguments.kind or KINDS))
    page, sheet = (each and page_path(each) for each in (arguments.to, arguments.worksheet))
    if page:
        from fairviz.lessons.exporting import exported
        from fairviz.lessons.practice_sets import practice_lesson

        write_page(page, exported(practice_lesson(practice)))
    if sheet:
        write_page(sheet, worksheet_page(practice))
    if arguments.json:
        print_json(set_document(practice))
    elif not (page or sheet):
        print(worksheet_text(practice, arguments.solutions))
