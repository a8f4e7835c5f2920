"""What beamkit raises and warns about, always in a sentence a first-year student can act on."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Something given to beamkit cannot be right. The message says what, and what to try."""

    def _render_traceback_(self) -> list[str]:
        # IPython shows these lines in place of a traceback through the library's insides.
        return [f"{type(self).__name__}: {self}"]


class UnstableError(InputError):
    """The supports and hinges leave the beam free to move."""


class InputWarning(UserWarning):
    """A value is possible but looks like a slip, such as E in GPa where MPa is meant."""


def suggestion(word: object, choices: Iterable[str]) -> str:
    """A sentence to append to an error: the nearest choice, or all of them when they are few.

    >>> suggestion("lenght", ["length", "loads"])
    "Did you mean 'length'?"
    """
    known = {choice.lower(): choice for choice in choices}
    near = get_close_matches(str(word).lower()[:100], known, n=1 if len(known) <= 12 else 3)
    if near:
        return f"Did you mean {' or '.join(repr(known[match]) for match in near)}?"
    if 0 < len(known) <= 12:
        return f"Choose from {', '.join(map(repr, known.values()))}."
    return ""


def one_of(value: object, choices: Iterable[str], name: str) -> str:
    """The choice that `value` spells, in any case, or an InputError that names the argument."""
    choices = list(choices)
    for choice in choices:
        if isinstance(value, str) and value.strip().lower() == choice.lower():
            return choice
    raise InputError(f"{name} cannot be {value!r}. {suggestion(value, choices)}".strip())
