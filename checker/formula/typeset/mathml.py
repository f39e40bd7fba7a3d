"""Boxes as MathML, which browsers show without a script."""

from collections.abc import Iterator
from functools import lru_cache
from html import escape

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
    is_tall,
)
from checker.formula.typeset.plain import to_text

_SHORT = 28


def to_mathml(box: Box) -> str:
    """Safe HTML. A browser never breaks a <math> element, so a long formula is several, cut before operators."""
    pieces: list[list[str]] = [[]]
    length = 0
    for item in _opened(box):
        breaks = (isinstance(item, Sign) and not item.tight) or (isinstance(item, Words) and item.spaced)
        if breaks and length and (length > _SHORT or item == Sign("=")):
            pieces.append([])
            length = 0
        infix = isinstance(item, Sign) and breaks and not pieces[-1] and item.text not in SEPARATORS
        pieces[-1].append(f'<mo form="infix">{escape(to_text(item))}</mo>' if infix else _markup(item))
        length += len(to_text(item))
    return "<wbr>".join(f"<math>{''.join(piece)}</math>" for piece in pieces)


def _opened(box: Box) -> Iterator[Box]:
    """The items of a line, with those of long brackets set free."""
    for item in box.items if isinstance(box, Row) else (box,):
        if isinstance(item, Fence) and len(to_text(item)) > 2 * _SHORT:
            yield from (Sign(item.marks[0], True), *_opened(item.body), Sign(item.marks[1], True))
        else:
            yield item


@lru_cache(maxsize=20_000)
def _markup(box: Box) -> str:
    match box:
        case Letter(text):
            stem = text.rstrip("′″") or text
            primes = f"<mtext>{text[len(stem) :]}</mtext>" if stem != text else ""
            return f"<mrow><mi>{escape(stem)}</mi>{primes}</mrow>" if primes else f"<mi>{escape(text)}</mi>"
        case Words(text, spaced):
            return f"<mtext>\u2002{escape(text)}\u2002</mtext>" if spaced else f"<mtext>{escape(text)}</mtext>"
        case Number(text, unit):
            return f"<mn>{escape(text)}\u202f{escape(unit)}</mn>" if unit else f"<mn>{escape(text)}</mn>"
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
