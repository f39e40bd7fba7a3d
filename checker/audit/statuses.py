"""The status of a check on every row, and how statuses add up to a verdict."""

from collections.abc import Iterable
from typing import Literal, NamedTuple, get_args

import numpy as np

from checker.audit.evaluation import Evaluation
from checker.formula.causes import Cause, Why, missing_in_both, only_where, translate, union
from checker.formula.columns import Array, Column
from checker.formula.kernels import where
from checker.formula.logic import both
from checker.packs.model import Check

Status = Literal["pass", "fail", "not_applicable", "missing", "out_of_scope", "error"]
Verdict = Literal["none", "pass", "incomplete", "fail"]
STATUSES: tuple[Status, ...] = get_args(Status)
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
PASS, FAIL, NOT_APPLICABLE, MISSING, OUT_OF_SCOPE, ERROR = range(6)
INCOMPLETE = VERDICTS.index("incomplete")

VERDICT_OF = np.array([VERDICTS.index(v) for v in ("pass", "fail", "none", *["incomplete"] * 3)], dtype=np.int8)
"""By status, what a requirement makes of a verdict. The greatest over all requirements is the verdict."""

_VERDICT_OF_SET = np.array([max(VERDICT_OF[[bool(bits >> s & 1) for s in range(6)]], default=0) for bits in range(64)])


class Outcome(NamedTuple):
    """`status` indexes STATUSES and has one entry a row. `why` holds the causes of those that are not decided."""

    check: Check
    status: Array
    why: Why | None


def verdicts_of(requirements: Iterable[Outcome], size: int) -> Array:
    """For each row, an index into VERDICTS. The statuses that a row has are gathered as bits."""
    seen = np.zeros(size, dtype=np.int8)
    for _, status, _ in requirements:
        # A status common to all rows is a broadcast of one value.
        seen |= np.int8(1) << (status[:1] if status.strides == (0,) else status)
    return np.asarray(_VERDICT_OF_SET.take(seen), dtype=np.int8)


def _gravest(causes: frozenset[Cause]) -> int:
    return max((STATUSES.index(cause.status) for cause in causes), default=PASS)


def outcome_of(check: Check, evaluation: Evaluation) -> Outcome:
    applies = Column(True)
    for condition in [*(test for _, test in check.when_given), *([check.when] if check.when else [])]:
        applies = both(applies, evaluation.run(condition))
    if applies.false.all():
        return Outcome(check, np.broadcast_to(np.int8(NOT_APPLICABLE), evaluation.size), None)
    holds = evaluation.within_validity(check, evaluation.run(check.require, ~applies.false))
    why = only_where(applies.true, holds.why)
    if applies.why is not None:
        why = union(why, applies.why, only_where(~applies.known, missing_in_both(holds.why, holds.why)))
    status = np.asarray(~holds.true).astype(np.int8)
    if why is not None:
        status = where(np.asarray(why != 0), translate(why, _gravest).astype(np.int8), status)
    if applies.false.any():
        status = where(applies.false, np.int8(NOT_APPLICABLE), status)
    return Outcome(check, np.broadcast_to(status, evaluation.size), why)
