"""What lessons 05b and 05c share: choosing from a short table of beams."""

from collections.abc import Callable

from beamkit.mechanics import shapes
from beamkit.mechanics.section import Section
from beamkit.problems import Deal
from beamkit.working.page import equation, table, tex

# Some are poor buys on purpose, so that the nearest modulus is not always the lightest beam.
_STOCK = {
    "W250x17.9": "W10x12",
    "W310x21": "W12x14",
    "W310x23.8": "W12x16",
    "W200x26.6": "W8x18",
    "W310x28.3": "W12x19",
    "W200x31.3": "W8x21",
    "W360x32.9": "W14x22",
    "W200x35.9": "W8x24",
    "W410x38.8": "W16x26",
    "W250x44.8": "W10x30",
    "W410x46.1": "W16x31",
    "W460x52": "W18x35",
}


def _stock(q: Deal) -> list[Section]:
    return [shapes.steel(q.either(*names)) for names in _STOCK.items()]


def stock_table(q: Deal) -> str:
    thousand, unit = q.either((1e3, "10³ mm³"), (1, "in³"))
    header = ["Shape", q.either("Mass (kg/m)", "Weight (lb/ft)"), f"$S$ ({unit})", f"$Z$ ({unit})"]
    rows = [
        [s.name, f"{s.mass_per_length:g}", f"{s.S_top / thousand:g}", f"{s.Zx / thousand:g}"]
        for s in _stock(q)
    ]
    return table(header, rows)


def ask_for_the_lightest(q: Deal, symbol: str, needed: float) -> Callable[[], list[str]]:
    """Ask for the lightest shape whose "S" or "Z" is enough. Returns that part of the solution."""

    def modulus(section: Section, which: str = symbol) -> float:
        return section.S_top if which == "S" else section.Zx

    def explain(section: Section) -> tuple[str, str]:
        if section.name not in [s.name for s in stock]:
            return "not-listed", "That shape is not in this problem's table."
        if modulus(section) < needed:
            return "too-weak", f"Its ${symbol}$ is less than is needed. Never round down."
        return "too-heavy", "That is strong enough, but so is a lighter shape in the table."

    stock = _stock(q)
    enough = [s for s in stock if modulus(s) >= needed]
    q.require(0 < len(enough) < len(stock), "the table would offer no real choice")
    q.require(all(abs(modulus(s) / needed - 1) > 0.01 for s in stock), "rounding would decide")
    best, other = enough[0], "Z" if symbol == "S" else "S"
    part = q.ask_section("shape", "the lightest shape that will do", best, explain=explain)
    misread = next((s for s in stock if modulus(s, other) >= needed), best)
    if misread.name != best.name:
        reply = f"The ${other}$ column leads to this shape. Which modulus does this design use?"
        part.slip("other-modulus", misread, reply)
    return lambda: [
        f"Go down the table from the lightest. The first whose ${symbol}$ is enough is "
        f"{best.name}:",
        equation(symbol, rf"{tex(modulus(best), q.size**3)} \ge {tex(needed, q.size**3)}"),
    ]
