"""The workbook: a summary, a row for each member, a row for each check, and the lists of the note."""

import io
import math
from collections.abc import Iterable, Sequence
from datetime import datetime, time
from itertools import chain, islice
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

import numpy as np
import xlsxwriter

from checker.audit.result import Audit
from checker.audit.statuses import STATUSES
from checker.common.text import Text, joined
from checker.reports import listings, summary
from checker.reports.listings import Listing
from checker.reports.note.document import date_text, title_of
from checker.reports.note.members import type_label
from checker.reports.note.words import WORDS, capital
from checker.reports.options import ReportOptions, comparison_of, report_date
from checker.reports.rows import HEADINGS, CheckRow, check_rows, columns_of
from checker.reports.wording import COUNT_WORDS, MARKS, STATUS_WORDS, VERDICT_WORDS, disclaimer, printable, unit_name

_SHEET_ROWS = 1_048_575
_USUAL_ROWS = 100_000
"""Beyond this many checks, those that do not apply are left out, and then those that pass."""
_WORST = 10
_COLOURS = {"pass": ("#1B6B3A", "#E7F3EB"), "fail": ("#B3261E", "#FBEAE8"), "none": ("#5B6675", "#F1F3F6")}
_AMBER = ("#8A5A00", "#FDF3DC")
_CHECK_WIDTHS = (14, 12, 14, 28, 48, 12, 12, 14, 20, 11, 11, 8, 8, 40, 50, 9, 24, 12, 12, 16, 16, 14)
_LEFT_OUT = Text(
    "{n} checks ({s}) are left out of this workbook. --detail all, or the csv report, has them all.",
    "{n} vérifications ({s}) sont omises dans ce classeur. --detail all, ou le rapport csv, les donne toutes.",
)
Row = tuple[str, Sequence[Any]]
"""A tone, and cells."""


class _Workbook:
    """Text is always written as text, so an id such as `=1+1` is no formula."""

    def __init__(self, stream: BinaryIO, title: str, scratch: str) -> None:
        self.book = book = xlsxwriter.Workbook(stream, {"constant_memory": True, "tmpdir": scratch})
        book.set_properties({"title": title, "created": datetime.combine(report_date(), time())})
        self.head = book.add_format({"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F4E79"})
        self.title = book.add_format({"bold": True, "font_size": 16, "font_color": "#1F4E79"})
        self.bold, self.ratio = (
            book.add_format({"bold": True}),
            book.add_format({"num_format": "0.00", "align": "center"}),
        )
        self.figure = book.add_format({"num_format": "0.00##"})
        self.wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        self.tones = {}
        for tone in MARKS:
            ink, wash = _COLOURS.get("none" if tone == "not_applicable" else tone, _AMBER)
            self.tones[tone] = book.add_format(
                {"font_color": ink, "bg_color": wash, "bold": tone == "fail", "valign": "top"}
            )

    def sheet(self, name: str, widths: Sequence[float]) -> Any:
        sheet = self.book.add_worksheet(name[:31].replace("'", "’"))
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        return sheet

    def write(self, sheet: Any, row: int, cells: Iterable[Any], styles: dict[int, Any], style: Any = None) -> None:
        for column, value in enumerate(cells):
            if isinstance(value, str):
                if value:
                    sheet.write_string(row, column, value, styles.get(column, style))
            elif math.isfinite(value):
                sheet.write_number(row, column, value, styles.get(column, style))

    def table(
        self, name: str, heads: list[str], widths: Sequence[float], rows: Iterable[Row], toned: int, ratio: int = -1
    ) -> None:
        """A filterable table, on as many sheets as it takes. Figures lie between the columns `toned` and `ratio`."""
        rows, part = iter(rows), 1
        figures = dict.fromkeys(range(toned + 1, ratio - 1), self.figure)
        while (first := list(islice(rows, 1))) or part == 1:
            sheet = self.sheet(name if part == 1 else f"{name} {part}", widths[: len(heads)])
            self.write(sheet, 0, map(capital, heads), {}, self.head)
            last, part = 0, part + 1
            for last, (tone, cells) in enumerate(chain(first, islice(rows, _SHEET_ROWS - 1)), start=1):
                styles = {**figures, toned: self.tones.get(tone), ratio: self.ratio}
                self.write(sheet, last, cells, styles, self.wrapped if ratio < 0 else None)
            sheet.autofilter(0, 0, last, len(heads) - 1)
            sheet.freeze_panes(1, 1)
            sheet.repeat_rows(0)

    def listing(self, table: Listing, name: str, toned: int = 0) -> None:
        if table.rows:
            widths = [min(max(map(len, column)) + 3, 70) for column in zip(table.heads, *table.rows[:500], strict=True)]
            self.table(name, table.heads, widths, zip(table.tones, table.rows, strict=True), toned)


