"""A value for every row at once, with the reason where it is unknown."""

import threading
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from checker.common.text import Text
from checker.formula.causes import NOT_FINITE, Cause, Why, because, collapse, only_where, union
from checker.formula.kernels import Array as Array
from checker.formula.kernels import every, meet, some, where

TOLERANCE = 1e-9
_NONE = np.zeros((), dtype=np.int32)
_UNEQUAL = Cause("error", reason=Text("lists of different lengths", "listes de longueurs différentes"))


class Column:
    """Rows lie along the last axis of `data`; a value common to all rows has no axis, or one of length 1.

    `why` is None where every row is known. A list has its elements along the first of two axes, and
    `size` says how many of them count in each row. Texts and bars are held as codes. Arrays are never
    written to once they are in a column, so what is found out about it is kept.
    """

    __slots__ = ("__weakref__", "_finite", "_known", "data", "size", "why")

    def __init__(self, data: Any, why: Why | None = None, size: Array | None = None) -> None:
        self.data: Array = np.asarray(data)
        self.why = why
        self.size = size
        self._finite = False
        self._known: Array | None = None

    @classmethod
    def unknown(cls, why: Why | None) -> "Column":
        return cls(np.nan, why)

    @property
    def void(self) -> bool:
        """Whether all rows are unknown, for one and the same reason."""
        return self.why is not None and self.why.ndim == 0 and bool(self.why)

    @property
    def known(self) -> Array:
        if self._known is None:
            self._known = np.asarray(True if self.why is None else self.why == 0)
        return self._known

    @property
    def true(self) -> Array:
        """The rows where a condition is known to hold."""
        holds = self.data.astype(bool, copy=False)
        return holds if self.why is None else meet(holds, self.known)

    @property
    def false(self) -> Array:
        fails = np.asarray(~self.data.astype(bool, copy=False))
        return fails if self.why is None else meet(fails, self.known)

    @property
    def filled(self) -> Array:
        """Which elements of a list count."""
        return np.asarray(np.arange(len(self.data))[:, None] < np.asarray(self.size))

    def take(self, rows: Array) -> "Column":
        column = Column(pick(self.data, rows), pick(self.why, rows), pick(self.size, rows))
        column._finite = self._finite
        return column

    def unknown_for(self, why: Why | None) -> "Column":
        """The same data, with other causes, which leave unknown at least the rows that were."""
        column = Column(self.data, why, self.size)
        column._finite = self._finite
        return column

    def flagged(self, mask: Any, cause: Cause) -> "Column":
        """This column with a cause on the rows of the mask that were known."""
        if not some(fresh := meet(mask, self.known)):
            return self
        return self.unknown_for(union(self.why, only_where(fresh, because(cause))))

    def finite(self) -> "Column":
        if self._finite or self.void or self.data.dtype == bool:
            return self
        sound = np.isfinite(self.data)
        column = self if every(sound) else self.flagged(~sound, NOT_FINITE)
        column._finite = True
        return column

    def by_row(self) -> "Column":
        """A list is unknown as a whole where one of its elements is."""
        if self.size is None or self.why is None:
            return self
        why = collapse(only_where(self.filled, self.why), 1) if self.why.ndim == 2 else self.why
        return Column(self.data, why, self.size if why is None else np.where(why == 0, self.size, 1))

    def as_list(self) -> "Column":
        """A number as a list of one. The first axis always has room for one element."""
        return self if self.size is not None else Column(self.data.reshape(1, -1), self.why, np.array(1))

    def __add__(self, other: "Column") -> "Column":
        return apply(np.add, self, other)

    def __sub__(self, other: "Column") -> "Column":
        return apply(np.subtract, self, other)

    def __mul__(self, other: "Column") -> "Column":
        return apply(np.multiply, self, other)

    def __truediv__(self, other: "Column") -> "Column":
        return apply(np.divide, self, other).finite()

    def __pow__(self, other: "Column") -> "Column":
        return apply(_power, self, other).finite()


def _power(base: Array, exponent: Array) -> Array:
    if exponent.ndim == 0 and float(exponent) in (2, 3):
        power = base * base
        if exponent == 3:
            power *= base
        return np.asarray(power)
    return np.asarray(np.power(base, exponent))


def pick(array: Any, rows: Array) -> Any:
    """Some rows of an array that may be common to all rows, or absent."""
    if array is None or array.ndim == 0 or array.shape[-1] == 1:
        return array
    return array[rows] if array.ndim == 1 else array[..., rows]


