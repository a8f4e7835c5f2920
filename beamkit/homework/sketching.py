"""A student's sketches, kept in a file beside the notebook so that a restart does not wipe them."""

import json
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from beamkit.problems.sketch.problem import SketchProblem

_VERSION = 1


class Sketchbook:
    def __init__(self, path: Path) -> None:
        self._path = path
        try:
            saved = json.loads(path.read_bytes())
            self._sketches = dict(saved["sketches"]) if saved["version"] == _VERSION else {}
        except (OSError, ValueError, KeyError, TypeError):
            self._sketches = {}

    def pad(
        self, problem: SketchProblem, with_check: bool, on_change: Callable[[object], None]
    ) -> Any:
        """A drawing pad that starts where the student left off. It never shows the true diagram."""
        pad = problem.pad(feedback=with_check, overlay=False, code=False)
        # A damaged file costs the drawing, but not the notebook.
        with suppress(KeyError, ValueError):
            pad.sketch = self._sketches[_key(problem)]

        def changed(change: Any) -> None:
            on_change(change["new"])
            self._sketches[_key(problem)] = change["new"]
            with suppress(OSError):  # the notebook's own record is the one that is marked
                saved = json.dumps({"version": _VERSION, "sketches": self._sketches})
                self._path.write_text(saved, encoding="utf-8")

        pad.observe(changed, "sketch")
        return pad


def _key(problem: SketchProblem) -> str:
    return f"{problem.seed}/{problem.fingerprint}"
