"""Markdown with LaTeX as HTML with MathML, which a browser sets with no script and no network."""

import re
from functools import cache, lru_cache
from html import escape
from typing import Any

import mistune
from latex2mathml.converter import convert

STYLE = """
.beamkit-prose { line-height: 1.5; }
.beamkit-prose p, .beamkit-prose ul, .beamkit-prose ol { margin: 0.5em 0; }
.beamkit-prose li > ul { margin: 0; }
.beamkit-prose math { font-size: 1.08em; }
.beamkit-prose math[display="block"] { margin: 0.5em 0; padding: 3px 0; overflow: auto hidden; }
.beamkit-prose mtd { padding: 0.2em 0.4em; }
.beamkit-prose .beamkit-aligned > mtr > mtd { padding: 0.25em 0; math-style: normal; }
.beamkit-prose .beamkit-aligned > mtr > mtd:nth-child(odd) {
  text-align: right; text-align: -webkit-right;
}
.beamkit-prose .beamkit-aligned > mtr > mtd:nth-child(even) {
  text-align: left; text-align: -webkit-left;
}
.beamkit-prose .beamkit-root {
  margin-left: 0.1em; padding: 0.25em 0.15em 0.05em 0.8em; print-color-adjust: exact;
  --stroke: #0000 calc(50% - 0.8px), currentColor 50%, #0000 calc(50% + 0.8px);
  background: linear-gradient(to top right, var(--stroke)) 0 100% / 0.25em 40% no-repeat,
    linear-gradient(to top left, var(--stroke)) 0.25em 0 / 0.4em 100% no-repeat,
    linear-gradient(currentColor, currentColor) 0.65em 0 / 100% 1px no-repeat;
}
.beamkit-prose table { border-collapse: collapse; margin: 0.5em 0; }
.beamkit-prose th, .beamkit-prose td { padding: 2px 10px; border-bottom: 1px solid #8886; }
"""

_PAGE_STYLE = """
body { max-width: 760px; margin: 2em auto; padding: 0 1em; color: #1c2228; background: #fff;
  font: 15px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
svg, table, math { break-inside: avoid; }
"""
_MATHS = r"\$\$(?P<shown>[\s\S]+?)\$\$|\$(?P<inline>(?:[^$\\]|\\.)+?)\$"
_HARMLESS = re.compile(r"</?(span|br|sub|sup) ?/?>")
_ALIGNED = re.compile(r"\\(begin|end)\{aligned\}")

# Where the converter or the browser would part from TeX: mended in the LaTeX, and in the MathML.
_BEFORE = (
    (r"\\\\\[[\d.]+[a-z]{2}\]", r"\\\\"),  # extra space after a row would be printed
    (r"\\mathrm\{([a-zA-Z])\}", r"\\text{\1}"),  # one letter would stay italic
    (r"\^(\\circ\b|\{\\circ\})", r"\\text{°}"),
)
_TIGHT = '<mo lspace="0" rspace="0">'
_AFTER = (
    (' xmlns="[^"]*"', ""),
    ("<mrow><mo>(?=[^<]*</mo></mrow>)", f"<mrow>{_TIGHT}"),  # {\cdot} and {,}
    ("<mo>(?=&#x0002F;)", _TIGHT),  # a slash
    ("(&#x000(?:3[CDE]|28|D7);</mo>)<mo>(?=&#x02212;)", rf"\1{_TIGHT}"),  # a negative's sign
    # Without a maths font a root sign does not stretch, so √(a/b) reads as √a/b. CSS draws ours.
    ("<msqrt>", '<mrow class="beamkit-root" role="group" aria-label="square root">'),
    ("</msqrt>", "</mrow>"),
)


def to_html(markdown: str) -> str:
    """An HTML fragment, to be styled by `STYLE`. Any HTML in the Markdown stays text."""
    return f'<div class="beamkit-prose">{_parser()(markdown)}</div>'


def document(title: str, body: str, style: str = "") -> str:
    """A whole, self-contained page. `title` is text, `body` is HTML and `style` is more CSS."""
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title><style>{_PAGE_STYLE}{STYLE}{style}</style></head>"
        f"<body>{body}</body></html>\n"
    )


@lru_cache(maxsize=4096)
def mathml(latex: str, display: bool = False) -> str:
    """A formula as MathML, or as its own source if it cannot be converted."""
    source = latex
    if aligned := bool(_ALIGNED.search(latex)):
        # The converter has no `aligned`. The empty group keeps the space before a cell's "=".
        source = re.sub(r"(?<!\\)&", "&{}", _ALIGNED.sub(r"\\\1{matrix}", latex))
    for pattern, replacement in _BEFORE:
        source = re.sub(pattern, replacement, source)
    try:
        markup = convert(source, display="block" if display else "inline")
    except Exception:  # it raises a dozen unrelated classes
        return f'<code class="beamkit-latex">{escape(latex)}</code>'
    if aligned:
        markup = markup.replace("<mtable", '<mtable class="beamkit-aligned"', 1)
    for pattern, replacement in _AFTER:
        markup = re.sub(pattern, replacement, markup)
    # It leaves a "<" in \text{...} as it is.
    return re.sub("(?<=<mtext>).*?(?=</mtext>)", lambda m: m[0].replace("<", "&lt;"), markup)


class _Renderer(mistune.HTMLRenderer):
    def inline_html(self, html: str) -> str:
        return html if _HARMLESS.fullmatch(html) else escape(html)

    def block_html(self, html: str) -> str:
        return f"<p>{escape(html)}</p>"

    def maths(self, latex: str, display: bool) -> str:
        return mathml(latex, display)


def _maths(_inline: Any, match: re.Match[str], state: Any) -> int:
    latex, display = match["shown"] or match["inline"], bool(match["shown"])
    state.append_token({"type": "maths", "raw": latex, "attrs": {"display": display}})
    return match.end()


@cache
def _parser() -> mistune.Markdown:
    parser = mistune.create_markdown(renderer=_Renderer(escape=False), plugins=["table"])
    parser.inline.register("maths", _MATHS, _maths, before="codespan")
    return parser
