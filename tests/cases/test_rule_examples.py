"""Every example in every shipped rule file."""

import pytest

from checker import load_rules
from checker.audit.examples import examples_of, run_examples
from checker.packs.folders import shipped


@pytest.fixture(scope="module", params=list(shipped()))
def book(request):
    return load_rules(request.param)


def test_examples_agree(book):
    results = run_examples(book, examples_of(book, book.packs[-1]))
    assert results
    assert [f"{r.example.place}: {name}: {text.en}" for r in results for name, text in r.differences] == []


def test_every_check_has_its_article_languages_sourcing_and_both_examples(book):
    lacking = []
    for document in book.packs[-1].documents:
        for name, check in (document.get("checks") or {}).items():
            expected = {example["expect"] for example in check.get("examples") or []}
            lacking += [(name, status) for status in {"pass", "fail"} - expected]
    for plan in book.plans():
        for check in plan.checks.values():
            lacking += [(check.id, key) for key in ("article", "sourcing") if not getattr(check, key)]
            lacking += [(check.id, key) for key in ("title", "remedy") if set(check.raw.get(key, "")) != {"fr", "en"}]
    assert lacking == []


def test_bael91_replaces_only_the_stress_limits():
    book = load_rules("bael91")
    rules = [rule for plan in book.plans() for rule in (*plan.nodes.values(), *plan.checks.values())]
    changed = {rule.name for rule in rules if rule.origin.pack == "bael91"}
    assert changed
    assert all(name.startswith("sigma_s") for name in changed), changed
