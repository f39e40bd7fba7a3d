"""A member type as a form, and a filled form as a member file."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

import yaml

from checker.audit.sections import Reading, reading
from checker.common.problems import Refusal
from checker.common.text import Text, joined
from checker.formula.typeset.symbols import NO, YES
from checker.members.templates import example_of
from checker.members.vocabulary import vocabulary_of
from checker.packs.book import Book
from checker.packs.model import Node, Plan, Value
from checker.reports.note.words import capital
from checker.reports.wording import reading_text, unit_name
from checker.units.quantities import parse_quantity

_OPTIONAL = Text("Other loads, shapes and details", "Compléments")
_ASSUMED = Text("Assumptions with a default", "Hypothèses par défaut")
_DERIVED = Text("Calculated unless you give them", "Valeurs calculées, à imposer au besoin")
_LIST_HINT = Text("Part the values with a semicolon.", "Séparez les valeurs par un point-virgule.")
_LIKE = Text("Written like {v}.", "S'écrit comme {v}.")
_TRUTHS = {"true": YES, "false": NO}


class Field(NamedTuple):
    """An input in one language. `names` is all that a search may find it by."""

    name: str
    label: str
    unit: str
    help: str
    choices: dict[str, str]
    names: str


class Form(NamedTuple):
    leading: list[Field]
    folded: dict[Text, list[Field]]
    example: dict[str, str]


def label_of(node: Node, lang: str) -> str:
    """Empty where the pack gives none, since the name is always shown too."""
    return capital(node.title.say(lang)) if node.label or node.part else ""


def _field(node: Node, lang: str, example: str = "") -> Field:
    like = _LIKE.fill(v=example) if example and node.kind.base == "bars" and not node.help else ""
    choices = _TRUTHS if node.kind.base == "boolean" else node.choices
    return Field(
        node.name,
        label_of(node, lang),
        unit_name(node.unit.name, lang),
        joined([node.help, like, _LIST_HINT if node.kind.is_list else ""]).say(lang),
        {value: label.say(lang) or value for value, label in choices.items()},
        " ".join([node.symbol, *node.aliases]),
    )


def form_of(book: Book, plan: Plan, lang: str) -> Form:
    """It leads with the inputs of the type's template. The others are folded, by what leaving them empty does."""
    leading, example = example_of(book, plan), {}
    for name, written in leading.items():
        # An example that does not suit this type is for `rules lint` to report: the form does without it.
        with suppress(Refusal):
            if written is not None:
                value = vocabulary_of(book).read(plan, plan.inputs[name], written, None)
                example[name] = typed_text(plan.inputs[name], value, lang)
    folded: dict[Text, list[Field]] = {_OPTIONAL: [], _ASSUMED: [], _DERIVED: []}
    for node in sorted(plan.inputs.values(), key=lambda node: bool(node.prefix)):
        if node.name not in leading:
            folded[_ASSUMED if node.assumed else _DERIVED if node.formula else _OPTIONAL].append(_field(node, lang))
    first = [_field(plan.inputs[name], lang, example.get(name, "")) for name in leading]
    return Form(first, {title: fields for title, fields in folded.items() if fields}, example)


def shown_text(node: Node, value: Value, lang: str) -> str:
    """A value as a placeholder: rounded, and without the unit that stands beside its field."""
    return reading_text(node, Reading(reading(node, value).value, ""), lang)


def typed_text(node: Node, value: Value, lang: str) -> str:
    """A value as one would type it, with all its digits."""
    held = reading(node, value).value
    if isinstance(held, bool | str):
        return str(held).lower() if isinstance(held, bool) else held
    numbers = [f"{number:.15g}" for number in (held if isinstance(held, list) else [held])]
    # 1,250 would be refused as ambiguous.
    return " ; ".join(n.replace(".", ",") if lang == "fr" and not re.search(r"\.\d{3}$", n) else n for n in numbers)


def _with_unit(node: Node, text: str) -> str | float:
    """A bare number takes the unit beside its field. What cannot be read is left for the reader to refuse."""
    try:
        quantity = parse_quantity(text)
    except Refusal:
        return text
    if quantity.unit:
        return text
    if node.unit.name:
        return f"{text} {node.unit.name}"
    return int(text) if re.fullmatch(r"0|[1-9][0-9]{0,8}", text) else text


def _written(node: Node | None, text: str) -> Any:
    if node and node.kind.base == "boolean" and text in _TRUTHS:
        return text == "true"
    if node and node.kind.is_list:
        items = re.split(r"[;|]|,\s", text.removeprefix("[").removesuffix("]").rstrip("; "))
        return [_with_unit(node, item.strip()) for item in items]
    return _with_unit(node, text) if node and node.kind.base == "number" else text


def member_file(plan: Plan, rules: list[str], label: str, typed: Mapping[str, str]) -> bytes:
    """The file that is saved. It is also what the page audits, so that page and command cannot differ."""
    values = {name: _written(plan.inputs.get(name), text.strip()) for name, text in typed.items() if text.strip()}
    document = {"format": 1, "rules": rules, "members": [{"id": label, "type": plan.type, **values}]}
    return yaml.safe_dump(document, allow_unicode=True, sort_keys=False).encode()
