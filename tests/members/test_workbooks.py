"""xlsx, xls and ods."""

import datetime
import io

import pytest
import xlsxwriter
import xlwt
from odf import opendocument, table, text

from checker.common import limits

HEAD = ["Repère", "Station", "b (cm)", "Mu (kN.m)"]
ROWS = [["Bloc A"], [], HEAD, ["B1", "A", 25, -14.4], [None, "B", "25", "40,8"], [12, None, 30, "#REF!"]]
EXPECTED = {("B1", "A"): {"b": 25, "Mu": -14.4}, ("B1", "B"): {"b": 25, "Mu": 40.8}}


def xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Poutres")
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            if cell == "#REF!":
                sheet.row(r).set_cell_error(c, 0x17)
            elif cell is not None:
                sheet.write(r, c, cell)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def ods(rows):
    document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Poutres")
    for row in rows:
        sheet.addElement(line := table.TableRow())
        for value in row or [None]:
            if value == "#REF!":
                cell = table.TableCell(formula="of:=#REF!")
            elif isinstance(value, int | float):
                cell = table.TableCell(valuetype="float", value=value)
            else:
                cell = table.TableCell(valuetype="string") if value else table.TableCell()
            if value is not None:
                cell.addElement(text.P(text=str(value)))
            line.addElement(cell)
    document.spreadsheet.addElement(sheet)
    stream = io.BytesIO()
    document.write(stream)
    return stream.getvalue()


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_error_cell_spoils_its_row_and_is_located(audit, given, xlsx, kind):
    content = xlsx({"Poutres": ROWS}) if kind == "xlsx" else {"xls": xls, "ods": ods}[kind](ROWS)
    result = audit(content, f"a.{kind}")
    assert given(result) == EXPECTED
    (problem,) = result.problems
    assert (problem.place.sheet, problem.place.cell, problem.member) == ("Poutres", "D6", "12")
    assert "#REF!" in problem.message.en


def test_formula_never_calculated_is_not_zero(audit, given, xlsx):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet("beams")
        for number, row in enumerate([HEAD, ["B1", "", 25, "=2*20"], ["B2", "", 25]]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("D3", "=2*20", None, 40)
    for content in (stream.getvalue(), xlsx({"beams": [HEAD, ["B1", "", 25, "=2*20"], ["B2", "", 25, 40]]})):
        result = audit(content, "a.xlsx")
        assert [(p.place.cell, "not been calculated" in p.message.en) for p in result.problems] == [("D2", True)]
        assert given(result) == {("B2", ""): {"b": 25, "Mu": 40}}


def test_merged_cells_give_their_value_to_each_row(audit, given, xlsx):
    rows = [HEAD, ["B1", "A", 25, -14.4], [None, "B", None, 40.8]]
    assert given(audit(xlsx({"Poutres": rows}, merge=["A2:A3", "C2:C3"]), "a.xlsx")) == EXPECTED


def test_each_sheet_has_its_type(audit, xlsx):
    rows = [["id", "b [cm]"], ["E1", 30]]
    content = xlsx({"Poteaux RDC": rows, "Semelles isolées": rows, "Notes": [["À revoir"]], "Feuil3": []})
    result = audit(content, "a.xlsx")
    assert [(m.id, m.type) for m in result.members] == [("E1", "column"), ("E1 (Semelles isolées)", "pad_footing")]
    assert (result.problems, [warning.place.sheet for warning in result.warnings]) == ([], ["Notes"])
    assert len(audit(content, "a.xlsx", sheets="poteaux rdc").members) == 1
    assert "Poteaux RDC" in audit(content, "a.xlsx", sheets="Poteau RDC").problems[0].message.en


def test_date_and_constraint_are_located_by_cell(audit, xlsx):
    rows = [["id", "h [cm]", "d [cm]"], ["B1", datetime.date(2026, 5, 1), 30], ["B2", 30, 35]]
    result = audit(xlsx({"beam": rows}), "a.xlsx")
    assert [problem.place.cell for problem in result.problems] == ["B2", "C3"]
    assert "date" in result.problems[0].message.en


def test_damaged_or_oversized_workbook_is_refused(audit, xlsx, monkeypatch):
    content = xlsx({"Poutres": ROWS})
    for damaged in (content[:300], xls(ROWS)[:700]):
        assert "damaged" in audit(damaged, "a.xlsx").problems[0].message.en
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "id")
        sheet.write("XFD1048576", 1)
    assert "stray cells" in audit(stream.getvalue(), "a.xlsx").problems[0].message.en
    monkeypatch.setattr(limits, "UNZIPPED_BYTES", 1000)
    assert "unzips" in audit(content, "a.xlsx").problems[0].message.en
