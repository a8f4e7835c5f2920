"""Sections of every kind, for the tests of their pictures and explorer."""

import beamkit as bk
from beamkit import Circle, Rectangle, Section

TEE = bk.shapes.tee(100, 150, flange=25, web=12)
INVERTED_TEE = Section([Rectangle(100, 10), Rectangle(10, 60, at=(45, 10))], unit="cm")
ANGLE = bk.shapes.angle(100, 150, 12)
HOLLOW = Section(Rectangle(40, 60), Rectangle(20, 30, at=(10, 10)))
_W = bk.shapes.steel("W310x38.7")

SECTIONS = {
    "tee": TEE,
    "inverted tee": INVERTED_TEE,
    "I": bk.shapes.i_section(25, 44, 2, 2),
    "channel": bk.shapes.channel(75, 200, 10, 6),
    "angle": ANGLE,
    "zed": bk.shapes.zed(80, 200, 10, 10),
    "box": bk.shapes.box(100, 200, 8),
    "tube": bk.shapes.tube(100, 6),
    "hollow": HOLLOW,
    "drilled": Section(Rectangle(200, 100), [Circle(40, (50, 60)), Circle(20, (150, 30))]),
    "notched": Section(
        Rectangle(120, 80), [Rectangle(30, 20, (90, 60)), bk.Semicircle(40, (40, 0))]
    ),
    "triangle": Section(bk.Triangle(90, 60, apex=25)),
    "trapezoid": Section(bk.Trapezoid(6, 3, 4), unit="in"),
    "semicircle": Section(bk.Semicircle(80)),
    "arch": Section([Rectangle(80, 60), bk.Semicircle(80, (40, 60))], Circle(40, (40, 60))),
    "polygon": Section(bk.Polygon([(0, 0), (80, 0), (100, 40), (50, 90), (10, 60)])),
    "rolled": _W,
    "hollow rolled": bk.shapes.steel("HSS6x4x1/4"),
    "built up": Section([_W, Rectangle(225, 12, (-30, _W.depth), "plate")]),
    "thin": bk.shapes.i_section(100, 1500, 2, 1),
    "wide": bk.shapes.tee(3000, 60, 10, 20),
    "far": TEE.moved(1e6, -2e6),
    "turned": TEE.rotated(30),
    "fifty": Section([Rectangle(10, 20 + 7 * (n % 9), (10 * n, 0)) for n in range(50)]),
}
