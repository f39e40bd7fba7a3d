"""From a type's assembled definitions to its plan."""

import ast
import sys
from contextlib import suppress

from checker.common import limits
from checker.common.documents import listed
from checker.common.problems import Problem, Refusal
from checker.common.text import Text
from checker.formula.compile import Compiler
from checker.formula.kinds import BOOLEAN
from checker.formula.model import Formula
from checker.packs.assemble import Assembly, Definition, Field, Route
from checker.packs.declarations import wording
from checker.packs.linker import Broken, Linker
from checker.packs.model import Check, Constraint, Plan
from checker.units.table import parse_unit


def compile_plan(plan: Plan, assembly: Assembly, width: float | None) -> list[Problem]:
    """Fill the plan with all that compiles, and return what does not."""
    # Compiling and evaluating recurse along the chain of formulas, whose length is bounded.
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 20 * limits.DEPENDENCY_DEPTH))
    linker = Linker(assembly, plan.notation, width)
    for space in ("values", "functions", "tables"):
        for name in assembly.spaces[space]:
            with suppress(Broken):
                linker.build(space, name)
    plan.nodes = linker.nodes
    plan.inputs = {
        name: plan.nodes[name] for name in assembly.spaces["values"] if name in plan.nodes and plan.nodes[name].is_input
    }
    for name, routes in assembly.routes.items():
        definition = assembly.spaces["checks"][name]
        if name in assembly.disabled:
            plan.disabled.append(assembly.disabled[name])
            continue
        with suppress(Broken), linker.at(definition.origin.place):
            plan.checks[name] = _check(definition, routes, linker)
    for definition in assembly.spaces["constraints"].values():
        with suppress(Broken), linker.at(definition.origin.place):
            plan.constraints.append(_constraint(definition, linker))
    plan.groups = assembly.groups
    return linker.problems + _case_clashes(assembly)


def _required(definition: Definition, linker: Linker) -> Formula:
    if require := linker.condition(definition, "require"):
        return require
    raise Refusal("'require' is missing.", "il manque « require ».")


def _check(definition: Definition, routes: list[Route], linker: Linker) -> Check:
    fields = definition.fields
    own = [linker.formula(fields["when"], BOOLEAN)] if "when" in fields else []
    ways = [[linker.formula(field, BOOLEAN) for key, field in route if key == "when"] for route in routes]
    reached = [_combined(ast.Or(), [_combined(ast.And(), way) for way in ways])] if all(ways) else []
    # Reached in several ways, a check is spared only by an input that every way asks for.
    needed = [_presence([field for key, field in route if key == "when_given"], linker) for route in routes]
    presence = {name: test for name, test in needed[0].items() if all(name in other for other in needed)}
    presence |= _presence([fields["when_given"]] if "when_given" in fields else [], linker)
    mend = [
        linker.input_behind(linker.resolve(name, fields["mend"].view))
        for name in listed(definition.get("mend"))
        if fields["mend"].view.find(name, linker.spaces["values"])
    ]
    return Check(
        **wording(definition),
        require=_required(definition, linker),
        when=_combined(ast.And(), reached + own) if reached + own else None,
        valid=linker.validity(definition),
        unit=parse_unit(definition.get("unit")) if "unit" in fields else None,
        severity=definition.get("severity", "requirement"),
        when_given=tuple(presence.items()),
        remedy=Text.of(definition.get("remedy")),
        mend=tuple(dict.fromkeys(name for name in mend if name)),
    )


def _presence(fields: list[Field], linker: Linker) -> dict[str, Formula]:
    """An input with a default is there when it is given; any other also when it can be derived."""
    tests = {}
    for field in fields:
        for name in listed(field.value):
            with linker.at(field.place):
                full = linker.resolve(name, field.view)
                behind = linker.input_behind(full) or full
            test = "given" if "default" in linker.spaces["values"][behind].fields else "known"
            tests[behind] = linker.formula(field._replace(value=f"{test}({name})"))
    return tests


def _combined(op: ast.boolop, formulas: list[Formula]) -> Formula:
    if len(formulas) == 1:
        return formulas[0]
    text = f" {type(op).__name__.lower()} ".join(f"({formula.text})" for formula in formulas)
    tree = Compiler.made(ast.BoolOp(op, [formula.tree for formula in formulas]), BOOLEAN)
    reads = dict.fromkeys(name for formula in formulas for name in formula.reads)
    tests = dict.fromkeys(name for formula in formulas for name in formula.tests)
    return Formula(text, tree, tuple(reads), tuple(tests), formulas[-1].place)


def _constraint(definition: Definition, linker: Linker) -> Constraint:
    require = _required(definition, linker)
    field = definition.fields.get("field")
    name = linker.resolve(field.value, field.view) if field else next(iter(require.reads), "")
    message = Text.of(definition.get("message")) or Text(f"{require.text} must hold.", f"il faut {require.text}.")
    return Constraint(
        definition.name,
        require,
        linker.condition(definition, "when"),
        name and (linker.input_behind(name) or name),
        message,
    )


def _case_clashes(assembly: Assembly) -> list[Problem]:
    seen: dict[str, str] = {}
    problems = []
    for name, definition in assembly.spaces["values"].items():
        if (other := seen.setdefault(name.casefold(), name)) != name:
            message = Text(
                f"'{name}' differs from '{other}' only by letter case.",
                f"« {name} » ne diffère de « {other} » que par la casse.",
            )
            problems.append(Problem(definition.origin.place, message))
    return problems
