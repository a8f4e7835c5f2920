"""The changes a student can make to a beam. Each returns a new beam or raises InputError."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

from beamkit.errors import InputError
from beamkit.formatting import round_step
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import Couple, DistributedLoad, PointLoad
from beamkit.mechanics.placed import Placed, as_code
from beamkit.mechanics.supports import Fixed, Pin, Roller, Spring, Support, support_names
from beamkit.units import Quantity, positive

SUPPORTS: dict[str, type[Support]] = {kind.__name__: kind for kind in (Pin, Roller, Fixed, Spring)}
ADDITIONS = ("Point load", "Uniform load", "Triangular load", "Couple", "Support", "Hinge")


class Item(NamedTuple):
    """One of a beam's "loads", "supports" or "hinges"."""

    group: str
    number: int

    def of(self, beam: Beam) -> Any:
        return getattr(beam, self.group)[self.number]

    def name(self, beam: Beam) -> str:
        if self.group == "supports":
            return f"Support {support_names(beam.supports)[self.number]}"
        return f"{self.group[:-1].title()} {self.number + 1}"

    def replaced(self, beam: Beam, *new: object) -> Beam:
        """The beam with `new` in this item's place. With nothing new, the item is removed."""
        old = getattr(beam, self.group)
        return beam.replace(**{self.group: (*old[: self.number], *new, *old[self.number + 1 :])})

    def changed(self, beam: Beam, **changes: Quantity) -> Beam:
        new = changes["at"] if self.group == "hinges" else self.of(beam).replace(**changes)
        return self.replaced(beam, new)


def items(beam: Beam, most: int) -> list[Item]:
    """The first `most` of each group."""
    groups = ("loads", "supports", "hinges")
    return [Item(g, i) for g in groups for i in range(min(len(getattr(beam, g)), most))]


def position_step(beam: Beam) -> float:
    return round_step(beam.length / 50)


def with_kind(beam: Beam, item: Item, kind: str) -> Beam:
    """The beam with a support of another kind in the same place."""
    old = item.of(beam)
    if SUPPORTS[kind] is Spring:
        return item.replaced(beam, Spring(old.at, 1000 if beam.units == "SI" else 10))
    return item.replaced(beam, SUPPORTS[kind](old.at, old.settlement))  # type: ignore[call-arg]


def with_length(beam: Beam, given: Quantity) -> Beam:
    """A longer or shorter beam. Whatever was at the right end goes with it."""
    length = positive(given, beam._system.span, "The length")
    moves = {beam.length: length}

    def follow(things: Iterable[Placed]) -> list[Placed]:
        return [thing._snapped(moves) for thing in things]

    changes: dict[str, Any] = {"supports": follow(beam.supports), "loads": follow(beam.loads)}
    if isinstance(beam.EI, tuple):
        changes["EI"] = [
            (a, min(moves.get(b, b), length), EI) for a, b, EI in beam.EI if a < length
        ]
    return beam.replace(length=length, **changes)


def with_added(beam: Beam, what: str) -> tuple[Beam, Item]:
    """The beam with one of `ADDITIONS`, of a likely size and in a free place, and that item."""
    L, shear = beam.length, abs(beam.shear.peak.value)
    force = round_step(shear) if shear else 10
    w = round_step(2 * force / L)
    makers: dict[str, tuple[str, Callable[[float], object]]] = {
        "Point load": ("loads", lambda x: PointLoad(force, x)),
        "Uniform load": ("loads", lambda _: DistributedLoad(w)),
        "Triangular load": ("loads", lambda _: DistributedLoad(0, w_end=w)),
        "Couple": ("loads", lambda x: Couple(round_step(force * L / 2), x)),
        "Support": ("supports", Roller),
        "Hinge": ("hinges", float),
    }
    group, make = makers[what]
    item = Item(group, len(getattr(beam, group)))
    first, *others = _free_places(beam)[:20]
    try:
        return item.replaced(beam, make(first)), item
    except InputError:
        for x in others:  # a hinge that would fold one span may be safe in another
            with suppress(InputError):
                return item.replaced(beam, make(x)), item
        raise


def _free_places(beam: Beam) -> list[float]:
    """A round position in each gap between key points, the widest gap first."""
    step, places = position_step(beam), []
    for a, b in sorted(pairwise(beam.key_points), key=lambda gap: gap[0] - gap[1]):
        middle = (a + b) / 2
        rounded = float(f"{round(middle / step) * step:.12g}")
        places.append(rounded if a < rounded < b else middle)
    return places


def beam_code(beam: Beam) -> str:
    """Python that makes an equal beam.

    >>> print(beam_code(bk.Beam(5, bk.Fixed(0), bk.PointLoad(10, at=5))))
    beam = bk.Beam(
        5,
        supports=[bk.Fixed(0)],
        loads=[bk.PointLoad(10, at=5)],
    )
    """
    arguments = [
        as_code(beam.length),
        _listed("supports", [f"bk.{support!r}" for support in beam.supports]),
        _listed("loads", [f"bk.{load!r}" for load in beam.loads]),
        _listed("hinges", [as_code(x) for x in beam.hinges]),
    ]
    before = ""
    if beam.section is not None:
        from beamkit.widgets.section_edits import section_code

        before = f"{section_code(beam.section)}\n"
        arguments += ["section=section", "" if beam.E is None else f"E={as_code(beam.E)}"]
    elif isinstance(beam.EI, tuple):
        arguments.append(_listed("EI", [f"({', '.join(map(as_code, s))})" for s in beam.EI]))
    elif beam.EI is not None:
        arguments.append(f"EI={as_code(beam.EI)}")
    if beam.units != "SI":
        arguments.append(f'units="{beam.units}"')
    return before + "beam = bk.Beam(\n" + "".join(f"    {a},\n" for a in arguments if a) + ")"


def _listed(name: str, entries: list[str]) -> str:
    line = f"{name}=[{', '.join(entries)}]"
    if len(line) > 84:
        return f"{name}=[\n" + "".join(f"        {entry},\n" for entry in entries) + "    ]"
    return line if entries else ""
