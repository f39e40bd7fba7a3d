"""Functions of numbers."""

import ast
from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np

from checker.common.problems import Refusal
from checker.formula.causes import code_of, only_where, translate
from checker.formula.columns import TOLERANCE, Array, Column, apply
from checker.formula.functions.builtin import Builtin
from checker.formula.functions.lists import extreme
from checker.formula.kinds import BOOLEAN, PURE, Kind, common, expect, number
from checker.units.dimensions import ANGLE, NUMBER


def _each(function: Callable[[Array], Any]) -> Callable[[Column], Column]:
    return lambda x: apply(function, x.finite()).finite()


def _pure(arguments: list[ast.expr]) -> Kind:
    return PURE.listed(expect(arguments[0], PURE).is_list)


def _of_angle(arguments: list[ast.expr]) -> Kind:
    kind = number(arguments[0])
    if kind.dimension != NUMBER:
        expect(arguments[0], Kind(dimension=ANGLE))
    return PURE.listed(kind.is_list)


def _root_kind(arguments: list[ast.expr]) -> Kind:
    kind = number(arguments[0])
    return kind._replace(dimension=(kind.dimension or NUMBER).power(Fraction(1, 2)))


def _extreme_kind(arguments: list[ast.expr]) -> Kind:
    kind = number(arguments[0])
    if len(arguments) > 1:
        return common(arguments)
    if not kind.is_list:
        raise Refusal(
            "min() and max() take several values, or a list.",
            "min() et max() prennent plusieurs valeurs, ou une liste.",
        )
    return kind.listed(False)


def _extreme(pair: Any) -> Builtin:
    def run(*columns: Column) -> Column:
        if len(columns) == 1:
            return extreme(pair, columns[0])
        return apply(lambda *arrays: reduce(pair, arrays), *columns)

    return Builtin(_extreme_kind, run, 1, 50)


def _known(x: Column) -> Column:
    """Only a missing input makes this false: an error, or a method out of its range, shows through."""
    why = x.by_row().why
    if why is None:
        return Column(True)
    graver = translate(why, lambda causes: code_of(c for c in causes if c.status != "missing"))
    return Column(why == 0, only_where(True, graver))


def _slack(x: Array) -> Any:
    """Keeps a whole number that float64 missed by a hair from rounding to the next."""
    return TOLERANCE * np.abs(x)


FUNCTIONS = {
    "min": _extreme(np.minimum),
    "max": _extreme(np.maximum),
    "known": Builtin(lambda _: BOOLEAN, _known),
    "abs": Builtin(lambda a: number(a[0]), lambda x: apply(np.abs, x)),
    "sqrt": Builtin(_root_kind, lambda x: apply(np.sqrt, x).finite()),
    "sign": Builtin(lambda a: PURE.listed(number(a[0]).is_list), _each(np.sign)),
    "floor": Builtin(_pure, _each(lambda x: np.floor(x + _slack(x)))),
    "ceil": Builtin(_pure, _each(lambda x: np.ceil(x - _slack(x)))),
    "round": Builtin(_pure, _each(lambda x: np.sign(x) * np.floor(np.abs(x) + 0.5 + _slack(x)))),
    "exp": Builtin(_pure, _each(np.exp)),
    "log": Builtin(_pure, _each(np.log)),
    **{name: Builtin(_of_angle, _each(getattr(np, name))) for name in ("sin", "cos", "tan")},
    **{
        "a" + name: Builtin(lambda a: _pure(a)._replace(dimension=ANGLE), _each(getattr(np, "arc" + name)))
        for name in ("sin", "cos", "tan")
    },
}
