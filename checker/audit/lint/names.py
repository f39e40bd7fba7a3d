"""Names that lead nowhere, or to two places."""

import re
from collections.abc import Iterable, Iterator

from checker.audit.lint.writing import warning
from checker.common.documents import listed
from checker.common.names import fold, unknown
from checker.common.problems import Place, Problem
from checker.common.text import Text
from checker.packs.book import Book
from checker.packs.model import Node, Pack, Plan, Rule

_READ_ELSEWHERE = ("drawing", "forces")


def problems(book: Book, pack: Pack, sound: bool) -> Iterator[Problem]:
    files = {document.file for document in pack.documents}
    plans = book.plans()
    found = [*_unused(book, plans, sound), *_idle_mends(plans if sound else []), *_hidden(plans, pack)]
    found += _collisions(((name, entry.aliases, entry.place) for name, entry in book.types.items()), files)
    for plan in plans:
        inputs = [node for node in plan.inputs.values() if not node.prefix]
        found += _collisions(((node.name, node.aliases, _place(node, "aliases")) for node in inputs), files)
    first = {problem.place: problem for problem in reversed(found)}
    return (problem for problem in first.values() if problem.place.file in files)


def _place(rule: Rule, key: str) -> Place:
    return rule.places.get(key, rule.origin.place)


def _words(written: object) -> set[str]:
    return set(re.findall(r"\w+", str(written)))


def _unused(book: Book, plans: list[Plan], sound: bool) -> Iterator[Problem]:
    """An input is used if any type that has it reads it."""
    declared: dict[Place, Node] = {}
    used: set[Place] = set()
    for plan in plans:
        formulas = [formula for rule in [*plan.nodes.values(), *plan.checks.values()] for formula in rule.formulas]
        formulas += [formula for rule in plan.constraints for formula in (rule.require, rule.when) if formula]
        read = {name for formula in formulas for name in (*formula.reads, *formula.tests)}
        for key in _READ_ELSEWHERE:
            read |= {prefix + word for prefix, document in book.parts(key, plan) for word in _words(document[key])}
        declared |= {node.origin.place: node for node in plan.inputs.values()}
        used |= {plan.nodes[name].origin.place for name in read if name in plan.nodes}
    # A formula that does not compile reads nothing, so its words stand in for what it would read.
    mentioned = set() if sound else _mentioned(book)
    for place, node in declared.items():
        if place not in used and node.name.removeprefix(node.prefix) not in mentioned:
            yield warning(place, Text("no rule reads this input.", "aucune règle ne lit cette donnée."))


def _mentioned(book: Book) -> set[str]:
    words: set[str] = set()
    for _, document in book.documents():
        words |= _words(document.get("uses")) | _words(document.get("types"))
        for section in ("inputs", "quantities", "functions", "constraints", "checks"):
            for rule in (document.get(section) or {}).values():
                keys = ("formula", "default", "require", "when", "when_given", "valid")
                words |= _words([rule.get(key) for key in keys] if rule else "")
    return words


def _idle_mends(plans: list[Plan]) -> Iterator[Problem]:
    """A shared check may name an input that only some of its types have, but not one that none has."""
    idle: dict[tuple[Place, str], Plan | None] = {}
    for plan in plans:
        for check in plan.checks.values():
            for name in listed(check.raw.get("mend")):
                key = (check.places["mend"], name)
                idle[key] = idle.get(key, plan) if name in check.idle_mend else None
    for (place, name), host in idle.items():
        if host:
            yield warning(
                place, unknown(Text("`mend` names no input", "`mend` ne nomme aucune donnée"), name, host.inputs)
            )


def _hidden(plans: list[Plan], pack: Pack) -> Iterator[Problem]:
    """A replacement in a group has no effect on a type that has a formula of its own for that name."""
    written = {
        (document.file, document[section].lines[name], name): rule
        for document in pack.documents
        for section in ("inputs", "quantities", "checks")
        for name, rule in (document.get(section) or {}).items()
        if rule and rule.get("replaces")
    }
    hidden: dict[Place, dict[str, None]] = {}
    for plan in plans:
        for rule in [*plan.nodes.values(), *plan.checks.values()]:
            origin = rule.origin
            while origin.pack != pack.id and origin.replaced:
                origin = origin.replaced
            mine = written.get(origin.place[:3]) if origin.overridden else None
            keys = [key for key in ("formula", "default", "require") if mine and mine.get(key) is not None]
            if any(key not in rule.places or rule.places[key].file != origin.place.file for key in keys):
                hidden.setdefault(origin.place, {})[plan.type] = None
    for place, types in hidden.items():
        message = Text(
            "no effect on {t}, where it is set again. Replace it under `for:` that type too.",
            "sans effet sur {t}, où elle est redéfinie. Remplacez-la aussi sous `for:` ce type.",
        )
        yield warning(place, message.fill(t=", ".join(types)))


def _collisions(entries: Iterable[tuple[str, tuple[str, ...], Place]], files: set[str]) -> Iterator[Problem]:
    """An alias that is another's name is never found, and one that two share is ambiguous."""
    known = list(entries)
    owners = {fold(name): (name, place) for name, _, place in known}
    for name, aliases, place in known:
        for alias in [alias for alias in aliases if fold(alias) != fold(name)]:
            other, there = owners.setdefault(fold(alias), (name, place))
            if other != name:
                message = Text(
                    f"'{alias}' stands for both {name} and {other}.",
                    f"« {alias} » désigne à la fois {name} et {other}.",
                )
                yield warning(place if place.file in files else there, message)