def _kept(audit: Audit, options: ReportOptions) -> tuple[list[str], Text | str]:
    """The statuses that get rows, and the words for what does not."""
    counts = np.zeros(len(STATUSES), dtype=int)
    for outcome in (outcome for batch in audit.batches for outcome in batch.outcomes.values()):
        counts += np.bincount(outcome.status, minlength=len(STATUSES))
    kept: dict[str, int] = dict(zip(STATUSES, counts.tolist(), strict=True))
    dropped = {
        status: kept.pop(status)
        for status in ("not_applicable", "pass")
        if not options.everything and sum(kept.values()) > _USUAL_ROWS
    }
    words = _LEFT_OUT.fill(n=sum(dropped.values()), s=joined((STATUS_WORDS[status] for status in dropped), ", "))
    return list(kept), words if dropped else ""


def _members(audit: Audit, positions: Iterable[int], lang: str) -> Iterable[Row]:
    for member in (audit.members[position] for position in positions):
        verdict, ratio = VERDICT_WORDS[member.verdict].say(lang), float(audit.worst_ranks[member.position])
        yield (
            member.verdict,
            [printable(member.id), type_label(member, lang), verdict, ratio, printable(member.source.file)],
        )


def _summary(book: _Workbook, audit: Audit, lang: str, heads: list[str], remarks: list[Text | str]) -> None:
    sheet = book.sheet(WORDS["summary"].say(lang), (26, 34, 20, 14, 30))
    sheet.hide_gridlines(2)
    lines: list[tuple[Sequence[Any], dict[int, Any], Any]] = []

    def add(*cells: Any, styles: dict[int, Any] | None = None, style: Any = None) -> None:
        lines.append(([printable(c.say(lang)) if isinstance(c, Text) else c for c in cells], styles or {}, style))

    add(joined([WORDS["note"], title_of(audit)], " — "), style=book.title)
    add(WORDS["date"], date_text(lang))
    add(WORDS["verdict"], VERDICT_WORDS[audit.verdict], styles={0: book.bold, 1: book.tones[audit.verdict]})
    add()
    for verdict, (_, several) in COUNT_WORDS.items():
        add(capital(several.say(lang)), audit.counts[verdict], styles={0: book.tones[verdict]})
    add()
    for remark in filter(None, remarks):
        add(remark, style=book.bold)
    add(WORDS["worst"], style=book.bold)
    add(*heads, style=book.head)
    for tone, cells in _members(audit, summary.worst_members(audit)[:_WORST].tolist(), lang):
        add(*cells, styles={2: book.tones[tone], 3: book.ratio})
    for table in listings.provenance(audit, lang):
        add()
        add(table.title, style=book.bold)
        add(*table.heads, style=book.head)
        for row in table.rows:
            add(*row, styles={1: book.wrapped})
    add()
    add(disclaimer(audit))
    for number, line in enumerate(lines):
        book.write(sheet, number, *line)


def _check(row: CheckRow, shown: list[int], lang: str) -> Row:
    tone = "advice" if row.status == "fail" and row.severity == "advice" else row.status
    return tone, [unit_name(row.unit, lang) if CheckRow._fields[i] == "unit" else row[i] for i in shown]


def write_workbook(audit: Audit, stream: BinaryIO, options: ReportOptions) -> None:
    """XlsxWriter keeps the rows in temporary files, which it would leave behind on Ctrl-C."""
    with TemporaryDirectory(prefix="bael-", ignore_cleanup_errors=True) as scratch:
        _write(audit, stream, options, scratch)


def _write(audit: Audit, stream: BinaryIO, options: ReportOptions, scratch: str) -> None:
    lang, comparison = options.lang, comparison_of(audit, options)
    statuses, left_out = _kept(audit, options)
    notices = [listings.claims(audit, lang, None), listings.problems(audit, lang, None)]
    notices.append(listings.revision(comparison, lang, None))
    # The zip is made in memory, so that its bytes do not depend on whether the stream can seek.
    content = io.BytesIO()
    book = _Workbook(content, title_of(audit), scratch)
    member_heads = [WORDS["member"], Text("Type", "Type"), WORDS["verdict"], WORDS["highest"], Text("File", "Fichier")]
    heads = [head.say(lang) for head in member_heads]
    _summary(book, audit, lang, heads, [*(f"{it.title} — {it.lead}" for it in notices if it.lead), left_out])
    shown = columns_of(audit, comparison)
    names = [HEADINGS[index].say(lang) for index in shown]
    rows = (_check(row, shown, lang) for row in check_rows(audit, options, comparison, statuses))
    columns = CheckRow._fields.index("result"), CheckRow._fields.index("ratio")
    book.table(listings.CHECKS.say(lang), names, _CHECK_WIDTHS, rows, *columns)
    members = _members(audit, range(len(audit.verdicts)), lang)
    book.table(Text("Members", "Éléments").say(lang), heads, (18, 26, 20, 15, 40), members, 2, 3)
    for table in (*notices, *listings.unchecked(audit, lang)):
        book.listing(table, table.title.partition(",")[0], 4 if table.key == "claims" else 0)
    book.book.close()
    stream.write(content.getvalue())
