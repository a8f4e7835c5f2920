"""Re-run notebooks and save them in the form that is committed. A second run changes nothing."""

import os
import re
import sys
from pathlib import Path
from pkgutil import resolve_name

import nbformat
from nbclient import NotebookClient
from nbformat import NotebookNode

from beamkit.drawing.figure import png_bundle
from beamkit.drawing.scene import Scene

COURSE = Path(__file__).resolve().parent.parent / "course"
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
FIGURE = re.compile(r"\(attachment:((\w+)\.(\w+)\.png)\)")
KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}
# What front ends write as they are used, which says nothing about the lesson.
CELL_NOISE = ("collapsed", "execution", "ExecuteTime", "scrolled", "trusted", "vscode")


def course_notebooks() -> list[Path]:
    return sorted(p for p in COURSE.rglob("*.ipynb") if ".ipynb_checkpoints" not in p.parts)


def figure(module: str, function: str) -> Scene:
    return resolve_name(f"tools.figures.{module}:{function}")()


def attach_figures(cell: NotebookNode) -> None:
    """Redraw the project's own figures. A picture that someone pasted in stays while it is used."""
    attachments = {k: v for k, v in cell.pop("attachments", {}).items() if k in cell.source}
    for name, module, function in FIGURE.findall(cell.source):
        attachments[name] = {"image/png": png_bundle(figure(module, function))[0]["image/png"]}
    if attachments:
        cell.attachments = attachments


def normalise(notebook: NotebookNode) -> None:
    notebook.metadata.pop("widgets", None)
    notebook.metadata.update(kernelspec=KERNEL, language_info={"name": "python"})
    for cell in notebook.cells:
        for key in CELL_NOISE:
            cell.metadata.pop(key, None)
        if cell.cell_type == "markdown":
            attach_figures(cell)
        for output in cell.get("outputs", []):
            # A saved view shows "model not found"; without it the output's still picture shows.
            output.get("data", {}).pop(WIDGET_VIEW, None)


def refresh(path: Path) -> bool:
    """Re-run one notebook. Returns whether the file changed."""
    before = path.read_bytes()
    notebook = nbformat.reads(before.decode("utf-8"), as_version=4)
    NotebookClient(
        notebook,
        kernel_name="python3",
        coalesce_streams=True,
        store_widget_state=False,
        resources={"metadata": {"path": path.parent}},
    ).execute()
    normalise(notebook)
    after = (nbformat.writes(notebook) + "\n").encode("utf-8")
    if after != before:
        path.write_bytes(after)
    return after != before


if __name__ == "__main__":
    os.environ.pop("JUPYTERHUB_USER", None)
    for path in [Path(name) for name in sys.argv[1:]] or course_notebooks():
        print("changed  " if refresh(path) else "unchanged", path.name, flush=True)
