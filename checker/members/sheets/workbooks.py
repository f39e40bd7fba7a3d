"""xlsx, xls and ods, read by calamine."""

import io
import zipfile
from collections.abc import Collection
from typing import Any

import numpy as np

from checker.common import limits
from checker.common.problems import CheckerError, Place
from checker.common.text import Text
from checker.formula.columns import Array
from checker.members.sheets.biff import xls_marks
from checker.members.sheets.cells import HEAD_ROWS, Cells, Grid, cleaned, refuse_beyond_limits
from checker.members.sheets.marks import Marks, ods_marks, xlsx_marks
from checker.units.quantities import decimal_mark

ZIP, OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def workbook_grids(content: bytes, name: str) -> list[Grid]:
    from python_calamine import CalamineWorkbook

    try:
        marks = _marks(content, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        grids = []
        for position, about in enumerate(book.sheets_metadata):
            if about.typ == type(about.typ).WorkSheet:
                sheet, place = book.get_sheet_by_index(position), Place(name, sheet=about.name)
                own = marks[position]
                own.merged += sheet.merged_cell_ranges or []
                refuse_beyond_limits(place, *(last + 1 for last in sheet.end or (0, 0)))
                grids.append(_grid(sheet.to_python(skip_empty_area=False), own, place))
                grids[-1].hidden = about.visible != type(about.visible).Visible
        return grids
    except (CheckerError, KeyboardInterrupt):
        raise
    except BaseException:  # A panic in calamine is no Exception.
        message = Text(
            "the workbook cannot be read: it is damaged, or has a password. Save it again as .xlsx, with none.",
            "classeur illisible : endommagé ou protégé. Réenregistrez-le en .xlsx, sans mot de passe.",
        )
        raise CheckerError.at(Place(name), message) from None


def _marks(content: bytes, name: str) -> list[Marks]:
    if content.startswith(OLE):
        return xls_marks(content)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.UNZIPPED_BYTES:
            size = limits.UNZIPPED_BYTES // 1_000_000
            message = Text(
                f"the workbook unzips to more than {size} MB. Split it, or save it as CSV.",
                f"le classeur décompressé dépasse {size} Mo. Scindez-le, ou enregistrez-le en CSV.",
            )
            raise CheckerError.at(Place(name), message)
        return (ods_marks if "content.xml" in archive.namelist() else xlsx_marks)(archive, name)


def _grid(rows: list[list[Any]], marks: Marks, place: Place) -> Grid:
    width = max([len(rows[0]) if rows else 0, *(column + 1 for _, column in marks.broken)])
    height = max([len(rows), *(row + 1 for row, _ in marks.broken)])
    refuse_beyond_limits(place, height, width)
    if marks.broken:
        rows = [row + [""] * (width - len(row)) for row in [*rows, *[[]] * (height - len(rows))]]
    for (row, column), broken in marks.broken.items():
        rows[row][column] = broken
    head = [[*map(cleaned, row)] for row in rows[:HEAD_ROWS]]

    def body(start: int, as_text: Collection[int]) -> tuple[list[Cells], Array]:
        for (top, left), (bottom, _) in marks.merged:
            for row in range(top + 1, min(bottom + 1, height)) if top >= start and left < width else ():
                rows[row][left] = rows[top][left]
        columns = [Cells.of(values) for values in zip(*rows[start:], strict=True)]
        grid.decimal = decimal_mark("\n".join(v for cells in columns for v in cells.distinct if isinstance(v, str)))
        return columns, np.arange(start, height) + 1

    grid = Grid(place, head, body, list(range(1, HEAD_ROWS + 1)))
    return grid
