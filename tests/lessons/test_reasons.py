"""The reasons that the lessons give are true, and their pictures count to the right numbers."""

import re
from fractions import Fraction
from itertools import permutations, product

import networkx as nx
import pytest

import fairviz
from fairviz import Stream
from fairviz.lessons.families import FOOD
from tests.lessons.course import EXPLAINED_AT, course, terms_too_early

SIZES = range(2, 6)


def shown(place, variant=""):
    screen = course()[place]
    assert not variant or str(variant) in screen.variants
    return screen.variant(str(variant))


def run_of(place, variant=""):
    return shown(place, variant).moment.run()


def tiles(place, variant, row, look=None):
    """In each group of a row, at the step that the screen opens on."""
    screen = shown(place, variant)
    groups = screen.picture[screen.entry.step]["rows"][row]["groups"]
    return [[each for each in group["tiles"] if look in (None, each["look"])] for group in groups]


def counts(*arguments, **more):
    return [len(group) for group in tiles(*arguments, **more)]


def words(screen):
    parts = [screen.entry.title, screen.text, screen.question, screen.reveal, screen.entry.vary]
    parts += [each.label for each in screen.pointers]
    parts += [frame["title"] + " " + frame["note"] for frame in screen.picture]
    return " ".join([*parts, *map(words, screen.variants.values())])


def test_no_term_comes_before_its_meaning():
    for place, screen in course().items():
        assert terms_too_early(place, words(screen)) == [], place
    for term, place in EXPLAINED_AT.items():
        assert place == "never" or re.search(term, course()[place].text), term
    assert terms_too_early("3/counter-h", "its L falls") == [r"\bL\b"]


def main_path():
    return [each for at, each in course().items() if at[0] != "7" and not each.entry.aside_of]


def test_the_main_path_is_short_and_mostly_hands_on():
    path = main_path()
    lengths = [len(f"{each.text} {each.question}".split()) for each in path]
    assert len(path) <= 30
    assert max(lengths) <= 60
    assert sum(lengths) <= 50 * len(path)
    doing = [e for e in path if e.entry.activity or e.entry.respond in ("pile", "block", "split")]
    assert 5 * len(doing) >= 4 * len(path)


def test_no_question_holds_its_own_answer():
    for place, screen in course().items():
        if not screen.question or screen.answer in ("Yes", "No"):
            continue
        shown_first = [screen.question, *(each.label for each in screen.pointers)]
        if screen.answer not in screen.moment.stream.names:  # A text may name all the agents.
            shown_first.append(screen.text)
        if screen.entry.respond or screen.answer not in screen.moment.stream.names:
            alone = rf"(?<![\w/.]){re.escape(screen.answer)}(?![\w/]|\.\d)"
            others = [each for each in screen.options if each in screen.question]
            assert len(others) > 1 or not re.search(alone, " ".join(shown_first)), place


def test_dealing_in_turn_never_finds_the_first_shares_which_are_below_an_equal_part():
    for place in ("1/maximin-share", "1/equal-part"):
        stream, share = run_of(place).stream, Fraction(shown(place).answer)
        values, n = [good.values[0] for good in stream.goods], len(stream.agents)
        assert min(sum(values[k::n]) for k in range(n)) < share < sum(values) / n


def test_only_the_right_pile_ends_all_envy_and_only_the_right_blocks_do():
    run = run_of("1/envy")
    for name in ("Ada", "Bo"):
        other_way = fairviz.replay(run.stream, [*run.recipients[:3], name])
        assert (not other_way.envy_graph().edges) == (name == shown("1/envy").answer)
    for place in ("1/ef1", "5/guarantees"):
        screen, run = shown(place), run_of(place)
        goods = list(zip(run.stream.goods[: screen.entry.step], run.recipients, strict=False))
        for lifted in screen.options:
            worth = [
                sum(g.values[screen.focus] for g, to in goods if to == owner and g.name != lifted)
                for owner in run.stream.names
            ]
            assert (worth[screen.focus] == max(worth)) == (lifted in screen.also_right)


def test_the_story_is_made_up_and_names_every_good():
    assert "made-up food bank" in shown("1/first-good").text
    for place, screen in course().items():
        for each in (screen, *screen.variants.values()):
            goods = each.moment.stream.goods if each.moment else ()
            assert all(good.name in FOOD for good in goods), place


def test_the_arrow_turns_red():
    result = run_of("1/envy-graph")
    assert [min(result.step(t).ef1) < 1 for t in (3, 4)] == [False, True]
    assert result.step(4).ef1[1] < 1


