"""Words and signs that stand for values: ticks, Likert scales, and numbers with a label."""

import re
from collections.abc import Collection
from fractions import Fraction
from functools import lru_cache

from fairviz.importing.headers import folded
from fairviz.importing.values.cells import WORD_LEVELS

_YES = (
    "x|ok|○|◯|〇|◎|✓|✔|✅|☑|☒|√|👍|checked|selected|on|yes|y|true|"
    "ja|oui|si|sim|tak|да|ναι|はい|是|wahr|vrai"
)
_MAYBE = (
    r"\(ok\)|\(✓\)|\(✔\)|\(yes\)|△|❔|❓|maybe|perhaps|if need be|ifneedbe|if needed|under reserve|"
    "vielleicht|wenn notig|unter vorbehalt|peut-etre|si necessaire|sous reserve|quizas|tal vez|"
    "si es necesario|se necessario|indien nodig|"
    "forse|talvez|misschien"
)
_NO = (
    "❌|❎|✖|✗|✘|×|☐|👎|unchecked|not selected|off|no|n|false|nein|non|nao|nee|nej|nie|нет|οχι|"
    "いいえ|否|falsch|faux|unknown|inconnu|unbekannt"
)
_MIDDLE = (
    r"neutral|neutre|neutro|neutraal|neither .*|undecided|unsure|not sure|indifferent|no opinion|"
    r"teils.teils|weder .*|ni .*|ne .* ne .*"
)
_GOOD = (
    "agree|likely|like|love|satisfied|interested|interesting|important|good|happy|keen|useful|"
    "appealing|preferred|prefer|want|desirable|high"
)
_BAD = (
    "disagree|unlikely|dislike|dissatisfied|unsatisfied|uninterested|uninteresting|disinterested|"
    "unimportant|bad|poor|unhappy|unappealing|undesirable|low"
)
_VERY = "(?:strongly|very|extremely|completely|totally|really|highly)"
_SOME = "(?:somewhat|slightly|rather|fairly|partly)"
_ANY = r"(?: \w+)?"


def _bipolar(*degrees: str) -> tuple[str, ...]:
    """Makes a scale from bad to good. `degrees` come before the word, strongest first."""
    sides = [f"{degree}(?:{side})" for side in (_BAD, _GOOD) for degree in degrees]
    return (
        *sides[: len(degrees)],
        f"{_MIDDLE}|ok|okay|average|fair|medium",
        *sides[: len(degrees) - 1 : -1],
    )


