"""Sections to test on, and a second way to their stresses: thin strips, cut by shapely."""

from functools import cache
from itertools import pairwise

import numpy as np
import shapely
from hypothesis import strategies as st

import beamkit as bk

TEE = bk.shapes.tee(100, 150, flange=25, web=12)
RECTANGLE = bk.shapes.rectangle(100, 200)
ZED = bk.shapes.zed(60, 150, 10, 10)
TRIANGLE = bk.Section([bk.Triangle(60, 90, apex=30)])
APART = bk.Section([bk.Rectangle(80, 10), bk.Rectangle(80, 10, at=(0, 90))])

AWKWARD = {
    "tee": TEE,
    "zed": ZED,
    "triangle": TRIANGLE,
    "tube": bk.shapes.tube(60, 3),
    "plate": bk.shapes.rectangle(600, 8),
    "blade": bk.shapes.rectangle(2, 900),
    "flat channel": bk.shapes.channel(40, 200, 5, 12).rotated(90),
    "metres": bk.shapes.box(1.2, 2.4, 0.2, unit="m").moved(1e4, -1e4),
    "rolled": bk.shapes.steel("W12x26"),
    "rolled angle": bk.shapes.steel("L4x4x1/2"),
}


@st.composite
def stacks(draw):
    """Trapezoids piled up, each off centre by its own amount, so that Ixy is seldom zero."""
    parts, y = [], 0
    for _ in range(draw(st.integers(1, 3))):
        low, high, height = (draw(st.integers(5, 80)) for _ in range(3))
        x = draw(st.integers(-4, 4))
        corners = [(x - low, y), (x + low, y), (x + high, y + height), (x - high, y + height)]
        parts.append(bk.Polygon(corners))
        y += height
    return bk.Section(parts)


def outline(section):
    def area(pieces):
        return shapely.union_all([shapely.Polygon(piece.outline()[0]) for piece in pieces])

    return area(section.parts).difference(area(section.holes))


@cache
def strips(section, count=600):
    """Each strip's area and its centroid's height, up from the centroid of them all."""
    shape = outline(section)
    left, bottom, right, top = shape.bounds
    edges = np.linspace(bottom, top, count + 1)
    cut = [shapely.clip_by_rect(shape, left, a, right, b) for a, b in pairwise(edges)]
    cut = [piece for piece in cut if piece.area]
    return shapely.area(cut), shapely.get_y(shapely.centroid(cut)) - shape.centroid.y
