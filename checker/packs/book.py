"""The packs of one audit, taken together."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from checker.common.documents import Map, listed, place_of
from checker.common.names import NameIndex, unknown
from checker.common.problems import PackError, Place, Problem, Refusal
from checker.common.progress import tracked
from checker.common.text import Text
from checker.packs.assemble import Assembly
from checker.packs.budget import BOOK_PROBLEMS, Budget, Findings
from checker.packs.compile import compile_plan
from checker.packs.declarations import extend_notation, length_of
from checker.packs.model import Pack, Plan
from checker.units.bars import Notation


def in_order(problems: Iterable[Problem]) -> list[Problem]:
    """Each once, by file and line."""
    return sorted(dict.fromkeys(problems), key=lambda problem: (problem.place.file, problem.place.line or 0))


class MemberType(NamedTuple):
    name: str
    label: Text
    aliases: tuple[str, ...]
    width: float | None
    pack: str
    place: Place


class Book:
    """Member types by name. A type is compiled when it is first asked for."""

    def __init__(self, packs: list[Pack]) -> None:
        self.packs = packs
        self.types: dict[str, MemberType] = {}
        self.groups: dict[str, list[tuple[Pack, Map]]] = {}
        self.notation = Notation()
        self._problems: dict[Place, list[Problem]] = {}
        self._budget, self._cut_short = Budget(), False
        self._by_id = {pack.id: pack for pack in packs}
        self._plans: dict[str, Plan] = {}
        self._used_switches: set[Place] = set()
        for pack, document in self.documents():
            for name in document.get("types") or {}:
                self._declare(name, document["types"], pack)
            for group in listed(document.get("for")):
                self.groups.setdefault(group, []).append((pack, document))
            if document.get("bars"):
                self._report(extend_notation(self.notation, document["bars"]))

    def documents(self) -> Iterator[tuple[Pack, Map]]:
        return ((pack, document) for pack in self.packs for document in pack.documents)

    def parts(self, key: str, plan: Plan | None = None) -> Iterator[tuple[str, Map]]:
        """The files that have a top-level key, in loading order, each with a prefix.

        With a plan, only the files of its groups, once for each prefix under which it uses them.
        """
        for _, document in self.documents():
            if document.get(key) is not None:
                groups = listed(document.get("for"))
                prefixes = [prefix for group in groups for prefix in plan.groups.get(group, [])] if plan else [""]
                yield from ((prefix, document) for prefix in dict.fromkeys(prefixes))

    @cached_property
    def type_index(self) -> NameIndex:
        return NameIndex((name, [*entry.aliases, *entry.label]) for name, entry in self.types.items())

    def find_type(self, written: Any) -> str:
        """The type that a user means, or a Refusal with the nearest name."""
        if name := self.type_index.find(str(written).strip()):
            return name
        known = [*self.types, *(alias for entry in self.types.values() for alias in entry.aliases[:1])]
        raise Refusal(unknown(Text("unknown type", "type inconnu"), str(written), known))

    def plan(self, name: str) -> Plan:
        if name not in self._plans:
            plan = Plan(name, self.types[name].label, self.notation)
            if self._budget.left >= 0:
                self._report(self._compile(plan))
            self._plans[name] = plan
        return self._plans[name]

    def _compile(self, plan: Plan) -> list[Problem]:
        declared, found = self.types[plan.type], Findings(self._budget)
        try:
            assembly = Assembly(declared.name, declared.place, self.groups, self._by_id, found)
            self._used_switches |= assembly.used_switches
            compile_plan(plan, assembly, declared.width)
        except PackError as error:
            self._cut_short = True
            return [*found.problems, *error.problems]
        except RecursionError:
            self._cut_short = True
            return [Problem(declared.place, Text("rules nested too deeply.", "règles trop imbriquées."))]
        return found.problems

    def _report(self, problems: list[Problem]) -> None:
        """What is wrong at one place is told for the first type that meets it, and not again for the others."""
        told = {problem.place for problem in problems if problem.place in self._problems}
        for problem in problems:
            if problem.place not in told:
                self._problems.setdefault(problem.place, []).append(problem)

    def plans(self) -> list[Plan]:
        return [self.plan(name) for name in tracked(self.types, Text("Compiling the rules", "Compilation des règles"))]

    def problems(self) -> list[Problem]:
        """Compile every type, and return all that is wrong."""
        self.plans()
        found = [problem for problems in self._problems.values() for problem in problems]
        return in_order(found if self._cut_short else [*found, *islice(self._unreached(), BOOK_PROBLEMS)])

    def _unreached(self) -> Iterator[Problem]:
        """The files and the switches that no type reaches."""
        used = {group for plan in self.plans() for group in plan.groups}
        checks = [name for plan in self.plans() for name in plan.checks]
        for _, document in self.documents():
            for group in [group for group in listed(document.get("for")) if group not in used]:
                what = Text("no type is, or uses,", "aucun type n'est ni n'utilise")
                yield Problem(place_of(document, "for"), unknown(what, group, [*self.types, *sorted(used)]))
            switches = document.get("disable") or {}
            for pattern in [name for name in switches if place_of(switches, name) not in self._used_switches]:
                message = unknown(Text("unknown check", "vérification inconnue"), pattern, checks)
                yield Problem(place_of(switches, pattern), message)

    def _declare(self, name: str, types: Map, pack: Pack) -> None:
        written, place = types[name] or Map(), place_of(types, name)
        if name in self.types:
            where = self.types[name].place
            message = Text(
                f"already declared at {where}. Add to it with `for: {name}`.",
                f"déjà déclaré à {where}. Complétez-le avec `for: {name}`.",
            )
            self._report([Problem(place, message)])
            return
        width = None
        try:
            width = length_of(written["per"]) if written.get("per") else None
        except Refusal as refusal:
            self._report([Problem(place_of(written, "per"), refusal.message)])
        aliases = tuple(map(str, listed(written.get("aliases"))))
        self.types[name] = MemberType(name, Text.of(written.get("label") or name), aliases, width, pack.id, place)
        self.groups.setdefault(name, []).append((pack, written))
