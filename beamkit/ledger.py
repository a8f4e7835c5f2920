"""A hash of each file as beamkit wrote it. A file that no longer matches is somebody's work."""

import hashlib
import json
from pathlib import Path

_VERSION = 1


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def read_ledger(path: Path) -> dict[str, str]:
    """Hashes by file name. With no usable ledger every file counts as edited: the safe side."""
    try:
        ledger = json.loads(path.read_bytes())
        return dict(ledger["files"]) if ledger["version"] == _VERSION else {}
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def write_ledger(path: Path, hashes: dict[str, str]) -> None:
    path.write_text(json.dumps({"version": _VERSION, "files": hashes}, indent=1), encoding="utf-8")
