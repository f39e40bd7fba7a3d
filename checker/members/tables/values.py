"""A column of cells as the values of an input. Numbers are converted at once, and each distinct text is read once."""

import datetime
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from checker.common.problems import Problem, Refusal
from checker.common.text import Text
from checker.formula.causes import only_where
from checker.formula.columns import Array, Column, choose
from checker.formula.pool import BarsPool
from checker.members.model import absent, column_of
from checker.members.sheets import Broken, Cells
from checker.members.tables.log import Log
from checker.packs.model import Node, Value
from checker.packs.values import outside_range, width_factor
from checker.units.dimensions import describe
from checker.units.quantities import parse_quantity
from checker.units.table import Unit, parse_unit

_DASHES = frozenset("-–—/")
_DIGITS = 10**6
_DATE = Text(
    "the spreadsheet has made a date of this cell. Format it as a number or a text, and type it again.",
    "le tableur a fait de cette cellule une date. Mettez-la au format nombre ou texte, et ressaisissez-la.",
)


class Read(NamedTuple):
    """`refused` marks the rows that hold something unusable, and `why` words that for one of them.

    `unitless` marks those among them that only lack a unit.
    """

    column: Column
    refused: Array
    unitless: Array
    why: Callable[[int], Text]


def is_dash(cell: Any) -> bool:
    """A dash is how a table says that it leaves a cell empty."""
    return isinstance(cell, str) and cell in _DASHES


def scaled(numbers: Array, unit: Unit) -> Array:
    """In held units. A number of up to six decimals gives the very float that its text would."""
    factor = Fraction(unit.exact) / _DIGITS
    with np.errstate(all="ignore"):
        whole = np.rint(numbers * _DIGITS)
        exact = (whole / _DIGITS == numbers) & (np.abs(whole) * float(factor.numerator) < 2**53)
        return np.where(exact, whole * float(factor.numerator) / float(factor.denominator), numbers * unit.factor)


def read_cells(
    node: Node, cells: Cells, unit: Unit | None, read: Callable[[Any], Value | None], pool: BarsPool
) -> Read:
    """`read` gives one cell's value, or a Refusal."""

    def attempt(cell: Any) -> Value | Text | None:
        if isinstance(cell, Broken):
            return cell.message
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
            return _DATE
        try:
            return None if is_dash(cell) else read(int(cell) if type(cell) is float and cell.is_integer() else cell)
        except Refusal as refusal:
            return refusal.message

    scalar = node.kind.base == "number" and not node.kind.is_list
    cells = cells if scalar else cells.coded()
    numeric, codes, distinct = ~np.isnan(cells.numbers), cells.codes, cells.distinct
    present = cells.present() if distinct else []
    results = [*(attempt(distinct[code]) for code in present), None]
    slots = np.full(len(distinct) + 1, len(present))
    slots[present] = np.arange(len(present))
    rows = slots[codes]
    refused = np.array([isinstance(result, Text) for result in results])[rows]
    values = column_of(node, [None if isinstance(result, Text) else result for result in results], pool)
    column = values.take(rows) if len(present) else absent(node.name)
    unitless = np.zeros(len(rows), dtype=bool)
    if scalar and numeric.any():
        if unit is None and not node.bare:
            unitless = numeric & (cells.numbers != 0)
        held = scaled(cells.numbers, unit or node.unit) * (width_factor(node, unit) if unit else 1.0)
        bad = unitless | (numeric & outside_range(node, held))
        column, refused = choose(numeric & ~bad, Column(held), column), refused | bad
    return Read(column, refused, unitless, lambda row: _said(attempt(cells.at(row))))


def compact(node: Node, column: Column) -> Column | None:
    """The column with no axis where all its rows agree; None where no row gives it."""
    known = column.known
    if not known.any():
        return None
    why = only_where(~known, absent(node.name).why)
    if node.kind.is_list:
        return Column(column.data, why, column.size)
    if why is None and column.data.ndim and column.data.size and (column.data == column.data[0]).all():
        return Column(column.data[0])
    return Column(column.data, why)


def read_measures(column: int, unit_written: str, like: Unit, needed: Array, log: Log) -> Array:
    """A column that is no input, in held units. Each `needed` row must have a value of the dimension of `like`."""
    sheet, cells = log.sheet, log.sheet.columns[column]
    name = sheet.headers[column].name

    def suitable(unit: Unit | None) -> Unit:
        if unit is None:
            raise Refusal(
                f"no unit, and none is guessed. Give it in the row below the header, or as --unit {name}={like.name}.",
                f"pas d'unité, et aucune n'est devinée. Donnez-la sous l'en-tête, ou par --unit {name}={like.name}.",
            )
        if unit.dimension != like.dimension:
            message = Text("'{unit}' is not the unit of {what}.", "« {unit} » ne mesure pas {what}.")
            raise Refusal(message.fill(unit=unit.name, what=describe(like.dimension)))
        return unit

    def attempt(cell: Any) -> float | Text:
        try:
            if cell is None or isinstance(cell, Broken):
                return cell.message if cell else Text("the cell is blank.", "la cellule est vide.")
            quantity = parse_quantity(cell, sheet.decimal)
            return quantity.held(suitable(quantity.unit or unit))
        except Refusal as refusal:
            return refusal.message

    try:
        bare = unit_written or np.nan_to_num(cells.numbers).any()
        unit = suitable(parse_unit(unit_written) if unit_written else None) if bare else None
    except Refusal as refusal:
        log.add(Problem(sheet.place_of(None, column), refusal.message), needed, lost=True)
        return np.zeros(len(sheet))
    texts = np.array([*(np.nan if isinstance(v := attempt(cell), Text) else v for cell in cells.distinct), np.nan])
    values = np.where(cells.codes >= 0, texts[cells.codes], scaled(cells.numbers, unit or like))
    log.refuse(np.flatnonzero(needed & ~np.isfinite(values)), column, lambda row: _said(attempt(cells.at(row))))
    return np.where(np.isfinite(values), values, 0)


def _said(found: object) -> Text:
    return found if isinstance(found, Text) else Text("the value cannot be used.", "valeur inutilisable.")
