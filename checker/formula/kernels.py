"""NumPy operations that are slow on long columns as NumPy does them, and quicker ways to the same bits."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
MANY = 2048
"""The number of rows from which it pays to look for a short cut."""


def is_long(array: Array) -> bool:
    return array.ndim == 1 and len(array) >= MANY


def every(mask: Array) -> bool:
    """mask.all(), without the cost of setting a reduction up."""
    return bool(np.count_nonzero(mask) == mask.size if mask.ndim else mask)


def some(array: Array) -> bool:
    return bool(np.count_nonzero(array) if array.ndim else array)


def where(mask: Array, a: Any, b: Any) -> Array:
    """np.where, which on an irregular mask spends its time on mispredicted branches. This works on the bits."""
    a, b = np.asarray(a), np.asarray(b)
    if not is_long(mask) or a.dtype != b.dtype or not {a.shape, b.shape} <= {(), mask.shape}:
        return np.asarray(np.where(mask, a, b))
    if a.dtype == bool:
        return np.asarray(meet(mask, a) | meet(~mask, b))
    x, y = (array.view(f"i{array.itemsize}") for array in (a, b))
    bits = x ^ y
    bits = np.multiply(bits, mask, out=bits if bits.ndim else None)
    bits ^= y
    return np.asarray(bits.view(a.dtype))


def meet(a: Any, b: Any) -> Array:
    """a & b, for which NumPy has no quick loop where one side is a single value."""
    a, b = np.asarray(a), np.asarray(b)
    single, many = (a, b) if a.ndim == 0 else (b, a)
    if single.ndim == 0 and is_long(many):
        return many if single else np.zeros(len(many), dtype=bool)
    return np.asarray(a & b)


def distinct_codes(codes: Array) -> list[int]:
    """The values in an array of small natural numbers, in order. Often there is only one beside 0."""
    if is_long(codes):
        top, count = int(codes.max()), np.count_nonzero(codes)
        if count == 0 or np.count_nonzero(codes == top) == count:
            return [top] if count in (0, len(codes)) else [0, top]
    present: list[int] = np.flatnonzero(np.bincount(codes.ravel())).tolist()
    return present
