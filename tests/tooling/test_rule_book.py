"""The rule book, as a page and in a browser."""

import re

import pytest

import checker
from checker.reports.rulebook.html import rule_book


def test_every_shipped_check_has_one_anchor_and_every_link_a_target(root):
    book = checker.load_rules(["bael91", "rpa99-2003", "practice"])
    page = rule_book(book, "fr")
    anchors = re.findall(r' id="([^"]*)"', page)
    assert len(anchors) == len(set(anchors))
    assert {f"check-{plan.type}-{name}" for plan in book.plans() for name in plan.checks} <= set(anchors)
    assert set(re.findall(r' href="#([^"]*)"', page)) <= set(anchors)
    assert str(root) not in page and not re.search(r'(src|href)="http', page)


@pytest.fixture
def page(posts, run, browser, tmp_path):
    posts("title: Least side", "title: <b id=bold>Least</b> side")
    run("rules docs posts -o book.html")
    opened, errors = browser.new_page(viewport={"width": 380, "height": 700}), []
    opened.on("pageerror", lambda error: errors.append(error))
    opened.goto((tmp_path / "book.html").as_uri())
    yield opened
    opened.close()
    assert not errors


def shown(page):
    return page.eval_on_selector_all(".rule:not([hidden])", "rules => rules.map(rule => rule.id)")


def test_in_a_browser(page):
    assert len(shown(page)) == 7 and page.locator("#bold").count() == 0
    assert page.locator("[id='check-shaft.height'] math").first.bounding_box()["height"] > 5
    assert page.evaluate("document.documentElement.scrollWidth") <= 380
    page.fill("#words", "ELANCEMENT")
    assert shown(page) == ["check-shaft.height"] and page.inner_text("#count") == "1"
    page.click("text=greatest height >> visible=true")
    assert len(shown(page)) == 7 and page.url.endswith("#quantity-h_max")
    page.select_option("#kind", "input")
    assert shown(page) == ["input-h", "input-side", "input-wood"]
    page.fill("#words", "nowhere")
    assert page.is_visible("#nothing")
