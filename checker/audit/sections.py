"""One row of an audit, as plain values. These are built only for the rows that somebody reads."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.audit.batches import BatchAudit, TableAudit
from checker.audit.evaluation import Evaluation
from checker.audit.measures import Comparison
from checker.audit.statuses import FAIL, NOT_APPLICABLE, STATUSES, VERDICTS, Status, Verdict
from checker.common.text import EMPTY, Text, joined
from checker.formula.causes import Cause, causes_of
from checker.formula.columns import Column, text_of
from checker.formula.kinds import Kind
from checker.formula.pool import BarsPool
from checker.packs.model import Check, Node, Value
from checker.units.bars import Bars

if TYPE_CHECKING:
    from checker.audit.marking.marker import ClaimResult


def cell(array: Any, row: int) -> Any:
    """One row of an array that may be common to all rows."""
    return array.item(row if array.size > 1 else 0)


def known_at(column: Column, row: int) -> bool:
    return column.why is None or not cell(column.why, row)


def value_at(column: Column, kind: Kind, row: int, pool: BarsPool) -> Value | None:
    """A row's value in held units; None where it is unknown."""
    if not known_at(column, row):
        return None
    if kind.is_list:
        column = column.as_list()
        items = column.data[: cell(column.size, row), row if column.data.shape[1] > 1 else 0].tolist()
        return tuple(map(bool, items)) if kind.base == "boolean" else tuple(items)
    held = cell(column.data, row)
    if kind.base == "number":
        return float(held)
    return bool(held) if kind.base == "boolean" else text_of(held) if kind.base == "text" else pool.items[int(held)]


class Reading(NamedTuple):
    """A value in the unit in which its rule shows it: a number, a boolean, a text or a list."""

    value: Any
    unit: str


def reading(node: Node, value: Value) -> Reading:
    if isinstance(value, tuple):
        return Reading([item if isinstance(item, bool) else node.unit.show(item) for item in value], node.unit.name)
    if isinstance(value, bool | str):
        return Reading(value, "")
    return Reading(value.text, "") if isinstance(value, Bars) else Reading(node.unit.show(value), node.unit.name)


@dataclass(frozen=True)
class CheckResult:
    """`needs` are the inputs without which a "when given" check was not made."""

    rule: Check = field(repr=False)
    id: str
    status: Status
    demand: float | None = None
    limit: float | None = None
    unit: str = ""
    ratio: float | None = None
    causes: tuple[Cause, ...] = ()
    needs: tuple[str, ...] = ()
    comparison: Comparison | None = field(default=None, repr=False)

    @property
    def article(self) -> str:
        return self.rule.article

    @property
    def severity(self) -> str:
        return self.rule.severity

    @property
    def missing(self) -> list[str]:
        return list(dict.fromkeys(cause.name for cause in self.causes if cause.status == "missing"))

    @property
    def instead(self) -> dict[str, list[str]]:
        """For a missing input, those from which it could be derived."""
        return {cause.name: list(cause.instead) for cause in self.causes if cause.instead}

    @property
    def reason(self) -> Text:
        """Why the check is out of scope or in error."""
        if self.status == "missing":
            return EMPTY
        return joined(
            dict.fromkeys(cause.reason for cause in self.causes if cause.status == self.status), Text("; ", " ; ")
        )


def check_at(audit: TableAudit, check_id: str, row: int) -> CheckResult:
    check, statuses, why = audit.outcomes[check_id]
    code = statuses.item(row)
    if code == NOT_APPLICABLE:
        return CheckResult(check, check_id, STATUSES[code], needs=_needs(audit, check, row))
    if code > FAIL:
        return CheckResult(check, check_id, STATUSES[code], causes=tuple(sorted(causes_of(cell(why, row)))))
    measure = audit.measure(check_id)
    which, rank = measure.which.item(row), measure.rank.item(row)
    if which < 0 or math.isnan(rank):
        return CheckResult(check, check_id, STATUSES[code])
    comparison = measure.comparisons[which]
    demand, limit = (comparison.unit.show(side.item(row)) for side in (measure.demand, measure.limit))
    ratio = float(f"{rank:.15g}") if math.isfinite(rank) else None
    return CheckResult(
        check, check_id, STATUSES[code], demand, limit, comparison.unit.name, ratio, comparison=comparison
    )


def _needs(audit: TableAudit, check: Check, row: int) -> tuple[str, ...]:
    """Nothing where the check would not apply even with its inputs."""
    if not check.when_given or (check.when and cell(audit.evaluation.condition(check.when).false, row)):
        return ()
    return tuple(name for name, test in check.when_given if cell(audit.evaluation.condition(test).false, row))


class SectionResult:
    """One section of a member: a row of a TableAudit."""

    def __init__(self, audit: TableAudit, row: int, name: str = "") -> None:
        self.audit, self.row, self.name = audit, row, name
        self.plan = audit.plan

    def __repr__(self) -> str:
        return f"SectionResult(name={self.name!r}, verdict={self.verdict!r})"

    @property
    def evaluation(self) -> Evaluation:
        return self.audit.evaluation

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[int(self.audit.verdicts[self.row])]

    def held(self, name: str) -> Value | None:
        """An input or a quantity in held units; None where it is unknown."""
        return value_at(self.evaluation.value(name), self.plan.nodes[name].kind, self.row, self.evaluation.pool)

    @cached_property
    def values(self) -> dict[str, Reading]:
        """Every input and quantity that is known, in order of calculation."""
        held = ((node, self.held(name)) for name, node in self.plan.nodes.items())
        return {node.name: reading(node, value) for node, value in held if value is not None}

    @cached_property
    def checks(self) -> list[CheckResult]:
        return [self.check(check_id) for check_id in self.audit.outcomes]

    def check(self, check_id: str) -> CheckResult:
        return check_at(self.audit, check_id, self.row)

    @cached_property
    def given(self) -> list[str]:
        """The inputs that the member gives."""
        columns = self.audit.table.columns
        return [name for name in self.plan.inputs if name in columns and known_at(columns[name], self.row)]

    @cached_property
    def assumptions(self) -> list[str]:
        """The inputs that took their default."""
        assumed = (name for name, node in self.plan.inputs.items() if node.assumed and name not in self.given)
        return [name for name in assumed if known_at(self.evaluation.value(name), self.row)]

    @cached_property
    def overrides(self) -> list[str]:
        """The inputs that are given, though others that are given would let the rules derive them."""
        nodes = (self.plan.nodes[name] for name in self.given)
        derivable = (node for node in nodes if node.formula and not node.assumed)
        return [node.name for node in derivable if known_at(self.evaluation.fallback(node), self.row)]

    @property
    def claims(self) -> list["ClaimResult"]:
        """A student's answers with their marks, the unsafe ones first."""
        if not isinstance(self.audit, BatchAudit) or self.row not in self.audit.batch.claims:
            return []
        from checker.audit.marking.claims import claims_by_row

        return claims_by_row(self.audit).get(self.row, [])
