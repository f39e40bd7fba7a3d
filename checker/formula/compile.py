"""Resolve a formula's names and check its dimensions."""

import ast
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, Protocol

from checker.common import limits
from checker.common.names import unknown
from checker.common.problems import Place, Refusal
from checker.common.text import Text
from checker.formula.calls import compile_call
from checker.formula.kinds import BARS, BOOLEAN, PURE, Kind, common, expect, kind_of, number, written
from checker.formula.model import Cost, Formula, Function, Source, Table, cost_of
from checker.formula.parse import dotted, literal, parse, whole
from checker.units.dimensions import NUMBER
from checker.units.table import SYMBOLS

CONSTANTS = {"pi": PURE, "no_bars": BARS, **{name: Kind(dimension=unit.dimension) for name, unit in SYMBOLS.items()}}
TRUTHS = {"true": True, "false": False}


class Names(Protocol):
    """The names that a formula can see."""

    def value(self, name: str) -> tuple[str, Kind, int] | None:
        """The full name, kind and dependency depth of an input or quantity."""

    def input(self, name: str) -> tuple[str | None, Kind]:
        """The input that a name stands for, without depending on its formula; None where it is bound."""

    def function(self, name: str) -> Function | None: ...

    def table(self, name: str) -> Table | None: ...

    def visible(self) -> Iterable[str]: ...


def compile_formula(text: str, names: Names, place: Place, parameters: Mapping[str, Kind] | None = None) -> Formula:
    compiler = Compiler(names, dict(parameters or {}), place, " ".join(text.split()))
    tree = compiler.visit(parse(text))
    return Formula(compiler.text, tree, tuple(compiler.reads), tuple(compiler.tests), place)


