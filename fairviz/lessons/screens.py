"""Turns an entry into a screen, by making its run and working out its facts."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from fairviz.base.errors import InputError, LimitError, located, quoted
from fairviz.base.exact import exact, looks_like_number
from fairviz.base.limits import DASHBOARD
from fairviz.lessons.built_answers import BUILT, check_built
from fairviz.lessons.entries import Entry
from fairviz.lessons.facts import agent_called, evaluate, fill, proof_for
from fairviz.lessons.families import FAMILIES
from fairviz.lessons.pictures.catalogue import PICTURES, frames
from fairviz.lessons.pointers import Pointer, pointer_at
from fairviz.lessons.quota import MOST_AGENTS_IN_A_GAME, MOST_LETTERS, Quota
from fairviz.lessons.scenes import scene_at
from fairviz.lessons.typed_numbers import number_typed
from fairviz.proofs.verdicts import Proof
from fairviz.runs.moment import Moment
from fairviz.runs.run import OwnChoices, Run
from fairviz.scene.scene import RUN, Scene
from fairviz.streams.gallery import example
from fairviz.streams.stream import Stream, agent_index, with_good_names

_MOST_LISTED = _MOST_SPLIT = 20


@dataclass(frozen=True)
class Screen:
    """Holds an entry with its facts worked out.

    Links know it by `name`, and older ones by `number`.
    """

    entry: Entry
    number: int
    moment: Moment | None
    focus: int
    text: str
    question: str
    options: tuple[str, ...]
    answer: str
    reveal: str
    scene: Scene | None = None
    also_right: tuple[str, ...] = ()
    """These are as good as the answer."""
    pointers: tuple[Pointer, ...] = ()
    picture: Sequence[object] = ()
    """These are the picture's frames, as the player takes them."""
    good_names: Sequence[str] = ()
    """These name the goods of a game."""
    proof: Proof | None = None
    """This holds the adversary of the for-ever game."""
    variants: Mapping[str, "Screen"] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.entry.name or str(self.number)

    def variant(self, label: str) -> "Screen":
        return self.variants.get(label, self)


@dataclass(frozen=True)
class LessonContext:
    """Holds what a lesson's screens share."""

    streams: Mapping[str, Stream]
    good_names: Sequence[str]
    quota: Quota | None
    """This is given only for a visitor's file."""


def _size(text: str) -> Fraction:
    try:
        return exact(text) if looks_like_number(text) else Fraction(0)
    except InputError:
        return Fraction(0)


def _liftable(entry: Entry, answer: str, result: Run) -> dict[str, bool]:
    """Names the goods on the other agents' piles, each with whether it is just like the answer."""
    eyes = agent_called(result.stream, entry.focus) if entry.focus else 0
    given = zip(result.stream.goods[: entry.step], result.measures.recipients, strict=False)
    blocks = {good.name: (owner, good.values[eyes]) for good, owner in given if owner != eyes}
    if answer not in blocks:
        raise InputError("lifting a block needs an answer that is a good on another agent's pile")
    return {name: block == blocks[answer] for name, block in blocks.items()}


def _check_number(entry: Entry, answer: str, result: Run, agent: int) -> None:
    if (number := number_typed(answer)) is None:
        raise InputError(f"respond = {quoted(entry.respond)} needs an answer that is a number")
    if entry.respond != "split":
        return
    if entry.step > _MOST_SPLIT or number != result.measures.share(agent, entry.step):
        raise InputError(f"a split's answer is the share of the goods so far, up to {_MOST_SPLIT}")


def _options(
    entry: Entry, answer: str, result: Run | None, written: Callable[[str], str]
) -> tuple[str, ...]:
    """Returns the right answer among wrong ones, in an order that does not give it away."""
    if entry.options:
        listed = tuple(map(written, entry.options))
        if len(set(listed)) < max(2, len(listed)):
            raise InputError("a question needs at least two options, all different")
        if answer not in listed:
            raise InputError(f"the right answer {quoted(answer)} is not one of the options")
        return listed
    if entry.respond == "block" and result:
        return tuple(_liftable(entry, answer, result))
    if not entry.wrong:
        if answer in ("Yes", "No"):
            return ("Yes", "No")
        if result and answer in result.stream.names:
            return result.stream.names
        raise InputError("this question needs a list of wrong answers")
    options = {answer, *map(written, entry.wrong)}
    return tuple(sorted(options, key=lambda text: (_size(text), text)))


