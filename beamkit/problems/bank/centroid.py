"""Lesson 01: the centroid."""

from collections.abc import Iterator
from math import pi

from beamkit.mechanics.parts import Circle, Rectangle, Semicircle, Triangle
from beamkit.mechanics.section import Section
from beamkit.problems import Content, Deal, kind, picture
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.problems.bank._stacks import stack, tee
from beamkit.working import steps
from beamkit.working.page import equation, heading, tex

_HEIGHT = "the centroid's height above the bottom"
_AVERAGED = "This is the plain average of the parts' centroids. Weight each one by its area."
_OTHER_FACE = "This is the distance down from the top. Measure up from the bottom."
_THIRD = "A triangle's centroid is a third of the way from its wide end, not from its tip."
_HALF = "A triangle's area is only half its base times its height."
_ADDED = "This adds the hole. It is missing material, so its $A$ and its $Ay$ are both negative."
_DIVIDE = r"Multiply each area by its height and add. Then $\bar{y} = \sum A y \,/ \sum A$."


def _table_method(section: Section, axis: str | None = "x") -> Iterator[Content]:
    yield steps(section, centroid_only=True, axis=axis)
    yield picture(section, properties=False)


@kind("tee-centroid", topic="01", level="easy")
def tee_centroid(q: Deal) -> None:
    """The centroid of a concrete T-beam."""
    b = q.given("b", q.size, SI=(500, 1200, 50), US=(20, 48, 2))
    t = q.given("t", q.size, SI=(100, 200, 25), US=(4, 8, 1))
    w = q.given("w", q.size, SI=(150, 300, 50), US=(6, 12, 2))
    h = q.given("h", q.size, SI=(350, 800, 50), US=(14, 32, 2))
    side = q.pick("flange", ["top", "bottom"])
    section = tee(q.size.symbol, (b, t), (w, h), side)
    lower, upper = section.parts

    q.say(
        f"A precast concrete beam has a flange {b} wide and {t} thick at the {side} of a web "
        f"{w} wide and {h} tall. How far above the bottom is the centroid of its section?"
    )
    q.figure(section, centroid=False)
    y = q.ask("y", _HEIGHT, section.centroid.y, q.size, sensible=("90 mm", "800 mm"))
    y.slip("averaged", (lower.centroid.y + upper.centroid.y) / 2, _AVERAGED)
    y.slip("other-face", t + h - y.answer, _OTHER_FACE)
    y.slip("mid-depth", (t + h) / 2, "This is half the depth. The flange pulls the centroid over.")
    y.slip(
        "equal-areas",
        section.plastic_axis,
        "This line halves the area. The centroid balances area × distance, which is different.",
    )
    y.slip(
        "own-base",
        (b * t * t / 2 + w * h * h / 2) / section.area,
        "Measure both parts' centroids from the bottom of the *section*, not from their own bases.",
    )
    q.hints(
        "Split the section into two rectangles, and find the area of each.",
        "Find the height of each rectangle's middle above the bottom of the whole section.",
        _DIVIDE,
    )
    q.solution(lambda: _table_method(section))


