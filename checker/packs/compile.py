"""From a type's assembled definitions to its plan."""

import ast
import sys
from contextlib import suppress

from checker.common import limits
from checker.common.documents import listed
from checker.common.problems import Refusal
from checker.common.text import Text
from checker.formula.compile import Compiler
from checker.formula.kinds import BOOLEAN
from checker.formula.model import Formula
from checker.packs.assemble import Assembly, Definition, Field, Route
from checker.packs.budget import refuse_heavy_type
from checker.packs.declarations import wording
from checker.packs.linker import Broken, Linker
from checker.packs.model import Check, Constraint, Plan
from checker.units.table import parse_unit


def compile_plan(plan: Plan, assembly: Assembly, width: float | None) -> None:
    """Fill the plan with all that compiles. What does not goes to the assembly's findings."""
    # Compiling and evaluating recurse along the chain of formulas, whose length is bounded.
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 20 * limits.DEPENDENCY_DEPTH))
    plan.groups = assembly.groups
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
    _case_clashes(assembly)
    rules = [*plan.nodes.values(), *plan.checks.values()]
    conditions = [formula for rule in plan.constraints for formula in (rule.require, rule.when) if formula]
    refuse_heavy_type([*(formula for rule in rules for formula in rule.formulas), *conditions])


def _required(definition: Definition, linker: Linker) -> Formula:
    if require := linker.condition(definition, "require"):
        return require
    raise Refusal("'require' is missing.", "il manque « require ».")


def _check(definition: Definition, routes: list[Route], linker: Linker) -> Check:
    fields = definition.fields
    # Each part is compiled even if another is broken, so that all are reported.
    conditions: list[Formula] = []
    presence: dict[str, Formula] = {}
    with suppress(Broken):
        ways = [[linker.formula(field, BOOLEAN) for key, field in route if key == "when"] for route in routes]
        conditions += [_combined(ast.Or(), [_combined(ast.And(), way) for way in ways])] if all(ways) else []
    with suppress(Broken):
        conditions += [linker.formula(fields["when"], BOOLEAN)] if "when" in fields else []
    with suppress(Broken):
        # Reached in several ways, a check is spared only by an input that every way asks for.
        needed = [_presence([field for key, field in route if key == "when_given"], linker) for route in routes]
        presence = {name: test for name, test in needed[0].items() if all(name in other for other in needed)}
        presence |= _presence([fields["when_given"]] if "when_given" in fields else [], linker)
    valid = linker.validity(definition)
    named = {name: fields["mend"].view.find(name, linker.spaces["values"]) for name in listed(definition.get("mend"))}
    mend = {name: full and linker.input_behind(full) for name, full in named.items()}
    return Check(
        **wording(definition),
        require=_required(definition, linker),
        when=_combined(ast.And(), conditions) if conditions else None,
        valid=valid,
        unit=parse_unit(definition.get("unit")) if "unit" in fields else None,
        severity=definition.get("severity", "requirement"),
        when_given=tuple(presence.items()),
        remedy=Text.of(definition.get("remedy")),
        mend=tuple(dict.fromkeys(name for name in mend.values() if name)),
        idle_mend=tuple(name for name, behind in mend.items() if not behind),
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


def _case_clashes(assembly: Assembly) -> None:
    seen: dict[str, str] = {}
    for name, definition in assembly.spaces["values"].items():
        if (other := seen.setdefault(name.casefold(), name)) != name:
            message = Text(
                f"'{name}' differs from '{other}' only by letter case.",
                f"« {name} » ne diffère de « {other} » que par la casse.",
            )
            assembly.found.add(definition.origin.place, message)
