"""Works out the {facts} that a lesson's text and answers ask for. A lesson never runs code."""

import re
import shlex
from fractions import Fraction

from fairviz.allocators.deferred_priority import DeferredPriority
from fairviz.base.errors import InputError, quoted
from fairviz.base.exact import Bounds, ratio_text, root_text, value_text
from fairviz.base.limits import DASHBOARD
from fairviz.base.wording import counted, listed
from fairviz.fairness.measures import MEASURES, check_measure
from fairviz.lessons.quota import Quota
from fairviz.proofs.verdicts import Proof, prove
from fairviz.runs.run import Run, run
from fairviz.runs.trace import arrivals_of
from fairviz.search.adversaries.perfect import solve
from fairviz.streams.stream import Stream, agent_index

_PLACEHOLDER = re.compile(r"\{([a-z_]+(?: [^{}]*)?)\}")
_IN_TERMS_OF_N = re.compile(r"(?P<times>[0-9]{0,3})n(?P<plus>[+-][0-9]{1,3})?")


def whole_for(text: str, n: int) -> int:
    """Reads a whole number, or one such as 3n-2."""
    if match := _IN_TERMS_OF_N.fullmatch(text):
        return int(match["times"] or 1) * n + int(match["plus"] or 0)
    try:
        return int(text)
    except ValueError:
        raise InputError(f"{quoted(text)} should be a whole number, or like 3n-2") from None


def agent_called(stream: Stream, name: str) -> int:
    is_last = name == "last" and name not in stream.names
    return len(stream.agents) - 1 if is_last else agent_index(stream, name)


class _NeverReactivates(DeferredPriority):
    """Runs Algorithm 1 as printed: a new phase leaves inactive agents inactive."""

    def start_phase(self, phase: int) -> None:
        active = self.active if phase else [True] * self.n
        super().start_phase(phase)
        self.active = active


def proof_for(stream: Stream, foresight: int, quota: Quota | None = None) -> Proof:
    """Decides whether these agents can be kept EF1 for ever."""
    if quota:
        quota.search()
    if not all(agent.low for agent in stream.agents):
        raise InputError("a proof needs low values above 0")
    ratios = [agent.high / agent.low for agent in stream.agents]
    return prove(ratios, foresight=foresight, moves=(quota or DASHBOARD).search_moves)


def _yes_no(is_so: bool) -> str:
    return "Yes" if is_so else "No"


