"""From a file's content to its sheets."""

from collections.abc import Callable

from checker.members.sheets.cells import Grid
from checker.members.sheets.delimited import delimited_grid
from checker.members.sheets.headers import Header, Sheet, header_row, sheet_of
from checker.members.sheets.workbooks import OLE, ZIP, workbook_grids

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


def open_grids(content: bytes, name: str) -> list[Grid]:
    """The content tells a workbook from a text, whatever the name. Raises CheckerError where it is neither."""
    return workbook_grids(content, name) if content.startswith((ZIP, OLE)) else [delimited_grid(content, name)]


def read_sheets(content: bytes, name: str, score: Callable[[list[Header]], float]) -> list[Sheet]:
    """The sheets that have a header: the top row to which `score` gives most, above zero. CSV cells stay texts."""
    found = ((grid, header_row(grid, score)) for grid in open_grids(content, name))
    return [sheet_of(grid, row, lambda header: True) for grid, row in found if row is not None]
