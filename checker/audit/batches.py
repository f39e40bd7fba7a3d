"""The audit of one batch of sections, kept as columns."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from checker.audit import lifetimes
from checker.audit.evaluation import Evaluation
from checker.audit.measures import Measure, measure_of
from checker.audit.statuses import FAIL, Outcome, outcome_of, verdicts_of
from checker.common.problems import Problem
from checker.common.progress import tracked
from checker.common.text import Text
from checker.formula.columns import Array
from checker.formula.kernels import meet, some
from checker.members.model import Batch, Source, Table
from checker.packs.model import Check, Constraint

CHECKING = Text("Checking", "Vérification")


class TableAudit:
    """The checks of a table. Statuses are found at once, and figures when they are asked for."""

    def __init__(
        self, table: Table, checks: Iterable[Check] | None = None, evaluation: Evaluation | None = None
    ) -> None:
        self.table, self.plan = table, table.plan
        self.evaluation = evaluation or Evaluation(table)
        chosen = list(self.plan.checks.values() if checks is None else checks)
        spent = lifetimes.spent_after(self.plan, chosen) if table.size >= lifetimes.LARGE else {}
        self.outcomes: dict[str, Outcome] = {}
        for check in tracked(chosen, CHECKING):
            self.outcomes[check.id] = outcome_of(check, self.evaluation)
            self.evaluation.release(spent.get(check.id, ()))
        self._measures: dict[str, Measure] = {}

    def measure(self, check_id: str) -> Measure:
        if check_id not in self._measures:
            self._measures[check_id] = measure_of(self.outcomes[check_id].check, self.evaluation)
        return self._measures[check_id]

    @property
    def requirements(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes.values() if outcome.check.severity == "requirement"]

    @cached_property
    def verdicts(self) -> Array:
        """For each row, an index into VERDICTS."""
        return verdicts_of(self.requirements, self.table.size)

    @cached_property
    def worst_ranks(self) -> Array:
        """For each row, the worst rank among the requirements that were decided; NaN where none has one."""
        worst = np.full(self.table.size, np.nan)
        for outcome in self.requirements:
            if (decided := outcome.status <= FAIL).any():
                rank = self.measure(outcome.check.id).rank
                worst = np.fmax(worst, np.where(decided & (rank >= 0), rank, np.nan))
        return worst


class BatchAudit(TableAudit):
    """A TableAudit that knows its members. `members` gives each row's position among all those of the result."""

    def __init__(
        self, batch: Batch, source: Source, offset: int, checks: Iterable[Check], evaluation: Evaluation
    ) -> None:
        super().__init__(batch.table, checks, evaluation)
        self.batch, self.source = batch, source
        self.members: Array = batch.member + offset


def violations(evaluation: Evaluation) -> list[tuple[Constraint, Array]]:
    """Each constraint that some rows are known to break, with those rows."""
    found = []
    for constraint in evaluation.plan.constraints:
        broken = evaluation.run(constraint.when).true if constraint.when else np.array(True)
        if some(broken) and some(broken := meet(broken, evaluation.run(constraint.require).false)):
            found.append((constraint, np.flatnonzero(np.broadcast_to(broken, evaluation.size))))
    return found


def without_violations(batch: Batch, source: Source) -> tuple[Batch, Evaluation]:
    """The batch less the rows that break a constraint, which become problems of the source."""
    evaluation = Evaluation(batch.table)
    sound = np.ones(batch.table.size, dtype=bool)
    for constraint, rows in violations(evaluation):
        sound[rows] = False
        for row in rows.tolist():
            member = int(batch.member[row])
            source.spoiled.add(member)
            source.problems.append(
                Problem(batch.place_of(row, constraint.field), constraint.message, source.ids[member])
            )
    if sound.all():
        return batch, evaluation
    batch = batch.take(np.flatnonzero(sound))
    return batch, Evaluation(batch.table)
