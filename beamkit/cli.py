"""The `beamkit` command."""

import os
import sys
from pathlib import Path

import click

from beamkit import __version__
from beamkit.course_files import START_PAGE, copy_course
from beamkit.homework.commands import homework

_DEFAULT_FOLDER = "beamkit-course"
_LAB_SETTINGS = (
    f"--LabApp.default_url=/lab/tree/{START_PAGE}",
    "--ServerApp.kernel_websocket_connection_class=beamkit.widgets.connection.PromptConnection",
)


@click.group(commands=[homework], context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="beamkit")
def main() -> None:
    """A notebook course on beams, sections and columns, with homework that marks itself."""


@main.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
def course(folder: Path) -> None:
    """Copy the course's notebooks into DIR.

    A file that you have changed is never overwritten. Delete or rename it to get a fresh copy.
    """
    try:
        written, kept = copy_course(folder)
    except OSError as error:
        raise click.ClickException(f"Cannot copy the course into {folder}: {error}") from None
    for name in kept:
        click.echo(f"Kept your changed {name}")
    click.echo(f"The course is in {folder} ({len(written)} files copied).")


@main.command(context_settings={"ignore_unknown_options": True})
@click.argument("arguments", metavar="[DIR] [JUPYTERLAB OPTIONS]", nargs=-1)
@click.pass_context
def lab(context: click.Context, arguments: tuple[str, ...]) -> None:
    """Open the course in JupyterLab, copying it into DIR first where needed.

    DIR is beamkit-course unless you name one. Options after it, such as --no-browser or
    --port=8890, go to JupyterLab.
    """
    options = list(arguments)
    folder = Path(options.pop(0) if options and options[0][:1] != "-" else _DEFAULT_FOLDER)
    context.invoke(course, folder=folder)
    if sys.platform != "win32" and os.geteuid() == 0:
        options.append("--allow-root")  # containers often have no other user

    from jupyterlab.labapp import LabApp

    os.chdir(folder)
    sys.argv = ["jupyter-lab", *_LAB_SETTINGS, *options]
    LabApp.launch_instance()
