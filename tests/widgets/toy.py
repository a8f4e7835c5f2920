"""The smallest explorer: a ball on a line with a wall at 7. It tests the canvas by itself."""

from dataclasses import dataclass

from beamkit.drawing import marks
from beamkit.drawing.primitives import sub
from beamkit.drawing.scene import Frame, Scene
from beamkit.errors import InputError
from beamkit.mechanics.model import Model
from beamkit.units import SI, measure
from beamkit.widgets.explorer import Explorer
from beamkit.widgets.handles import Handle, Picture, Track


class Ball(Model):
    def __init__(self, at):
        self._freeze(at=measure(at, SI.span, "at"))
        if self.at == 7:
            raise InputError("The ball cannot be inside the wall.")


@dataclass(frozen=True)
class View:
    ruler: bool = False


class BallExplorer(Explorer):
    def __init__(self, ball, controls=None):
        super().__init__(ball, View())
        self._offer(
            controls,
            {
                "at": lambda: self._entry("At (m)", lambda: self._shown.at, self._move),
                "ruler": lambda: self._checkbox("Ruler", "ruler"),
                "reset": self._reset_button,
                "code": lambda: self._code_toggle(lambda ball: f"Ball({ball.at})"),
            },
        )

    def _move(self, at):
        self._show(Ball(at))

    def _draw(self, ball, view):
        scene = Scene(600, 100, f"A ball at {SI.span.show(ball.at)}.")
        reach = self._canvas.steady("reach", 10 if ball.at < 9 else 20)
        frame = Frame((50, 20, 550, 60), (0, reach), (0, 1))
        marks.ground(scene, frame.at(0, 0), frame.at(reach, 0))
        at = frame.at(ball.at, 0.3)
        scene.label(f"{sub('x', 'ball')} = {SI.span.show(ball.at)}", at)
        if view.ruler:
            marks.dimension(scene, (50, 90), (550, 90), SI.span.show(reach))
        track = Track(ball.at, 0, reach, 0.5, frame.x_scale, snaps=[3.3])
        return Picture(
            scene, [Handle("ball", "Ball", SI.span.show(ball.at), at, self._move, track)]
        )
