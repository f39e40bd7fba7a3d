"""A template is a member file that passes."""

import io

import openpyxl
import pytest

import checker
from checker.members.templates import FORMATS, example_of, template_bytes


@pytest.mark.parametrize(("lang", "everything"), [("fr", False), ("en", True)])
@pytest.mark.parametrize("format", FORMATS)
def test_every_type_reads_back_and_passes(audit, format, lang, everything):
    book = checker.load_rules()
    result = audit(template_bytes(book, list(book.types), format, lang, everything), f"a.{format}")
    assert (result.problems, result.warnings) == ([], [])
    expected = [(name, "none" if name == "takedown" else "pass") for name in book.types]
    assert [(member.type, member.verdict) for member in result.members] == expected


def test_workbook_has_units_and_drop_downs():
    sheet = openpyxl.load_workbook(io.BytesIO(template_bytes(checker.load_rules(), ["poutre"], "xlsx", "en"))).active
    assert "Mu [kN.m]" in [cell.value for cell in sheet[1]]
    assert '"FPP,FP,FTP"' in [validation.formula1 for validation in sheet.data_validations.dataValidation]


def test_pack_with_no_template_lends_its_examples(write):
    pack = write("office/pack.yaml", "{format: 1, id: office, version: '1', title: Office, extends: [bael91-99]}")
    write(
        "office/duct.yaml",
        """
        for: beam
        inputs: {duct: {unit: cm}}
        checks:
          office.duct: {require: duct <= h/4, examples: [{given: {h: 40 cm, duct: 8 cm}, expect: pass}]}
        """,
    )
    book = checker.load_rules([str(pack.parent)])
    example = example_of(book, book.plan("beam"))
    assert (example["duct"], example["h"]) == ("8 cm", "55 cm")


def test_command_keeps_an_existing_file(bael):
    assert bael("template", "poteau", "beam", "-o", "a.xlsx").returncode == 0
    assert bael("check", "a.xlsx").returncode == 0
    assert bael("template", "poteau", "-o", "a.xlsx").returncode == 2
    assert "poteau" in bael("template", "potau").stderr
