"""Works out what the current algorithm does with the stream being edited."""

from functools import partial
from threading import Condition

from cachetools import LRUCache, cached

from fairviz.allocators.registry import find
from fairviz.base.errors import InputError
from fairviz.base.wording import sentence
from fairviz.fairness.measures import MEASURES
from fairviz.runs.moment import Moment
from fairviz.runs.run import OwnChoices, Run
from fairviz.server.caches import fingerprint
from fairviz.server.light import work_on


def run_name(moment: Moment, packed: str) -> str:
    """Names a run, so that the browser can tell whether an outcome is for the editor's stream."""
    return fingerprint(repr(vars(moment) | {"stream": packed, "step": 0}))


def _lowest(run: Run, name: str) -> str:
    measure, worst = MEASURES[name], run.worst(name)
    if worst.t is None:
        return f"{measure.label} holds at every step."
    ratio = measure.text(worst.ratio)
    return f"Worst {measure.label} ratio: {ratio}, for {worst.agent} at good {worst.t}."


def outcome_of(moment: Moment, name: str) -> dict[str, object]:
    task = partial(_outcome, moment, name)
    return work_on(moment.stream, "Running the algorithm", task, ("outcome", name))


@cached(LRUCache(32), key=lambda moment, name: name, condition=Condition())
def _outcome(moment: Moment, name: str) -> dict[str, object]:
    goods = len(moment.stream.goods)
    try:
        run = moment.run()
    except InputError as error:
        return {"run": name, "recipients": [], "reach": 0, "line": sentence(error)}
    # Choices made by hand do not outlast an edit.
    is_by_hand = moment.algorithm == OwnChoices.name or bool(moment.give)
    lowest = f"{_lowest(run, 'mms')} {_lowest(run, 'ef1')}"
    if moment.give or moment.settings:
        lowest += " This is with the changes made to the run in Explore."
    return {
        "run": name,
        "recipients": run.measures.recipients.tolist(),
        "reach": goods if is_by_hand else find(moment.algorithm).foresight(run.measures.n),
        "line": lowest if goods else "There is nothing to allocate yet.",
    }
