"""A column of cells, held so that nothing need be done row by row."""

import re
import unicodedata
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.common import limits
from checker.common.problems import CheckerError, Place
from checker.common.text import Text
from checker.formula.columns import Array
from checker.units.quantities import DecimalMark

HEAD_ROWS = 60
"""How far down a header is looked for."""

_SPACES = " \t\r\n\u00a0\u202f\u2009\u2007\u200b\ufeff\x1a"
_ERROR = re.compile(r"#(?:[A-ZÉ/0_]{3,12}[!?]|N/A|#{2,})|Err ?:\d{3}")


class Broken(NamedTuple):
    """A cell whose formula gives no value. `shown` is the spreadsheet's error, or empty if it was never calculated."""

    shown: str = ""

    def __str__(self) -> str:
        return self.shown or "#?"

    @property
    def message(self) -> Text:
        if self.shown:
            return Text(
                f"the cell holds the error {self.shown}. Mend its formula.",
                f"la cellule contient l'erreur {self.shown}. Corrigez sa formule.",
            )
        return Text(
            "the cell's formula has not been calculated. Recalculate the workbook in a spreadsheet, and save it.",
            "la formule de la cellule n'a pas été calculée. Recalculez le classeur dans un tableur, et enregistrez-le.",
        )


def cleaned(value: Any) -> Any:
    """A cell without its padding; None for a blank."""
    if not isinstance(value, str):
        return value
    text = (value if value.isascii() else unicodedata.normalize("NFC", value)).strip(_SPACES)
    if text[:1] not in '#E="':
        return text
    if len(text) > 1 and text.endswith('"') and text.startswith(('="', '"')):
        text = text.removeprefix("=")[1:-1].strip()
    return Broken(text) if _ERROR.fullmatch(text) else text or None


def text_of_cell(value: Any) -> str:
    """A cell as a label: the number 12 is "12"."""
    if isinstance(value, float):
        return f"{value:.15g}"
    return "" if value is None else str(value)


@dataclass
class Cells:
    """`numbers` is NaN where a cell is not a number. `codes` indexes `distinct` for all else, and is -1 otherwise."""

    numbers: Array
    codes: Array
    distinct: list[Any]

    @classmethod
    def of_numbers(cls, numbers: Array) -> "Cells":
        return cls(numbers, np.broadcast_to(np.intp(-1), len(numbers)), [])

    @classmethod
    def of_codes(cls, codes: Array, distinct: Sequence[Any]) -> "Cells":
        values = [cleaned(value) for value in distinct]
        if None in values:
            codes = np.where(np.array([*(value is None for value in values), True])[codes], -1, codes)
        return cls(np.broadcast_to(np.nan, len(codes)), codes, values)

    @classmethod
    def of(cls, values: Sequence[Any]) -> "Cells":
        """From cells of any kind."""
        known: dict[Any, int] = {}
        codes = [-1 if v is None or type(v) in (float, int) else known.setdefault(v, len(known)) for v in values]
        cells = cls.of_codes(np.array(codes, dtype=np.intp), list(known))
        cells.numbers = np.array([v if type(v) in (float, int) else np.nan for v in values], dtype=float)
        return cells

    @property
    def filled(self) -> Array:
        return np.asarray((self.codes >= 0) | ~np.isnan(self.numbers))

    def at(self, row: int) -> Any:
        """A text, a float, a boolean, a date or Broken; None for a blank."""
        if (code := self.codes[row]) >= 0:
            return self.distinct[code]
        return None if np.isnan(self.numbers[row]) else float(self.numbers[row])

    def take(self, rows: Array) -> "Cells":
        return Cells(self.numbers[rows], self.codes[rows], self.distinct)

    def present(self) -> list[int]:
        """The codes that some row has."""
        return [*np.flatnonzero(np.bincount(self.codes + 1, minlength=1)[1:]).tolist()]

    def sample(self, most: int = 200) -> list[Any]:
        """Some of the distinct cells that are not numbers."""
        return [self.distinct[code] for code in self.present()[:most]]

    def where(self, test: Callable[[Any], bool]) -> Array:
        """The rows whose cell is not a number and meets a test."""
        return np.asarray(np.array([*(v is not None and test(v) for v in self.distinct), False])[self.codes])

    def coded(self) -> "Cells":
        """These cells, with their numbers among the distinct values too."""
        numeric = ~np.isnan(self.numbers)
        if not numeric.any():
            return self
        numbers, inverse = np.unique(self.numbers[numeric], return_inverse=True)
        codes = self.codes.copy()
        codes[numeric] = len(self.distinct) + inverse
        return Cells(np.broadcast_to(np.nan, len(codes)), codes, [*self.distinct, *numbers.tolist()])

    def labels(self) -> tuple[Array, list[str]]:
        """For each row an index into distinct texts, of which the first is the blank."""
        cells, known = self.coded(), {"": 0}
        merged = [known.setdefault(v if type(v) is str else text_of_cell(v), len(known)) for v in cells.distinct]
        return np.array([*merged, 0])[cells.codes], list(known)


@dataclass
class Grid:
    """A sheet before its header is known.

    `head` holds its first rows. `body(start, as_text)` gives the columns from a row on, and each row's
    line; the columns of `as_text` keep what was typed, so that 010 does not become 10.
    """

    place: Place
    head: list[list[Any]]
    body: Callable[[int, Collection[int]], tuple[list[Cells], Array]]
    head_lines: list[int]
    decimal: DecimalMark = None
    hidden: bool = False


def refuse_beyond_limits(place: Place, rows: int, columns: int) -> None:
    for count, most, en, fr in (
        (rows, limits.TABLE_ROWS, "rows", "lignes"),
        (columns, limits.TABLE_COLUMNS, "columns", "colonnes"),
        (rows * columns, limits.TABLE_CELLS, "cells", "cellules"),
    ):
        if count > most:
            message = Text(
                f"the table spans more than {most} {en}. Split it, or delete the stray cells.",
                f"le tableau s'étend sur plus de {most} {fr}. Scindez-le, ou supprimez les cellules isolées.",
            )
            raise CheckerError.at(place, message)
