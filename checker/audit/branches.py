"""What the parts of a formula come to on one row, and which way its choices fall."""

import ast
import copy
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from checker.audit.evaluation import Evaluation
from checker.audit.sections import known_at, value_at
from checker.formula.columns import Column
from checker.formula.compile import Compiler
from checker.formula.kinds import BOOLEAN, kind_of
from checker.formula.model import Function, callee, definition_of
from checker.packs.model import Node, Value

_OPPOSITE: dict[type, ast.cmpop] = {
    ast.Lt: ast.GtE(),
    ast.LtE: ast.Gt(),
    ast.Gt: ast.LtE(),
    ast.GtE: ast.Lt(),
    ast.Eq: ast.NotEq(),
    ast.NotEq: ast.Eq(),
}


def parts_of(tree: ast.AST) -> list[ast.expr]:
    """The compiled parts of a tree that have values: neither a function's name nor a table's."""
    children = (child for child in ast.iter_child_nodes(tree) if isinstance(child, ast.expr))
    return [c for c in children if "gives" in c.__dict__ and not (isinstance(c, ast.Name) and definition_of(c))]


def _free_variables(tree: ast.expr) -> set[str]:
    if isinstance(tree, ast.Name):
        return {tree.id} if tree.id[0] == "$" else set()
    found = {name for part in parts_of(tree) for name in _free_variables(part)}
    binds = isinstance(tree, ast.Call) and callee(tree) in ("root", "series")
    return found - _free_variables(parts_of(tree)[1]) if binds else found


def substituted(tree: ast.expr, values: Mapping[str, ast.expr]) -> ast.expr:
    """A copy of a compiled tree, with trees in place of some `$` variables."""
    if isinstance(tree, ast.Name):
        return values.get(tree.id, tree)
    made = copy.copy(tree)
    for name, part in ast.iter_fields(tree):
        if isinstance(part, list):
            setattr(made, name, [substituted(p, values) if isinstance(p, ast.expr) else p for p in part])
        elif isinstance(part, ast.expr):
            setattr(made, name, substituted(part, values))
    return made


class Argument(NamedTuple):
    """An expression that is passed to a function, where it goes by the parameter's name."""

    name: str
    function: Function
    tree: ast.expr


def argument_of(tree: ast.AST) -> Argument | None:
    return tree.__dict__.get("argument")


def _passed(tree: ast.expr, name: str, function: Function) -> ast.expr:
    earlier = argument_of(tree)
    if isinstance(tree, ast.Name | ast.Constant) or (earlier and earlier.name == name):
        return tree
    marked = copy.copy(tree)
    marked.__dict__.update(argument=Argument(name, function, tree), symbol=name)
    return marked


class Parts:
    """The parts of formulas on one evaluation. Each is computed once, for all rows."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._columns: dict[ast.expr, Column | None] = {}
        self._derived: dict[ast.expr, list[ast.expr]] = {}

    def value(self, tree: ast.expr, row: int) -> Value | None:
        """None where it is unknown, or depends on the variable of a root or a series."""
        if tree not in self._columns:
            self._columns[tree] = None if _free_variables(tree) else self.evaluation.run(tree).by_row()
        column = self._columns[tree]
        return None if column is None else value_at(column, kind_of(tree), row, self.evaluation.pool)

    def choice(self, tree: ast.expr, row: int) -> tuple[ast.expr | None, ast.expr] | None:
        """For a choice that is settled on this row, its test and the branch taken."""
        if isinstance(tree, ast.IfExp) and isinstance(holds := self.value(tree.test, row), bool):
            return tree.test, tree.body if holds else tree.orelse
        if isinstance(tree, ast.Call) and callee(tree) == "stated" and isinstance(tree.args[0], ast.Name):
            return None, tree.args[0 if known_at(self.evaluation.stated(tree.args[0].id), row) else 1]
        return None

    def taken(self, tree: ast.expr, row: int) -> ast.expr:
        while choice := self.choice(tree, row):
            tree = choice[1]
        return tree

    def applied(self, call: ast.Call) -> tuple[ast.expr, list[ast.expr]]:
        """The formula of a pack's function on the arguments of a call, and those arguments as it shows them."""
        if call not in self._derived:
            function = definition_of(call)
            named = {
                "$" + name: _passed(tree, name, function)
                for name, tree in zip(function.parameters, call.args, strict=True)
            }
            self._derived[call] = [substituted(function.body.tree, named), *named.values()]
        return self._derived[call][0], self._derived[call][1:]

    def residual(self, root: ast.Call, name: str) -> ast.expr:
        """The expression that a root makes zero, on the node that holds the root."""
        if root not in self._derived:
            solution = Compiler.made(ast.Name(name, ast.Load()), kind_of(root))
            self._derived[root] = [substituted(root.args[0], dict.fromkeys(_free_variables(root.args[1]), solution))]
        return self._derived[root][0]

    def links(self, chain: ast.Compare) -> list[ast.expr]:
        """Each link of `a <= b <= c`, followed by its opposite."""
        if chain not in self._derived:
            pairs = zip(chain.ops, pairwise([chain.left, *chain.comparators]), strict=True)
            self._derived[chain] = [
                Compiler.made(ast.Compare(a, [way], [b]), BOOLEAN)
                for op, (a, b) in pairs
                for way in (op, _OPPOSITE[type(op)])
            ]
        return self._derived[chain]

    def deciders(self, test: ast.expr, row: int) -> Iterator[ast.expr]:
        """The fewest simple conditions that settle a test. A comparison is turned so that it holds."""
        holds = self.value(test, row)
        if not isinstance(holds, bool) or isinstance(test, ast.Constant):
            return
        if choice := self.choice(test, row):
            for part in filter(None, choice):
                yield from self.deciders(part, row)
        elif isinstance(test, ast.UnaryOp):
            yield from self.deciders(test.operand, row)
        elif isinstance(test, ast.BoolOp):
            alike = [value for value in test.values if self.value(value, row) is holds]
            for value in alike if holds == isinstance(test.op, ast.And) else alike[:1]:
                yield from self.deciders(value, row)
        elif isinstance(test, ast.Compare) and not holds:
            yield next((link for link in self.links(test)[1::2] if self.value(link, row)), test)
        else:
            yield test


