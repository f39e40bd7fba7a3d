"""Functions of bars."""

import ast
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from checker.common import limits
from checker.common.text import Text
from checker.formula.causes import Cause, union
from checker.formula.columns import Column
from checker.formula.functions.builtin import Builtin
from checker.formula.kinds import BARS, BOOLEAN, PURE, Kind, expect
from checker.formula.pool import BarsPool
from checker.units.bars import Bars
from checker.units.dimensions import AREA, LENGTH

_UNCOUNTED = Text("the number of bars or legs", "le nombre de barres ou de brins")
_NO_MESH = Text("a mesh, for its cross wires", "un treillis, pour ses fils transversaux")
_TOO_MANY = Cause("error", reason=Text("too many sets of bars", "trop de groupes de barres"))


def _of_bars(kind: Kind, function: Callable[[Bars], Any]) -> Builtin:
    def check(arguments: list[ast.expr]) -> Kind:
        expect(arguments[0], BARS)
        return kind

    return Builtin(check, lambda pool, column: pool.map(function, column), pooled=True, steps=10)


def _counted(function: Callable[[Bars], float]) -> Callable[[Bars], float | Cause]:
    return lambda bars: function(bars) if bars.has_count else Cause("missing", bars.source, _UNCOUNTED)


def _spacing(bars: Bars) -> float:
    return bars.spacing or (1 / bars.total(0) if bars.sets else 0.0)


def _of_pair(second: Kind, function: Callable[[BarsPool, Bars, float], Bars | Cause]) -> Builtin:
    def check(arguments: list[ast.expr]) -> Kind:
        expect(arguments[1], second, lists=False)
        return expect(arguments[0], BARS)

    def run(pool: BarsPool, a: Column, b: Column) -> Column:
        both = Column.unknown(union(a.why, b.why))
        if both.void:
            return both
        # One complex number holds the pair, so that np.unique finds the distinct pairs.
        pairs = np.asarray(pool.codes(a) + 1j * np.where(b.known, b.data, 0.0))
        distinct, inverse = np.unique(pairs, return_inverse=True)
        results = [function(pool, pool.items[int(pair.real)], pair.imag) for pair in distinct.tolist()]
        return pool.spread(results, range(len(results)), inverse.reshape(pairs.shape), both)

    return Builtin(check, run, 2, 2, pooled=True, steps=100)


def _together(pool: BarsPool, bars: Bars, code: float) -> Bars | Cause:
    other = pool.items[int(code)]
    return bars.together(other) if len(bars.sets) + len(other.sets) <= limits.LIST_LENGTH else _TOO_MANY


_LENGTH = Kind(dimension=LENGTH)
FUNCTIONS = {
    "area": _of_bars(Kind(dimension=AREA), _counted(lambda bars: math.pi * bars.total(2) / 4)),
    "count": _of_bars(PURE, _counted(lambda bars: bars.total(0))),
    "perimeter": _of_bars(_LENGTH, _counted(lambda bars: math.pi * bars.total(1))),
    "diameter_sum": _of_bars(_LENGTH, _counted(lambda bars: bars.total(1))),
    "spacing": _of_bars(_LENGTH, _counted(_spacing)),
    "diameter_min": _of_bars(_LENGTH, lambda bars: min((part.diameter for part in bars.sets), default=0.0)),
    "diameter_max": _of_bars(_LENGTH, lambda bars: max((part.diameter for part in bars.sets), default=0.0)),
    "is_plain": _of_bars(BOOLEAN, lambda bars: any(part.surface == "plain" for part in bars.sets)),
    "is_ribbed": _of_bars(BOOLEAN, lambda bars: any(part.surface == "ribbed" for part in bars.sets)),
    "has_count": _of_bars(BOOLEAN, lambda bars: bars.has_count),
    "per_metre": _of_bars(BOOLEAN, lambda bars: bars.per_metre),
    "is_mesh": _of_bars(BOOLEAN, lambda bars: bars.cross is not None),
    "cross": _of_bars(BARS, lambda bars: bars.cross or Cause("missing", bars.source, _NO_MESH)),
    "thickest": _of_pair(PURE, lambda _, bars, count: bars.thickest(count)),
    "together": _of_pair(BARS, _together),
}