class Compiler:
    """Builds a new tree, in which each node has its kind and its cost."""

    def __init__(self, names: Names, local: dict[str, Kind], place: Place, text: str) -> None:
        self.place, self.text = place, text
        self.names = names
        self.local = local
        self.reads: dict[str, None] = {}
        self.tests: dict[str, None] = {}

    def visit(self, node: ast.AST) -> ast.expr:
        method = getattr(self, "on_" + type(node).__name__.lower(), None)
        if method is None:
            raise Refusal(f"`{written(node)}` is not allowed here.", f"`{written(node)}` est interdit ici.")
        result: ast.expr = method(node)
        if type(node) in (ast.Constant, ast.Compare) and "col_offset" in node.__dict__:
            result.__dict__.setdefault("source", Source(self.place, self.text, node))
        return result

    @staticmethod
    def made(node: ast.expr, kind: Kind, costs: Iterable[Cost] = (), definition: Any = None) -> ast.expr:
        """Mark a node whose parts are compiled. `costs` is what it spends beyond them."""
        parts = [*costs, *(cost_of(child) for child in ast.iter_child_nodes(node) if "cost" in child.__dict__)]
        cost = Cost(
            1 + max((part.depth for part in parts), default=0),
            1 + sum(part.steps for part in parts),
            1 + sum(part.work for part in parts),
            max((part.terms for part in parts), default=1),
            any(part.solves for part in parts),
        )
        if cost.depth > limits.DEPENDENCY_DEPTH or cost.steps > limits.FORMULA_STEPS or cost.work > limits.FORMULA_WORK:
            raise too_costly()
        if kind.dimension and any(not -40 <= power <= 40 or power.denominator > 1000 for power in kind.dimension):
            raise Refusal("the power of this unit is too high.", "la puissance de cette unité est trop élevée.")
        node.__dict__.update(gives=kind, cost=cost, definition=definition)
        return node

    def on_constant(self, node: ast.Constant) -> ast.expr:
        value = node.value
        if isinstance(value, bool):
            return self.made(ast.Constant(value), BOOLEAN)
        if isinstance(value, str):
            return self.made(ast.Constant(value), Kind("text", choices=(value,)))
        return self.made(ast.Constant(value), PURE if value else Kind(dimension=None))

    def on_name(self, node: ast.AST) -> ast.expr:
        name = dotted(node) or ""
        if name in self.local:
            return self.made(ast.Name("$" + name, ast.Load()), self.local[name])
        if name in TRUTHS:
            return self.on_constant(ast.Constant(TRUTHS[name]))
        if found := self.names.value(name):
            full, kind, depth = found
            self.reads[full] = None
            return self.made(ast.Name(full, ast.Load()), kind, [Cost(depth)])
        if name in CONSTANTS:
            return self.made(ast.Name("@" + name, ast.Load()), CONSTANTS[name])
        raise Refusal(
            unknown(Text("unknown name", "nom inconnu"), name, [*self.local, *self.names.visible(), *CONSTANTS])
        )

    on_attribute = on_name

    def on_unaryop(self, node: ast.UnaryOp) -> ast.expr:
        operand = self.visit(node.operand)
        kind = expect(operand, BOOLEAN) if isinstance(node.op, ast.Not) else number(operand)
        return operand if isinstance(node.op, ast.UAdd) else self.made(ast.UnaryOp(node.op, operand), kind)

    def on_binop(self, node: ast.BinOp) -> ast.expr:
        left, right = self.visit(node.left), self.visit(node.right)
        a, b = number(left), number(right)
        x, y = a.dimension or NUMBER, b.dimension or NUMBER
        if isinstance(node.op, ast.Add | ast.Sub):
            dimension = common([left, right]).dimension
        elif isinstance(node.op, ast.Pow):
            expect(right, PURE)
            exponent = literal(right)
            if exponent is None and x != NUMBER:
                raise Refusal(
                    f"`{written(left)}` has a unit, so its exponent must be a number written out.",
                    f"`{written(left)}` a une unité : son exposant doit être un nombre écrit en clair.",
                )
            dimension = x if x == NUMBER else x.power(Fraction(exponent or 0).limit_denominator(1000))
        else:
            dimension = x.times(y) if isinstance(node.op, ast.Mult) else x.over(y)
        return self.made(ast.BinOp(left, node.op, right), Kind("number", dimension, a.is_list or b.is_list))

    def on_boolop(self, node: ast.BoolOp) -> ast.expr:
        values = [self.visit(value) for value in node.values]
        found = [expect(value, BOOLEAN) for value in values]
        return self.made(ast.BoolOp(node.op, values), BOOLEAN.listed(any(kind.is_list for kind in found)))

    def on_ifexp(self, node: ast.IfExp) -> ast.expr:
        test, body, orelse = self.visit(node.test), self.visit(node.body), self.visit(node.orelse)
        kind = common([body, orelse])
        if expect(test, BOOLEAN, lists=kind.base in ("number", "boolean")).is_list:
            kind = kind.listed()
        return self.made(ast.IfExp(test, body, orelse), kind)

    def on_compare(self, node: ast.Compare) -> ast.expr:
        if any(isinstance(op, ast.In | ast.NotIn) for op in node.ops):
            return self._membership(node)
        sides = [self.visit(side) for side in (node.left, *node.comparators)]
        kind = common(sides)
        if kind.base == "bars" or not all(isinstance(op, ast.Eq | ast.NotEq) for op in node.ops):
            number(sides[0])
        if kind.base == "text":
            _check_choices(sides)
        return self.made(ast.Compare(sides[0], node.ops, sides[1:]), BOOLEAN.listed(kind.is_list))

    def _membership(self, node: ast.Compare) -> ast.expr:
        """`x in (a, b)` becomes `x == a or x == b`."""
        options = node.comparators[0]
        if (
            len(node.ops) > 1
            or not isinstance(options, ast.Tuple | ast.List)
            or not options.elts
            or not dotted(node.left)
        ):
            raise Refusal('write `in` as: name in ("A", "B").', 'écrivez `in` ainsi : nom in ("A", "B").')
        inside = isinstance(node.ops[0], ast.In)
        tests: list[ast.expr] = [
            ast.copy_location(ast.Compare(node.left, [ast.Eq() if inside else ast.NotEq()], [option]), option)
            for option in options.elts
        ]
        return self.visit(ast.BoolOp(ast.Or() if inside else ast.And(), tests) if len(tests) > 1 else tests[0])

    def on_list(self, node: ast.List) -> ast.expr:
        items = [self.visit(item) for item in node.elts]
        if not items or kind_of(items[0]).base in ("text", "bars"):
            raise Refusal(
                "a list holds one or more numbers or conditions.", "une liste contient des nombres ou des conditions."
            )
        return self.made(ast.List(items, ast.Load()), common(items).listed())

    def on_subscript(self, node: ast.Subscript) -> ast.expr:
        value, position = self.visit(node.value), node.slice
        if not kind_of(value).is_list:
            raise Refusal(f"`{written(value)}` is not a list.", f"`{written(value)}` n'est pas une liste.")
        if isinstance(position, ast.Slice) and position.step is not None:
            raise Refusal("a slice takes no step.", "une tranche ne prend pas de pas.")
        for bound in (position.lower, position.upper) if isinstance(position, ast.Slice) else (position,):
            if bound is not None:
                whole(bound)
        kind = kind_of(value).listed(isinstance(position, ast.Slice))
        return self.made(ast.Subscript(value, position, ast.Load()), kind)

    def on_call(self, node: ast.Call) -> ast.expr:
        return compile_call(self, dotted(node.func) or "", node.args)


def too_costly() -> Refusal:
    return Refusal(
        "this takes too much work: too long a chain of formulas, or too many nested functions, roots or series.",
        "calcul trop lourd : chaîne de formules trop longue, ou trop de fonctions, racines ou séries imbriquées.",
    )


def _check_choices(sides: list[ast.expr]) -> None:
    """A name that its type fixes to one text may be compared with any."""
    possible = [choice for side in sides if not isinstance(side, ast.Constant) for choice in kind_of(side).choices]
    for side in sides:
        if isinstance(side, ast.Constant) and len(possible) > 1 and side.value not in possible:
            raise Refusal(unknown(Text("unknown choice", "choix inconnu"), str(side.value), possible))
