"""From a compiled tree to boxes, with the brackets that its structure calls for."""

import ast
from collections.abc import Callable, Mapping
from enum import IntEnum

from checker.common.text import Text
from checker.formula.kinds import kind_of
from checker.formula.model import Formula, callee, definition_of
from checker.formula.typeset.boxes import (
    Box,
    Cases,
    Fence,
    Fraction,
    Letter,
    Number,
    Radical,
    Row,
    Script,
    Sign,
    Words,
    between,
    row,
)
from checker.formula.typeset.plain import to_text
from checker.formula.typeset.symbols import NO, NO_BARS, YES, Named, number_box, separator, symbol_box, symbol_of
from checker.units.table import SYMBOLS

_WIDEST = 76
"""A fraction or a root cannot be cut, so one with more characters is written along the line."""
_RELATIONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_WORDS = {
    "and": Text("and", "et"),
    "or": Text("or", "ou"),
    "not": Text("not", "non"),
    "if": Text("if", "si"),
    "else": Text("otherwise", "sinon"),
    "such": Text("such that", "tel que"),
    "by": Text("step", "pas"),
    "log": Text("ln", "ln"),
    "round": Text("round", "arrondi"),
    "sign": Text("sign", "signe"),
    "given": Text("given", "donné"),
    "known": Text("known", "connu"),
    "nearest": Text("nearest", "plus proche"),
    "sum": Text("Σ", "Σ"),
    "cumsum": Text("running sum", "cumul"),
    "size": Text("count", "nombre"),
    "all": Text("all", "tous"),
    "any": Text("any", "au moins un"),
    "index": Text("rank", "rang"),
    "select": Text("select", "sélection"),
    "shift": Text("shift", "décalage"),
    "area": Text("area", "aire"),
    "count": Text("count", "nombre"),
    "perimeter": Text("perimeter", "périmètre"),
    "spacing": Text("spacing", "espacement"),
    "diameter_min": Text("Ø min", "Ø min"),
    "diameter_max": Text("Ø max", "Ø max"),
    "diameter_sum": Text("ΣØ", "ΣØ"),
    "is_plain": Text("plain", "lisses"),
    "is_ribbed": Text("ribbed", "haute adhérence"),
    "has_count": Text("counted", "dénombrées"),
    "per_metre": Text("per metre", "par mètre"),
    "is_mesh": Text("mesh", "treillis"),
    "cross": Text("cross wires", "fils transversaux"),
    "thickest": Text("thickest", "plus grosses"),
    "together": Text("together", "ensemble"),
    "stated": Text("given, or else", "donné, ou à défaut"),
}


class Level(IntEnum):
    """How tightly a box holds together. SIGNED starts with a minus; AMOUNT is a number with its unit."""

    CHOICE, OR, AND, RELATION, SUM, SIGNED, PRODUCT, AMOUNT, ATOM = range(9)


Laid = tuple[Box, Level]


def typeset(formula: Formula | ast.expr, nodes: Mapping[str, Named], lang: str) -> Box:
    """A formula with its symbols and all its branches. `nodes` are those of its plan."""
    return Layout(nodes, lang).box(formula.tree if isinstance(formula, Formula) else formula)


def _level(box: Box) -> Level:
    """That of a symbol or a value."""
    if isinstance(box, Number):
        return Level.SIGNED if box.text.startswith("−") else Level.AMOUNT if box.unit or "e" in box.text else Level.ATOM
    if isinstance(box, Row):
        signs = [item for item in box.items if isinstance(item, Sign)]
        return Level.AMOUNT if not signs else Level.PRODUCT if all(sign.tight for sign in signs) else Level.SUM
    return Level.ATOM


