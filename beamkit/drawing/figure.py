"""A scene as a matplotlib Figure or PNG: the renderer for pictures that are kept or printed."""

from __future__ import annotations

import base64
import io
import re
import sys
from collections.abc import Callable, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from PIL import Image

from beamkit.drawing.palette import PALETTE, Colour
from beamkit.drawing.primitives import BASELINE, Dot, Fill, Line, Point, Shape, Text, runs
from beamkit.drawing.scene import Frame, Scene
from beamkit.errors import InputError

_DPI = 96  # CSS pixels to the inch
_POINTS = 72 / _DPI
_SHARPNESS = 1.5  # PNG pixels to a CSS pixel

Bundle = tuple[dict[str, Any], dict[str, Any]]  # a notebook output's data and metadata


class SceneFigure(Figure):
    """A Figure that pyplot does not track, so none pile up, and whose text form is its numbers."""

    description = ""
    displayed = False

    def __repr__(self) -> str:
        return self.description

    def _ipython_display_(self) -> None:
        from IPython.display import display

        self.displayed = True
        data, metadata = _bundle(self)
        display(data, metadata=metadata, raw=True)


def to_figure(scene: Scene) -> SceneFigure:
    """A figure with one Axes, in true values, for each of the scene's panels."""
    width, height = scene.width, scene.height
    figure = SceneFigure((width / _DPI, height / _DPI), dpi=_DPI, facecolor="white")
    figure.set_layout_engine("none")  # whatever the user's rcParams say
    FigureCanvasAgg(figure)
    figure.description = scene.description
    page = Frame((0, 0, width, height), (0, width), (height, 0))
    for frame, shapes in scene.layers():
        if shapes:
            left, top, right, bottom = box = (frame or page).box
            place = (
                left / width,
                1 - bottom / height,
                (right - left) / width,
                (bottom - top) / height,
            )
            ax = figure.add_axes(place)
            _frame_axes(ax, frame or page, box)
            _draw(ax, shapes, (frame or page).value, 1)
    return figure


def size_of(ax: Axes) -> tuple[float, float]:
    """The width and height of a caller's axes, in a scene's pixels."""
    if not isinstance(ax, Axes):
        raise InputError(f"ax must be one matplotlib Axes, not {ax!r:.60}.")
    return ax.bbox.width * _DPI / ax.figure.dpi, ax.bbox.height * _DPI / ax.figure.dpi


def draw_on(ax: Axes, scene: Scene) -> Figure:
    """Draw on a caller's axes. With one panel they are in its true values, so more can be added."""
    width, height = size_of(ax)
    zoom = min(width / scene.width, height / scene.height)
    frames = [frame for frame, _ in scene.layers() if frame]
    page = Frame((0, 0, scene.width, scene.height), (0, scene.width), (scene.height, 0))
    frame = frames[0] if len(frames) == 1 else page
    _frame_axes(ax, frame, page.box)
    if not scene.resized:
        ax.set_aspect(abs(frame.y_scale / frame.x_scale))
    _draw(ax, scene.shapes(), frame.value, zoom)
    figure: Figure = ax.figure.figure  # the second step leaves a subfigure
    return figure


def png_bundle(scene: Scene) -> Bundle:
    """The scene as a notebook output: a PNG, which shows even untrusted, and its description."""
    figure = to_figure(scene)
    bundle = _bundle(figure)
    figure.clear()
    return bundle


