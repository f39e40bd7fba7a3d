"""Auditing files and marking a class, in Chromium."""

import json
import zipfile

import openpyxl
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

WIDTHS = pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])


@pytest.fixture
def press(tab_to):
    """press(page, role, name) reaches a link or a button with Tab, and presses Enter."""

    def activate(page, role, name, within=None, key="Tab"):
        tab_to(page, (within or page).get_by_role(role, name=name, exact=True), key)
        page.keyboard.press("Enter")

    return activate


@WIDTHS
def test_a_sheet_is_audited_and_downloaded_by_keyboard(visit, press, choose, saved, fits, bael, root, phone):
    page, file = visit(phone=phone), root / "cases/poutres.csv"
    press(page, "link", "Fichiers")
    choose(page, "members", file)
    note, outcome = page.frame_locator("#panel-files iframe"), page.locator("#panel-files .outcome")
    expect(note.locator("#summary")).to_contain_text("PP1")
    assert fits(page)

    def download(name):
        return saved(page, lambda: press(page, "button", name, outcome))

    assert "PP1" in PdfReader(download("PDF")).pages[0].extract_text()
    cells = [cell for sheet in openpyxl.load_workbook(download("XLSX")) for row in sheet.values for cell in row]
    assert "PS2" in cells
    report, command = download("JSON"), json.loads(bael("check", file, "--format", "json").stdout)
    assert report.name == "poutres-audit.json"
    found = json.loads(report.read_bytes())
    assert [member["sections"] for member in found["members"]] == [member["sections"] for member in command["members"]]
    expect(outcome.locator(f".badge.{command['verdict']}")).to_be_visible()

    # The note's own script and links work inside the frame.
    note.locator("#search").fill("PS2")
    expect(note.locator(".matrix tbody tr:visible")).to_have_count(1)
    note.locator(".matrix a", has_text="PS2").click()
    expect(note.locator("article[data-member=PS2] > h3")).to_be_in_viewport()


def test_dropped_forces_are_joined_once_their_combinations_are_named(visit, drop, saved, bael, root):
    page, folder = visit("/?lang=en#files"), root / "cases/etabs"
    exports = [folder / "beam-forces.csv", folder / "column-forces.csv"]
    drop(page.locator("#panel-files .results"), {"members.csv": (folder / "members.csv").read_bytes()})
    drop(page.locator("[data-zone=forces]"), {path.name: path.read_bytes() for path in exports})
    outcome = page.locator("#panel-files .outcome")
    expect(outcome).to_contain_text("Dead")
    expect(page.locator("#panel-files iframe")).to_be_hidden()
    for state in ("elu", "els"):
        page.fill(f"#files-{state}", f"{state.upper()}*")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Français").click()
    expect(outcome).to_contain_text("Télécharger la note")
    found = json.loads(saved(page, outcome.get_by_role("button", name="JSON").click).read_bytes())
    flags = ["--forces", exports[0], "--forces", exports[1], "--elu", "ELU*", "--els", "ELS*", "--format", "json"]
    command = json.loads(bael("check", folder / "members.csv", *flags).stdout)
    assert len(found["members"]) == 3
    assert [member["sections"] for member in found["members"]] == [member["sections"] for member in command["members"]]


@pytest.mark.parametrize(
    ("format", "rules", "kind"), [("XLSX", "", "slab"), ("CSV", "rpa99-2003", "wall"), ("YAML", "", "tie")]
)
def test_a_template_comes_back_as_a_pass(visit, saved, format, rules, kind):
    page = visit("/?lang=en#files")
    page.select_option("#files-rules", rules)
    page.select_option("#files-template", kind)
    template = saved(page, page.get_by_role("button", name=format, exact=True).click)
    assert template.name.startswith("template-") and template.suffix == f".{format.lower()}"
    page.set_input_files("#zone-members", template)
    expect(page.locator("#panel-files .outcome .badge")).to_contain_text("PASS")


