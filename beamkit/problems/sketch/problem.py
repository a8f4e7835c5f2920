"""A problem that is answered by drawing."""

from __future__ import annotations

import copy
from typing import TYPE_CHECKING, Any, cast

from beamkit.problems.dealt import Problem
from beamkit.problems.page import Page
from beamkit.problems.sketch.part import Diagrams

if TYPE_CHECKING:
    from beamkit.problems.sketch.pad import Pad

# By fingerprint, so that "Run All", which makes each problem afresh, does not wipe its drawing.
_DRAWN: dict[str, dict[str, Any] | None] = {}


class SketchProblem(Problem):
    """A notebook shows it with a pad to draw on, and `q.check(sketch=q.sketch)` marks that."""

    _pad: Pad | None = None

    @property
    def _diagrams(self) -> Diagrams:
        return cast(Diagrams, self.parts["sketch"])

    @property
    def sketch(self) -> dict[str, Any] | None:
        """What has been drawn, as plain data, or None. Set it to bring a saved sketch back."""
        return copy.deepcopy(_DRAWN.get(self.fingerprint))

    @sketch.setter
    def sketch(self, data: object) -> None:
        _DRAWN[self.fingerprint] = self._diagrams._data(data)
        if self._pad is not None and self._pad.comm is not None:
            self._pad.sketch = self.sketch

    def pad(self, feedback: bool = True, overlay: bool = True, code: bool = True) -> Pad:
        """The pad alone: with Check, the true diagrams on request, and the drawing as code."""
        from beamkit.problems.sketch.pad import Pad

        self._pad = pad = Pad(self._diagrams, self.tolerance, feedback, feedback and overlay, code)
        pad.sketch = self.sketch
        pad.observe(lambda change: _DRAWN.update({self.fingerprint: change["new"]}), "sketch")
        return pad

    @property
    def words(self) -> Page:
        """The question without the beam's figure, which the pad draws for itself."""
        figure = self.statement.scenes[-1]
        page = self.question if len(self.parts) > 1 else self.statement
        return Page.of([block for block in page.blocks if block is not figure])

    def _ipython_display_(self) -> None:
        from IPython.display import display

        display(self.words, self.pad())
