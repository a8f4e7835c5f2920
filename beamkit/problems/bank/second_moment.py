"""Lesson 02: the second moment of area of single shapes, and the steel tables."""

from collections.abc import Iterator
from functools import cache
from math import pi, sqrt

from beamkit.drawing import marks
from beamkit.drawing.primitives import CENTRE_LINE
from beamkit.drawing.scene import WIDTH, Scene
from beamkit.mechanics import shapes
from beamkit.mechanics.parts import Triangle
from beamkit.mechanics.section import Section
from beamkit.problems import Content, Deal, kind, picture
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.units import PLAIN, Unit, length_unit
from beamkit.working.page import equation, heading, table, tex

_CUBE = "The wrong side is cubed. Cube the side that is at right angles to the axis."
_EDGE = "Dividing by 3 gives $I$ about an edge. About the centroid, divide by 12."
_NO_ROOT = "This is $I/A$, which is an area. Take its square root to get a length."


@kind("joist-second-moments", topic="02", level="easy")
def joist_second_moments(q: Deal) -> None:
    """The second moments of a rectangle about both axes."""
    b = q.given("b", q.size, SI=(35, 100, 1), US=(1.5, 5.5, 0.25))
    h = q.given("h", q.size, SI=(120, 300, 5), US=(6, 16, 0.25))
    joist, fourth = shapes.rectangle(b, h, q.size.symbol), q.size**4

    q.say(
        f"A timber joist is sawn {b} wide and {h} deep. Find its second moments of area about the "
        "horizontal axis $x$ and the vertical axis $y$, both through its centroid."
    )
    q.figure(joist, properties=False)
    for axis, own, other in (("x", joist.Ix, joist.Iy), ("y", joist.Iy, joist.Ix)):
        prompt = f"$I$ about the ${axis}$ axis"
        I = q.ask(f"I_{axis}", prompt, own, fourth, sensible=("4e5 mm^4", "9e8 mm^4"))
        I.slip("wrong-side-cubed", other, _CUBE)
        I.slip("about-edge", 4 * own, _EDGE)
        I.slip("not-divided", 12 * own, "The powers are right, but the formula also divides by 12.")
    q.hints(
        "About an axis through a rectangle's centroid, $I$ is one side times the other cubed, "
        "divided by 12.",
        "$I_x$ adds up $y^2\\,dA$, and $y$ is measured up and down. So for $I_x$, cube the depth.",
    )
    q.solution(
        "Cube the side that is at right angles to the axis.",
        equation(
            "I_x", r"\frac{bh^3}{12}", rf"\frac{{({b:g})({h:g})^3}}{{12}}", tex(joist.Ix, fourth)
        ),
        equation(
            "I_y", r"\frac{hb^3}{12}", rf"\frac{{({h:g})({b:g})^3}}{{12}}", tex(joist.Iy, fourth)
        ),
        f"Upright, the joist is $(h/b)^2 = {tex((h / b) ** 2, digits=3)}$ times as stiff as it "
        "would be lying flat.",
    )


def _old_and_new(wider: float, deeper: float) -> Scene:
    def times(scale: float, side: str) -> str:
        return side if scale == 1 else f"{scale:g}{side}" if scale > 1 else f"{side}/{1 / scale:g}"

    height = 70 * max(deeper, 1) + 76
    sizes = times(wider, "b"), times(deeper, "h")
    told = f"The old section is b wide and h deep. The new is {sizes[0]} wide and {sizes[1]} deep."
    scene, y = Scene(WIDTH, height, told), height / 2 - 4
    scene.line([(170, y), (560, y)], "accent", 1, CENTRE_LINE, solid=False)
    scene.text("x", (570, y), colour="accent")
    for x, name, dx, dy, (b, h) in (
        (250, "Old", 24, 35, ("b", "h")),
        (440, "New", 24 * wider, 35 * deeper, sizes),
    ):
        scene.polygon(marks.corners((x - dx, y - dy, x + dx, y + dy)))
        scene.text(name, (x, y - dy - 14), bold=True)
        marks.dimension(scene, (x - dx, y + dy + 12), (x + dx, y + dy + 12), b, "s")
        marks.dimension(scene, (x - dx - 12, y - dy), (x - dx - 12, y + dy), h, "nw")
    return scene


