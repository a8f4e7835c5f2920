"""A statement or solution: Markdown and figures in order, for a notebook or an HTML page."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from inspect import cleandoc
from typing import Any, TypeAlias

from beamkit.drawing import scene_of
from beamkit.drawing.scene import Scene
from beamkit.errors import InputError
from beamkit.mechanics.model import Model
from beamkit.problems.result import as_text
from beamkit.working.page import Working

Content: TypeAlias = "str | Working | Model | Scene | Callable[[], Content] | Iterable[Content]"


def picture(model: Model, **options: Any) -> Scene:
    """A model's figure with `bk.plot`'s options, to put in a solution."""
    return scene_of(model, **options)


def _blocks(content: Content) -> Iterator[str | Scene]:
    if isinstance(content, str):
        yield cleandoc(content) if content.startswith("\n") else content
    elif isinstance(content, Working):
        yield content.markdown
    elif isinstance(content, Scene):
        yield content
    elif isinstance(content, Model):
        yield scene_of(content)
    elif callable(content):
        yield from _blocks(content())
    elif isinstance(content, Iterable):
        for item in content:
            yield from _blocks(item)
    else:
        raise InputError(
            f"A problem can show text, bk.steps(...) or a model, but not {content!r:.60}."
        )


@dataclass(frozen=True, repr=False)
class Page:
    """Markdown and figures. A notebook typesets it; `.markdown` and `.html` are for elsewhere."""

    blocks: tuple[str | Scene, ...]

    @classmethod
    def of(cls, *content: Content) -> Page:
        blocks: list[str | Scene] = []
        for block in filter(None, _blocks(content)):
            if blocks and isinstance(block, str) and isinstance(blocks[-1], str):
                blocks[-1] += f"\n\n{block}"
            else:
                blocks.append(block)
        return cls(tuple(blocks))

    @property
    def scenes(self) -> list[Scene]:
        return [block for block in self.blocks if isinstance(block, Scene)]

    @property
    def markdown(self) -> str:
        """The words, without the figures."""
        return "\n\n".join(block for block in self.blocks if isinstance(block, str))

    @property
    def html(self) -> str:
        """A fragment with MathML and inline SVG. It needs `beamkit.working.html.STYLE`."""
        from beamkit.drawing.svg import to_svg
        from beamkit.working.html import to_html

        return "".join(to_html(b) if isinstance(b, str) else to_svg(b) for b in self.blocks)

    def __repr__(self) -> str:
        texts = (as_text(b) if isinstance(b, str) else f"[{b.description}]" for b in self.blocks)
        return "\n\n".join(texts)

    def _ipython_display_(self) -> None:
        # One output each: nbval would compare the bytes of a picture embedded in the Markdown.
        from IPython.display import display

        for block in self.blocks:
            if isinstance(block, str):
                display({"text/markdown": block, "text/plain": as_text(block)}, raw=True)
            else:
                from beamkit.drawing.figure import png_bundle

                data, metadata = png_bundle(block)
                display(data, metadata=metadata, raw=True)
