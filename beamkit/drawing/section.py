"""A section's picture."""

from beamkit.drawing.section_body import draw_centroid, draw_section

__all__ = ["draw_centroid", "draw_section"]