def widened(array: Array, width: int) -> Array:
    """A list's array with room for `width` elements."""
    return array if len(array) >= width else np.pad(array, ((0, width - len(array)), (0, 0)))


def aligned(columns: Sequence[Column]) -> tuple[list[Column], Array | None, Array]:
    """The columns with their lists brought to one width; the common size; the rows where sizes disagree."""
    lists = [column for column in columns if column.size is not None]
    size, unequal = np.array(1), np.array(False)
    for column in lists:
        size = np.where(size == 1, np.asarray(column.size), size)
        unequal = unequal | ((column.size != 1) & (column.size != size))
    if not size.all():
        # An empty list has no element to carry a cause, so a row that has one keeps an element.
        for unsound in [unequal, *(~column.by_row().known for column in columns)]:
            size = np.where(unsound & (size == 0), 1, size)
    width = max((len(column.data) for column in lists), default=0)

    def spread(array: Any, own: Array) -> Any:
        return array if array is None or array.ndim < 2 else np.where(own == 1, array[:1], widened(array, width))

    result = [c if c.size is None else Column(spread(c.data, c.size), spread(c.why, c.size), size) for c in columns]
    return result, size if lists else None, unequal


def apply(function: Callable[..., Any], *columns: Column) -> Column:
    """An element-wise function, unknown wherever an argument is."""
    for column in columns:
        if column.why is not None or column.size is not None:
            break
    else:
        return Column(function(*[column.data for column in columns]))
    if all(column.size is None for column in columns):
        why = union(*[column.why for column in columns])
        if why is not None and why.ndim == 0 and why:
            return Column.unknown(why)
        return Column(function(*[column.data for column in columns]), why)
    parts, size, unequal = aligned(columns)
    result = Column(function(*[part.data for part in parts]), union(*[part.why for part in parts]), size)
    return result.flagged(unequal, _UNEQUAL)


def choose(mask: Array, a: Column, b: Column) -> Column:
    """`a` on the rows of the mask and `b` on the others, causes included."""
    size = None
    if a.size is not None and b.size is not None:
        width = max(len(a.data), len(b.data))
        size = np.where(mask, a.size, b.size)
        a, b = (Column(widened(c.data, width), c.by_row().why) for c in (a, b))
    elif a.size is not None or b.size is not None:
        (a, b), size, _ = aligned([a, b])
    return _merge(mask, a, b, size)


def choose_elements(condition: Column, a: Column, b: Column) -> Column:
    """`a` or `b`, element by element, under a list of conditions."""
    (condition, a, b), size, unequal = aligned([condition, a, b])
    result = _merge(condition.true, a, b, size)
    why = union(condition.why, only_where(condition.known, result.why))
    return Column(result.data, why, size).flagged(unequal, _UNEQUAL)


def _merge(mask: Array, a: Column, b: Column, size: Array | None) -> Column:
    why = None
    if a.why is not None or b.why is not None:
        why = where(mask, _NONE if a.why is None else a.why, _NONE if b.why is None else b.why)
        why = why if why.any() else None
    if size is None and (a.void or b.void):
        return Column(b.data if a.void else a.data, why)
    return Column(where(mask, a.data, b.data), why, size)


def patched(base: Column, rows: Array, part: Column, size: int) -> Column:
    """`base`, but for some rows, which `part` holds alone. Neither is a list."""

    def filled(most: Array, few: Array) -> Array:
        array = np.empty(size, dtype=np.result_type(most, few))
        array[:] = most
        array[rows] = few
        return array

    why = None
    if base.why is not None or part.why is not None:
        why = filled(_NONE if base.why is None else base.why, _NONE if part.why is None else part.why)
    data = base.data if part.void else filled(np.zeros((), part.data.dtype) if base.void else base.data, part.data)
    return Column(data, why if why is not None and why.any() else None)


def at_most(a: Array, b: Array) -> Array:
    """a <= b, allowing the relative tolerance and no more."""
    if np.ndim(a) == 0 and a == 0:
        return np.asarray(b >= 0)
    bound = np.abs(b, dtype=float)
    bound *= TOLERANCE
    bound += b
    return np.asarray(a <= bound)


_texts: list[str] = []
_text_codes: dict[str, float] = {}
_lock = threading.Lock()


def text_code(text: str) -> float:
    """The code of a choice. Only the texts of packs get one, so the table stays small."""
    with _lock:
        if text not in _text_codes:
            _text_codes[text] = float(len(_texts))
            _texts.append(text)
        return _text_codes[text]


def text_of(code: float) -> str:
    return _texts[int(code)]
