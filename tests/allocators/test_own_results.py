"""Which algorithms the dashboard lists, and where our own results are said to be unrefereed."""

import pytest

import fairviz
from fairviz.allocators.registry import on_offer
from fairviz.player.payload import payload
from fairviz.runs.moment import Moment
from fairviz.ui.compare.entries import compared

PAIR = fairviz.Stream.from_pattern("HH LL HH")
RETIRED = {"safe-table", "keep-half"}


def test_retired_algorithms_are_compared_in_the_library_and_on_the_page_only_if_chosen():
    def on_the_page(*chosen):
        return {
            each.score.algorithm for each in compared(Moment(PAIR, "round-robin"), "pair", chosen)
        }

    everything = set(fairviz.compare(PAIR).index)
    assert set(fairviz.algorithms()) - set(on_offer(fairviz.algorithms())) == RETIRED
    assert everything - on_the_page() == RETIRED
    assert everything - on_the_page("keep-half") == {"safe-table"}


@pytest.mark.parametrize(
    ("command", "times"),
    [
        ("run FILE --algorithm pair-splitting", 1),
        ("run FILE --versus claim-balancing", 1),
        ("run FILE --algorithm backward-matching --versus safe-table", 1),
        ("compare FILE", 1),
        ("attack --algorithm needy-first --agents 3", 1),
        ("worst --algorithm claim-balancing --agents 2 --goods 3", 1),
        ("counterexample --algorithm claim-balancing --moves 2000", 1),
        ("run FILE --algorithm envy-balancing --versus naive-matching", 0),
    ],
)
def test_a_command_says_it_once(cli, tmp_path, command, times):
    fairviz.write(PAIR, path := tmp_path / "stream.json")
    said = cli(*(path if word == "FILE" else word for word in command.split())).out
    assert said
    assert said.count("unrefereed") == times


def test_the_player_is_told_only_of_our_own():
    ours, theirs = (
        payload(fairviz.run(PAIR, name))["algorithm"]["caveat"]
        for name in ("claim-balancing", "naive-matching")
    )
    assert ("may not be new" in ours, theirs) == (True, "")
