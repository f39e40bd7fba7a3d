"""A bracketed root finder on whole columns (Chandrupatla's method).

Each row iterates on its own values and stops on its own, so its result does not depend on its batch.
"""

from collections.abc import Callable

import numpy as np

from checker.common import limits
from checker.common.text import Text
from checker.formula.causes import Cause, code_of, missing_in_both, only_where, union
from checker.formula.columns import Array, Column
from checker.formula.kernels import where

Residual = Callable[[Array], Column]
_NO_ROOT = Cause(
    "error",
    reason=Text("an equation has no root between its bounds", "une équation n'a pas de racine entre ses bornes"),
)
_PRECISION = 4 * np.finfo(float).eps


def find_root(residual_on: Callable[[Array], Residual], low: Column, high: Column, size: int) -> Column:
    """`residual_on(rows)` gives the function whose zero is sought, on those rows."""
    residual = residual_on(np.arange(size))
    ends = [residual(bound.data) for bound in (low, high)]
    # Under an unknown bound the residual is meaningless, so only the inputs that it lacks count.
    at_ends, bounded = union(ends[0].why, ends[1].why), low.known & high.known
    lacking = missing_in_both(at_ends, at_ends)
    unknown = Column.unknown(union(low.why, high.why, lacking, only_where(bounded, at_ends)))
    if unknown.void:
        return unknown
    why = np.zeros(size, dtype=np.int32) + (0 if unknown.why is None else unknown.why)
    a, b, fa, fb = (np.broadcast_to(column.data, size).astype(float) for column in (low, high, *ends))
    result = np.where(np.abs(fa) <= np.abs(fb), a, b)
    at_bound = np.minimum(np.abs(fa), np.abs(fb)) <= 1e-14 * np.maximum(np.abs(fa), np.abs(fb))
    crossing = ((fa < 0) & (fb > 0)) | ((fa > 0) & (fb < 0))
    why[(why == 0) & ~at_bound & ~crossing] = code_of([_NO_ROOT])
    rows = np.flatnonzero((why == 0) & crossing)
    if len(rows):
        _iterate(residual_on, rows, [array[rows] for array in (a, b, fa, fb)], result, why)
    return Column(result, why if why.any() else None)


def _iterate(
    residual_on: Callable[[Array], Residual], rows: Array, bracket: list[Array], result: Array, why: Array
) -> None:
    a, b, fa, fb = bracket
    floor = _PRECISION * 1e-3 * np.abs(b - a)
    ceiling = np.maximum(np.abs(fa), np.abs(fb))
    t = np.full(len(rows), 0.5)
    live = np.ones(len(rows), dtype=bool)
    residual = residual_on(rows)
    for _ in range(limits.ROOT_ITERATIONS):
        x = a + t * (b - a)
        found = residual(x)
        fx = np.broadcast_to(found.data, x.shape)
        if found.why is not None:
            lost = live & ~found.known
            why[rows[lost]] = np.broadcast_to(found.why, x.shape)[lost]
            live &= ~lost
        same = (fx > 0) == (fa > 0)
        c, fc = where(same, a, b), where(same, fa, fb)
        b, fb = where(same, b, a), where(same, fb, fa)
        a, fa = x, fx
        best = where(np.abs(fa) < np.abs(fb), a, b)
        margin = (_PRECISION * np.abs(best) + floor) / np.abs(b - a)
        if len(done := np.flatnonzero(live & ((margin > 0.5) | (fa == 0)))):
            result[rows[done]] = best[done]
            # Across a pole the sign changes too, but the residual grows as the bracket closes.
            poles = np.minimum(np.abs(fa[done]), np.abs(fb[done])) > ceiling[done]
            why[rows[done[poles]]] = code_of([_NO_ROOT])
            live[done] = False
        if not live.any():
            return
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        t = np.clip(where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), quadratic, 0.5), margin, 1 - margin)
        if 2 * np.count_nonzero(live) <= len(live):
            kept = np.flatnonzero(live)
            rows, a, b, fa, fb, t, floor, ceiling = (x[kept] for x in (rows, a, b, fa, fb, t, floor, ceiling))
            live, residual = live[kept], residual_on(rows)
    why[rows[live]] = code_of([_NO_ROOT])
