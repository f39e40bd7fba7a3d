"""The same compiled rules, run on one beam at a time by asteval as it comes.

Formulas are parsed beforehand and each quantity is computed once a beam, when it is needed. An unknown
value is just NaN: this side keeps no causes and tests no range of validity.
"""

import ast
import math
from typing import Any

from asteval import Interpreter

from checker.audit.sections import value_at
from checker.formula.functions import BUILTINS
from checker.formula.model import callee, definition_of
from checker.members.model import Table
from checker.packs import Node, Plan
from checker.units.bars import Bars
from checker.units.table import SYMBOLS

_CONSTANTS = {"@pi": math.pi, "@no_bars": Bars(), **{"@" + name: unit.factor for name, unit in SYMBOLS.items()}}
_FUNCTIONS = {"min": min, "max": max, "abs": abs, "known": lambda value: value == value}
_FUNCTIONS |= {name: getattr(math, name) for name in ("sqrt", "sin", "cos", "acos", "ceil")}


class _OneBars:
    """Stands in for a table's pool, so that the functions of bars take one value."""

    def map(self, function: Any, bars: Any) -> Any:
        return function(bars) if isinstance(bars, Bars) else math.nan


class RowByRow(Interpreter):
    def __init__(self, plan: Plan) -> None:
        super().__init__(minimal=True, use_numpy=False, config={"ifexp": True})
        self.plan = plan
        self.given: dict[str, Any] = {}

    def statuses(self, row: dict[str, Any]) -> dict[str, str]:
        self.given, self.symtable = row, {**_CONSTANTS, **row}
        for rule in self.plan.constraints:
            if not rule.when or self.run(rule.when.tree):
                self.run(rule.require.tree)
        found = {}
        for name, check in self.plan.checks.items():
            conditions = [*(test for _, test in check.when_given), *([check.when] if check.when else [])]
            applies = all(self.run(condition.tree) for condition in conditions)
            found[name] = ("pass" if self.run(check.require.tree) else "fail") if applies else "not_applicable"
        return found

    def _value(self, node: Node) -> Any:
        if node.when and not self.run(node.when.tree):
            return math.nan
        if node.default is not None:
            return node.default
        return self.run(node.formula.tree) if node.formula else math.nan

    def on_name(self, node: ast.Name) -> Any:
        if node.id not in self.symtable:
            self.symtable[node.id] = self._value(self.plan.nodes[node.id])
        return self.symtable[node.id]

    def on_call(self, node: ast.Call) -> Any:
        name, arguments = callee(node), node.args
        if name in ("given", "stated"):
            there = arguments[0].id in self.given
            return there if name == "given" else self.run(arguments[0 if there else 1])
        if name == "root":
            return self._root(*arguments)
        values = [self.run(argument) for argument in arguments]
        if function := definition_of(node):
            variables = {"$" + key: value for key, value in zip(function.parameters, values, strict=True)}
            return self._with(variables, function.body.tree)
        return _FUNCTIONS[name](*values) if name in _FUNCTIONS else BUILTINS[name].run(_OneBars(), *values)

    def _with(self, variables: dict[str, Any], tree: ast.AST) -> Any:
        outer = {name: self.symtable.get(name) for name in variables}
        self.symtable.update(variables)
        value = self.run(tree)
        self.symtable.update(outer)
        return value

    def _root(self, body: ast.AST, variable: ast.Name, low: ast.AST, high: ast.AST) -> float:
        """The Illinois method, which takes about as many steps as the checker's."""
        a, b = self.run(low), self.run(high)
        fa, fb = (self._with({variable.id: x}, body) for x in (a, b))
        while fb and abs(b - a) > 1e-12 * abs(b):
            x = b - fb * (b - a) / (fb - fa)
            fx = self._with({variable.id: x}, body)
            a, fa = (b, fb) if fx * fb < 0 else (a, fa / 2)
            b, fb = x, fx
        return b


def rows_of(table: Table, count: int) -> list[dict[str, Any]]:
    """The inputs that the first rows give, as plain values."""
    cells = (
        (
            (name, value_at(column, table.plan.nodes[name].kind, row, table.pool))
            for name, column in table.columns.items()
        )
        for row in range(count)
    )
    return [{name: value for name, value in row if value is not None} for row in cells]
