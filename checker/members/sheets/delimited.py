"""CSV and TSV, read by the C parser of pandas."""

import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Iterator
from itertools import islice, pairwise
from typing import Any

import numpy as np

from checker.common.files import decode
from checker.common.problems import CheckerError, Place
from checker.common.text import Text
from checker.formula.columns import Array
from checker.members.sheets.cells import HEAD_ROWS, Cells, Grid, cleaned, refuse_beyond_limits
from checker.members.sheets.frames import cells_of_series
from checker.units.quantities import DecimalMark, decimal_mark

_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=([^\w\n"])"?[;,\t ]*\n', re.IGNORECASE)
_GROUPED = re.compile(r"[-+−]?\d{1,3},\d{3}(?![\d,.])")
_SAMPLE = 200_000


def delimited_grid(content: bytes, name: str) -> Grid:
    text = decode(content, name).rstrip("\x1a")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        message = Text("this is not a text file. Save it as CSV.", "ce n'est pas un texte. Enregistrez-le en CSV.")
        raise CheckerError.at(Place(name, text.count("\n", 0, text.index("\0")) + 1), message)
    refuse_beyond_limits(Place(name), text.count("\n"), 1)
    declared = _DECLARED.match(text)
    separator = declared[1] if declared and declared[1].isascii() else _separator(text)
    table = _Delimited(text[declared.end() - 1 :] if declared else text, separator, Place(name))
    rows = list(islice(table.rows(table.text), HEAD_ROWS))
    table.starts = [line for line, _ in rows]
    table.width = max((len(row) for _, row in rows), default=0)
    refuse_beyond_limits(table.place, 1, table.width)

    def body(start: int, as_text: Collection[int]) -> tuple[list[Cells], Array]:
        columns, lines = table.body(start, as_text)
        if table.misled_by_labels(columns, as_text):
            grid.decimal = table.decimal = "?" if separator == ";" else None
            return table.body(start, as_text)
        return columns, lines

    grid = Grid(table.place, [[*map(cleaned, row)] for _, row in rows], body, table.starts, table.decimal)
    return grid


def _lines(text: str) -> Iterator[str]:
    return (match[0] for match in re.finditer(r"[^\n]*\n|[^\n]+", text))


def _separator(text: str) -> str:
    """The one that cuts a row of names into as many cells as it does the rows below. Decimal commas cut no names."""

    def score(separator: str) -> tuple[int, int]:
        try:
            rows = list(islice(csv.reader(_lines(text[:_SAMPLE]), delimiter=separator), HEAD_ROWS))
        except csv.Error:
            return 0, 0
        others = _SEPARATORS.replace(separator, "").replace(",", "")
        widths = Counter(map(len, rows))
        names = [
            (sum(cell.strip()[:1].isalpha() and not any(o in cell for o in others) for cell in row), len(row))
            for row in rows
            if len(row) > 1
        ]
        return max(((count * min(widths[width], 2), widths[width]) for count, width in names), default=(0, 0))

    scores = {separator: score(separator) for separator in _SEPARATORS}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] > (0, 0) else ";"


class _Delimited:
    def __init__(self, text: str, separator: str, place: Place) -> None:
        self.text, self.separator, self.place = text, separator, place
        self.starts: list[int] = []
        self.width = 0
        self.decimal = self._decimal()

    def _decimal(self) -> DecimalMark:
        for part in (self.text[:_SAMPLE], self.text):
            # Between commas, only a quoted cell can hold a decimal comma.
            if self.separator == ",":
                quoted = part.split('"')
                part = "\n".join([*quoted[1::2], "".join(quoted[::2]).replace(",", "\n")])
            mark = decimal_mark(re.sub(f'["{re.escape(self.separator)}]' if self.separator != "," else '"', "\n", part))
            if mark or len(self.text) <= _SAMPLE:
                break
        if mark == ",?" and self.separator == ",":
            return None
        return mark or ("?" if self.separator == ";" else None)

    def misled_by_labels(self, columns: list[Cells], labels: Collection[int]) -> bool:
        """Whether 1,250 would be read as a thousand and more only because some id is like 1.1."""
        texts = (cell for index, cells in enumerate(columns) if index not in labels for cell in cells.distinct)
        if self.decimal != "." or not any(isinstance(cell, str) and _GROUPED.match(cell) for cell in texts):
            return False
        values = ([cell for index, cell in enumerate(row) if index not in labels] for _, row in self.rows(self.text))
        return not any(decimal_mark("\n".join(row)) for row in values)

    def rows(self, text: str, first: int = 1) -> Iterator[tuple[int, list[str]]]:
        """Each row with the line at which it starts."""
        reader = csv.reader(_lines(text), delimiter=self.separator, skipinitialspace=True)
        line = first
        try:
            for row in reader:
                yield line, row
                line = first + reader.line_num
        except csv.Error:
            raise self._unclosed(line) from None

    def _unclosed(self, line: int) -> CheckerError:
        message = Text(
            "a quotation mark is never closed, or a cell is far too long.",
            "un guillemet n'est jamais refermé, ou une cellule est bien trop longue.",
        )
        return CheckerError.at(self.place._replace(line=line), message)

    def body(self, start: int, as_text: Collection[int]) -> tuple[list[Cells], Array]:
        import pandas as pd

        if start >= len(self.starts):
            self.starts = [line for line, _ in islice(self.rows(self.text), start + 1)]
        first = self.starts[start] if start < len(self.starts) else 0
        text = self.text.split("\n", first - 1)[-1].rstrip("\n") if first else ""
        if not text.strip():
            return [], np.zeros(0, dtype=int)
        count = text.count("\n") + 1
        try:
            frame = self._parse(text, count, max(self.width, len(next(self.rows(text))[1])), as_text)
        except pd.errors.ParserError:
            frame = None
        lines = np.arange(first, first + count)
        named = len(next(self.rows(self.text.split("\n", self.starts[start - 1] - 1)[-1][:_SAMPLE]))[1])
        shifted = self.separator == "," and (frame is None or self.width > named)
        if frame is None or len(frame) != count:
            # Some row is wider than the first ones, or some cell has several lines.
            shapes = [(line, len(row)) for line, row in self.rows(text, first)]
            lines = np.array([line for line, _ in shapes])
            try:
                frame = self._parse(text, len(shapes), max(width for _, width in shapes), as_text)
            except pd.errors.ParserError:
                frame = None
            if frame is None or len(frame) != len(lines):
                raise self._unclosed(int(lines[-1]))
        columns = [cells_of_series(frame[column]) for column in frame.columns]
        return [*columns, *([self._overflow(text, named)] if shifted else [])], lines

    def _overflow(self, text: str, named: int) -> Cells:
        """A cell beyond the header on each row that an unquoted decimal comma may have shifted into a blank."""
        rows = [
            (len(row), any(a[-1:].isdigit() and b[:1].isdigit() for a, b in pairwise(row)))
            for _, row in self.rows(text)
        ]
        fitting = any(width == named for width, _ in rows)
        return Cells.of(["," if fitting and width > named and digits else None for width, digits in rows])

    def _parse(self, text: str, rows: int, width: int, as_text: Collection[int]) -> Any:
        import pandas as pd

        refuse_beyond_limits(self.place, rows, width)
        mark = (self.decimal or ".")[0]
        return pd.read_csv(
            io.BytesIO(text.encode(errors="replace")),
            sep=self.separator,
            header=None,
            names=list(range(max(width, 1))),
            dtype={column: object for column in as_text if column < width},
            decimal="\x01" if mark == "?" else mark,
            keep_default_na=False,
            na_values=[""],
            skip_blank_lines=False,
            skipinitialspace=True,
            low_memory=False,
            engine="c",
        )
