"""Read what a user wrote for an input."""

import re
from typing import Any

import numpy as np

from checker.common import limits
from checker.common.names import fold, unknown
from checker.common.problems import Refusal
from checker.common.text import Text, shortened
from checker.formula.columns import TOLERANCE, Array
from checker.packs.model import Node, Value
from checker.units.bars import Notation
from checker.units.dimensions import LENGTH, NUMBER, describe
from checker.units.quantities import DecimalMark, Quantity, parse_quantity
from checker.units.table import Unit

_TRUTHS = {
    **dict.fromkeys(("true", "yes", "y", "oui", "o", "vrai", "1"), True),
    **dict.fromkeys(("false", "no", "n", "non", "faux", "0"), False),
}


def read_value(
    node: Node, written: Any, notation: Notation, unit: Unit | None = None, decimal: DecimalMark = None
) -> Value:
    """The value, or a Refusal that says how to mend it. `unit` is for bare numbers, as from a header."""
    if node.kind.is_list:
        return _list(node, written, unit, decimal)
    if not isinstance(written, str | int | float):
        raise Refusal("one value is expected here.", "une seule valeur est attendue ici.")
    if isinstance(written, str) and len(written) > limits.VALUE_LENGTH:
        raise Refusal("the value is too long.", "la valeur est trop longue.")
    if node.kind.base == "number":
        return read_number(node, written, unit, decimal)
    text = f"{written:g}" if isinstance(written, float) else str(written).strip()
    if node.kind.base == "bars":
        return _bars(node, text, notation)
    if node.kind.base == "boolean":
        if text.casefold() not in _TRUTHS:
            raise Refusal(f"'{shortened(text)}' is neither yes nor no.", f"« {shortened(text)} » n'est ni oui ni non.")
        return _TRUTHS[text.casefold()]
    choice = node.choice_index.find(text) if node.choice_index and fold(text) else None
    if choice is None:
        raise Refusal(unknown(Text("unknown choice", "choix inconnu"), text, node.kind.choices))
    return choice


def read_number(node: Node, written: Any, unit: Unit | None = None, decimal: DecimalMark = None) -> float:
    value = held_value(node, parse_quantity(written, decimal), unit)
    text = shortened(written)
    if node.raw.get("positive") and value <= 0:
        raise Refusal(f"{text} must be above zero.", f"{text} doit être strictement positif.")
    if node.raw.get("integer") and not node.unit.show(value).is_integer():
        raise Refusal(f"{text} must be a whole number.", f"{text} doit être un nombre entier.")
    if node.range:
        low, high = node.range
        if not _within(value, low, high):
            a, b, name = node.unit.show(low), node.unit.show(high), f" {node.unit.name}".rstrip()
            raise Refusal(
                f"{text} is outside the range {a:g} to {b:g}{name}. Check its unit and its sign.",
                f"{text} est hors de la plage {a:g} à {b:g}{name}. Vérifiez l'unité et le signe.",
            )
    return value


def _within(value: Any, low: float, high: float) -> Any:
    return (low - TOLERANCE * abs(low) <= value) & (value <= high + TOLERANCE * abs(high))


def outside_range(node: Node, held: Array) -> Array:
    """Which of many values `read_number` would refuse."""
    with np.errstate(all="ignore"):
        sound = np.isfinite(held)
        if node.raw.get("positive"):
            sound &= held > 0
        if node.raw.get("integer"):
            shown = held / node.unit.factor
            sound &= np.abs(shown - np.rint(shown)) <= 1e-15 * np.abs(shown)
        return np.asarray(~(sound & _within(held, *node.range)) if node.range else ~sound)


def held_value(node: Node, quantity: Quantity, unit: Unit | None = None) -> float:
    """The quantity in held units, provided that its dimension suits the node."""
    unit = quantity.unit or unit
    if unit is None:
        if not (node.bare or quantity.number == 0):
            example = f"{quantity.number} {node.unit.name}"
            raise Refusal(
                f"{quantity.number} has no unit, and none is guessed. Write it with its unit, such as '{example}'.",
                f"{quantity.number} n'a pas d'unité, et aucune n'est devinée. Précisez-la, par exemple « {example} ».",
            )
        unit = node.unit
    return quantity.held(unit) * width_factor(node, unit)


def width_factor(node: Node, unit: Unit) -> float:
    """1 for a unit of the node's own dimension, and its width for one per metre; refuses any other."""
    own = node.unit.dimension
    if unit.dimension == own:
        # `cm2/m` reduces to a length, but nobody means a length by it.
        if own != LENGTH or ("/" in unit.name) == ("/" in node.unit.name) or "/" in node.unit.name:
            return 1.0
    elif node.per and unit.dimension == own.over(LENGTH) and "/" in unit.name:
        return node.per
    elif node.per and "per" in node.raw and unit.dimension == own.times(LENGTH) and unit.dimension != NUMBER:
        return 1 / node.per
    wanted = describe(own)
    message = Text(
        "'{unit}' is the unit of {got}, where {want} is needed.",
        "« {unit} » mesure {got}, là où il faut {want}.",
    )
    raise Refusal(message.fill(unit=unit.name, got=describe(unit.dimension), want=wanted))


def _list(node: Node, written: Any, unit: Unit | None, decimal: DecimalMark) -> tuple[float, ...]:
    """A list, one value, or one text with `;` or `, ` between the values."""
    if isinstance(written, str):
        written = re.split(r"[;|\n]|,\s", written.strip().removeprefix("[").removesuffix("]").rstrip("; "))
    items = written if isinstance(written, list | tuple) else [written]
    if not 0 < len(items) <= limits.LIST_LENGTH:
        most = limits.LIST_LENGTH
        raise Refusal(f"a list has from 1 to {most} values.", f"une liste compte de 1 à {most} valeurs.")
    return tuple(read_number(node, item, unit, decimal) for item in items)


def _bars(node: Node, text: str, notation: Notation) -> Value:
    bars = notation.parse(text, node.name, node.strip)
    if (bars.per_metre or bars.spacing) and not node.per:
        raise Refusal(
            f"'{text}' gives a spacing or bars per metre, but this field takes only a count and a diameter.",
            f"« {text} » donne un espacement ou des barres par mètre ; ce champ n'attend qu'un nombre et un diamètre.",
        )
    return bars
