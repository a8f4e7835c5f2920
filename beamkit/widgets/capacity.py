"""Move a section's two stress limits, or turn it over, and see which fibre governs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from beamkit.drawing.capacity import HEIGHT, draw_capacity
from beamkit.drawing.depth import sense
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.formatting import number, round_step
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.capacity import Capacity
from beamkit.mechanics.section import Section
from beamkit.widgets.handles import Handle, Picture, Track
from beamkit.widgets.stressed import StressExplorer


@dataclass(frozen=True)
class View:
    beam: Beam | None


class CapacityExplorer(StressExplorer[Capacity, View]):
    def _draw(self, model: Capacity, view: View) -> Picture:
        scene = Scene(WIDTH, HEIGHT + (0 if view.beam is None else 24))
        stress = self._limit("stress", max(model.tension, model.compression), 1.25)
        # The bars only compare with each other, so they are fitted afresh and never overflow.
        frame = draw_capacity(scene, model, stress)
        scene.text("Drag the dashed limits", (97, 31), colour="muted", size=11)
        if view.beam is not None:
            text = _verdict(model, view.beam)
            scene.text(text, (WIDTH / 2, HEIGHT + 11), bold=True)
            scene.description += f" {text}"
        return Picture(scene, [self._handle(model, frame, way) for way in (-1, 1)])

    def _handle(self, model: Capacity, frame: Frame, way: int) -> Handle:
        name, most = sense(way), frame.x_range[1]
        value, step = getattr(model, name), round_step(most / 40)
        least = min(value, 3 * step)
        track = Track(value, least, most, step, way * frame.x_scale)
        x, (_, top, _, bottom) = frame.x(way * value), frame.box
        return Handle(
            name,
            f"{name.capitalize()} limit",
            model._system.stress.show(value, 4),
            (x, bottom + 28),
            self._change(name),
            track,
            colour=name,
            area=(x - 5, top - 22, x + 5, bottom + 22),
        )


def _verdict(capacity: Capacity, beam: Beam) -> str:
    factors = capacity._factors(beam)
    if not factors:
        return "Nothing bends the beam."
    check, peak, factor = min(factors, key=lambda found: found[2])
    return (
        f"The beam's load factor is {number(factor, 4)}, set by {check.bending} at "
        f"x = {beam._system.span.show(peak.at, 4)}."
    )


def explore_capacity(
    capacity: Capacity,
    controls: Sequence[str] | None = None,
    beam: Beam | None = None,
    sections: Mapping[str, Section] | None = None,
) -> CapacityExplorer:
    """With a `beam`, its load factor is shown too."""
    if beam is not None:
        capacity.load_factor(beam)  # a wrong beam is refused before any widget is made
    explorer = CapacityExplorer(capacity, View(beam), sections)
    explorer._offer_with(
        controls,
        tension=explorer._box("Tension", "stress", "tension", lambda m: m.tension),
        compression=explorer._box("Compression", "stress", "compression", lambda m: m.compression),
    )
    return explorer
