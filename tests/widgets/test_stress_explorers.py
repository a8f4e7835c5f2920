import pytest
from pytest import approx

import beamkit as bk
from beamkit.drawing.primitives import CENTRE_LINE, Fill, Line
from tests.drawing.checks import scene_clashes, texts
from tests.mechanics.fibres import APART, AWKWARD, RECTANGLE, TEE
from tests.widgets.driver import control, drag, handle, message, press, scene

BEAM = bk.Beam(
    5, [bk.Pin(1), bk.Roller(5)], [bk.PointLoad(4, at=0), bk.PointLoad(8, at=3)], section=TEE
)


def block_width(explorer):
    """How wide the tension side of the stress block is drawn."""
    fills = [s for s in scene(explorer).shapes() if isinstance(s, Fill) and s.colour == "tension"]
    xs = [x for x, _ in [fill for fill in fills if fill.opacity == 0.2][-1].rings[0]]
    return max(xs) - min(xs)


def neutral_surface(explorer):
    lines = (s for s in scene(explorer).shapes() if isinstance(s, Line))
    return next(line.points for line in lines if line.dash == CENTRE_LINE)


def test_beam_smiles_when_sagging_and_frowns_when_hogging():
    e = bk.explore(bk.Flexure(TEE, 10))
    sags = []
    for moment in (10, 0, -10):
        e.model = e.model.replace(moment=moment)
        points = neutral_surface(e)
        sags.append(points[len(points) // 2][1] - points[0][1])
    assert sags[0] > 10
    assert sags == approx([sags[0], 0, -sags[0]])


def test_stress_is_seen_to_grow_with_the_moment():
    e = bk.explore(bk.Flexure(RECTANGLE, 10))
    before = block_width(e)
    drag(e, "Moment", (40, 0), (900, 0))
    assert e.model.moment == 15
    assert block_width(e) == approx(1.5 * before)
    control(e, "M (kN·m)").value = "5000 N*m"
    assert block_width(e) == approx(before / 2)
    control(e, "M (kN·m)").value = "500"
    assert block_width(e) < 80


def test_fibre_reads_out_its_stress_and_stops_at_the_face():
    e = bk.explore(bk.Flexure(RECTANGLE, 10, "10 GPa"), y=-50)
    assert "7.5 MPa, tension; ε = σ/E = 750×10⁻⁶" in scene(e).description
    drag(e, "Fibre", (0, -900))
    assert "y = 100 mm: σ = −My/I = -15 MPa, compression" in scene(e).description


def test_other_sections_have_the_same_area_and_depth_and_reset_returns():
    start = bk.Flexure(RECTANGLE, 10)
    e = bk.explore(start)
    before = block_width(e)
    for name in control(e, "Section").options[1:]:
        control(e, "Section").value = name
        assert (e.model.section.area, e.model.section.depth) == approx((20_000, 200))
    control(e, "Reset").click()
    assert (e.model, control(e, "Section").value) == (start, "As given")
    control(e, "Section").value = "I, same area"
    assert block_width(e) == approx(before * e.model.bottom / start.bottom)


def test_turning_the_tee_over_swaps_its_capacities():
    start = bk.Capacity(TEE, 160, 80)
    e = bk.explore(start, beam=BEAM)
    assert "load factor is 1.345, set by hogging at x = 1 m" in scene(e).description
    control(e, "Upside down").value = True
    assert (e.model.sagging, e.model.hogging) == approx((start.hogging, start.sagging))
    control(e, "Upside down").value = False
    assert e.model == start


def test_dragging_a_limit_changes_what_governs():
    e = bk.explore(bk.Capacity(TEE, 160, 80))
    drag(e, "Compression limit", (20, 0))
    assert e.model.compression == 40
    assert "compression in the top fibre governs" in scene(e).description
    drag(e, "Tension limit", (-900, 0))
    assert 0 < e.model.tension < 20


def test_plastic_slider_stops_at_first_yield_and_at_the_plastic_moment():
    e = bk.explore(bk.PlasticBending(TEE, 250, 16.6))
    press(e, "Moment", right=1)
    assert e.model.moment == e.model.yield_moment
    drag(e, "Moment", (-900, 0))
    assert e.model.moment == -e.model.plastic_moment
    assert "halves the area, 20.63 mm above the centroid" in scene(e).description


def test_plastic_refuses_too_much_and_a_weaker_section_gets_what_it_can_carry():
    e = bk.explore(bk.PlasticBending(TEE, 250, 30))
    control(e, "M (kN·m)").value = "99"
    assert "cannot carry" in message(e)
    assert e.model.moment == 30
    control(e, "Section").value = "Rectangle, same area"
    control(e, "M (kN·m)").value = "37"
    control(e, "Section").value = "As given"
    assert (e.model.moment, message(e)) == (approx(30.625), "")


def test_shear_level_snaps_to_the_joint():
    e = bk.explore(bk.ShearStress(TEE, 20), y=15)
    press(e, "Level", up=1)
    assert "At y = 15.63 mm it is 15.93 MPa" in scene(e).description
    drag(e, "Shear force", (-900, 0))
    assert e.model.shear == -30


@pytest.mark.parametrize(
    "make",
    [
        lambda section, units: bk.Flexure(section, -0.4, "70 GPa", units),
        lambda section, units: bk.Flexure(section, 0, units=units),
        lambda section, units: bk.Capacity(section, 3, 30, units),
        lambda section, units: bk.PlasticBending(section, 50, units=units),
        lambda section, units: bk.ShearStress(section, 0, units),
    ],
    ids=["flexure", "straight", "capacity", "plastic", "shear"],
)
def test_any_model_can_be_set_and_every_handle_pushed_to_both_ends(make):
    e, clashes = bk.explore(make(RECTANGLE, "SI")), []
    for section in AWKWARD.values():
        e.model = make(section, "US")
        for name in [h.name for h in e._canvas.picture.handles]:
            for far in (900, -900):
                drag(e, name, (far, far))
                clashes += scene_clashes(scene(e)) + [message(e)] * bool(message(e))
        assert e.model.section == section
    assert clashes == []


def test_options_choose_controls_sections_and_parts():
    flat = bk.shapes.rectangle(200, 100)
    e = bk.explore(
        bk.Flexure(RECTANGLE, 10),
        controls=["section"],
        sections={"Flat": flat},
        fibre=False,
        beam=False,
    )
    control(e, "Section").value = "Flat"
    assert e.model.bottom == approx(30)
    assert len(e.children[1].children) == len(e._canvas.picture.handles) == 1
    assert "Plane sections" not in texts(scene(e))
    with pytest.raises(bk.InputError, match="No material joins"):
        bk.explore(bk.ShearStress(TEE, 1), sections={"Apart": APART})
    with pytest.raises(bk.InputError, match="by name"):
        bk.explore(bk.Flexure(TEE, 1), sections=[flat])


def test_cut_slides_along_a_beam_on_one_stress_scale():
    e = bk.explore(BEAM, view="stress")
    assert "At x = 3 m: M = 6 kN·m, sagging (largest tension)" in texts(scene(e))
    before = block_width(e)
    control(e, "Cut at x").value = "4"
    assert block_width(e) == approx(before / 2)
    control(e, "Largest compression").click()
    assert handle(e, "Cut").text == "x = 1 m"
    assert f"{-4e6 * 109.375 / 7_356_771:.2f} MPa at the bottom" in scene(e).description
    control(e, "Turn over").click()
    assert e.model.section.centroid.y == approx(40.625 + e.model.section.bounds.bottom)
    drag(e, "Cut", (900, 0))
    assert "no bending stress" in scene(e).description
    assert scene_clashes(scene(e)) == []


def test_cut_starts_on_the_worse_side_of_a_couple():
    beam = bk.Beam(4, [bk.Pin(0), bk.Roller(4)], [bk.Couple(8, at=3)], section=RECTANGLE)
    assert "sagging moment of 6 kN·m" in scene(bk.explore(beam, view="stress")).description


def test_beam_without_a_section_is_told_to_get_one():
    with pytest.raises(bk.InputError, match="cross-section"):
        bk.explore(BEAM.replace(section=None), view="stress")


def profile_height(explorer):
    """How much of the depth, in pixels, the shear stress is drawn over."""
    fills = (s for s in scene(explorer).shapes() if isinstance(s, Fill) and s.opacity == 0.2)
    ys = [y for _, y in next(fill for fill in fills if fill.colour == "shear").rings[0]]
    return max(ys) - min(ys)


def test_traced_shear_profile_shows_only_the_levels_visited():
    shear = bk.ShearStress(bk.shapes.rectangle(100, 200), 20)
    e, whole = bk.explore(shear, y=60, trace=True), profile_height(bk.explore(shear))
    assert profile_height(e) == 0
    drag(e, "Level", (0, -900), (0, 0))
    assert profile_height(e) == approx(whole * 40 / 200)
    assert "1.5 MPa" not in " ".join([*texts(scene(e)), scene(e).description])
    drag(e, "Level", (0, 900))
    assert profile_height(e) == approx(whole)
    assert any("= 1.5 MPa" in text for text in texts(scene(e)))
    control(e, "Reset").click()
    assert profile_height(e) == 0


@pytest.mark.parametrize("way", [1, -1])
def test_traced_plastic_moment_is_hidden_until_it_is_reached(way):
    e = bk.explore(bk.PlasticBending(bk.shapes.rectangle(40, 60), 250, moment=6), trace=True)
    shown = " ".join([*texts(scene(e)), scene(e).description])
    assert "9 kN·m" not in shown
    assert "shape factor" not in shown
    drag(e, "Moment", (900 * way, 0))
    assert e.model.moment == approx(way * 250 * 40 * 60**2 / 4 / 1e6)
    assert "shape factor 1.5" in texts(scene(e))
    assert scene_clashes(scene(e)) == []
