"""Rows in groups, with no loop over the rows."""

import numpy as np

from checker.formula.columns import Array


def grouped(*keys: Array) -> tuple[Array, Array]:
    """For each row its group, numbered in order of appearance, and for each group its first row.

    Rows are in one group where all their keys, which are whole numbers from zero, agree.
    """
    key = keys[0].astype(np.int64)
    for position, other in enumerate(keys[1:]):
        key = (grouped(key)[0] if position else key) * (int(other.max(initial=0)) + 1) + other
    _, first, inverse = np.unique(key, return_index=True, return_inverse=True)
    order = np.argsort(first)
    numbers = np.empty(len(first), dtype=np.int64)
    numbers[order] = np.arange(len(first))
    return numbers[inverse], first[order]


def ranks(groups: Array) -> Array:
    """For each row, how many earlier rows are in its group."""
    order = np.argsort(groups, kind="stable")
    counts = np.bincount(groups)
    found = np.empty(len(groups), dtype=np.int64)
    found[order] = np.arange(len(groups)) - np.repeat(np.cumsum(counts) - counts, counts)
    return found


def first_where(groups: Array, count: int, mask: Array, score: Array | None = None) -> Array:
    """For each group, its first row in the mask, or that with the highest score; -1 where it has none."""
    rows = np.flatnonzero(mask)
    if score is not None:
        rows = rows[score[rows] == largest(groups[rows], count, score[rows])[groups[rows]]]
    found = np.full(count, len(groups))
    np.minimum.at(found, groups[rows], rows)
    return np.where(found < len(groups), found, -1)


def largest(groups: Array, count: int, values: Array) -> Array:
    """For each group, its largest value; minus infinity where it has none."""
    found = np.full(count, -np.inf)
    np.fmax.at(found, groups, values.astype(float))
    return found


def matched(left: Array, right: Array) -> tuple[Array, Array]:
    """The rows of two columns, for every pair of them whose keys are equal."""
    order = np.argsort(right, kind="stable")
    start, end = (np.searchsorted(right[order], left, side) for side in ("left", "right"))
    counts = end - start
    rows = np.repeat(np.arange(len(left)), counts)
    return rows, order[np.arange(len(rows)) + np.repeat(start - np.cumsum(counts) + counts, counts)]
