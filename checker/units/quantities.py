"""Numbers and quantities as people write them."""

import math
import re
from decimal import Decimal
from typing import Literal, NamedTuple

from checker.common.problems import Refusal
from checker.common.text import shortened
from checker.units.table import Unit, parse_unit

DecimalMark = Literal[".", ",", ",?", "?"] | None
"""What a file shows of its decimal mark: a point, a comma, both, or nothing though it may well be a comma."""

# By the file's mark: that which is decimal in `1,250` or `1.250`, and that which parts thousands.
_READINGS = {None: (".", ""), ".": (".", ","), ",": (",", "."), ",?": (",", ""), "?": ("", "")}
_PLAINLY_DECIMAL = (
    r"^ *[-+−]?(?:0{mark}\d+|\d[\d \u00a0\u202f{other}]{{0,15}}{mark}(?:\d\d?|\d{{4,}})"
    r"|\d[\d \u00a0\u202f]{{2,15}}\d{mark}\d{{3}})(?: ?[A-Za-z%].{{0,8}})? *$"
)

_PLAIN = str.maketrans({**dict.fromkeys("−–‐‑", "-"), **dict.fromkeys("\u00a0\u202f\u2009\u2007", " "), "’": "'"})
_QUANTITY = re.compile(r"([-+]?) ?([0-9.,](?:[0-9.,]|[ '](?=[0-9]))*)([eE][-+]?[0-9]{1,3}(?![0-9]))?\s*(.*)", re.DOTALL)
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_DIGITS = re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+")


class Quantity(NamedTuple):
    """A number with the digits that were written, and its unit if one was."""

    number: Decimal
    unit: Unit | None

    def held(self, unit: Unit) -> float:
        """The value in metres, newtons, days and radians. Exact, so that 30 cm and 0.3 m are one float."""
        value = float(self.number * (self.unit or unit).exact)
        if not math.isfinite(value):
            raise Refusal("the number is too large.", "nombre trop grand.")
        return value


def decimal_mark(lines: str) -> DecimalMark:
    """The mark shown by values, one a line, that can be read in one way only."""
    point, comma = (
        mark in lines and re.search(_PLAINLY_DECIMAL.format(mark=re.escape(mark), other=other), lines, re.MULTILINE)
        for mark, other in (".,", ",.")
    )
    return ",?" if point and comma else "," if comma else "." if point else None


def parse_quantity(written: object, decimal: DecimalMark = None) -> Quantity:
    """Read `0,25 m`, `1 800 kN` or a bare number. `decimal` is the file's decimal mark, where it shows one."""
    if isinstance(written, int | float | Decimal) and not isinstance(written, bool):
        number = Decimal(repr(float(written))) if isinstance(written, float) else Decimal(written)
        if not number.is_finite():
            raise _not_a_number(written)
        return Quantity(number, None)
    match = _QUANTITY.fullmatch(written.translate(_PLAIN).strip()) if isinstance(written, str) else None
    if not match:
        raise _not_a_number(written)
    sign, digits, exponent, unit = match.groups("")
    plain = _plain_digits(digits, decimal)
    if not _DIGITS.fullmatch(plain) or unit[:1].isdigit() or unit == "-":
        raise _not_a_number(written)
    return Quantity(Decimal(sign + plain + exponent), parse_unit(unit) if unit else None)


def _plain_digits(digits: str, decimal: DecimalMark) -> str:
    """The digits with a decimal point and no thousands separator; anything else where they are malformed."""
    if _MAYBE_THOUSANDS.fullmatch(digits) and digits[-4] != _READINGS[decimal][0]:
        whole, part = digits[:-4], digits[-3:]
        if digits[-4] == _READINGS[decimal][1]:
            return whole + part
        small = f"{whole}{digits[-4]}{part}0"
        raise Refusal(
            f"'{digits}' is ambiguous: its mark may be decimal or part thousands. Write {small} or {whole}{part}.",
            f"« {digits} » est ambigu : séparateur décimal ou de milliers ? Écrivez {small} ou {whole}{part}.",
        )
    marks = [character for character in digits if character in ".,"]
    whole, part = digits, ""
    if marks and marks.count(marks[-1]) == 1:
        whole, _, part = digits.rpartition(marks[-1])
        part = "." + part
    if re.fullmatch(r"[1-9][0-9]{0,2}([ '.,])[0-9]{3}(?:\1[0-9]{3})*", whole):
        whole = re.sub(r"\D", "", whole)
    return whole + part


def _not_a_number(written: object) -> Refusal:
    text = shortened(written)
    return Refusal(f"'{text}' is not a finite number.", f"« {text} » n'est pas un nombre fini.")
