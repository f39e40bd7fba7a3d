"""Browsing and searching the rule book, in Chromium."""

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_the_rule_book_is_searched_by_keyboard(visit, tab_to, fits, phone):
    page = visit(phone=phone)
    tab_to(page, page.get_by_role("link", name="Règles"))
    page.keyboard.press("Enter")
    book = page.frame_locator("#book-frame")
    expect(page.locator("#book-wait")).to_be_hidden(timeout=120_000)
    tab_to(page, page.locator("#book-rules"))
    page.keyboard.press("Tab")
    expect(book.locator("#words")).to_be_focused()
    page.keyboard.insert_text("non-fragilite")
    found = book.locator(".rule:not([hidden])")
    expect(found.filter(has_text="Condition de non-fragilité").first.locator("math").first).to_be_visible()
    expect(found.filter(has_text="Espacement des cadres")).to_have_count(0)
    assert fits(page)


def test_a_check_of_the_form_leads_to_its_rule_and_back(visit, serve, root):
    page = visit("/?lang=en", address=serve(root / "tests/engine/timber"))
    page.fill("#input-width", "50")
    check = page.locator("[data-check='rafter.bearing']")
    check.locator("summary").click()
    check.get_by_role("link", name="Read the rule").click()
    book = page.frame_locator("#book-frame")
    expect(book.locator("h1")).to_have_text("Timber joists")
    expect(book.locator(".rule:is(:target, :has(:target))")).to_contain_text("T.2")
    page.go_back()
    expect(page.locator("#input-width")).to_be_visible()
    expect(page.locator("#input-width")).to_have_value("50")
