"""The figure for lesson 03's problems about moving between parallel axes."""

from beamkit.drawing import marks
from beamkit.drawing.primitives import CENTRE_LINE, DASHED
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.mechanics.section import Section
from beamkit.units import length_unit


def level_axes(section: Section, offsets: dict[str, float], measured: bool) -> Scene:
    """An undimensioned section with level axes, named by how far each is above its centroid."""
    from beamkit.drawing.section import draw_centroid, draw_section

    unit, centre, bounds = length_unit(section.unit), section.centroid, section.bounds
    heights = [bounds.bottom, bounds.top, *(centre.y + d for d in offsets.values())]
    scene = Scene(WIDTH, 260)
    frame = Frame.fitting((230, 18, 490, 242), bounds[::2], (min(heights), max(heights)))
    draw_section(scene, section, frame)
    left, right, middle = frame.box[0] - 70, frame.box[2] + 40, frame.y(centre.y)
    scene.line([(left, middle), (right, middle)], "muted", 1, CENTRE_LINE)
    draw_centroid(scene, frame.at(*centre))
    told = []
    for name, d in offsets.items():
        y = frame.y(centre.y + d)
        scene.line([(left, y), (right, y)], "accent", 1.6, DASHED)
        scene.label(name, (right, y), "e", "accent", bold=True)
        if measured:
            marks.dimension(scene, (left + 20, middle), (left + 20, y), unit.show(abs(d)))
        told.append(f"axis {name} is {unit.show(abs(d), 3)} {'above' if d > 0 else 'below'} C")
    scene.description = f"A section with its centroid C marked: {', '.join(told)}."
    return scene
