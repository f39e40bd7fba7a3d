"""Checking one member in the form, in Chromium."""

import json

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

# Typed as a student would, and then as a member file has them.
COLUMN = {"a": "30", "b": "0,4 m", "lf": "3", "Nu": "1 500", "fc28": "25", "fe": "400", "cover": "3"}
COLUMN |= {"bars": "4HA20+2HA16", "links": "HA8", "st": "30"}
FILE = """
    members:
      - {id: P1, type: column, a: 30 cm, b: 40 cm, lf: 3 m, Nu: 1500 kN, fc28: 25 MPa, fe: 400 MPa, cover: 3 cm,
         bars: 4HA20+2HA16, links: HA8, st: 30 cm, cracking: FPP}
"""


@pytest.fixture
def example(visit, settle):
    """example(type) is the page with that type's example filled in."""

    def filled(kind, path="/", **where):
        page = visit(path, **where)
        settle(page)
        page.select_option("#member-type", kind)
        settle(page)
        page.locator("form [data-action=example]").click()
        settle(page)
        return page

    return filled


@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_a_form_filled_by_keyboard_gives_the_result_of_the_command(
    visit, settle, tab_to, saved, fits, bael, write, phone
):
    page = visit(phone=phone)
    settle(page)
    tab_to(page, page.locator("#member-type"))
    page.keyboard.type("Poteau")
    expect(page.locator("#member-type")).to_have_value("column")
    settle(page)
    page.keyboard.press("Tab")
    page.keyboard.type("P1")
    typed = {**COLUMN, "cracking": "peu"}
    for name in page.locator(".leading [data-input]").evaluate_all("rows => rows.map(row => row.dataset.input)"):
        tab_to(page, page.locator(f"[id='input-{name}']"))
        page.keyboard.type(typed.pop(name, ""))
    assert typed == {}
    settle(page)

    # The links are 30 cm apart, and 15 × 16 mm = 24 cm are allowed.
    expect(page.locator("#member-verdict")).to_contain_text("NON CONFORME")
    expect(page.locator("#member-verdict")).to_be_in_viewport()
    spacing = page.locator("[data-check='column.tie_spacing']")
    expect(spacing.locator("summary")).to_contain_text("30 cm > 24 cm")
    expect(page.locator("#member-note figure svg").first).to_be_visible()
    command = json.loads(bael("check", write("by-hand.yaml", FILE), "--format", "json").stdout)["members"][0]
    shown = page.locator("[data-check]").evaluate_all("all => all.map(c => [c.dataset.check, c.classList[1]])")
    checks = [check for check in command["sections"][0]["checks"] if check["status"] != "not_applicable"]
    assert dict(shown) == {check["id"]: check["status"] for check in checks}

    tab_to(page, page.get_by_role("button", name="Enregistrer l'élément"))
    file = saved(page, lambda: page.keyboard.press("Enter"))
    again = json.loads(bael("check", file, "--format", "json").stdout)["members"][0]
    assert (file.name, again["id"], again["sections"]) == ("P1.yaml", "P1", command["sections"])

    tab_to(page, spacing.locator("summary"))
    page.keyboard.press("Enter")
    expect(spacing.locator("math").last).to_be_visible()
    assert fits(page)
    tab_to(page, page.locator("#input-st"), "Shift+Tab")
    page.keyboard.type("20")
    expect(page.locator("#member-verdict")).to_have_text("✓ CONFORME")


