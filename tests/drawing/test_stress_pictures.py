import pytest

import beamkit as bk
from beamkit.drawing import scene_of
from beamkit.drawing.primitives import CENTRE_LINE, Fill, Line, Text
from tests.drawing.checks import figure_clashes, scene_clashes, texts
from tests.mechanics.fibres import AWKWARD, TEE, ZED

MODELS = [
    bk.Flexure(TEE, 10, "200 GPa"),
    bk.Capacity(TEE, 160, 80),
    bk.PlasticBending(TEE, 250),
    bk.PlasticBending(TEE, 250, 28),
    bk.ShearStress(TEE, 20),
]


@pytest.mark.parametrize("section", AWKWARD.values(), ids=AWKWARD)
def test_no_text_collides_or_is_clipped(section):
    plastic = bk.PlasticBending(section, 50, E=29000, units="US")
    scenes = [
        *(scene_of(bk.Flexure(section, M, 200e3)) for M in (0, -1234.5)),
        *(scene_of(bk.Capacity(section, *limits)) for limits in ((3, 30), (165.5, 165.5))),
        scene_of(plastic),
        *(scene_of(plastic.at(share * plastic.plastic_moment)) for share in (0, 0.97, -1)),
        *(scene_of(bk.ShearStress(section, V), y=0) for V in (0, -1234.5)),
    ]
    assert [clash for scene in scenes for clash in scene_clashes(scene)] == []


@pytest.mark.parametrize("model", MODELS, ids=repr)
def test_matplotlib_draws_it_cleanly(model):
    assert figure_clashes(bk.plot(model)) == []


@pytest.mark.parametrize(
    ("model", "results"),
    [
        (MODELS[0], ["-55.22 MPa", "148.7 MPa", "97.57 kN", "102.5 mm", "109.4", "147.1 m"]),
        (MODELS[1], ["10.76 kN·m", "14.49 kN·m", "5.381 kN·m", "governs"]),
        (MODELS[2], ["16.82 kN·m", "30.63 kN·m", "1.821"]),
        (MODELS[4], ["16.26 MPa", "15.93", "1.912"]),
    ],
    ids=["flexure", "capacity", "plastic", "shear"],
)
def test_results_are_shown_unless_hidden(model, results):
    shown, hidden = scene_of(model), scene_of(model, results=False)
    assert [r for r in results if r not in " ".join(texts(shown))] == []
    assert [r for r in results if r in " ".join([*texts(hidden), hidden.description])] == []
    assert "150" in texts(hidden)


@pytest.mark.parametrize(("moment", "upper", "lower"), [(10, "C", "T"), (-10, "T", "C")])
def test_compression_is_drawn_on_the_side_that_shortens(moment, upper, lower):
    shapes = scene_of(bk.Flexure(TEE, moment)).shapes()
    rows = {s.text[0]: s.at[1] for s in shapes if isinstance(s, Text) and "97.57" in s.text}
    assert rows[upper] < rows[lower]
    tops = {
        colour[0].upper(): min(
            y for s in shapes if isinstance(s, Fill) and s.colour == colour for _, y in s.rings[0]
        )
        for colour in ("tension", "compression")
    }
    assert tops[upper] < tops[lower]


def test_neutral_axis_of_a_zed_is_drawn_at_its_true_slope():
    lines = (s for s in scene_of(bk.Flexure(ZED, 5)).shapes() if isinstance(s, Line))
    (x0, y0), (x1, y1) = next(line for line in lines if line.dash == CENTRE_LINE).points
    assert (y0 - y1) / (x1 - x0) == pytest.approx(ZED.Ixy / ZED.Iy)


def test_a_section_stretched_to_be_readable_says_so():
    assert "depth exaggerated" in texts(scene_of(bk.Flexure(AWKWARD["plate"], 1)))
    assert "depth exaggerated" not in texts(scene_of(MODELS[0]))


@pytest.mark.parametrize("V", [31.5, -31.5])
@pytest.mark.parametrize(
    ("section", "fillet"),
    [(bk.shapes.steel("W410x38.8"), 10.2), (bk.shapes.i_section(140, 399, 8.76, 6.35), 0)],
)
def test_shear_stress_is_labelled_in_the_flange_and_where_the_web_begins(section, fillet, V):
    d, b, tf, tw = 399, 140, 8.76, 6.35
    flange = b * tf * (d - tf) / 2
    root = (tw + 0.43 * fillet) * fillet * (d / 2 - tf - fillet / 2)  # 2 (1 − π/4) r² of fillets
    expected = [1e3 * V * Q / (section.Ix * t) for Q, t in ((flange, b), (flange + root, tw))]
    shapes = scene_of(bk.ShearStress(section, V)).shapes()
    labels = [s.text for s in shapes if isinstance(s, Text) and s.colour == "shear" and not s.bold]
    values = sorted({float(text.replace("−", "-")) for text in labels}, key=abs)
    assert values == pytest.approx(expected, rel=0.02)
