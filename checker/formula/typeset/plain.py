"""Boxes as one line of text."""

import re

from checker.formula.typeset.boxes import (
    SEPARATORS,
    Box,
    Cases,
    Fence,
    Fraction,
    Letter,
    Number,
    Radical,
    Row,
    Script,
    Sign,
    Words,
)

_RAISED = {"2": "²", "3": "³", "4": "⁴"}


def to_text(box: Box) -> str:
    return re.sub(" +", " ", _text(box)).strip()


def _text(box: Box) -> str:
    match box:
        case Letter(text):
            return text
        case Words(text, spaced):
            return f" {text} " if spaced else text
        case Number():
            return box.written()
        case Sign(text, tight):
            return text if tight or text == "·" else ", " if text == "," else f" {text} "
        case Row(items):
            return "".join(map(_beside, items, [None, *items]))
        case Fraction(above, below):
            return f"{_bracketed(above, _is_sum(above))} / {_bracketed(below, _is_compound(below))}"
        case Script(base, below, above):
            text = _text(base) + ("" if below is None else "_" + _bracketed(below, isinstance(below, Row)))
            if above is None:
                return text
            return text + (_RAISED.get(_text(above)) or "^" + _bracketed(above, not isinstance(above, Number | Letter)))
        case Radical(body):
            return f"√({_text(body)})"
        case Fence(body, marks):
            return marks[0] + _text(body).strip() + marks[1]
        case Cases(rows):
            return "{" + " ; ".join((_text(value) + _text(condition)).strip() for value, condition in rows) + "}"


def _beside(box: Box, before: Box | None) -> str:
    """A fraction that follows a product sign is bracketed, so that it reads as the one on the page."""
    return _bracketed(box, isinstance(box, Fraction) and before in (Sign("·"), Sign("×")))


def _bracketed(box: Box, needed: bool) -> str:
    return f"({_text(box)})" if needed else _text(box)


def _is_sum(box: Box) -> bool:
    items = box.items if isinstance(box, Row) else (box,)
    return any(
        isinstance(item, Fraction) or (isinstance(item, Sign) and not item.tight and item.text in "+−")
        for item in items
    )


def _is_compound(box: Box) -> bool:
    if isinstance(box, Row):
        return any(isinstance(item, Sign | Number) and item.text not in SEPARATORS for item in box.items)
    return isinstance(box, Fraction) or (isinstance(box, Number) and bool(box.unit or box.text.startswith("−")))