@kind("resize-the-beam", topic="02", level="easy", style="predict")
def resize_the_beam(q: Deal) -> None:
    """How the second moment changes with width and depth, with no calculation."""
    n = q.pick("n", [2, 3])
    times = "twice" if n == 2 else "three times"
    changes = {  # the powers of n that scale the width and the depth
        "wider": (1, 0, f"{times} as wide, and just as deep"),
        "deeper": (0, 1, f"{times} as deep, and just as wide"),
        "both": (1, 1, f"{times} as wide and {times} as deep"),
        "same-area": (-1, 1, f"{times} as deep, but narrower so that its area is the same"),
    }
    wide, deep, words = changes[q.pick("change", list(changes))]
    power = wide + 3 * deep

    q.say(
        f"A rectangular beam is replaced by one that is {words}. How does the new $I_x$ compare "
        "with the old? Each is about the horizontal axis through the centroid."
    )
    q.figure(_old_and_new, wider=n**wide, deeper=n**deep)
    replies = {
        "same": "$I_x$ depends on how much area there is, and also on how far it is from the axis.",
        "first-power": "Depth adds area, and it also moves area away from the axis.",
        "second-power": "Count the powers in $bh^3/12$. How many has $b$, and how many has $h$?",
        "third-power": "Only the depth is cubed, and the width counts too. What happens to each?",
        "fourth-power": "That would need the width and the depth both to grow.",
    }
    options = {
        key: (f"{n**p} times as large" if p else "the same", reply)
        for p, (key, reply) in enumerate(replies.items())
    }
    q.choose("change", "the new $I_x$", list(replies)[power], options, shuffle=False)
    q.hints(
        "Start from $I_x = bh^3/12$.", "Put in the new width and depth, and see what comes out."
    )
    width = {-1: f"(b/{n})", 0: "b", 1: f"({n}b)"}[wide]
    q.solution(
        "Width counts once. Depth counts three times: once for the area, and twice for its "
        "distance from the axis.",
        equation(
            "I_x",
            rf"\frac{{{width}\,{f'({n}h)' if deep else 'h'}^3}}{{12}}",
            rf"{n**power} \times \frac{{bh^3}}{{12}}",
        ),
    )


