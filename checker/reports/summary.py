"""What a reader needs first, drawn from the columns without visiting every member."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from checker.audit.batches import BatchAudit
from checker.audit.result import Audit
from checker.audit.sections import CheckResult, check_at
from checker.audit.statuses import FAIL, NOT_APPLICABLE, STATUSES
from checker.common.text import Text
from checker.formula.causes import Cause, causes_of
from checker.formula.columns import Array
from checker.packs.model import Node


class Failure(NamedTuple):
    member: str
    section: str
    check: CheckResult
    batch: BatchAudit
    row: int


def worst_members(audit: Audit) -> Array:
    """All members' positions, by verdict and then by ratio, the worst first."""
    return np.lexsort((-np.nan_to_num(audit.worst_ranks, nan=-1.0, posinf=np.inf), -audit.verdicts))


def skipped(audit: Audit) -> dict[tuple[str, Text], list[str]]:
    """The ids of the checks that were left out, by the flag or pack that did so and its reason."""
    found: dict[tuple[str, Text], dict[str, None]] = {}
    for entry in audit.skipped:
        found.setdefault((entry.by, entry.reason), {})[entry.id] = None
    return {key: list(ids) for key, ids in found.items()}


def worst_failures(audit: Audit, severity: str, most: int | None) -> tuple[list[Failure], dict[str, int]]:
    """The worst failures of one severity, and how many times each check fails."""
    candidates: list[tuple[float, int, int, int, BatchAudit, str]] = []
    counts: dict[str, int] = {}
    for batch in audit.batches:
        for name, outcome in batch.outcomes.items():
            if outcome.check.severity == severity and len(rows := np.flatnonzero(outcome.status == FAIL)):
                counts[name] = counts.get(name, 0) + len(rows)
                ranks = np.nan_to_num(batch.measure(name).rank[rows], nan=np.inf, posinf=np.inf)
                if most is not None and len(rows) > most:
                    kept = ranks >= np.partition(ranks, -most)[-most]
                    rows, ranks = rows[kept], ranks[kept]
                for index in np.argsort(-ranks, kind="stable")[:most].tolist():
                    row = int(rows[index])
                    candidates.append((-ranks[index], int(batch.members[row]), len(candidates), row, batch, name))
    chosen = sorted(candidates, key=lambda candidate: candidate[:3])[:most]
    failures = [
        Failure(audit.members[member].id, str(b.batch.names[row]), check_at(b, name, row), b, row)
        for _, member, _, row, b, name in chosen
    ]
    return failures, dict(sorted(counts.items(), key=lambda item: -item[1]))


@dataclass
class Gap:
    """One reason why checks were not decided. `members` marks those that it touches, by position."""

    cause: Cause
    node: Node | None
    members: Array
    checks: dict[str, None] = field(default_factory=dict)


def gaps(audit: Audit, severity: str = "requirement") -> list[Gap]:
    """Errors, then what is out of scope, then missing inputs; the most widespread first."""
    found: dict[tuple[object, ...], Gap] = {}
    for batch in audit.batches:
        for name, outcome in batch.outcomes.items():
            if outcome.why is None or outcome.check.severity != severity:
                continue
            for code in np.flatnonzero(np.bincount(outcome.why.ravel())).tolist():
                causes = causes_of(code)
                status = max((cause.status for cause in causes), key=STATUSES.index, default="")
                members = batch.members if outcome.why.size == 1 else batch.members[outcome.why == code]
                for cause in sorted(cause for cause in causes if cause.status == status):
                    key = (status, cause.name if status == "missing" else "", cause.reason)
                    if key not in found:
                        found[key] = Gap(
                            cause, batch.plan.nodes.get(cause.name), np.zeros(len(audit.verdicts), dtype=bool)
                        )
                    found[key].members[members] = True
                    found[key].checks[name] = None
    return sorted(found.values(), key=lambda gap: (-STATUSES.index(gap.cause.status), -np.count_nonzero(gap.members)))


def not_checked(audit: Audit) -> dict[str, list[str]]:
    """By optional input, the checks that were not made for want of it."""
    found: dict[str, dict[str, None]] = {}
    for batch in audit.batches:
        for name, (check, status, _) in batch.outcomes.items():
            if check.when_given and (spared := status == NOT_APPLICABLE).any():
                if check.when:
                    spared = spared & ~batch.evaluation.condition(check.when).false
                for needed, test in check.when_given:
                    if (spared & batch.evaluation.condition(test).false).any():
                        found.setdefault(needed, {})[name] = None
    return {needed: list(checks) for needed, checks in found.items()}


def defaults_used(audit: Audit) -> list[tuple[Node, BatchAudit]]:
    """Each input that some member leaves to its default, once for each default."""
    found: dict[tuple[str, str], tuple[Node, BatchAudit]] = {}
    for batch in audit.batches:
        for name, node in batch.plan.inputs.items():
            if node.assumed and (~batch.evaluation.stated(name).known & batch.evaluation.value(name).known).any():
                found.setdefault((name, str(node.raw["default"])), (node, batch))
    return list(found.values())


def overrides_used(audit: Audit) -> list[str]:
    """The inputs that some member gives, though they could be derived."""
    found: dict[str, None] = {}
    for batch in audit.batches:
        for name, column in batch.table.columns.items():
            node = batch.plan.nodes[name]
            if node.formula and not node.assumed and (column.known & batch.evaluation.fallback(node).known).any():
                found[name] = None
    return list(found)
