"""Checks every kind of exercise against brute force, as a script gets it and as it is marked."""

import re
from fractions import Fraction
from itertools import combinations, permutations, product

import pytest

from fairviz.lessons.marking import is_right
from fairviz.lessons.practice_sets import practice_lesson
from fairviz.practice.documents import set_document
from fairviz.practice.sets import KINDS, PracticeSet
from tests.practice import plain

NAMES = ["Ada", "Bo", "Cleo"]


class Case:
    def __init__(self, exercise, screen):
        self.screen, self.exercise = screen, exercise
        self.question, self.answer = exercise["question"], exercise["answer"]
        self.tempting, self.solution = exercise["tempting"], exercise["solution"]
        self.values, self.highs = plain.values_in(exercise["stream"])
        self.n, self.owners = len(self.values), [*map(NAMES.index, exercise["given"])]
        self.agent = NAMES.index(exercise["agent"]) if exercise["agent"] else None


def check_share(case):
    row, n = case.values[case.agent], case.n
    splits = product(range(n), repeat=len(row) - 1)
    reached = {plain.smallest(row, (0, *rest), n) for rest in splits}
    best = max(reached)
    assert case.answer == str(best)
    assert {each for each in reached if is_right(case.screen, str(each))} == {best}
    piles = [0] * n
    for value in sorted(row, reverse=True):
        piles = sorted(piles)
        piles[0] += value
    assert case.tempting == str(min(piles))
    assert best * n < sum(row)
    assert plain.smallest(row, [good % n for good in range(len(row))], n) < best

    written = re.match(r"One best split is (.*?), so", case.solution)[1]
    split = [
        [*map(int, each.split(" = ")[0].split(" + "))] for each in re.split(", | and ", written)
    ]
    assert sorted(value for each in split for value in each) == sorted(row)
    assert (len(split), min(map(sum, split))) == (n, best)
    if claim := re.search(r"at least (\d+) low", case.solution):
        high, low = max(row), min(row)
        for lows, is_enough in ((int(claim[1]) - 1, False), (int(claim[1]), True)):
            goods = [high] * row.count(high) + [low] * lows
            assert (plain.share(goods, n) > best) == is_enough


def check_ratio(case):
    row, agent, n = case.values[case.agent], case.agent, case.n
    held = sum(plain.pile(row, case.owners, agent))
    if "MMS" in case.question:
        right, tempting = Fraction(held, plain.share(row, n)), Fraction(held * n, sum(row))
    else:
        right, tempting = (plain.ef1_ratio(row, case.owners, agent, n, by) for by in (max, min))
    assert (case.answer, case.tempting) == (str(right), str(tempting))
    assert 0 < right < 1
    assert is_right(case.screen, f"{3 * right.numerator}/{3 * right.denominator}")
    assert is_right(case.screen, str(right + Fraction(1, 10**12))) is False


def check_envy(case):
    def words(arrows, is_ef1):
        said = ", ".join(f"{NAMES[i]} envies {NAMES[j]}" for i, j in arrows)
        return f"{said or 'Nobody is envious'}; EF1 {'holds' if is_ef1 else 'fails'}"

    is_ef1 = all(plain.ef1_ratio(case.values[i], case.owners, i, 3) >= 1 for i in range(3))
    assert case.answer == words(plain.arrows(case.values, case.owners), is_ef1)
    pairs = list(permutations(range(3), 2))
    held = [sum(plain.pile(case.values[i], case.owners, i)) for i in range(3)]
    assert case.tempting == words([(i, j) for i, j in pairs if held[j] > held[i]], is_ef1)
    for size, verdict in product(range(7), (True, False)):
        for guess in (words(arrows, verdict) for arrows in combinations(pairs, size)):
            assert is_right(case.screen, guess) is (guess == case.answer)


