"""All that there is to say of one rule, whatever the format."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from checker.audit.examples import Example, examples_of
from checker.common.problems import Place
from checker.formula.model import Formula, Function, Table
from checker.formula.typeset import Box, equation, symbol_box, symbol_of, typeset, value_box
from checker.formula.typeset.boxes import Fence, Words, between, row
from checker.formula.typeset.symbols import separator
from checker.packs.book import Book
from checker.packs.catalogue import Entry, Item, definitions_in, formulas_of
from checker.packs.compare import plainly
from checker.packs.model import Check, Constraint, Node, Plan, Rule
from checker.reports.rulebook.wording import WORDS
from checker.reports.wording import STATUS_WORDS, amount, figure, unit_name


class Line(NamedTuple):
    """One fact about a rule. `key` is in WORDS; `written` is the formula as the pack has it."""

    key: str
    box: Box | None = None
    written: str = ""
    text: str = ""


class Term(NamedTuple):
    """A name that the rule reads. One that goes by its label has no symbol."""

    item: Item
    symbol: Box | None
    label: str
    unit: str


@dataclass
class Sheet:
    """`inputs` are all those on which it depends; `examples` pair what is given with what is expected."""

    entry: Entry
    lines: list[Line]
    terms: list[Term]
    inputs: list[Node]
    examples: list[tuple[str, str]]
    replaces: list[tuple[str, Place]]


class Sheets:
    """Makes the sheets of one book, in one language."""

    def __init__(self, book: Book, lang: str) -> None:
        self.book, self.lang = book, lang
        self._examples: dict[str, dict[tuple[str, type, str], list[Example]]] = {}

    def of(self, entry: Entry, most_examples: int = 3) -> Sheet:
        """A check keeps all the examples written under it; `most_examples` bounds the others."""
        rule, plan = entry.rule, entry.plan
        upstream = plan.upstream(rule) if isinstance(rule, Rule) else []
        replaced, origin = [], rule.origin if isinstance(rule, Rule) else None
        while origin and (origin := origin.replaced):
            replaced.append((origin.pack, origin.place))
        needed = {node.name for node in upstream}
        inputs = [node for name, node in plan.inputs.items() if name in needed and node is not rule]
        examples = list(self._worked(entry, most_examples))
        return Sheet(entry, list(self._lines(entry)), list(self._terms(rule, plan)), inputs, examples, replaced)

    def within_pack(self, place: Place) -> str:
        """`pack/file:line`, which says nothing of the machine."""
        pack = next(pack for pack, document in self.book.documents() if document.file == place.file)
        return f"{pack.id}/{Path(place.file).relative_to(pack.folder).as_posix()}:{place.line}"

    def _line(self, key: str, formula: Formula, plan: Plan, head: Box | None = None, text: str = "") -> Line:
        return Line(key, equation(head, typeset(formula, plan.nodes, self.lang)), formula.text, text)

    def _lines(self, entry: Entry) -> Iterator[Line]:
        rule, plan, lang = entry.rule, entry.plan, self.lang
        if isinstance(rule, Check | Constraint):
            yield self._line("require", rule.require, plan)
        elif isinstance(rule, Function):
            head = row(symbol_box(rule.symbol), Fence(between(separator(lang), map(symbol_box, rule.parameters))))
            yield self._line("formula", rule.body, plan, head)
        elif isinstance(rule, Node):
            yield from self._of_node(rule, plan)
        if not isinstance(rule, Constraint) and rule.unit and rule.unit.name:
            yield Line("unit", text=unit_name(rule.unit.name, lang))
        yield from self._conditions(entry)
        if isinstance(rule, Check) and rule.when_given:
            yield Line("when_given", text=", ".join(name for name, _ in rule.when_given))
        if isinstance(rule, Rule):
            yield from (self._line("valid", limit.require, plan, text=limit.reason.say(lang)) for limit in rule.valid)
            notes = [*([rule.help] if isinstance(rule, Node) else []), rule.note]
            yield from (Line("note", text=note.say(lang)) for note in notes if note)
        if isinstance(rule, Check) and rule.remedy:
            yield Line("remedy", text=rule.remedy.say(lang))
        if isinstance(rule, Rule) and rule.aliases:
            yield Line("aliases", text=", ".join(rule.aliases))

    def _of_node(self, node: Node, plan: Plan) -> Iterator[Line]:
        lang, head = self.lang, symbol_of(node, self.lang)
        if node.formula:
            key = "default" if node.assumed else "derived" if node.is_input else "formula"
            yield self._line(key, node.formula, plan, head)
        elif node.default is not None:
            yield Line("default", equation(head, value_box(node.default, node.unit, lang, node.choices, 6)))
        if node.range:
            low, high = (node.unit.show(bound) for bound in node.range)
            yield Line("range", text=f"{figure(low, lang)} … {amount(high, node.unit.name, lang)}")
        if node.is_input and node.choices:
            labels = ((name, label.say(lang)) for name, label in node.choices.items())
            yield Line("choices", text=", ".join(a if a == b else f"{a} ({b})" for a, b in labels))

    def _conditions(self, entry: Entry) -> Iterator[Line]:
        """A type may add to the condition under which a shared check applies."""
        variants: dict[str, tuple[Formula | None, Plan, list[str]]] = {}
        for plan, rule in entry.uses:
            when = None if isinstance(rule, Function | Table) else rule.when
            where = f"{plan.type} {rule.name.removesuffix(entry.name).rstrip('.')}".strip()
            variants.setdefault(when.text if when else "", (when, plan, []))[2].append(where)
        for when, plan, types in variants.values():
            text = ", ".join(types) if len(variants) > 1 else ""
            if when:
                yield self._line("when", when, plan, text=text)
            elif text:
                yield Line("when", written=WORDS["always"].say(self.lang), text=text)

    def _terms(self, rule: Item, plan: Plan) -> Iterator[Term]:
        names = [name for formula in reversed(formulas_of(rule)) for name in (*formula.reads, *formula.tests)]
        nodes = []
        for node in map(plan.nodes.__getitem__, names):
            while node.same_as:
                node = plan.nodes[node.same_as]
            nodes.append(node)
        for item in dict.fromkeys([*nodes, *definitions_in(rule)]):
            if item is not rule:
                symbol = symbol_of(item, self.lang) if isinstance(item, Node) else symbol_box(item.symbol or item.name)
                shown = None if isinstance(symbol, Words) or (isinstance(item, Table) and not item.symbol) else symbol
                yield Term(item, shown, item.label.say(self.lang), unit_name(item.unit.name, self.lang))

    def _worked(self, entry: Entry, most: int) -> Iterator[tuple[str, str]]:
        """Those of the rule's own pack, since an overlay makes no promise about the examples that it extends."""
        index = self._index(entry.pack)
        keys = [(plan.type, type(rule), rule.name) for plan, rule in entry.uses]
        found = [(example, key[2]) for key in keys for example in index.get(key, [])]
        own = [(example, name) for example, name in found if entry.kind == "check" and example.check == name]
        for example, name in own or found[:most]:
            given = ", ".join(f"{key}: {plainly(value)}" for key, value in example.given.items())
            status = STATUS_WORDS[example.statuses[name]].say(self.lang) if entry.kind == "check" else ""
            values = example.values if own else {} if status else {name: example.values[name]}
            ratio = f"ratio {example.ratio:g}" if own and example.ratio is not None else ""
            expected = [status, ratio, *(f"{key} = {plainly(value)}" for key, value in values.items())]
            yield f"{example.type}: {given}", ", ".join(filter(None, expected))

    def _index(self, pack_id: str) -> dict[tuple[str, type, str], list[Example]]:
        if pack_id not in self._examples:
            index = self._examples[pack_id] = {}
            for example in examples_of(self.book, next(pack for pack in self.book.packs if pack.id == pack_id)):
                for sort, names in ((Check, example.statuses), (Node, example.values)):
                    for name in () if example.trouble else names:
                        index.setdefault((example.type, sort, name), []).append(example)
        return self._examples[pack_id]
