"""Random sections against sectionproperties' finite elements and shapely's clipping."""

import math
import random

import pytest
import shapely
from pytest import approx
from sectionproperties.analysis import Section as MeshedSection
from sectionproperties.pre import Geometry

import beamkit as bk


def star(rng, corners):
    """Corners round the origin, none of its sides nearer than 20."""
    angles = [2 * math.pi * (n + rng.uniform(0, 0.4)) / corners for n in range(corners)]
    radii = [rng.uniform(40, 100) for _ in angles]
    return [(r * math.cos(a), r * math.sin(a)) for r, a in zip(radii, angles, strict=True)]


def random_piece(rng, size, spread):
    """One of our parts, and the same shape made independently in shapely."""
    x, y = rng.uniform(-spread, spread), rng.uniform(-spread, spread)
    r, turn = rng.uniform(0.3, 1) * size, rng.uniform(0, 360)
    disc = shapely.Point(x, y).buffer(r, quad_segs=64)
    part, shape = rng.choice(
        [
            (bk.Circle(2 * r, (x, y)), disc),
            (bk.Semicircle(2 * r, (x, y)), disc & shapely.box(x - r, y, x + r, y + r)),
            (bk.QuarterCircle(r, (x, y)), disc & shapely.box(x, y, x + r, y + r)),
            (bk.Rectangle(r, r / 2, (x, y)), shapely.box(x, y, x + r, y + r / 2)),
            (bk.Triangle(r, r, at=(x, y)), shapely.Polygon([(x, y), (x + r, y), (x, y + r)])),
        ]
    )
    return part.rotated(turn, about=(x, y)), shapely.affinity.rotate(shape, turn, origin=(x, y))


def random_section(seed):
    rng = random.Random(seed)
    points = star(rng, rng.randint(5, 9))
    hole, void = random_piece(rng, size=14, spread=3)
    return bk.Section(bk.Polygon(points), hole), shapely.Polygon(points) - void


@pytest.mark.parametrize("seed", range(12))
def test_properties_match_sectionproperties(seed):
    section, shape = random_section(seed)
    peer = MeshedSection(Geometry(shape).create_mesh(0, coarse=True))
    peer.calculate_geometric_properties()
    peer.calculate_plastic_properties()
    close = {"rel": 2e-5}  # the peer's arcs are faceted
    assert section.area == approx(peer.get_area(), **close)
    assert section.centroid == approx(peer.get_c(), abs=1e-3)
    assert (section.Ix, section.Iy, section.Ixy) == approx(peer.get_ic(), abs=1e-5 * section.J)
    assert approx(peer.get_ip(), **close) == (section.I1, section.I2)
    assert (section.kx, section.ky) == approx(peer.get_rc(), **close)
    assert (section.S_top, section.S_bottom) == approx(peer.get_z()[:2], **close)
    assert section.Zx == approx(peer.get_s()[0], **close)
    assert section.plastic_axis == approx(peer.get_pc()[1], abs=2e-3)
    assert math.sin(math.radians(section.principal_angle - peer.get_phi())) == approx(0, abs=1e-4)


@pytest.mark.parametrize("seed", range(40))
def test_cuts_match_shapely(seed):
    rng = random.Random(seed)
    part, shape = random_piece(rng, size=50, spread=100)
    section, shape = random_section(seed) if seed % 2 else (bk.Section(part), shape)
    x, y = shape.centroid.x + rng.uniform(-2, 2), shape.centroid.y + rng.uniform(-2, 2)
    turn = rng.uniform(0, 360)
    dx, dy = math.cos(math.radians(turn)), math.sin(math.radians(turn))
    side = shapely.box(x, y - 500, x + 500, y + 500)
    kept = shape & shapely.affinity.rotate(side, turn, origin=(x, y))
    cut = section.beyond(dx, dy, through=(x, y))
    assert cut.area == approx(kept.area, rel=1e-3)
    assert cut.Qx / cut.area == approx(kept.centroid.y - shape.centroid.y, abs=0.01)
    assert cut.Qy / cut.area == approx(kept.centroid.x - shape.centroid.x, abs=0.01)
    chord = shape & shapely.LineString([(-500, y), (500, y)])
    assert section.width_at(y) == approx(chord.length, abs=0.02)
    assert section.bounds == approx(shape.bounds, abs=0.01)
    reach = max(px * dx + py * dy for px, py in shape.exterior.coords)
    far = section.farthest(dx, dy)
    assert far.x * dx + far.y * dy == approx(reach, abs=0.01)


def refused(parts, holes=()):
    try:
        bk.Section(parts, holes)
    except bk.InputError:
        return True
    return False


def test_overlap_and_containment_match_shapely():
    rng, verdicts = random.Random(1), set()
    for _ in range(400):
        (a, shape_a), (b, shape_b) = random_piece(rng, 30, 10), random_piece(rng, 8, 15)
        if shape_a.exterior.distance(shape_b.exterior) > 0.01 or not (
            (shape_a & shape_b).area < 0.01 or (shape_b - shape_a).area < 0.01
        ):  # clear of what faceting could decide either way
            verdict = refused([a, b]), refused(a, b)
            assert verdict == (shape_a.intersects(shape_b), not shape_a.contains(shape_b))
            verdicts.add(verdict)
    assert len(verdicts) == 3