@kind("tube-properties", topic="02", level="medium")
def tube_properties(q: Deal) -> None:
    """The second moment, polar moment and radius of gyration of a round tube."""
    D = q.given("D", q.size, SI=(60, 220, 2), US=(2.5, 10.5, 0.125))
    t = q.given("t", q.size, SI=[3, 4, 5, 6, 7, 8, 10], US=(0.125, 0.625, 0.0625))
    q.require(7 * t < D, "the wall would be too thick for the diameter")
    tube, fourth, d = shapes.tube(D, t, q.size.symbol), q.size**4, D - 2 * t

    q.say(
        f"A signpost is a steel tube with an outside diameter of {D} and a wall {t} thick. Find "
        "its second moment of area about a diameter, its polar moment about its centre, and its "
        "radius of gyration about a diameter."
    )
    q.figure(tube, centroid=False, numbers=False, labels={d: "Ø d"})
    bounds = ("1e5 mm^4", "3e8 mm^4")
    I = q.ask("I", "the second moment", tube.Ix, fourth, sensible=bounds)
    I.slip(
        "radius-for-diameter", tube.Ix / 16, r"$\pi d^4/64$ takes diameters. Did you put in radii?"
    )
    I.slip(
        "diameter-for-radius", tube.Ix * 16, r"$\pi r^4/4$ takes radii. Did you put in diameters?"
    )
    I.slip(
        "one-wall",
        pi * (D**4 - (D - t) ** 4) / 64,
        "A diameter crosses the wall twice, so the inside diameter is $D - 2t$.",
    )
    I.slip(
        "subtracted-first",
        pi * (D - d) ** 4 / 64,
        "Raise each diameter to the fourth power first, and subtract afterwards.",
    )
    I.slip("polar", tube.J, "This is the polar moment. About a diameter, divide by 64, not 32.")
    J = q.ask("J", "the polar moment", tube.J, fourth, sensible=bounds)
    J.slip("one-axis", tube.Ix, "This is about one diameter. The polar moment is $I_x + I_y$.")
    k = q.ask("k", "the radius of gyration", tube.kx, q.size, sensible=("15 mm", "95 mm"))
    k.slip("no-root", tube.kx**2, _NO_ROOT)
    k.slip("polar", sqrt(tube.J / tube.area), "This uses $J$. About a diameter, use $I$.")
    q.hints(
        "Find the inside diameter $d$. The tube is one circle less another, with the same centre.",
        r"A solid circle has $I = \pi d^4/64$ about any diameter.",
        r"$J = I_x + I_y$, and $k = \sqrt{I/A}$, where $A$ is the area of the steel alone.",
    )
    q.solution(
        f"The inside diameter is $d = D - 2t = {tex(d, q.size)}$. Both circles have the same "
        "centre, so subtract one from the other.",
        equation("I", rf"\frac{{\pi ({D:g}^4 - {d:g}^4)}}{{64}}", tex(tube.Ix, fourth)),
        equation("J", "I_x + I_y", "2I", tex(tube.J, fourth)),
        equation("A", rf"\frac{{\pi ({D:g}^2 - {d:g}^2)}}{{4}}", tex(tube.area, q.size**2)),
        equation("k", r"\sqrt{I/A}", tex(tube.kx, q.size)),
    )


@kind("triangle-second-moments", topic="02", level="medium")
def triangle_second_moments(q: Deal) -> None:
    """The second moments of a triangle that is neither right-angled nor isosceles."""
    b = q.given("b", q.size, SI=(300, 600, 20), US=(12, 24, 1))
    h = q.given("h", q.size, SI=(240, 600, 30), US=(9, 24, 1))
    c = q.given("c", q.size, SI=(40, 0.38 * b, 20), US=(2, 0.38 * b, 1))
    pier, fourth = Section(Triangle(b, h, apex=c), unit=q.size.symbol), q.size**4

    q.say(
        f"A concrete pier has a triangular section, with a base of {b} and a height of {h}. Its "
        f"apex is {c} to the right of the base's left end. Find its second moments of area about "
        "the horizontal axis $x$ and the vertical axis $y$ through its centroid."
    )
    q.figure(pier, properties=False)
    bounds = ("8e7 mm^4", "5e9 mm^4")
    Ix = q.ask("I_x", "$I$ about the $x$ axis", pier.Ix, fourth, sensible=bounds)
    Ix.slip(
        "about-base", pier.Ix_about(0), "$bh^3/12$ is about a triangle's base, not its centroid."
    )
    Ix.slip("half-rectangle", b * h**3 / 24, "Half a rectangle's $I$ is about mid-height, not C.")
    Ix.slip("wrong-side-cubed", h * b**3 / 36, _CUBE, late=True)
    Iy = q.ask("I_y", "$I$ about the $y$ axis", pier.Iy, fourth, sensible=bounds)
    general = "Use the formula that has the apex's position $c$ in it."
    Iy.slip("right-triangle", h * b**3 / 36, f"$b^3h/36$ is for a right triangle only. {general}")
    Iy.slip("isosceles", h * b**3 / 48, f"$b^3h/48$ is for an isosceles triangle only. {general}")
    Iy.slip("sign-of-bc", b * h * (b * b + b * c + c * c) / 36, "Check the sign of the term $bc$.")
    q.hints(
        "Sliding the apex sideways moves no area up or down. Which answer can it not change?",
        "About the centroid, every triangle on a level base has $I_x = bh^3/36$.",
        "With the apex $c$ from the left end, $I_y = bh(b^2 - bc + c^2)/36$.",
    )
    bracket = f"{b:g}^2 - ({b:g})({c:g}) + {c:g}^2"
    q.solution(
        "The apex's position $c$ moves area sideways only, so it appears in $I_y$ but not $I_x$.",
        equation(
            "I_x", r"\frac{bh^3}{36}", rf"\frac{{({b:g})({h:g})^3}}{{36}}", tex(pier.Ix, fourth)
        ),
        equation(
            "I_y",
            r"\frac{bh(b^2 - bc + c^2)}{36}",
            rf"\frac{{({b:g})({h:g})\left[{bracket}\right]}}{{36}}",
            tex(pier.Iy, fourth),
        ),
    )


