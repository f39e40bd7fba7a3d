"""A result as a table, with one row for each check of each section."""

from typing import TYPE_CHECKING, Any

import numpy as np

from checker.audit.batches import BatchAudit
from checker.audit.result import Audit
from checker.audit.statuses import FAIL, STATUSES, Outcome
from checker.formula.causes import causes_of
from checker.formula.columns import Array

if TYPE_CHECKING:
    import pandas as pd

COLUMNS = (
    "member",
    "type",
    "section",
    "check",
    "article",
    "severity",
    "status",
    "demand",
    "limit",
    "unit",
    "ratio",
    "missing",
)


def to_frame(audit: Audit) -> "pd.DataFrame":
    import pandas as pd

    parts = [_columns(batch, outcome) for batch in audit.batches for outcome in batch.outcomes.values()]
    if not parts:
        return pd.DataFrame(columns=list(COLUMNS))
    columns = {key: np.concatenate([part[key] for part in parts]) for key in parts[0]}
    sorter = np.lexsort((columns["order"], columns["member"]))
    columns["member"] = np.array([name for source in audit.sources for name in source.ids], dtype=object)[
        columns["member"]
    ]
    return pd.DataFrame({key: columns[key][sorter] for key in COLUMNS})


def figures_of(batch: BatchAudit, outcome: Outcome, rows: Array | slice = slice(None)) -> tuple[Array, ...]:
    """Demand, limit, unit and ratio of a check, as shown. NaN where a row has none."""
    measure = batch.measure(outcome.check.id)
    rank, units = measure.rank[rows], [comparison.unit for comparison in measure.comparisons]
    shown = (outcome.status[rows] <= FAIL) & (measure.which[rows] >= 0) & ~np.isnan(rank)
    which = np.where(shown, measure.which[rows], -1)
    factors = np.array([*(unit.factor for unit in units), np.nan])[which]
    names = np.array([*(unit.name for unit in units), ""], dtype=object)[which]
    ratio = np.where(shown & np.isfinite(rank), rank, np.nan)
    return measure.demand[rows] / factors, measure.limit[rows] / factors, names, ratio


def _columns(batch: BatchAudit, outcome: Outcome) -> dict[str, Any]:
    check, size = outcome.check, batch.table.size
    demand, limit, unit, ratio = figures_of(batch, outcome)
    codes, inverse = np.unique(np.broadcast_to(0 if outcome.why is None else outcome.why, size), return_inverse=True)
    missing = [", ".join(sorted({c.name for c in causes_of(code) if c.status == "missing"})) for code in codes]
    fixed = {"type": batch.plan.type, "check": check.id, "article": check.article, "severity": check.severity}
    return {
        **{key: np.full(size, value, dtype=object) for key, value in fixed.items()},
        "member": batch.members,
        "order": batch.batch.order,
        "section": batch.batch.names,
        "status": np.array(STATUSES, dtype=object)[outcome.status],
        "demand": demand,
        "limit": limit,
        "unit": unit,
        "ratio": ratio,
        "missing": np.array(missing, dtype=object)[inverse],
    }
