"""What holds in every format."""

import csv
import html
import io
import sys

import openpyxl
import pytest

import checker
from checker.reports import workbook

FORMATS = ["html", "pdf", "xlsx", "csv"]
HOSTILE = ["<b>x</b>", "=1+1", "#import", '$"\\ *a* @b', "</script><img src=x>", "-2+3", "{{ 7*7 }}"]


def book(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def rows(content, delimiter=","):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig")), delimiter=delimiter))


@pytest.fixture
def text_of(pdf_text):
    def read(result, name, lang="en", **options):
        content = result.render(name, lang, **options)
        if name == "xlsx":
            return " ".join(str(cell) for sheet in book(content) for row in sheet.values for cell in row if cell)
        return " ".join((" ".join(pdf_text(content)) if name == "pdf" else html.unescape(content.decode())).split())

    return read


@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize(("lang", "title"), [("fr", "Effort normal réduit"), ("en", "educed axial")])
def test_the_building_gives_every_report_in_both_languages(building, text_of, name, lang, title):
    text = text_of(building, name, lang, detail=2 if name == "pdf" else None)
    assert title in text
    assert all(member.id in text for member in building.members)


@pytest.mark.parametrize("name", ["html", "pdf"])
def test_the_note_holds_what_a_signer_needs(roof, text_of, name):
    text = text_of(roof, name, "fr").replace("\u200b", "").replace(" ", "")
    wanted = ["NON CONFORME", "Condition vérifiée", "Condition non vérifiée", "20 MPa > 12 MPa", "1,67", "b ≥ 9 cm"]
    wanted += ["Wet service", "non examinée sans notch", "M — moment", "Rafter section", "T.2 †", "Établi par"]
    wanted += ["timber 2.5", roof.packs[0].sha256, f"bael-checker {checker.__version__}"]
    assert [words for words in wanted if words.replace(" ", "").lower() not in text.lower()] == []
    assert "T.1†" not in text
    assert "texteofficiel" not in text


def test_the_pdf_numbers_its_pages(roof, pdf_text):
    pages = pdf_text(roof.render("pdf"))
    assert all(f"{number} / {len(pages)}" in page for number, page in enumerate(pages, start=1))


def test_without_typst_the_pdf_says_what_to_install_and_leaves_no_file(roof, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "typst", None)
    (folder := tmp_path / "out").mkdir()
    with pytest.raises(checker.CheckerError, match=r"bael-checker\[pdf\]"):
        roof.save(folder / "note.pdf")
    assert list(folder.iterdir()) == []


def test_the_workbook_has_numbers_and_a_filter(roof):
    made = book(roof.render("xlsx", "en"))
    assert made.sheetnames[:3] == ["Summary", "Checks", "Members"]
    heads, *body = made["Checks"].values
    failure = next(dict(zip(heads, row, strict=True)) for row in body if "fail" in row)
    assert [failure[key] for key in ("Demand", "Limit", "Ratio")] == pytest.approx([20, 12, 20 / 12])
    assert (len(body), made["Checks"].auto_filter.ref) == (9, "A1:Q10")


def test_a_large_workbook_keeps_its_failures_and_says_what_it_left_out(roof, monkeypatch, text_of):
    monkeypatch.setattr(workbook, "_USUAL_ROWS", 3)
    assert [row[7] for row in book(roof.render("xlsx", "en"))["Checks"].values][1:] == ["fail", "missing"]
    assert "7 checks (not applicable, pass) are left out" in text_of(roof, "xlsx")
    monkeypatch.setattr(workbook, "_SHEET_ROWS", 5)
    made = book(roof.render("xlsx", "en", detail="all"))
    assert (made["Checks"].max_row, made["Checks 2"].max_row) == (6, 5)


def test_the_french_csv_has_semicolons_and_decimal_commas(roof):
    failure = next(row for row in rows(roof.render("csv", "fr"), ";") if row["statut"] == "fail")
    assert (failure["élément"], failure["valeur"], failure["taux"][:5]) == ("R2", "20", "1,666")


@pytest.mark.parametrize("name", FORMATS)
def test_a_member_that_cannot_be_read_is_in_every_report(timber, rafter, text_of, name):
    assert "furlong" in text_of(checker.check([rafter("R1"), rafter("R2", h="2 furlong")], str(timber)), name)


@pytest.mark.parametrize("name", FORMATS)
def test_an_audit_of_nothing_still_has_a_report(text_of, name):
    assert "PASS" not in text_of(checker.check({"members": []}), name)


@pytest.mark.parametrize("name", ["text", *FORMATS])
def test_claims_are_in_every_report_with_the_unsafe_first(timber, rafter, text_of, name):
    members = [rafter("R1", claims={"W": "999 cm3"}), rafter("R2", M="2.4 kN.m", claims={"timber.bending": "pass"})]
    text = text_of(checker.check(members, str(timber)), name)
    assert 0 < text.index("declared to pass") < text.index("999 cm")


@pytest.mark.parametrize("name", FORMATS)
def test_a_users_text_stays_text(timber, rafter, text_of, name):
    members = [rafter(text, sections=[{"name": text}]) for text in HOSTILE]
    result = checker.check({"title": HOSTILE[4], "members": members}, str(timber))
    content = result.render(name, "en")
    if name == "csv":
        assert {row["member"] for row in rows(content)} == {"'" * (text[0] in "=-") + text for text in HOSTILE}
        return
    assert [text for text in HOSTILE if text not in text_of(result, name)] == []
    if name == "xlsx":
        assert "f" not in {cell.data_type for sheet in book(content) for row in sheet for cell in row}
    if name == "html":
        assert b"<img" not in content
        assert b"<b>x" not in content


@pytest.mark.parametrize("name", FORMATS)
def test_the_same_input_gives_the_same_bytes(bael, root, tmp_path, name):
    for seed in "12":
        file = root / "cases" / "ties.yaml"
        bael("check", file, "-o", f"{seed}.{name}", PYTHONHASHSEED=seed, SOURCE_DATE_EPOCH="1000000000")
    content = (tmp_path / f"1.{name}").read_bytes()
    assert content == (tmp_path / f"2.{name}").read_bytes()
    assert {"html": b"09/09/2001", "pdf": b"D:20010909"}.get(name, b"") in content


def test_a_report_is_never_written_over_its_input(timber, write):
    file = write("roof.csv", "id,type,b [cm],h [cm],M [kN.m]\nR,rafter,5,12,1\n")
    with pytest.raises(checker.CheckerError, match="is an input"):
        checker.check(file, str(timber)).save(file)
    assert file.read_text().startswith("id,type")


def test_a_large_audit_details_its_failures_and_says_what_it_left_out(timber, rafter):
    members = [rafter(f"R{n}", M="2 kN.m" if n > 1990 else "1 kN.m") for n in range(1, 2001)]
    result = checker.check(members, str(timber))
    page = result.render("html", "en", detail=4).decode()
    assert page.count('<article class="member fail"') == page.count("<article") == 4
    assert "4 of 2000 members, the worst first; 6 failing members are left out. --detail all" in page
    assert "500 worst of 2000" in page
    assert len(rows(result.render("csv", "en"))) == 3 * 2000
    assert len(result.render("text").splitlines()) < 40


def test_the_terminal_report_fits_100_columns(building):
    for lang in ("fr", "en"):
        assert max(map(len, building.render("text", lang).decode().splitlines())) <= 100


def test_a_bad_detail_is_refused(roof):
    with pytest.raises(checker.CheckerError, match="--detail"):
        roof.render("html", detail="-3")


def test_a_member_without_checks_shows_what_it_computes():
    # Two equal spans under p = 1.35 × 10 kN/m: the middle support takes −p l²/8 = −27 kN·m.
    beam = {"id": "C", "type": "continuous_beam", "spans": ["4 m", "4 m"], "G": "10 kN/m", "Q": "0 kN/m"}
    page = checker.check([{**beam, "method": "three_moments"}]).render("html", "en").decode()
    assert "<mn>−27</mn>" in page
    assert "-27 kN·m</text>" in page


def test_the_checks_of_an_unread_member_are_unknown_and_not_inapplicable(timber, rafter):
    page = checker.check([rafter("R1"), rafter("R2", h="2 furlong")], str(timber)).render("html").decode()
    row = page.partition('<tr data-member="R2"')[2].partition("</tr>")[0]
    assert (row.count('class="missing"'), row.count("not_applicable")) == (2, 0)
