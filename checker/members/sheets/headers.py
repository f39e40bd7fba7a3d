"""A grid's header, with its units, and the rows below it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, NamedTuple

import numpy as np

from checker.common.problems import Place, Refusal
from checker.formula.columns import Array
from checker.members.sheets.cells import Cells, Grid, text_of_cell
from checker.units.quantities import DecimalMark
from checker.units.table import Unit, parse_unit

_BRACKETED = re.compile(r"(.*\S)\s*[\[(]\s*(?:(?:en|in) )?([^\[\]()]*?)\s*[\])]\s*:?")
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_NO_UNIT = ("", "-", "/", "–", "—", "text", "unitless")


class Header(NamedTuple):
    """`text` is the whole cell; `name` lacks the unit. `unit` is as written, in the cell or in the row below."""

    text: str
    name: str
    unit: str = ""


def unit_or_none(written: str) -> Unit | None:
    try:
        return parse_unit(written) if written else None
    except Refusal:
        return None


def split_header(cell: Any) -> Header:
    """`Mu [kN.m]` or `Mu (kN.m)` as a name and a unit."""
    text = " ".join(text_of_cell(cell)[:200].translate(_WIDE_BRACKETS).split())
    match = _BRACKETED.fullmatch(text)
    if not match:
        return Header(text, text.rstrip(" :"))
    return Header(text, match[1], "" if match[2].lower() in _NO_UNIT else match[2])


@dataclass
class Sheet:
    """A header and the rows below it, less the blank ones. A column with no header has an empty name."""

    place: Place
    headers: list[Header]
    columns: list[Cells]
    lines: Array
    decimal: DecimalMark

    def __len__(self) -> int:
        return len(self.lines)

    def cell(self, row: int, column: int) -> Any:
        """A text, a float, a boolean, a date or Broken; None for a blank."""
        return self.columns[column].at(row)

    def place_of(self, row: int | None, column: int | None = None) -> Place:
        """The place of a cell or of a whole row. The row None is the header."""
        line = self.place.line if row is None else int(self.lines[row])
        if column is None:
            return self.place._replace(line=line)
        cell = f"{column_letters(column)}{line}" if self.place.sheet else ""
        return self.place._replace(line=line, field=self.headers[column].name, cell=cell)

    def take(self, rows: Array) -> "Sheet":
        if len(rows) == len(self):
            return self
        columns = [cells.take(rows) for cells in self.columns]
        return Sheet(self.place, self.headers, columns, self.lines[rows], self.decimal)


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def header_row(grid: Grid, score: Callable[[list[Header]], float]) -> int | None:
    """The first of the top rows with the best score; None where none scores above zero."""
    scores = [score([split_header(cell) for cell in row]) for row in grid.head]
    return scores.index(max(scores)) if scores and max(scores) > 0 else None


def sheet_of(grid: Grid, row: int, as_text: Callable[[Header], bool]) -> Sheet:
    """The sheet whose header is a row of the grid. The columns of `as_text` keep their digits as typed."""
    headers = [split_header(cell) for cell in _with_upper_row(grid, row)]
    start = row + 1
    below = next((index for index in range(start, len(grid.head)) if any(c is not None for c in grid.head[index])), 0)
    if below and (units := _units(grid.head[below])):
        start = below + 1
        headers = [_with_unit(h, unit) for h, unit in zip(headers, units + [""] * len(headers), strict=False)]
    columns, lines = grid.body(start, [position for position, header in enumerate(headers) if as_text(header)])
    headers += [Header("", "")] * (len(columns) - len(headers))
    columns = columns + [Cells.of_numbers(np.full(len(lines), np.nan))] * (len(headers) - len(columns))
    sheet = Sheet(grid.place._replace(line=grid.head_lines[row]), headers, columns, lines, grid.decimal)
    filled = np.zeros(len(lines), dtype=bool)
    for cells in columns:
        filled |= cells.filled
    return sheet.take(np.flatnonzero(filled & ~_repeated_heads(sheet, grid.head[row:start])))


def _with_upper_row(grid: Grid, row: int) -> list[Any]:
    """In a header of two rows, a name with nothing beneath it heads its column. A title is no such row."""
    upper = grid.head[row - 1] if row else []
    names = [text_of_cell(cell) for cell in upper if cell is not None]
    if len(names) < 2 or not all(name[:1].isalpha() and not name.endswith(":") for name in names):
        return grid.head[row]
    return [above if cell is None else cell for cell, above in zip_longest(grid.head[row], upper)]


def _with_unit(header: Header, below: str) -> Header:
    """Two units that disagree give one that nothing reads, so the column is refused."""
    own, other = unit_or_none(header.unit), unit_or_none(below)
    if own and other and own != other:
        return header._replace(unit=f"{header.unit} ≠ {below}")
    if header.unit and not own and other:
        return Header(header.text, header.text, below)
    return header._replace(unit=header.unit or below)


def _units(row: list[Any]) -> list[str]:
    """The row as units; nothing where it is a row of values."""
    texts = [text_of_cell(cell).strip("[]() ") for cell in row]
    texts = ["" if text.lower() in _NO_UNIT else text for text in texts]
    given = [text for text in texts if text]
    known = sum(unit_or_none(text) is not None for text in given)
    if any(re.match(r"[-+−.,]?\d", text) for text in given) or not known or 2 * known < len(given):
        return []
    return texts if known > 1 or not texts[0] or not unit_or_none(texts[0]) else []


def _repeated_heads(sheet: Sheet, heads: list[list[Any]]) -> Array:
    """The rows that repeat the header or its units, as where two tables were pasted together."""
    repeated = np.zeros(len(sheet), dtype=bool)
    for head in heads:
        same = np.full(len(sheet), sum(cell is not None for cell in head) > 1)
        for cells, cell in sorted(zip(sheet.columns, head, strict=False), key=lambda pair: len(pair[0].distinct)):
            if same.any():
                same &= ~cells.filled if cell is None else cells.where(lambda value, cell=cell: value == cell)  # type: ignore[misc]
        repeated |= same
    return repeated
