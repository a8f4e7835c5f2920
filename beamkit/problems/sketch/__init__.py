"""Sketch the diagram: a sketch as data, its marking, its picture, and the pad it is drawn on."""
