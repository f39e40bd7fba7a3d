"""`bael mark` as a teacher runs it, and the files that it writes."""

import csv
import io
import re

import openpyxl
import pytest

from checker import Upload
from checker.audit.marking.classes import mark
from checker.audit.marking.key_file import read_key
from checker.reports.marking.answer_sheet import answer_sheet
from checker.reports.marking.feedback import Feedback
from checker.reports.marking.outputs import output_files


@pytest.fixture(scope="module")
def manual(root):
    """The key and the answers that the manual prints."""
    text = (root / "docs/marking.md").read_text(encoding="utf-8")
    return tuple(re.search(f"```{kind}\n(.*?)```", text, re.DOTALL)[1] for kind in ("yaml", "csv"))


@pytest.fixture(scope="module")
def shipped(root):
    return mark(root / "cases/marking/key.yaml", root / "cases/marking/submissions")


def test_the_manual_leads_to_a_gradebook(bael, write, tmp_path, manual):
    write("key.yaml", manual[0])
    write("copies/answers.csv", manual[1])
    write("copies/broken.yaml", "alpha: [")
    done = bael("mark", "key.yaml", "copies", "-o", "copies/out")
    assert done.returncode == 2
    assert "broken.yaml:1" in done.stderr
    assert re.search(r"E02 +15 / 20 +slenderness \(l0 pris à la place de lf\)", done.stdout)
    out = tmp_path / "copies/out"
    rows = list(csv.reader(io.StringIO((out / "gradebook.csv").read_text(encoding="utf-8-sig")), delimiter=";"))
    assert [(row[0], row[2]) for row in rows[1:]] == [("E01", "20"), ("E02", "15"), ("broken", "")]
    assert [row[2].value for row in openpyxl.load_workbook(out / "gradebook.xlsx").active] == ["Note /20", 20, 15, None]
    assert sorted(path.name for path in (out / "feedback").iterdir()) == ["E01.html", "E02.html"]
    (tmp_path / "copies/broken.yaml").unlink()
    assert bael("mark", "key.yaml", "copies", "-o", "copies/out").returncode == 0


def test_the_template_command_writes_the_sheet(bael, write, tmp_path, manual):
    write("key.yaml", manual[0])
    assert bael("template", "--key", "key.yaml", "-o", "blank.csv", "--lang", "en").returncode == 0
    lines = (tmp_path / "blank.csv").read_text(encoding="utf-8-sig").splitlines()
    assert lines[0].startswith("Student,Name,slenderness,alpha,As_th [cm2],")
    assert lines[1:] == ["E01,,,,,,,,", "E02,,,,,,,,"]


def test_an_input_is_never_overwritten(bael, write, manual):
    write("key.yaml", manual[0])
    answers = write("gradebook.csv", manual[1])
    assert bael("mark", "key.yaml", "gradebook.csv", "-o", ".").returncode == 2
    assert answers.read_text(encoding="utf-8") == manual[1]


@pytest.mark.parametrize("format", ["xlsx", "csv", "yaml"])
def test_the_blank_sheet_holds_no_answer_and_can_be_handed_in(manual, format):
    key = read_key(Upload("key.yaml", manual[0].encode()))
    blank = answer_sheet(key, format, "fr")
    if format == "xlsx":
        book = openpyxl.load_workbook(io.BytesIO(blank))
        text = " ".join(str(cell.value) for sheet in book for row in sheet for cell in row)
        book.active["D2"], stream = "0,747", io.BytesIO()
        book.save(stream)
        filled = stream.getvalue()
    else:
        text = blank.decode()
        filled = text.replace("E01;;;", "E01;;;0,747").replace("    alpha:", "    alpha: 0,747").encode()
    assert not re.search(r"29[.,]1|0[.,]74|11[.,]8|HA\d", text)
    assert {found.status for found in mark(key, Upload(f"E01.{format}", blank)).paper("E01").marks} == {"unanswered"}
    assert mark(key, Upload(f"E01.{format}", filled)).paper("E01").grade == 2


def test_any_id_gives_a_safe_file_and_no_markup(manual):
    key = manual[0].partition("students:")[0]
    ids = ["../../x1", "a/b1", "a\\b1", "Zoé 1", "ZOE 1", "CON", "=1+1", "<script>1", "أحمد"]
    sheet = "student\tα\n" + "".join(f"{name}\t<b>0.7\n" for name in ids)
    files = dict(output_files(mark(Upload("key.yaml", key.encode()), Upload("a.tsv", sheet.encode())), "en"))
    pages = {name.casefold() for name in files if name.startswith("feedback/")}
    assert len(pages) == len(ids)
    assert all(re.fullmatch(r"feedback/(?!con\.)[\w-]+\.html", name) for name in pages)
    assert not any(b"<script>" in content or b"<b>0.7" in content for name, content in files.items() if ".html" in name)
    assert b"'=1+1" in files["gradebook.csv"]
    book = openpyxl.load_workbook(io.BytesIO(files["gradebook.xlsx"]))
    assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)


def test_feedback_shows_the_unsafe_conclusion_then_the_first_slip_and_its_working(shipped):
    page = Feedback("fr").render([shipped.paper("E06")]).decode().partition("<body>")[2]
    parts = ["13,5 / 20", "Conclusion dangereuse", "Première erreur", "82,4 MPa", "233,6 MPa", "<math", "30,13"]
    positions = [page.index(part) for part in parts]
    assert positions == sorted(positions)
    assert "E05" not in page


def test_feedback_as_pdf(shipped):
    pytest.importorskip("typst")
    from pypdf import PdfReader

    pages = PdfReader(io.BytesIO(Feedback("en").render(shipped.marked, "pdf"))).pages
    text = " ".join(page.extract_text() for page in pages)
    for words in ("thesis", "12.5 / 20", "First slip", "82.35 MPa", "unanswered", "Unsafe conclusion"):
        assert words in text


def test_a_file_name_is_not_taken_for_a_folder(bael, write, tmp_path, manual):
    done = bael("mark", write("key.yaml", manual[0]), write("answers.csv", manual[1]), "-o", "notes.xlsx")
    assert done.returncode == 2
    assert not (tmp_path / "notes.xlsx").exists()
