"""What the bar and column explorers share: scales that hold still, menus and number boxes."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar, cast

import ipywidgets

from beamkit.errors import one_of
from beamkit.mechanics.bar import Bar
from beamkit.mechanics.column import Column
from beamkit.widgets.explorer import Explorer

M = TypeVar("M", bound=Bar | Column)
V = TypeVar("V")
Presets = Mapping[str, Mapping[str, Any]]

_OWN = "As given"


def chosen(wanted: Sequence[str] | str | None, names: Sequence[str]) -> list[str]:
    """The handles that a `handles=` option names, or all of them."""
    listed = wanted if isinstance(wanted, list | tuple | set) else [wanted]
    return list(names) if wanted is None else [one_of(name, names, "A handle") for name in listed]


def matching(model: Bar | Column, presets: Presets) -> str | None:
    """The name of the preset whose arguments the model has."""
    for name, arguments in presets.items():
        if all(getattr(model, key) == value for key, value in arguments.items()):
            return name
    return None


class MemberExplorer(Explorer[M, V]):
    def __init__(self, model: M, view: V) -> None:
        self._rooms: dict[str, float] = {}
        super().__init__(model, view)

    def _room(self, name: str, needed: float, spare: float = 1.5) -> float:
        """A range that holds `needed`. It changes only once that is too tight or far too loose."""
        room = self._rooms.get(name, 0.0)
        if not 0.3 * room <= needed <= 0.95 * room:
            room = spare * needed
        self._rooms[name] = self._canvas.steady(name, room)
        return self._rooms[name]

    def _reset(self) -> None:
        self._rooms.clear()
        super()._reset()

    def _change(self, **arguments: Any) -> None:
        self._show(cast(M, self._shown.replace(**arguments)))

    def _box(
        self, argument: str, kind: str, write: Callable[[str], object] | None = None
    ) -> ipywidgets.Text:
        """A box for one of the model's arguments, labelled with the unit of that `kind`."""
        return self._number(
            argument.capitalize(),
            kind,
            lambda: getattr(self._shown, argument) or 0,
            write or (lambda text: self._change(**{argument: text})),
        )

    def _menu(
        self,
        label: str,
        presets: Callable[[], Presets],
        restore: Callable[[M], Mapping[str, Any]] | None = None,
    ) -> ipywidgets.Dropdown:
        """Named sets of arguments. The last model to have none of them is kept as "As given".

        `restore` gives the arguments that bring its choice back, if they are not just its own.
        """
        given = self._shown
        keys = next(iter(presets().values()))

        def read() -> str:
            nonlocal given
            name = matching(self._shown, presets())
            if name is None:
                given = self._shown
                if _OWN not in menu.options:
                    menu.options = [_OWN, *menu.options]
            return name or _OWN

        def write(name: str) -> None:
            own = restore(given) if restore else {key: getattr(given, key) for key in keys}
            self._change(**presets().get(name, own))

        menu: ipywidgets.Dropdown = self._dropdown(label, list(presets()), read, write)
        return menu
