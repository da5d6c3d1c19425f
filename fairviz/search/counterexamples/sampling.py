"""Samples streams until one breaks a guarantee, and then makes that one shorter."""

import random
from collections.abc import Iterator

from fairviz.search.adversaries.paper import ADVERSARIES, duel_with
from fairviz.search.adversaries.positions import Pattern
from fairviz.search.branching import Patterns
from fairviz.search.counterexamples.stream_tester import StreamTester

_ROUNDS = (2, 3, 3, 4, 4, 6, 8, 12)
_CHANCES = (0.05, 0.2, 0.5, 0.8, 1.0)
_TRIES_BEFORE_A_FRESH_START = 150


class Sampler:
    """Tries random streams. It draws only with random(), whose sequence every Python keeps."""

    def __init__(self, tester: StreamTester) -> None:
        self._tester, self._random = tester, random.Random("fairviz").random
        self.found: Patterns | None = None
        self.sampled = self.longest = 0

    def _below(self, bound: int) -> int:
        return int(self._random() * bound)

    def _good(self, chances: list[float]) -> Pattern:
        pairs = zip(self._tester.possible_highs, chances, strict=True)
        return tuple([each[-1] if self._random() < chance else each[0] for each, chance in pairs])

    def _sample(self) -> Patterns:
        """Draws a stream that tends to repeat itself: hard ones do, and uniform ones do not."""
        n = self._tester.n
        length = max(n, 3) * _ROUNDS[self._below(len(_ROUNDS))]
        chances = [_CHANCES[self._below(len(_CHANCES))] for _ in range(n)]
        low, high = self._good([0] * n), self._good([1] * n)
        kinds = [low, high, *(self._good(chances) for _ in range(1 + self._below(2 * n)))]
        style, line = self._below(4), [low] * self._below(2) * self._below(n + 1)
        while len(line) < length:
            good = kinds[self._below(len(kinds))]
            if style == 0:
                line.append(self._good(chances))
            elif style == 1 and len(line) >= n and self._random() < 0.9:
                line.append(line[-n])
            else:
                line += [good] * (1 + self._below(n + 1) if style == 2 else 1)
        return tuple(line[:length])

    def _variation(self, line: Patterns) -> Patterns:
        """Returns a slightly changed stream that is no longer. Drifting so can open a new cut."""
        goods, n = list(line), self._tester.n
        if self._below(3):
            at, size = self._below(len(goods)), (1, 1, 2, n, len(goods) // 2)[self._below(5)]
            del goods[at : at + min(size, len(goods) - 1)]
        for _ in range(self._below(3)):
            at, other = self._below(len(goods)), self._below(len(goods))
            if self._below(3):
                goods[at] = self._with(goods[at], self._below(n), self._below(2))
            else:
                goods.insert(other, goods.pop(at))
        return tuple(goods)

    def _with(self, good: Pattern, agent: int, is_high: int) -> Pattern:
        return (*good[:agent], self._tester.possible_highs[agent][-is_high], *good[agent + 1 :])

    def _keep(self, line: Patterns) -> None:
        if self.found is None or _size(line) < _size(self.found):
            self.found = line

    def steps(self) -> Iterator[None]:
        """Samples without end, and yields after each stream."""
        while True:
            sample = self._sample()
            line = self._tester.breaking_part(sample)
            self.sampled, self.longest = self.sampled + 1, max(self.longest, len(sample))
            tries = 0
            while line and tries < _TRIES_BEFORE_A_FRESH_START:
                self._keep(line)
                yield
                varied = self._tester.breaking_part(self._variation(line))
                tries = 0 if varied and len(varied) < len(line) else tries + 1
                line = varied or line
            if line:
                self._keep(line)
            yield

    def try_the_papers_adversary(self) -> None:
        """Plays Theorem 3.2's adversary, whose stream for many agents is too special to draw."""
        tester = self._tester
        if tester.foresight or tester.n < 2:
            return
        goods = duel_with(tester.kind(tester.agents), ADVERSARIES["theorem-3.2"]).patterns
        possible = tuple(
            tuple(each[-is_high] for each, is_high in zip(tester.possible_highs, good, strict=True))
            for good in goods
        )
        self.found = tester.breaking_part(possible)

    def simplify(self) -> None:
        """Makes each cell low that need not be high, so that a reader sees what matters."""
        for t, good in enumerate(self.found or ()):
            for agent in range(len(good)):
                if (line := self.found) and t < len(line) and line[t][agent]:
                    plainer = (*line[:t], self._with(line[t], agent, False), *line[t + 1 :])
                    self.found = self._tester.breaking_part(plainer) or line


def _size(line: Patterns) -> tuple[int, int]:
    return len(line), sum(map(sum, line))
