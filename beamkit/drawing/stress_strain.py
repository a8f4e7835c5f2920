"""A bar's stress-strain curve: to scale while elastic, and a labelled sketch beyond yield."""

import math
from typing import NamedTuple

from beamkit.drawing import marks
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import DASHED, DOTTED, Box, Point
from beamkit.drawing.scene import Frame, Scene
from beamkit.mechanics.bar import Bar

# Places along the sketch, in widths of the elastic part of the graph.
_HARDENS, _PEAK, _BREAKS, _END = 1.15, 1.7, 1.93, 2.0


class Reach(NamedTuple):
    """The largest stress and elastic strain that the graph has room for."""

    stress: float
    strain: float


def needed(*bars: Bar) -> Reach:
    """What these bars' curves span."""
    elastic = [bar.strength or abs(bar.stress) or bar.E / 1000 for bar in bars]
    return Reach(
        max(*elastic, *(bar.ultimate_stress or 0 for bar in bars)),
        max(stress / bar.E for stress, bar in zip(elastic, bars, strict=True)),
    )


def progress(bar: Bar, reach: Reach) -> float:
    """How far along the strain axis the bar is, in widths of its elastic part."""
    stress = abs(bar.stress)
    if bar.state == "elastic" or not bar.yield_stress:
        return min(stress, bar.strength or stress) / bar.E / reach.strain
    if bar.state == "broken" or not bar.ultimate_stress:
        return _BREAKS
    rise = (stress - bar.yield_stress) / (bar.ultimate_stress - bar.yield_stress or math.inf)
    return _PEAK - (_PEAK - _HARDENS) * math.sqrt(max(0, 1 - rise))


def draw_curve(
    scene: Scene, bar: Bar, box: Box, reach: Reach, other: tuple[str, Bar] | None = None
) -> None:
    """The curve with this bar on it, and perhaps another named material's for comparison."""
    left, top, right, bottom = box
    sketched = bar.yield_stress or (other and other[1].yield_stress)
    split = (left + right) / 2 if sketched else right
    kind = "Compressive s" if bar.force < 0 else "S"
    frame = Frame((left, top, split, bottom), (0, 1000 * reach.strain), (0, reach.stress))
    titles = f"{kind}train ε (×10⁻³)", f"{kind}tress σ ({bar._system.stress.symbol})"
    marks.graph(scene, frame, *titles)
    if sketched:
        scene.fill(marks.corners((split, top, right, bottom)), opacity=0.4)
        scene.line([(split, bottom), (right, bottom)], "muted", 1, DASHED)
        note = "Beyond yield: idealised, strain not to scale"
        scene.text(note, ((split + right) / 2, bottom + 30), colour="muted", size=11)
    if bar.ultimate_stress and not bar.yield_stress:
        note = "Brittle: idealised as straight up to fracture"
        scene.text(note, (right, top - 15), "end", "muted", size=11)
    graph = _Graph(scene, frame, reach, box)
    graph.mark(bar)
    graph.curve(bar, "ink")
    graph.name_limits(bar)
    if other:
        name, rival = other
        scene.label(name, graph.curve(rival, "muted"), "se e ne sw nw", "muted", gap=8)
    graph.dot(bar)


