"""Evaluating beams that are already in memory, three ways, and the proof that the three agree."""

import numpy as np

from benchmarks.plain_numpy import Checks
from checker.audit.batches import BatchAudit
from checker.audit.run import run_checks
from checker.audit.statuses import FAIL, MISSING, NOT_APPLICABLE, STATUSES, VERDICTS
from checker.members.model import Source


class Disagreement(Exception):
    """A yardstick no longer does what the rules do, so its time means nothing."""


def evaluate(sources: list[Source]) -> BatchAudit:
    """The constraints, the status and the ratio of every check on every row, and the verdicts."""
    (audit,), _ = run_checks(sources)
    for name, outcome in audit.outcomes.items():
        if (outcome.status <= FAIL).any():
            audit.measure(name)
    assert len(audit.verdicts)
    return audit


def compare_with_numpy(audit: BatchAudit, checks: Checks, failing: np.ndarray) -> None:
    for name, outcome in audit.outcomes.items():
        status, ratio = checks.get(name, (NOT_APPLICABLE, None))
        if wrong := np.count_nonzero(outcome.status != status):
            raise Disagreement(f"{name}: plain NumPy gives another status on {wrong} beams")
        if ratio is not None and (decided := outcome.status <= FAIL).any():
            measure = audit.measure(name)
            measured = decided & (measure.which >= 0)
            if not np.allclose(measure.rank[measured], ratio[measured], rtol=1e-9, atol=1e-12):
                raise Disagreement(f"{name}: plain NumPy gives other ratios")
    if not np.array_equal(audit.verdicts == VERDICTS.index("fail"), failing):
        raise Disagreement("plain NumPy gives other verdicts")


def compare_with_rows(audit: BatchAudit, rows: list[dict[str, str]]) -> None:
    """The rows know nothing of missing inputs, nor of the tolerance on a ratio of 1."""
    for name, outcome in audit.outcomes.items():
        for row, statuses in enumerate(rows):
            status = outcome.status[row]
            if status != MISSING and statuses[name] != STATUSES[status] and not _on_a_limit(audit, name, row):
                raise Disagreement(f"{name}: asteval gives {statuses[name]} on row {row}, not {STATUSES[status]}")


def _on_a_limit(audit: BatchAudit, name: str, row: int) -> bool:
    return bool(abs(audit.measure(name).rank[row] - 1) < 1e-9)
