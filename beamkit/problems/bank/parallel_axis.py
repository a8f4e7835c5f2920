"""Lesson 03: the parallel-axis theorem."""

from collections.abc import Iterator
from math import hypot, sqrt

from beamkit.drawing.scene import Scene
from beamkit.mechanics import shapes
from beamkit.mechanics.parts import Rectangle, Trapezoid
from beamkit.mechanics.section import Section
from beamkit.problems import Content, Deal, kind, picture
from beamkit.problems.bank._level_axes import level_axes
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.problems.bank._stacks import tee
from beamkit.working import steps
from beamkit.working.page import equation, factor, heading, table, tex

_SQUARE = "The distance must be squared: the term is $A d^2$, not $A d$."
_OWN_ONLY = (
    "This is the sum of the parts' own $I$. Each part also needs $A d^2$, with $d$ measured to "
    "the section's centroid."
)
_NO_OWN = "This is $A d^2$ alone. Each part's own $I$, about its own centroid, counts as well."
_DATUM = "Measure each $d$ from the section's centroid, not from the bottom."


def _three_figures(value: float) -> float:
    return float(f"{value * (1 + 1e-9):.3g}")


@kind("axis-to-axis", topic="03", level="easy")
def axis_to_axis(q: Deal) -> None:
    """Move a second moment of area from one axis to another."""
    b = q.given("b", q.size, SI=(40, 90, 10), US=(2, 4, 0.5))
    h = q.given("h", q.size, SI=(60, 120, 15), US=(3, 6, 0.75))
    d_a = q.given("d_a", q.size, SI=(15, 0.4 * h, 5), US=(0.75, 0.4 * h, 0.25))
    d_b = q.given("d_b", q.size, SI=(d_a + 10, h, 5), US=(d_a + 0.5, h, 0.25))
    q.model = section = Section([Trapezoid(b, b / 2, h)], unit=q.size.symbol)
    A, fourth = section.area, q.size**4
    I_a = _three_figures(section.Ix + A * d_a**2)
    I_c = I_a - A * d_a**2
    I_b = I_c + A * d_b**2

    q.say(
        f"The section of a steel bar has an area of {(q.size**2).show(A, 6)}. About axis a, {d_a} "
        f"below its centroid C, its second moment of area is {fourth.show(I_a)}. Find it about the "
        f"parallel axis through C, and about axis b, {d_b} above C."
    )
    q.figure(level_axes, section=section, offsets={"a": -d_a, "b": d_b}, measured=True)
    bounds = ("1e5 mm^4", "5e8 mm^4")
    central = q.ask("I_c", "$I$ about the axis through C", I_c, fourth, sensible=bounds)
    central.slip(
        "added",
        I_a + A * d_a**2,
        "$I$ is least at the centroid, so on the way *to* the centroid $A d^2$ comes off.",
    )
    central.slip("not-squared", I_a - A * d_a, _SQUARE, late=True)
    far = q.ask("I_b", "$I$ about axis b", I_b, fourth, sensible=bounds)
    far.slip(
        "neither-centroidal",
        I_a + A * (d_a + d_b) ** 2,
        "This goes straight from a to b. One of the two axes must pass through the centroid.",
    )
    far.slip("from-a", I_a + A * d_b**2, "Add $A d^2$ to the centroid's $I$, not to axis a's.")
    far.slip("not-squared", I_c + A * d_b, _SQUARE)
    far.slip("no-own", A * d_b**2, "This is $A d^2$ alone. Add $I$ about the centroid to it.")
    q.hints(
        "The theorem $I = I_c + A d^2$ links any axis to the parallel one through the centroid.",
        f"Write it for axis a, with $d = {d_a:tex}$, and solve for $I_c$.",
        f"Then go out again from the centroid to axis b, with $d = {d_b:tex}$.",
    )
    area = tex(A, digits=6)
    q.solution(
        heading("In from axis a to the centroid"),
        equation("I_c", "I_a - A d_a^2", f"{tex(I_a)} - ({area})({d_a:g})^2", tex(I_c, fourth)),
        heading("Out from the centroid to axis b"),
        equation("I_b", "I_c + A d_b^2", f"{tex(I_c)} + ({area})({d_b:g})^2", tex(I_b, fourth)),
    )


