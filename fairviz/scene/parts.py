"""The parts of a scene. Each field is a control, and a parameter of links.

A link leaves out a field that has its default, so names and defaults are part of the link format.
"""

from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal

from msgspec import Meta

from fairviz.base.limits import DASHBOARD, MAX_EXERCISES
from fairviz.proofs.verdicts import MOST_FORESIGHT

Count = Annotated[int, Meta(ge=0)]
Seed = Annotated[int, Meta(ge=0, le=10**9)]
Share = Annotated[float, Meta(ge=0, le=1)]
NumberText = Annotated[str, Meta(max_length=70)]
"""As typed. It is read exactly where it is used, so that a slip can be shown and mended."""
Pattern = Annotated[str, Meta(pattern=r"^[HL]{1,8}$")]
"""A good, with a letter for each agent."""
Guess = Annotated[str, Meta(pattern=r"^[0-9]{1,6}-([0-9]{1,3}|x)(-[0-9]{1,3}-[0-9a-z]{1,4})?$")]
"""A good from 1, the agent guessed, the answer, and the run's tag; see web/player/guesses.ts."""
GameMeasure = Literal["mms", "ef1"]


class Part:
    settings: ClassVar[tuple[str, ...]] = ()
    progress: ClassVar[tuple[str, ...]] = ()
    """Fields that start again when one of `settings` changes."""


@dataclass(frozen=True)
class View(Part):
    """Holds a player's step and choices. None and "" leave one to the page. Agents count from 0."""

    step: Count | None = None
    measure: str = ""
    counter: str = ""
    panel: str = ""
    focus: Count | None = None
    stage: Literal["", "piles", "split"] = ""
    """Whether the stage shows the bundles, or the same goods in the maximin split."""
    rows: Count | None = None
    """The first agent shown, where not all fit."""
    speed: Annotated[float, Meta(gt=0, le=10)] = 1
    quiz: Literal["", "asking", "told"] = ""
    blind: bool = False
    """Whether the quiz hides the counters until each answer."""
    contested: bool = False
    """Whether the quiz skips the goods that nobody contests."""
    guesses: tuple[Guess, ...] = ()
    """In the order of guessing."""
    present: bool = False
    presented: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Build(Part):
    view: Literal["hand", "mine", "random", "gallery", "import"] = "hand"


@dataclass(frozen=True)
class Editor(Part):
    typing: bool | None = None
    first: Count = 0
    unfolded: bool = False
    """Whether a narrow screen shows high, low and the buttons that reorder."""


@dataclass(frozen=True)
class Recipe(Part):
    """The arguments of `generate`."""

    kind: str = "independent"
    agents: Annotated[int, Meta(ge=1, le=DASHBOARD.agents)] = 4
    goods: Annotated[int, Meta(ge=0, le=DASHBOARD.cells)] = 24
    high: NumberText = "5"
    low: NumberText = "1"
    seed: Seed = 1
    high_share: Share = 0.4
    mixed_types: bool = False
    interval: bool = False


@dataclass(frozen=True)
class Upload(Part):
    """A file being imported, and the answers given on it. No link holds it."""

    name: str = ""
    file: str = ""
    """Its bytes in base64."""
    pasted: str = ""
    transpose: bool | None = None
    sheet: str | None = None
    layout: str | None = None
    header: bool | None = None
    pick: Annotated[str, Meta(max_length=500)] | None = None
    drop: tuple[str, ...] = ()
    keep: tuple[str, ...] = ()
    drop_rows: tuple[str, ...] = ()
    keep_rows: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    headings: tuple[str, ...] = ()
    long: tuple[str, ...] = ()
    values: str | None = None
    high: NumberText = ""
    low: NumberText = ""
    shuffle: Seed | None = None
    words: tuple[str, ...] = ()
    """Each is WORD=VALUE."""
    blank: str | None = None
    negative: str | None = None
    repeats: str | None = None
    decimal: str | None = None
    encoding: str | None = None

    settings = ("transpose", "sheet", "layout", "header")
    progress = ("pick", "drop", "keep", "drop_rows", "keep_rows", "names", "headings", "long")


@dataclass(frozen=True)
class Play(Part):
    view: Literal["allocate", "attack", "worst", "perfect", "endless"] = "allocate"


@dataclass(frozen=True)
class Duel(Part):
    opponent: str = "theorem-3.1"
    agents: Annotated[int, Meta(ge=2, le=6)] = 3
    moves: tuple[Count, ...] = ()
    tree: bool = False

    settings = ("opponent", "agents")
    progress = ("moves",)


@dataclass(frozen=True)
class Attack(Part):
    algorithm: str = "deferred-priority"
    agents: Annotated[int, Meta(ge=2, le=6)] = 2
    high: NumberText = "5"
    measure: GameMeasure = "mms"
    moves: tuple[Pattern, ...] = ()
    ended: bool = False
    keen: tuple[Count, ...] | None = None
    """Who is to find the next good high. None follows the hint."""
    hint: bool = False

    settings = ("algorithm", "agents", "high", "measure")
    progress = ("moves", "ended", "keen", "hint")


