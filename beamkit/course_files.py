"""Copy the course out of the installed package, without ever overwriting someone's work."""

from pathlib import Path
from typing import NamedTuple

from beamkit.ledger import digest, read_ledger, write_ledger

START_PAGE = "00_start_here.ipynb"

# Holds a hash of each file as it was copied. A file that still matches has not been worked in, so
# a newer beamkit may replace it.
_RECORD = ".beamkit-course.json"


class Copied(NamedTuple):
    written: list[str]
    kept: list[str]  # files that differ from the course's own, and were left alone


def course_source() -> Path:
    """The notebooks: inside the package when installed from a wheel, beside it in a checkout."""
    package = Path(__file__).parent
    return package / "course" if (package / "course").is_dir() else package.parent / "course"


def copy_course(folder: Path) -> Copied:
    source, copied = course_source(), Copied([], [])
    if folder.exists() and folder.samefile(source):
        return copied
    record = read_ledger(folder / _RECORD)
    for path in sorted(source.rglob("*")):
        relative = path.relative_to(source)
        if path.is_dir() or any(part.startswith((".", "__")) for part in relative.parts):
            continue
        name, target, content = relative.as_posix(), folder / relative, path.read_bytes()
        found = digest(target.read_bytes()) if target.exists() else None
        if found not in (None, digest(content), record.get(name)):
            copied.kept.append(name)
            continue
        record[name] = digest(content)
        if found != record[name]:
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(content)
            copied.written.append(name)
    write_ledger(folder / _RECORD, record)
    return copied
