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

_SIGNS = {"·": "dot.op", ",": "\\,", ";": "thin \\;", "/": "\\/", "∑": "sum"}


def _string(text: str) -> str:
    return '"' + " ".join(text.replace("\\", "\\\\").replace('"', '\\"').splitlines()) + '"'


@lru_cache(maxsize=20_000)
def to_typst(box: Box) -> str:
    """What goes between two `$`, or to `eval(…, mode: "math")`."""
    match box:
        case Letter(text):
            stem = text.rstrip("′″") or text
            primes = text[len(stem) :].replace("′", "'").replace("″", "''")
            return (stem if len(stem) == 1 and stem.isalpha() else f"upright({_string(stem)})") + primes
        case Words(text, spaced):
            return f"space upright({_string(text)}) space" if spaced else f'class("normal", upright({_string(text)}))'
        case Number(text, unit):
            return f'class("normal", upright({_string(text + (chr(0xA0) + unit if unit else ""))}))'
        case Sign(text, tight):
            sign = _SIGNS.get(text, text)
            return f'class("normal", {sign})' if tight and text != "∑" else sign
        case Row(items):
            # A space beside a string would be printed, so there is one only where two names would run together.
            parts = [to_typst(item) for item in items]
            return "".join(part if part.endswith(")") else part + " " for part in parts).strip()
        case Fraction(above, below):
            return f"frac({to_typst(above)}, {to_typst(below)})"
        case Script(base, below, above):
            scripts = "".join(f", {key}: {to_typst(part)}" for key, part in (("b", below), ("t", above)) if part)
            return f"attach({to_typst(base)}{scripts})"
        case Radical(body):
            return f"sqrt({to_typst(body)})"
        case Fence(body, marks):
            if is_tall(body):
                return f"lr(\\{marks[0]} {to_typst(body)} \\{marks[1]})"
            return f'class("opening", \\{marks[0]}) {to_typst(body)} class("closing", \\{marks[1]})'
        case Cases(rows):
            return f"cases({', '.join(f'{to_typst(a)} & {to_typst(b)}' for a, b in rows)})"