class Path:
    """The way through the formulas on one row.

    A `brief` path leaves out what a note need not say: the special cases that the data plainly rule
    out, and the names that then merely repeat another.
    """

    def __init__(self, parts: Parts, row: int, brief: bool) -> None:
        self.parts, self.row, self.brief = parts, row, brief
        self.nodes = parts.evaluation.plan.nodes
        self._sources: dict[str, ast.expr | None] = {}
        self._idle: dict[str, bool] = {}

    def is_stated(self, node: Node) -> bool:
        """Whether the member gives the value, or it is forced."""
        evaluation = self.parts.evaluation
        columns = (evaluation.forced.get(node.name), evaluation.stated(node.name) if node.is_input else None)
        return any(known_at(column, self.row) for column in columns if column)

    def facts(self, test: ast.expr) -> list[ast.expr]:
        return [fact for fact in self.parts.deciders(test, self.row) if not (self.brief and self._is_idle(fact))]

    def fork(self, tree: ast.expr) -> tuple[ast.expr | None, ast.expr] | None:
        """A choice's test and the branch taken; or no test, and the name that this name repeats."""
        if isinstance(tree, ast.Name) and tree.id in self.nodes:
            if tree.id not in self._sources:
                self._sources[tree.id] = self._source(self.nodes[tree.id], tree)
            return (None, source) if (source := self._sources[tree.id]) else None
        return None if argument_of(tree) else self.parts.choice(tree, self.row)

    def taken(self, tree: ast.expr) -> ast.expr:
        while fork := self.fork(tree):
            tree = fork[1]
        return tree

    def _source(self, node: Node, name: ast.Name) -> ast.expr | None:
        if node.formula is None or self.is_stated(node):
            return None
        tree = node.formula.tree
        if node.same_as:
            return tree
        if not self.brief or node.article or node.kind.base == "boolean" or self.parts.value(name, self.row) is None:
            return None
        while choice := self.parts.choice(tree, self.row):
            if choice[0] and self.facts(choice[0]):
                return None
            tree = choice[1]
        return tree if isinstance(tree, ast.Name) and tree.id in self.nodes and tree.id != node.name else None

    def _is_idle(self, fact: ast.expr) -> bool:
        if isinstance(fact, ast.Call):
            return callee(fact) in ("given", "known")
        node = self.nodes.get(fact.id) if isinstance(fact, ast.Name) else None
        if node is None:
            return False
        if node.name not in self._idle:
            reasons = self.facts(node.formula.tree) if node.formula and not self.is_stated(node) else None
            if self.parts.value(fact, self.row):
                self._idle[node.name] = reasons == []
            else:
                names = (part.id for why in reasons or [] for part in ast.walk(why) if isinstance(part, ast.Name))
                self._idle[node.name] = all(self._is_datum(self.nodes[name]) for name in names if name in self.nodes)
        return self._idle[node.name]

    def _is_datum(self, node: Node) -> bool:
        if node.same_as:
            return self._is_datum(self.nodes[node.same_as])
        return node.is_input or not (node.formula and node.formula.reads)
