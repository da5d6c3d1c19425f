"""Makes an allocator with its settings changed, or its decisions overridden.

Each variant is a subclass. So it is built, copied and narrated as any other allocator is.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from threading import Lock
from typing import Any

from cachetools import LRUCache, cached

from fairviz.allocators.base import OVERRIDE, Allocator, Arrival, Decision, Line, Override
from fairviz.allocators.settings import Setting, setting_name, setting_text
from fairviz.base.errors import InputError, quoted
from fairviz.base.wording import listed

Choices = tuple[tuple[str, int], ...]
"""These are the settings that differ from their defaults, by name, in their declared order."""

_VARIANTS_KEPT = 256
_UNLESS_OVERRIDDEN = "unless-overridden"


def declared(kind: type[Allocator]) -> dict[str, Setting]:
    members = {name: each for base in reversed(kind.__mro__) for name, each in vars(base).items()}
    return {each.name: each for each in members.values() if isinstance(each, Setting)}


def choices_for(kind: type[Allocator], n: int, given: Mapping[str, object] | None) -> Choices:
    if not given:
        return ()
    settings, values = declared(kind), {}
    for name, value in given.items():
        if (setting := settings.get(setting_name(name))) is None:
            hint = f"choose from {', '.join(settings)}" if settings else "it has none"
            raise InputError(f"{kind.title} has no setting {quoted(name)}; {hint}")
        values[setting.name] = setting.read(value, n)
    return tuple(
        (name, values[name])
        for name, setting in settings.items()
        if name in values and values[name] != setting.default(n)
    )


def choices_text(choices: Mapping[str, int]) -> str:
    return listed([f"{name} {setting_text(value)}" for name, value in choices.items()])


def full_title(kind: type[Allocator]) -> str:
    """Returns the title, with any settings that are changed."""
    chosen = kind.chosen_settings
    return f"{kind.title} with {choices_text(chosen)}" if chosen else kind.title


def _subclass(kind: type[Allocator], *mixins: type, **members: object) -> Any:
    members |= {"__module__": kind.__module__, "__doc__": kind.__doc__}
    variant: Any = type(kind.__name__, (*mixins, kind), members)
    for name, text in variant.reworded().items():
        setattr(variant, name, text)
    return variant


@cached(LRUCache(_VARIANTS_KEPT), lock=Lock())
def _with_choices(kind: type[Allocator], choices: Choices) -> type[Allocator]:
    variant: type[Allocator] = _subclass(kind, chosen_settings=dict(choices))
    return variant


def configured(
    kind: type[Allocator], n: int, settings: Mapping[str, object] | None
) -> type[Allocator]:
    """Returns the allocator with these settings: the very same class if all are its defaults."""
    choices = choices_for(kind, n, settings)
    return _with_choices(kind, choices) if choices else kind


def why_no_override(kind: type[Allocator]) -> str | None:
    # An inherited override() knows nothing of what a newer choose() remembers.
    nearest = next(base for base in kind.__mro__ if vars(base).keys() & {"choose", "override"})
    if nearest is not Allocator and callable(vars(nearest).get("override")):
        return None
    return (
        f"{kind.title} cannot be overridden: it has no override() method that says how it "
        "carries on"
    )


class _Overridden(Allocator):
    """Keeps an allocator from passing off an overridden decision as its own."""

    @classmethod
    def explain(cls, decision: Decision, good: Arrival, names: Sequence[str]) -> str:
        if not isinstance(decision, Override):
            return super().explain(decision, good, names)
        return (
            f"Overridden: it goes to {names[decision.recipient]}, where {cls.title} would have "
            f"chosen {names[decision.instead_of]}. {cls.explain_override(decision, good, names)}"
        ).rstrip()

    @classmethod
    def rules_used(cls, decision: Decision) -> Sequence[str]:
        own = OVERRIDE if isinstance(decision, Override) else _UNLESS_OVERRIDDEN
        return tuple(dict.fromkeys((*super().rules_used(decision), own)))


@cached(LRUCache(_VARIANTS_KEPT), lock=Lock())
def overridden(kind: type[Allocator]) -> type[Allocator]:
    """Returns the allocator as it narrates a run in which some decision was overridden."""
    variant: type[Allocator] = _subclass(kind, _Overridden)
    if variant.pseudocode:
        variant.pseudocode = (
            *(replace(line, rule=line.rule or _UNLESS_OVERRIDDEN) for line in variant.pseudocode),
            Line("If overridden, give the good as told, and carry on from there.", OVERRIDE),
        )
    return variant
