"""Symbols and values as boxes."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Protocol

from checker.common.text import Text
from checker.formula.kinds import Kind
from checker.formula.typeset.boxes import Box, Fence, Letter, Number, Script, Sign, Words, between, row
from checker.formula.typeset.figures import figure, unit_name
from checker.units.bars import Bars
from checker.units.table import Unit

_GREEK = {unicodedata.name(letter).split()[-1].lower(): letter for letter in "αβγδεζηθκμνξρστφχψω"} | {"lambda": "λ"}
_GROUP = re.compile(r"\((.+)\)_(.+)")
_OPERATOR = re.compile(r"(?<=[^_])([/+−])(?=.)")
YES, NO, NO_BARS = Text("yes", "oui"), Text("no", "non"), Text("none", "aucune")


class Named(Protocol):
    """An input or a quantity, as a formula shows it."""

    name: str
    prefix: str
    symbol: str
    label: Text
    kind: Kind
    same_as: str | None
    choices: dict[str, Text]


@lru_cache(maxsize=4096)
def symbol_box(symbol: str) -> Box:
    """From `σ_bc`, `A_t/s_t` or `(h/l)_min`. A name such as `sigma_m` gets its Greek letter."""
    if group := _GROUP.fullmatch(symbol):
        return Script(Fence(symbol_box(group[1])), Words(group[2]))
    parts = _OPERATOR.split(symbol)
    if len(parts) > 1:
        return row(*(Sign(part, part == "/") if odd % 2 else symbol_box(part) for odd, part in enumerate(parts)))
    base, _, below = symbol.partition("_")
    letter = Letter(_GREEK.get(base, base).replace("'", "′"))
    return Script(letter, Words(below.replace("_", ","))) if base and below else letter if base else Letter(symbol)


def symbol_of(node: Named, lang: str) -> Box:
    """A node's symbol. Without one, a number goes by its name and anything else by its label."""
    short = node.name.removeprefix(node.prefix)
    if node.symbol not in ("", short) or node.kind.base == "number":
        return symbol_box(node.symbol or short)
    return Words(node.label.say(lang) or short)


def separator(lang: str) -> Sign:
    return Sign(";" if lang == "fr" else ",")


def number_box(value: float, unit: str, lang: str, digits: int = 4) -> Number:
    """A number that is already in its unit."""
    return Number(figure(value, lang, digits).replace("-", "−"), unit_name(unit, lang))


def _shown(held: float, unit: Unit) -> float:
    """What is left of a difference that should be zero is printed as zero."""
    return unit.show(held) if abs(held / unit.factor) > 1e-12 else 0.0


def value_box(value: Any, unit: Unit, lang: str, choices: Mapping[str, Text] | None = None, digits: int = 4) -> Box:
    """A value in held units: a number, a boolean, a choice, bars or a list."""
    if isinstance(value, tuple):
        numbers = not any(isinstance(item, bool) for item in value)
        items = [
            number_box(_shown(item, unit), "", lang, digits) if numbers else value_box(item, unit, lang)
            for item in value
        ]
        listed = Fence(between(separator(lang), items), "[]")
        return row(listed, Number("", unit_name(unit.name, lang))) if numbers and unit.name else listed
    if isinstance(value, bool):
        return Words((YES if value else NO).say(lang))
    if isinstance(value, Bars):
        return Words(value.text if value.sets else NO_BARS.say(lang))
    if isinstance(value, str):
        return Words((choices or {}).get(value, Text.of(value)).say(lang) or value)
    return number_box(_shown(value, unit), unit.name, lang, digits)
