"""The changes that can be made to a compiled type.

A change is known by where it is written, so a constant that several types or prefixes share is one change.
"""

import ast
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from checker.common.documents import place_of
from checker.common.problems import Place
from checker.formula.kinds import kind_of
from checker.formula.model import Function, Source, Table, callee, definition_of, source_of
from checker.packs.model import Node, Plan, Rule
from checker.units.dimensions import NUMBER

FACTOR = 1.05
_FLIPS: dict[type, tuple[type, str, str]] = {
    ast.LtE: (ast.Gt, "<=", ">"),
    ast.Lt: (ast.GtE, "<", ">="),
    ast.GtE: (ast.Lt, ">=", "<"),
    ast.Gt: (ast.LtE, ">", "<="),
    ast.Eq: (ast.NotEq, "==", "!="),
    ast.NotEq: (ast.Eq, "!=", "=="),
}
_CONTEXT = 36


class Change(NamedTuple):
    """`context` shows what changes, between square brackets. `position` tells apart the changes of one line."""

    place: Place
    position: tuple[int, ...]
    kind: Literal["constant", "comparison", "table", "default"]
    context: str


@dataclass
class Site:
    """A change within one plan: each edit is a dictionary, a key and its new value. `rules` read it directly."""

    edits: dict[tuple[int, Any], tuple[dict[Any, Any], Any, Any]] = field(default_factory=dict)
    rules: set[Rule] = field(default_factory=set)

    @contextmanager
    def applied(self) -> Iterator[None]:
        before = [(holder, key, holder[key]) for holder, key, _ in self.edits.values()]
        try:
            for holder, key, value in self.edits.values():
                holder[key] = value
            yield
        finally:
            for holder, key, value in before:
                holder[key] = value


Edit = tuple[Change, dict[Any, Any], Any, Any]


def sites_of(plan: Plan) -> dict[Change, Site]:
    sites: dict[Change, Site] = {}
    shared: dict[Function | Table, list[Edit]] = {}
    for rule in [*plan.nodes.values(), *plan.checks.values()]:
        edits = [edit for formula in rule.formulas for edit in _in_tree(formula.tree, shared)]
        for change, holder, key, value in [*edits, *(_in_default(rule) if isinstance(rule, Node) else ())]:
            site = sites.setdefault(change, Site())
            site.edits[id(holder), key] = holder, key, value
            site.rules.add(rule)
    return sites


def _in_tree(node: ast.AST, shared: dict[Function | Table, list[Edit]]) -> Iterator[Edit]:
    if definition := definition_of(node):
        if definition not in shared:
            is_table = isinstance(definition, Table)
            found = (
                _in_rows(definition.rows, definition.written) if is_table else _in_tree(definition.body.tree, shared)
            )
            shared[definition] = list({(id(edit[1]), edit[2], edit[0]): edit for edit in found}.values())
        yield from shared[definition]
    if source := source_of(node):
        yield from _in_comparison(node, source) if isinstance(node, ast.Compare) else _in_constant(node, source)
    for child in _free_parts(node):
        yield from _in_tree(child, shared)


def _free_parts(node: ast.AST) -> list[Any]:
    """Not a position, a number of places or the power of a unit: changed by 5 %, these do not load."""
    if isinstance(node, ast.Subscript):
        return [node.value]
    if (
        isinstance(node, ast.BinOp)
        and isinstance(node.op, ast.Pow)
        and kind_of(node.left).dimension not in (None, NUMBER)
    ):
        return [node.left]
    if isinstance(node, ast.Call) and callee(node) == "shift":
        return node.args[::2]
    return list(ast.iter_child_nodes(node))


def _context(source: Source, start: int, end: int, marked: str) -> str:
    """Offsets count bytes, as the parser's do."""
    text = source.text.encode()
    before, after = text[:start].decode(), text[end:].decode()
    before = "…" + before[-_CONTEXT:] if len(before) > _CONTEXT else before
    after = after[:_CONTEXT] + "…" if len(after) > _CONTEXT else after
    return f"{before}[{marked}]{after}"


def _scaled(value: float) -> str:
    return f"{value:g} -> {value * FACTOR:g}"


def _in_constant(node: Any, source: Source) -> Iterator[Edit]:
    if isinstance(node, ast.Constant) and isinstance(node.value, int | float) and kind_of(node).base == "number":
        start, end = source.node.col_offset, source.node.end_col_offset
        context = _context(source, start, end, _scaled(node.value))
        if node.value:
            yield Change(source.place, (start,), "constant", context), node.__dict__, "value", node.value * FACTOR


def _in_comparison(node: ast.Compare, source: Source) -> Iterator[Edit]:
    sides = [source.node.left, *source.node.comparators]
    for index, op in enumerate(node.ops):
        flipped, sign, opposite = _FLIPS[type(op)]
        after, before = sides[index].end_col_offset, sides[index + 1].col_offset
        start = source.text.encode().find(sign.encode(), after, before)
        # An option of `x in (a, b)` has no sign of its own.
        span = (start, start + len(sign)) if start >= 0 else (before, before)
        change = Change(source.place, span, "comparison", _context(source, span[0], span[1], f"{sign} -> {opposite}"))
        yield change, node.__dict__, "ops", [*node.ops[:index], flipped(), *node.ops[index + 1 :]]


def _in_rows(rows: dict[Any, Any], written: Any, above: str = "", position: tuple[int, ...] = ()) -> Iterator[Edit]:
    for index, ((key, value), name) in enumerate(zip(rows.items(), written, strict=True)):
        if isinstance(value, dict):
            yield from _in_rows(value, written[name], f"{name}, ", (index,))
        elif value:
            context = f"{above}{name}: [{written[name]} + 5 %]"
            place = place_of(written, name).named("rows")
            yield Change(place, (*position, index), "table", context), rows, key, value * FACTOR


def _in_default(node: Node) -> Iterator[Edit]:
    default = node.default
    values = default if isinstance(default, tuple) else (default,) if isinstance(default, float) else ()
    for index, value in enumerate(values):
        if value:
            changed = (*values[:index], value * FACTOR, *values[index + 1 :])
            context = f"default: [{_scaled(node.unit.show(value))}] {node.unit.name}".strip()
            change = Change(node.places["default"], (index,), "default", context)
            yield change, node.__dict__, "default", changed if isinstance(default, tuple) else changed[0]
