"""Lesson 05b: bending stress."""

from collections.abc import Iterator

from beamkit.mechanics import shapes
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.capacity import Capacity
from beamkit.mechanics.flexure import Flexure
from beamkit.mechanics.loads import DistributedLoad, PointLoad
from beamkit.mechanics.supports import Fixed, Pin, Roller, Support
from beamkit.problems import Content, Deal, kind, picture
from beamkit.problems.bank._beam_stock import ask_for_the_lightest, stock_table
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.problems.bank._stacks import tee
from beamkit.problems.bank._units import mixed_units, moment_advice, per_moment, small_moment
from beamkit.working import steps
from beamkit.working.page import equation, factor, heading, tex

_HALF_DEPTH = "This takes the neutral axis at mid-depth. It passes through the centroid."
_WRONG_FIBRE = "This uses the distance to the other face. Which face is stretched?"


@kind("joist-stress", topic="05b", level="easy")
def joist_stress(q: Deal) -> None:
    """The bending stress in a timber joist, and the force in its compressed half."""
    b = q.given("b", q.size, SI=[38, 47, 63, 75], US=[1.5, 2.5, 3.5])
    h = q.given("h", q.size, SI=[170, 195, 220, 245], US=[7.25, 9.25, 11.25])
    L = q.given("L", q.span, SI=(2.6, 4.6, 0.2), US=(9, 16, 0.5))
    w = q.given("w", q.load, SI=(0.8, 2.4, 0.1), US=(0.05, 0.16, 0.01))
    M, section = w * L**2 / 8, shapes.rectangle(b, h, q.size.symbol)
    q.model = bent = Flexure(section, M, units=q.units)
    stress, C = bent.bottom, bent.resultant
    q.require(q.either(3 < stress < 10, 0.45 < stress < 1.45), "the stress would not suit timber")

    q.say(
        f"A timber floor joist, {b} wide and {h} deep, spans {L} and carries {w}, its own weight "
        "included. At midspan, find the largest bending stress, and the total compressive force "
        "$C$ on the part of the section above the neutral axis."
    )
    beam = Beam(L, [Pin(0), Roller(L)], [DistributedLoad(w)], units=q.units)
    q.figure(beam, diagrams=[], reactions=False)
    prompt, bounds = "the largest bending stress", ("3 MPa", "10 MPa")
    sigma = q.ask("sigma", prompt, stress, q.stress, magnitude=True, sensible=bounds)
    sigma.slip(mixed_units(q), stress / per_moment(q), f"The units are mixed. {moment_advice(q)}")
    sigma.slip(
        "full-depth",
        2 * stress,
        "This is twice too big. Check that $M = wL^2/8$, and that $c$ runs only from the neutral "
        "axis to a face.",
    )
    sigma.slip("laid-flat", stress * h / b, "This is for the joist laid flat. Cube the depth.")
    force = q.ask("C", "the force $C$", C, q.force, magnitude=True, sensible=("3 kN", "50 kN"))
    force.slip(
        "peak-stress",
        2 * C,
        "This is twice too big. $C$ acts on half the section, at half the peak stress on average.",
    )
    force.slip("whole-area", 4 * C, "Use the *average* stress, on the compressed half only.")
    force.slip("arm-is-depth", 2 * C / 3, "$C$ and $T$ do not act at the faces, but further in.")
    q.hints(
        f"At midspan $M = wL^2/8$. {moment_advice(q)}",
        r"$\sigma = Mc/I$, with $I = bh^3/12$ and $c = h/2$.",
        "Above the neutral axis the stress block is a triangle. $C$ is its average stress times "
        "the area that it acts on.",
    )
    q.solution(
        heading("The moment at midspan"),
        equation("M", r"\frac{wL^2}{8}", rf"\frac{{{w:g} \times {L:g}^2}}{{8}}", tex(M, q.moment)),
        heading("The second moment of area"),
        equation("I", rf"\frac{{{b:g} \times {h:g}^3}}{{12}}", tex(section.Ix, q.size**4)),
        lambda: steps(bent),
        bent,
    )


