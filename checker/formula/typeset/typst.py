"""Boxes as typst maths. Whatever a pack or a user wrote goes in a string, so that it stays text."""

from functools import lru_cache

from checker.formula.typeset.boxes import (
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
    is_tall,
)
from checker.formula.typeset.breaks import pieces

_SIGNS = {"·": "dot.op", ",": "\\,", ";": "thin \\;", "/": "\\/", "∑": "sum", "√": 'upright("√")'}


def _string(text: str) -> str:
    return '"' + " ".join(text.replace("\\", "\\\\").replace('"', '\\"').splitlines()) + '"'


def to_typst(box: Box) -> str:
    """What goes between two `$`, or to `eval(…, mode: "math")`. Each of its lines is best kept in one piece."""
    return "\n".join(_source(Row(tuple(piece))) for piece in pieces(box))


@lru_cache(maxsize=20_000)
def _source(box: Box) -> str:
    match box:
        case Letter(text):
            stem = text.rstrip("′″") or text
            primes = text[len(stem) :].replace("′", "'").replace("″", "''")
            return (stem if len(stem) == 1 and stem.isalpha() else f"upright({_string(stem)})") + primes
        case Words(text, spaced):
            return f"space upright({_string(text)}) space" if spaced else f'class("normal", upright({_string(text)}))'
        case Number():
            return f'class("normal", upright({_string(box.written(chr(0xA0)))}))'
        case Sign(text, tall=True):
            return f'class("normal", stretch(\\{text}, size: #2.1em))'
        case Sign(text, tight) if text in "()[]|⌊⌋⌈⌉":
            return f'class("normal", \\{text})'
        case Sign(text, tight):
            sign = _SIGNS.get(text, text)
            if text in "+−" and not tight:
                return f'class("binary", {sign})'
            return f'class("normal", {sign})' if tight and text != "∑" else sign
        case Row(items):
            # A space beside a string would be printed, so there is one only where two names would run together.
            parts = [_source(item) for item in items]
            return "".join(part if part.endswith(")") else part + " " for part in parts).strip()
        case Fraction(above, below):
            return f"frac({_source(above)}, {_source(below)})"
        case Script(base, below, above):
            scripts = "".join(f", {key}: {_source(part)}" for key, part in (("b", below), ("t", above)) if part)
            return f"attach({_source(base)}{scripts})"
        case Radical(body):
            return f"sqrt({_source(body)})"
        case Fence(body, marks):
            if is_tall(body):
                return f"lr(\\{marks[0]} {_source(body)} \\{marks[1]})"
            return f'class("opening", \\{marks[0]}) {_source(body)} class("closing", \\{marks[1]})'
        case Cases(rows):
            return f"cases({', '.join(f'{_source(a)} & {_source(b)}' for a, b in rows)})"