@kind("rank-the-axes", topic="03", level="easy", style="predict")
def rank_the_axes(q: Deal) -> None:
    """The axes with the least and greatest second moment, with no calculation."""
    h = q.given("h", q.size, SI=[200, 300], US=[8, 12])
    side = q.pick("flange", ["top", "bottom"])
    layouts = [(6, 4, -1.5), (6, 2, -4), (4, 2, -6), (4, -2, -6), (2, -4, -6), (6, -2, -4)]
    tenths = layouts[q.pick("layout", range(len(layouts)))]
    q.model = section = tee(q.size.symbol, (h, h / 5), (h / 8, 0.8 * h), side)
    offsets = {name: d * h / 10 for name, d in zip("abc", tenths, strict=True)}
    least, _, most = sorted(offsets, key=lambda name: abs(offsets[name]))

    q.say(
        "C is the centroid of this T-section, which is drawn to scale. Without calculating, "
        "compare its second moments of area about the axes a, b and c."
    )
    q.figure(level_axes, section=section, offsets=offsets, measured=False)
    reply = "Only the distance from C matters: not which side, nor how much material is crossed."
    options = {name: (f"axis {name}", reply) for name in offsets}
    q.choose("least", "the axis with the least $I$", least, options, shuffle=False)
    q.choose("most", "the axis with the greatest $I$", most, options, shuffle=False)
    q.hints(
        "Write the parallel-axis theorem for each axis. What differs from one to the next?",
        "The area and $I$ about the centroid do not change. Compare the distances from C.",
    )
    # In words, because the usual symbol for the centroid's I would read as axis c's.
    q.solution(
        "Each $I$ is the one about the centroid, plus $A d^2$. Only $d$, the distance from C, "
        "changes from one axis to the next. It is squared, so above and below count alike. Axis "
        f"{least} is nearest to C, so it has the least $I$. Axis {most} is farthest, so it has the "
        "greatest."
    )


@kind("welded-tee-second-moment", topic="03", level="medium")
def welded_tee_second_moment(q: Deal) -> None:
    """The second moment of area of a welded T, by the table method."""
    b = q.given("b", q.size, SI=(100, 250, 10), US=(4, 10, 0.5))
    t = q.given("t", q.size, SI=[12, 16, 20, 25], US=[0.5, 0.625, 0.75, 1])
    w = q.given("w", q.size, SI=[10, 12, 16], US=[0.375, 0.5, 0.625])
    h = q.given("h", q.size, SI=(100, 240, 10), US=(4, 10, 0.5))
    side = q.pick("flange", ["top", "bottom"])
    section = tee(q.size.symbol, (b, t), (w, h), side)
    parts, centre = section.parts, section.centroid.y
    own = sum(part.Ix for part in parts)

    q.say(
        f"A steel lintel is welded from two plates: a flange {b} wide and {t} thick, at the {side} "
        f"of a web {w} thick and {h} tall. Find its centroid, and its second moment of area about "
        "the horizontal axis through the centroid."
    )
    q.figure(section, centroid=False)
    y = q.ask(
        "y", "the centroid's height above the bottom", centre, q.size, sensible=("10 mm", "250 mm")
    )
    y.slip("other-face", section.depth - centre, "This is from the top. Measure from the bottom.")
    Ix = q.ask("I_x", "the second moment", section.Ix, q.size**4, sensible=("1e6 mm^4", "1e8 mm^4"))
    Ix.slip("own-only", own, _OWN_ONLY)
    Ix.slip("no-own", section.Ix - own, _NO_OWN)
    Ix.slip("from-datum", section.Ix_about(0), _DATUM)
    # About the centroid the signed terms A·d cancel, so only unsigned distances give a new number.
    unsquared = own + sum(part.area * abs(part.centroid.y - centre) for part in parts)
    Ix.slip("not-squared", unsquared, _SQUARE)
    Ix.slip(
        "mid-depth",
        section.Ix_about(section.depth / 2),
        "This is about mid-depth. The centroid of a T is nearer to its flange than that.",
    )
    q.hints(
        r"Find the centroid first: $\bar{y} = \sum A y \,/ \sum A$.",
        "Each plate's own $I$ is $bh^3/12$, where $h$ is its vertical side.",
        r"Each plate also adds $A d^2$, with $d = y - \bar{y}$. Add up all four terms.",
    )
    q.solution(lambda: steps(section), section)


