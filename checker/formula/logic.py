"""Comparisons and conditions, with unknown as a third truth value."""

import ast
from collections.abc import Callable

import numpy as np

from checker.formula.causes import only_where, union
from checker.formula.columns import Array, Column, apply, at_most, choose_elements
from checker.formula.kernels import meet


def _equal(a: Array, b: Array) -> Array:
    return np.asarray(at_most(a, b) & at_most(b, a))


_TESTS: dict[type, Callable[[Array, Array], Array]] = {
    ast.LtE: at_most,
    ast.GtE: lambda a, b: at_most(b, a),
    ast.Lt: lambda a, b: ~at_most(b, a),
    ast.Gt: lambda a, b: ~at_most(a, b),
    ast.Eq: _equal,
    ast.NotEq: lambda a, b: ~_equal(a, b),
}


def compare(op: ast.cmpop, a: Column, b: Column, numbers: bool = True) -> Column:
    if not numbers:
        return apply(np.equal if isinstance(op, ast.Eq) else np.not_equal, a, b)
    return apply(_TESTS[type(op)], a.finite(), b.finite())


def negate(a: Column) -> Column:
    return apply(np.logical_not, a)


def both(a: Column, b: Column) -> Column:
    """False where either is known to be false, whatever the other."""
    if a.size is not None or b.size is not None:
        return choose_elements(a, b, Column(False))
    if a.why is None and b.why is None:
        return Column(meet(a.true, b.true))
    open_ = meet(~a.false, ~b.false)
    return Column(open_, only_where(open_, union(a.why, b.why)))


def either(a: Column, b: Column) -> Column:
    """True where either is known to be true, whatever the other."""
    if a.size is not None or b.size is not None:
        return choose_elements(a, Column(True), b)
    open_ = meet(~a.true, ~b.true)
    return Column(~open_, only_where(open_, union(a.why, b.why)))
