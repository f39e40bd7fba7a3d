"""Reading files from memory."""

import io

import openpyxl
import pytest

import checker


@pytest.fixture(scope="session")
def book():
    return checker.load_rules()


@pytest.fixture
def audit(book):
    """audit(text or bytes, name="a.csv", **options) checks a file that is not on disk."""

    def run(content, name="a.csv", **options):
        return checker.check(
            checker.Upload(name, content.encode() if isinstance(content, str) else content), book, **options
        )

    return run


@pytest.fixture
def given():
    """given(result) is, by member and section, what was read: numbers in their usual units, and bars as an area."""

    def read(result):
        def value(section, name):
            held = section.held(name)
            return round(held.total(2) * 1e6, 6) if hasattr(held, "sets") else section.values[name].value

        return {
            (member.id, section.name): {name: value(section, name) for name in section.given}
            for member in result.members
            for section in member.sections
        }

    return read


@pytest.fixture
def xlsx():
    """xlsx({sheet: rows}, merge=[range]) is a workbook's content."""

    def build(sheets, merge=()):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
            for cells in merge:
                sheet.merge_cells(cells)
        stream = io.BytesIO()
        book.save(stream)
        return stream.getvalue()

    return build