@kind("hollow-beam-mistake", topic="03", level="medium", style="mistake")
def hollow_beam_mistake(q: Deal) -> None:
    """Find the mistake in the second moment of a beam with an off-centre void."""
    b = q.given("b", q.size, SI=(300, 500, 50), US=(12, 20, 2))
    h = q.given("h", q.size, SI=(500, 800, 50), US=(20, 32, 2))
    wall = q.given("wall", q.size, SI=[60, 75, 90], US=[2.5, 3, 3.5])
    v = q.given("v", q.size, SI=(200, h / 2, 50), US=(8, h / 2, 2))
    replies = {
        "wrong-side-cubed": "Both are $bh^3/12$ with the vertical side cubed, as they should be.",
        "from-datum": "Both distances run from a part's centroid to the section's, as they should.",
        "not-squared": "Each term is an area times the square of the distance in the line above.",
        "hole-added": "This line rightly takes both of the void's terms away from the block's.",
    }
    mistake = q.pick("mistake", list(replies))
    void = Rectangle(b - 2 * wall, v, at=(wall, wall), name="void")
    block = Rectangle(b, h, name="block")
    section, fourth = Section([block], [void], q.size.symbol), q.size**4

    both, origin = (block, void), 0 if mistake == "from-datum" else section.centroid.y
    own = [part.Iy if mistake == "wrong-side-cubed" else part.Ix for part in both]
    d = [abs(part.centroid.y - origin) for part in both]
    power = 1 if mistake == "not-squared" else 2
    moved = [part.area * arm**power for part, arm in zip(both, d, strict=True)]
    sign = 1 if mistake == "hole-added" else -1
    result = own[0] + moved[0] + sign * (own[1] + moved[1])
    sums = [f"({tex(a)} + {tex(c)})" for a, c in zip(own, moved, strict=True)]

    q.say(
        "A concrete beam has a rectangular void. A student correctly finds its centroid, "
        f"{q.size.show(section.centroid.y)} above the bottom, and goes on to $I_x$ about the "
        "horizontal axis through it. One line has a mistake."
    )
    q.figure(section, centroid=False)
    lines = [
        f"Own $I$: block {fourth.show(own[0])}, void {fourth.show(own[1])}.",
        f"Distances $d$: block {q.size.show(d[0])}, void {q.size.show(d[1])}.",
        f"Transfer terms: block {fourth.show(moved[0])}, void {fourth.show(moved[1])}.",
        f"$I_x = {sums[0]} {'+' if sign > 0 else '-'} {sums[1]} = {tex(result, fourth)}$",
    ]
    q.say(numbered(lines))
    ask_for_the_line(q, mistake, replies)
    Ix = q.ask("I_x", "the correct value", section.Ix, fourth, sensible=("1e9 mm^4", "3e10 mm^4"))
    Ix.slip("uncorrected", result, "This is the student's result, with the mistake still in.")
    Ix.slip("own-only", block.Ix - void.Ix, _OWN_ONLY, late=True)
    q.hints(
        "Make your own table of $A$, own $I$, $d$ and $A d^2$, and compare it line by line.",
        "Which side is cubed? Where is $d$ measured to? Is it squared? What sign has a void?",
    )
    why = {
        "wrong-side-cubed": "It cubes the widths. About a horizontal axis, cube the depths.",
        "from-datum": _DATUM,
        "not-squared": _SQUARE,
        "hole-added": "A void is missing material, so both of its terms are subtracted.",
    }
    line = list(replies).index(mistake) + 1
    q.solution(f"The mistake is in line {line}. {why[mistake]}", lambda: steps(section))


def _channel_pair(channel: Section, gap: float, toes: str) -> Section:
    plain = channel.parts[0]
    flipped = plain.mirrored(x=channel.width / 2)
    left, right = (flipped, plain) if toes == "out" else (plain, flipped)
    return Section([left, right.moved(channel.width + gap, 0)], unit=channel.unit)


def _unscaled_pair(channel: Section, toes: str) -> Scene:
    gap = 0.6 * channel.depth
    pair = _channel_pair(channel, gap, toes)
    return picture(pair, centroid=False, numbers=False, labels={gap: "s = ?"})