class _Graph(NamedTuple):
    scene: Scene
    frame: Frame
    reach: Reach
    box: Box

    def at(self, along: float, stress: float) -> Point:
        x = min(self.frame.x(1000 * self.reach.strain * along), self.box[2])
        return x, self.frame.y(min(stress, self.reach.stress))

    def elastic_end(self, bar: Bar) -> Point:
        stress = min(bar.strength or math.inf, self.reach.stress, bar.E * self.reach.strain)
        return self.at(stress / bar.E / self.reach.strain, stress)

    def place(self, bar: Bar) -> Point:
        x, y = self.at(progress(bar, self.reach), abs(bar.stress))
        # In a drag the axes hold still, so an elastic bar may have to wait at the end of its line.
        last = self.elastic_end(bar)
        return (min(x, last[0]), max(y, last[1])) if bar.state == "elastic" else (x, y)

    def curve(self, bar: Bar, colour: Colour) -> Point:
        """Draw one material, and return where its curve ends."""
        end, width = self.elastic_end(bar), 2.2 if colour == "ink" else 1.4
        self.scene.line([self.at(0, 0), end], colour, width)
        if bar.yield_stress:
            sketch = [end, *(self.at(*point) for point in _beyond_yield(bar, bar.yield_stress))]
            self.scene.line(sketch, colour, width, DASHED)
            end = sketch[-1]
        if bar.ultimate_stress:
            x, y = end
            for d in (-5, 5):
                self.scene.line([(x - 5, y - d), (x + 5, y + d)], colour, width)
        return end

    def name_limits(self, bar: Bar) -> None:
        scene, show = self.scene, bar._system.stress.show
        end = self.elastic_end(bar)
        if bar.yield_stress:
            scene.label(f"yields at {show(bar.yield_stress, 4)}", end, "nw n ne se", gap=7)
            if bar.ultimate_stress:
                peak = self.at(_PEAK, bar.ultimate_stress)
                scene.label(f"ultimate {show(bar.ultimate_stress, 4)}", peak, "n nw s", gap=8)
        elif bar.ultimate_stress:
            text = f"breaks at {show(bar.ultimate_stress, 4)}"
            scene.label(text, end, "nw n ne e se", gap=9)
        if bar.safety_factor > 1 and bar.allowable_stress:
            y = self.at(0, bar.allowable_stress)[1]
            scene.line([(self.box[0], y), (self.box[2], y)], "reaction", 1, DOTTED)
            text = f"allowable {show(bar.allowable_stress, 4)}"
            scene.label(text, (self.box[2] - 4, y), "sw nw", "reaction")
        foot = self.at(0, 0)
        low = (2 * foot[0] + end[0]) / 3, (2 * foot[1] + end[1]) / 3
        scene.label(f"slope E = {show(bar.E)}", low, "se e", "muted", size=11, optional=True)

    def mark(self, bar: Bar) -> None:
        """Guide lines to the bar's place, or just a level if its stress is above the curve."""
        x, y = self.place(bar)
        left, _, right, bottom = self.box
        guide = [(left, y), (x if _on_curve(bar) else right, y)]
        guide += [(x, bottom)] if bar.state == "elastic" else []
        self.scene.line(guide, "accent", 1.2, DOTTED)

    def dot(self, bar: Bar) -> None:
        at = self.place(bar)
        text = f"this bar: {bar._system.stress.show(abs(bar.stress), 4)}"
        if _on_curve(bar):
            self.scene.dot(at, 5.5, "accent")
            self.scene.label(text, at, "se e nw ne", "accent", bold=True, gap=9)
        else:
            at = self.box[0] + 6, at[1]
            self.scene.label(f"{text}, above the curve", at, "ne se", "accent", bold=True)


def _on_curve(bar: Bar) -> bool:
    return bar.state == "elastic" or (bar.state == "yielded" and bar.ultimate_stress is not None)


def _beyond_yield(bar: Bar, flow: float) -> list[Point]:
    if not bar.ultimate_stress:
        return [(_END, flow)]
    gain = bar.ultimate_stress - flow
    rise = [
        (_PEAK - (_PEAK - _HARDENS) * t, bar.ultimate_stress - gain * t**2)
        for t in (1 - i / 10 for i in range(11))
    ]
    # Only a bar in tension necks, which lowers the force it can carry.
    fall = [
        (_PEAK + (_BREAKS - _PEAK) * t, bar.ultimate_stress * (1 - 0.12 * t**2))
        for t in (0.25, 0.5, 0.75, 1)
    ]
    return rise if bar.force < 0 else rise + fall
