"""The `beamkit homework` commands. Each imports what it needs, so that --help is instant."""

import re
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from beamkit.errors import InputError, InputWarning

_HELD_SHOWN = 15

_existing = click.Path(exists=True, dir_okay=False, path_type=Path)
_file = click.argument("file", type=_existing)
_out = click.option(
    "--out",
    required=True,
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder to write to. A file there that you have edited is never overwritten.",
)


def _roster(command: Callable[..., None]) -> Callable[..., None]:
    for name, metavar, text in (
        ("--encoding", "NAME", "The roster's code page, such as cp1250, if it is not Unicode."),
        ("--id-column", "HEADING", "The roster's column of student IDs, if it is not found."),
    ):
        command = click.option(name, metavar=metavar, help=text)(command)
    text = "The class: a list with a 'student' column, or a Canvas or Moodle gradebook export."
    return click.option("--roster", required=True, metavar="CSV", type=_existing, help=text)(
        command
    )


def _say(text: str, *, err: bool = False) -> None:
    # Output that is piped on Windows has a code page with no room for mm⁴.
    encoding = getattr(sys.stderr if err else sys.stdout, "encoding", None) or "utf-8"
    click.echo(text.encode(encoding, "replace").decode(encoding), err=err)


@contextmanager
def _plain_errors() -> Iterator[None]:
    """Show warnings and errors as sentences, with no traceback."""
    with warnings.catch_warnings():
        warnings.simplefilter("default", InputWarning)
        warnings.showwarning = lambda message, *_, **__: _say(f"Warning: {message}", err=True)
        try:
            yield
        except InputError as error:
            raise click.ClickException(str(error)) from None
        except BrokenPipeError:
            raise  # as from `list | head`, which click ends quietly
        except OSError as error:
            advice = " If it is open in Excel, close it." * isinstance(error, PermissionError)
            place = error.filename or "A file could not be used"
            raise click.ClickException(f"{place}: {error.strerror}.{advice}") from None


def _progress(items: Sequence[Any], label: str) -> Iterator[Any]:
    with click.progressbar(items, label=label, file=sys.stderr, show_pos=True) as bar:
        yield from bar


@click.group()
def homework() -> None:
    """Set and mark homework with different numbers for each student.

    Start with `new`, hand out what `build` makes, and `grade` what comes back.
    """


@homework.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@_plain_errors()
def new(file: Path) -> None:
    """Write an example assignment to FILE, such as hw1.toml, ready to use or edit."""
    if file.exists():
        raise InputError(f"{file} is there already. Choose another name.")
    id = re.sub("[^a-z0-9]+", "-", file.stem.lower())[:40].strip("-") or "homework"
    example = Path(__file__).with_name("example.toml").read_text(encoding="utf-8")
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(example.replace("{id}", id), encoding="utf-8")
    _say(f'Wrote {file}. Next: beamkit homework build "{file}" --out handout')


@homework.command("list")
@click.argument("topic", required=False)
@click.option("--units", default="SI", show_default=True, help="Show the givens in SI or US units.")
@click.option("--file", type=_existing, help="List the kinds in a Python file of your own instead.")
@_plain_errors()
def list_kinds(topic: str | None, units: str, file: Path | None) -> None:
    """List the kinds of question, with the givens that you can fix or narrow.

    TOPIC is a lesson's name or number, such as centroid or 04.
    """
    from itertools import groupby

    from beamkit.problems.registry import kinds_of, load_kinds

    kinds = list(load_kinds(file).values()) if file else kinds_of(topic)
    for name, group in groupby(kinds, lambda kind: kind.topic):
        _say(click.style(f"{name.upper()}\n", bold=True))
        for kind in group:
            givens = [f"    {key}: {offer}" for key, offer in kind.givens(units).items()]
            _say("\n".join([f"  {kind.name} ({kind.level}): {kind.title}", *givens, ""]))


