import pytest

import beamkit as bk

POST = bk.Column(bk.shapes.rectangle(250, 600), 6, 20e3, 30, safety_factor=1.5)
BAR = bk.Bar(2600, 2, 500, 200e3)
W12 = bk.Column(bk.shapes.steel("W12x26"), 10, 29e3, units="US")


@pytest.mark.parametrize(
    "model, shown, absent",
    [
        (BAR, [r"500\ \mathrm{kN} = 500000\ \mathrm{N}", "192.31", "1.9231", "assume"], "Safety"),
        (BAR.replace(yield_stress=250, safety_factor=2), ["325", "**fails**", "= 1.3$"], "assume"),
        (BAR.replace(yield_stress=150), ["**yielded**"], "1.9231"),
        (BAR.replace(ultimate_stress=150), ["**broken**", r"\sigma_u"], "1.9231"),
        (BAR.replace(force=-500), ["-1.9231", "shorter", "buckle"], "fails"),
        (bk.Bar(2, 10, 58, 29e3, units="US"), [r"120\ \mathrm{in}", r"0.12\ "], "mm"),
        (POST, ["781.25", "4283.7", "4500", "3000", "2855.8", "**buckling governs**"], "0.7"),
        (POST.replace(ends="fixed-pinned"), ["0.6992", "0.7", "8742.2", "**yield gov"], "Braces"),
        (POST.replace(length_y=2, load=100), ["38553", "24674", "**passes**"], "table"),
        (POST.replace(ends="fixed", length_y=3), ["0.69916", "safe", "17135"], "Books"),
        (POST.replace(ends="fixed-free", length_y=3), ["does not apply"], "is safe"),
        (POST.replace(section=bk.shapes.angle(90, 90, 9)), ["I_2", "minor principal"], "y axis"),
        (POST.replace(section=POST.section.to("cm")), [r"78125\ \mathrm{cm^{4}} = 781.25"], "kip"),
        (BAR.replace(yield_stress=250), ["250/192.31 = 1.3$"], "allow"),
        (BAR.replace(yield_stress=250, force=0), ["Elongation"], "Safety"),
        (POST.replace(safety_factor=1), ["4283.7", "**buckling governs**"], "allow"),
        (POST.replace(safety_factor=1, load=2000), ["4283.7/2000 = 2.1418$"], "allow"),
        (POST.replace(safety_factor=1, load=4400), ["**fails** at $4283.7"], "allow"),
        (W12, ["343.86", "**not checked**"], "mm"),
    ],
)
def test_working(model, shown, absent):
    working = bk.steps(model)
    assert [text for text in shown if text not in working.markdown] == []
    assert absent not in working.markdown
    assert repr(working) == repr(model)
