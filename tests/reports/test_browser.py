"""The HTML note in Chromium."""

import pytest


@pytest.fixture(scope="module")
def address(building, tmp_path_factory):
    building.save(path := tmp_path_factory.mktemp("note") / "note.html", lang="fr")
    return path.as_uri()


@pytest.fixture
def visit(browser):
    """Opens a page. It may raise no error, and ask for no other file."""
    faults = []
    context = browser.new_context()

    def open_page(url, width=1280, height=720):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": height})
        page.on("pageerror", faults.append)
        page.on("request", lambda request: request.url == url or faults.append(request.url))
        page.goto(url)
        return page

    yield open_page
    context.close()
    assert faults == []


@pytest.fixture
def small(roof, tmp_path):
    roof.save(tmp_path / "roof.html", lang="en")
    return (tmp_path / "roof.html").as_uri()


def test_the_first_screen_has_the_verdict_the_worst_members_and_the_chart(visit, address):
    page = visit(address)
    assert "NON CONFORME" in page.inner_text(".verdict")
    for part in (".verdict", ".worst", ".bands"):
        box = page.locator(part).bounding_box()
        assert box["y"] + box["height"] <= 720
    above, below = (page.locator("details[open] mfrac >> nth=0").locator("> *").nth(i).bounding_box() for i in (0, 1))
    assert above["y"] + above["height"] <= below["y"]


def test_a_phone_never_scrolls_sideways(visit, address):
    page = visit(address, 360, 740)
    page.click("#unfold")
    assert page.evaluate("document.querySelectorAll('details:not([open])').length") == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_nothing_runs_off_a_printed_page(visit, address):
    page = visit(address, round(182 / 25.4 * 96))
    page.emulate_media(media="print")
    right = "Math.max(...[...document.querySelectorAll('math, table, svg')].map(e => e.getBoundingClientRect().right))"
    assert page.evaluate(right) <= page.viewport_size["width"] + 1


def test_the_table_filters_and_sorts(visit, small):
    page = visit(small)
    shown = page.locator(".matrix tbody tr:visible th").all_inner_texts
    page.click(".matrix th[title='timber.bending']")
    assert shown() == ["R2", "R3", "R1"]
    page.click(".matrix th[title='timber.bending']")
    assert shown() == ["R1", "R3", "R2"]
    page.select_option("#verdict-filter", "fail")
    assert (shown(), page.locator("article:visible").count()) == (["R2"], 1)
    page.fill("#search", "r1")
    assert (shown(), page.is_visible("#no-match")) == ([], True)


def test_status_never_rests_on_colour_alone(visit, small):
    cells = visit(small).locator(".matrix tbody td:nth-child(3)").all_inner_texts()
    assert [cell.split() for cell in cells] == [["✓", "0.83"], ["✗", "1.67"], ["?"]]


def test_printing_shows_the_working_that_the_screen_folds(visit, small, pdf_text):
    page = visit(small)
    assert not page.get_by_text("Condition satisfied").first.is_visible()
    assert " ".join(pdf_text(page.pdf(prefer_css_page_size=True))).count("Condition satis") == 4
