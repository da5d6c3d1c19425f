"""Feeding an algorithm one good at a time."""

from collections.abc import Iterable, Mapping

from fairviz.allocators.base import Arrival, Decision
from fairviz.allocators.registry import find_on, refusal_on
from fairviz.allocators.variants import configured
from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import Number
from fairviz.base.limits import LIBRARY
from fairviz.runs.run import DEFAULT_ALGORITHM, Run
from fairviz.runs.trace import Trace, after, arrivals_of, decide, state_of
from fairviz.streams.stream import Agent, Good, Stream, default_good_name


class Live:
    """An allocation in progress, to which you feed the goods one at a time.

    An algorithm that sees k goods ahead decides each good k goods later. One that needs the whole
    stream decides only in `finish`.

    Args:
        agents: The agents, with their high and low values.
        algorithm: A name from `algorithms()`.
        seed: Matters only to an algorithm that draws at random.
        settings: Values for the algorithm's settings, by name.

    Example:
        >>> import fairviz
        >>> live = fairviz.Live([fairviz.Agent("Ada"), fairviz.Agent("Bo")])
        >>> live.feed([1, 5], "tea")
        ('tea', 'Bo')
    """

    def __init__(
        self,
        agents: Iterable[Agent],
        algorithm: str = DEFAULT_ALGORITHM,
        *,
        seed: int = 0,
        settings: Mapping[str, object] | None = None,
    ) -> None:
        empty = Stream(agents)
        self._agents, n = empty.agents, len(empty.agents)
        self._allocator = configured(find_on(algorithm, empty), n, settings)(self._agents, seed)
        self._foresight = self._allocator.foresight(n)
        self._goods: dict[str, Good] = {}
        self._names: list[str] = []
        self._arrivals: list[Arrival] = []
        self._decisions: list[Decision] = []
        self._states = [state_of(self._allocator)]
        self._is_finished = False

    def feed(self, values: Iterable[Number], name: str | None = None) -> tuple[str, str] | None:
        """Adds a good to the stream, and gives away the next one that can be decided.

        Args:
            values: Its value to each agent, in order.
            name: Its name; by default g1, g2 and so on.

        Returns:
            The (good, recipient) decided now; None while the preview fills.

        Example:
            >>> import fairviz
            >>> live = fairviz.Live([fairviz.Agent("Ada"), fairviz.Agent("Bo")], "naive-matching")
            >>> live.feed([5, 5], "bread")
            >>> live.feed([5, 1], "tea")
            ('bread', 'Bo')
        """
        if self._is_finished:
            raise InputError("this stream is finished; start a new Live to feed more goods")
        LIBRARY.check_run(len(self._agents), len(self._goods) + 1)
        good = Good(default_good_name(len(self._goods)) if name is None else name, values)
        if good.name in self._goods:
            raise InputError(f"a good named {quoted(good.name)} has already arrived")
        alone = Stream(self._agents, [good])
        if refusal := refusal_on(type(self._allocator), alone):
            raise InputError(f"good {quoted(good.name)}: {refusal}")
        (seen,) = arrivals_of(alone)
        self._goods[good.name] = good
        self._names.append(good.name)
        self._arrivals.append(Arrival(len(self._goods), seen.high, seen.values))
        if len(self._arrivals) - len(self._decisions) > self._foresight:
            return self._decide_next()
        return None

    def finish(self) -> Run:
        """Ends the stream, gives away the goods still in the preview, and returns the run.

        Example:
            >>> import fairviz
            >>> live = fairviz.Live([fairviz.Agent("Ada"), fairviz.Agent("Bo")], "naive-matching")
            >>> live.feed([1, 5])
            >>> live.finish().recipients
            ['Bo']
        """
        self._is_finished = True
        while len(self._decisions) < len(self._arrivals):
            self._decide_next()
        stream, allocator = Stream(self._agents, self._goods.values()), self._allocator
        trace = Trace(arrivals_of(stream), self._decisions, self._states)
        return Run(stream, type(allocator), trace, allocator.guarantees, allocator.seed)

    def _decide_next(self) -> tuple[str, str]:
        good = self._arrivals[len(self._decisions)]
        decision = decide(self._allocator, good, after(good, self._arrivals, self._foresight))
        self._decisions.append(decision)
        self._states.append(state_of(self._allocator))
        return self._names[good.t - 1], self._agents[decision.recipient].name
