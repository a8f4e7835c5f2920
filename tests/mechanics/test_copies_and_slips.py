"""What holds for every model: how it is copied, and what it says of a likely slip."""

import copy
import warnings

import pytest

import beamkit as bk

pytestmark = pytest.mark.filterwarnings("error")

PLANK = bk.shapes.rectangle(100, 200)
SPAN = bk.Beam(4, [bk.Pin(0), bk.Roller(4)], [bk.DistributedLoad(3)])

# Rubbery, very strong or very tall: as plain numbers these would look like slips.
WITH_UNITS = [
    (bk.Bar, (PLANK, "2 m", "5 kN", "5 MPa", "12 GPa"), {"ultimate_stress": "13 GPa"}, "force"),
    (bk.Column, (PLANK, "200 m", "5 MPa", "12 GPa"), {"length_y": ["80 m", "120 m"]}, "load"),
    (bk.Flexure, (PLANK, "2 kN*m", "5 MPa"), {}, "moment"),
    (bk.Capacity, (PLANK, "20 MPa", "12 GPa"), {}, "tension"),
    (bk.PlasticBending, (PLANK, "12 GPa", "2 kN*m", "5 MPa"), {}, "moment"),
    (bk.ShearStress, (PLANK, "2 kN"), {}, "shear"),
    (bk.Beam, ("4 m", bk.Fixed(0)), {"section": PLANK, "E": "5 MPa"}, "length"),
]


@pytest.mark.parametrize(("kind", "arguments", "options", "name"), WITH_UNITS)
def test_what_was_typed_with_a_unit_keeps_it_in_a_copy(kind, arguments, options, name):
    model = kind(*arguments, **options)
    in_us = kind(*arguments, **options, units="US")
    assert model.replace(units="US") == in_us
    changed = model.replace(**{name: 3})
    assert getattr(changed, name) == 3
    assert changed.replace(units="US") == in_us.replace(**{name: 3})


@pytest.mark.parametrize(
    ("make", "slip", "other"),
    [
        (lambda: bk.Bar(10, 1, 5, 200), "E", "force"),
        (lambda: bk.Bar(10, 1, 5, 200e3, 250e6), "yield_stress", "force"),
        (lambda: bk.Column(PLANK, 3000, 200e3), "length", "load"),
        (lambda: bk.Flexure(PLANK, 1, 200), "E", "moment"),
        (lambda: bk.Capacity(PLANK, 20, -30e6), "compression", "tension"),
        (lambda: bk.PlasticBending(PLANK, 36000, units="US"), "yield_stress", "moment"),
        (lambda: SPAN.replace(section=PLANK, E=200), "E", "length"),
    ],
)
def test_a_copy_warns_only_of_what_was_changed(make, slip, other):
    with pytest.warns(bk.InputWarning, match=f"^{slip} = "):
        model = make()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        model.replace(**{other: 5})
    assert not caught
    with pytest.warns(bk.InputWarning, match=f"^{slip} = "):
        model.replace(**{slip: getattr(model, slip) + 1})


def test_a_deep_copy_is_worked_in_its_own_units():
    page = bk.steps(copy.deepcopy(bk.Flexure(PLANK, 2))).markdown
    assert "Work in N and mm" in page
    assert "kip" not in page


def test_new_units_put_plain_numbers_in_doubt_again():
    with pytest.warns(bk.InputWarning, match="E = 200000 is read as ksi"):
        bk.Bar(10, 1, 5, 200e3).replace(units="US")


def test_a_refused_copy_does_not_silence_later_warnings():
    with pytest.raises(bk.InputError):
        bk.Bar(10, 1, 5, 200e3).replace(area=0)
    with pytest.warns(bk.InputWarning, match="looks like GPa"):
        bk.Bar(10, 1, 5, 200)


def test_a_moved_part_with_text_sizes_can_be_changed():
    part = bk.Rectangle("2 in", 1).moved(1, 1).replace(height=3).named("plate")
    section = bk.Section(part, unit="in")
    assert (section.bounds, section.name) == ((1, 1, 3, 4), "plate")


def test_a_rolled_part_checks_where_it_is_put():
    part = bk.shapes.steel("IPE 300").parts[0]
    assert part.replace(at=("1 m", 0), angle="180 deg").centroid == pytest.approx((925, -150))
    with pytest.raises(bk.InputError, match="at must be an x and a y"):
        part.replace(at=5)


@pytest.mark.parametrize(
    ("attempt", "advice"),
    [
        (lambda: bk.Flexure(PLANK, SPAN.moment.max), "Add .value"),
        (lambda: bk.ShearStress(PLANK, SPAN.reactions[0]), "Add .force"),
        (lambda: PLANK.Ix_about(PLANK.centroid), "Add .x or .y"),
        (lambda: 1e6 * SPAN.moment.max, "Add .value"),
        (lambda: round(SPAN.moment.max, 2), "Add .value"),
        (lambda: SPAN.moment.max > 3, "Add .value"),
        (lambda: bk.Bar(bk.Circle(20), 1, 5, 200e3), r"bk.Section\(\[shape\]\)"),
        (lambda: bk.Column(bk.Circle(20), 1, 200e3), r"bk.Section\(\[shape\]\)"),
        (lambda: SPAN.replace(section="IPE 300"), "bk.shapes.steel"),
    ],
)
def test_a_near_miss_is_told_what_to_add(attempt, advice):
    with pytest.raises(bk.InputError, match=advice):
        attempt()
