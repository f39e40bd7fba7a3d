"""Evaluate compiled formulas on whole columns.

asteval walks the tree and does the arithmetic. It sees only trees that passed the allow-list, has no
symbols of its own, and gets handlers here for the nodes that need rows and a third truth value.
"""

import ast
import math
from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple, Protocol

import numpy as np
from asteval import Interpreter

from checker.formula import logic
from checker.formula.causes import collapse, missing_in_both, only_where, union
from checker.formula.columns import Array, Column, apply, choose, choose_elements, patched, text_code
from checker.formula.functions import BUILTINS, lists, tables
from checker.formula.functions.roots import Residual, find_root
from checker.formula.kernels import every, is_long
from checker.formula.kinds import kind_of
from checker.formula.model import callee, cost_of, definition_of
from checker.formula.parse import whole
from checker.formula.pool import BarsPool
from checker.units.table import SYMBOLS

_CONSTANTS = {
    "@pi": Column(math.pi),
    "@no_bars": Column(0.0),
    **{"@" + name: Column(unit.factor) for name, unit in SYMBOLS.items()},
}
_SERIES_CELLS = 500_000
_RARE = 0.3
"""The share of the rows below which a branch is evaluated on its own rows only."""


class Scope(Protocol):
    """The rows on which formulas run."""

    size: int
    pool: BarsPool

    def value(self, name: str) -> Column:
        """An input or a quantity."""

    def stated(self, name: str) -> Column:
        """An input as the members give it: unknown where they do not."""


class Rows:
    """Some rows of a scope."""

    def __init__(self, scope: Scope, rows: Array) -> None:
        self.size, self.pool = len(rows), scope.pool
        self._scope, self._rows = scope, rows
        self._values: dict[str, Column] = {}

    def value(self, name: str) -> Column:
        if name not in self._values:
            self._values[name] = self._scope.value(name).take(self._rows)
        return self._values[name]

    def stated(self, name: str) -> Column:
        return self._scope.stated(name).take(self._rows)


class Frame(NamedTuple):
    """A scope with the `$` variables in force, inside `axes` nested series."""

    scope: Scope
    variables: Mapping[str, Column] = {}
    axes: int = 0

    def on(self, rows: Array) -> "Frame":
        if len(rows) == self.scope.size:
            return self
        return Frame(Rows(self.scope, rows), {k: v.take(rows) for k, v in self.variables.items()}, self.axes)

    def having(self, name: str, column: Column, axes: int = 0) -> "Frame":
        return Frame(self.scope, {**self.variables, name: column}, self.axes + axes)