@kind("where-the-steel-goes", topic="05b", level="easy", style="predict")
def where_the_steel_goes(q: Deal) -> None:
    """Which face of a concrete beam needs its steel, with no calculation."""
    L = q.given("L", q.span, SI=[8, 10], US=[25, 30])
    # Supports and the two points, as fractions of the length.
    layouts: dict[str, tuple[list[Support], tuple[float, float]]] = {
        "overhang": ([Pin(0), Roller(0.75 * L)], (0.3, 0.85)),
        "balanced": ([Pin(0.2 * L), Roller(0.8 * L)], (0.1, 0.5)),
        "long-overhangs": ([Pin(0.4 * L), Roller(0.6 * L)], (0.2, 0.5)),
        "built-in": ([Fixed(0), Fixed(L)], (0.08, 0.5)),
        "propped": ([Fixed(0), Roller(L)], (0.08, 0.6)),
        "simple": ([Pin(0), Roller(L)], (0.15, 0.5)),
    }
    supports, places = layouts[q.pick("layout", list(layouts))]
    names = q.pick("order", ["CD", "DC"])
    points = {name: place * L for name, place in zip(names, places, strict=True)}
    beam = Beam(L, supports, [DistributedLoad(q.either(12, 0.8))], units=q.units)

    q.say(
        "Concrete cracks when it is stretched, so steel bars are cast in near the face that is in "
        "tension. Without calculating, decide where this beam needs its main bars at C and at D."
    )
    q.figure(beam, diagrams=[], reactions=False, points=points, load_labels=["w"])
    options = {
        "top": ("near the top", "The top is stretched only where the beam hogs, like a frown."),
        "bottom": ("near the bottom", "The bottom is stretched only where it sags, like a smile."),
        "middle": ("at mid-depth", "Bars near the neutral axis are hardly stretched at all."),
    }
    faces = {name: "bottom" if beam.moment(points[name]) > 0 else "top" for name in "CD"}
    for name, face in faces.items():
        q.choose(name, f"the place for the bars at {name}", face, options, shuffle=False)
    q.hints(
        "Sketch the bent shape, as if the beam were a bendy ruler. A wall holds its end level.",
        "The outside of each curve is the stretched face. Which way does it curve at each point?",
    )
    q.solution(
        "The steel follows the sign of the bending moment.",
        *(
            f"At {name} the beam {'sags' if face == 'bottom' else 'hogs'}, so the {face} is in "
            "tension."
            for name, face in faces.items()
        ),
        lambda: picture(beam, diagrams=["moment"], deflected=True, points=points),
    )


