"""The choices in the column explorer's menus, each as arguments of a Column."""

import math
from functools import lru_cache

from beamkit.mechanics import shapes
from beamkit.mechanics.column import Column
from beamkit.mechanics.restraint import FACTORS
from beamkit.mechanics.section import Section
from beamkit.widgets.member import Presets

ENDS: Presets = {name: {"ends": name, "ends_x": None} for name in FACTORS}
ENDS_Y: Presets = {"the same": {"ends_y": None}} | {name: {"ends_y": name} for name in FACTORS}


def bracings(column: Column) -> Presets:
    half, third = column.length / 2, column.length / 3
    spacings = {
        "None": (None, None),
        "Mid-height, about y": (None, half),
        "Third points, about y": (None, third),
        "Mid-height, about x": (half, None),
        "Mid-height, both axes": (half, half),
    }
    return {name: {"length_x": x, "length_y": y} for name, (x, y) in spacings.items()}


@lru_cache(maxsize=8)
def same_area(like: Section) -> Presets:
    """Shapes that all use the same amount of material, so that only the shape is compared."""
    side, unit = math.sqrt(like.area), like.unit
    # A tube's wall is 1/16 of its diameter, the I's plates 1/16 of its width, the angle's 1/8.
    tube, plate, leg = (side / math.sqrt(n) for n in (15 * math.pi, 54, 15))
    sections = {
        "Square bar": shapes.rectangle(side, side, unit),
        "Flat bar": shapes.rectangle(side / 2, 2 * side, unit),
        "Round bar": shapes.circle(2 * side / math.sqrt(math.pi), unit),
        "Tube": shapes.tube(16 * tube, tube, unit),
        "I-section": shapes.i_section(16 * plate, 24 * plate, plate, plate, unit),
        "Angle": shapes.angle(8 * leg, 8 * leg, leg, unit),
    }
    return {f"{name}, same area": {"section": section} for name, section in sections.items()}
