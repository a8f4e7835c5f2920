"""The files handed in, from a folder or an LMS's zip, and whose their names say they are.

A zip is read in memory, one entry at a time, and never unpacked.
"""

import re
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from beamkit.errors import InputError
from beamkit.homework.roster import Roster, Student

MAX_NOTEBOOK_BYTES = 20_000_000
MAX_TOTAL_BYTES = 5_000_000_000  # of the notebooks in a zip, unpacked
MAX_FILES = 50_000

_CANVAS = re.compile(r"(?P<name>.*?)_(?P<late>(?i:late)_)?(?P<id>\d+)_\d+_")
_MOODLE = re.compile(r"(?P<name>[^/]*?)_(?P<id>\d+)_assignsubmission_")
_CLUTTER = {"__macosx", "__pycache__", "thumbs.db", "desktop.ini"}
_DAMAGE = (OSError, EOFError, RuntimeError, ValueError, zipfile.BadZipFile, zlib.error)


@dataclass(frozen=True)
class Upload:
    name: str  # its path in the folder or zip
    size: int
    open: Callable[[], IO[bytes]]

    @property
    def is_notebook(self) -> bool:
        # Some browsers add an ending of their own to a download.
        return self.name.lower().endswith((".ipynb", ".ipynb.json", ".ipynb.txt"))

    @property
    def is_late(self) -> bool:
        match = _CANVAS.match(PurePosixPath(self.name).name)
        return bool(match and match["late"])

    def read(self) -> bytes:
        if self.size > MAX_NOTEBOOK_BYTES:
            raise InputError(
                f"The file is too large: {self.size / 1e6:.0f} MB, where the limit is "
                f"{MAX_NOTEBOOK_BYTES // 10**6} MB."
            )
        try:
            with self.open() as file:
                return file.read(self.size)
        except _DAMAGE as error:
            raise InputError(f"The file is corrupt or cannot be opened ({error}).") from None

    def senders(self, roster: Roster) -> set[Student] | None:
        """Whose the file's name says it is: None if it does not say, empty if nobody listed."""
        path = PurePosixPath(self.name)
        moodle = _MOODLE.search(self.name)
        if match := moodle or _CANVAS.match(path.name):
            if roster.by_lms_id and roster.layout == ("Moodle" if moodle else "Canvas"):
                student = roster.by_lms_id.get(match["id"])
                return {student} if student else set()
            if named := roster.named(match["name"]) or {roster.get(match["name"])} - {None}:
                return {student for student in named if student}
        # A short word, such as the 1 of hw_1, could be a student's ID by chance.
        words = [word for word in re.split(r"[\s_()-]+", path.stem) if len(word) > 3]
        found = map(roster.get, [*path.parts[:-1], path.stem, *([] if match else words)])
        return {student for student in found if student} or None


@contextmanager
def open_uploads(source: Path, out: Path) -> Iterator[list[Upload]]:
    """Every file in a folder or zip, but for system clutter and what is in the folder `out`."""
    if source.is_dir():
        yield _checked(source, _in_folder(source.resolve(), out.resolve()))
    elif (only := _on_disk(source, source.name)).is_notebook:
        yield [only]
    else:
        try:
            archive = zipfile.ZipFile(source)
        except _DAMAGE:
            raise InputError(
                f"{source.name} is not a folder or a whole zip file. Try downloading it again."
            ) from None
        with archive:
            uploads = _checked(source, _in_zip(archive))
            sizes = [u.size for u in uploads if u.is_notebook and u.size <= MAX_NOTEBOOK_BYTES]
            if sum(sizes) > MAX_TOTAL_BYTES:
                raise InputError(f"{source.name} unpacks to over {MAX_TOTAL_BYTES // 10**9} GB.")
            yield uploads


def _in_folder(folder: Path, out: Path) -> Iterator[Upload]:
    for path in folder.rglob("*"):
        if path.is_file() and (folder.is_relative_to(out) or not path.is_relative_to(out)):
            yield _on_disk(path, path.relative_to(folder).as_posix())


def _on_disk(path: Path, name: str) -> Upload:
    return Upload(_printable(name), path.stat().st_size, lambda: path.open("rb"))


def _in_zip(archive: zipfile.ZipFile) -> Iterator[Upload]:
    for entry in archive.infolist():
        name = entry.filename.replace("\\", "/")
        if not entry.flag_bits & 0x800:  # macOS writes UTF-8 names without saying so
            raw = name.encode("cp437", errors="replace")
            name = name if "\ufffd" in raw.decode("utf-8", "replace") else raw.decode("utf-8")
        if not name.endswith("/"):
            yield Upload(_printable(name), entry.file_size, partial(_open_entry, archive, entry))


def _open_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> IO[bytes]:
    # Python cannot stop the other methods at a size limit.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("it is compressed in an unusual way: unzip it, and grade the folder")
    return archive.open(entry)


def _printable(name: str) -> str:
    return "".join(c if c.isprintable() else " " for c in unicodedata.normalize("NFC", name))


def _checked(source: Path, uploads: Iterator[Upload]) -> list[Upload]:
    kept = []
    for upload in uploads:
        parts = [part for part in upload.name.lower().split("/") if part.strip(".")]
        if not any(part.startswith(".") or part in _CLUTTER for part in parts):
            kept.append(upload)
        if len(kept) > MAX_FILES:
            raise InputError(f"{source.name} holds over {MAX_FILES:,} files.")
    if not any(upload.is_notebook for upload in kept):
        raise InputError(f"There are no notebooks (.ipynb files) in {source}.")
    return sorted(kept, key=lambda upload: upload.name)
