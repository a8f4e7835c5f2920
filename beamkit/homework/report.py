"""The class report: what needs the instructor, scores by question, and the commonest slips."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from html import escape

from beamkit.drawing.marks import corners, ticks
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import text_width
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.drawing.svg import to_svg
from beamkit.homework.assignment import Assignment, Question
from beamkit.homework.decisions import FILE, NO_SUBMISSION, Finding
from beamkit.homework.grading import Grade
from beamkit.homework.pages import STYLE
from beamkit.homework.text import points_text
from beamkit.working.html import document, to_html

_SLIPS_SHOWN = 10
_ROW = 26  # pixels
_REPORT_STYLE = """
table.list { border-collapse: collapse; width: 100%; font-size: 0.9em; break-inside: auto; }
.list th, .list td { padding: 4px 12px 4px 0; text-align: left; vertical-align: top;
  border-bottom: 1px solid #dde3ea; }
.list th, .list td:first-child { white-space: nowrap; }
.list td:last-child { overflow-wrap: anywhere; }
.list .beamkit-prose p { margin: 0; }
"""


class Tally:
    """The class's figures, gathered a student at a time so that no student's work is kept."""

    def __init__(self) -> None:
        self.statuses: Counter[str] = Counter()
        self.totals: list[float] = []
        self.scores: dict[str, list[float]] = defaultdict(list)
        self.slips: Counter[tuple[int, str]] = Counter()  # students, by question number and slip
        self.replies: dict[tuple[int, str], str] = {}

    def add(self, grade: Grade) -> None:
        self.statuses[grade.status] += 1
        self.totals += [] if grade.total is None else [grade.total]
        for marked in grade.questions:
            if marked.points is None:
                continue
            question, marks = marked.question, marked.result.parts.values()
            self.scores[question.id].append(marked.points / question.points)
            slips = {
                (question.number, m.slip): m.reply for m in marks if m.slip and marked.is_sound
            }
            self.slips.update(slips.keys())
            self.replies = slips | self.replies

    @property
    def headline(self) -> str:
        return (
            f"{len(self.totals)} of {self.statuses.total()} students marked, "
            f"{self.statuses['held']} held for you to look at, "
            f"{self.statuses[NO_SUBMISSION]} with no submission."
        )


def report_page(assignment: Assignment, tally: Tally, findings: Sequence[Finding]) -> str:
    body = [f"<h1>{escape(assignment.title)}</h1><p><b>{tally.headline}</b></p>"]
    if tally.totals:
        mean, median = statistics.fmean(tally.totals), statistics.median(tally.totals)
        body.append(
            f"<p>Out of {points_text(assignment.points)}, the mean is {points_text(mean)} and the "
            f"median {points_text(median)}. Marks run from {points_text(min(tally.totals))} to "
            f"{points_text(max(tally.totals))}.</p>"
        )
    if tally.scores:
        body += ["<h2>Score by question</h2>", to_svg(_scores_scene(assignment, tally))]
        body += [
            _table(("Question", "Marked", "Full marks", "Zero", "Kind"), _rows(assignment, tally))
        ]
        body += ["<h2>Commonest slips</h2>", _slips(tally)]
    if held := [finding for finding in findings if finding.status == "held"]:
        rows = (
            (
                escape(f.student or "?"),
                escape(f.question),
                f"<b>{escape(f.cause)}</b>: "
                f'{escape(f.reason)} <span class="muted">{escape(f.file)}</span>',
            )
            for f in held
        )
        body += [
            "<h2>For you to look at</h2>",
            f"<p>These marks are blank, not zero. Against each in {FILE} write <b>accept</b>, "
            "<b>ignore</b> or a mark, and grade again.</p>",
            _table(("Student", "Question", "Why"), rows),
        ]
    if others := Counter(finding.cause for finding in findings if finding.status != "held"):
        counts = ", ".join(f"{escape(cause)} ({count})" for cause, count in others.most_common())
        body.append(f"<h2>Noted or settled</h2><p>review.csv lists these: {counts}.</p>")
    return document(f"{assignment.title}: class report", "".join(body), STYLE + _REPORT_STYLE)


def _scored(assignment: Assignment, tally: Tally) -> list[tuple[Question, list[float]]]:
    return [(q, tally.scores[q.id]) for q in assignment.questions if q.id in tally.scores]


def _rows(assignment: Assignment, tally: Tally) -> Iterable[Sequence[str]]:
    for question, scores in _scored(assignment, tally):
        counts = (question.number, len(scores), scores.count(1), scores.count(0))
        yield (*map(str, counts), escape(question.kind.title))


def _scores_scene(assignment: Assignment, tally: Tally) -> Scene:
    bars = [
        (f"Q{question.number} {question.kind.name}", 100 * statistics.fmean(scores))
        for question, scores in _scored(assignment, tally)
    ]
    return _bars(bars, 100, "%", "Mean score (%)", "shear")


def _slips_scene(tally: Tally) -> Scene:
    commonest = tally.slips.most_common(_SLIPS_SHOWN)
    bars = [(f"Q{number} {slip}", float(count)) for (number, slip), count in commonest]
    return _bars(bars, max(5, bars[0][1]), "", "Students", "load")


def _slips(tally: Tally) -> str:
    if not tally.slips:
        return "<p>No answer matched a known slip.</p>"
    rows = (
        (escape(f"Q{key[0]} {key[1]}"), str(count), to_html(tally.replies[key]))
        for key, count in tally.slips.most_common(_SLIPS_SHOWN)
    )
    return to_svg(_slips_scene(tally)) + _table(("Slip", "Students", "What one was told"), rows)


def _bars(
    bars: Sequence[tuple[str, float]], most: float, suffix: str, title: str, colour: Colour
) -> Scene:
    bars = [(name if len(name) <= 44 else f"{name[:43]}…", value) for name, value in bars]
    left, bottom = 14 + max(text_width(name) for name, _ in bars), 8 + _ROW * len(bars)
    listed = "; ".join(f"{name}, {value:.0f}{suffix}" for name, value in bars)
    scene = Scene(WIDTH, bottom + 44, f"{title}: {listed}.")
    frame = scene.panel(Frame((left, 8, WIDTH - 50, bottom), (0, most), (len(bars), 0)))
    for x in ticks(0, most):
        scene.line([(frame.x(x), bottom), (frame.x(x), bottom + 4)], "muted", 1)
        scene.text(f"{x:g}", (frame.x(x), bottom + 13), colour="muted", size=11)
    for row, (name, value) in enumerate(bars):
        y = frame.y(row + 0.5)
        scene.fill(corners((left, y - 8, frame.x(value), y + 8)), colour=colour)
        scene.text(name, (left - 8, y), "end")
        scene.text(f"{value:.0f}{suffix}", (frame.x(value) + 6, y), "start")
    scene.line([(left, 8), (left, bottom), (WIDTH - 50, bottom)], "muted", 1)
    scene.text(title, ((left + WIDTH - 50) / 2, bottom + 32))
    return scene


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    head = "".join(f"<th>{name}</th>" for name in header)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f'<table class="list"><tr>{head}</tr>{body}</table>'
