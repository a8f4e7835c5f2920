"""A folder of results that can be written again without destroying anything edited since."""

import re
from itertools import count
from pathlib import Path, PurePosixPath
from types import TracebackType
from typing import Self

from beamkit.ledger import digest, read_ledger, write_ledger
from beamkit.units import warn

_LEDGER = ".beamkit-homework.json"


class OutputFolder:
    """Keeps a hash of each file as written. One that no longer matches is somebody's work."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._written: set[str] = set()
        self._hashes = read_ledger(path / _LEDGER)

    def __enter__(self) -> Self:
        self.path.mkdir(parents=True, exist_ok=True)
        return self

    def __exit__(self, kind: object, error: object, traceback: TracebackType | None) -> None:
        write_ledger(self.path / _LEDGER, self._hashes)

    def is_edited(self, name: str) -> bool:
        path = self.path / name
        return path.exists() and digest(path.read_bytes()) != self._hashes.get(name)

    def write(self, name: str, content: str | bytes) -> Path:
        """Write a file, or if that was edited, `name.new.ext` beside it. Returns where it went."""
        data = content.encode("utf-8", errors="replace") if isinstance(content, str) else content
        wanted, free = PurePosixPath(name), name
        for attempt in count(1):
            if not self.is_edited(free) or (self.path / free).read_bytes() == data:
                break
            free = str(wanted.with_suffix(f".new{attempt if attempt > 1 else ''}{wanted.suffix}"))
        if free != name:
            warn(f"Kept {self.path / name}, which you have changed. The new one is {free}.")
        path = self.path / free
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
        self._hashes[free] = digest(data)
        self._written.add(free)
        return path

    def remove_stale(self, folder: str) -> None:
        """Delete what an earlier run wrote in a subfolder and this one did not, unless edited."""
        for path in sorted((self.path / folder).glob("*")):
            name = f"{folder}/{path.name}"
            if name in self._hashes and name not in self._written and not self.is_edited(name):
                path.unlink()
                del self._hashes[name]


def file_stem(key: str) -> str:
    """A name for a student's file that is theirs alone, and legal on Windows and macOS.

    >>> file_stem("ab12@uni.example"), file_stem("../x"), file_stem("con")
    ('ab12@uni.example', '___x~d6b96a97', 'con~1143da2b')
    """
    reserved = re.match(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", key)
    if re.fullmatch(r"[a-z0-9][a-z0-9_.@-]{0,63}", key) and not reserved:
        return key
    return f"{re.sub('[^a-z0-9]', '_', key)[:40]}~{digest(key.encode('utf-8', 'replace'))[:8]}"