def test_an_error_stands_beside_its_field_and_leaves_nothing_green(example):
    page = example("beam", "/?lang=en")
    expect(page.locator("#member-verdict")).to_contain_text("PASS")
    page.fill("#input-b", "25 kN")
    expect(page.locator("[data-input=b] .error")).to_contain_text("'kN' is the unit of")
    expect(page.locator("#input-b")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#member-verdict")).to_have_text("Data to correct")
    expect(page.locator("#member-note")).to_have_css("filter", "grayscale(1)")
    page.fill("#input-b", "30")
    expect(page.locator("#member-verdict")).to_contain_text("PASS")
    expect(page.locator("[data-input=b] .error")).to_be_hidden()


def test_a_missing_check_leads_to_its_field_even_in_a_fold(example):
    page = example("beam")
    page.fill("#member-find", "torsion")
    expect(page.locator("#input-Tu")).to_be_visible()
    expect(page.locator("#input-cement")).to_be_hidden()
    # So shallow a beam needs its deflection worked out, from moments that the example does not give.
    page.fill("#input-h", "35")
    page.locator("#member-status [data-field=Mg]").click()
    expect(page.locator("#input-Mg")).to_be_focused()
    expect(page.locator("#input-Mg")).to_be_in_viewport()
    expect(page.locator("[data-input=Mg] .tag")).to_be_visible()
    waiting = page.locator("[data-check='deflection.limit']")
    waiting.locator("summary").click()
    waiting.locator("[data-field=Mj]").click()
    expect(page.locator("#input-Mj")).to_be_focused()


def test_an_empty_field_shows_the_value_that_is_used(example):
    page = example("beam")
    for name, text in {"h": "50", "cover": "3", "links": "2HA8", "bottom": "3HA20"}.items():
        page.fill(f"#input-{name}", text)
    # 50 − 3 − 0.8 − 2/2
    expect(page.locator("#input-d")).to_have_attribute("placeholder", "45,2")
    expect(page.locator("[data-input=d] .unit")).to_have_text("cm")


def test_typing_keeps_the_focus_the_scroll_and_the_open_checks(example, settle):
    page = example("beam")
    read = page.locator("[data-check='shear.stress']")
    read.locator("summary").click()
    read.evaluate("row => row.scrollIntoView()")
    page.locator("#input-Vu").focus()
    before, text = (read.bounding_box()["y"], page.locator("#input-Vu").bounding_box()["y"]), read.inner_text()
    # The first figure is refused on the way, which brings a message in and out above the note.
    for keys in ("x", "100"):
        page.keyboard.press("ControlOrMeta+a")
        page.keyboard.type(keys)
        settle(page)
    assert read.inner_text() != text
    expect(read).to_have_attribute("open", "")
    expect(page.locator("#input-Vu")).to_be_focused()
    assert (read.bounding_box()["y"], page.locator("#input-Vu").bounding_box()["y"]) == pytest.approx(before, abs=2)


def test_a_reply_to_earlier_values_is_dropped(example, settle):
    page = example("beam")
    page.fill("#input-Mu", "900")
    settle(page)
    held = []
    page.route("**/member?*", lambda route: held.append(route))

    def next_request():
        while not held:
            page.wait_for_timeout(20)
        return held.pop()

    page.fill("#input-Mu", "180")
    passing = next_request()
    page.fill("#input-Mu", "800")
    passing.continue_()
    failing = next_request()
    assert "NON CONFORME" in page.inner_text("#member-verdict")
    failing.continue_()
    expect(page.locator("[data-check='bending.elu'] summary")).to_contain_text("800 kN·m")


def test_a_server_that_has_stopped_leaves_no_verdict(example):
    page = example("beam", "/?lang=en")
    page.route("**/member?*", lambda route: route.abort())
    page.fill("#input-Mu", "900")
    expect(page.locator("#member-verdict")).to_have_text("No result")
    expect(page.locator("#member-status")).to_contain_text("Start bael serve again")


def test_what_is_typed_outlasts_another_type_language_a_reload_and_a_slip(example, settle):
    page = example("beam")
    page.fill("#input-h", "61")
    for kind, value in (("slab", ""), ("beam", "61")):
        page.select_option("#member-type", kind)
        settle(page)
        expect(page.locator("#input-h")).to_have_value(value)
    page.get_by_role("link", name="English").click()
    expect(page.locator("#member-verdict")).to_contain_text("PASS")
    page.reload()
    expect(page.get_by_role("textbox", name="depth h (cm)")).to_have_value("61")
    page.get_by_role("button", name="Clear").click()
    expect(page.locator("#member-verdict")).to_have_text("Waiting for data")
    page.get_by_role("button", name="Undo").click()
    expect(page.locator("#input-h")).to_have_value("61")
    assert page.evaluate("localStorage.length") == 0


def test_a_saved_member_opens_again_and_its_note_is_a_pdf(visit, settle, saved, write):
    page = visit("/?lang=en")
    settle(page)
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open…").click()
    chooser.value.set_files(write("p1.yaml", FILE))
    expect(page.locator("#member-verdict")).to_contain_text("FAIL")
    expect(page.locator("#member-id")).to_have_value("P1")
    expect(page.locator("#input-Nu")).to_have_value("1500")
    text = PdfReader(saved(page, page.get_by_role("button", name="Note as PDF").click)).pages[0].extract_text()
    assert "P1" in text and "FAIL" in text


def test_a_type_of_a_users_own_pack_gets_its_form(visit, serve, settle, saved, bael, root):
    page = visit("/?lang=en", address=serve(root / "tests/engine/timber"))
    for name, text in {"width": "50", "depth": "200", "length": "4", "load": "2", "bearing": "50"}.items():
        page.fill(f"#input-{name}", text)
    page.select_option("#input-grade", "C24")
    # 6 × 4 kN·m / (50 × 200²) = 12 MPa, against 0.8 × 24 / 1.3.
    expect(page.locator("[data-check='rafter.bending'] summary")).to_contain_text("12 MPa ≤ 14.77 MPa")
    page.get_by_text("Assumptions with a default").click()
    page.select_option("#input-notched", label="yes")
    expect(page.locator("#member-verdict")).to_contain_text("INCOMPLETE")
    page.fill("#input-notch", "60")
    expect(page.locator("#member-verdict")).to_contain_text("FAIL")
    # The saved file names the pack, so the command needs no flag.
    assert bael("check", saved(page, page.get_by_role("button", name="Save the member").click)).returncode == 1


def test_a_packs_text_and_a_users_stay_text(visit, serve, write):
    write("pack/pack.yaml", "{format: 1, id: x, version: '1', title: '<b id=m>', types: {post: {label: '<b id=m>'}}}")
    rules = """
        for: post
        inputs:
          size: {unit: cm, label: "<b id=m>", help: "<b id=m>"}
          kind: {choices: {one: {label: "<b id=m>"}}}
        checks: {post.size: {title: "<b id=m>", article: "<b id=m>", when: 'kind == "one"', require: size <= 5*cm}}
    """
    page = visit(address=serve(write("pack/post.yaml", rules).parent))
    page.fill("#input-size", "1")
    page.fill("#member-id", '"><b id=m>')
    expect(page.locator("#member-status")).to_contain_text("<b id=m>")
    expect(page.locator("#member-note h3")).to_contain_text('"><b id=m>')
    page.fill("#input-size", "<b id=m>")
    expect(page.locator("[data-input=size] .error")).to_contain_text("<b id=m>")
    assert page.locator("#m").count() == 0