def test_a_bad_file_says_where_and_an_option_mends_it(visit, drop):
    page = visit("/?lang=en#files")
    outcome = page.locator("#panel-files .outcome")
    drop(page.locator("[data-zone=members]"), {"<b id=m>.csv": b"id,type,Nu\n<b id=m>,tie,100\n"})
    expect(outcome.locator(".problems").last).to_contain_text("<b id=m>.csv:")
    expect(outcome).to_contain_text("--unit Nu=kN")
    page.get_by_text("Options", exact=True).click()
    page.fill("#files-unit", "Nu=kN")
    page.keyboard.press("Tab")
    expect(outcome).not_to_contain_text("--unit")
    note = page.frame_locator("#panel-files iframe")
    expect(note.locator("article h3")).to_contain_text("<b id=m>")
    assert page.locator("#m").count() == note.locator("#m").count() == 0
    page.get_by_role("button", name="Remove <b id=m>.csv").click()
    expect(page.get_by_text("Audit a whole file")).to_be_visible()
    expect(page.locator("#panel-files iframe")).to_be_hidden()


def test_a_file_above_the_cap_is_refused_in_the_page(visit, tmp_path):
    page, file = visit("/?lang=en#files"), tmp_path / "large.csv"
    with file.open("wb") as stream:
        stream.truncate(50_000_001)
    page.set_input_files("#zone-members", file)
    expect(page.locator("[data-zone=members] .problems")).to_contain_text("at most 50 MB")
    expect(page.locator("[data-zone=members] li")).to_have_count(0)


@WIDTHS
def test_a_class_is_marked_by_keyboard(visit, press, choose, tab_to, saved, fits, bael, root, tmp_path, phone):
    page, folder = visit("/?lang=en", phone=phone), root / "cases/marking"
    outcome, frame = page.locator("#panel-marking .outcome"), page.frame_locator("#panel-marking iframe")
    press(page, "link", "Marking")
    choose(page, "key", folder / "key.yaml")
    expect(outcome).to_contain_text("The key is sound")
    sheet = saved(page, lambda: press(page, "button", "CSV", outcome))
    assert "span.As_elu" in sheet.read_text(encoding="utf-8-sig")
    tab_to(page, page.locator("#zone-submissions"), "Shift+Tab")
    choose(page, "submissions", sorted((folder / "submissions").iterdir()))
    expect(frame.locator("body")).to_contain_text("Most common mistakes")
    assert fits(page)

    bael("mark", folder / "key.yaml", folder / "submissions", "-o", "marks", "--lang", "en")
    written = tmp_path / "marks"
    gradebook = saved(page, lambda: press(page, "button", "CSV", outcome))
    assert gradebook.read_bytes() == (written / "gradebook.csv").read_bytes()
    with zipfile.ZipFile(saved(page, lambda: press(page, "button", "HTML (zip)"))) as archive:
        assert set(archive.namelist()) == {path.relative_to(written).as_posix() for path in written.rglob("*.*")}

    tab_to(page, page.locator("#marking-view"))
    page.keyboard.type("E02")
    expect(frame.locator("h1")).to_contain_text("E02")
    expect(frame.locator("body")).to_contain_text("First slip")
    expect(page.locator("#marking-view")).to_be_focused()
    feedback = saved(page, lambda: press(page, "button", "This feedback as PDF"))
    assert (feedback.name, "E02" in PdfReader(feedback).pages[0].extract_text()) == ("E02.pdf", True)


def test_a_dropped_folder_is_read_and_a_broken_file_stops_no_other(visit, root, tmp_path):
    page, folder = visit("/?lang=en#marking"), tmp_path / "class"
    (folder / "late").mkdir(parents=True)
    (folder / "late/class.csv").write_bytes((root / "cases/marking/submissions/class.csv").read_bytes())
    (folder / "E07.yaml").write_text("answers: {")
    (folder / "~$class.xlsx").write_text("a lock")
    page.set_input_files("#zone-key", root / "cases/marking/key.yaml")
    expect(page.locator("#panel-marking .outcome")).to_contain_text("The key is sound")
    box, tools = page.locator("[data-zone=submissions]").bounding_box(), page.context.new_cdp_session(page)
    drag = {"x": box["x"] + 30, "y": box["y"] + 30, "data": {"items": [], "files": [str(folder)]}}
    drag["data"]["dragOperationsMask"] = 1
    for step in ("dragEnter", "dragOver", "drop"):
        tools.send("Input.dispatchDragEvent", {"type": step, **drag})
    expect(page.locator("[data-zone=submissions] li span")).to_have_text(["class.csv", "E07.yaml"])
    expect(page.locator("#panel-marking .outcome > .problems")).to_contain_text("E07.yaml:")
    expect(page.locator("#marking-view option")).to_have_count(1 + 6)