@kind("box-second-moment-mistake", topic="02", level="medium", style="mistake")
def box_second_moment_mistake(q: Deal) -> None:
    """Find the mistake in the second moment of a hollow rectangle."""
    b = q.given("b", q.size, SI=(300, 600, 50), US=(12, 24, 2))
    h = q.given("h", q.size, SI=(b + 100, 1000, 50), US=(b + 4, 40, 2))
    t = q.given("t", q.size, SI=(60, 100, 10), US=(2.5, 4, 0.5))
    replies = {
        "one-wall": "The void is smaller by two walls each way, as this line says.",
        "about-edge": "This is the right formula for a rectangle about its centroid.",
        "wrong-side-cubed": "This line rightly cubes the depth of the void found in line 1.",
        "conversion": "This line subtracts, and rightly uses the fourth power of the conversion.",
    }
    mistake = q.pick("mistake", list(replies))
    box, fourth, large = shapes.box(b, h, t, q.size.symbol), q.size**4, q.span**4
    per_span = q.either(1000, 12)

    def working(slip: str) -> tuple[list[str], float]:
        inner = [side - (t if slip == "one-wall" else 2 * t) for side in (b, h)]
        once, cubed = reversed(inner) if slip == "wrong-side-cubed" else inner
        divisor, power = 3 if slip == "about-edge" else 12, 3 if slip == "conversion" else 4
        outer, void = b * h**3 / divisor, once * cubed**3 / 12
        result = (outer - void) / per_span**power
        return [
            f"The void is {q.size.show(inner[0])} wide and {q.size.show(inner[1])} deep.",
            f"Whole rectangle: $({b:g})({h:g})^3/{divisor} = {tex(outer, fourth)}$",
            f"Void: $({once:g})({cubed:g})^3/12 = {tex(void, fourth)}$",
            rf"$I_x = \dfrac{{{tex(outer)} - {tex(void)}}}{{{tex(per_span**power)}}} = "
            f"{tex(result, large)}$",
        ], result

    lines, result = working(mistake)
    q.say(
        f"A concrete box beam is {b} wide and {h} deep, with walls {t} thick. A student wants "
        f"$I_x$ about the horizontal axis through its centroid, in {large.symbol}. One line has a "
        "mistake, and the later lines carry it on.",
        numbered(lines),
    )
    void = {("x", t, b - t): "", ("y", t, h - t): ""}
    q.figure(box, centroid=False, numbers=False, labels=void)
    ask_for_the_line(q, mistake, replies)
    value = box.Ix / per_span**4
    Ix = q.ask("I_x", "the correct value", value, large, sensible=("1e9 mm^4", "5e10 mm^4"))
    Ix.slip("uncorrected", result, "This is the student's result, with the mistake still in.")
    Ix.slip("not-converted", box.Ix, f"This is in {fourth.symbol}. Convert it to {large.symbol}.")
    q.hints(
        "Work it yourself without looking, and then compare line by line.",
        "How many walls lie across the width? Which axis is each formula about? Which side is "
        "cubed? To what power is the change of unit raised?",
    )
    why = {
        "one-wall": "There is a wall on both sides, so take off two walls each way.",
        "about-edge": _EDGE,
        "wrong-side-cubed": _CUBE,
        "conversion": f"$I$ is a length to the fourth power, so divide by ${per_span}^4$.",
    }
    line = list(replies).index(mistake) + 1
    q.solution(
        f"The mistake is in line {line}. {why[mistake]} Corrected:", numbered(working("")[0])
    )


