"""No vote is lost when the server stops, and phones learn what happened meanwhile."""

import random
from contextlib import ExitStack

import pytest

from fairviz.server.rooms import limits
from tests.server.rooms.fake_class import (
    SECRET,
    Lecturer,
    marking,
    question,
    refusal,
    revealed,
    running,
)


@pytest.fixture
def new_site():
    with ExitStack() as stack:
        yield lambda: stack.enter_context(running())


@pytest.fixture
def interrupted(new_site):
    """Gives the room as it reopens, after these votes and a restart."""

    def reopen(*choices):
        room = new_site().open()
        room.show(question())
        for phone, choice in zip(room.phones(len(choices)), choices, strict=True):
            phone.vote(choice).raise_for_status()
        return new_site().open(saved=room.now()["saved"])

    return reopen


def reveal(room, answer, age):
    room.ask("PUT", "/show", params={"age": age}, json=revealed(answer)).raise_for_status()


def test_a_reveal_during_a_restart_counts_votes_whose_phones_are_not_back(interrupted):
    room = interrupted(0, 0, 2)
    room.show(revealed(0))
    assert room.now()["question"]["counts"] == [2, 0, 1]
    assert [phone.now()["score"] for phone in room.phones(3)] == [1, 1, 0]


def test_a_vote_that_was_held_up_counts_only_if_cast_before_the_reveal(interrupted):
    room = interrupted(0, 1)
    changed, peeked, slow, unsure = room.phones(4)
    assert "reopening" in refusal(peeked.put("vote", id="q1", choice=0, age=1000), 429)
    reveal(room, 0, age=5000)
    room.show(question("q2"))
    changed.vote(1, "q2")
    room.site.time += 2
    changed.put("vote", id="q1", choice=2, age=7001).raise_for_status()
    slow.put("vote", id="q1", choice=0, age=9000).raise_for_status()
    refusal(peeked.put("vote", id="q1", choice=0, age=7000), 409)
    refusal(unsure.vote(0), 409)
    refusal(unsure.put("vote", id="q1", choice=3, age=9000), 422)
    report = room.now()
    assert (report["saved"]["closed"][0]["counts"], report["question"]["counts"]) == (
        [1, 1, 1],
        [0, 1, 0],
    )
    views = [phone.now() for phone in (changed, peeked, slow, unsure)]
    assert [(v["score"], v["answered"]) for v in views] == [(0, 1), (0, 1), (1, 1), (0, 0)]


def test_no_other_question_takes_a_vote_after_its_reveal(interrupted):
    room = interrupted(0)
    (phone,) = room.phones(1)
    room.show(revealed(0, "q2"))
    for id in ("q1", "q2"):
        refusal(phone.put("vote", id=id, choice=0, age=60_000), 409)


@pytest.mark.parametrize("seed", range(5))
def test_the_result_is_each_phones_last_vote_before_the_reveal(interrupted, new_site, seed):
    chance = random.Random(seed)
    expected = [chance.randrange(3) for _ in range(4)]
    room = interrupted(*expected)
    expected += [None, None]
    reveal(room, 1, age=5000)
    for age in sorted(chance.sample(range(10_000), 12), reverse=True):
        k, choice = chance.randrange(6), chance.randrange(3)
        room.phones(6)[k].put("vote", id="q1", choice=choice, age=age)
        if age > 5000:
            expected[k] = choice
    for each in (room, new_site().open(saved=room.now()["saved"])):
        each.show(revealed(1))
        views = [phone.now() for phone in each.phones(6)]
        assert views[0]["counts"] == [expected.count(choice) for choice in range(3)]
        assert [(v["choice"], v["score"]) for v in views] == [(c, c == 1) for c in expected]


def test_votes_that_are_newer_than_the_saved_members_are_restored(new_site):
    room = new_site().open()
    saved = room.now()["saved"]
    room.show(question())
    room.phones(1)[0].vote(2)
    again = new_site().open(saved=saved | {"poll": room.now()["poll"]})
    again.show(revealed(2))
    assert again.phones(1)[0].now()["score"] == 1


@pytest.mark.parametrize("meanwhile", [{"kind": "idle"}, marking(), revealed(0, "earlier")])
def test_votes_wait_while_their_question_is_off_screen(new_site, meanwhile):
    room = new_site().open()
    room.show(revealed(0, "earlier"))
    room.show(question())
    room.phones(1)[0].vote(2)
    room.show(meanwhile)
    room.show(revealed(2))
    assert room.now()["question"]["counts"] == [0, 0, 1]


def test_a_class_can_be_ended_on_a_full_server_that_has_lost_it(new_site):
    code, site = new_site().open().code, new_site()
    for k in range(limits.ROOMS):
        site.open(f"{SECRET}-{k}")
    room = Lecturer(site, code, SECRET, "watch")
    (phone,) = room.phones(1)
    refusal(Lecturer(site, code, "another-lecturers-secret", "watch").ask("DELETE"), 404)
    refusal(phone.ask("GET", "/phone"), 404)
    room.ask("DELETE").raise_for_status()
    assert "ended" in refusal(phone.ask("GET", "/phone"), 410)


def test_members_are_away_until_their_phones_return(new_site):
    room = new_site().open()
    for phone in room.phones(3):
        phone.now()
    room = new_site().open(saved=room.now()["saved"])
    listening, dozing, gone = room.phones(3)
    watch = room.listen()
    assert watch.until()["away"] == [listening.id, dozing.id, gone.id]
    listening.listen()
    dozing.now()
    watch.until(lambda report: report["away"] == [gone.id])
    room.site.time += 60 * limits.AWAY_MINUTES + 1
    assert room.now()["away"] == [dozing.id, gone.id]
