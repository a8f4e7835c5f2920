"""Typical materials for the explorers' menus. Round teaching values, not design values."""

from typing import NamedTuple

from beamkit.units import SI, UnitSystem


class Typical(NamedTuple):
    """In MPa. A brittle material has no yield stress, and is stronger when pushed than pulled."""

    E: float
    yields: float | None
    breaks: float
    crushes: float | None = None


_MATERIALS = {
    "Mild steel": Typical(200_000, 250, 400),
    "High-strength steel": Typical(200_000, 450, 550),
    "Aluminium alloy": Typical(70_000, 240, 290),
    "Cast iron": Typical(100_000, None, 200, 700),
    "Concrete": Typical(25_000, None, 3, 30),
}
_TIMBER = Typical(11_000, None, 14, 21)  # fits neither of a bar's two idealised curves


def bar_materials(system: UnitSystem, pushed: bool) -> dict[str, dict[str, float | None]]:
    """Each material as a Bar's arguments, for tension or for compression."""

    return {
        name: {
            "E": _rounded(material.E, system),
            "yield_stress": _rounded(material.yields, system),
            "ultimate_stress": _rounded(material.crushes if pushed else material.breaks, system),
        }
        for name, material in _MATERIALS.items()
    }


def column_materials(system: UnitSystem) -> dict[str, dict[str, float | None]]:
    """As a Column's arguments. A crushing stress stands in where there is no yield stress."""
    return {
        name: {
            "E": _rounded(material.E, system),
            "yield_stress": _rounded(material.yields or material.crushes, system),
        }
        for name, material in (_MATERIALS | {"Timber": _TIMBER}).items()
    }


def _rounded(MPa: float | None, system: UnitSystem) -> float | None:
    return MPa and float(f"{MPa * SI.stress.to(system.stress):.3g}")
