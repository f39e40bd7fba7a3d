"""Functions of lists. Rows may have lists of different lengths."""

import ast
from collections.abc import Callable
from typing import Any

import numpy as np

from checker.common import limits
from checker.common.problems import Refusal
from checker.common.text import Text
from checker.formula.causes import Cause, union
from checker.formula.columns import TOLERANCE, Array, Column, aligned, apply
from checker.formula.functions.builtin import Builtin
from checker.formula.kinds import BOOLEAN, PURE, Kind, common, expect, kind_of, number, written
from checker.formula.parse import whole
from checker.units.dimensions import NUMBER

_TOO_SHORT = Cause("error", reason=Text("a list is too short", "une liste est trop courte"))
_TOO_LONG = Cause("error", reason=Text("a list is too long", "une liste est trop longue"))


def _whole_list(column: Column) -> Column:
    return column.as_list().by_row()


def _size(x: Column) -> Array:
    return np.asarray(x.size)


def _gather(data: Array, positions: Array) -> Array:
    """The element at each position, row by row; positions beyond the list give any of its values."""
    rows = max(data.shape[1], positions.shape[1])
    inside = np.broadcast_to(np.clip(positions, 0, len(data) - 1), (len(positions), rows))
    return np.take_along_axis(np.broadcast_to(data, (len(data), rows)), inside, axis=0)


def _steps(width: int) -> Array:
    return np.arange(max(width, 1))[:, None]


def join(columns: list[Column]) -> Column:
    parts = [_whole_list(column) for column in columns]
    why = union(*(part.why for part in parts))
    total = np.asarray(sum(_size(part) for part in parts))
    width = min(int(total.max()), limits.LIST_LENGTH)
    if all(_size(part).ndim == 0 and part.size == len(part.data) for part in parts):
        rows = max(part.data.shape[1] for part in parts)
        data = np.concatenate([np.broadcast_to(part.data, (len(part.data), rows)) for part in parts])[:width]
    else:
        data, start = np.zeros((max(width, 1), 1), dtype=parts[0].data.dtype), np.array(0)
        for part in parts:
            positions = _steps(width) - start
            data = np.where(positions >= 0, _gather(part.data, positions), data)
            start = start + _size(part)
    return Column(data, why, np.asarray(np.minimum(total, width))).flagged(total > width, _TOO_LONG)


def subscript(column: Column, position: ast.expr) -> Column:
    x = _whole_list(column)
    size = _size(x)

    def counted(bound: ast.expr) -> Array:
        index = whole(bound)
        return np.asarray(size + index if index < 0 else index)

    if not isinstance(position, ast.Slice):
        index = counted(position)
        element = Column(_gather(x.data, index.reshape(1, -1))[0], x.why)
        return element.flagged((index < 0) | (index >= size), _TOO_SHORT)
    start = np.array(0) if position.lower is None else np.clip(counted(position.lower), 0, size)
    end = size if position.upper is None else np.clip(counted(position.upper), 0, size)
    kept = np.asarray(np.maximum(end - start, 0))
    return Column(_gather(x.data, _steps(int(kept.max())) + start), x.why, kept).by_row()


def extreme(pair: Any, column: Column) -> Column:
    x = _whole_list(column.finite())
    return Column(pair.reduce(np.where(x.filled, x.data, x.data[:1]), axis=0), x.why).flagged(x.size == 0, _TOO_SHORT)


def _cumsum(column: Column) -> Column:
    x = _whole_list(column)
    return Column(np.cumsum(np.where(x.filled, x.data, 0.0), axis=0), x.why, x.size)


def _sum(column: Column) -> Column:
    running = _cumsum(column)
    return Column(running.data[-1], running.why)


def _length(column: Column) -> Column:
    x = _whole_list(column)
    return Column(_size(x).astype(float), x.why)


def _index(column: Column) -> Column:
    x = _whole_list(column)
    return Column(_steps(len(x.data)) + 1.0, x.why, x.size)


def _quantifier(every: bool) -> Callable[[Column], Column]:
    def run(column: Column) -> Column:
        x = _whole_list(column)
        holds = x.data.astype(bool)
        return Column((holds | ~x.filled).all(axis=0) if every else (holds & x.filled).any(axis=0), x.why)

    return run


