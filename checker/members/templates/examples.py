"""The fields of a template, and its filled row."""

from typing import Any, NamedTuple

from checker.common.documents import listed, place_of
from checker.common.names import unknown
from checker.common.problems import PackError, Refusal
from checker.common.text import Text, joined
from checker.formula.typeset import to_text, value_box
from checker.members.vocabulary import vocabulary_of
from checker.packs.book import Book
from checker.packs.model import Node, Plan, Value
from checker.units.bars import Bars

_YES, _NO = Text("yes", "oui"), Text("no", "non")


class Field(NamedTuple):
    """`cell` is a number in the node's unit, a tuple of such, a text, or None. `choices` fill a drop-down list."""

    node: Node
    cell: float | tuple[float, ...] | str | None
    choices: list[str]
    help: str

    @property
    def header(self) -> str:
        return f"{self.node.name} [{self.node.unit.name}]" if self.node.unit.name else self.node.name


class Form(NamedTuple):
    """`type` is the type's name in the reader's language."""

    plan: Plan
    id: str
    type: str
    fields: list[Field]


def example_of(book: Book, plan: Plan) -> dict[str, Any]:
    """The inputs that a template leads with, in order, each with its value as written, or None.

    They come from the `template` keys. A pack that has none for the type gives the inputs that its members
    must state, filled from the passing examples of its checks.
    """
    found: dict[str, Any] = {}
    stating = set()
    packs = {id(document): pack.id for pack, document in book.documents()}
    for _, document in book.parts("template", plan):
        example = document["template"]["example"]
        for name in [name for name in example if name not in plan.inputs]:
            what = Text("unknown input", "donnée inconnue")
            raise PackError.at(place_of(example, name), unknown(what, name, plan.inputs))
        found |= example
        stating.add(packs[id(document)])
    passing: dict[str, Any] = {}
    for key in ("checks", "examples"):
        for document in [document for _, document in book.parts(key, plan) if packs[id(document)] not in stating]:
            checks = (document.get("checks") or {}).values()
            examples = [e for check in checks for e in listed(check.get("examples")) if e.get("expect") == "pass"]
            for example in [*examples, *listed(document.get("examples"))]:
                given = {**(document.get("example_defaults") or {}), **(example.get("given") or {})}
                passing = {name: value for name, value in given.items() if value is not None} | passing
    for name, node in plan.inputs.items():
        needed = node.default is None and (node.assumed or not node.formula) and not node.prefix
        if node.origin.pack not in stating and (needed or name in passing):
            found.setdefault(name, passing.get(name))
    return found


def form_of(book: Book, plan: Plan, lang: str, everything: bool) -> Form:
    example = example_of(book, plan)
    fields = []
    for name in {**example, **(plan.inputs if everything else {})}:
        node, written = plan.inputs[name], example.get(name)
        try:
            value = None if written is None else vocabulary_of(book).read(plan, node, written, None)
        except Refusal as refusal:
            raise PackError.at(place_of(written).named(name), refusal.message) from None
        words = _choices(node, lang)
        fields.append(Field(node, _cell(node, value, words), list(words.values()), _help(node, lang)))
    label = plan.label.say(lang)
    readable = book.type_index.find(label) == plan.type and lang != "en"
    return Form(plan, f"{plan.type}-1", label if readable else plan.type, fields)


def _choices(node: Node, lang: str) -> dict[Any, str]:
    """Each choice by its label, provided that the labels read back and fit in a drop-down list."""
    if node.kind.base == "boolean":
        return {True: _YES.say(lang), False: _NO.say(lang)}
    labels = {key: label.say(lang) for key, label in node.choices.items()}
    index, whole = node.choice_index, "".join(labels.values())
    fit = index and "," not in whole and len(whole) < 230 and all(index.find(v) == k for k, v in labels.items())
    return labels if fit and lang != "en" else {key: key for key in labels}


def _cell(node: Node, value: Value | None, words: dict[Any, str]) -> float | tuple[float, ...] | str | None:
    if isinstance(value, bool | str):
        return words[value]
    if isinstance(value, tuple):
        return tuple(map(node.unit.show, value))
    return value.text if isinstance(value, Bars) else None if value is None else node.unit.show(value)


def _help(node: Node, lang: str) -> str:
    parts: list[Text | str] = [f"{node.title.say(lang)}.", node.help]
    if node.kind.is_list:
        parts.append(Text("A list: part its values with ;", "Une liste : séparez ses valeurs par ;"))
    if node.default is not None:
        cell = _choices(node, lang).get(node.default) if isinstance(node.default, bool | str) else None
        usual = cell or to_text(value_box(node.default, node.unit, lang))
        parts.append(Text("Default: {v}.", "Par défaut : {v}.").fill(v=usual))
    elif node.formula:
        parts.append(
            Text(
                "If blank, derived where the other inputs allow.",
                "À défaut, déduit si les autres données le permettent.",
            )
        )
    return " ".join(joined(parts).say(lang).split())
