"""The rules of a book as they are written: each once, with the types that use it."""

import ast
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, get_args

from checker.common.documents import place_of
from checker.common.names import fold
from checker.common.problems import Place
from checker.common.text import Text
from checker.formula.model import Formula, Function, Table, definition_of
from checker.packs.book import Book
from checker.packs.model import Check, Constraint, Node, Plan, Rule

EntryKind = Literal["check", "quantity", "input", "function", "table", "constraint"]
KINDS: tuple[EntryKind, ...] = get_args(EntryKind)
Item = Check | Node | Function | Table | Constraint


@dataclass(eq=False)
class Entry:
    """`uses` holds the rule as each type compiles it, once for each prefix. The first stands for them all."""

    kind: EntryKind
    name: str
    place: Place
    pack: str
    uses: list[tuple[Plan, Item]] = field(default_factory=list)

    @property
    def plan(self) -> Plan:
        return self.uses[0][0]

    @property
    def rule(self) -> Item:
        return self.uses[0][1]

    @property
    def types(self) -> list[str]:
        return list(dict.fromkeys(plan.type for plan, _ in self.uses))

    @property
    def title(self) -> Text:
        return self.rule.message if isinstance(self.rule, Constraint) else self.rule.label

    @property
    def article(self) -> str:
        return "" if isinstance(self.rule, Constraint) else self.rule.article

    @property
    def articles(self) -> list[str]:
        return [part.strip() for part in self.article.split(";") if part.strip()]

    @property
    def sourcing(self) -> str:
        return "" if isinstance(self.rule, Constraint) else self.rule.sourcing

    @property
    def names(self) -> list[str]:
        """Its name, then the prefixed ones."""
        return list(dict.fromkeys([self.name, *(rule.name for _, rule in self.uses)]))

    @property
    def words(self) -> str:
        """All that a search looks in."""
        rule = self.rule
        texts = [*self.names, *self.title, self.article, *(formula.text for formula in formulas_of(rule))]
        if isinstance(rule, Rule):
            texts += [*rule.aliases, *rule.note]
        return " ".join([*texts, *([rule.symbol, *rule.help] if isinstance(rule, Node) else [])])

    def mentions(self, words: Iterable[str]) -> bool:
        folded = [fold(word) for word in self.words.split()]
        return all(any(fold(wanted) in word for word in folded) for wanted in words)

    def under(self, article: str) -> bool:
        """Whether it belongs to an article, or to a part of it: `A.4.5,33` is under `A.4.5,3` and `A.4`."""

        def plain(written: str) -> str:
            return re.sub(r"[\s,.]+", ".", written.strip(" .")).casefold()

        wanted = plain(article)
        # After the comma each digit is a level; before it, `A.1` is not the head of `A.12`.
        return any(
            (plain(own) + ".").startswith(wanted + ".")
            or (plain(own).startswith(wanted) and "," in own and len(wanted) > len(plain(own.split(",")[0])))
            for own in self.articles
        )


def article_order(article: str) -> tuple[bool, list[tuple[str, int]], str]:
    """Numbers sort as numbers, but for those after a comma, which sort as decimals do. No article comes last."""
    head, _, tail = article.split(";")[0].strip().partition(",")
    parts = re.findall(r"\d{1,9}|[^\W\d]+", head.casefold())
    return not article, [("", int(part)) if part.isdecimal() else (part, 0) for part in parts], tail


def short_name(item: Item) -> str:
    """As its file writes it, with no prefix."""
    return item.name.removeprefix(item.prefix) if isinstance(item, Rule) else item.name.split(".")[-1]


def formulas_of(item: Item) -> list[Formula]:
    if isinstance(item, Constraint):
        return [*([item.when] if item.when else []), item.require]
    return item.formulas if isinstance(item, Rule) else [item.body] if isinstance(item, Function) else []


def definitions_in(item: Item) -> list[Function | Table]:
    """The functions and tables that a rule names."""
    parts = (part for formula in formulas_of(item) for part in ast.walk(formula.tree))
    return list(dict.fromkeys(found for part in parts if (found := definition_of(part))))


def items_of(plan: Plan) -> Iterator[tuple[EntryKind, Item]]:
    """Every rule of a type. Its functions and tables are those that some formula names."""
    rules: list[Item] = [*plan.checks.values(), *plan.inputs.values()]
    rules += [*(node for node in plan.nodes.values() if not node.is_input), *plan.constraints]
    named: set[Function | Table] = set()
    for item in rules:
        fresh = [found for found in definitions_in(item) if found not in named]
        named.update(fresh)
        rules += fresh
        kinds: dict[type, EntryKind] = {Check: "check", Function: "function", Table: "table", Constraint: "constraint"}
        yield ("input" if item.is_input else "quantity") if isinstance(item, Node) else kinds[type(item)], item


def _place(item: Item) -> Place:
    """A name that a group's user binds to a formula is defined where it is bound."""
    if isinstance(item, Node) and item.formula and item.bound:
        return item.formula.place
    if isinstance(item, Rule):
        return item.origin.place
    return place_of(item.written) if isinstance(item, Table) else formulas_of(item)[-1].place


def catalogue(book: Book, types: Iterable[str] | None = None) -> list[Entry]:
    """By article, then in the order of the packs. A name that merely stands for another has no entry."""
    packs = {document.file: pack.id for pack, document in book.documents()}
    entries: dict[tuple[EntryKind, Place], Entry] = {}
    for plan in book.plans() if types is None else map(book.plan, types):
        for kind, item in items_of(plan):
            if not (isinstance(item, Node) and item.same_as):
                place = _place(item)
                entry = entries.setdefault((kind, place), Entry(kind, short_name(item), place, packs[place.file]))
                entry.uses.append((plan, item))
    for entry in entries.values():
        entry.uses.sort(key=lambda use: use[1].name != entry.name)
    files = {file: rank for rank, file in enumerate(packs)}
    return sorted(entries.values(), key=lambda e: (article_order(e.article), files[e.place.file], e.place.line))
