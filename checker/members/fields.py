"""Match what a user calls a field to the inputs of a type."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from checker.common.documents import place_of
from checker.common.names import fold, unknown
from checker.common.problems import Place, Problem, Refusal
from checker.common.text import Text
from checker.members.options import ReadOptions
from checker.members.vocabulary import size_parts, vocabulary_of
from checker.packs.book import Book
from checker.packs.model import Plan
from checker.units.dimensions import LENGTH
from checker.units.quantities import DecimalMark, parse_quantity
from checker.units.table import Unit, parse_unit

UNKNOWN_FIELD = Text("unknown field", "champ inconnu")
_PRIMES = ("'", "’", "′")


class Entry(NamedTuple):
    """A field as it is written."""

    name: str
    written: Any
    place: Place


def entries_of(mapping: Any, file: str = "") -> list[Entry]:
    """`file` names the place of a plain dict, such as a flag."""
    places = ((key, place_of(mapping, key)) for key in mapping)
    return [Entry(str(key), mapping[key], place._replace(file=place.file or file)) for key, place in places]


def inputs_named(plan: Plan, written: str) -> list[str]:
    """The inputs that a name may mean. What the rules compute is none, and d' is never d."""
    if written in plan.nodes:
        return [written] if written in plan.inputs else []
    if written.endswith(_PRIMES):
        primed = ((name, alias) for name, node in plan.inputs.items() if not node.prefix for alias in node.aliases)
        return [name for name, alias in primed if alias.endswith(_PRIMES) and fold(alias[:-1]) == fold(written[:-1])][
            :1
        ]
    return plan.input_index.matches(written)


def input_named(plan: Plan, written: str) -> str:
    """The input that a field names, or a Refusal with the nearest name."""
    if written in plan.nodes and written not in plan.inputs:
        raise Refusal(
            f"the rules set this for a {plan.type}, so it cannot be given. Remove it, or put it under claims.",
            f"les règles fixent cette valeur pour le type {plan.type} : retirez-la, ou placez-la sous claims.",
        )
    found = inputs_named(plan, written)
    if len(found) > 1:
        names = ", ".join(found)
        raise Refusal(f"ambiguous name: write one of {names}.", f"nom ambigu : écrivez l'un de {names}.")
    if not found:
        raise Refusal(unknown(UNKNOWN_FIELD, written, plan.inputs))
    return found[0]


def near_miss(plan: Plan, written: str, unit: Unit | None) -> str | None:
    """The input that a name misspells by one slip, or by two if it is long. Its unit, if any, must suit."""
    key = fold(written)
    found = []
    for name, node in plan.inputs.items():
        if node.prefix or (unit and unit.dimension != node.unit.dimension):
            continue
        for known in map(fold, (name, *node.aliases)):
            short, long = sorted((len(key), len(known)))
            # Among the shortest names, one letter for another makes another word.
            if (
                key[:1] != known[:1]
                or len(key) < 3
                or long - short > 2
                or (short == long == 3 and set(key) != set(known))
            ):
                continue
            if (slips := _slips(key, known)) <= (2 if short >= 8 else 1):
                found.append((slips, name))
    return min(found, key=lambda pair: pair[0])[1] if found else None


def _slips(a: str, b: str) -> int:
    """How many letters must be added, dropped, changed or swapped to turn one word into the other."""
    rows = [list(range(len(b) + 1))]
    for i in range(1, len(a) + 1):
        row = [i]
        for j in range(1, len(b) + 1):
            row.append(min(rows[-1][j] + 1, row[-1] + 1, rows[-1][j - 1] + (a[i - 1] != b[j - 1])))
            if i > 1 and j > 1 and a[i - 2 : i] == b[j - 2 : j][::-1]:
                row[j] = min(row[j], rows[-2][j - 2] + 1)
        rows.append(row)
    return rows[-1][-1]


