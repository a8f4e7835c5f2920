"""The course's lessons as topics, and the ways of naming one."""

import re
from collections.abc import Iterable

from beamkit.errors import InputError, suggestion

LESSONS = {
    "centroid": "01_centroid",
    "second-moment": "02_second_moment_of_area",
    "parallel-axis": "03_parallel_axis",
    "shear-and-moment": "04a_shear_and_moment_by_cuts",
    "sketching": "04b_sketching_diagrams",
    "stress-and-strain": "05a_stress_and_strain",
    "flexure": "05b_flexure",
    "beyond-yield": "05c_beyond_yield",
    "buckling": "06_euler_buckling",
    "shear-stress": "07_shear_stress",
    "deflection": "08_deflection",
    "design-project": "09_design_project",
}


def slug(text: object) -> str:
    """One spelling for a name, whatever its case, spaces, underscores and leading zeros."""
    return re.sub(r"[\s_-]+", "-", str(text).strip().lower()).removesuffix(".ipynb").lstrip("0")


def lessons_named(topic: object) -> list[str]:
    """The course topics that a name, lesson number or file name means. "04" is two of them."""
    found = []
    for name, stem in LESSONS.items():
        number, _, title = slug(stem).partition("-")
        if slug(topic) in (name, slug(stem), title, number, number.rstrip("abc")):
            found.append(name)
    return found


def topics_named(topic: object, own: Iterable[str]) -> list[str]:
    """As `lessons_named`, or one of an instructor's `own` topics, or an error that suggests one."""
    known = list(dict.fromkeys([*LESSONS, *own]))
    if found := lessons_named(topic) or [name for name in known if name == slug(topic)]:
        return found
    advice = suggestion(slug(topic), known) or f"Choose from {', '.join(map(repr, known))}."
    raise InputError(f"There is no topic {topic!r:.60}. {advice}")