@pytest.mark.parametrize(
    ("place", "without", "whole", "broken"),
    [
        ("3/sitting-out", "Taken out", "Put back", "mms-by-type"),
        ("3/short-jump", "3", "4, as in the paper", "mms-by-type"),
        ("4/no-turns", "Taken out", "Put back", "round-ef1"),
        ("5/no-order", "Taken out", "Put back", "round-ef1"),
        ("5/no-cycle", "Taken out", "Put back", "round-acyclic"),
    ],
)
def test_it_fails_without_the_part_and_holds_with_it(place, without, whole, broken):
    assert course()[place].entry.first_variant == without
    assert run_of(place, without).broken_by[broken] == "setting"
    assert run_of(place, whole).violations == []
    assert run_of(place, whole).stream == run_of(place, without).stream


@pytest.mark.parametrize("place", ["4/no-turns", "5/no-order"])
def test_the_labels_name_the_real_winners(place):
    for screen in course()[place].variants.values():
        recipients = screen.moment.run().recipients
        assert all(each.label.startswith(recipients[each.first - 1]) for each in screen.pointers)


def test_the_better_allocations_are_drawn():
    labels = course()["2/anyone-better"].variants
    worst = [run_of("2/anyone-better", label).worst("ef1").ratio for label in labels]
    assert worst == [Fraction(1, 3), Fraction(1, 2), 1]
    first = run_of("2/anyone-better")
    other_way = fairviz.replay(first.stream, [*first.recipients[:4], "Ada"])
    assert other_way.worst("ef1").ratio == Fraction(1, 3)


@pytest.mark.parametrize("n", SIZES)
def test_the_trap_counts_to_2n_minus_1(n):
    trap = run_of("2/count-the-trap", n)
    assert counts("2/count-the-trap", n, -1, look="low") == [n, n - 1]
    assert (trap.step(3 * n - 2).mms[-1], trap.step(3 * n - 2).value[-1]) == (2 * n - 1, 1)
    assert fairviz.run(trap.stream).recipients == trap.recipients
    for t, other in product(range(2 * n, 3 * n - 1), trap.stream.names):
        if other != trap.recipients[t - 1]:
            goods = Stream(trap.stream.agents, trap.stream.goods[:t])
            crash = fairviz.replay(goods, [*trap.recipients[: t - 1], other])
            assert crash.worst("mms").ratio < Fraction(1, 2 * n - 1)


@pytest.mark.parametrize("n", SIZES)
def test_the_longest_phase_and_the_jump(n):
    result = run_of("3/count-the-jump", n)
    phases = [result.step(t).facts["phase"] for t in range(1, 3 * n)]
    assert (phases.count(1), result.step(3 * n - 1).facts["ends_phase"]) == (2 * n - 1, True)
    assert counts("3/longest-phase", n, 0, look="high") == [n]
    assert counts("3/longest-phase", n, 1, look="low") == [n - 1]
    assert [result.step(t).state["H"][0] for t in (n, n + 1, 3 * n - 1)] == [1, 3 * n - 2, n]
    assert counts("3/count-the-jump", n, 1) == [2 * n - 2, n]
    assert counts("3/count-the-jump", n, 1, look="high") == [0, n]
    one_less = fairviz.run(result.stream, settings={"jump": 3 * n - 3})
    assert one_less.step(3 * n - 1).state["H"][0] == n - 1


@pytest.mark.parametrize("n", SIZES)
def test_the_quarter(n):
    assert sum(counts("3/count-the-quarter", n, 0)) == 4 * n - 3
    parts = [counts("3/count-the-quarter", n, row, look="high")[0] for row in range(1, n + 1)]
    assert (sum(parts), min(parts) < 4) == (4 * n - 3, True)
    for seed in range(20):
        measures = fairviz.run(fairviz.generate(agents=n, goods=60, seed=seed)).measures
        held, seen = measures.highs_held, measures.highs_seen
        assert (seen <= n - 1 + (3 * n - 2) * held).all()
        assert (list(range(61)) < 4 * n * measures.held)[:, n:].all()


@pytest.mark.parametrize("n", SIZES)
def test_the_weights(n):
    for place in range(n):
        *low, again = tiles("5/count-the-weights", n, place)[0]
        weight = (1 + Fraction(1, 2 * n)) ** (n - 1 - place)
        assert (len(low), weight < 2) == (n - place, True)
        assert [sum(each["size"] for each in low), again["size"]] == pytest.approx([weight] * 2)