@dataclass(frozen=True)
class Search(Part):
    algorithm: str = "deferred-priority"
    agents: Annotated[int, Meta(ge=2, le=8)] = 3
    high: NumberText = "5"
    goods: Annotated[int, Meta(ge=1, le=200)] = 8
    seed: Seed = 0
    measure: GameMeasure = "mms"
    asked: bool = False

    settings = ("algorithm", "agents", "high", "goods", "seed", "measure")
    progress = ("asked",)


@dataclass(frozen=True)
class Perfect(Part):
    agents: Annotated[int, Meta(ge=2, le=4)] = 2
    high: NumberText = "5"
    goods: Annotated[int, Meta(ge=1, le=20)] = 8
    foresight: Annotated[int, Meta(ge=0, le=4)] | None = None
    measure: GameMeasure = "ef1"
    side: Literal["chart", "allocate", "attack"] = "chart"
    asked: bool = False
    given: tuple[Count, ...] = ()
    sent: tuple[Pattern, ...] = ()
    keen: tuple[Count, ...] | None = None

    settings = ("agents", "high", "goods", "foresight", "measure", "side")
    progress = ("asked", "given", "sent", "keen")


@dataclass(frozen=True)
class Endless(Part):
    """Holds the agents' ratios of high to low, whose verdict says which side the visitor plays."""

    agents: Annotated[int, Meta(ge=2, le=6)] = 2
    """All but the first have the ratio `second`."""
    first: NumberText = "3/2"
    second: NumberText = "3/2"
    foresight: Annotated[int, Meta(ge=0, le=MOST_FORESIGHT)] = 1
    playing: bool = False
    """Whether the game is shown, and not the picture of all results."""
    given: tuple[Count, ...] = ()
    sent: tuple[Pattern, ...] = ()
    ended: bool = False
    keen: tuple[Count, ...] | None = None

    settings = ("agents", "first", "second", "foresight")
    progress = ("given", "sent", "ended", "keen")


@dataclass(frozen=True)
class Compare(Part):
    view: Literal["current", "many"] = "current"
    when: Literal["worst", "final"] = "worst"
    measure: str = "mms"
    lined_up: tuple[str, ...] | None = None
    first: Annotated[int, Meta(ge=1)] | None = None
    level: float | None = None
    """The swept value at which an experiment's means are drawn. None is the last."""
    plots: Literal["fairness", "welfare"] = "fairness"


@dataclass(frozen=True)
class Sweep(Part):
    """An experiment over many random streams."""

    kind: str = "independent"
    parameter: Literal["agents", "high", "high_share", "goods"] = "agents"
    levels: tuple[float, ...] | None = None
    agents: Annotated[int, Meta(ge=1, le=20)] = 3
    high: Annotated[int, Meta(ge=1, le=1000)] = 5
    high_share: Share = 0.3
    goods: Annotated[int, Meta(ge=1, le=1000)] = 30
    repeats: Annotated[int, Meta(ge=5, le=250)] = 30
    seed: Seed = 0
    asked: bool = False

    settings = (
        "kind", "parameter", "levels", "agents", "high", "high_share", "goods", "repeats", "seed",
    )  # fmt: skip
    progress = ("asked",)


@dataclass(frozen=True)
class Charts(Part):
    image: Literal["svg", "png"] = "svg"


@dataclass(frozen=True)
class Learn(Part):
    view: Literal["lessons", "practice", "lecture", "glossary", "departures"] = "lessons"
    lesson: str = ""
    file: str = ""
    """An uploaded lesson, packed."""
    screen: str = ""
    guess: str = ""
    variant: str = ""
    moves: tuple[Count, ...] = ()
    split: tuple[Count, ...] = ()
    switches: tuple[Count, ...] = ()
    """Those that are on in a panel of web/player/answers/."""
    blocks: tuple[Annotated[str, Meta(pattern=r"^[HL]{4}$")], ...] = ()
    """Those clicked so far, the latest last."""

    settings = ("lesson", "screen")
    progress = ("guess", "variant", "moves", "split", "switches", "blocks")


@dataclass(frozen=True)
class Practice(Part):
    """Holds the set that a lecturer is putting together. None is every kind."""

    kinds: tuple[str, ...] | None = None
    count: Annotated[int, Meta(ge=1, le=MAX_EXERCISES)] = 10
    seed: Seed = 1


@dataclass(frozen=True)
class Own(Part):
    """Holds what means something only in this browser, and so is in no link."""

    record: str = ""
    """The current stream's entry in My streams, and which edit of it this is."""
    copy: str = ""
    """The entry that keeps the stream as it is after the scene's changes."""
    mistake: str = ""
    """Why the editor's draft is not yet a stream."""
    mistaken: tuple[str, ...] = ()
    """The editor's fields that the mistake is in."""
    answers: tuple[str, ...] = ()
    """Guesses on the lessons' screens, each as LESSON/SCREEN/GUESS."""
    slide: str = ""
    """The slide of My lecture that is open."""
    told: str = ""
    """The option chosen on it, from 0, or "-" for none. It is "over" once it is put away."""
    present: bool = False
    """Whether that slide is being presented."""
    chart: str = ""
    """The chart that it then shows, in place of its page."""