class Facts:
    """Offers each fact as a public method, whose arguments are the words that follow its name."""

    def __init__(self, result: Run, quota: Quota | None = None) -> None:
        self._quota = quota
        self._run, self._measures, self._stream = result, result.measures, result.stream

    def _agent(self, name: str) -> int:
        return agent_called(self._stream, name)

    def _time(self, t: str, earliest: int = 0) -> int:
        return self._run.checked_step(whole_for(t, self._measures.n), earliest)

    def agents(self) -> str:
        return str(self._measures.n)

    def goods(self) -> str:
        return str(self._measures.m)

    def count(self, number: str, noun: str = "") -> str:
        whole = whole_for(number, self._measures.n)
        return counted(whole, noun) if noun else str(whole)

    def name(self, place: str) -> str:
        index = whole_for(place, self._measures.n) - 1
        return self._stream.names[agent_index(self._stream, index)]

    def item(self, t: str) -> str:
        return self._stream.goods[self._time(t, 1) - 1].name

    def high(self, agent: str) -> str:
        return value_text(self._stream.agents[self._agent(agent)].high)

    def low(self, agent: str) -> str:
        return value_text(self._stream.agents[self._agent(agent)].low)

    def threshold(self, agent: str) -> str:
        return root_text(self._stream.agents[self._agent(agent)].threshold_squared)

    def loss(self, agent: str) -> str:
        person = self._stream.agents[self._agent(agent)]
        return root_text(person.high / person.low)

    def good(self, agent: str, t: str) -> str:
        return value_text(self._stream.goods[self._time(t, 1) - 1].values[self._agent(agent)])

    def is_high(self, agent: str, t: str) -> str:
        return _yes_no(self._measures.is_high[self._agent(agent), self._time(t, 1) - 1])

    def nth_high(self, agent: str, count: str) -> str:
        return str(self._measures.highs_seen[self._agent(agent)].tolist().index(int(count)))

    def recipient(self, t: str) -> str:
        return self._run.step(int(t)).recipient

    def counter(self, name: str, agent: str, t: str) -> str:
        return str(self._run.trace.states[self._time(t)][name][self._agent(agent)])

    def order(self, t: str) -> str:
        return listed([self._stream.names[i] for i in self._run.step(int(t)).facts["order"]])

    def first_in_order(self, t: str) -> str:
        return str(self._stream.names[self._run.step(int(t)).facts["order"][0]])

    def value(self, agent: str, t: str) -> str:
        return value_text(self._measures.value(self._agent(agent), self._time(t)))

    def worth(self, agent: str, owner: str, t: str, measure: str = "ef") -> str:
        i = self._agent(agent)
        whole = self._measures.worth_of_bundles(self._time(t), measure)[i, self._agent(owner)]
        return value_text(Fraction(int(whole), self._measures.valuations[i].scale))

    def best_good(self, agent: str, owner: str, t: str) -> str:
        i, holder = self._agent(agent), self._agent(owner)
        given = zip(self._stream.goods[: self._time(t)], self._measures.recipients, strict=False)
        # Of equal goods, the stage lifts the latest.
        latest_first = [good for good, to in given if to == holder][::-1]
        return max(latest_first, key=lambda good: good.values[i]).name

    def total(self, agent: str, t: str) -> str:
        goods, i = self._stream.goods[: self._time(t)], self._agent(agent)
        return value_text(sum((good.values[i] for good in goods), Fraction(0)))

    def welfare(self) -> str:
        held = (self._measures.value(i, self._measures.m) for i in range(self._measures.n))
        return value_text(sum(held, Fraction(0)))

    def most_welfare(self) -> str:
        return value_text(sum((max(good.values) for good in self._stream.goods), Fraction(0)))

    def envies(self, agent: str, owner: str, t: str) -> str:
        names = [self._stream.names[self._agent(each)] for each in (agent, owner)]
        return _yes_no(self._run.envy_graph(int(t)).has_edge(*names))

    def share(self, agent: str, t: str) -> str:
        share = self._measures.share(self._agent(agent), self._time(t))
        return ratio_text(share) if isinstance(share, Bounds) else value_text(share)

    def ratio(self, measure: str, agent: str, t: str) -> str:
        amount = self._measures.amount(measure, self._agent(agent), self._time(t))
        return MEASURES[measure].text(amount)

    def guaranteed(self, measure: str, agent: str, t: str) -> str:
        check_measure(measure)
        if not MEASURES[measure].is_ratio:
            raise InputError(f"only ratios are guaranteed, and {measure} is not one")
        return str(self._run.promises.to_agent(measure, self._agent(agent), self._time(t)) or 0)

    def worst(self, measure: str, algorithm: str = "") -> str:
        if algorithm and self._quota:
            self._quota.stream(self._stream)
        found = (run(self._stream, algorithm) if algorithm else self._run).worst(measure)
        return MEASURES[measure].text(found.ratio)

    def worst_agent(self, measure: str) -> str:
        return self._run.worst(measure).agent or "nobody"

    def worst_step(self, measure: str) -> str:
        return str(self._run.worst(measure).t or 0)

    def perfect(self, measure: str, goods: str, foresight: str) -> str:
        if self._quota:
            self._quota.search()
        first = self._stream.agents[0]
        settings = {"agents": self._measures.n, "goods": int(goods), "foresight": int(foresight)}
        return str(
            solve(
                high=first.high / first.low,
                measure=measure,
                moves=(self._quota or DASHBOARD).search_moves,
                progress=None,
                **settings,
            )
        )

    def for_ever(self, foresight: str) -> str:
        return proof_for(self._stream, int(foresight), self._quota).verdict

    def proof_size(self, foresight: str) -> str:
        proof = proof_for(self._stream, int(foresight), self._quota)
        if proof.certificate is None:
            raise InputError("no proof was found")
        return str(len(proof.certificate["positions"]))

    def stuck_as_printed(self) -> str:
        allocator = _NeverReactivates(self._stream.agents)
        for good in arrivals_of(self._stream):
            if not any(allocator.active):
                return str(good.t)
            allocator.choose(good, ())
        raise InputError("the printed algorithm does not get stuck on this stream")


def evaluate(expression: str, result: Run | None, quota: Quota | None = None) -> str:
    """Returns the value of a fact such as "ratio mms Ada 5"."""
    if result is None:
        raise InputError(f"the fact {quoted(expression)} needs a stream on this screen")
    if quota:
        quota.fact()
    try:
        name, *arguments = shlex.split(expression)
        if name.startswith("_") or not hasattr(Facts, name):
            raise InputError("there is no such fact")
        return str(getattr(Facts(result, quota), name)(*arguments))
    except InputError as error:
        raise InputError(f"in {quoted(expression)}: {error}") from None
    except (LookupError, TypeError, ValueError, ZeroDivisionError):
        raise InputError(
            f"in {quoted(expression)}: these words do not fit that fact or this run"
        ) from None


def fill(text: str, result: Run | None, quota: Quota | None = None) -> str:
    return _PLACEHOLDER.sub(lambda match: evaluate(match[1], result, quota), text)
