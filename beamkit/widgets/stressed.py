"""What the explorers of stress share: other sections to try, still scales, and a drawn slider."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

import ipywidgets

from beamkit.drawing import marks
from beamkit.drawing.depth import Depth
from beamkit.drawing.palette import Colour
from beamkit.drawing.scene import Frame, Scene
from beamkit.errors import InputError
from beamkit.formatting import number, round_step
from beamkit.mechanics import shapes
from beamkit.mechanics.section import Section
from beamkit.mechanics.stressed import Stressed
from beamkit.units import SI, Unit, unit_system
from beamkit.widgets.explorer import Control, Explorer
from beamkit.widgets.handles import Handle, Track

S = TypeVar("S", bound=Stressed)
V = TypeVar("V")

SLIDER = 62  # pixels of height that a slider takes
_GIVEN = "As given"


def round_up(value: float) -> float:
    """A round number a little above `value`, for the end of a scale."""
    step = round_step(value / 3)
    return float(f"{math.ceil(value / step - 1e-9) * step:.12g}")


def like(section: Section) -> dict[str, Section]:
    """Three shapes with the same area and depth as `section`, so that only the shape differs."""
    depth, unit = section.depth, section.unit
    solid = section.area / depth
    width, web = max(2 * solid, min(4 * solid, 0.7 * depth)), solid / 2
    flanges = section.area / 2 / (width - web)
    return {
        "Rectangle, same area": shapes.rectangle(solid, depth, unit),
        "I, same area": shapes.i_section(width, depth, flanges / 2, web, unit),
        "T, same area": shapes.tee(width, depth, flanges, web, unit),
    }


class StressExplorer(Explorer[S, V]):
    """An explorer whose section can be swapped or turned over, while its scales stay put."""

    def __init__(self, model: S, view: V, sections: Mapping[str, Section] | None) -> None:
        if sections is not None:
            if not isinstance(sections, Mapping):
                raise InputError(
                    'Give sections by name, like {"Flat": bk.shapes.rectangle(90, 30)}.'
                )
            for section in sections.values():
                self._with_section(model, section)
            sections = {str(name): section for name, section in sections.items()}
        self._others = sections
        self._begin(model)
        super().__init__(model, view)

    def _begin(self, model: S) -> None:
        others = like(model.section) if self._others is None else self._others
        self._sections = {_GIVEN: model.section, **others}
        self._choice, self._expected = (_GIVEN, False), (model.section, model.units)
        self._limits: dict[str, float] = {}

    def _redraw(self, model: S, changes: Mapping[str, Any]) -> None:
        if (model.section, model.units) != self._expected:  # `.model` was set to something new
            self._begin(model)
        super()._redraw(model, changes)

    def _reset(self) -> None:
        self._begin(self._start[0])
        super()._reset()

    def _limit(self, name: str, needed: float, headroom: float = 1.0) -> float:
        """The end of a scale. It moves only when `needed` outgrows it, and never in a drag."""
        if needed > self._limits.get(name, 0.0) * (1 + 1e-9):
            self._limits[name] = round_up(needed * headroom)
        return self._canvas.steady(name, self._limits[name])

    def _scales(self, load: float, stress_per_load: float) -> tuple[float, float]:
        """How far the slider for a moment or force goes, and the stress that it reaches."""
        if not load and not self._limits:  # nothing to go by, so take a stress usual for steel
            load = 100 * SI.stress.to(unit_system(self._expected[1]).stress) / stress_per_load
        reach = self._limit("load", abs(load), 1.5)
        return reach, self._limit("stress", reach * stress_per_load)

    def _change(self, name: str) -> Callable[[Any], None]:
        """What a handle or a box calls to change one of the model's arguments."""
        return lambda value: self._show(self._shown.replace(**{name: value}))

    def _with_section(self, model: S, section: Section) -> S:
        return model.replace(section=section)

    def _swap(self, name: str, flipped: bool) -> None:
        section = self._sections[name]
        model = self._with_section(self._shown, section.rotated(180) if flipped else section)
        self._choice, self._expected = (name, flipped), (model.section, model.units)
        self._show(model)

    def _offer_with(self, wanted: Sequence[str] | None, **boxes: Control) -> None:
        """Offer the model's own boxes, and then the controls that all these explorers have."""
        shared: dict[str, Control] = {
            "section": lambda: self._dropdown(
                "Section",
                list(self._sections),
                lambda: self._choice[0],
                lambda name: self._swap(name, self._choice[1]),
            ),
            "flip": lambda: self._bind(
                ipywidgets.Checkbox(description="Upside down", indent=False),
                lambda: self._choice[1],
                lambda flipped: self._swap(self._choice[0], flipped),
            ),
            "reset": self._reset_button,
        }
        self._offer(wanted, boxes | shared)

    def _box(self, label: str, kind: str, name: str, read: Callable[[S], float]) -> Control:
        """A box for the argument `name`, labelled with the model's present unit of that `kind`."""
        return lambda: self._number(label, kind, lambda: read(self._shown), self._change(name))


def slider(
    scene: Scene,
    name: str,
    value: float,
    reach: float,
    unit: Unit,
    move: Callable[[float], object],
    stops: Sequence[tuple[float, str]] = (),
    most: float = math.inf,
) -> Handle:
    """A scale from −reach to reach across the top of a picture, for "Moment" or "Shear force".

    It is numbered, or marked only at the named `stops`. The handle goes no further than ±`most`.
    """
    frame, y = Frame((130, 0, 590, 1), (-reach, reach), (0, 1)), 32
    is_moment = name == "Moment"
    colour: Colour = "moment" if is_moment else "shear"
    x, text = frame.x(value), unit.show(value, 4)
    scene.line([(130, y), (590, y)], "faint", 4)
    scene.line([(frame.x(0), y), (x, y)], colour, 4)
    for at, words in stops or [(at, number(at, 4)) for at in marks.ticks(-reach, reach, 7)]:
        scene.line([(frame.x(at), y + 4), (frame.x(at), y + 9)], "muted", 1)
        scene.label(words, (frame.x(at), y + 9), "s se sw", "muted", size=11, gap=3, optional=True)
    scene.text(f"{'M' if is_moment else 'V'} = {text}", (x, y - 20), colour=colour, bold=True)
    if is_moment:
        scene.text("hogging", (116, y), "end", "muted")
        scene.text("sagging", (604, y), "start", "muted")
    snaps, end = [at for at, _ in stops], min(reach, most)
    track = Track(value, -end, end, round_step(reach / 40), frame.x_scale, snaps)
    return Handle("load", name, text, (x, y), move, track, colour=colour)


def start_level(y: float | None, low: float, high: float) -> float:
    """The level to show: `y` kept within the section, or a round height about halfway up."""
    return float(f"{high / 2:.1g}") if y is None else min(max(y, low), high)


def level_handle(
    name: str, depth: Depth, level: float, unit: Unit, move: Callable[[float], object]
) -> Handle:
    """A handle to the left of a section that slides up and down it."""
    section, height = depth.section, depth.high - depth.low
    joints = [y - section.centroid.y for y in section.levels]
    snaps = [0.0, *(joints if len(joints) <= 12 and not depth.slope else ())]
    scale = (depth.top - depth.bottom) / height
    track = Track(level, depth.low, depth.high, round_step(height / 40), scale, snaps)
    at = depth.frame.box[0] - 18, depth.y(level)
    return Handle("level", name, f"y = {unit.show(level, 4)}", at, move, y=track)
