"""Run beamkit from a checkout, with nothing installed but Python 3.11 or later.

    python run.py lab [DIR]         open the course in JupyterLab
    python run.py test [ARGS]       run every test, the notebooks included (ARGS go to pytest)
    python run.py lint              run ruff and mypy
    python run.py notebooks [FILES] re-run the course's notebooks and normalise their outputs
    python run.py bench [ARGS]      measure speed and memory
    python run.py installs [ARGS]   try each way of installing, in clean environments

Each makes the virtual environment .venv if need be, and installs into it what it needs.
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# name: (the extras it needs, the modules it runs)
TASKS = {
    "lab": ("", ["beamkit lab"]),
    "test": (
        "test",
        ["pytest --nbval --nbval-current-env -n auto --maxprocesses 4 --dist loadfile"],
    ),
    "lint": ("lint", ["ruff check", "ruff format --check", "mypy"]),
    "notebooks": ("", ["tools.notebooks"]),
    "bench": ("test,bench", ["pytest -s -o testpaths=tests/benchmarks"]),
    "installs": ("test", ["pytest -o testpaths=tests/installs"]),
}


def install(extras: str) -> None:
    """Install beamkit with these extras, unless that was done since pyproject.toml last changed."""
    stamp = ENVIRONMENT / f"installed-{extras}.txt"
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text(encoding="utf-8") == wanted:
        return
    print("Installing into .venv. The first time, this takes a few minutes.", flush=True)
    if not PYTHON.exists() or subprocess.run([PYTHON, "-c", "import pip"]).returncode:
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.run([*pip, "--editable", f".[{extras}]" if extras else "."], cwd=ROOT).returncode:
        sys.exit("The install failed. Check the network connection, and run the command again.")
    stamp.write_text(wanted, encoding="utf-8")


def main(task: str = "", *arguments: str) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is run by whatever Python is at hand
        sys.exit("beamkit needs Python 3.11 or later; this is " + sys.version.split()[0])
    if task not in TASKS:
        print(__doc__)
        return 0 if task in ("-h", "--help") else 2
    extras, commands = TASKS[task]
    install(extras)
    env = {**os.environ, "PATH": f"{PYTHON.parent}{os.pathsep}{os.environ.get('PATH', '')}"}
    for command in commands:
        line = [PYTHON, "-m", *command.split(), *arguments]
        process = subprocess.Popen(line, cwd=None if task == "lab" else ROOT, env=env)
        while process.returncode is None:
            try:
                process.wait()
            except KeyboardInterrupt:
                continue  # the child got Ctrl+C too; JupyterLab asks before it stops
        if process.returncode:
            return process.returncode
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
