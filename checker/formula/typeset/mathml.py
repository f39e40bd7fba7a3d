"""Boxes as MathML, which browsers show without a script."""

from functools import lru_cache
from html import escape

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


def to_mathml(box: Box) -> str:
    """Safe HTML. A browser never breaks a <math> element, so a long formula is several."""
    return "<wbr>".join(f"<math>{_opening(first)}{''.join(map(_markup, rest))}</math>" for first, *rest in pieces(box))


def _opening(box: Box) -> str:
    """An operator that starts a piece keeps the room that it has between two terms."""
    return _markup(box).replace("<mo>", '<mo form="infix">') if isinstance(box, Sign) else _markup(box)


@lru_cache(maxsize=20_000)
def _markup(box: Box) -> str:
    match box:
        case Letter(text):
            stem = text.rstrip("′″") or text
            primes = f"<mtext>{text[len(stem) :]}</mtext>" if stem != text else ""
            return f"<mrow><mi>{escape(stem)}</mi>{primes}</mrow>" if primes else f"<mi>{escape(text)}</mi>"
        case Words(text, spaced):
            return f"<mtext>\u2002{escape(text)}\u2002</mtext>" if spaced else f"<mtext>{escape(text)}</mtext>"
        case Number():
            return f"<mn>{escape(box.written(chr(0xA0)))}</mn>"
        case Sign(text, tall=True):
            return f'<mrow><mo stretchy="true" minsize="2.2em" lspace="0" rspace="0">{text}</mo></mrow>'
        case Sign(";"):
            return '<mo lspace=".15em" rspace=".3em">;</mo>'
        case Sign(text, tight):
            return f"<mtext>{escape(text)}</mtext>" if tight and text != "∑" else f"<mo>{escape(text)}</mo>"
        case Row(items):
            return f"<mrow>{''.join(map(_markup, items))}</mrow>"
        case Fraction(above, below):
            return f"<mfrac>{_markup(above)}{_markup(below)}</mfrac>"
        case Script(base, below, above):
            tag = "msub" if above is None else "msup" if below is None else "msubsup"
            return f"<{tag}>{''.join(_markup(part) for part in (base, below, above) if part)}</{tag}>"
        case Radical(body):
            return f"<msqrt>{_markup(body)}</msqrt>"
        case Fence(body, marks):
            tag = "mo" if is_tall(body) else "mtext"
            return f"<mrow><{tag}>{marks[0]}</{tag}>{_markup(body)}<{tag}>{marks[1]}</{tag}></mrow>"
        case Cases(rows):
            lines = "".join(f"<mtr><mtd>{_markup(a)}</mtd><mtd>{_markup(b)}</mtd></mtr>" for a, b in rows)
            return f"<mrow><mo>{{</mo><mtable>{lines}</mtable></mrow>"