def _moment(entry: Entry, context: LessonContext) -> Moment:
    own_choices = None
    if entry.stream in context.streams or entry.stream not in FAMILIES:
        stream = context.streams.get(entry.stream) or example(entry.stream)
    else:
        stream, own_choices = FAMILIES[entry.stream](entry.agents)
    DASHBOARD.check_run(len(stream.agents), len(stream.goods))
    choices = tuple(agent_index(stream, name) for name in entry.given) or own_choices
    return Moment(
        with_good_names(stream, context.good_names),
        OwnChoices.name if choices else entry.algorithm,
        entry.step,
        choices=choices,
        settings=tuple(entry.settings.items()),
    )


def _check_size(entry: Entry) -> None:
    texts = (entry.title, entry.text, entry.question, entry.reveal, *entry.wrong, *entry.options)
    if max(map(len, (*texts, entry.answer, entry.right, entry.vary, *entry.point))) > MOST_LETTERS:
        raise LimitError(f"a text is past the limit of {MOST_LETTERS:,} characters")
    lists = (entry.wrong, entry.options, entry.panels, entry.reveal_panels, entry.point)
    if max(map(len, lists)) > _MOST_LISTED:
        raise LimitError(f"a list is past the limit of {_MOST_LISTED} answers, panels or pointers")
    if not 2 <= entry.agents <= MOST_AGENTS_IN_A_GAME:
        raise LimitError(f"agents should be from 2 to {MOST_AGENTS_IN_A_GAME}")


def _adversary(entry: Entry, stream: Stream, quota: Quota | None) -> Proof:
    proof = proof_for(stream, entry.foresight, quota) if len(stream.agents) == 2 else None
    if proof is None or proof.verdict != "lost":
        raise InputError("the for-ever game needs two agents for whom EF1 is lost")
    return proof


def _worked_out(entry: Entry, number: int, context: LessonContext) -> Screen:
    quota = context.quota
    if quota:
        _check_size(entry)
    scene = scene_at(entry.scene) if entry.scene else None
    moment = _moment(entry, context) if entry.stream else None
    if quota and (subject := moment or scene):
        quota.stream(subject.stream)
    result, focus = None, 0
    if moment:
        result = moment.run()
        result.checked_step(entry.step)
        focus = agent_called(moment.stream, entry.focus) if entry.focus else 0
    elif scene and RUN in scene.shown and (entry.answer or not entry.plain):
        result = scene.moment.run()

    def written(text: str) -> str:
        return text if entry.plain else fill(text, result, quota)

    def prose(text: str) -> str:
        # A visitor's picture would be fetched from another host. The joiner leaves it a link.
        is_visitors = quota and not entry.plain
        return written(text).replace("![", "!\u2060[") if is_visitors else written(text)

    answer = evaluate(entry.answer, result, quota) if entry.answer else written(entry.right)
    if result and entry.respond in ("number", "split"):
        _check_number(entry, answer, result, focus)
    if moment and entry.respond in BUILT:
        check_built(entry.respond, moment.stream, [answer, *entry.also_right])
    options = _options(entry, answer, result, written) if entry.question else ()
    text, question, reveal = map(prose, (entry.text, entry.question, entry.reveal))
    screen = Screen(entry, number, moment, focus, text, question, options, answer, reveal, scene)
    screen = replace(screen, good_names=context.good_names, also_right=tuple(entry.also_right))
    if not (moment and result):
        return screen
    blocks = _liftable(entry, answer, result) if entry.respond == "block" else {}
    return replace(
        screen,
        also_right=(*entry.also_right, *(name for name, is_alike in blocks.items() if is_alike)),
        pointers=tuple(pointer_at(written(each), moment.stream) for each in entry.point),
        picture=frames(entry.picture, result, focus) if entry.picture in PICTURES else (),
        proof=_adversary(entry, moment.stream, quota) if entry.activity == "for-ever" else None,
    )


def screen_of(entry: Entry, number: int, context: LessonContext) -> Screen:
    if not entry.variants:
        return _worked_out(entry, number, context)
    variants = {}
    for label, each in entry.variants.items():
        with located(f"variant {quoted(label)}"):
            variants[label] = _worked_out(each, number, context)
    return replace(variants[entry.first_variant], entry=entry, variants=variants)
