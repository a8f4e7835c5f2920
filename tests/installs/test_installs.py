"""Each way of installing beamkit, in a clean environment outside the checkout.

These download every dependency several times over, so they run apart: `python run.py installs`.
They test the last commit, not uncommitted changes.
"""

import os
import re
import shutil
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.lab import running_lab
from tests.course.lessons import LESSONS

ROOT = Path(__file__).parents[2]


def call(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout[-4000:] + result.stderr[-4000:]
    return result.stdout + result.stderr


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clone") / "beamkit"
    call("git", "clone", ROOT, folder)
    return folder


@pytest.fixture(scope="module")
def dist(clone, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    call(sys.executable, "-m", "build", "--outdir", folder, clone)
    return folder


@pytest.fixture
def clean(tmp_path):
    """The scripts folder of a new, empty environment."""
    venv.create(tmp_path / "env", with_pip=True)
    yield tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    shutil.rmtree(tmp_path / "env")


def install(clean, *what):
    call(clean / "python", "-m", "pip", "install", "--quiet", *what)


def assert_the_start_page_opens_and_runs(lab, prefix):
    notebook = lab.open("")
    expect(notebook.page.locator(".jp-Notebook h1")).to_contain_text("Start here")
    assert Path(notebook.value("bk.__file__")).is_relative_to(prefix)
    handle = notebook.handle("Load 1 position")
    before = handle.get_attribute("aria-valuenow")
    notebook.drag(handle, 60)
    expect(handle).not_to_have_attribute("aria-valuenow", before)
    expect(notebook.page.locator(".jp-mod-error")).to_have_count(0)
    assert notebook.value("round(bk.shapes.steel('IPE 300').Ix / 1e4)") == 8356
    assert notebook.value("bk.shapes.steel('C200x20.5').area") == 2600


@pytest.mark.parametrize("source", ["*.whl", "*.tar.gz", "git"])
def test_beamkit_lab_opens_the_course(source, clone, dist, clean, browser, tmp_path):
    install(clean, f"git+{clone.as_uri()}" if source == "git" else next(dist.glob(source)))
    with running_lab(tmp_path, browser, command=[clean / "beamkit", "lab", "."]) as lab:
        assert sorted(path.stem for path in lab.root.glob("*.ipynb")) == LESSONS
        assert len(list(lab.root.glob("homework/**/*.toml"))) >= 6
        assert_the_start_page_opens_and_runs(lab, clean.parent)


def test_the_lowest_declared_versions_pass_every_test(clone, clean):
    project = tomllib.loads((clone / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lowest = [requirement.replace(">=", "==") for requirement in project["dependencies"]]
    install(clean, *lowest, "--editable", f"{clone}[test]")
    path = f"{clean}{os.pathsep}{os.environ['PATH']}"
    options = ["--nbval", "--nbval-current-env", "-n", "2", "--dist", "loadfile", "-q"]
    call(clean / "python", "-m", "pytest", *options, cwd=clone, env={**os.environ, "PATH": path})


def test_repo2docker_reads_the_binder_folder(clone, clean):
    install(clean, "jupyter-repo2docker")
    plan = call(clean / "repo2docker", "--no-build", "--user-id=1000", "--user-name=student", clone)
    assert re.search(r"py-3\.11|python=3\.11", plan)
    assert "binder/requirements.txt" in plan and "binder/postBuild" in plan


def test_binder_s_own_steps_open_the_start_page(clone, clean, browser, tmp_path):
    home = shutil.copytree(clone, tmp_path / "files")
    install(clean, "--requirement", home / "binder/requirements.txt")
    env = {
        "PATH": f"{clean}{os.pathsep}{os.environ['PATH']}",
        "JUPYTERLAB_WORKSPACES_DIR": str(tmp_path / "workspaces"),
        "MPLCONFIGDIR": str(tmp_path / "matplotlib"),
    }
    call(home / "binder/postBuild", cwd=home, env={**os.environ, **env})
    call(clean / "python", "-m", "pip", "check")
    assert list((tmp_path / "matplotlib").glob("fontlist*"))
    with running_lab(tmp_path, browser, env, [clean / "jupyter", "lab"]) as lab:
        assert_the_start_page_opens_and_runs(lab, clean.parent)