@homework.command()
@_file
@_out
@click.option(
    "--paper",
    metavar="N",
    type=click.IntRange(1, 2000),
    help="Write N printable versions and their solutions, in place of the notebook.",
)
@click.option("--nbgrader", is_flag=True, help="Write a source notebook for nbgrader.")
@_plain_errors()
def build(file: Path, out: Path, paper: int | None, nbgrader: bool) -> None:
    """Make the notebook to hand out from the assignment FILE.

    One notebook serves the whole class. It holds no answers, and deals each student's numbers
    when they run it.
    """
    from beamkit.homework import jobs
    from beamkit.homework.assignment import read_assignment
    from beamkit.homework.output import OutputFolder

    if paper and nbgrader:
        raise InputError("Choose either --paper or --nbgrader.")
    assignment = read_assignment(file)
    with OutputFolder(out) as folder:
        if paper:
            jobs.write_papers(assignment, paper, folder, _progress)
            _say(f"Print the versions in {out / 'papers'}. Keep {out / 'solutions'} to yourself.")
        else:
            written = jobs.write_notebook(assignment, folder, nbgrader)
            then = "Hand that out" if len(written) == 1 else "Students need them in one folder"
            then = "Run nbgrader generate_assignment next" if nbgrader else then
            _say(f"Wrote {' and '.join(map(str, written))}. {then}.")


@homework.command()
@_file
@_roster
@_out
@click.option("--solutions", is_flag=True, help="Also write each student's worked solutions.")
@_plain_errors()
def key(
    file: Path,
    roster: Path,
    id_column: str | None,
    encoding: str | None,
    out: Path,
    solutions: bool,
) -> None:
    """Write key.csv: every student's answers to the assignment FILE."""
    from beamkit.homework import jobs
    from beamkit.homework.assignment import read_assignment
    from beamkit.homework.output import OutputFolder
    from beamkit.homework.roster import read_roster

    assignment, students = read_assignment(file), read_roster(roster, id_column, encoding)
    with OutputFolder(out) as folder:
        path = jobs.write_key(assignment, students, folder, solutions, _progress)
    also = f", and their solutions in {out / 'solutions'}" * solutions
    _say(f"Wrote {path} for {len(students.students)} students{also}.")


@homework.command()
@_file
@click.argument("submissions", type=click.Path(exists=True, path_type=Path))
@_roster
@_out
@click.option("--column", metavar="HEADING", help="The gradebook's column for these marks.")
@click.option(
    "--out-of",
    metavar="POINTS",
    type=click.FloatRange(0.01, 1e6),
    help="Scale the gradebook's marks to this total. Moodle's export does not state its own.",
)
@click.option("--solutions", is_flag=True, help="Put worked solutions on the feedback pages.")
@_plain_errors()
def grade(
    file: Path,
    submissions: Path,
    roster: Path,
    id_column: str | None,
    encoding: str | None,
    out: Path,
    **options: Any,
) -> None:
    """Mark SUBMISSIONS, a folder or an LMS's zip, against the assignment FILE.

    No student's code is run. It writes marks.csv, a feedback page for each student, report.html,
    and from a Canvas or Moodle roster, gradebook.csv to import.

    A mark that is in doubt stays blank and is listed in DIR/decisions.csv. Write accept, ignore
    or a mark beside it there, and run the same command again.
    """
    from beamkit.homework import jobs
    from beamkit.homework.assignment import read_assignment
    from beamkit.homework.output import OutputFolder
    from beamkit.homework.roster import read_roster

    assignment, students = read_assignment(file), read_roster(roster, id_column, encoding)
    with OutputFolder(out) as folder:
        tally, findings, written = jobs.write_grades(
            assignment, submissions, students, folder, _progress, **options
        )
    _say(tally.headline)
    if held := [finding for finding in findings if finding.status == "held"]:
        for finding in held[:_HELD_SHOWN]:
            _say(
                f"  {finding.student or finding.file} {finding.question}".rstrip()
                + f": {finding.cause}"
            )
        more = f"... and {len(held) - _HELD_SHOWN} more. " * (len(held) > _HELD_SHOWN)
        _say(f"{more}Settle these in {out / 'decisions.csv'}, and run this again.")
    if notes := sum(finding.status == "note" for finding in findings):
        _say(f"review.csv also has {notes} note{'s' * (notes > 1)}. No mark waits on a note.")
    _say(f"Wrote {', '.join(path.name for path in written)} and feedback pages in {out}.")
