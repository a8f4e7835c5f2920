"""Where kinds are kept: beamkit's own bank, and apart from it, those an instructor writes."""

from __future__ import annotations

import inspect
import os
import pkgutil
import re
import runpy
import traceback
from collections.abc import Callable
from contextvars import ContextVar
from functools import cache
from importlib import import_module
from pathlib import Path

from beamkit.errors import InputError, one_of, suggestion
from beamkit.problems.deal import Deal
from beamkit.problems.kinds import LEVELS, STYLES, Kind
from beamkit.problems.topics import LESSONS, lessons_named, slug, topics_named

_PACKAGE = "beamkit.problems.bank"
_BANK: dict[str, Kind] = {}
_OWN: dict[str, Kind] = {}
_LOADING: ContextVar[dict[str, Kind] | None] = ContextVar("loading", default=None)


def kind(
    name: str, *, topic: str | int = "own", level: str = "medium", style: str = "find"
) -> Callable[[Callable[[Deal], object]], Kind]:
    """Make a function into a kind of problem. docs/own-problems.md shows how to write one.

    The name seeds the numbers. `topic` is a lesson, or any word of your own.
    """
    if not isinstance(name, str) or not re.fullmatch(r"[^\W_][\w-]*", name):
        raise InputError('Name the kind with letters, digits and hyphens: @bk.kind("shelf-load").')
    lessons = lessons_named(topic) or [slug(topic)]
    if len(lessons) > 1:
        raise InputError(f"Topic {topic!r} is several lessons. Choose {' or '.join(lessons)}.")
    level, style = one_of(level, LEVELS, "level"), one_of(style, STYLES, "style")

    def register(function: Callable[[Deal], object]) -> Kind:
        title = (inspect.getdoc(function) or name).splitlines()[0].rstrip(".")
        made = Kind(name, title, lessons[0], level, style, function)
        ours, loading = str(function.__module__).startswith(f"{_PACKAGE}."), _LOADING.get()
        if not ours and slug(name) in bank():
            raise InputError(f"beamkit already has a problem called {name!r}. Choose another name.")
        home = _BANK if ours else _OWN if loading is None else loading
        # Running a notebook's cell again replaces its kind; in a file a repeat is a mistake.
        if home is not _OWN and name in home:
            raise InputError(f"Two problems are called {name!r}. Give each its own name.")
        home[name] = made
        return made

    return register


@cache
def bank() -> dict[str, Kind]:
    """beamkit's own kinds, from every module of the bank, by lesson and then from easy to hard."""
    for module in pkgutil.iter_modules(import_module(_PACKAGE).__path__):
        import_module(f"{_PACKAGE}.{module.name}")

    def place(kind: Kind) -> tuple[int, int, str]:
        return list(LESSONS).index(kind.topic), LEVELS.index(kind.level), kind.name

    return {kind.name: kind for kind in sorted(_BANK.values(), key=place)}


def load_kinds(path: str | os.PathLike[str]) -> dict[str, Kind]:
    """Run an instructor's Python file and return its kinds by name. Nothing else learns of them."""
    file = Path(path)
    if not file.is_file():
        raise InputError(f"There is no file of problems at {str(file)!r}.")
    found: dict[str, Kind] = {}
    token = _LOADING.set(found)
    try:
        runpy.run_path(str(file), run_name="own_problems")
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [f", line {f.lineno}" for f in frames if f.filename == str(file)]
        where = f"{file.name}{''.join(lines[-1:])}"
        raise InputError(f"{where}: {type(error).__name__}: {error}") from error
    finally:
        _LOADING.reset(token)
    if not found:
        raise InputError(
            f'{file.name} has no problems. Put @bk.kind("a-name") above each function.'
        )
    return found


def find_kind(name: str | Kind) -> Kind:
    if isinstance(name, Kind):
        return name
    known = bank() | _OWN
    if found := isinstance(name, str) and (known.get(name) or known.get(slug(name))):
        return found
    advice = suggestion(name, known) or "bk.problem_names() lists them."
    if lessons_named(name):
        advice = f"That is a topic: bk.problem_names({name!r}) lists its problems."
    raise InputError(f"There is no problem called {name!r:.60}. {advice}")


def kinds_of(topic: object = None) -> list[Kind]:
    """The kinds of a topic, or all of them. An instructor's follow the bank's."""
    kinds = [*bank().values(), *_OWN.values()]
    if topic is None:
        return kinds
    topics = topics_named(topic, (kind.topic for kind in _OWN.values()))
    return [kind for kind in kinds if kind.topic in topics]
