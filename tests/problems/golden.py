"""Pin what the bank deals: `python -m tests.problems.golden MODULE...` adds a module's new kinds.

It never changes or removes a pinned kind. Released numbers are a promise to every class that was
set them, so a kind that needs other numbers gets a new name.
"""

import hashlib
import json
import sys
from functools import lru_cache
from pathlib import Path

from beamkit.problems.registry import bank
from tests.problems.independent import module_of

FOLDER = Path(__file__).parent / "goldens"
SEEDS = 200


@lru_cache(maxsize=1)
def dealt(kind):
    """200 seeds in each system of units."""
    return [kind.deal(seed, units) for units in ("SI", "US") for seed in range(SEEDS)]


def golden_of(kind):
    problems = dealt(kind)
    examples = [p for p in problems if p.seed < 2] + [kind.deal("s0012345")]
    slips = {
        f"{part.name}: {slip.id}"
        for p in problems
        for part in p.parts.values()
        for slip in part.slips
        if not slip.late
    }
    return {
        "examples": {f"{p.units} {p.seed}": [p.givens, p.answers] for p in examples},
        "screening slips": sorted(slips),
        "fingerprints": hashlib.sha256(
            "".join(p.fingerprint for p in problems).encode()
        ).hexdigest(),
    }


def pinned(module, folder=FOLDER):
    file = folder / f"{module}.json"
    return json.loads(file.read_text(encoding="utf-8")) if file.exists() else {}


def add(module, folder=FOLDER):
    """Pin the module's kinds that are not pinned yet, and return their names."""
    old = pinned(module, folder)
    kinds = [kind for kind in bank().values() if module_of(kind) == module]
    if new := {kind.name: golden_of(kind) for kind in kinds if kind.name not in old}:
        entries = (
            f" {json.dumps(name)}: {{\n"
            + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in golden.items())
            + "\n }"
            for name, golden in (old | new).items()
        )
        text = "{\n" + ",\n".join(entries) + "\n}\n"
        (folder / f"{module}.json").write_text(text, encoding="utf-8", newline="\n")
    return list(new)


if __name__ == "__main__":
    for name in sys.argv[1:] or sys.exit(__doc__):
        print(f"{name}: pinned {', '.join(add(name)) or 'nothing new'}")