@kind("centroid-shift", topic="01", level="easy", style="predict")
def centroid_shift(q: Deal) -> None:
    """Which way a hole or a lug moves a plate's centroid, with no calculation."""
    b = q.given("b", q.size, SI=(300, 420, 60), US=(12, 18, 3))
    h = q.given("h", q.size, SI=[180, 240], US=[7.5, 9])
    change = q.pick("change", ["hole", "lug"])
    i = q.pick("column", [-1, 0, 1])
    j = q.pick("row", [-1, 0, 1] if i else [-1, 1])
    plate, size = Rectangle(b, h), h / 3
    if change == "hole":
        hole = Circle(size, at=(b / 2 + i * b / 3, h / 2 + j * h / 4))
        section, done = Section([plate], [hole], q.size.symbol), "a hole is drilled through it"
    else:
        x = (1 + i) * (b - size) / 2 + (0 if j else i * size)
        lug = Rectangle(size, size, at=(x, size + 2 * j * size))
        section = Section([plate, lug], unit=q.size.symbol)
        done = "a square lug of the same thickness is welded to its edge"
    way, pull = (-1, "away from") if change == "hole" else (1, "towards")

    q.say(
        "The centroid of a plain rectangular plate is where its centre lines, p and q, cross. "
        f"Then {done}, as drawn. Without calculating, say how the centroid moves."
    )
    lines = {"horizontal": {"p": h / 2}, "vertical": {"q": b / 2}}
    q.figure(section, centroid=False, dimensions=False, numbers=False, **lines)
    for name, prompt, offset, line, less, more in (
        ("x", "from side to side, the centroid", i, "q", "left", "right"),
        ("y", "vertically, the centroid", j, "p", "down", "up"),
    ):
        heavier = f"Which side of line {line} has more material now? That side would tip down."
        moved = heavier if offset else f"Imagine folding the shape along line {line}."
        options = {word: (f"moves {word}", moved) for word in (less, more)}
        options["stays"] = "does not move", f"Is line {line} still a line of symmetry?"
        q.choose(name, prompt, ("stays", more, less)[way * offset], options, shuffle=False)
    q.hints(
        "Take one line at a time. Would the plate still balance on a knife edge along it?",
        "The centroid stays on any line of symmetry. Otherwise it moves to the heavier side.",
    )
    q.solution(
        f"The plain plate balances about both lines, so only the {change} can upset it. The "
        f"centroid moves {pull} the {change}, along the line that joins their centres. If the "
        f"{change} is centred on p or q, that is still a line of symmetry and the centroid stays "
        "on it.",
        lambda: picture(section, properties=False, dimensions=False, numbers=False, **lines),
    )


@kind("retaining-wall-centroid", topic="01", level="medium")
def retaining_wall_centroid(q: Deal) -> None:
    """Where the weight of a retaining wall acts."""
    unit = q.either(q.span, q.size)
    h = q.given("h", unit, SI=(2.4, 6, 0.2), US=(72, 180, 6))
    a = q.given("a", unit, SI=(0.3, 0.9, 0.1), US=(12, 30, 2))
    c = q.given("c", unit, SI=(0.9, 3, 0.1), US=(30, 90, 3))
    q.require(0.4 < (a + c) / h < 0.8, "the wall would be too slender or too squat")
    section = Section([Rectangle(a, h), Triangle(c, h, at=(a, 0))], unit=unit.symbol)
    A1, A2 = a * h, c * h / 2

    q.say(
        f"A concrete retaining wall is {h} tall. It widens from {a} at the top to "
        f"{unit.show(a + c)} at the base, and its left face is vertical. Its weight acts through "
        "the centroid of this section. Find the centroid, measuring from the corner O."
    )
    q.figure(section, centroid=False, datum=True)
    x = q.ask("x", "its distance right of O", section.centroid.x, unit, sensible=("0.3 m", "2 m"))
    y = q.ask("y", "its height above O", section.centroid.y, unit, sensible=("0.6 m", "3 m"))
    for part, box, near, far in ((x, a / 2, a + c / 3, a + 2 * c / 3), (y, h / 2, h / 3, h / 1.5)):
        part.slip("third-from-tip", (A1 * box + A2 * far) / (A1 + A2), _THIRD)
        part.slip("averaged", (box + near) / 2, _AVERAGED, late=True)
        part.slip("no-half", (A1 * box + 2 * A2 * near) / (A1 + 2 * A2), _HALF, late=True)
    x.slip(
        "own-base",
        (A1 * a / 2 + A2 * c / 3) / (A1 + A2),
        "The triangle does not start at O. Add the rectangle's width to its distance.",
    )
    q.hints(
        "Split the wall into a rectangle and a right-angled triangle.",
        "The triangle's centroid is a third of the way along each side from its square corner.",
        r"Measure everything from O. Then $\bar{x} = \sum A x \,/ \sum A$, and likewise $\bar{y}$.",
    )
    q.solution(lambda: _table_method(section, None))