def _literal_amount(node: ast.expr) -> tuple[float, str] | None:
    """`0.6*MPa` or `25*kN/m3` as a number and a unit."""
    if isinstance(node, ast.Name) and node.id[0] == "@" and node.id[1:] in SYMBOLS:
        return 1.0, node.id[1:]
    if not (isinstance(node, ast.BinOp) and isinstance(node.right, ast.Name) and _literal_amount(node.right)):
        return None
    unit, times = node.right.id[1:], isinstance(node.op, ast.Mult)
    if times and isinstance(node.left, ast.Constant) and isinstance(node.left.value, int | float):
        return float(node.left.value), unit
    left = _literal_amount(node.left)
    if left and "/" not in left[1] and (times or isinstance(node.op, ast.Div)):
        return left[0], left[1] + ("." if times else "/") + unit
    return None


class Layout:
    """Lays trees out for one language.

    `branch` replaces a choice by the branch taken, and returns any other tree as it is. `figures`
    gives the value to print in place of a name or a call, or None to print its symbol. A part that
    carries a `symbol` is printed as a name.
    """

    def __init__(
        self,
        nodes: Mapping[str, Named],
        lang: str,
        branch: Callable[[ast.expr], ast.expr] = lambda tree: tree,
        figures: Callable[[ast.expr], Box | None] | None = None,
    ) -> None:
        self.nodes, self.lang, self.branch, self.figures = nodes, lang, branch, figures

    def box(self, tree: ast.expr, least: Level = Level.CHOICE) -> Box:
        """The tree, in brackets if it holds together less tightly than `least`."""
        box, level = self._laid(tree)
        return box if level >= least else Fence(box)

    def word(self, key: str, spaced: bool = False) -> Words:
        return Words(_WORDS[key].say(self.lang) if key in _WORDS else key, spaced)

    def _laid(self, tree: ast.expr) -> Laid:
        tree = self.branch(tree)
        if symbol := tree.__dict__.get("symbol"):
            named = (self.figures and self.figures(tree)) or symbol_box(symbol)
            return named, _level(named)
        if literal := _literal_amount(tree):
            box: Box = number_box(*literal, self.lang, 12)
            return box, _level(box)
        if self.figures and (value := self.figures(tree)):
            return value, _level(value)
        laid: Laid = getattr(self, "_" + type(tree).__name__.lower())(tree)
        return laid

    def _constant(self, tree: ast.Constant) -> Laid:
        value = tree.value
        if isinstance(value, int | float) and not isinstance(value, bool):
            number = number_box(value, "", self.lang, 12)
            return number, _level(number)
        return Words(value if isinstance(value, str) else (YES if value else NO).say(self.lang)), Level.ATOM

    def _name(self, tree: ast.Name) -> Laid:
        if tree.id[0] == "@":
            return Letter("π") if tree.id == "@pi" else Words(NO_BARS.say(self.lang)), Level.ATOM
        node = self.nodes.get(tree.id)
        while node and node.same_as:
            node = self.nodes[node.same_as]
        box = symbol_of(node, self.lang) if node else symbol_box(tree.id.lstrip("$"))
        return box, _level(box)

    def _unaryop(self, tree: ast.UnaryOp) -> Laid:
        if isinstance(tree.op, ast.Not):
            return row(self.word("not"), Fence(self.box(tree.operand))), Level.RELATION
        return row(Sign("−", tight=True), self.box(tree.operand, Level.PRODUCT)), Level.SIGNED

    def _binop(self, tree: ast.BinOp) -> Laid:
        if isinstance(tree.op, ast.Pow):
            base = self.box(tree.left, Level.ATOM)
            if isinstance(base, Script) and base.above is None:
                return Script(base.base, base.below, self.box(tree.right)), Level.AMOUNT
            return Script(base, None, self.box(tree.right)), Level.AMOUNT
        if isinstance(tree.op, ast.Div):
            above, below = self.box(tree.left, Level.SUM), self.box(tree.right, Level.SUM)
            if max(len(to_text(above)), len(to_text(below))) > _WIDEST:
                return row(Fence(above), Sign("/"), self.box(tree.right, Level.ATOM)), Level.PRODUCT
            return Fraction(above, below), Level.PRODUCT
        right = self.box(tree.right, Level.PRODUCT)
        if isinstance(tree.op, ast.Mult):
            left, level = self._laid(tree.left)
            product = row(left if level >= Level.SIGNED else Fence(left), Sign("×" if self.figures else "·"), right)
            return product, Level.SIGNED if level == Level.SIGNED else Level.PRODUCT
        return row(self.box(tree.left, Level.SUM), Sign("+" if isinstance(tree.op, ast.Add) else "−"), right), Level.SUM

    def _boolop(self, tree: ast.BoolOp) -> Laid:
        key, level = ("and", Level.AND) if isinstance(tree.op, ast.And) else ("or", Level.OR)
        return between(self.word(key, True), [self.box(value, Level.RELATION) for value in tree.values]), level

    def _compare(self, tree: ast.Compare) -> Laid:
        named = self.nodes.get(tree.left.id) if isinstance(tree.left, ast.Name) else None
        parts = [self.box(tree.left, Level.SUM)]
        for op, side in zip(tree.ops, tree.comparators, strict=True):
            choice = named.choices.get(str(side.value)) if named and isinstance(side, ast.Constant) else None
            parts += [Sign(_RELATIONS[type(op)]), Words(choice.say(self.lang)) if choice else self.box(side, Level.SUM)]
        return row(*parts), Level.RELATION

    def _ifexp(self, tree: ast.expr) -> Laid:
        rows = []
        while isinstance(tree := self.branch(tree), ast.IfExp):
            rows.append((self.box(tree.body, Level.OR), row(self.word("if", True), self.box(tree.test, Level.OR))))
            tree = tree.orelse
        return Cases((*rows, (self.box(tree), self.word("else", True)))), Level.CHOICE

    def _list(self, tree: ast.List) -> Laid:
        return self._arguments(tree.elts, "[]"), Level.ATOM

    def _subscript(self, tree: ast.Subscript) -> Laid:
        return row(self.box(tree.value, Level.ATOM), Fence(Words(ast.unparse(tree.slice)), "[]")), Level.AMOUNT

    def _arguments(self, trees: list[ast.expr], marks: str = "()") -> Box:
        return Fence(between(separator(self.lang), map(self.box, trees)), marks)

    def _call(self, tree: ast.Call) -> Laid:
        name, arguments = callee(tree), tree.args
        if function := definition_of(tree):
            return row(symbol_box(function.symbol), self._arguments(arguments)), Level.AMOUNT
        if name in ("interp", "lookup"):
            table = definition_of(arguments[0])
            own = table.symbol and table.symbol != table.name.rpartition(".")[2]
            head = symbol_box(table.symbol) if own else Words(Text("table", "tableau").say(self.lang))
            return row(head, self._arguments(arguments[1:])), Level.AMOUNT
        if name == "sqrt":
            body = self.box(arguments[0])
            return row(Sign("√", tight=True), Fence(body)) if len(to_text(body)) > _WIDEST else Radical(
                body
            ), Level.AMOUNT
        if name in _FENCES:
            return Fence(self.box(arguments[0]), _FENCES[name]), Level.ATOM
        if name == "root":
            zero = row(self.box(arguments[0], Level.SUM), Sign("="), Number("0"))
            return row(self.box(arguments[1]), self.word("such", True), zero), Level.CHOICE
        if name == "series":
            term, variable, first, last, step = arguments
            start = row(self.box(variable), Sign("=", tight=True), self.box(first))
            if self.box(step) != Number("1"):
                start = row(start, separator(self.lang), self.word("by", True), self.box(step))
            return row(Script(Sign("∑", tight=True), start, self.box(last)), self.box(term, Level.ATOM)), Level.SIGNED
        if name == "together" and kind_of(tree).base == "bars":
            return between(Sign("+"), map(self.box, arguments)), Level.SUM
        return row(self.word(name), self._arguments(arguments)), Level.AMOUNT
