"""What is zero but for float rounding is written as 0."""

import beamkit as bk


def test_a_mirrored_rolled_shape_starts_at_zero():
    angle = bk.shapes.steel("L4x3x1/2", unit="mm").mirrored()
    assert "${0 + 55.321}$" in bk.steps(angle).markdown


def test_a_column_with_equal_second_moments_has_no_difference_between_them():
    fillet = bk.Section(bk.Rectangle(50, 50), bk.QuarterCircle(50)).to("in")
    assert r"\sqrt{(0)^2 + " in bk.steps(bk.Column(fillet, 3, 29000, units="US")).markdown
