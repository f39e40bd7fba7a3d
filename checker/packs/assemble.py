"""Gather what a member type is made of: its groups, under their prefixes, with overlays applied."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.common import limits
from checker.common.documents import Map, listed, place_of
from checker.common.names import selects, unknown
from checker.common.problems import PackError, Place
from checker.common.text import EMPTY, Text, joined
from checker.packs.budget import PACK_VALUES, Findings, count_values
from checker.packs.model import Disabled, Origin, Pack

# The sections of a rule file, and the space of names into which each goes.
SPACES = {
    "inputs": "values",
    "quantities": "values",
    "functions": "functions",
    "tables": "tables",
    "constraints": "constraints",
    "checks": "checks",
}
_INPUT_ONLY = ("default", "ask", "when", "range", "step", "practical", "positive", "integer")


@dataclass(eq=False)
class View:
    """Where a formula looks for names: under `reads` for those that are not its `own`, under its prefix, then above."""

    prefix: str = ""
    part: Text = EMPTY
    parent: "View | None" = None
    reads: str = ""
    own: set[str] = field(default_factory=set)

    def find(self, name: str, defined: dict[str, Any]) -> str | None:
        full = self.prefix + name
        borrows = self.parent and self.reads and full not in self.own
        if borrows and self.parent and (found := self.parent.find(f"{self.reads}.{name}", defined)):
            return found
        if self.parent and (full not in defined or self.prefix == self.parent.prefix) and full not in self.own:
            return self.parent.find(name, defined)
        return full if full in defined else None


class Field(NamedTuple):
    """One key of a rule, with where it is written and the names that it sees."""

    value: Any
    place: Place
    view: View


@dataclass(eq=False)
class Definition:
    section: str
    name: str
    fields: dict[str, Field]
    origin: Origin
    view: View
    source: Any
    bound: bool = False

    def get(self, key: str, default: Any = None) -> Any:
        return self.fields[key].value if key in self.fields else default


Route = tuple[tuple[str, Field], ...]
"""The `when` and `when_given` of the uses through which a type reaches a check."""


@dataclass
class Included:
    names: set[str] = field(default_factory=set)
    checks: dict[str, list[Route]] = field(default_factory=dict)


class Assembly:
    """The definitions of one type by space and full name, and the routes to its checks."""

    def __init__(
        self,
        name: str,
        place: Place,
        groups: dict[str, list[tuple[Pack, Map]]],
        packs: dict[str, Pack],
        found: Findings,
    ) -> None:
        self.found, self._spend = found, found.budget.spend
        self._groups, self._packs = groups, packs
        self._included: dict[tuple[str, str], Included] = {}
        self.spaces: dict[str, dict[str, Definition]] = {space: {} for space in SPACES.values()}
        self._switches: list[tuple[str, Text, Pack, Place]] = []
        self.disabled: dict[str, Disabled] = {}
        self.used_switches: set[Place] = set()
        self.view = View()
        self.routes = self._include(name, self.view, place, ()).checks
        for switch in self._switches:
            self._switch_off(*switch)

    @property
    def groups(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for prefix, group in self._included:
            found.setdefault(group, []).append(prefix)
        return found

    def _include(self, group: str, view: View, place: Place, trail: tuple[str, ...]) -> Included:
        if group in trail:
            loop = " -> ".join((*trail[trail.index(group) :], group))
            self.found.add(place, Text(f"a loop of uses: {loop}.", f"boucle dans uses : {loop}."))
            return Included()
        if (view.prefix, group) in self._included:
            return self._included[view.prefix, group]
        size = sum(map(len, self.spaces.values()))
        if (
            len(trail) > limits.GROUP_DEPTH
            or len(self._included) > limits.GROUPS_PER_TYPE
            or size > limits.NAMES_PER_TYPE
        ):
            raise PackError.at(
                place, Text("too many nested groups or rules.", "trop de groupes imbriqués ou de règles.")
            )
        result = self._included[view.prefix, group] = Included()
        documents = self._groups[group]
        self._spend(200 + 5 * len(documents), place)
        for _, document in documents:
            uses = document.get("uses")
            for position, use in enumerate(listed(uses)):
                spot = place_of(uses, position) if isinstance(uses, list) else place_of(document, "uses")
                self._use(
                    use if isinstance(use, dict) else {"group": use}, view, spot.named("uses"), (*trail, group), result
                )
        for pack, document in documents:
            for section in SPACES:
                for name in document.get(section) or {}:
                    self._define(
                        section,
                        name,
                        document[section],
                        Origin(pack.id, group, place_of(document[section], name)),
                        view,
                        result,
                    )
        for pack, document in documents:
            for pattern, reason in (document.get("disable") or {}).items():
                self._disable(pattern, Text.of(reason), pack, place_of(document["disable"], pattern), view, result)
        return result

    def _use(self, use: Any, view: View, place: Place, trail: tuple[str, ...], into: Included) -> None:
        if use["group"] not in self._groups:
            self.found.add(place, unknown(Text("unknown group", "groupe inconnu"), use["group"], self._groups))
            return
        inner = view
        if use.get("as") or use.get("reads"):
            prefix = view.prefix + (use["as"] + "." if use.get("as") else "")
            part = joined([view.part, Text.of(use.get("label") or use.get("as"))], ", ")
            inner = View(prefix, part, view, use.get("reads") or "")
        found = self._include(use["group"], inner, place, trail)
        if inner is not view:
            inner.own = found.names
        patterns = len(listed(use.get("only")) + listed(use.get("skip")))
        self._spend(20 + len(found.names) // 20 + len(found.checks) * (1 + patterns), place)
        into.names |= found.names
        for name, formula in (use.get("bind") or {}).items():
            self._bind(inner.prefix, name, Field(formula, place_of(use["bind"], name), view), found)
        conditions = tuple(
            (key, Field(use[key], place_of(use, key), view))
            for key in ("when", "when_given")
            if use.get(key) is not None
        )
        for check in self._kept(use, inner.prefix, list(found.checks)):
            routes = [*into.checks.get(check, []), *(route + conditions for route in found.checks[check])]
            into.checks[check] = [()] if () in routes or len(routes) > 16 else routes

    def _kept(self, use: Any, prefix: str, checks: list[str]) -> list[str]:
        short = {check: check.removeprefix(prefix) for check in checks}
        for key in ("only", "skip"):
            patterns = listed(use.get(key))
            for pattern in patterns:
                if not any(selects(pattern, name) for name in short.values()):
                    message = unknown(Text("unknown check", "vérification inconnue"), pattern, short.values())
                    self.found.add(place_of(use, key), message)
            if use.get(key) is not None:
                checks = [c for c in checks if any(selects(p, short[c]) for p in patterns) == (key == "only")]
        return checks

    def _bind(self, prefix: str, name: str, formula: Field, found: Included) -> None:
        values = self.spaces["values"]
        if prefix + name not in found.names or prefix + name not in values:
            known = [full.removeprefix(prefix) for full in values if full in found.names]
            self.found.add(formula.place, unknown(Text("the group has no", "le groupe n'a pas de"), name, known))
            return
        self._spend(10, formula.place)
        old = values[prefix + name]
        fields = {key: value for key, value in old.fields.items() if old.section != "inputs" or key not in _INPUT_ONLY}
        values[old.name] = Definition(
            "quantities", old.name, {**fields, "formula": formula}, old.origin, old.view, old.source, True
        )

    def _define(self, section: str, name: str, container: Map, origin: Origin, view: View, into: Included) -> None:
        source = container[name] or {}
        space, full = self.spaces[SPACES[section]], view.prefix + name
        fields = {key: Field(value, place_of(source, key).named(name), view) for key, value in source.items()}
        old = space.get(full)
        self._spend(
            40 + 2 * sum(count_values(source[key], PACK_VALUES) for key in source if key != "examples"), origin.place
        )
        if section == "checks":
            into.checks.setdefault(full, [()])
        else:
            into.names.add(full)
        if old is not None and old.origin.place == origin.place:
            return
        if trouble := self._clash(old, origin, bool(source.get("replaces")), name, space):
            self.found.add(origin.place, trouble)
            if old is not None:
                return
        if old is not None:
            dropped = {"examples", *(("sourcing", "note") if old.origin.pack != origin.pack else ())}
            dropped |= {"default", "formula"} if "default" in source or "formula" in source else set()
            dropped |= set(_INPUT_ONLY) if (old.section, section) == ("inputs", "quantities") else set()
            fields = {**{key: value for key, value in old.fields.items() if key not in dropped}, **fields}
            origin = origin._replace(replaced=old.origin)
        fields = {key: value for key, value in fields.items() if value.value is not None or key == "per"}
        was_input = old is not None and (old.bound or old.section == "inputs")
        space[full] = Definition(section, full, fields, origin, view, source, was_input and section != "inputs")

    def _clash(
        self, old: Definition | None, new: Origin, replaces: bool, name: str, space: dict[str, Definition]
    ) -> Text:
        if old is None:
            return (
                unknown(
                    Text("nothing to replace: no rule is named", "rien à remplacer : aucune règle nommée"), name, space
                )
                if replaces
                else EMPTY
            )
        where = old.origin.place
        if not replaces:
            return Text(
                f"already defined at {where}. Rename it, or add `replaces: true` to override that one.",
                f"déjà défini à {where}. Renommez-le, ou ajoutez `replaces: true` pour le remplacer.",
            )
        rival, mine = self._packs[old.origin.pack], self._packs[new.pack]
        related = rival is mine or rival.id in mine.ancestors or mine.id in rival.ancestors
        twice = rival is mine and old.origin.group == new.group and old.origin.replaced is not None
        overlaid = old.origin.overridden
        if twice or (overlaid and overlaid.pack != mine.id and not related):
            return Text(
                f"'{rival.id}' also replaces this, at {where}. Keep one, or let one pack extend the other.",
                f"« {rival.id} » le remplace aussi, à {where}. Gardez-en un, ou qu'un recueil étende l'autre.",
            )
        return EMPTY

    def _disable(self, pattern: str, reason: Text, pack: Pack, place: Place, view: View, into: Included) -> None:
        self._spend(1 + len(into.checks), place)
        if not reason.en.strip():
            self.found.add(place, Text("give the reason, for the report.", "donnez la raison, pour le rapport."))
        for check in into.checks:
            if selects(pattern, check.removeprefix(view.prefix)):
                self.used_switches.add(place)
                self._switches.append((check, reason, pack, place))

    def _switch_off(self, check: str, reason: Text, pack: Pack, place: Place) -> None:
        """A pack cannot switch off what a pack that extends it writes, nor what a rival overlay replaces."""
        origin = self.spaces["checks"][check].origin
        author = self._packs[origin.pack]
        if pack.id in author.ancestors:
            return
        if origin.overridden and author is not pack and author.id not in pack.ancestors:
            message = Text(
                f"'{author.id}' replaces this check, at {origin.place}. Keep one, or let one pack extend the other.",
                f"« {author.id} » la remplace, à {origin.place}. Gardez-en un, ou qu'un recueil étende l'autre.",
            )
            self.found.add(place, message)
        self.disabled.setdefault(check, Disabled(check, pack.id, reason))
