"""CSV files, workbooks and DataFrames as sheets of cells. Nothing here knows what a column means."""

from checker.members.sheets.cells import Broken, Cells, Grid
from checker.members.sheets.headers import Header, Sheet, header_row, sheet_of, split_header
from checker.members.sheets.opening import SUFFIXES, open_grids, read_sheets

__all__ = [
    "SUFFIXES",
    "Broken",
    "Cells",
    "Grid",
    "Header",
    "Sheet",
    "header_row",
    "open_grids",
    "read_sheets",
    "sheet_of",
    "split_header",
]
