"""The trade's words, as the packs give them under `vocabulary`."""

import re
from functools import lru_cache
from typing import Any

from checker.common.names import fold
from checker.common.problems import Refusal
from checker.common.text import shortened
from checker.packs.book import Book
from checker.packs.model import Node, Plan, Value
from checker.packs.values import read_value
from checker.units.bars import split_spacing
from checker.units.quantities import DecimalMark
from checker.units.table import Unit

ROLES = ("id", "type", "station", "storey", "combination")
"""The fields that say which member and section a row is."""

_BY = re.compile(r"\s*[xX×*/]\s*(?=[\d.,])")
_SHAPE = re.compile(r"([1-9]\d?)?\s*([^\W\d]+)\.?(?:\s+(?:de |en )?([^\d\s].*))?")
_SIZE = re.compile(
    r"\(?\s*([\d.,]+\s*[a-zA-Z]{0,2}?(?:\s*[xX×*/]\s*[\d.,]+\s*[a-zA-Z]{0,2}?){1,3})\s*\)?\s*([a-zA-Z]*)[²2]?"
)


def size_parts(written: Any) -> list[str]:
    """`25x35 cm` as `25 cm` and `35 cm`; nothing where it is not of that form."""
    match = _SIZE.fullmatch(written.strip()) if isinstance(written, str) and len(written) < 60 else None
    if not match:
        return []
    parts = _BY.split(match[1].strip())
    parts[-1] += match[2]
    unit = parts[-1].lstrip("0123456789., ")
    return [part if part[-1].isalpha() else f"{part} {unit}".strip() for part in parts]


class Vocabulary:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.roles = {role: [role] for role in ROLES}
        self._grades: dict[str, list[tuple[re.Pattern[str], str]]] = {}
        self._size_names: set[str] = set()
        self._sizes: dict[str, list[str]] = {}
        self.spacings: dict[str, str] = {}
        self._legs: dict[str, dict[str, int]] = {}
        for _, document in book.parts("vocabulary"):
            words = document["vocabulary"]
            for role, names in (words.get("fields") or {}).items():
                self.roles[role] += map(fold, names)
            for spelling in words.get("spellings") or []:
                self._learn(spelling)
            self.spacings |= words.get("spacings") or {}
            for name, shapes in (words.get("legs") or {}).items():
                self._legs.setdefault(name, {}).update((fold(word), int(count)) for word, count in shapes.items())
            sizes = words.get("sizes") or {}
            self._size_names.update(map(fold, sizes.get("names") or []))
            self._sizes |= sizes.get("inputs") or {}

    def _learn(self, spelling: Any) -> None:
        unit = spelling.get("unit") or ""
        grades = [(re.escape(fold(name)), f"{value} {unit}") for name, value in (spelling.get("names") or {}).items()]
        for form in spelling.get("forms") or []:
            grades.append((re.escape(fold(form)).replace(r"\#", r"(\d{1,4})").replace(r"\*", r"\d{1,4}"), f"# {unit}"))
        for name in spelling["inputs"]:
            self._grades[name] = [(re.compile(pattern), value) for pattern, value in grades] + self._grades.get(
                name, []
            )

    def means(self, written: str, role: str) -> bool:
        return fold(written) in self.roles[role]

    def key_for(self, role: str, keys: list[str]) -> str | None:
        """Of several names, that which best stands for a role."""
        names = self.roles[role]
        return min((key for key in keys if fold(key) in names), key=lambda key: names.index(fold(key)), default=None)

    def is_size(self, name: str) -> bool:
        return fold(name) in self._size_names

    def size_inputs(self, plan: Plan) -> list[str]:
        """The inputs that a size such as 25x35 gives for a type."""
        found = (self._sizes[group] for group in (plan.type, *plan.groups) if group in self._sizes)
        return next((names for names in found if all(name in plan.inputs for name in names)), [])

    def size(self, plan: Plan, written: Any) -> list[str]:
        names, parts = self.size_inputs(plan), size_parts(written)
        if not names:
            raise Refusal(
                f"a {plan.type} takes no size of this form. Give each dimension under its own name.",
                f"le type {plan.type} n'admet pas cette écriture. Donnez chaque dimension sous son nom.",
            )
        if len(parts) != len(names):
            text, form = shortened(written), " x ".join(names)
            raise Refusal(f"'{text}' is not a size written {form}.", f"« {text} » n'est pas une section {form}.")
        return parts

    def spaced(self, plan: Plan, name: str, written: Any) -> dict[str, Any]:
        """An input as written; or two, where bars carry a spacing that the type has another input for."""
        other, written = self.spacings.get(name, ""), self._counted(name, written)
        parts = split_spacing(written[:100]) if other in plan.inputs and isinstance(written, str) else None
        return {name: parts[0], other: parts[1]} if parts else {name: written}

    def _counted(self, name: str, written: Any) -> Any:
        """Bars written by their shapes, with a count in their place. Anything else is left as it is."""
        shapes = self._legs.get(name)
        if not (shapes and isinstance(written, str) and len(written) < 100):
            return written
        terms, count = [], 0
        for term in written.split("+"):
            match = _SHAPE.fullmatch(term.strip())
            word = fold(match[2]) if match else ""
            if not (match and (legs := shapes.get(word) or shapes.get(word.removesuffix("s")))):
                return written
            count += int(match[1] or 1) * legs
            if match[3]:
                terms.append((count, match[3]))
                count = 0
        if count:
            return written
        # Only the last term carries a spacing, which then holds for all the legs of that size.
        if all(terms[-1][1].startswith(bars) and not terms[-1][1][len(bars) :][:1].isdigit() for _, bars in terms):
            return f"{sum(number for number, _ in terms)}{terms[-1][1]}"
        return "+".join(f"{number}{bars}" for number, bars in terms)

    def type_named(self, written: str) -> str | None:
        """The type that a title stands for, even in the plural or with more words after it."""
        words = re.findall(r"[^\W_]+", written)[:6]
        for count in range(len(words), 0, -1):
            for name in (words[:count], [re.sub(r"(?i)(?<=..)[sx]$", "", word) for word in words[:count]]):
                if found := self.book.type_index.find(" ".join(name)):
                    return found
        return None

    def read(self, plan: Plan, node: Node, written: Any, unit: Unit | None, decimal: DecimalMark = None) -> Value:
        """An input's value, which may be written as a grade."""
        if isinstance(written, str) and written.lstrip()[:1].isalpha() and not re.search(r"\d[.,]\d", written):
            for pattern, value in self._grades.get(node.name, []):
                if match := pattern.fullmatch(fold(written[:60])):
                    written = value.replace("#", "".join(match.groups()))
                    break
        return read_value(node, written, plan.notation, unit, decimal)


@lru_cache(maxsize=8)
def vocabulary_of(book: Book) -> Vocabulary:
    return Vocabulary(book)
