"""Listings as a workbook or as CSV. What a student wrote is never a formula in either."""

import csv
import io
from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Any

from checker.reports.marking.listings import Listing

_TONES: dict[str, dict[str, Any]] = {
    "": {},
    "correct": {"bg_color": "#DFF0DF"},
    "carried": {"bg_color": "#FFF0C8"},
    "wrong": {"bg_color": "#F9D9D6"},
    "unsafe": {"bg_color": "#B3261E", "font_color": "#FFFFFF", "bold": True},
    "unanswered": {"font_color": "#777777"},
    "unverifiable": {"bg_color": "#E4E4E4"},
    "unreadable": {"bg_color": "#E4E4E4"},
    # A cell to be filled in is text, which keeps `0,70` whole and `1/2` from becoming a date.
    "entry": {"num_format": "@", "border": 1, "border_color": "#BBBBBB"},
}
_WIDEST = 60


def workbook(listings: Iterable[Listing], finish: Callable[[list[Any]], None] | None = None) -> bytes:
    """A sheet for each listing. `finish` may add to the sheets."""
    import xlsxwriter

    stream = io.BytesIO()
    book = xlsxwriter.Workbook(stream, {"in_memory": True})
    book.set_properties({"created": datetime(2000, 1, 1)})
    heading = book.add_format({"bold": True, "bg_color": "#E8ECF2", "bottom": 1, "text_wrap": True, "valign": "top"})
    tones = {tone: book.add_format({"valign": "top", "text_wrap": True, **style}) for tone, style in _TONES.items()}
    figures = {tone: book.add_format({"valign": "top", "align": "center", **style}) for tone, style in _TONES.items()}
    for title, headings, rows in listings:
        sheet = book.add_worksheet(title[:31])
        for column, text in enumerate(headings):
            longest = max((len(str(row[column].value or "")) for row in rows), default=0)
            sheet.set_column(column, column, min(_WIDEST, max(longest, *map(len, text.split() or [""]), 7) + 3))
            sheet.write_string(0, column, text, heading)
        for line, row in enumerate(rows, 1):
            for column, (value, tone) in enumerate(row):
                if value is None or value == "":
                    sheet.write_blank(line, column, None, tones[tone])
                elif isinstance(value, str):
                    sheet.write_string(line, column, value, tones[tone])
                else:
                    sheet.write_number(line, column, value, figures[tone])
        sheet.set_row(0, 32)
        sheet.freeze_panes(1, 2)
        sheet.autofilter(0, 0, len(rows), len(headings) - 1)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
    if finish:
        finish(book.worksheets())
    book.close()
    return stream.getvalue()


def delimited(listing: Listing, lang: str) -> bytes:
    """As a spreadsheet of that language opens it: in French, with semicolons and decimal commas."""

    def text(value: str | float | None) -> str:
        if isinstance(value, str):
            return "'" + value if value.startswith(("=", "+", "-", "@")) else value
        return "" if value is None else f"{value:.10g}".replace(".", "," if lang == "fr" else ".")

    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if lang == "fr" else ",")
    writer.writerow(map(text, listing.headings))
    writer.writerows([text(cell.value) for cell in row] for row in listing.rows)
    return stream.getvalue().encode("utf-8-sig", errors="replace")
