"""What browsers send. `Show` is the type of that name in web/room/types.ts."""

from itertools import accumulate
from typing import Annotated, Any, Literal, TypeVar

import msgspec
from msgspec import Meta, Struct, field

from fairviz.base.limits import MAX_NAME_LENGTH
from fairviz.server.rooms import limits
from fairviz.server.rooms.limits import Refusal

T = TypeVar("T")

Id = Annotated[str, Meta(min_length=1, max_length=500)]
MemberId = Annotated[str, Meta(pattern=r"^[0-9a-f]{16}\Z")]
Name = Annotated[str, Meta(max_length=2 * MAX_NAME_LENGTH)]
Text = Annotated[str, Meta(max_length=4000)]
Lines = Annotated[tuple[Text, ...], Meta(max_length=20)]
Colour = Annotated[str, Meta(pattern=r"^#([0-9a-fA-F]{3}){1,2}\Z")]
Index = Annotated[int, Meta(ge=0, lt=limits.OPTIONS)]
Team = Annotated[int, Meta(ge=0, le=limits.TEAMS)]
Count = Annotated[int, Meta(ge=0, le=2**53)]
# A height to draw. Nothing is decided by it.
Size = Annotated[float, Meta(ge=0)]
# Milliseconds since something was done. Unlike a time of day, it needs no two clocks to agree.
Age = Annotated[int, Meta(ge=0, le=2**53)]
Goods = Annotated[tuple[Name, ...], Meta(min_length=1, max_length=limits.GOODS)]


class Option(Struct, frozen=True, omit_defaults=True):
    label: Name
    facts: Lines = ()
    colour: Colour | None = None
    ink: Colour | None = None
    tag: Annotated[str, Meta(max_length=16)] | None = None


class Reveal(Struct, frozen=True):
    answer: Index | None
    reason: Text


class Idle(Struct, frozen=True, tag="idle", tag_field="kind"):
    pass


class Question(Struct, frozen=True, tag="question", tag_field="kind"):
    id: Id
    prompt: Text
    options: Annotated[tuple[Option, ...], Meta(min_length=1, max_length=limits.OPTIONS)]
    context: Lines = ()
    reveal: Reveal | None = None

    def __post_init__(self) -> None:
        if self.reveal and (self.reveal.answer or 0) >= len(self.options):
            raise ValueError("the answer is not one of the options")

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(option.label for option in self.options)


class Marking(Struct, frozen=True, tag="marking", tag_field="kind"):
    id: Id
    goods: Goods
    teams: Team = 0


class HeldGood(Struct, frozen=True):
    name: Name
    high: bool


class Block(Struct, frozen=True, array_like=True):
    """One good, or a band of goods. It travels as a list, since a show may hold thousands."""

    good: Count | None
    size: Size
    text: Name
    is_high: bool
    name: Name


Blocks = Annotated[tuple[Block, ...], Meta(max_length=limits.GOODS)]


class Pile(Struct, frozen=True):
    owner: Option
    is_own: bool = field(name="isOwn")
    worth: Name
    blocks: Blocks
    lifted: Blocks


class Level(Struct, frozen=True):
    kind: Literal["held", "share", "even"]
    least: Size
    most: Size
    name: Name
    text: Name


class Stage(Struct, frozen=True):
    """The piles in one agent's eyes, as web/room/cards.ts reads them from a run."""

    piles: Annotated[tuple[Pile, ...], Meta(min_length=1, max_length=limits.PILES)]
    agents: Count
    levels: Annotated[tuple[Level, ...], Meta(max_length=2)]
    full: Size
    latest: Count | None
    spoken: Text


class Fairness(Struct, frozen=True):
    title: Text
    lines: Lines


class Card(Struct, frozen=True):
    # A set, because each phone looks for itself on every card.
    members: Annotated[frozenset[str], Meta(max_length=limits.MEMBERS)]
    title: Text
    lines: Lines = ()
    goods: Annotated[tuple[HeldGood, ...], Meta(max_length=limits.GOODS)] = ()
    stage: Stage | None = None
    fairness: Fairness | None = None


class Standing(Struct, frozen=True, tag="standing", tag_field="kind"):
    cards: Annotated[tuple[Card, ...], Meta(max_length=limits.CARDS)]


class Score(Struct, frozen=True):
    name: Name
    text: Text


class Outcome(Struct, frozen=True, tag="outcome", tag_field="kind"):
    """How a game ended."""

    headline: Text
    story: Text = ""
    scores: Annotated[tuple[Score, ...], Meta(max_length=20)] = ()


Show = Idle | Question | Marking | Standing | Outcome


class Opening(Struct, frozen=True):
    secret: str
    # Left unread unless the room has to be restored.
    saved: msgspec.Raw = msgspec.Raw(b"null")


class Naming(Struct, frozen=True):
    nickname: str


class Vote(Struct, frozen=True):
    id: Id
    choice: Index
    age: Age | None = None


class Marks(Struct, frozen=True):
    id: Id
    high: Annotated[tuple[bool, ...], Meta(max_length=limits.GOODS)]
    team: Team = 0


SHOW: msgspec.json.Decoder[Show] = msgspec.json.Decoder(Show)
AGE: msgspec.json.Decoder[int] = msgspec.json.Decoder(Age)
OPENING = msgspec.json.Decoder(Opening)
NAMING = msgspec.json.Decoder(Naming)
VOTE = msgspec.json.Decoder(Vote)
MARKS = msgspec.json.Decoder(Marks)


_DEPTH_CHANGES = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1, ord(","): 0}
_NOT_MARKS = bytes(set(range(256)) - {*_DEPTH_CHANGES, ord('"')})


def _check_shape(data: bytes, what: str) -> None:
    """Refuse JSON that nests too deeply or has too many parts, without parsing it."""
    marks = data.replace(b"\\\\", b"").replace(b'\\"', b"").translate(None, _NOT_MARKS)
    quotes = marks.count(b'"')
    # What lies between two quotation marks is text, and does not count.
    outside = b"".join(marks.split(b'"')[::2]) if quotes <= limits.JSON_MARKS else b""
    if quotes + len(outside) > limits.JSON_MARKS:
        raise Refusal(
            422,
            f"{what} is past the limit of {limits.JSON_MARKS:,} brackets, commas and "
            "quotation marks.",
        )
    if max(accumulate(map(_DEPTH_CHANGES.__getitem__, outside)), default=0) > limits.JSON_DEPTH:
        raise Refusal(422, f"{what} is nested more than {limits.JSON_DEPTH} levels deep.")


def read(decoder: "msgspec.json.Decoder[T]", data: bytes, what: str = "The message") -> T:
    _check_shape(data, what)
    try:
        return decoder.decode(data)
    except msgspec.ValidationError as error:
        raise Refusal(422, f"{what} cannot be used: {str(error)[:200]}.") from None
    except (msgspec.DecodeError, UnicodeError):
        raise Refusal(400, f"{what} is not valid JSON.") from None


def write(value: Any) -> bytes:
    return msgspec.json.encode(value)