@kind("tee-stress-mistake", topic="05b", level="medium", style="mistake")
def tee_stress_mistake(q: Deal) -> None:
    """Find the mistake in the largest tension in a T-section cantilever."""
    b = q.given("b", q.size, SI=(100, 180, 10), US=(4, 7, 0.5))
    h = q.given("h", q.size, SI=(140, 200, 10), US=(5.5, 8, 0.5))
    L = q.given("L", q.span, SI=(1.2, 2.4, 0.2), US=(4, 8, 0.5))
    P = q.given("P", q.force, SI=(3, 9, 0.5), US=(0.6, 2, 0.1))
    side = q.pick("flange", ["top", "bottom"])
    replies = {
        "wrong-arm": "The whole load is at the tip, so its arm is the full length, as here.",
        "mixed-units": "This line converts the moment above it correctly.",
        "distance": "This is the distance from the centroid to the stretched face, as it must be.",
        "formula": "This line puts the values above it into the flexure formula correctly.",
    }
    planted = q.pick("mistake", ["wrong-arm", "mixed-units", "wrong-fibre", "half-depth"])
    flange, web = q.either((16, 12), (0.625, 0.5))
    section = tee(q.size.symbol, (b, flange), (web, h), side)
    q.model = bent = Flexure(section, -P * L, units=q.units)
    I, below = section.Ix, section.centroid.y
    above, stress = section.depth - below, bent.top
    q.require(max(stress, -bent.bottom) < q.either(200, 29), "the steel would be overstressed")
    q.require(stress > q.either(15, 2.2), "the steel would be hardly stressed")

    M = P * L / 2 if planted == "wrong-arm" else P * L
    converted = M / q.either(1e3, 12) if planted == "mixed-units" else M
    c = {"wrong-fibre": below, "half-depth": section.depth / 2}.get(planted, above)
    result = converted * per_moment(q) * c / I
    q.say(
        f"A steel T-section projects {L} from a wall, with {P} hanging from its tip. Its centroid "
        f"is {q.size.show(below)} above the bottom, and $I = {tex(I, q.size**4)}$. Ignoring its "
        "weight, a student finds the largest tensile stress. One line has a mistake."
    )
    q.figure(section, centroid=False, numbers=False)
    lines = [
        f"At the wall, the size of the moment is ${tex(M, q.moment)}$.",
        f"That is ${small_moment(q, converted)}$.",
        f"The most stretched fibre is $c = {tex(c, q.size)}$ from the neutral axis.",
        rf"$\sigma = Mc/I = {tex(result, q.stress, 4)}$",
    ]
    q.say(numbered(lines))
    mistake = planted if planted in replies else "distance"
    ask_for_the_line(q, mistake, replies)
    sigma = q.ask("sigma", "the correct stress", stress, q.stress, sensible=("10 MPa", "200 MPa"))
    sigma.slip("wrong-fibre", -bent.bottom, _WRONG_FIBRE)
    sigma.slip("half-depth", stress * section.depth / 2 / above, _HALF_DEPTH)
    sigma.slip("wrong-arm", stress / 2, "The load hangs at the tip, so its arm is the full length.")
    q.hints(
        f"Work each line yourself before you read the student's. {moment_advice(q)}",
        "Does a cantilever sag or hog? So which face is stretched, and how far is that face from "
        "the centroid?",
    )
    why = {
        "wrong-arm": "It uses half the length, but the load is at the tip.",
        "mixed-units": moment_advice(q),
        "wrong-fibre": "It measures to the bottom, but a cantilever hogs and stretches its top.",
        "half-depth": _HALF_DEPTH,
    }
    q.solution(
        f"The mistake is in line {list(replies).index(mistake) + 1}. {why[planted]}",
        equation("M", "-PL", rf"-{P:g} \times {L:g}", tex(-P * L, q.moment)),
        lambda: steps(bent, resultants=False),
        bent,
    )


@kind("lightest-floor-beam", topic="05b", level="medium", style="choose")
def lightest_floor_beam(q: Deal) -> None:
    """The lightest rolled beam that keeps within an allowable stress."""
    L = q.given("L", q.span, SI=(4, 7, 0.25), US=(13, 23, 1))
    w = q.given("w", q.load, SI=(6, 18, 1), US=(0.4, 1.2, 0.05))
    P = q.given("P", q.force, SI=(10, 40, 5), US=(2, 9, 1))
    allowed = q.given("allowed", q.stress, SI=[150, 165, 180], US=[22, 24, 26])
    beam = Beam(L, [Pin(0), Roller(L)], [DistributedLoad(w), PointLoad(P, L / 2)], units=q.units)
    spread, point = w * L**2 / 8, P * L / 4
    M = spread + point
    S_per_M, cube = per_moment(q) / allowed, q.size**3

    q.say(
        f"A steel floor beam spans {L}. It carries {w}, which allows for its own weight, and {P} "
        f"from a post at midspan. The floor holds it sideways. The bending stress must not exceed "
        f"{allowed}. Find the section modulus that it needs, and choose from the table."
    )
    q.figure(beam, diagrams=[], reactions=False)
    q.say(lambda: stock_table(q))
    S = q.ask("S", "the modulus needed", M * S_per_M, cube, sensible=("1e5 mm^3", "1e6 mm^3"))
    S.slip(mixed_units(q), M / allowed, f"The units are mixed. {moment_advice(q)}")
    S.slip("no-post", spread * S_per_M, "This leaves out the post's moment. Add the two.")
    S.slip(
        "post-spread",
        (spread + point / 2) * S_per_M,
        "This spreads the post's load along the span. At midspan it gives $PL/4$.",
    )
    choice = ask_for_the_lightest(q, "S", M * S_per_M)
    q.hints(
        "Both loads have their largest moment at midspan, so add $wL^2/8$ and $PL/4$.",
        rf"Turn $\sigma = M/S$ round to find $S$. {moment_advice(q)}",
        "You want the lightest shape whose $S$ is enough. It need not be the nearest in $S$.",
    )
    q.solution(
        heading("The largest moment"),
        equation(
            "M", r"\frac{wL^2}{8} + \frac{PL}{4}", f"{tex(spread)} + {tex(point)}", tex(M, q.moment)
        ),
        heading("The modulus, and the shape"),
        equation(
            r"S_\text{needed}",
            rf"\frac{{{small_moment(q, M)}}}{{{allowed:tex}}}",
            tex(M * S_per_M, cube),
        ),
        choice,
    )


