"""Load a column until it buckles or yields, and change what decides which."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from beamkit.drawing import marks
from beamkit.drawing.column import (
    HEIGHT,
    RULE,
    TALLEST,
    ColumnLayout,
    draw_column,
    givens,
    under_load,
)
from beamkit.drawing.column_curve import slenderness_needed, stress_needed
from beamkit.drawing.column_elevation import Elevation
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.errors import InputError
from beamkit.formatting import round_step
from beamkit.mechanics.column import Column
from beamkit.mechanics.section import Section
from beamkit.units import positive
from beamkit.widgets import column_menus as menus
from beamkit.widgets.handles import Handle, Picture, Track
from beamkit.widgets.materials import column_materials
from beamkit.widgets.member import MemberExplorer, Presets, chosen, matching


@dataclass(frozen=True)
class ColumnView:
    """All that is shown is part of the model."""


class ColumnExplorer(MemberExplorer[Column, ColumnView]):
    def __init__(
        self, column: Column, controls: Sequence[str] | None, handles: list[str], sections: Presets
    ) -> None:
        self._handles, self._listed, self._own_section = handles, sections, column.section
        super().__init__(column, ColumnView())
        self._offer(
            controls,
            {
                "ends": lambda: self._menu("Ends", lambda: menus.ENDS),
                "ends_y": lambda: self._menu("Ends about y", lambda: menus.ENDS_Y),
                "bracing": lambda: self._menu(
                    "Braces",
                    lambda: menus.bracings(self._shown),
                    lambda given: _scaled(given, self._shown.length),
                ),
            },
            {
                "section": lambda: self._menu("Section", self._sections),
                "material": lambda: self._menu(
                    "Material", lambda: column_materials(self._shown._system)
                ),
            },
            {
                "length": lambda: self._box("length", "span", self._stretch),
                "load": lambda: self._box("load", "force"),
                "reset": self._reset_button,
            },
        )

    def _sections(self) -> Presets:
        if self._listed:
            return self._listed
        if not matching(self._shown, menus.same_area(self._own_section)):
            self._own_section = self._shown.section
        return menus.same_area(self._own_section)

    def _stretch(self, length: float | str) -> None:
        """Change the length, with every brace keeping its share of it."""
        column = self._shown
        L = positive(length, column._system.span, "length")
        self._change(length=L, **_scaled(column, L))

    def _draw(self, column: Column, view: ColumnView) -> Picture:
        load, system = column.load or 0.0, column._system
        tallest = self._room("length", column.length, 1.3)
        most = self._room("load", max(column.failure_load, load), 1.4)
        layout = ColumnLayout(
            TALLEST * column.length / tallest,
            14 + 30 * min(load / most, 1) if load else 0,
            self._room("slenderness", slenderness_needed(column), 1.6),
            self._room("stress", stress_needed(column), 1.3),
        )
        scene = Scene(WIDTH, HEIGHT + 58)
        pose, verdict = under_load(column)
        names = givens(column, {"load": f"P = {system.force.show(load)}"})
        views = draw_column(scene, column, layout, pose, names, verdict)
        dL = round_step(tallest / 50)
        length = Handle(
            "length",
            "Length",
            system.span.show(column.length),
            (views[0].x - RULE, views[0].y(1)),
            self._stretch,
            y=Track(column.length, 8 * dL, tallest, dL, -TALLEST / tallest),
        )
        braces = [self._brace(column, each) for each in views if len(each.check.bays) == 2]
        handles = [length, *braces, self._gauge(scene, column, most)]
        handles = [handle for handle in handles if handle.key.split()[0] in self._handles]
        if handles:
            scene.text("Drag the rings.", (WIDTH - 10, 30), "end", "muted", size=11)
        return Picture(scene, handles)

    def _brace(self, column: Column, view: Elevation) -> Handle:
        L, height = column.length, view.check.bays[0]
        axes = "xy" if column._held_alike else view.check.axis

        def move(z: float) -> None:
            bays = L / 2 if z == L / 2 else (z, float(f"{L - z:.12g}"))
            self._change(**{f"length_{axis}": bays for axis in axes})

        return Handle(
            f"brace {axes}",
            "Brace" if column._held_alike else f"Brace about {axes}",
            column._system.span.show(height),
            (view.x - 38, view.y(height / L)),
            move,
            y=Track(height, L / 10, L - L / 10, round_step(L / 40), -view.height / L, [L / 2]),
        )

    def _gauge(self, scene: Scene, column: Column, most: float) -> Handle:
        """A scale of load, with the loads that matter marked on it."""
        load, unit, y = column.load or 0.0, column._system.force, HEIGHT + 28
        frame = Frame((76, y - 4, WIDTH - 30, y + 4), (0, most), (0, 1))
        scene.text("Load P", (10, y), "start", "load")
        scene.polygon(marks.corners(frame.box), "paper", "muted", 1)
        scene.fill(marks.corners((frame.x(0), y - 4, frame.x(load), y + 4)), colour="load")
        for value in marks.ticks(0, most):
            scene.text(unit.show(value), (frame.x(value), y + 20), colour="muted", size=11)
            scene.line([(frame.x(value), y + 4), (frame.x(value), y + 9)], "muted", 1)
        limits = {"Euler": column.euler_load, "yield": column.yield_load}
        limits["allowable"] = column.allowable_load if column.safety_factor > 1 else None
        marked = {name: value for name, value in limits.items() if value and value <= most}
        for name, value in marked.items():
            x = frame.x(value)
            scene.line([(x, y - 10), (x, y + 4)], width=2)
            scene.label(name, (x, y - 9), "n nw ne", size=11, gap=3)
        return Handle(
            "load",
            "Load",
            unit.show(load),
            (frame.x(load), y),
            lambda value: self._change(load=value),
            Track(load, 0, most, round_step(most / 100), frame.x_scale, list(marked.values())),
            colour="load",
        )


def _scaled(column: Column, length: float) -> dict[str, Any]:
    """The column's bracing, for the same column at another length."""
    ratio, scaled = length / column.length, dict[str, Any]()
    for name, bays in (("length_x", column.length_x), ("length_y", column.length_y)):
        scaled[name] = (
            [b * ratio for b in bays] if isinstance(bays, tuple) else bays and bays * ratio
        )
    return scaled


def explore_column(
    column: Column,
    controls: Sequence[str] | None = None,
    handles: Sequence[str] | None = None,
    sections: Mapping[str, Section] | None = None,
) -> ColumnExplorer:
    sections = {} if sections is None else sections
    if not isinstance(sections, Mapping) or not all(
        isinstance(section, Section) for section in sections.values()
    ):
        raise InputError(
            'sections must pair names with sections, such as {"Tube": bk.shapes.tube(100, 5)}.'
        )
    listed = {str(name): {"section": section} for name, section in sections.items()}
    return ColumnExplorer(column, controls, chosen(handles, ("length", "load", "brace")), listed)