@kind("tube-for-a-bar", topic="02", level="hard", style="backwards")
def tube_for_a_bar(q: Deal) -> None:
    """The wall of a tube that is as stiff as a solid bar."""
    bar = q.given("bar", q.size, SI=(40, 120, 2), US=(1.5, 5, 0.125))
    D = q.given("D", q.size, SI=(bar + 4, 1.45 * bar, 1), US=(bar + 0.125, 1.45 * bar, 0.0625))
    d = (D**4 - bar**4) ** 0.25
    t = (D - d) / 2
    q.model = tube = shapes.tube(D, t, q.size.symbol)
    share = tube.area / (pi * bar**2 / 4)

    q.say(
        f"A solid steel bar of diameter {bar} is to be replaced by a tube with an outside diameter "
        f"of {D} and the same second moment of area. Find the wall thickness that it needs, and "
        "the fraction of the bar's weight that it will have. The wall is not drawn to scale."
    )
    sketch = shapes.tube(D, D / 8, q.size.symbol)
    q.figure(sketch, centroid=False, numbers=False, labels={0.75 * D: "Ø d = ?"})
    wall = q.ask("t", "the wall thickness", t, q.size, sensible=("1.5 mm", "30 mm"))
    wall.slip("both-walls", 2 * t, "This is $D - d$, which is two walls. Halve it.")
    wall.slip("inside-diameter", d, "This is the inside diameter. Go on to the wall's thickness.")
    wall.slip(
        "same-area",
        (D - sqrt(D**2 - bar**2)) / 2,
        "This matches the bar's area. To match its $I$, use fourth powers.",
    )
    weight = q.ask("fraction", "the tube's weight over the bar's", share, sensible=(0.2, 0.85))
    weight.slip("saved", 1 - share, "This is the fraction saved. Give what remains.", late=True)
    weight.slip("inverted", 1 / share, "This is the bar's weight over the tube's.")
    q.hints(
        r"Set the tube's $\pi(D^4 - d^4)/64$ equal to the bar's $I$.",
        r"$\pi/64$ cancels. Solve for the inside diameter $d$, keeping five figures.",
        "The wall is half of $D - d$. For equal lengths of steel, weight goes with area.",
    )
    q.solution(
        heading("Match the second moments"),
        equation(r"\frac{\pi(D^4 - d^4)}{64}", rf"\frac{{\pi ({bar:g})^4}}{{64}}"),
        equation("d", f"({D:g}^4 - {bar:g}^4)^{{1/4}}", tex(d, q.size)),
        equation("t", r"\frac{D - d}{2}", tex(t, q.size)),
        heading("Compare the areas"),
        equation(
            r"\frac{A_\text{tube}}{A_\text{bar}}",
            rf"\frac{{{D:g}^2 - {tex(d)}^2}}{{{bar:g}^2}}",
            tex(share, digits=4),
        ),
        "The steel near the middle of the bar was adding weight, but very little $I$.",
    )


@cache
def _stock(units: str) -> list[Section]:
    names = {
        "SI": "IPE270 IPE300 IPE330 IPE360 IPE400 HEA240 HEA260 HEA280 HEA300 HEB240",
        "US": "W8x40 W10x30 W10x39 W10x49 W12x19 W12x26 W12x35 W14x22 W14x34 W16x31",
    }
    return [shapes.steel(name) for name in names[units].split()]