@kind("load-from-strain-gauge", topic="05b", level="hard", style="backwards")
def load_from_strain_gauge(q: Deal) -> None:
    """Work back from a strain gauge to a beam's radius of curvature and its load."""
    h = q.given("h", q.size, SI=[150, 200, 250], US=[6, 8, 10])
    g = q.given("g", q.size, SI=(15, 0.2 * h, 5), US=(0.75, 0.2 * h, 0.25))
    L = q.given("L", q.span, SI=(3, 5, 0.5), US=(10, 16, 2))
    a = q.given("a", q.span, SI=(1, 0.4 * L, 0.25), US=(3, 0.4 * L, 1))
    micro = q.given("microstrain", "", SI=(150, 450, 10))
    E, b, t = q.either((200e3, 100, 6), (29e3, 4, 0.25))
    section = shapes.box(b, h, t, q.size.symbol)
    I, y, strain = section.Ix, h / 2 - g, micro * 1e-6
    radius, to_span = y / strain, q.size.to(q.span)
    M = E * I / radius / per_moment(q)
    P = 2 * M / a
    q.require(
        P * L / 4 * per_moment(q) / section.S_top < E / 900, "the steel would be overstressed"
    )
    beam = Beam(L, [Pin(0), Roller(L)], [PointLoad(P, L / 2)], units=q.units)

    q.say(
        f"A symmetric steel box beam, {h} deep, has $I = {tex(I, q.size**4)}$ and "
        f"$E = {q.either('200', '29000')}$ {q.either('GPa', 'ksi')}. A strain gauge is glued along "
        f"its side at C, {a} from the left support and {g} above the bottom face. A load $P$ is "
        rf"then placed at midspan, and the gauge reads a stretch of ${micro:g} \times 10^{{-6}}$. "
        "Find the radius to which the load bends the beam at C, and the load."
    )
    q.figure(beam, diagrams=[], reactions=False, load_labels=["P = ?"], points={"C": a})
    from_face = "Measure $y$ from the neutral axis to the gauge, not from the bottom face."
    at_face = "This puts the gauge on the bottom face. It is nearer the neutral axis than that."
    rho = q.ask("rho", "the radius at C", radius * to_span, q.span, sensible=("90 m", "800 m"))
    load = q.ask("P", "the load", P, q.force, sensible=("5 kN", "100 kN"))
    for slip, wrong_y, reply in (("from-face", g, from_face), ("extreme-fibre", h / 2, at_face)):
        rho.slip(slip, wrong_y / strain * to_span, reply)
        load.slip(slip, P * y / wrong_y, reply)
    load.slip("reaction", P / 2, "This is one reaction. The load is shared by two supports.")
    load.slip("midspan", 4 * M / L, "$PL/4$ is the moment at midspan, but the gauge is at C.")
    q.hints(
        r"The strain is $\varepsilon = -y/\rho$, with $y$ measured up from the neutral axis.",
        rf"The moment at C follows from $1/\rho = M/EI$. {moment_advice(q)}",
        "Cut at C and keep the left part. The only force on it is the reaction, $P/2$.",
    )
    q.solution(
        heading("From strain to radius"),
        f"The neutral axis is at mid-depth, so the gauge is at $y = {tex(-y, q.size)}$.",
        equation(
            r"\rho",
            r"-\frac{y}{\varepsilon}",
            rf"\frac{{{tex(y)}}}{{{micro:g} \times 10^{{-6}}}}",
            tex(radius, q.size),
            tex(radius * to_span, q.span),
        ),
        heading("From radius to moment"),
        equation(
            "M",
            r"\frac{EI}{\rho}",
            rf"\frac{{{factor(E)} \times {factor(I)}}}{{{tex(radius)}}}",
            small_moment(q, M),
            tex(M, q.moment),
        ),
        heading("From moment to load"),
        rf"At C the moment is $(P/2) \times {a:tex}$, so",
        equation("P", rf"\frac{{2 \times {tex(M)}}}{{{a:g}}}", tex(P, q.force)),
    )


