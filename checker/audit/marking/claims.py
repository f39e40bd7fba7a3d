"""The marked claims of an audit. They are worked out when first asked for, and change nothing in it."""

from collections.abc import Iterable
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from checker.audit.batches import BatchAudit
from checker.audit.marking.answers import DEFAULT_TOLERANCE, read_answer, read_tolerance
from checker.audit.marking.marker import ClaimResult, Marker
from checker.audit.result import Audit

_RANKS = ("wrong", "carried", "unverifiable", "correct")
_marked: WeakKeyDictionary[BatchAudit, dict[int, list[ClaimResult]]] = WeakKeyDictionary()


class MarkedClaim(NamedTuple):
    """A claim with its member's id and position in the audit, and its section's name."""

    member: str
    position: int
    section: str
    claim: ClaimResult


def mark_claims(batches: Iterable[BatchAudit], tolerance: Any) -> None:
    """Mark now, within a tolerance such as "1 %" or 0.01. Raises CheckerError for one that cannot be used."""
    share = read_tolerance(tolerance)
    for audit in batches:
        _marked[audit] = _mark(audit, share)


def claims_by_row(audit: BatchAudit) -> dict[int, list[ClaimResult]]:
    """For each row that has claims: the unsafe ones, then the others as they were written."""
    if audit not in _marked:
        _marked[audit] = _mark(audit, DEFAULT_TOLERANCE)
    return _marked[audit]


def all_claims(audit: Audit) -> list[MarkedClaim]:
    """Unsafe claims first, then the wrong, carried, unverifiable and correct ones, each in the members' order."""
    found = [
        MarkedClaim(part.source.ids[part.batch.member[row]], int(part.members[row]), str(part.batch.names[row]), claim)
        for part in audit.batches
        for row, claims in claims_by_row(part).items()
        for claim in claims
    ]
    return sorted(found, key=lambda item: (not item.claim.unsafe, _RANKS.index(item.claim.status), item.position))


def _mark(audit: BatchAudit, tolerance: float) -> dict[int, list[ClaimResult]]:
    batch = audit.batch
    if not batch.claims:
        return {}
    # The other sections of a member come too: a value may have been taken from one of them.
    taken = np.flatnonzero(np.isin(batch.member, batch.member[list(batch.claims)]))
    rows, members = taken.tolist(), batch.member[taken].tolist()
    sections: dict[int, dict[str, int]] = {}
    for position, (row, member) in enumerate(zip(rows, members, strict=True)):
        sections.setdefault(member, {})[str(batch.names[row])] = position
    answers = [[read_answer(audit.plan, claim, tolerance) for claim in batch.claims.get(row, [])] for row in rows]
    others = [sections[member] for member in members]
    marker = Marker(batch.table.take(taken), answers, audit.source.book, others=others)
    marked = zip(rows, marker.results, strict=True)
    return {row: sorted(marks, key=lambda mark: not mark.unsafe) for row, marks in marked if marks}
