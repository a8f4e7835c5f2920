import beamkit as bk


@bk.kind("shelf")
def shelf(q):
    """The moment at the root of a shelf bracket."""
    L = q.given("L", q.span, SI=(0.2, 0.6, 0.05))
    P = q.given("P", q.force, SI=(0.1, 0.9, 0.1))
    q.say(f"A bracket {L} long carries {P} at its tip.")
    q.ask("M", "the size of the moment at the wall", P * L, q.moment)
    q.choose("top", "the top is in", "tension", {"tension": "", "compression": "It hogs."})
