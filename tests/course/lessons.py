"""Read the lessons, and run their cells in this process so that a test can change them."""

import ast
import contextlib
import io
from functools import cache

import nbformat

from tools.notebooks import COURSE

LESSONS = sorted(path.stem for path in COURSE.glob("*.ipynb"))
TAUGHT = [name for name in LESSONS if not name.startswith(("00", "09"))]


@cache
def cells_of(lesson):
    return nbformat.read(COURSE / f"{lesson}.ipynb", as_version=4).cells


def tagged(cell, tag):
    return tag in cell.metadata.get("tags", ())


def run(source, namespace):
    """Run a cell, given as text or a syntax tree. Returns its value and what it printed."""
    body = list((ast.parse(source) if isinstance(source, str) else source).body)
    last = body.pop().value if body and isinstance(body[-1], ast.Expr) else ast.Constant(None)
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        exec(compile(ast.fix_missing_locations(ast.Module(body, [])), "<cell>", "exec"), namespace)
        expression = ast.fix_missing_locations(ast.Expression(last))
        value = eval(compile(expression, "<cell>", "eval"), namespace)
    return value, printed.getvalue()


def worked_examples(lesson):
    """The code of each example: from its tagged cell to the next heading or exercise."""
    examples, current = [], None
    for cell in cells_of(lesson):
        if tagged(cell, "worked-example"):
            examples.append(current := [])
        if tagged(cell, "exercise") or (cell.cell_type == "markdown" and cell.source[:1] == "#"):
            current = None
        if current is not None and cell.cell_type == "code":
            current.append(cell.source)
    return examples