def test_a_tie_never_decides_who_gets_a_high_good():
    weights = [Fraction(49, 36), Fraction(7, 6), 1]
    for round_ in product(product((0, 1), repeat=3), repeat=3):
        served = [[round_[good][i] for i, good in enumerate(way)] for way in permutations(range(3))]
        points = [sum(w * high for w, high in zip(weights, way, strict=True)) for way in served]
        assert len({tuple(a) for a, b in zip(served, points, strict=True) if b == max(points)}) == 1


def test_the_cycle_is_drawn():
    assert len(nx.find_cycle(run_of("5/no-cycle", "Taken out").envy_graph())) == 3
    assert not run_of("5/no-cycle", "Put back").envy_graph().edges


@pytest.mark.parametrize("high", [9, 16, 25])
def test_the_root(high):
    lows, highs = (tiles("6/count-the-loss", high, row)[0] for row in (0, 1))
    assert len(lows) == len(highs)
    assert (len(lows) ** 2, sum(each["size"] for each in highs)) == (high, high)


@pytest.mark.parametrize("n", SIZES)
def test_the_true_worth_is_never_below_the_line(n):
    for frame in shown("6/why-r-divides", n).picture:
        rounded, true = (int(row["total"].removeprefix("= ")) for row in frame["rows"])
        assert rounded / 3 == frame["rows"][1]["limit"] <= true <= rounded


@pytest.mark.parametrize(
    ("lesson", "settings"),
    [("3", {"sit-out": False}), ("4", {"alternate": False}), ("5", {"envy-order": False})],
)
def test_each_algorithm_has_a_stretch_by_hand_that_its_rule_decides(lesson, settings):
    place, screen = f"{lesson}/by-hand", course()[f"{lesson}/by-hand"]
    assert (screen.entry.activity, "code" in screen.entry.panels) == ("by-hand", True)
    result, start = run_of(place), screen.entry.step
    without = fairviz.run(result.stream, result.algorithm, settings=settings)
    assert without.recipients[start:] != result.recipients[start:]


def test_both_counters_decide_the_phase_by_hand():
    result, deciding = run_of("3/by-hand"), set()
    for t in range(4, 9):
        step, high = result.step(t), result.trace.arrivals[t - 1].high
        first = next(i for i in step.facts["active"] if high[i] or step.rule == "low")
        if result.stream.names[first] != step.recipient:
            deciding.add(step.rule)
    assert deciding == {"high", "low"}
    assert (result.step(8).facts["phase"], result.step(8).facts["ends_phase"]) == (1, True)


def test_every_move_of_the_close_trap_is_forced():
    for place, variant in [("7/forced", ""), ("7/stalling", "4"), ("7/stalling", "6")]:
        trap = run_of(place, variant)
        agents, goods, recipients = trap.stream.agents, trap.stream.goods, trap.recipients
        for t, name in product(range(2, len(goods) + 1), ("Ada", "Bo")):
            other_way = fairviz.replay(Stream(agents, goods[:t]), [*recipients[: t - 1], name])
            is_safe = name == recipients[t - 1] and t < len(goods)
            assert (other_way.worst("ef1").ratio == 1) == is_safe
        in_sight = goods[: int(variant or 2) + 1]
        assert all(good.values[0] == good.values[1] for good in in_sight)
    notes = [frame["note"].partition(".")[0] for frame in shown("7/forced").picture[3:]]
    assert notes == [*["It must go to Ada", "It must go to Bo"] * 2, "Neither choice keeps EF1"]
    assert "Ada is behind by 1 and Bo is behind by 1" in shown("7/forced").picture[6]["note"]
    assert shown("7/stalling", "6").picture[11]["note"].startswith("Neither choice keeps EF1")


@pytest.mark.parametrize(
    ("screen", "measure", "without", "with_it"),
    [
        ("needy-first", "mms", Fraction(1, 5), Fraction(1, 3)),
        ("other-settings", "ef1", Fraction(4, 9), Fraction(1, 2)),
        ("safe-table", "ef1", Fraction(1, 5), 1),
        ("whole-stream", "ef1", Fraction(1, 5), 1),
    ],
)
def test_each_of_our_rules_mends_what_its_screen_shows(screen, measure, without, with_it):
    before, after = (run_of(f"7/{screen}", label) for label in course()[f"7/{screen}"].variants)
    worst, opening = before.worst(measure), shown(f"7/{screen}")
    assert (worst.ratio, worst.agent) == (without, before.stream.names[opening.focus])
    assert worst.t == opening.entry.step + (screen == "other-settings")
    assert after.worst(measure).ratio >= with_it
    assert "unrefereed" in opening.text


def test_keep_half_has_no_way_out_at_the_twelfth_good():
    assert max(run_of("7/other-settings", "Keep-Half").step(12).facts["ef1_left"]) < Fraction(1, 2)
