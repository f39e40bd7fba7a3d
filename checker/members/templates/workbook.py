"""A template as a workbook: a sheet for each type."""

import io
import re
from typing import Any

from checker.common.text import Text
from checker.members.templates.examples import Field, Form
from checker.members.templates.texts import written
from checker.packs.book import Book

_ROWS = 5_000
_LEADING = {
    "id": Text(
        "The member's name. Rows with one id are one member.",
        "Le repère. Les lignes de même repère forment un élément.",
    ),
    "type": Text("The member's type.", "Le type de l'élément."),
    "station": Text(
        "The section's name, where a member has several rows.", "Le nom de la section, si l'élément a plusieurs lignes."
    ),
}


def workbook_template(book: Book, forms: list[Form], lang: str) -> bytes:
    import xlsxwriter

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True, "strings_to_formulas": False}) as workbook:
        head = workbook.add_format({"bold": True, "bg_color": "#DDE6F0", "bottom": 1, "align": "center"})
        # As texts, so that a spreadsheet never turns 1-2 into a date, nor 010 into 10.
        text = workbook.add_format({"num_format": "@", "align": "center"})
        number = workbook.add_format({"align": "center"})
        for position, form in enumerate(forms):
            name = re.sub(r"[\[\]:*?/\\']", " ", form.type).strip()
            taken = name.lower() in map(str.lower, workbook.sheetnames)
            sheet = workbook.add_worksheet(
                name if len(name) <= 31 and not taken else f"{form.plan.type[:27]} {position + 1}"
            )
            sheet.freeze_panes(1, 1)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            for column, ((header, note), cell) in enumerate(
                zip(_LEADING.items(), (form.id, form.type, ""), strict=True)
            ):
                _column(sheet, column, header, note.say(lang), len(cell), head, text)
                sheet.write(1, column, cell, text)
            sheet.data_validation(1, 1, _ROWS, 1, {"validate": "list", "source": [form.type], "show_error": False})
            for column, field in enumerate(form.fields, len(_LEADING)):
                numeric = field.node.kind.base == "number" and not field.node.kind.is_list
                cell = written(field, "," if lang == "fr" else ".")
                width = max(map(len, [cell, *field.choices]))
                _column(sheet, column, field.header, field.help, width, head, number if numeric else text)
                sheet.write(1, column, field.cell if numeric else cell, number if numeric else text)
                sheet.data_validation(1, column, _ROWS, column, _validation(field))
    return stream.getvalue()


def _column(sheet: Any, column: int, header: str, note: str, width: int, head: Any, body: Any) -> None:
    sheet.set_column(column, column, max(len(header), width, 6) + 3, body)
    sheet.write_string(0, column, header, head)
    sheet.write_comment(0, column, note, {"x_scale": 2.2, "y_scale": 1.4})


def _validation(field: Field) -> dict[str, Any]:
    """What the input is shows while a cell is selected. Other spellings of a choice stay allowed."""
    prompt = {"input_title": field.header[:32], "input_message": field.help[:255]}
    if field.choices and len(",".join(field.choices)) <= 255:
        return {"validate": "list", "source": field.choices, "error_type": "warning", **prompt}
    return {"validate": "any", **prompt}