def check_counters(case):
    owners, (*_, before, after) = plain.deferred_priority(case.highs)
    counter, agent = re.search(r"'s ([HL]) after", case.question)[1], case.agent
    assert (owners[:-1], case.answer) == (case.owners, str(after[counter][agent]))
    assert [row[-3:] for row in case.exercise["table"][1:4]] == [
        [
            str(before["H"][i]),
            str(before["L"][i]),
            "active" if i in before["active"] else "sits out",
        ]
        for i in range(3)
    ]
    slip = -1 if counter == "L" else 7 if agent == owners[-1] else 0
    assert case.tempting == str(before[counter][agent] + slip)


def check_contested(case):
    owners, (*_, before, _) = plain.deferred_priority(case.highs)
    assert (owners[:-1], case.answer) == (case.owners, NAMES[owners[-1]])
    rivals = [i for i in sorted(before["active"]) if case.highs[i][-1]]
    first, second, *_ = sorted(before["H"][i] for i in rivals)
    assert first < second
    if "values it most" in case.solution:
        favourite = max(rivals, key=lambda i: case.values[i][-1])
    else:
        favourite = min(rivals, key=lambda i: sum(plain.pile(case.values[i], case.owners, i)))
    assert case.tempting == NAMES[favourite]
    start = int(re.search(r"with good (\d+)", case.question)[1]) - 1
    winners = {owners[g] for g in range(start, len(owners) - 1) if case.highs[owners[g]][g]}
    assert before["active"] == {0, 1, 2} - winners
    assert "state" not in case.screen.entry.panels


def check_round(case):
    goods = list(zip(*case.highs, strict=True))
    for start in range(0, len(goods), 3):
        envy = plain.arrows(case.values, case.owners[:start])
        lines = [p for p in permutations(range(3)) if all(p.index(i) < p.index(j) for i, j in envy)]
        best = [
            m for line in lines for m in plain.heaviest_matchings(goods[start : start + 3], line)
        ]
        if start < len(case.owners):
            assert tuple(case.owners[start : start + 3]) in best
    assert {NAMES[owners[0]] for owners in best} == {case.answer}
    as_listed = plain.heaviest_matchings(goods[-3:], (0, 1, 2))
    assert {NAMES[owners[0]] for owners in as_listed} == {case.tempting}


def check_break(case):
    agents, goods, victim = case.exercise["stream"]["agents"], len(case.values[0]), case.agent
    right = set()
    for highs in product(product((False, True), repeat=goods), repeat=2):
        values = [[agents[i]["high" if h else "low"] for h in highs[i]] for i in (0, 1)]
        if "Round-robin" in case.question:
            owners = [good % 2 for good in range(goods)]
        elif "greedy" in case.question:
            owners = [int(second > first) for first, second in zip(*values, strict=True)]
        else:
            owners, _ = plain.deferred_priority(highs)
        row = values[victim]
        if "EF1 ratio below 1." in case.question:
            breaks = plain.ef1_ratio(row, owners, victim, 2) < 1
        else:
            breaks = Fraction(sum(plain.pile(row, owners, victim)), plain.share(row, 2)) < 0.5
        guess = "; ".join(f"{NAMES[i]} {', '.join(map(str, values[i]))}" for i in (0, 1))
        assert is_right(case.screen, guess) is breaks
        right |= {guess} if breaks else set()
        if all(highs[victim]) and not any(highs[1 - victim]):
            assert case.tempting == guess
        if not any(highs[0] + highs[1]):
            assert (values, breaks) == (case.values, False)
    assert right == {case.answer, *case.exercise["also_right"]}


def check_seeds(kind, seeds):
    for seed in seeds:
        practice = PracticeSet(seed, 3, (kind,))
        exercises = set_document(practice)["exercises"]
        for exercise, screen in zip(exercises, practice_lesson(practice).path, strict=False):
            case = Case(exercise, screen)
            globals()[f"check_{kind}"](case)
            assert is_right(screen, case.answer)
            assert is_right(screen, case.tempting) is False
            assert [each for each in screen.options if is_right(screen, each)] == [case.answer]


@pytest.mark.parametrize("kind", KINDS)
def test_a_few_of_each_kind_agree_with_brute_force(kind):
    check_seeds(kind, range(2))


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_many_of_each_kind_agree_with_brute_force(kind):
    check_seeds(kind, range(2, 80))
