"""Reading a pack's tables. A key that a table does not cover is out of scope."""

from typing import Any

import numpy as np

from checker.common.text import Text
from checker.formula.causes import Cause
from checker.formula.columns import Array, Column, apply, at_most, text_code
from checker.formula.model import Table


def _covered(table: Table, column: Column) -> Column:
    reason = Text("outside the table '{t}'", "hors du tableau « {t} »").fill(t=table.label or table.name)
    return column.flagged(np.isnan(column.data), Cause("out_of_scope", table.name, reason))


def interp(table: Table, x: Column) -> Column:
    keys, values = np.array(sorted(table.rows.items())).T

    def between(at: Array) -> Array:
        return np.where(at_most(keys[0], at) & at_most(at, keys[-1]), np.interp(at, keys, values), np.nan)

    return _covered(table, apply(between, x.finite()))


def lookup(table: Table, *keys: Column) -> Column:
    def entry(rows: Any, *wanted: Array) -> Any:
        if not wanted:
            return rows
        result = np.array(np.nan)
        for key, value in rows.items():
            held = np.array(text_code(key) if isinstance(key, str) else key)
            result = np.where(at_most(held, wanted[0]) & at_most(wanted[0], held), entry(value, *wanted[1:]), result)
        return result

    return _covered(table, apply(lambda *wanted: entry(table.rows, *wanted), *keys))