def _stock_table(stock: list[Section], unit: Unit) -> str:
    """Sizes as a catalogue lists them: depths in the section's unit, and the rest in `unit`."""
    own = stock[0].unit
    scale, mass = length_unit(own).to(unit), "lb/ft" if own == "in" else "kg/m"
    header = ["Shape", f"Mass ({mass})", f"Depth ({own})", f"$A$ ({(unit**2).symbol})"]
    header += [f"$I_{axis}$ ({(unit**4).symbol})" for axis in "xy"]
    rows = []
    for s in stock:
        figures = (
            s.mass_per_length or 0,
            s.depth,
            s.area * scale**2,
            s.Ix * scale**4,
            s.Iy * scale**4,
        )
        rows.append([s.name, *(PLAIN.show(figure, 4) for figure in figures)])
    return table(header, rows)


def _upright_beam() -> Scene:
    beam = shapes.i_section(150, 220, 16, 10)
    scene = picture(beam, properties=False, numbers=False, dimensions=False)
    scene.description = "An upright I-section. Its x axis is level, and its y axis runs up the web."
    return scene


@kind("lightest-for-stiffness", topic="02", level="hard", style="choose")
def lightest_for_stiffness(q: Deal) -> None:
    """Choose the lightest rolled beam that is stiff enough and not too deep."""
    fourth, listed = q.size**4, length_unit(q.either("cm", "in"))
    needed = q.given("I", fourth, SI=(50e6, 180e6, 2e6), US=(110, 330, 2))
    room = q.given("depth", q.size, SI=(245, 405, 10), US=(10.25, 16.25, 0.5))
    stock = _stock(q.units)
    q.require(all(abs(s.Ix / needed - 1) > 0.01 for s in stock), "a shape would be borderline")
    suitable = [s for s in stock if s.Ix >= needed and s.depth <= room]
    q.require(len(suitable) > 1, "there would be nothing to choose between")
    q.model = best = min(suitable, key=lambda s: s.mass_per_length or 0)

    def explain(section: Section) -> tuple[str, str]:
        if section.name not in [s.name for s in stock]:
            return "not-listed", "Choose one of the shapes in the table."
        if section.Ix < needed:
            return "too-flexible", "Its $I_x$ is too small. Compare the two in the same unit."
        if section.depth > room:
            return "too-deep", "It is stiff enough, but look at its depth."
        return "not-lightest", "It would do the job, but a lighter shape in the table would too."

    q.say(
        f"A floor beam, with its web vertical, needs $I_x$ of at least ${needed:tex}$, and may be "
        f"no more than {room} deep. Choose the lightest of these shapes that will do. Then find "
        "that shape's radius of gyration about its weak axis.",
        lambda: _stock_table(stock, listed),
    )
    q.figure(_upright_beam)
    q.ask_section("shape", "the lightest that will do", best, explain=explain)
    k = q.ask("k_y", "its least radius of gyration", best.ky, q.size, sensible=("20 mm", "80 mm"))
    k.slip("strong-axis", best.kx, "This is about the strong axis. Use the smaller $I$.")
    k.slip("no-root", best.ky**2, _NO_ROOT)
    q.hints(
        q.either("1 cm is 10 mm, so 1 cm⁴ is 10⁴ mm⁴. ", "")
        + "Cross out every shape whose $I_x$ is too small.",
        "Cross out those that are too deep. Of the rest, compare masses, not second moments.",
        r"$k_y = \sqrt{I_y/A}$." + q.either(" The table's figures give it in cm.", ""),
    )

    @q.solution
    def _() -> Iterator[Content]:
        yield (
            f"These have $I_x$ of at least {(listed**4).show(needed * fourth.to(listed**4))} and "
            f"a depth of at most {room}. The lightest is {best.name}."
        )
        yield _stock_table(suitable, listed)
        ratio = rf"\sqrt{{({tex(best.Iy, fourth)}) / ({tex(best.area, q.size**2)})}}"
        yield equation("k_y", r"\sqrt{I_y/A}", ratio, tex(best.ky, q.size))
