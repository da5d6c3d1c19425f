"""All that is needed to make a run again, and a step in it."""

from dataclasses import dataclass

from fairviz.allocators.registry import find, refusal_on
from fairviz.allocators.variants import Choices
from fairviz.runs.run import OwnChoices, Run, replay, run
from fairviz.streams.stream import Stream


@dataclass(frozen=True)
class Moment:
    stream: Stream
    algorithm: str
    step: int = 0
    seed: int = 0
    choices: tuple[int, ...] | None = None
    """Recipients chosen by hand, if there are any."""
    give: tuple[tuple[int, int], ...] = ()
    """Overrides, in order: a good from 1, and its recipient from 0."""
    settings: Choices = ()

    @property
    def refusal(self) -> str | None:
        """Says why the algorithm does not apply to the stream, if it does not."""
        if self.algorithm == OwnChoices.name:
            return None
        return refusal_on(find(self.algorithm), self.stream)

    def run(self) -> Run:
        if self.algorithm == OwnChoices.name and self.choices is not None:
            return replay(self.stream, self.choices)
        give, settings = dict(self.give), dict(self.settings)
        return run(self.stream, self.algorithm, seed=self.seed, give=give, settings=settings)


def moment_of(result: Run, step: int = 0) -> Moment:
    is_by_hand = result.algorithm == OwnChoices.name
    return Moment(
        result.stream,
        result.algorithm,
        result.checked_step(step),
        result.seed,
        tuple(result.measures.recipients.tolist()) if is_by_hand else None,
        tuple((t, each.recipient) for t, each in result.overrides.items()),
        tuple(result.settings.items()),
    )
