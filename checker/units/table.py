"""Units, and the ways in which the trade spells them."""

import math
import re
import unicodedata
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from checker.common.names import unknown
from checker.common.problems import Refusal
from checker.common.text import Text
from checker.units.dimensions import ANGLE, FORCE, LENGTH, NUMBER, STRESS, TIME, Dimension, usual_unit


class Unit(NamedTuple):
    """`name` is ASCII. A value in this unit, times `factor`, is in metres, newtons, days and radians."""

    name: str
    dimension: Dimension
    factor: float
    exact: Decimal

    def show(self, held: float) -> float:
        """A held value in this unit, less the last-digit noise of the conversion."""
        return float(f"{held / self.factor:.15g}") + 0.0


# Name, dimension, factor, other spellings. On a building site kg and t are forces.
_UNITS = (
    ("m", LENGTH, "1", "ml metre metres meter meters mètre mètres"),
    ("dm", LENGTH, "0.1", ""),
    ("cm", LENGTH, "0.01", ""),
    ("mm", LENGTH, "0.001", ""),
    ("in", LENGTH, "0.0254", ""),
    ("ft", LENGTH, "0.3048", ""),
    ("N", FORCE, "1", ""),
    ("daN", FORCE, "10", ""),
    ("kN", FORCE, "1e3", ""),
    ("MN", FORCE, "1e6", ""),
    ("kg", FORCE, "9.80665", "kgf"),
    ("tf", FORCE, "9806.65", "t tonf tonne tonnes"),
    ("kip", FORCE, "4448.2216152605", "kips"),
    ("Pa", STRESS, "1", ""),
    ("kPa", STRESS, "1e3", ""),
    ("bar", STRESS, "1e5", "bars"),
    ("MPa", STRESS, "1e6", ""),
    ("GPa", STRESS, "1e9", ""),
    ("day", TIME, "1", "days d j jour jours"),
    ("hour", TIME, str(Decimal(1) / 24), "hours h heure heures"),
    ("deg", ANGLE, repr(math.pi / 180), "° degree degrees degre degres degré degrés"),
    ("rad", ANGLE, "1", ""),
    ("%", NUMBER, "0.01", ""),
    ("permille", NUMBER, "0.001", "‰"),
)
_SPELLINGS = {
    spelling.lower(): (name, dimension, Decimal(factor))
    for name, dimension, factor, others in _UNITS
    for spelling in (name, *others.split())
}
# Moments written without a separator: kNm, tm, mMN.
_GLUED = {
    glued: f"{force}.{length}"
    for force in ("n", "dan", "kn", "mn", "t", "tf", "kg", "kgf")
    for length in ("m", "cm", "mm")
    for glued in (force + length, *([length + force] if length == "m" else []))
    if glued not in _SPELLINGS
}
_SEPARATORS = re.compile(r"[.·⋅∙•*×\s-]+|(?<=[a-z])x(?=[a-z])")
_FACTOR = re.compile(r"(\D+?)\^?([1-9])?")
_FORMULA_SYMBOLS = "m cm mm m2 cm2 mm2 m3 cm3 mm3 m4 cm4 mm4 N daN kN MN kg tf Pa kPa MPa GPa day hour deg"


@lru_cache(maxsize=1024)
def parse_unit(written: str) -> Unit:
    """A unit such as `kN.m`, `KN/ml`, `cm²` or `m.MN`. Letter case does not matter."""
    text = unicodedata.normalize("NFKC", written.replace("º", "°")).strip()
    if text in ("", "-", "1"):
        return Unit("", NUMBER, 1.0, Decimal(1))
    if len(text) > 40 or re.search(r"(?<![A-Za-z])mN(?![A-Za-z])", text):
        raise _unknown_unit(text)
    names, dimension, exact = [], NUMBER, Decimal(1)
    for position, part in enumerate(text.lower().split("/")):
        if position == 0 and part.strip() == "1":
            names.append("1")
            continue
        tokens = [piece for token in _SEPARATORS.split(part) if token for piece in _GLUED.get(token, token).split(".")]
        matches = [_FACTOR.fullmatch(token) for token in tokens]
        factors = [(*_SPELLINGS[m[1]], int(m[2] or 1)) for m in matches if m and m[1] in _SPELLINGS]
        if not tokens or len(factors) < len(tokens):
            raise _unknown_unit(text)
        factors.sort(key=lambda factor: factor[1] != FORCE)
        names.append(".".join(name + (str(power) if power > 1 else "") for name, _, _, power in factors))
        for _, base, factor, power in factors:
            signed = -power if position else power
            dimension, exact = dimension.times(base.power(signed)), exact * factor**signed
    return Unit("/".join(names), dimension, float(exact), exact)


def _unknown_unit(text: str) -> Refusal:
    common = [*_FORMULA_SYMBOLS.split(), "kN.m", "MN.m", "kN/m", "kN/m2", "cm2/m", "bar"]
    return Refusal(unknown(Text("unknown unit", "unité inconnue"), text, common))


def is_load(unit: Unit) -> bool:
    """Whether it measures a force, a moment, or a load spread on a line or a floor."""
    length, force, time, angle = unit.dimension
    on_floor = length == -2 and unit.name.endswith("/m2")
    return force == 1 and not (time or angle) and (length in (-1, 0, 1) or on_floor)


def unit_for(dimension: Dimension) -> Unit:
    """The usual unit of a dimension, even of one that nobody writes, such as a root of a stress."""
    name = usual_unit(dimension)
    try:
        return parse_unit(name)
    except Refusal:
        factor = 1000.0 ** float(dimension.force)
        return Unit(name, dimension, factor, Decimal(factor))


SYMBOLS = {name: parse_unit(name) for name in _FORMULA_SYMBOLS.split()}
"""The units that a formula can name."""
