"""Compile calls: those that bind or name something, a pack's functions, and the built-in ones."""

import ast
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from checker.common import limits
from checker.common.names import unknown
from checker.common.problems import Refusal
from checker.common.text import Text
from checker.formula.functions import BUILTINS
from checker.formula.kinds import BOOLEAN, PURE, Kind, common, expect, kind_of, number
from checker.formula.model import Cost, Function, callee, cost_of, definition_of
from checker.formula.parse import dotted, whole

if TYPE_CHECKING:
    from checker.formula.compile import Compiler

Arguments = list[ast.expr]
_SINGLE_ARGUMENT = {"nearest": 0, "shift": 2}


def compile_call(compiler: "Compiler", name: str, arguments: Arguments) -> ast.expr:
    if name in SPECIAL:
        fewest, most, special = SPECIAL[name]
        _count(name, arguments, fewest, most)
        return special(compiler, name, arguments)
    if name in BUILTINS:
        builtin = BUILTINS[name]
        _count(name, arguments, builtin.fewest, builtin.most)
        compiled = [compiler.visit(argument) for argument in arguments]
        return compiler.made(_call(name, compiled), builtin.kind(compiled), [Cost(steps=builtin.steps)])
    if function := compiler.names.function(name):
        return _pack_function(compiler, function, arguments)
    raise Refusal(unknown(Text("unknown function", "fonction inconnue"), name, [*SPECIAL, *BUILTINS]))


def _call(name: str, arguments: Arguments) -> ast.Call:
    return ast.Call(ast.Name(name, ast.Load()), arguments, [])


def _count(name: str, arguments: Arguments, fewest: int, most: int) -> None:
    if not fewest <= len(arguments) <= most:
        wanted = str(fewest) if fewest == most else f"{fewest}-{most}"
        raise Refusal(
            f"{name}() takes {wanted} argument(s), not {len(arguments)}.",
            f"{name}() prend {wanted} argument(s), et non {len(arguments)}.",
        )


def _name(function: str, node: ast.expr) -> str:
    if name := dotted(node):
        return name
    raise Refusal(
        f"{function}() needs a name, not `{ast.unparse(node)}`.",
        f"{function}() attend un nom, et non `{ast.unparse(node)}`.",
    )


def _pack_function(compiler: "Compiler", function: Function, arguments: Arguments) -> ast.expr:
    _count(function.name, arguments, len(function.parameters), len(function.parameters))
    compiled = [compiler.visit(argument) for argument in arguments]
    cost, kind = cost_of(function.body.tree), function.body.kind
    for argument, unit in zip(compiled, function.parameters.values(), strict=True):
        lists = kind_of(argument).is_list and _takes_lists(function)
        if expect(argument, Kind(dimension=unit.dimension), lists).is_list:
            kind = kind.listed()
    compiler.reads.update(dict.fromkeys(function.body.reads))
    compiler.tests.update(dict.fromkeys(function.body.tests))
    return compiler.made(_call(function.name, compiled), kind, [cost], function)


def _takes_lists(function: Function) -> bool:
    """Whether a list may stand for a parameter: none goes where one value is needed."""
    for node in ast.walk(function.body.tree):
        if "gives" not in node.__dict__:
            continue
        singles: Sequence[ast.AST] = [node] if kind_of(node).base in ("text", "bars") else []
        if isinstance(node, ast.Call) and callee(node) in _SINGLE_ARGUMENT:
            singles = [node.args[_SINGLE_ARGUMENT[callee(node)]]]
        elif isinstance(inner := definition_of(node), Function) and not _takes_lists(inner):
            singles = [node]
        if any(isinstance(part, ast.Name) and part.id[0] == "$" for single in singles for part in ast.walk(single)):
            return False
    return not cost_of(function.body.tree).heavy


def _given(compiler: "Compiler", name: str, arguments: Arguments) -> ast.expr:
    """given(x) and stated(x, fallback) look at what the member says, so they do not depend on x's formula."""
    full, kind = compiler.names.input(_name(name, arguments[0]))
    rest = [compiler.visit(argument) for argument in arguments[1:]]
    if full is None:
        return rest[0] if rest else compiler.visit(ast.Constant(False))
    compiler.tests[full] = None
    compiled = [compiler.made(ast.Name(full, ast.Load()), kind), *rest]
    return compiler.made(_call(name, compiled), common(compiled) if rest else BOOLEAN)


