"""All that is needed to make a run again, and a step in it."""

from dataclasses import dataclass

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

    def run(self) -> Run:
        if self.algorithm == OwnChoices.name and self.choices is not None:
            return replay(self.stream, self.choices)
        return run(self.stream, self.algorithm, seed=self.seed)


def moment_of(result: Run, step: int = 0) -> Moment:
    is_by_hand = result.algorithm == OwnChoices.name
    choices = tuple(result.measures.recipients.tolist()) if is_by_hand else None
    return Moment(result.stream, result.algorithm, result.checked_step(step), result.seed, choices)
