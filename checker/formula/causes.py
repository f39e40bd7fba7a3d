"""Why a value is unknown.

Each row carries a small integer that stands for a set of causes, so that whole columns combine at
array speed. Zero is a known value.
"""

import threading
from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.common.text import EMPTY, Text
from checker.formula.kernels import distinct_codes, is_long, some

Why = NDArray[np.int32]
_FEW_CODES = 6


class Cause(NamedTuple):
    """`name` is the input that is missing; `instead` are inputs from which it could be derived."""

    status: Literal["missing", "out_of_scope", "error"]
    name: str = ""
    reason: Text = EMPTY
    instead: tuple[str, ...] = ()


_sets: list[frozenset[Cause]] = [frozenset()]
_codes: dict[frozenset[Cause], int] = {frozenset(): 0}
_lock = threading.Lock()


def code_of(causes: Iterable[Cause]) -> int:
    key = frozenset(causes)
    with _lock:
        if key not in _codes:
            _codes[key] = len(_sets)
            _sets.append(key)
        return _codes[key]


def causes_of(code: Any) -> frozenset[Cause]:
    return _sets[int(code)]


def because(cause: Cause) -> Why:
    """One cause, for every row."""
    return np.array(code_of([cause]), dtype=np.int32)


def only_where(mask: Any, why: Why | None) -> Why | None:
    """The causes on the rows of a mask; None where that leaves none."""
    if why is None:
        return None
    kept: Why = np.asarray(why * mask, dtype=np.int32)
    return kept if some(kept) else None


def translate(why: Why, change: Callable[[frozenset[Cause]], int]) -> Why:
    """Apply a function once to each set of causes that occurs."""
    if why.size == 1:
        return np.full(why.shape, change(_sets[why.item()]), dtype=np.int32)
    present = distinct_codes(why)
    table = np.zeros(present[-1] + 1, dtype=np.int32)
    table[present] = [change(_sets[code]) for code in present]
    if any(present[:-1]):
        return table.take(why)
    two: Why = (why != 0) * (table[-1] - table[0]) + table[0]
    return two


def _pairwise(a: Why, b: Why, merge: Callable[[frozenset[Cause], frozenset[Cause]], Iterable[Cause]]) -> Why:
    if a.ndim == 0 or b.ndim == 0:
        single, many = (a, b) if a.ndim == 0 else (b, a)
        return translate(many, lambda causes: code_of(merge(causes, causes_of(single))))
    if a is b:
        return translate(a, lambda causes: code_of(merge(causes, causes)))
    if is_long(a) and len(codes := distinct_codes(a)) <= _FEW_CODES:
        parts = ((a == code) * _pairwise(np.array(code), b, merge) for code in codes)
        return np.asarray(reduce(np.add, parts))
    pairs = a.astype(np.int64) << 32 | b
    distinct, inverse = np.unique(pairs, return_inverse=True)
    codes = [code_of(merge(_sets[pair >> 32], _sets[pair & 0xFFFFFFFF])) for pair in distinct.tolist()]
    return np.array(codes, dtype=np.int32)[inverse].reshape(pairs.shape)


def union(*whys: Why | None) -> Why | None:
    result = None
    for why in whys:
        if result is None:
            result = why
        elif why is not None and why is not result:
            result = np.maximum(result, why) if _apart(result, why) else _pairwise(result, why, frozenset.union)
    return result


def _apart(a: Why, b: Why) -> bool:
    """Whether no row has two different sets of causes, so that there is nothing to merge."""
    return is_long(a) and is_long(b) and not ((a != b) & (a != 0) & (b != 0)).any()


def missing_in_both(a: Why | None, b: Why | None) -> Why | None:
    if a is None or b is None:
        return None
    return _pairwise(a, b, lambda x, y: [cause for cause in x & y if cause.status == "missing"])


def collapse(why: Why | None, ndim: int) -> Why | None:
    """Merge the causes along the leading axes, down to `ndim` axes."""
    while why is not None and why.ndim > ndim:
        why = union(*np.unique(why, axis=0)) if why.size else None
    return why if why is not None and why.any() else None


NOT_FINITE = Cause(
    "error",
    reason=Text(
        "a formula gives no finite value (a division by zero, or the root of a negative number)",
        "une formule ne donne pas de valeur finie (division par zéro, ou racine d'un nombre négatif)",
    ),
)
