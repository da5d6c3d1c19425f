"""What the site's files hold."""

import gzip
import json
import re
from html.parser import HTMLParser
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from PIL import Image

import fairviz
from fairviz.allocators.registry import applicable
from fairviz.lessons.foresight_scenes import map_openings, picture_openings
from fairviz.lessons.loading import lesson_files
from fairviz.lessons.scenes import scene_at
from fairviz.player.payload import packed_payload
from fairviz.scene.links import address_of
from fairviz.scene.scene import DEFAULT
from fairviz.streams.gallery import gallery
from tests.publishing.made_up_site import AWKWARD, DASHBOARD, URL

pytestmark = pytest.mark.slow


class Parsed(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, text = [], path.read_text(encoding="utf-8")
        self.feed(text)
        self.data = json.loads(re.search(r'id="data">(.*?)</script>', text)[1])
        metas = (each for tag, each in self.tags if tag == "meta")
        self.meta = {each.get("property", each.get("name")): each.get("content") for each in metas}

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def addresses(self):
        kinds = ("href", "src", "value")
        return [each[kind] for _, each in self.tags for kind in kinds if kind in each]


def test_every_address_is_relative_and_leads_to_a_file(published):
    for path in published.rglob("*.html"):
        for address in Parsed(path).addresses():
            if address != DASHBOARD and not address.startswith("data:"):
                assert not re.match(r"/|\w+:", address)
                target = unquote(urlsplit(urljoin(path.as_uri(), address)).path)
                assert published.joinpath(target).is_file(), (path, address)


def test_the_home_page_is_light_and_has_a_preview(published):
    home = Parsed(published / "index.html")
    scripts = [each["src"].partition("?")[0] for tag, each in home.tags if "src" in each]
    sent = (gzip.compress((published / name).read_bytes(), 6) for name in ["index.html", *scripts])
    assert scripts
    assert sum(map(len, sent)) <= 150_000
    assert home.meta["og:url"] == URL
    assert home.meta["og:title"].endswith("?")
    assert home.meta["og:description"] == home.meta["description"] != ""
    with Image.open(published / home.meta["og:image"].removeprefix(URL)) as picture:
        assert picture.size == (1200, 630)


def test_the_gallery_holds_the_librarys_run_of_every_example_under_every_algorithm(published):
    for name, example in gallery().items():
        pages = {path.stem: Parsed(path).data for path in (published / "gallery" / name).iterdir()}
        assert sorted(pages) == sorted(applicable(example.stream))
        for algorithm, data in pages.items():
            run, linked = (
                fairviz.run(example.stream, algorithm),
                fairviz.open_link(data["scene"])[0],
            )
            assert data["run"] == packed_payload(run)
            assert (linked.stream, linked.recipients) == (run.stream, run.recipients)


@pytest.mark.parametrize("name", lesson_files())
def test_no_screen_of_the_course_needs_the_dashboard(published, name):
    screens = Parsed(published / f"learn/{name}.html").data["lesson"]["screens"]
    stages = [each["stage"] for screen in screens for each in (screen, *screen["variants"])]
    assert [each["note"] for each in stages if each["needs_python"]] == []


def test_a_lecturers_lessons_are_listed_and_their_text_stays_text(published):
    cards = Parsed(published / "learn/index.html").data["cards"]
    assert [each["lesson"] for each in cards] == [*lesson_files(), "index", "week 1 #é"]
    own = Parsed(published / unquote(cards[-1]["path"]))
    assert own.meta["og:title"] == own.data["lesson"]["title"] == AWKWARD
    for page in (own, Parsed(published / "learn/index.html")):
        assert "img" not in dict(page.tags)
    small, large, search = (each["stage"] for each in own.data["lesson"]["screens"])
    assert "game" in small
    assert large["address"] == "play?v=2&duel.opponent=theorem-3.2&duel.agents=5"
    assert scene_at(search["address"]).search.agents == 2


@pytest.mark.parametrize("openings", [map_openings(), *map(picture_openings, (2, 3, 6))])
def test_a_marks_address_opens_its_scene(openings):
    for changes in openings.values():
        scene = DEFAULT.changed(changes)
        opened = scene_at(address_of(scene))
        shown = [path for path in changes if path.rpartition(".")[0] in scene.shown]
        assert len(shown) >= 2
        assert [opened.get(path) for path in shown] == [changes[path] for path in shown]
