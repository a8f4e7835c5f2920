"""A scene as SVG text: the renderer for live pictures, which it redraws in a few milliseconds."""

from collections.abc import Sequence
from functools import lru_cache
from html import escape
from itertools import chain

from beamkit.drawing.palette import PALETTE, Colour
from beamkit.drawing.primitives import (
    BASELINE,
    SUB_SCALE,
    Dash,
    Fill,
    Line,
    Point,
    Shape,
    Text,
    runs,
)
from beamkit.drawing.scene import Scene

# Each colour is a CSS variable that a dark theme overrides, with the light colour as its default.
_PAINT: dict[Colour, str] = {name: f"var(--bk-{name},{pair[0]})" for name, pair in PALETTE.items()}
_FONT = "system-ui,'Segoe UI',Helvetica,Arial,sans-serif"


def to_svg(scene: Scene) -> str:
    """A whole SVG element, for an HTML page."""
    width, height = f"{scene.width:g}", f"{scene.height:g}"
    return (
        f'<svg viewBox="0 0 {width} {height}" width="{width}" role="img" '
        f'aria-label="{escape(scene.description)}" style="max-width:100%;height:auto">'
        f"{svg_group(scene)}</svg>"
    )


def svg_group(scene: Scene) -> str:
    """The scene's shapes, as one SVG group."""
    body: list[str] = []
    previous = ""
    for shape in scene.shapes():
        style, content = _element(shape)
        if style and style == previous:
            # Like lines in a row share one path: a browser's time goes by the number of elements.
            body[-1] = f'{body[-1][:-3]}{content}"/>'
        else:
            body.append(f'<path {style} d="{content}"/>' if style else content)
        previous = style
    return f'<g fill="none" stroke-linejoin="round" font-family="{_FONT}">{"".join(body)}</g>'


def _element(shape: Shape) -> tuple[str, str]:
    """A line's attributes and path, or no attributes and a finished element."""
    if isinstance(shape, Line):
        return _stroke(shape.colour, shape.width, shape.dash), _path(shape.points)
    if isinstance(shape, Text):
        return "", _text(shape)
    if isinstance(shape, Fill):
        outline = "".join([f"{_path(ring)}Z" for ring in shape.rings])
        paint = f'fill="{_PAINT[shape.colour]}" fill-opacity="{shape.opacity:.3g}"'
        return "", f'<path {paint} fill-rule="evenodd" d="{outline}"/>'
    (x, y), radius, colour, fill = shape
    paint = f'fill="{_PAINT[fill]}" stroke="{_PAINT[colour]}" stroke-width="1.2"'
    return "", f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {paint}/>'


@lru_cache(maxsize=256)
def _stroke(colour: Colour, width: float, dash: Dash) -> str:
    dashes = f' stroke-dasharray="{" ".join(map(str, dash))}"' if dash else ""
    return f'stroke="{_PAINT[colour]}" stroke-width="{width:g}"{dashes}'


def _path(points: Sequence[Point]) -> str:
    if not len(points):
        return ""
    # One format for the whole path is much quicker than one for each point.
    return ("M%.1f %.1f" + " %.1f %.1f" * (len(points) - 1)) % tuple(chain.from_iterable(points))


def _text(shape: Text) -> str:
    x, y = shape.at
    extra = ' font-weight="600"' if shape.bold else ""
    if shape.upright:
        extra += f' transform="rotate(-90 {x:.1f} {y:.1f})"'
    return (
        f'<text x="{x:.1f}" y="{y + BASELINE * shape.size:.1f}" font-size="{shape.size:g}" '
        f'text-anchor="{shape.align}" fill="{_PAINT[shape.colour]}"{extra}>'
        f"{_spans(shape.text, shape.size)}</text>"
    )


@lru_cache(maxsize=1024)
def _spans(text: str, size: float) -> str:
    drop = 0.2 * size
    first, *others = map(escape, runs(text))
    return first + "".join(
        f'<tspan dy="{drop:g}" font-size="{SUB_SCALE:.0%}">{subscript}</tspan>'
        f'<tspan dy="{-drop:g}">{after}</tspan>'
        for subscript, after in zip(others[::2], others[1::2], strict=True)
    )
