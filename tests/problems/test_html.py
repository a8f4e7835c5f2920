"""Markdown with LaTeX as HTML."""

import html
import re

import pytest

from beamkit.working.html import document, to_html
from beamkit.working.page import plain, table


def words(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup)).strip()


def test_maths_is_not_taken_for_emphasis():
    markup = to_html("*Use* $a_1 * b_2 * c$ and `$x$`.")
    assert (markup.count("<em>"), markup.count("<msub>"), markup.count("<math")) == (1, 2, 1)


def test_aligned_rows_become_a_table_with_nothing_left_over():
    markup = to_html(r"$$\begin{aligned} a &= 1 \\[6pt] &= 2\ \mathrm{m} \end{aligned}$$")
    assert (markup.count("<mtr>"), markup.count("<mtd")) == (2, 4)
    assert "".join(words(markup).split()) == "a=1=2m" and "<mtext>m</mtext>" in markup


def test_a_table_can_hold_maths():
    assert to_html(table(["Part", "$A$"], [["web", "$b h$"]])).count("<math") == 2


@pytest.mark.parametrize("text", ["<script>x</script>", "$5 and $6", r"*a* \(b\) [c](d) &amp; |"])
def test_users_text_stays_text(text):
    markup = to_html(plain(text))
    assert words(markup) == text and set(re.findall(r"<(\w+)", markup)) <= {"div", "p", "span"}


@pytest.mark.parametrize("source", ["<img src=x>", "a <img src=x>", r"$\text{<img src=x>}$"])
def test_raw_html_is_not_let_through(source):
    assert "<img" not in to_html(source) + document(source, "")


def test_a_bad_formula_shows_its_source():
    assert words(to_html("$x^$")) == "x^"
