"""What the workings of stress in a beam share: numbers in N and mm, or in kip and in."""

from beamkit.mechanics.flexure import extreme_fibres, moduli
from beamkit.mechanics.stressed import Stressed, effective_I, faces, tilt
from beamkit.units import SI, Unit
from beamkit.working.axial import base_force, converted, units_note
from beamkit.working.page import equation, factor, heading, tex


def frac(top: str, bottom: str) -> str:
    return rf"\frac{{{top}}}{{{bottom}}}"


def named(symbol: str, word: str) -> str:
    return rf"{symbol}_\text{{{word}}}"


class Sums:
    """Sets a model's numbers in the units in which the formulas need no conversion factor."""

    def __init__(self, model: Stressed) -> None:
        self.section, self.system = model.section, model._system
        self._own, self.length = model._length, self.system.deflection
        self.force = base_force(self.system)
        symbol = "N·mm" if self.system == SI else "kip·in"
        self.moment = Unit(symbol, self.force.size * self.length.size)

    def size(self, value: float, power: int = 1) -> float:
        """A length, area or the like from the section, in mm or in."""
        return value * self._own.to(self.length) ** power

    def shown(self, value: float, power: int = 1) -> str:
        return tex(self.size(value, power), self.length**power)

    def term(self, value: float, power: int = 1) -> str:
        """The same, with no unit, ready to multiply."""
        return factor(self.size(value, power))

    def given(self, value: float, power: int = 1) -> list[str]:
        """The sides of "5 cm = 50 mm", or just one if the section needs no converting."""
        return converted(value, self._own**power, self.length**power)

    def found(self, value: float) -> list[str]:
        """A length as the arithmetic gives it, then in the section's unit."""
        return self.given(value)[::-1]

    def moment_found(self, moment: float) -> list[str]:
        return converted(moment, self.system.moment, self.moment)[::-1]

    def stress(self, value: float) -> str:
        return tex(value, self.system.stress)

    def opening(self, *loads: str) -> list[str]:
        """The choice of units, the loads in them, and what is needed of the section."""
        section = self.section
        names = ("Ix", "Iy", "Ixy") if section.Ixy else ("Ix",)
        symbols = {"Ix": "I_x" if section.Ixy else "I", "Iy": "I_y", "Ixy": "I_{xy}"}
        bottom, top = faces(section)
        return [
            heading("Consistent units"),
            units_note(self.system),
            *loads,
            heading("The section"),
            f"The centroid is ${self.shown(-bottom)}$ above the bottom and ${self.shown(top)}$ "
            "below the top. Heights $y$ are measured up from it. `bk.steps(section)` finds these.",
            *(equation(symbols[name], *self.given(getattr(section, name), 4)) for name in names),
        ]

    def tilted_axis(self) -> list[str]:
        """The two constants that turn the general formula into one that looks like the usual."""
        section = self.section
        Ix, Iy, Ixy = (self.size(I, 4) for I in (section.Ix, section.Iy, section.Ixy))
        return [
            heading("The neutral axis tilts"),
            "$I_{xy}$ is not zero, so the beam bends sideways too and plain $My/I$ is wrong. With "
            "$x$ to the right of the centroid, the general formula is",
            equation(
                r"\sigma",
                "-" + frac(r"M\,(I_y\,y - I_{xy}\,x)", "I_x I_y - I_{xy}^2"),
                "-" + frac(r"M\,(y - kx)", "I_e"),
            ),
            "where the neutral axis is the line $y = kx$, and",
            equation("k", frac("I_{xy}", "I_y"), frac(tex(Ixy), tex(Iy)), tex(tilt(section))),
            equation(
                "I_e",
                r"I_x - k\,I_{xy}",
                rf"{tex(Ix)} - {factor(tilt(section))} \times {factor(Ixy)}",
                self.shown(effective_I(section), 4),
            ),
        ]

    def section_moduli(self, *, level: bool = False) -> list[str]:
        """S for the top and bottom fibres. `level` holds the neutral axis horizontal."""
        section = self.section
        if section.Ixy and not level:
            return [*self.tilted_axis(), *self._tilted_moduli()]
        blocks = [heading("Section moduli")]
        pairs = zip((section.S_top, section.S_bottom), faces(section)[::-1], strict=True)
        for fibre, (S, y) in zip(("top", "bottom"), pairs, strict=True):
            formula = frac("I_x" if section.Ixy else "I", named("c", fibre))
            steps = [formula, frac(tex(self.size(section.Ix, 4)), tex(self.size(abs(y))))]
            if section._listed(f"S_{fibre}"):
                steps = []
                blocks.append(f"The steel table lists the {fibre} fibre's $S = I/c$:")
            blocks.append(equation(named("S", fibre), *steps, self.shown(S, 3)))
        return blocks

    def _tilted_moduli(self) -> list[str]:
        section, k = self.section, factor(tilt(self.section))
        blocks = [heading("The fibres farthest from it")]
        fibres = zip(("top", "bottom"), extreme_fibres(section), moduli(section), strict=True)
        for fibre, (x, y), S in fibres:
            distance = rf"\left|{tex(self.size(y))} - {k} \times {self.term(x)}\right|"
            blocks += [
                f"The {fibre} one is at $x = {self.shown(x)}$, $y = {self.shown(y)}$.",
                equation(
                    named("S", fibre),
                    frac("I_e", "|y - kx|"),
                    frac(tex(self.size(effective_I(section), 4)), distance),
                    self.shown(S, 3),
                ),
            ]
        return blocks