def shown_once(figure: SceneFigure) -> SceneFigure:
    """In a notebook, show the figure when the cell ends, unless the cell has shown it by then."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if hasattr(shell, "kernel") and shell is not None:

        def show() -> None:
            shell.events.unregister("post_execute", show)
            if not figure.displayed:
                figure._ipython_display_()

        shell.events.register("post_execute", show)
    return figure


def _bundle(figure: SceneFigure) -> Bundle:
    png, inches = io.BytesIO(), figure.get_size_inches()
    canvas, dpi = FigureCanvasAgg(figure), figure.dpi
    figure.set_dpi(_DPI * _SHARPNESS)
    canvas.draw()
    image = Image.frombytes("RGBA", canvas.get_width_height(), bytes(canvas.buffer_rgba()))
    figure.set_dpi(dpi)
    # A palette makes the file a third of the size, which keeps a lesson quick to download.
    image = image.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    image.save(png, "png")
    # Free megabytes of pixels now. The figure's texts hold on to the renderer, and mathtext's
    # garbage holds on to this very frame until the next full collection.
    image.close()
    RendererAgg.__init__(canvas.renderer, 1, 1, dpi)
    del canvas.renderer
    data = {"image/png": base64.b64encode(png.getvalue()).decode(), "text/plain": repr(figure)}
    return data, {"image/png": {"width": round(inches[0] * _DPI), "alt": repr(figure)}}


def _frame_axes(ax: Axes, frame: Frame, box: tuple[float, float, float, float]) -> None:
    (left, top), (right, bottom) = frame.value(box[:2]), frame.value(box[2:])
    ax.set_axis_off()
    ax.set(xlim=(left, right), ylim=(bottom, top))


def _draw(ax: Axes, shapes: Sequence[Shape], value: Callable[[Point], Point], zoom: float) -> None:
    pt = _POINTS * zoom
    common: dict[str, Any] = {"clip_on": False, "zorder": 1}
    for shape in shapes:
        match shape:
            case Line(points, colour, width, dash) if len(points):
                xs, ys = zip(*map(value, points), strict=True)
                style: Any = (0, [d / width for d in dash]) if dash else "-"
                line = Line2D(xs, ys, lw=width * pt, ls=style, color=_rgb(colour), **common)
                line.set(marker="", solid_capstyle="butt", solid_joinstyle="round")
                ax.add_artist(line)
            case Fill(rings, colour, opacity):
                path = _area([[value(p) for p in ring] for ring in rings if len(ring) > 2])
                ax.add_artist(PathPatch(path, fc=_rgb(colour), alpha=opacity, lw=0, **common))
            case Dot(at, radius, colour, fill):
                x, y = value(at)
                dot = Line2D([x], [y], marker="o", ms=2 * radius * pt, mew=1.2 * pt, **common)
                dot.set(mec=_rgb(colour), mfc=_rgb(fill))
                ax.add_artist(dot)
            case Text(text, (x, y), align, colour, size, bold, upright):
                drop = BASELINE * size
                content, has_subscript = _mathtext(text)
                ax.text(
                    *value((x + drop, y) if upright else (x, y + drop)),
                    content,
                    ha={"start": "left", "middle": "center", "end": "right"}[align],
                    va="baseline",
                    rotation=90 * upright,
                    rotation_mode="anchor",
                    color=_rgb(colour),
                    fontsize=size * pt,
                    fontfamily="DejaVu Sans",
                    fontweight="bold" if bold else "normal",
                    parse_math=has_subscript,
                    usetex=False,
                    **common,
                )


def _rgb(colour: Colour) -> str:
    return PALETTE[colour][0]


def _area(rings: list[list[Point]]) -> Path:
    """Rings as one path. matplotlib leaves a hole only where a ring winds against its outer one."""
    paths = [Path([*ring, ring[0]], closed=True) for ring in rings]
    wound = []
    for ring, path in zip(rings, paths, strict=True):
        depth = sum(
            other.contains_points(ring).mean() > 0.5 for other in paths if other is not path
        )
        area = sum(
            p[0] * q[1] - q[0] * p[1] for p, q in zip(ring, [*ring[1:], ring[0]], strict=True)
        )
        points = ring if (area > 0) == (depth % 2 == 0) else ring[::-1]
        wound.append(Path([*points, points[0]], closed=True))
    return Path.make_compound_path(*wound)


def _mathtext(text: str) -> tuple[str, bool]:
    """Text for matplotlib, and whether it holds mathtext. Only our own subscripts ever do."""
    parts = runs(text)
    if len(parts) == 1:
        return parts[0], False
    parts[::2] = [part.replace("$", r"\$") for part in parts[::2]]
    subscripts = (re.sub(r"[^\w,+]|_", "", part) for part in parts[1::2])
    parts[1::2] = [rf"$_{{\mathregular{{{part}}}}}$" if part else "" for part in subscripts]
    return "".join(parts), True