class Evaluator(Interpreter):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__(symtable={}, minimal=True, use_numpy=False, config={"ifexp": True})
        self.symtable.clear()
        kept = ("binop", "unaryop", "boolop", "ifexp", "compare", "call", "name", "constant", "list", "subscript")
        self._handlers = {
            node: self.node_handlers[node.__name__.lower()]
            for node in ast.expr.__subclasses__()
            if node.__name__.lower() in kept
        }
        self.frame: Any = None

    def run(self, node: ast.AST, *_: Any, **__: Any) -> Column:
        """Unlike asteval's own, lets every exception through, Ctrl-C included, and keeps no error state."""
        result: Column = self._handlers[type(node)](node)  # type: ignore[index]
        return result

    def evaluate(self, node: ast.AST, frame: Frame, needed: Array | None = None) -> Column:
        """The value of a tree. Rows outside `needed` may hold anything."""
        outer, self.frame = self.frame, frame
        try:
            if outer is not None:
                return self._run_on(node, needed)
            with np.errstate(all="ignore"):
                return self._run_on(node, needed)
        finally:
            self.frame = outer

    def _run_on(self, node: ast.AST, needed: Array | None) -> Column:
        if needed is None or not cost_of(node).heavy or kind_of(node).is_list or self.frame.axes or needed.all():
            return self.run(node)
        size = self.frame.scope.size
        rows = np.flatnonzero(np.broadcast_to(needed, size))
        if not len(rows):
            return Column(np.nan)
        return _scattered([(rows, self.evaluate(node, self.frame.on(rows)))], size)

    def on_constant(self, node: ast.Constant) -> Column:
        return _constant(node.value)

    def on_name(self, node: ast.Name) -> Column:
        name = node.id
        if name[0] == "@":
            return _CONSTANTS[name]
        found: Column = self.frame.variables[name] if name[0] == "$" else self.frame.scope.value(name)
        # A list that no row gives must behave as it does where only some rows give it.
        return found.as_list() if found.size is None and kind_of(node).is_list else found

    def on_unaryop(self, node: ast.UnaryOp) -> Column:
        operand = self.run(node.operand)
        return logic.negate(operand) if isinstance(node.op, ast.Not) else apply(np.negative, operand)

    def on_compare(self, node: ast.Compare) -> Column:
        sides = [self.run(side) for side in (node.left, *node.comparators)]
        numbers = kind_of(node.left).base == "number"
        tests = [logic.compare(op, a, b, numbers) for op, (a, b) in zip(node.ops, pairwise(sides), strict=True)]
        result = tests[0]
        for test in tests[1:]:
            result = logic.both(result, test)
        return result

    def on_boolop(self, node: ast.BoolOp) -> Column:
        is_and = isinstance(node.op, ast.And)
        result = self.run(node.values[0])
        for value in node.values[1:]:
            if result.size is None and not self._lists(node) and every(result.false if is_and else result.true):
                break
            result = (logic.both if is_and else logic.either)(result, self.run(value))
        return result

    def _lists(self, node: ast.AST) -> bool:
        """Whether a node may give a list: its kind says so, or it is in a function that was given one."""
        for column in self.frame.variables.values():
            if column.size is not None:
                return True
        return kind_of(node).is_list

    def on_ifexp(self, node: ast.IfExp) -> Column:
        test = self.run(node.test)
        if test.size is not None:
            return choose_elements(test, self.run(node.body), self.run(node.orelse))
        true, false = test.true, test.false
        two_lists = kind_of(node.body).is_list and kind_of(node.orelse).is_list
        # Beside a list, a number is repeated to the list's length, so both branches are needed.
        if test.why is None and (two_lists or not self._lists(node)):
            if every(true):
                return self.run(node.body)
            if every(false):
                return self.run(node.orelse)
        if test.why is None and is_long(true) and not self.frame.axes and not self._lists(node):
            share = np.count_nonzero(true) / len(true)
            if share < _RARE:
                return self._with_rare(node.body, true, node.orelse)
            if share > 1 - _RARE:
                return self._with_rare(node.orelse, false, node.body)
        a, b = self._run_on(node.body, true), self._run_on(node.orelse, false)
        if two_lists:
            a, b = a.as_list(), b.as_list()
        result = choose(true, a, b)
        if test.why is None:
            return result
        # Whichever way the condition falls, what both branches lack will be needed.
        lacking = None if cost_of(node).heavy else missing_in_both(a.by_row().why, b.by_row().why)
        why = union(test.why, only_where(~test.known, lacking), only_where(test.known, result.why))
        return Column(result.data, why, result.size)

    def _with_rare(self, rare: ast.expr, taken: Array, usual: ast.expr) -> Column:
        rows = np.flatnonzero(taken)
        return patched(self._run_on(usual, ~taken), rows, self.evaluate(rare, self.frame.on(rows)), len(taken))

    def on_list(self, node: ast.List) -> Column:
        return lists.join([self.run(item) for item in node.elts])

    def on_subscript(self, node: ast.Subscript) -> Column:
        return lists.subscript(self.run(node.value), node.slice)

    def on_call(self, node: ast.Call) -> Column:
        name, arguments = callee(node), node.args
        if function := definition_of(node):
            variables = {"$" + key: self.run(value) for key, value in zip(function.parameters, arguments, strict=True)}
            return self.evaluate(function.body.tree, Frame(self.frame.scope, variables, self.frame.axes))
        if builtin := BUILTINS.get(name):
            columns = [self.run(argument) for argument in arguments]
            return builtin.run(self.frame.scope.pool, *columns) if builtin.pooled else builtin.run(*columns)
        result: Column = getattr(self, "_" + name)(*arguments)
        return result

    def _given(self, name: ast.Name) -> Column:
        return Column(self.frame.scope.stated(name.id).known)

    def _stated(self, name: ast.Name, fallback: ast.expr) -> Column:
        stated: Column = self.frame.scope.stated(name.id)
        if stated.why is None:
            return stated
        return self.run(fallback) if stated.void else choose(stated.known, stated, self.run(fallback))

    def _interp(self, table: ast.Name, x: ast.expr) -> Column:
        return tables.interp(definition_of(table), self.run(x))

    def _lookup(self, table: ast.Name, *keys: ast.expr) -> Column:
        return tables.lookup(definition_of(table), *(self.run(key) for key in keys))

    def _root(self, body: ast.expr, variable: ast.Name, low: ast.expr, high: ast.expr) -> Column:
        frame = self.frame

        def residual_on(rows: Array) -> Residual:
            some = frame.on(rows)
            return lambda x: self.evaluate(body, some.having(variable.id, Column(x))).finite()

        return find_root(residual_on, self.run(low).finite(), self.run(high).finite(), frame.scope.size)

    def _series(self, body: ast.expr, variable: ast.Name, *bounds: ast.expr) -> Column:
        """Each nested series adds a leading axis. The outermost works on few rows at a time, to bound memory."""
        first, last, step = (whole(bound) for bound in bounds)
        axes, size = self.frame.axes + 1, self.frame.scope.size
        steps = np.arange(first, last + 1, step, dtype=float).reshape(-1, *[1] * axes)

        def total(frame: Frame) -> Column:
            terms = self.evaluate(body, frame.having(variable.id, Column(steps), 1))
            if terms.void:
                return Column.unknown(terms.why)
            # A running sum adds in one order, however many rows there are.
            data = np.cumsum(np.broadcast_arrays(terms.data, steps)[0], axis=0)[-1]
            return Column(data, collapse(terms.why, axes))

        at_once = max(1, _SERIES_CELLS // (len(steps) * cost_of(body).terms))
        if axes > 1 or size <= at_once:
            return total(self.frame)
        chunks = [np.arange(start, min(start + at_once, size)) for start in range(0, size, at_once)]
        return _scattered([(rows, total(self.frame.on(rows))) for rows in chunks], size)


@lru_cache(maxsize=4096, typed=True)
def _constant(value: str | float) -> Column:
    return Column(text_code(value) if isinstance(value, str) else value if isinstance(value, bool) else float(value))


def _scattered(parts: list[tuple[Array, Column]], size: int) -> Column:
    data, why = np.full(size, np.nan), np.zeros(size, dtype=np.int32)
    for rows, part in parts:
        data[rows] = part.data
        if part.why is not None:
            why[rows] = part.why
    return Column(data, why if why.any() else None)