@kind("drain-block-centroid", topic="01", level="medium")
def drain_block_centroid(q: Deal) -> None:
    """The centroid of a block with a half-round channel."""
    D = q.given("D", q.size, SI=(200, 600, 20), US=(8, 24, 1))
    wall = q.given("wall", q.size, SI=(40, 100, 10), US=(1.5, 4, 0.5))
    floor = q.given("floor", q.size, SI=(50, 120, 10), US=(2, 5, 0.5))
    r = D / 2
    b, h = D + 2 * wall, r + floor
    channel = Semicircle(D, at=(b / 2, h), angle=180, name="channel")
    section = Section([Rectangle(b, h, name="block")], [channel], q.size.symbol)
    A, dip = pi * r**2 / 2, 4 * r / (3 * pi)

    def centroid(area: float, height: float) -> float:
        return (b * h * h / 2 + area * height) / (b * h + area)

    q.say(
        f"A precast drain is a block {q.size.show(b)} wide and {q.size.show(h)} deep, with a "
        f"half-round channel of diameter {D} along its top. How far above the bottom is the "
        "centroid of the concrete?"
    )
    q.figure(section, centroid=False)
    y = q.ask("y", _HEIGHT, section.centroid.y, q.size, sensible=("40 mm", "200 mm"))
    y.slip("hole-added", centroid(A, h - dip), _ADDED)
    y.slip("hole-ignored", h / 2, "This is for the solid block. Take the channel away from it.")
    y.slip("other-face", h - y.answer, _OTHER_FACE)
    y.slip(
        "from-the-curve",
        centroid(-A, floor + dip),
        r"A semicircle's centroid is $4r/3\pi$ from its *flat* side, which here is at the top.",
    )
    y.slip(
        "gross-area",
        (b * h * h / 2 - A * (h - dip)) / (b * h),
        "The channel has to come off the total area too, not only off the first moment.",
    )
    q.hints(
        "Take a solid rectangle, and a semicircle of negative area.",
        r"A semicircle has area $\pi r^2/2$, and its centroid is $4r/3\pi$ from its flat side.",
        f"The flat side is at the top, so subtract that distance from {q.size.show(h)}.",
        _DIVIDE,
    )
    q.solution(lambda: _table_method(section))


@kind("gable-centroid-mistake", topic="01", level="medium", style="mistake")
def gable_centroid_mistake(q: Deal) -> None:
    """Find the mistake in the centroid of a wall panel with a doorway."""
    unit = q.either(q.span, q.size)
    b = q.given("b", unit, SI=(3.6, 6, 0.4), US=(144, 240, 12))
    h = q.given("h", unit, SI=(2.6, 3.4, 0.2), US=(102, 132, 6))
    g = q.given("g", unit, SI=(1.5, 2.7, 0.3), US=(60, 108, 12))
    w = q.given("w", unit, SI=(1.2, 2.4, 0.2), US=(48, 96, 12))
    door = q.given("door", unit, SI=[2, 2.2], US=[80, 84])
    replies = {
        "no-half": "All three areas are right, and the triangle has its half.",
        "third-from-tip": "Each height is right, and all three are measured from the bottom.",
        "hole-added": "This line treats each of the values above it correctly.",
        "gross-area": "This line divides by the area that is really there, as it should.",
    }
    mistake = q.pick("mistake", list(replies))
    parts = Rectangle(b, h, name="wall"), Triangle(b, g, b / 2, at=(0, h), name="gable")
    doorway = Rectangle(w, door, at=((b - w) / 2, 0), name="doorway")
    section = Section(parts, [doorway], unit.symbol)

    A = b * h, b * g / (1 if mistake == "no-half" else 2), w * door
    y = h / 2, h + g * (2 if mistake == "third-from-tip" else 1) / 3, door / 2
    sign = 1 if mistake == "hole-added" else -1
    Q = A[0] * y[0] + A[1] * y[1] + sign * A[2] * y[2]
    net = A[0] + A[1] - A[2] * (mistake != "gross-area")
    terms = [f"({tex(area)})({tex(height)})" for area, height in zip(A, y, strict=True)]
    total = f"{tex(A[0])} + {tex(A[1])}" + f" - {tex(A[2])}" * (mistake != "gross-area")

    q.say(
        "A crane is to lift this precast wall panel, so its centroid is needed. The doorway is "
        "open. A student measures up from the bottom, and makes one mistake."
    )
    q.figure(section, centroid=False)
    lines = [
        f"Areas of the wall, gable and doorway: {', '.join(map((unit**2).show, A))}.",
        f"Heights of their centroids: {', '.join(map(unit.show, y))}.",
        rf"$\sum A y = {terms[0]} + {terms[1]} {'+' if sign > 0 else '-'} {terms[2]}"
        f" = {tex(Q, unit**3)}$",
        rf"$\bar{{y}} = {tex(Q)} \,/\, ({total}) = {tex(Q / net, unit)}$",
    ]
    q.say(numbered(lines))
    ask_for_the_line(q, mistake, replies)
    right = q.ask("y", "the correct height", section.centroid.y, unit, sensible=("1 m", "3.5 m"))
    right.slip("uncorrected", Q / net, "This is the student's result, with the mistake still in.")
    q.hints(
        "Work each line out for yourself before you read the student's version of it.",
        "Check the triangle's area and centroid, then follow the doorway through both sums.",
    )
    why = {
        "no-half": _HALF,
        "third-from-tip": _THIRD,
        "hole-added": "The doorway is missing material, so its $Ay$ must be subtracted.",
        "gross-area": "The doorway must be subtracted from the total area as well.",
    }
    q.solution(
        f"The mistake is in line {list(replies).index(mistake) + 1}. {why[mistake]}",
        lambda: _table_method(section),
    )