@kind("cast-iron-overhang", topic="05b", level="hard")
def cast_iron_overhang(q: Deal) -> None:
    """The safe load on an overhanging beam with unequal limits in tension and compression."""
    b = q.given("b", q.size, SI=(150, 250, 25), US=(6, 10, 1))
    h = q.given("h", q.size, SI=(200, 300, 25), US=(8, 12, 1))
    L = q.given("L", q.span, SI=(3, 5, 0.5), US=(10, 16, 1))
    a = q.given("a", q.span, SI=(0.75, 0.45 * L, 0.25), US=(2.5, 0.45 * L, 0.5))
    pull = q.given("tension", q.stress, SI=(30, 45, 5), US=(4, 6.5, 0.5))
    push = q.given("compression", q.stress, SI=(80, 120, 10), US=(12, 18, 1))
    flange, web = q.either((40, 25), (1.5, 1))
    section = tee(q.size.symbol, (b, flange), (web, h), "bottom")
    q.model = capacity = Capacity(section, pull, push, units=q.units)
    beam = Beam(L + a, [Pin(0), Roller(L)], [DistributedLoad(1)], units=q.units)
    reaction = (L**2 - a**2) / (2 * L)
    loads = capacity.sagging / (reaction**2 / 2), capacity.hogging / (a**2 / 2)

    q.say(
        f"An old cast-iron beam is allowed {pull} in tension and {push} in compression. Its "
        f"centroid is {q.size.show(section.centroid.y)} above the bottom, and "
        f"$I = {tex(section.Ix, q.size**4)}$. Find its allowable sagging and hogging moments, and "
        "the largest uniform load $w$, its own weight included, that it may carry as shown."
    )
    q.figure(beam, diagrams=[], reactions=False, load_labels=["w = ?"])
    q.figure(section, centroid=False, numbers=False)
    for name, way, other in (("M_sag", "sagging", "hogging"), ("M_hog", "hogging", "sagging")):
        low, high = sorted(check.moment for check in capacity.checks if check.bending == way)
        prompt, bounds = f"the allowable {way} moment", ("5 kN*m", "100 kN*m")
        M = q.ask(name, prompt, low, q.moment, magnitude=True, sensible=bounds)
        M.slip("one-limit", high, "One face can take this, but the other gives out sooner.")
        M.slip(
            "wrong-fibre",
            getattr(capacity, other),
            f"This is for {other}. Which face does {way} stretch?",
        )
        M.slip("half-depth", pull * section.Ix / (section.depth / 2) / per_moment(q), _HALF_DEPTH)
    w = q.ask("w", "the largest load", min(loads), q.load, sensible=("3 kN/m", "80 kN/m"))
    w.slip("one-sign", max(loads), "Check both the span and the support. The smaller load governs.")
    w.slip(
        "simple-span",
        8 * capacity.sagging / L**2,
        "$wL^2/8$ is for a span with no overhang. Find this beam's own two peak moments.",
    )
    q.hints(
        "Find $S = I/c$ for the top face and for the bottom face.",
        "For each way of bending, multiply each face's $S$ by the limit that applies to it. The "
        "smaller moment is the allowable one.",
        "Put $w = 1$ on the beam, and find its largest sagging moment (where $V = 0$) and its "
        "hogging moment at B. How many times can each be multiplied?",
    )

    @q.solution
    def _() -> Iterator[Content]:
        yield (
            f"Try a load of {q.load.show(1)}, and find the factor $\\lambda$ by which it can be "
            f"multiplied. Then $w$ is $\\lambda$ times {q.load.show(1)}."
        )
        yield picture(beam)
        yield steps(capacity, beam=beam)
        yield capacity
