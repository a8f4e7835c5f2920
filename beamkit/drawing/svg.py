"""A scene as SVG text: the renderer for live pictures, which it redraws in a few milliseconds."""

from collections.abc import Sequence
from html import escape

from beamkit.drawing.palette import PALETTE, Colour
from beamkit.drawing.primitives import (
    BASELINE,
    SUB_SCALE,
    Dot,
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
    match shape:
        case Line(points, colour, width, dash):
            dashes = f' stroke-dasharray="{" ".join(map(str, dash))}"' if dash else ""
            return f'stroke="{_PAINT[colour]}" stroke-width="{width:g}"{dashes}', _path(points)
        case Fill(rings, colour, opacity):
            outline = "".join(f"{_path(ring)}Z" for ring in rings)
            paint = f'fill="{_PAINT[colour]}" fill-opacity="{opacity:.3g}" fill-rule="evenodd"'
            return "", f'<path {paint} d="{outline}"/>'
        case Dot((x, y), radius, colour, fill):
            paint = f'fill="{_PAINT[fill]}" stroke="{_PAINT[colour]}" stroke-width="1.2"'
            return "", f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {paint}/>'
        case Text():
            return "", _text(shape)


def _path(points: Sequence[Point]) -> str:
    return "M" + " ".join([f"{x:.1f} {y:.1f}" for x, y in points]) if len(points) else ""


def _text(shape: Text) -> str:
    x, y = shape.at
    drop = 0.2 * shape.size
    first, *others = map(escape, runs(shape.text))
    content = first + "".join(
        f'<tspan dy="{drop:g}" font-size="{SUB_SCALE:.0%}">{subscript}</tspan>'
        f'<tspan dy="{-drop:g}">{after}</tspan>'
        for subscript, after in zip(others[::2], others[1::2], strict=True)
    )
    extra = ' font-weight="600"' if shape.bold else ""
    if shape.upright:
        extra += f' transform="rotate(-90 {x:.1f} {y:.1f})"'
    return (
        f'<text x="{x:.1f}" y="{y + BASELINE * shape.size:.1f}" font-size="{shape.size:g}" '
        f'text-anchor="{shape.align}" fill="{_PAINT[shape.colour]}"{extra}>{content}</text>'
    )
