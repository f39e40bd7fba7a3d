"""A student's own values, put into the rule graph."""

from collections.abc import Mapping, Sequence

import numpy as np

from checker.audit.evaluation import Evaluation
from checker.audit.sections import value_at
from checker.audit.statuses import STATUSES, Outcome, outcome_of
from checker.formula.columns import Column
from checker.members.model import Table, column_of
from checker.packs.model import Check, Node, Value


class Following(Evaluation):
    """A table on each row of which some values are a student's. One evaluation serves all their claims."""

    def __init__(self, table: Table, forced: Mapping[str, Column] | None = None) -> None:
        super().__init__(table, forced)
        self.forced = dict(forced or {})
        self._own: dict[str, Column] = {}
        self._outcomes: dict[str, Outcome] = {}

    @classmethod
    def of(cls, table: Table, rows: Sequence[Mapping[str, Value]]) -> "Following":
        names = dict.fromkeys(name for row in rows for name in row)
        nodes = table.plan.nodes
        return cls(table, {name: column_of(nodes[name], [row.get(name) for row in rows], table.pool) for name in names})

    def on(self, rows: Sequence[int]) -> "Following":
        """Some rows, repeated if wished."""
        taken = np.asarray(rows, dtype=np.intp)
        return Following(self.table.take(taken), {name: column.take(taken) for name, column in self.forced.items()})

    def own(self, node: Node) -> Column:
        """What a node's formula gives from the values before it, whatever is claimed of the node itself."""
        if node.name not in self.forced:
            return self.value(node.name)
        if node.name not in self._own:
            self._own[node.name] = self._input(node) if node.is_input else self._quantity(node)
        return self._own[node.name]

    def outcome(self, check: Check) -> Outcome:
        if check.id not in self._outcomes:
            self._outcomes[check.id] = outcome_of(check, self)
        return self._outcomes[check.id]

    def result(self, rule: Node | Check, row: int) -> Value | None:
        """A node's own value or a check's status; None where it is not known."""
        if isinstance(rule, Node):
            return value_at(self.own(rule), rule.kind, row, self.pool)
        status = STATUSES[self.outcome(rule).status.item(row)]
        return status if status in ("pass", "fail", "not_applicable") else None

    def methods(self, rule: Node | Check) -> list[Node | Check]:
        """The rule, then the other methods that it accepts."""
        return [rule, *(self.plan.nodes[name] for name in (rule.accepts if isinstance(rule, Node) else ()))]