# Each runs from worst to best, in equal steps. The first that has all of a file's words is taken.
_SCALES = (
    (_NO, _MAYBE, _YES),
    ("x", _MAYBE, "✓|✔|✅"),
    _bipolar(f"{_VERY} ", f"(?:{_SOME} )?"),
    _bipolar(f"{_VERY} ", "", f"{_SOME} "),
    ("hate( it)?", "dislike( it)?", f"{_MIDDLE}|ok|okay", "like( it)?", "love( it)?"),
    (
        "dislike a (great deal|lot)",
        "dislike( somewhat| a little)?",
        _MIDDLE,
        "like( somewhat| a little)?",
        "like a (great deal|lot)",
    ),
    ("poor", "fair", "good", "very good", "excellent"),
    ("terrible|very poor", "poor|bad", "average|fair|ok", "good", "excellent|great"),
    ("never", "rarely|seldom", "sometimes", "often", "always"),
    (f"not{_ANY}", f"(?:somewhat|a little|slightly){_ANY}|{_GOOD}", f"(?:very|a lot){_ANY}"),
    (
        f"not{_ANY} at all{_ANY}|not \\w+",
        f"(?:slightly|a little|a bit){_ANY}",
        f"(?:moderately|somewhat|fairly){_ANY}|{_MIDDLE}",
        f"(?:very|quite a bit|a lot){_ANY}",
        f"(?:extremely|a great deal){_ANY}",
    ),
    (
        "(stimme|trifft) (uberhaupt|gar) nicht zu|sehr (schlecht|ungern)",
        "(stimme|trifft) (eher )?nicht zu|schlecht|ungern",
        f"{_MIDDLE}|mittel|egal",
        "(stimme|trifft) (eher )?zu|gut|gern",
        "(stimme|trifft) (voll|vollig|voll und ganz) zu|sehr (gut|gern)",
    ),
    (
        "pas du tout d.accord",
        "(plutot )?pas d.accord",
        _MIDDLE,
        "(plutot )?d.accord",
        "(tout a fait|entierement) d.accord",
    ),
    (
        "(totalmente|muy) en desacuerdo",
        "en desacuerdo",
        f"{_MIDDLE}|indiferente",
        "de acuerdo",
        "(totalmente|muy) de acuerdo",
    ),
    ("nada", "poco", "algo|regular", "bastante", "mucho"),
    (
        "per (niente|nulla) d.accordo",
        "poco d.accordo",
        f"{_MIDDLE}|indifferente",
        "(abbastanza )?d.accordo",
        "(molto|del tutto|completamente) d.accordo",
    ),
    ("per niente|per nulla", "poco", "abbastanza", "molto"),
    (
        "discordo totalmente",
        "discordo",
        f"{_MIDDLE}|indiferente",
        "concordo",
        "concordo totalmente",
    ),
    (
        "(helemaal|zeer) (mee )?oneens",
        "(mee )?oneens",
        _MIDDLE,
        "(mee )?eens",
        "(helemaal|zeer) (mee )?eens",
    ),
)
_STEPS = [[re.compile(step) for step in scale] for scale in _SCALES]
_LABELLED = re.compile(
    r"\(?([0-9]{1,3})(?:\)\s*|\s*[-–—:：=.]\s*|\s+\(?)[^\W\d].*|[^\W\d][^()]*\(([0-9]{1,3})\)"
)
_SURE_STEP = re.compile("|".join(step for scale in _SCALES for step in scale if _ANY not in step))
_LONGEST = 60


def _plain(word: str) -> str:
    return folded(word).replace("\ufe0f", "").strip(" .!")


def labelled_number(text: str) -> str | None:
    """Reads 5 from "5 - Very much", "Very much (5)" or five stars."""
    if text and not text.replace("\ufe0f", "").strip("★⭐☆"):
        return str(text.count("★") + text.count("⭐"))
    match = _LABELLED.fullmatch(text) if len(text) <= _LONGEST else None
    return (match[1] or match[2]) if match else None


@lru_cache(maxsize=4096)
def is_on_a_scale(word: str) -> bool:
    return len(word) <= _LONGEST and bool(_SURE_STEP.fullmatch(_plain(word)))


def is_tick(word: str) -> bool:
    return bool(_STEPS[0][2].fullmatch(_plain(word)))


def _levels_on(scale: list[re.Pattern[str]], words: Collection[str]) -> dict[str, Fraction]:
    steps = [*enumerate(scale)][::-1]  # Where two steps match a word, the first wins.
    fitting = ((word, k) for word in words for k, step in steps if step.fullmatch(_plain(word)))
    return {word.casefold(): Fraction(k, len(scale) - 1) for word, k in fitting}


def levels_of(words: Collection[str]) -> dict[str, Fraction]:
    """Places each word between low (0) and high (1), on the scale that has the most of them."""
    if len(words) > 50 or all(word.casefold() in WORD_LEVELS for word in words):
        return {}
    words = {word.casefold() for word in words}
    best: dict[str, Fraction] = {}
    for number, scale in enumerate(_STEPS):
        levels = _levels_on(scale, words)
        # Two words on one step are two steps of some other scale. A cross beside a tick is a no.
        is_distinct = len(set(levels.values())) == len(levels)
        if number == 0:
            is_distinct = not ("x" in levels and any(map(is_tick, words - {"x"})))
        if is_distinct and len(levels) > len(best):
            best = levels
    return best if 2 * len(best) > len(words - WORD_LEVELS.keys()) else {}
