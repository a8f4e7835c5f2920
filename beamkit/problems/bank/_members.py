"""What the kinds on bars and on columns share: a reply about safety, and what-if questions."""

from beamkit.problems import Deal

NO_FACTOR = "This leaves no margin at all. The safety factor has not been used."
_TIMES = {
    "quarter": (0.25, "a quarter as large"),
    "half": (0.5, "half as large"),
    "same": (1, "unchanged"),
    "twice": (2, "twice as large"),
    "four-times": (4, "four times as large"),
    "eight-times": (8, "eight times as large"),
}


def ask_how_much(q: Deal, name: str, prompt: str, ratio: float, reply: str, most: int) -> None:
    """Ask by what factor something changes, from a quarter up to `most` times."""
    options = {key: (text, reply) for key, (times, text) in _TIMES.items() if times <= most}
    right = next(key for key, (times, _) in _TIMES.items() if abs(ratio - times) < 1e-6)
    q.choose(name, prompt, right, options, shuffle=False)