@kind("channel-spacing", topic="03", level="hard", style="backwards")
def channel_spacing(q: Deal) -> None:
    """The gap between two rolled channels that gives a column the stiffness it needs."""
    name = q.pick(
        "channel",
        ["C200x17.1", "C200x20.5", "C200x27.9", "C250x22.8", "C250x30", "C250x37", "C310x30.8"],
        ["C8x11.5", "C8x13.75", "C8x18.75", "C10x15.3", "C10x20", "C10x25", "C12x20.7"],
    )
    toes = q.pick("toes", ["out", "in"])
    fourth = q.size**4
    I_y = q.given("I_y", fourth, SI=(30e6, 120e6, 1e6), US=(70, 290, 2))
    channel = shapes.steel(name)
    A, own, back = channel.area, channel.Iy, channel.centroid.x
    inner, outer = (back, channel.width - back)[:: 1 if toes == "out" else -1]
    d = sqrt((I_y / 2 - own) / A)
    gap = 2 * (d - inner)
    q.require(0.25 < gap / channel.depth < 1.1, "the channels would be too close or too far apart")
    q.model = _channel_pair(channel, gap, toes)

    def question() -> Iterator[Content]:
        yield (
            f"A column is made of two {name} channels with their flanges pointing {toes}wards, "
            f"laced together by light bars that you may ignore. It needs $I_y = {I_y:tex}$ about "
            "its vertical axis of symmetry. Find the clear gap $s$, which is not drawn to scale."
        )
        rows = [
            ("Area", (q.size**2).show(A)),
            ("Own $I_y$, about its centroid", fourth.show(own)),
            ("Back of the web to the centroid", q.size.show(back)),
            ("Flange width", q.size.show(channel.width)),
        ]
        yield table(["One channel", name], rows)

    q.say(question)
    q.figure(_unscaled_pair, channel=channel, toes=toes)
    s = q.ask("s", "the clear gap", gap, q.size, sensible=("40 mm", "350 mm"))
    s.slip("centres", 2 * d, "This is the distance between the two centroids. The gap is less.")
    s.slip("half-gap", gap / 2, "This reaches only to the axis of symmetry. The gap is twice it.")
    s.slip(
        "one-channel",
        2 * (sqrt((I_y - own) / A) - inner),
        "There are two channels, so each supplies only half of $I_y$.",
    )
    s.slip(
        "wrong-edge",
        2 * (d - outer),
        "Check which edge of a channel faces the gap, and how far that is from its centroid.",
    )
    q.hints(
        "By symmetry the column's centroid is in the middle of the gap.",
        r"Each channel supplies half of $I_y$, as $I_\text{own} + A d^2$. Solve that for $d$.",
        "$d$ runs from the middle of the gap to a channel's *centroid*, not to its edge.",
    )
    edge = "the back of its web" if toes == "out" else "the tips of its flanges"
    q.solution(
        heading("Each channel supplies half"),
        equation(r"\frac{I_y}{2}", r"I_\text{own} + A d^2"),
        equation("d", rf"\sqrt{{({factor(I_y)}/2 - {tex(own)}) / {tex(A)}}}", tex(d, q.size)),
        heading("From the centroids to the gap"),
        f"A channel's centroid is {q.size.show(inner)} from {edge}, so",
        equation("s", f"2\\,({tex(d)} - {tex(inner)})", tex(gap, q.size)),
    )


@kind("angle-principal-moments", topic="03", level="hard")
def angle_principal_moments(q: Deal) -> None:
    """The product of area of an angle, and its least second moment."""
    h = q.given("h", q.size, SI=(100, 200, 10), US=(4, 8, 0.25))
    b = q.given("b", q.size, SI=(60, h - 10, 5), US=(2.5, h - 0.5, 0.25))
    t = q.given("t", q.size, SI=[8, 10, 12, 15], US=[0.375, 0.5, 0.625])
    toe = q.pick("toe", ["right", "left"])
    upright = Rectangle(t, h, at=(0 if toe == "right" else b - t, 0), name="upright leg")
    flat = Rectangle(b - t, t, at=(t if toe == "right" else 0, 0), name="flat leg")
    section, fourth = Section([upright, flat], unit=q.size.symbol), q.size**4
    Ix, Iy, Ixy = section.Ix, section.Iy, section.Ixy

    q.say(
        f"A steel angle has legs {h} and {b} long, both {t} thick. About its centroid, "
        f"$I_x = {tex(Ix, fourth)}$ and $I_y = {tex(Iy, fourth)}$. With $x$ to the right and $y$ "
        r"up, find its product of area $I_{xy} = \int xy\,dA$ about the centroid, and its least "
        "second moment about any axis."
    )
    q.figure(section, centroid=False)
    bounds = ("5e4 mm^4", "3e7 mm^4")
    product = q.ask("I_xy", "the product of area", Ixy, fourth, sensible=bounds)
    product.slip(
        "sign",
        -Ixy,
        "Check the signs. Area above and left of the centroid, or below and right, is negative.",
    )
    product.slip(
        "own-only", 0, "Each leg's own product is zero, but its $A d_x d_y$ is not. Add those."
    )
    product.slip(
        "from-datum",
        sum(part.area * part.centroid.x * part.centroid.y for part in section.parts),
        "Measure $d_x$ and $d_y$ from the section's centroid, not from its edges.",
    )
    least = q.ask("I_2", "the least second moment", section.I2, fourth, sensible=bounds)
    least.slip("not-turned", Iy, "This is $I_y$. An angle is weaker still about a sloping axis.")
    least.slip("greatest", section.I1, "This is the greatest, $I_1$. Subtract the square root.")
    least.slip(
        "no-half",
        (Ix + Iy) / 2 - hypot(Ix - Iy, Ixy),
        "Under the root, halve $I_x - I_y$ before squaring it.",
        late=True,
    )
    q.hints(
        r"Split the angle into two rectangles, and find $\bar{x}$ and $\bar{y}$.",
        r"For each, find $d_x = x - \bar{x}$ and $d_y = y - \bar{y}$, keeping their signs.",
        r"A rectangle's own product of area is zero, so $I_{xy} = \sum A d_x d_y$.",
        r"$I_2 = \frac{I_x + I_y}{2} - \sqrt{\left(\frac{I_x - I_y}{2}\right)^2 + I_{xy}^2}$. "
        "Keep five figures, as this subtracts one large number from another.",
    )
    q.solution(lambda: steps(section))
