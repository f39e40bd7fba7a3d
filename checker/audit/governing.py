"""Of all the stations and combinations of a member, those that govern."""

import numpy as np

from checker.audit.batches import BatchAudit
from checker.audit.statuses import FAIL, NOT_APPLICABLE
from checker.formula.columns import Array
from checker.members.grouping import first_where, grouped, largest

_HUGE = 1e6


def governing_rows(audit: BatchAudit) -> Array:
    """Worst first: for each member and check, its worst row, and one for each reason why it is undecided.

    A row that is already kept serves wherever it is as bad as any other, so a member keeps few.
    """
    members, first = grouped(audit.members)
    scores = {name: _scores(audit, name) for name in audit.outcomes}
    total = np.zeros(len(members))
    for outcome in audit.requirements:
        total += np.fmax(scores[outcome.check.id], 0)
    order = np.lexsort((-total, -np.nan_to_num(audit.worst_ranks, nan=-1, posinf=_HUGE), -audit.verdicts))
    priority = np.empty(len(order))
    priority[order] = -np.arange(len(order))
    kept = np.zeros(len(members), dtype=bool)

    def keep_one(groups: Array, count: int, among: Array) -> None:
        served = np.bincount(groups[among & kept], minlength=count) > 0
        chosen = first_where(groups, count, among & ~served[groups], priority)
        kept[chosen[chosen >= 0]] = True

    keep_one(members, len(first), ~kept)
    for name, outcome in audit.outcomes.items():
        if (decided := outcome.status <= FAIL).any():
            keep_one(
                members, len(first), decided & (scores[name] == largest(members, len(first), scores[name])[members])
            )
        if outcome.why is not None and (undecided := outcome.status > NOT_APPLICABLE).any():
            groups, firsts = (
                grouped(members, np.broadcast_to(outcome.why, len(members))) if outcome.why.ndim else (members, first)
            )
            keep_one(groups, len(firsts), undecided)
    return order[kept[order]]


def _scores(audit: BatchAudit, name: str) -> Array:
    """How bad each row is for a check: any failure outranks any pass. NaN where it is not decided."""
    status = audit.outcomes[name].status
    if not (status <= FAIL).any():
        return np.broadcast_to(np.nan, len(status))
    ranks = np.clip(np.nan_to_num(audit.measure(name).rank, nan=0), -_HUGE, _HUGE)
    return np.where(status <= FAIL, ranks + 3 * _HUGE * (status == FAIL), np.nan)