def _shift(column: Column, places: Column, fill: Column) -> Column:
    x = _whole_list(column)
    positions = _steps(len(x.data)) - int(places.data)
    data = np.where((positions >= 0) & (positions < _size(x)), _gather(x.data, positions), fill.data)
    return Column(data, union(x.why, fill.why), x.size).by_row()


def _select(column: Column, conditions: Column) -> Column:
    x = apply(lambda value, keep: value + np.zeros(keep.shape), column.as_list(), conditions.as_list()).by_row()
    (_, kept), _, _ = aligned([x, conditions.as_list()])
    keep = kept.true & x.filled
    order = np.argsort(~keep, axis=0, kind="stable")
    return Column(_gather(x.data, order), x.why, keep.sum(axis=0)).by_row()


def _nearest(value: Column, options: Column) -> Column:
    x = _whole_list(options)
    best, gap = np.array(np.nan), np.array(np.inf)
    slack = TOLERANCE * np.abs(value.data)
    for option, counts in zip(x.data, x.filled, strict=True):
        distance = np.abs(option - value.data)
        better = counts & ((distance < gap - slack) | ((distance <= gap + slack) & (option > best)))
        best, gap = np.where(better, option, best), np.where(better, distance, gap)
    return Column(best, union(value.why, x.why)).finite()


def _tridiagonal(*columns: Column) -> Column:
    """The Thomas algorithm, on all rows at once."""
    frame = apply(lambda a, b, c, d: a + b + c + d, *(column.as_list() for column in columns)).by_row()
    parts, _, _ = aligned([column.as_list() for column in columns])
    filled = frame.filled
    lower, diagonal, upper, right = (
        np.where(filled, part.data, neutral) for part, neutral in zip(parts, (0.0, 1.0, 0.0, 0.0), strict=True)
    )
    slopes, offsets = [np.array(0.0)], [np.array(0.0)]
    for i in range(len(diagonal)):
        pivot = diagonal[i] - lower[i] * slopes[-1]
        slopes.append(upper[i] / pivot)
        offsets.append((right[i] - lower[i] * offsets[-1]) / pivot)
    solution = [np.array(0.0)]
    for slope, offset in zip(slopes[:0:-1], offsets[:0:-1], strict=True):
        solution.append(offset - slope * solution[-1])
    return Column(np.stack(np.broadcast_arrays(*solution[:0:-1])), frame.why, frame.size).finite()


def _list(node: ast.expr) -> Kind:
    if not kind_of(node).is_list:
        raise Refusal(f"`{written(node)}` is not a list.", f"`{written(node)}` n'est pas une liste.")
    return kind_of(node)


def _numbers(node: ast.expr) -> Kind:
    number(node)
    return _list(node)


def _shift_kind(arguments: list[ast.expr]) -> Kind:
    _numbers(arguments[0])
    whole(arguments[1])
    number(arguments[2], lists=False)
    return common([arguments[0], arguments[2]])


def _select_kind(arguments: list[ast.expr]) -> Kind:
    expect(arguments[1], BOOLEAN)
    return _numbers(arguments[0])


def _nearest_kind(arguments: list[ast.expr]) -> Kind:
    number(arguments[0], lists=False)
    _numbers(arguments[1])
    return common(arguments).listed(False)


def _tridiagonal_kind(arguments: list[ast.expr]) -> Kind:
    _numbers(arguments[1])
    matrix, right = common(arguments[:3]).dimension, number(arguments[3]).dimension
    return Kind("number", (right or NUMBER).over(matrix or NUMBER), True)


FUNCTIONS = {
    "sum": Builtin(lambda a: _numbers(a[0]).listed(False), _sum),
    "cumsum": Builtin(lambda a: _numbers(a[0]), _cumsum),
    "size": Builtin(lambda a: PURE.listed(not _list(a[0]).is_list), _length),
    "index": Builtin(lambda a: PURE.listed(_list(a[0]).is_list), _index),
    "all": Builtin(lambda a: expect(a[0], BOOLEAN).listed(False), _quantifier(every=True)),
    "any": Builtin(lambda a: expect(a[0], BOOLEAN).listed(False), _quantifier(every=False)),
    "shift": Builtin(_shift_kind, _shift, 3, 3),
    "select": Builtin(_select_kind, _select, 2, 2),
    "nearest": Builtin(_nearest_kind, _nearest, 2, 2, steps=limits.LIST_LENGTH),
    "tridiagonal": Builtin(_tridiagonal_kind, _tridiagonal, 4, 4, steps=limits.LIST_LENGTH),
}
