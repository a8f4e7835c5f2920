"""Checks that any picture must pass."""

from itertools import combinations

from beamkit.drawing.primitives import Text


def _clashes(boxes, width, height):
    outside = [
        f"{text!r} is clipped"
        for text, (left, top, right, bottom) in boxes
        if left < -1 or top < -1 or right > width + 1 or bottom > height + 1
    ]
    return outside + [
        f"{one!r} overlaps {other!r}"
        for (one, a), (other, b) in combinations(boxes, 2)
        if min(a[2], b[2]) - max(a[0], b[0]) > 1 and min(a[3], b[3]) - max(a[1], b[1]) > 1
    ]


def texts(scene):
    return [shape.text for shape in scene.shapes() if isinstance(shape, Text)]


def scene_clashes(scene):
    """Text that overlaps or is clipped, by the scene's own estimate of its size. Quick."""
    boxes = [(shape.text, shape.box) for shape in scene.shapes() if isinstance(shape, Text)]
    return _clashes(boxes, scene.width, scene.height)


def figure_clashes(figure):
    """The same, as matplotlib measures the text it really draws."""
    renderer = figure.canvas.get_renderer()
    shown = [t for ax in figure.axes for t in ax.texts]
    boxes = [(t.get_text(), t.get_window_extent(renderer).extents) for t in shown]
    return _clashes(boxes, figure.bbox.width, figure.bbox.height)
