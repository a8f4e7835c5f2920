"""Pull a bar, and watch it stretch along its stress-strain curve."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from beamkit.drawing.bar import AXIS, LONGEST, THICKEST, WALL, BarLayout, loaded_bar
from beamkit.drawing.stress_strain import Reach, needed
from beamkit.formatting import round_step
from beamkit.mechanics.bar import Bar
from beamkit.widgets.handles import Handle, Picture, Track
from beamkit.widgets.materials import bar_materials
from beamkit.widgets.member import MemberExplorer, Presets, chosen, matching

_SLACK, _PULL = 30, 210  # pixels from the bar's end to the handle at no force, and its travel


@dataclass(frozen=True)
class BarView:
    compare: bool


class BarExplorer(MemberExplorer[Bar, BarView]):
    def __init__(
        self, bar: Bar, controls: Sequence[str] | None, handles: list[str], compare: bool
    ) -> None:
        self._handles = handles
        super().__init__(bar, BarView(compare))
        self._offer(
            controls,
            {
                "force": lambda: self._box("force", "force", self._load),
                "area": lambda: self._box("area", "area"),
                "length": lambda: self._box("length", "span"),
            },
            {
                "material": lambda: self._menu("Material", lambda: _materials(self._shown)),
                "compare": lambda: self._checkbox("Compare ductile and brittle", "compare"),
                "reset": self._reset_button,
            },
        )

    def _load(self, force: float | str) -> None:
        # A material from the menu is not equally strong both ways, so its strength follows.
        name, bar = matching(self._shown, _materials(self._shown)), self._shown.replace(force=force)
        self._show(bar.replace(**_materials(bar)[name]) if name else bar)

    def _draw(self, bar: Bar, view: BarView) -> Picture:
        other = _rival(bar) if view.compare else None
        stress, strain = needed(bar, other[1]) if other else needed(bar)
        reach = Reach(self._room("stress", stress, 1.3), self._room("strain", strain, 1.3))
        longest, widest = self._room("length", bar.length, 1.3), self._room("area", bar.area, 2.5)
        limit = needed(bar).stress * bar._force_per_stress
        most = self._room("force", max(limit, abs(bar.force)), 1.25)
        layout = BarLayout(
            LONGEST * bar.length / longest,
            3 + (THICKEST - 3) * bar.area / widest,
            _SLACK + _PULL * abs(bar.force) / most,
        )
        scene = loaded_bar(bar, layout, reach, other)
        if self._handles:
            hint = f"Drag the rings: {', '.join(self._handles)}. Each force is tried on a new bar."
            scene.text(hint, (10, scene.height - 10), "start", "muted", size=11)
        handles = self._grips(bar, layout, most, longest, widest)
        return Picture(scene, [handle for handle in handles if handle.key in self._handles])

    def _grips(
        self, bar: Bar, layout: BarLayout, most: float, longest: float, widest: float
    ) -> list[Handle]:
        system, end = bar._system, WALL + layout.length
        way, step = math.copysign(1, bar.force), round_step(most / 80)
        # A push stops short of zero, where the handle would start to pull instead.
        low, high = (0, most) if way > 0 else (-most, max(-step, bar.force))
        limits = [way * bar.strength * bar._force_per_stress] if bar.strength else []
        dL, dA = round_step(longest / 40), round_step(widest / 25)
        return [
            Handle(
                "area",
                "Area",
                system.area.show(bar.area),
                (WALL + layout.length / 2, AXIS - layout.half_depth),
                lambda area: self._change(area=area),
                y=Track(bar.area, dA, widest, dA, -(THICKEST - 3) / widest),
            ),
            Handle(
                "length",
                "Length",
                system.span.show(bar.length),
                (end, AXIS + THICKEST + 22),
                lambda length: self._change(length=length),
                Track(bar.length, 8 * dL, longest, dL, LONGEST / longest),
            ),
            Handle(
                "force",
                "Force",
                system.force.show(bar.force),
                (end + layout.arrow + 8, AXIS),  # just clear of the arrowhead
                self._load,
                Track(bar.force, low, high, step, way * _PULL / most, limits),
                colour="load",
            ),
        ]


def _materials(bar: Bar) -> Presets:
    return bar_materials(bar._system, pushed=bar.force < 0)


def _rival(bar: Bar) -> tuple[str, Bar]:
    """The same bar in a material of the other kind."""
    name, kind = ("Cast iron", "brittle") if bar.yield_stress else ("Mild steel", "ductile")
    return f"{name.lower()} ({kind})", bar.replace(**_materials(bar)[name])


def explore_bar(
    bar: Bar,
    controls: Sequence[str] | None = None,
    handles: Sequence[str] | None = None,
    compare: bool = False,
) -> BarExplorer:
    return BarExplorer(bar, controls, chosen(handles, ("force", "length", "area")), bool(compare))