@kind("flange-for-centroid", topic="01", level="hard", style="backwards")
def flange_for_centroid(q: Deal) -> None:
    """The flange width that puts a girder's centroid at a given height."""
    a = q.given("a", q.size, SI=(150, 300, 25), US=(6, 12, 1))
    t = q.given("t", q.size, SI=(20, 40, 5), US=(0.75, 1.5, 0.25))
    w = q.given("w", q.size, SI=[10, 12, 15], US=[0.375, 0.5, 0.625])
    h = q.given("h", q.size, SI=(300, 600, 50), US=(12, 24, 2))
    y = q.given("y", q.size, SI=(0.4 * h, 0.48 * h, 2), US=(h // 2.5, 0.48 * h, 0.25))
    y_web, y_top = t + h / 2, 1.5 * t + h
    web, top, arm = w * h * (y_web - y), a * t * (y_top - y), y - t / 2
    b = (web + top) / (t * arm)
    q.require(1.3 * a < b < min(22 * t, 1.1 * h), "the flange would be out of proportion")

    def girder(width: float) -> Section:
        return stack(
            q.size.symbol, ("bottom flange", width, t), ("web", w, h), ("top flange", a, t)
        )

    q.model = girder(b)
    q.say(
        f"A welded girder has a web {w} thick and {h} tall between two flanges, each {t} thick. "
        f"The top flange is {a} wide. How wide must the bottom flange be to put the centroid {y} "
        "above the underside of the girder? That width is not drawn to scale."
    )
    q.figure(girder(1.75 * a), centroid=False, labels={"width": "b = ?"})
    width = q.ask("b", "the bottom flange's width", b, q.size, sensible=("180 mm", "700 mm"))
    width.slip("web-left-out", top / (t * arm), "The web has a first moment too. Include it.")
    width.slip(
        "arm-to-face",
        (web + top) / (t * y),
        "The bottom flange's lever arm runs to its own middle, not to the underside.",
    )
    width.slip(
        "equal-areas",
        (a * t + w * (h + t - y) - w * (y - t)) / t,
        "This makes the areas above and below equal. It is area × distance that must balance.",
        late=True,
    )
    q.hints(
        "About the centroid, the first moments of the parts above and below it cancel.",
        "Find how far the middle of each of the three plates is from the required centroid.",
        "The bottom flange's area × distance must equal the web's plus the top flange's.",
    )
    q.solution(
        heading("Measure from the required centroid to the middle of each plate"),
        f"The top flange's middle is {q.size.show(y_top - y)} above it, the web's is "
        f"{q.size.show(y_web - y)} above it, and the bottom flange's is {q.size.show(arm)} below.",
        heading("Balance the first moments"),
        equation(
            f"b\\,({t:g})({tex(arm)})",
            f"({a:g})({t:g})({tex(y_top - y)}) + ({w:g})({h:g})({tex(y_web - y)})",
        ),
        equation("b", rf"\frac{{{tex(web + top)}}}{{{tex(t * arm)}}}", tex(b, q.size)),
        lambda: picture(girder(b), properties=False),
    )
