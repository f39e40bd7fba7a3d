"""The inputs and quantities of a table, each computed once, on all rows, when it is first needed."""

import ast
from collections.abc import Iterable, Mapping

from checker.common.text import Text
from checker.formula.causes import Cause, because, code_of, missing_in_both, only_where, translate, union
from checker.formula.columns import Array, Column, choose
from checker.formula.evaluate import Evaluator, Frame
from checker.formula.kernels import every
from checker.formula.model import Formula
from checker.members.model import Table, absent, column_of
from checker.packs.model import Node, Rule

_UNDEFINED = Text("{name} is not defined for this member", "{name} n'est pas défini pour cet élément")


class Evaluation:
    """`forced` columns stand in for nodes on the rows where they are known, as a student's answers do."""

    def __init__(self, table: Table, forced: Mapping[str, Column] | None = None) -> None:
        self.table, self.plan = table, table.plan
        self.size, self.pool = table.size, table.pool
        self.forced = forced or {}
        self._values: dict[str, Column] = {}
        self._fallbacks: dict[str, Column] = {}
        self._conditions: dict[Formula, Column] = {}
        self._evaluator = Evaluator()
        self._frame = Frame(self)

    def run(self, formula: Formula | ast.AST, needed: Array | None = None) -> Column:
        """A compiled formula, or a part of one. Rows outside `needed` may hold anything."""
        tree = formula.tree if isinstance(formula, Formula) else formula
        return self._evaluator.evaluate(tree, self._frame, needed)

    def condition(self, formula: Formula) -> Column:
        """Like `run`, for a formula that is asked for again and again."""
        if formula not in self._conditions:
            self._conditions[formula] = self.run(formula)
        return self._conditions[formula]

    def stated(self, name: str) -> Column:
        return self.table.columns.get(name) or absent(name)

    def value(self, name: str) -> Column:
        if name not in self._values:
            node = self.plan.nodes[name]
            column = self._input(node) if node.is_input else self._quantity(node)
            if forced := self.forced.get(name):
                column = choose(forced.known, forced, column.as_list() if node.kind.is_list else column)
            self._values[name] = column
        return self._values[name]

    def release(self, names: Iterable[str]) -> None:
        """Let some values go. One that is asked for again is computed again."""
        for name in names:
            self._values.pop(name, None)

    def fallback(self, node: Node) -> Column:
        """What an input is where it is not given: its default, its derivation, or missing."""
        if node.name not in self._fallbacks:
            column = absent(node.name)
            if node.default is not None:
                column = column_of(node, [node.default], self.pool)
                column = column if node.kind.is_list else Column(column.data[0])
            elif node.formula:
                column = self._computed(node, node.formula, None)
            if node.when:
                applies = self.run(node.when)
                column = choose(
                    applies.true,
                    column,
                    Column.unknown(union(applies.why, only_where(applies.known, absent(node.name).why))),
                )
            if column.why is not None and node.raw.get("ask") != "sources":
                column = Column(
                    column.data, translate(column.why, lambda causes: _as_missing(node, causes)), column.size
                )
            self._fallbacks[node.name] = column
        return self._fallbacks[node.name]

    def within_validity(self, rule: Rule, column: Column) -> Column:
        """The column, unknown wherever the rule's `valid` is not known to hold."""
        for limit in rule.valid:
            holds = self.run(limit.require)
            if every(holds.true):
                continue
            outside = only_where(holds.false, because(Cause("out_of_scope", rule.name, limit.reason)))
            # Out of its range a formula may break down, and that is no error.
            own = union(only_where(holds.true, column.why), missing_in_both(column.why, column.why))
            column = column.unknown_for(union(outside, holds.why, own)).by_row()
        return column

    def _computed(self, node: Node, formula: Formula, needed: Array | None) -> Column:
        column = self.run(formula, needed)
        if node.kind.base == "number":
            column = column.finite()
        return column.as_list().by_row() if node.kind.is_list else column

    def _input(self, node: Node) -> Column:
        column = self.stated(node.name)
        if column.why is not None and (node.formula or node.default is not None):
            column = self.fallback(node) if column.void else choose(column.known, column, self.fallback(node))
        return self.within_validity(node, column)

    def _quantity(self, node: Node) -> Column:
        assert node.formula
        applies = self.run(node.when) if node.when else Column(True)
        if every(applies.true):
            return self.within_validity(node, self._computed(node, node.formula, None))
        undefined = Column.unknown(because(Cause("out_of_scope", node.name, _UNDEFINED.fill(name=node.name))))
        if every(applies.false):
            return undefined
        column = self.within_validity(node, self._computed(node, node.formula, applies.true))
        doubt = union(applies.why, only_where(~applies.known, missing_in_both(column.why, column.why)))
        why = union(doubt, only_where(applies.true, column.why), only_where(applies.false, undefined.why))
        return column.unknown_for(why).by_row()


def _as_missing(node: Node, causes: frozenset[Cause]) -> int:
    """Where an input cannot be derived for want of others, it is itself missing, and they would do instead."""
    lacking = sorted({cause.name for cause in causes if cause.status == "missing"})
    if not lacking:
        return code_of(causes)
    return code_of([Cause("missing", node.name, instead=tuple(name for name in lacking if name != node.name))])
