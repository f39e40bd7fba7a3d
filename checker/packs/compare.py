"""What two books do differently, type by type, from their compiled rules."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from checker.common.text import Text
from checker.formula.model import Formula, Function, Table
from checker.packs.book import Book
from checker.packs.catalogue import KINDS, Item, definitions_in, formulas_of, items_of, short_name
from checker.packs.model import Check, Constraint, Node, Plan

_WORDING = ("title", "label", "help", "note", "symbol", "remedy", "reason", "sourcing")
_AS_WRITTEN = ("unit", "kind", "list", "integer", "positive", "bare", "per", "ask", "step", "practical")


class Edit(NamedTuple):
    """One key of a rule, as each side writes it; empty where a side has none."""

    key: str
    old: str
    new: str


@dataclass
class Difference:
    """`kind` is that of a catalogue entry, `type` or `bars`. `reaches` are the checks that depend on the rule."""

    how: Literal["added", "removed", "changed", "disabled"]
    kind: str
    name: str
    title: Text
    edits: tuple[Edit, ...] = ()
    reason: Text | None = None
    types: list[str] = field(default_factory=list)
    reaches: list[str] = field(default_factory=list)


Facts = dict[str, tuple[Any, str]]
"""By key, what is compared and what is shown."""


def compare(old: Book, new: Book) -> list[Difference]:
    """A difference that several types or prefixes share is listed once. What is merely added comes last."""
    found: dict[Any, Difference] = {}
    for name in {**old.types, **new.types}:
        if name not in old.types or name not in new.types:
            label = (new if name in new.types else old).types[name].label
            found[name] = Difference("added" if name in new.types else "removed", "type", name, label)
            continue
        for difference in _of_type(old.plan(name), new.plan(name)):
            kept = found.setdefault((difference.how, difference.kind, difference.name, difference.edits), difference)
            kept.types = list(dict.fromkeys([*kept.types, name]))
            kept.reaches = list(dict.fromkeys([*kept.reaches, *difference.reaches]))
    if edits := _edits(_notation(old), _notation(new)):
        found[""] = Difference("changed", "bars", "bars", Text("bar notation", "notation des armatures"), edits)
    order = ("type", *KINDS, "bars")
    return sorted(found.values(), key=lambda difference: (difference.how == "added", order.index(difference.kind)))


def _of_type(old: Plan, new: Plan) -> Iterator[Difference]:
    before, after = ({(type(item), item.name): (kind, item) for kind, item in items_of(plan)} for plan in (old, new))
    reasons = {switch.id: switch.reason for switch in new.disabled}
    for key, (kind, item) in {**before, **after}.items():
        title = item.message if isinstance(item, Constraint) else item.label
        facts = [_facts(side[key][1]) if key in side else {} for side in (before, after)]
        if key not in after:
            reason = reasons.get(item.name) if kind == "check" else None
            yield Difference("disabled" if reason else "removed", kind, short_name(item), title, reason=reason)
        elif key not in before:
            main = {name: fact for name, fact in facts[1].items() if name in ("require", "formula", "default")}
            yield Difference("added", kind, short_name(item), title, _edits({}, main))
        elif edits := _edits(*facts):
            acts = kind != "check" and any(edit.key not in (*_WORDING, "article", "aliases") for edit in edits)
            yield Difference(
                "changed", kind, short_name(item), title, edits, reaches=_reaches(new, item) if acts else []
            )


def _reaches(plan: Plan, changed: Item) -> list[str]:
    names: set[str] = {changed.name} if isinstance(changed, Node) else set()

    def depends(item: Item) -> bool:
        reads = any(names.intersection(formula.reads) for formula in formulas_of(item))
        return item is changed or reads or any(map(depends, definitions_in(item)))

    for node in plan.nodes.values():
        if depends(node):
            names.add(node.name)
    return [short_name(check) for check in plan.checks.values() if depends(check)]


def _edits(old: Facts, new: Facts) -> tuple[Edit, ...]:
    absent = (None, "")
    pairs = ((key, old.get(key, absent), new.get(key, absent)) for key in {**old, **new})
    return tuple(Edit(key, a[1], b[1]) for key, a, b in pairs if a[0] != b[0])


def plainly(written: Any) -> str:
    """A value of a rule file, on one line."""
    if isinstance(written, dict):
        return "{" + ", ".join(f"{key}: {plainly(value)}" for key, value in written.items()) + "}"
    if isinstance(written, list | tuple):
        return "[" + ", ".join(map(plainly, written)) + "]"
    return "~" if written is None else str(written).lower() if isinstance(written, bool) else str(written)


def _formula(*formulas: Formula) -> tuple[Any, str]:
    """Spacing and needless brackets make no difference."""
    return [ast.dump(formula.tree) for formula in formulas] or None, "; ".join(formula.text for formula in formulas)


def _facts(item: Item) -> Facts:
    if isinstance(item, Table):
        return {"article": (item.article,) * 2, **_cells(item.rows, item.written, item.unit.name)}
    if isinstance(item, Function):
        units = {name: unit.name for name, unit in item.parameters.items()}
        return {"formula": _formula(item.body), "of": (list(units.items()), plainly(units))}
    facts = {"when": _formula(*filter(None, [item.when]))}
    if isinstance(item, Constraint):
        return facts | {"require": _formula(item.require)}
    facts["valid"] = _formula(*(limit.require for limit in item.valid))
    keys = (*_AS_WRITTEN, "aliases", "accepts", "mend", "when_given", "article", *_WORDING)
    facts |= {key: (plainly(item.raw[key]),) * 2 for key in keys if key in item.raw}
    if isinstance(item, Check):
        needs = [name for name, _ in item.when_given]
        facts |= {"severity": (item.severity,) * 2, "when_given": (needs, ", ".join(needs))}
        return {"require": _formula(item.require)} | facts
    main = {"default" if item.assumed else "formula": _formula(item.formula)} if item.formula else {}
    held = {"default": item.default, "range": item.range}
    main |= {key: (value, plainly(item.raw[key])) for key, value in held.items() if value is not None}
    if item.is_input and item.choices:
        facts["choices"] = set(item.choices), plainly(list(item.choices))
    return main | facts


def _cells(rows: dict[Any, Any], written: dict[str, Any], unit: str, above: str = "") -> Facts:
    facts: Facts = {}
    for value, (name, text) in zip(rows.values(), written.items(), strict=True):
        if isinstance(value, dict):
            facts |= _cells(value, text, unit, f"{name}, ")
        else:
            facts[f"[{above}{name}]"] = value, f"{text} ({unit})" if unit else text
    return facts


def _notation(book: Book) -> Facts:
    notation = book.notation
    sizes = ", ".join(f"{size:g}" for size in notation.diameters)
    named = {**notation.marks, **notation.meshes}
    return {"diameters": (sizes, sizes), **{name: (value, plainly(value)) for name, value in named.items()}}
