"""What the find-the-mistake kinds of every lesson share."""

from collections.abc import Mapping, Sequence

from beamkit.problems import Deal


def numbered(lines: Sequence[str]) -> str:
    return "\n".join(f"{number}. {line}" for number, line in enumerate(lines, 1))


def ask_for_the_line(q: Deal, mistake: str, replies: Mapping[str, str]) -> None:
    """`replies` has each line's possible mistake, in order, and why the line is otherwise sound."""
    options = {key: (f"line {n}", reply) for n, (key, reply) in enumerate(replies.items(), 1)}
    q.choose("line", "the line where the mistake is made", mistake, options, shuffle=False)
