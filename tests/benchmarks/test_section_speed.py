"""The T-section's properties, plastic modulus included, against sectionproperties."""

import timeit

from pytest import approx
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import Polygon

import beamkit as bk

CORNERS = [(44, 0), (56, 0), (56, 125), (100, 125), (100, 150), (0, 150), (0, 125), (44, 125)]


def ours():
    tee = bk.shapes.tee(100, 150, flange=25, web=12)
    return tee.area, tee.centroid.y, tee.Ix, tee.Iy, tee.I1, tee.S_top, tee.S_bottom, tee.Zx


def theirs():
    # The coarsest mesh there is, which is the peer's fastest way to these answers.
    tee = Section(Geometry(Polygon(CORNERS)).create_mesh(0, coarse=True))
    tee.calculate_geometric_properties()
    tee.calculate_plastic_properties()
    moments = (*tee.get_ic()[:2], tee.get_ip()[0], *tee.get_z()[:2], tee.get_s()[0])
    return tee.get_area(), tee.get_c()[1], *moments


def seconds(function, calls):
    return min(timeit.repeat(function, number=calls, repeat=7)) / calls


def test_t_section_is_twenty_times_faster_than_sectionproperties():
    assert ours() == approx(theirs())
    mine, peer = seconds(ours, 200), seconds(theirs, 5)
    print(f"\nT-section: {mine * 1e3:.3f} ms, sectionproperties {peer * 1e3:.1f} ms")
    print(f"Ratio: {peer / mine:.0f}")
    assert peer / mine >= 20
