"""Each kind's answers, worked out again without its own code, in the tests/problems/bank files.

@independent("simple-span-reactions")
def _(units, L, a, P):
    return {"R_A": P * (L - a) / L, "R_B": P * a / L}

A check is given `units` and the givens, as plain numbers and words, and nothing else. It returns
every answer: a number, an option's key, a shape's name, or for a sketch the functions V and M.
"""

from functools import cache
from importlib import import_module
from pathlib import Path

_CHECKS = {}


def independent(name, rel=1e-6):
    """Register a check. `rel` may be widened only for rounded tables or numerical integration."""
    assert rel <= 0.005, "A check this loose would pass a wrong answer."

    def register(check):
        assert name not in _CHECKS, f"{name} has two checks."
        _CHECKS[name] = check, rel
        return check

    return register


@cache
def _checks_of(module):
    if (Path(__file__).parent / "bank" / f"{module}.py").exists():
        import_module(f"tests.problems.bank.{module}")
    return _CHECKS


def module_of(kind):
    return kind.function.__module__.rpartition(".")[2]


def check_for(kind):
    checks = _checks_of(module_of(kind))
    assert kind.name in checks, f"Add a check to tests/problems/bank/{module_of(kind)}.py."
    return checks[kind.name]
