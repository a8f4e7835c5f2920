"""The labels of a figure's givens, which a problem may replace with text such as "L = ?"."""

from collections.abc import Mapping

from beamkit.errors import InputError, one_of


def captions(own: Mapping[str, str], labels: Mapping[str, str] | None) -> dict[str, str]:
    """`own` with the user's replacements. Empty text leaves a label out."""
    labels = {} if labels is None else labels
    if not isinstance(labels, Mapping) or not all(isinstance(t, str) for t in labels.values()):
        raise InputError('labels must pair names with text, such as {"length": "L = ?"}.')
    return {**own, **{one_of(name, own, "A label's name"): t[:80] for name, t in labels.items()}}
