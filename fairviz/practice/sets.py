"""Makes a set of exercises from a seed, and names it for links."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import count, islice

from fairviz.base.errors import InputError, LimitError, quoted
from fairviz.base.limits import MAX_EXERCISES
from fairviz.practice.dice import Dice
from fairviz.practice.exercise import Exercise
from fairviz.practice.kinds.breaking import breaking
from fairviz.practice.kinds.counters import contested, counters
from fairviz.practice.kinds.envy import envy
from fairviz.practice.kinds.rounds import reordered
from fairviz.practice.kinds.shares import ratio, share

VERSION = 1
SPARES = 2
LARGEST_SEED = 10**9
_NAME = re.compile(r"practice-([0-9]{1,4})-([0-9]{1,30})-([0-9]{1,30})-([a-z]{1,26})")


@dataclass(frozen=True)
class Kind:
    letter: str
    """This stands for the kind in a set's name."""
    title: str
    roll: Callable[[Dice], Exercise | None]


KINDS = {
    "share": Kind("s", "A maximin share", share),
    "ratio": Kind("r", "A ratio", ratio),
    "envy": Kind("e", "Envy and EF1", envy),
    "counters": Kind("c", "The next counters", counters),
    "contested": Kind("h", "Hidden counters", contested),
    "round": Kind("o", "A round in order of envy", reordered),
    "break": Kind("b", "Break a rule", breaking),
}


@dataclass(frozen=True)
class Problem:
    number: int
    kind: str
    exercise: Exercise
    spares: tuple[Exercise, ...]
    """These are more of the same kind, for after a wrong answer."""

    @property
    def title(self) -> str:
        return f"{self.number}. {KINDS[self.kind].title}"


def _endless(kind: str, seed: int) -> Iterator[Exercise]:
    """Yields a kind's exercises, all different. Each kind has hundreds more than a set can use."""
    seen = set()
    for attempt in count():
        found = KINDS[kind].roll(Dice(f"{VERSION} {seed} {kind} {attempt}"))
        if found and (key := (found.day, found.given, found.setting, found.question)) not in seen:
            seen.add(key)
            yield found


@dataclass(frozen=True)
class PracticeSet:
    seed: int
    count: int = 10
    kinds: tuple[str, ...] = tuple(KINDS)

    def __post_init__(self) -> None:
        if not 0 <= self.seed <= LARGEST_SEED:
            raise LimitError(f"a practice set's seed should be from 0 to {LARGEST_SEED:,}")
        if not 1 <= self.count <= MAX_EXERCISES:
            raise LimitError(f"a practice set has from 1 to {MAX_EXERCISES} exercises")
        for kind in self.kinds or ("",):
            if kind not in KINDS:
                raise InputError(
                    f"there is no kind of exercise {quoted(kind)}; choose from {', '.join(KINDS)}"
                )
        object.__setattr__(self, "kinds", tuple(each for each in KINDS if each in self.kinds))

    @property
    def name(self) -> str:
        letters = "".join(KINDS[kind].letter for kind in self.kinds)
        return f"practice-{VERSION}-{self.seed}-{self.count}-{letters}"

    @property
    def title(self) -> str:
        return f"Practice set {self.seed}"

    def kind_at(self, index: int) -> str:
        return self.kinds[index % len(self.kinds)]

    def problems(self) -> list[Problem]:
        """Takes the kinds in turn. A longer set begins with the shorter one."""
        sources = {kind: _endless(kind, self.seed) for kind in self.kinds}
        problems = []
        for index in range(self.count):
            kind = self.kind_at(index)
            exercise, *spares = islice(sources[kind], 1 + SPARES)
            problems.append(Problem(index + 1, kind, exercise, tuple(spares)))
        return problems


def is_set_name(name: str) -> bool:
    return _NAME.fullmatch(name) is not None


def set_named(name: str) -> PracticeSet:
    match = _NAME.fullmatch(name)
    if match is None:
        raise InputError(f"{quoted(name)} is not the name of a practice set")
    version, seed, size = map(int, match.groups()[:3])
    if version != VERSION:
        raise InputError(
            f"this practice set has version {version}, and this fairviz makes version {VERSION}"
        )
    kinds = {kind.letter: key for key, kind in KINDS.items()}
    return PracticeSet(seed, size, tuple(kinds.get(letter, letter) for letter in match[4]))