def _from_table(compiler: "Compiler", name: str, arguments: Arguments) -> ast.expr:
    written = _name(name, arguments[0])
    table = compiler.names.table(written)
    if table is None:
        raise Refusal(unknown(Text("unknown table", "tableau inconnu"), written, compiler.names.visible()))
    if name == "interp" and (len(table.keys) > 1 or table.keys[0].base == "text"):
        raise Refusal(
            "interp() needs a table with one level of keys, all numbers. Use lookup().",
            "interp() demande un tableau à un seul niveau de clés, toutes numériques. Utilisez lookup().",
        )
    _count(name, arguments, len(table.keys) + 1, len(table.keys) + 1)
    keys = [compiler.visit(argument) for argument in arguments[1:]]
    found = [expect(key, wanted) for key, wanted in zip(keys, table.keys, strict=True)]
    for kind, wanted in zip(found, table.keys, strict=True):
        if kind.base == "text" and not set(kind.choices) & set(wanted.choices):
            raise Refusal(unknown(Text("unknown choice", "choix inconnu"), wanted.choices[0], kind.choices))
    kind = Kind("number", table.unit.dimension, any(kind.is_list for kind in found))
    reference = compiler.made(ast.Name(table.name, ast.Load()), kind, definition=table)
    entries = sum(len(row) if isinstance(row, dict) else 1 for row in table.rows.values())
    return compiler.made(_call(name, [reference, *keys]), kind, [Cost(steps=entries, work=entries)])


def _with_variable(compiler: "Compiler", name: str, arguments: Arguments, kind: Kind) -> Arguments:
    """The body and the variable of a root or a series."""
    variable, outer = _name(name, arguments[1]), compiler.local
    compiler.local = {**outer, variable: kind}
    try:
        body = compiler.visit(arguments[0])
        number(body, lists=False)
        return [body, compiler.visit(arguments[1])]
    finally:
        compiler.local = outer


def _root(compiler: "Compiler", name: str, arguments: Arguments) -> ast.expr:
    bounds = [compiler.visit(argument) for argument in arguments[2:]]
    for bound in bounds:
        number(bound, lists=False)
    kind = common(bounds)
    body, variable = _with_variable(compiler, name, arguments, kind)
    once, times = cost_of(body), limits.ROOT_ITERATIONS
    cost = Cost(1, once.steps * times, once.work * times, solves=True)
    return compiler.made(_call(name, [body, variable, *bounds]), kind, [cost])


def _has_list(node: ast.AST) -> bool:
    for part in ast.walk(node):
        definition = part.__dict__.get("definition")
        if ("gives" in part.__dict__ and kind_of(part).is_list) or (
            isinstance(definition, Function) and _has_list(definition.body.tree)
        ):
            return True
    return False


def _series(compiler: "Compiler", name: str, arguments: Arguments) -> ast.expr:
    first, last, step = [*(whole(argument) for argument in arguments[2:]), 1][:3]
    body, variable = _with_variable(compiler, name, arguments, PURE)
    once = cost_of(body)
    count = len(range(first, last + 1, step)) if step > 0 else 0
    if not 0 < count * once.terms <= limits.SERIES_TERMS:
        most = limits.SERIES_TERMS
        raise Refusal(f"a series has from 1 to {most} terms in all.", f"une série compte de 1 à {most} termes en tout.")
    if once.solves or _has_list(body):
        raise Refusal("a series cannot hold a root or a list.", "une série ne peut contenir ni racine ni liste.")
    bounds = [compiler.visit(ast.Constant(bound)) for bound in (first, last, step)]
    cost = Cost(1, 1, once.work * count, count * once.terms)
    return compiler.made(_call(name, [body, variable, *bounds]), kind_of(body), [cost])


SPECIAL: dict[str, tuple[int, int, Callable[["Compiler", str, Arguments], ast.expr]]] = {
    "given": (1, 1, _given),
    "stated": (2, 2, _given),
    "interp": (2, 2, _from_table),
    "lookup": (2, 3, _from_table),
    "root": (4, 4, _root),
    "series": (4, 5, _series),
}
