"""The end of the working for a beam with a section: its largest bending stresses."""

from beamkit.mechanics.beam import Beam
from beamkit.mechanics.piecewise import Extreme
from beamkit.mechanics.section import Section
from beamkit.units import SI, Unit, length_unit, unit_system
from beamkit.working.beam_sums import chain, display
from beamkit.working.page import heading, tex, tex_unit


def stress_blocks(beam: Beam) -> list[str]:
    if beam.section is None or not beam.moment.peak.value:
        return []
    system = unit_system(beam.units)
    blocks = [heading("Largest bending stresses")]
    if beam.section.Ixy:
        blocks.append(
            "This section has a product of area $I_{xy}$, so its neutral axis tilts and $My/I$ "
            "does not apply. These stresses come from the general formula, checked at both signs "
            "of moment. `bk.steps(bk.Flexure(section, moment))` sets it out."
        )
    else:
        blocks += _by_section_modulus(beam, beam.section)
    lines = [
        rf"- Largest {name}: $\sigma = {tex(stress.value, system.stress)}$ in the {stress.fibre} "
        f"fibre at $x = {tex(stress.at, system.span)}$."
        for name, stress in (("tension", beam.max_tension), ("compression", beam.max_compression))
    ]
    return [*blocks, "\n".join(lines)]


def _by_section_modulus(beam: Beam, section: Section) -> list[str]:
    system = unit_system(beam.units)
    length = system.deflection  # mm or in, the length that goes with the unit of stress
    volume = length**3
    moment = Unit("N·mm" if system is SI else "kip·in", system.stress.size * volume.size)
    to_volume = (length_unit(section.unit) ** 3).to(volume)

    def fibre(name: str, M: Extreme, S: float, sign: int) -> list[str]:
        value, S, minus = M.value * system.moment.to(moment), S * to_volume, "-" * (sign < 0)
        return chain(
            rf"\sigma_\text{{{name}}}",
            rf"{minus}\frac{{M}}{{S_\text{{{name}}}}}",
            rf"{minus}\frac{{{tex(value, moment)}}}{{{tex(S, volume)}}}",
            tex(sign * value / S, system.stress),
        )

    peaks = {"sagging": beam.moment.max, "hogging": beam.moment.min}
    peaks = {
        name: M for name, M in peaks.items() if M.value and (M.value > 0) == (name == "sagging")
    }
    both = " Sagging and hogging stretch opposite fibres, so check both peaks." * (len(peaks) > 1)
    blocks = [
        r"The stress $\sigma = -My/I$ is largest in the top and bottom fibres. Tension is "
        "positive, and each fibre's section modulus $S$ is $I$ over its distance from the "
        f"centroid. One ${tex_unit(system.moment)}$ is ${tex(system.moment.to(moment), moment)}$."
        + both
    ]
    for name, M in peaks.items():
        blocks += [
            f"At the {name} peak, $x = {tex(M.at, system.span)}$:",
            display(fibre("top", M, section.S_top, -1), fibre("bottom", M, section.S_bottom, 1)),
        ]
    return blocks