def no_type(book: Book) -> Text:
    names = ", ".join(book.types)
    return Text(f"the member has no type. Types: {names}.", f"l'élément n'a pas de type. Types : {names}.")


def station_of(name: str, unit: Unit | None = None, decimal: DecimalMark = None) -> float:
    """The position that a section's name gives, such as `2.5 m`; NaN where it is only a name."""
    try:
        quantity = parse_quantity(name, decimal) if name[:1].isdigit() else None
        unit = quantity and (quantity.unit or unit)
        return quantity.held(unit) if quantity and unit and unit.dimension == LENGTH else math.nan
    except Refusal:
        return math.nan


class Shared:
    """What all the members of a file share: its defaults and units, and then those of the options."""

    def __init__(self, book: Book, options: ReadOptions, document: Mapping[str, Any] | None = None) -> None:
        self.book, self.options, self.words = book, options, vocabulary_of(book)
        document = document or {}
        defaults = entries_of(document.get("defaults") or {}) + entries_of(options.settings, "--set")
        self.type = next((entry for entry in reversed(defaults) if self.words.means(entry.name, "type")), None)
        self._defaults = [entry for entry in defaults if not self.words.means(entry.name, "type")]
        self._units = entries_of(document.get("units") or {}) + entries_of(options.units, "--unit")
        self._reached: dict[tuple[str, bool], dict[str, Entry]] = {}
        self._claimed: set[str] = set()

    def defaults(self, plan: Plan) -> dict[str, Entry]:
        return self._reaching(plan, False)

    def units(self, plan: Plan) -> dict[str, Entry]:
        return self._reaching(plan, True)

    def claim_unit(self, plan: Plan, name: str) -> Unit | None:
        """The unit given under a claim's own name, or for the input that it names. None where it cannot be read."""
        own = [entry for entry in self._units if entry.name == name]
        self._claimed.add(name)
        entry = own[-1] if own else next((self.units(plan).get(found) for found in inputs_named(plan, name)), None)
        try:
            return parse_unit(str(entry.written)) if entry else None
        except Refusal:
            return None

    def _reaching(self, plan: Plan, units: bool) -> dict[str, Entry]:
        """By input, those that a type declares; a later one wins."""
        if (plan.type, units) not in self._reached:
            entries = self._units if units else self._defaults
            self._reached[plan.type, units] = {k: v for entry in entries for k, v in self._named(plan, entry, units)}
        return self._reached[plan.type, units]

    def _named(self, plan: Plan, entry: Entry, is_unit: bool) -> list[tuple[str, Entry]]:
        if len(found := inputs_named(plan, entry.name)) == 1:
            parts = {found[0]: entry.written} if is_unit else self.words.spaced(plan, found[0], entry.written)
            return [(name, entry._replace(written=part)) for name, part in parts.items()]
        names = self.words.size_inputs(plan) if self.words.is_size(entry.name) else []
        sides = [entry.written] * len(names) if is_unit else size_parts(entry.written)
        pairs = zip(names, sides, strict=True) if len(names) == len(sides) else ()
        return [(name, entry._replace(written=part)) for name, part in pairs]

    def problems(self, used: list[Plan]) -> list[Problem]:
        """One for each default or unit that no type declares. With forces, a unit may be that of their columns."""
        problems = []
        units = self._units if self.options.forces is None else [e for e in self._units if e.place.file != "--unit"]
        units = [e for e in units if e.name not in self._claimed and not any(e.name in plan.nodes for plan in used)]
        for entry, is_unit in [*((entry, False) for entry in self._defaults), *((entry, True) for entry in units)]:
            if not any(self._named(plan, entry, is_unit) for plan in used) and not any(
                self._named(plan, entry, is_unit) for plan in self.book.plans()
            ):
                known = [name for plan in used or self.book.plans() for name in plan.inputs]
                problems.append(Problem(entry.place, unknown(UNKNOWN_FIELD, entry.name, known)))
        return problems
