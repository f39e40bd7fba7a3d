"""The distinct bars of a table, so that a column of bars is a column of codes."""

from collections.abc import Callable
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from checker.formula.causes import Cause, code_of, only_where, union
from checker.formula.columns import Array, Column
from checker.formula.kernels import distinct_codes, is_long, where
from checker.units.bars import Bars


class BarsPool:
    """Code 0 is no bars."""

    def __init__(self) -> None:
        self.items: list[Bars] = [Bars()]
        self._codes: dict[Bars, int] = {Bars(): 0}
        self._seen: WeakKeyDictionary[Column, tuple[Array, list[int]]] = WeakKeyDictionary()

    def code(self, bars: Bars) -> float:
        if bars not in self._codes:
            self._codes[bars] = len(self.items)
            self.items.append(bars)
        return float(self._codes[bars])

    def map(self, function: Callable[[Bars], Any], column: Column) -> Column:
        """Apply a function once to each distinct value. It gives a number, a boolean, bars or a Cause."""
        if column.void:
            return column
        codes, present = self._distinct(column)
        return self.spread([function(self.items[code]) for code in present], present, codes, column)

    def _distinct(self, column: Column) -> tuple[Array, list[int]]:
        """Many functions are applied to one column, so those of a long one are kept."""
        if not (found := self._seen.get(column)):
            codes = self.codes(column)
            found = codes, distinct_codes(codes)
            if is_long(codes):
                self._seen[column] = found
        return found

    def codes(self, column: Column) -> Any:
        return (column.data if column.why is None else where(column.known, column.data, 0.0)).astype(np.intp)

    def spread(self, results: list[Any], keys: Any, codes: Any, source: Column) -> Column:
        """The column in which each row of `codes` has the result of its key."""
        data = np.zeros(keys[-1] + 1, dtype=bool if isinstance(results[0], bool) else float)
        whys = np.zeros(len(data), dtype=np.int32)
        for key, result in zip(keys, results, strict=True):
            if isinstance(result, Cause):
                whys[key] = code_of([result])
            else:
                data[key] = self.code(result) if isinstance(result, Bars) else result
        why = only_where(source.known, np.asarray(whys.take(codes))) if whys.any() else None
        return Column(data.take(codes), union(source.why, why))
