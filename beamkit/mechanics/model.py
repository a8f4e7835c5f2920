"""What all models share: they never change, and are equal when made from equal arguments."""

from collections.abc import Mapping
from typing import Any, NoReturn, Self

from beamkit.errors import InputError, suggestion
from beamkit.units import already_checked


class Model:
    """An immutable value. Students re-run cells, so nothing may build up from run to run.

    A subclass checks its arguments in `__init__`, hands them to `_freeze` under their own names,
    and computes results in properties (`functools.cached_property` works).
    """

    _arguments: dict[str, Any]
    _given: Mapping[str, Any] = {}  # arguments as typed, which `replace` prefers to `_arguments`

    def _freeze(self, **arguments: Any) -> None:
        """Keep the constructor's checked, hashable arguments as attributes, and for `replace`."""
        self.__dict__.update(arguments, _arguments=arguments)

    def _derive(self, **values: Any) -> None:
        """Set attributes that follow from the arguments, and that `replace` must not pass on."""
        self.__dict__.update(values)

    def _remember(self, **given: Any) -> None:
        """Keep the arguments that carry a unit, so that they survive a change of `units`."""
        kept = {name: value for name, value in given.items() if _has_unit(value)}
        self._derive(_given={n: tuple(v) if isinstance(v, list) else v for n, v in kept.items()})

    def replace(self, **changes: Any) -> Self:
        """A copy, as if it had been typed with these changes, such as `beam.replace(length=6)`."""
        for name in changes.keys() - self._arguments.keys():
            raise InputError(
                f"A {type(self).__name__} has no {name!r} to replace. "
                + suggestion(name, self._arguments)
            )
        # New units give every plain number a new meaning.
        with already_checked(() if "units" in changes else self._arguments.keys() - changes.keys()):
            return type(self)(**{**self._arguments, **self._given, **changes})

    def __setattr__(self, name: str, value: object) -> NoReturn:
        example = name if name in self._arguments else next(iter(self._arguments))
        raise AttributeError(
            f"A {type(self).__name__} cannot be changed once it is made. "
            f"Make a changed copy with .replace({example}=...)."
        )

    def __delattr__(self, name: str) -> NoReturn:
        self.__setattr__(name, None)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other)["_arguments"] == self._arguments

    def __hash__(self) -> int:
        return hash((type(self), *self._arguments.values()))


def _has_unit(value: object) -> bool:
    if isinstance(value, list | tuple):
        return any(map(_has_unit, value))
    return isinstance(value, str | Model) or hasattr(value, "m_as")
