"""The shape of the package: which way imports point, and what `import beamkit` costs."""

import ast
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import pytest

import beamkit

PACKAGE = Path(beamkit.__file__).parent
LAYERS = [
    *("errors", "formatting", "reading", "units", "dispatch", "ledger"),
    *("mechanics", "working", "drawing", "widgets", "problems", "homework"),
    *("course_files", "cli", "__main__"),
]
MODULES = [
    p.relative_to(PACKAGE) for p in sorted(PACKAGE.rglob("*.py")) if p != PACKAGE / "__init__.py"
]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "Relative imports would hide from this test"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("module", MODULES, ids=Path.as_posix)
def test_imports_point_one_way(module):
    allowed = [*LAYERS[: LAYERS.index(module.parts[0].removesuffix(".py")) + 1], "__version__"]
    names = [name.split(".") for name in imports(PACKAGE / module)]
    assert [
        ".".join(n) for n in names if n[0] == "beamkit" and not set(n[1:2]) & set(allowed)
    ] == []


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)


def test_solving_a_beam_loads_nothing_heavy():
    loaded = python(
        "import sys, beamkit as bk;"
        "bk.Beam(4, [bk.Fixed(0)], [bk.PointLoad(1, at=4)]).moment.min;"
        "print(*sys.modules)"
    ).stdout.split()
    heavy = {"matplotlib", "pint", "shapely", "ipywidgets", "anywidget", "nbformat", "IPython"}
    assert heavy.isdisjoint(loaded)


def test_plotting_changes_no_matplotlib_setting():
    result = python(
        "import io, sys, matplotlib; settings = dict.items(matplotlib.rcParams);"
        "before = list(settings); import beamkit as bk;"
        "bk.plot(bk.Beam(4, [bk.Fixed(0)], [bk.PointLoad(1, at=4)])).savefig(io.BytesIO());"
        "print(list(settings) == before, 'matplotlib.pyplot' in sys.modules)"
    )
    assert result.stdout.split() == ["True", "False"]


def test_the_public_names_are_those_of_the_stub_and_the_reference():
    stub = {name.rpartition(".")[2]: name for name in imports(PACKAGE / "__init__.pyi")}
    reference = (PACKAGE.parent / "docs/api.md").read_text(encoding="utf-8")
    assert sorted(stub) == dir(beamkit)
    for name, path in stub.items():
        assert getattr(beamkit, name) is pkgutil.resolve_name(path)
        assert re.search(rf"`(bk\.)?{name}\b", reference), name


def test_a_misspelt_name_gets_a_suggestion():
    with pytest.raises(AttributeError, match="Did you mean 'PointLoad'"):
        beamkit.Pointload  # noqa: B018
