"""How `plot`, `steps` and `explore` find the code for a model, loading it only when needed."""

import inspect
from collections.abc import Mapping
from pkgutil import resolve_name
from typing import Any

from beamkit.errors import InputError, suggestion


def dispatch(verb: str, table: Mapping[str, str], model: object, options: dict[str, Any]) -> Any:
    """Call the "module:function" that `table` lists under the name of the model's class."""
    kind = next((c.__name__ for c in type(model).__mro__ if c.__name__ in table), None)
    if kind is None:
        raise InputError(
            f"bk.{verb} needs a model ({', '.join(table)}), but got {model!r:.60}. "
            "A single shape goes inside a section: bk.Section([shape])."
        )
    function = resolve_name(table[kind])
    known = list(inspect.signature(function).parameters)[1:]
    for name in options.keys() - set(known):
        raise InputError(
            f"bk.{verb} has no option {name!r} for a {kind}. {suggestion(name, known)}".strip()
        )
    return function(model, **options)
