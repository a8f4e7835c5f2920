"""Text files as editors and spreadsheets save them, and student IDs as people type them."""

import codecs
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from beamkit.errors import InputError
from beamkit.units import warn

MAX_TEXT_BYTES = 20_000_000

# UTF-32's marks come first because one of them starts with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True)
class TextFile:
    """A file's text, and what it takes to write changed text back in the same way."""

    text: str
    encoding: str
    mark: bytes = b""

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.encoding, errors="replace")


def read_text(path: Path, advice: str, encoding: str | None = None) -> TextFile:
    """`advice` ends a message about the encoding, and says how to put it right."""
    if path.stat().st_size > MAX_TEXT_BYTES:
        raise InputError(f"{path.name} is over {MAX_TEXT_BYTES // 10**6} MB. Is it the right file?")
    data = path.read_bytes()
    if data.startswith(_WORKBOOKS):
        raise InputError(f"{path.name} is a workbook, a document or a zip, not text. {advice}")
    mark = next((mark for mark in _MARKS if data.startswith(mark)), b"")
    data = data[len(mark) :]
    known = _MARKS.get(mark) or encoding or _evident_encoding(data)
    try:
        file = TextFile(data.decode(known or "cp1252"), known or "cp1252", mark)
    except LookupError:
        raise InputError(f"{known!r} is not an encoding. Try cp1252, cp1250 or cp1251.") from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{path.name}, line {line}: the text's encoding is not {known or 'UTF-8'}. {advice}"
        ) from None
    if not known:
        sample = re.findall(r"\w{0,20}[^\0-\x7f]\w{0,20}", file.text)[0]
        warn(
            f"{path.name} is not UTF-8, so its encoding was taken to be Windows-1252, which gives "
            f"{sample!r}. If that is misspelt: {advice}"
        )
    return file


def _evident_encoding(data: bytes) -> str | None:
    if data.count(0) > len(data) / 10:
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # A code page's accents seldom pass for UTF-8. If most do, it is UTF-8 with a damaged byte.
        text = data.decode("utf-8", errors="replace")
        return "utf-8" if len(re.findall("[À-ž]", text)) > text.count("\ufffd") else None
    return "utf-8"


def tidy(text: str) -> str:
    """Text with single spaces, composed accents, and none of the characters that cannot be seen."""
    visible = re.sub("[\0-\x08\x0e-\x1f\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]", "", text)
    return " ".join(unicodedata.normalize("NFC", visible).split())


def student_key(typed: str) -> str:
    """An ID in the one spelling that numbers are dealt from. This can never change.

    >>> student_key(" AB 0042 ")
    'ab0042'
    """
    return unicodedata.normalize("NFKC", tidy(typed)).casefold().replace(" ", "")


def points_text(points: float) -> str:
    """A mark to two decimals, which is all that gradebooks keep."""
    return f"{points + 1e-9:.2f}".rstrip("0").rstrip(".")
