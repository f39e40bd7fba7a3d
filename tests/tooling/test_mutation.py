"""`bael rules test`, with and without --mutate."""

import re

import pytest

import checker
from checker.audit.examples import examples_of, run_examples
from checker.audit.mutation import mutate
from checker.packs.folders import shipped

RULES = """
types: {thing: {uses: [{group: part, as: a}, {group: part, as: b}]}}
for: part
inputs:
  x: {}
  xs: {list: true, default: [«2», «3»]}
  k: {default: «4»}
  idle: {default: «7»}
  side: {choices: [left, right], default: left}
tables:
  t: {rows: {left: «1.5», right: «2.5»}}
functions:
  f: {of: {v: ""}, formula: v*«6» + 0}
quantities:
  one: {formula: "f(k) + lookup(t, side) + xs[1]"}
  two: {formula: "min(one*«2», «900») if x «>» «10» else shift(xs, 1, «8»)[0]"}
  size: {formula: "(k*cm)**2 + series(n*cm2*«3», n, 1, 4)"}
checks:
  c: {require: "«1» «<=» x «<» two", when: side «==» "left" or x «>=» «50»}
examples:
  - {given: {a.x: 10.2}, values: {a.two: 57}}
  - {given: {b.x: 1.02}, checks: {b.c: pass}}
"""
FLIPS = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!="}


def test_it_agrees_with_editing_the_file_itself(write):
    """Each «part» of RULES is a change that should be made, and there is no other."""

    def book_of(text):
        write("p/rules.yaml", re.sub("[«»]", "", text))
        return checker.load_rules(write("p/pack.yaml", "id: p").parent)

    def passes(book):
        return not any(result.differences for result in run_examples(book, examples_of(book, book.packs[0])))

    noticed, missed = [], []
    for part in re.finditer("«(.*?)»", RULES):
        changed = FLIPS.get(part[1]) or str(float(part[1]) * 1.05)
        unseen = passes(book_of(RULES[: part.start()] + changed + RULES[part.end() :]))
        (missed if unseen else noticed).append(RULES.count("\n", 0, part.start()))
    book = book_of(RULES)
    found = mutate(book, book.packs[0])
    assert len(noticed) > 8 and len(missed) > 5
    assert sorted(change.place.line for change in found.noticed) == noticed
    assert [change.place.line for change in found.survivors] == missed
    assert passes(book)


def test_the_survivors_are_listed(posts, run):
    posts()
    assert run("rules test posts --mutate --at-least 80", code=1).splitlines() == [
        "posts: 4 passed, 0 failed",
        "posts/rules.yaml:10: rows: not noticed: oak: [18 + 5 %]",
        "posts/rules.yaml:25: shaft.side: not noticed: h > [1 -> 1.05]*m",
        "posts: 6 of 8 changes noticed (75 %)",
    ]


def test_an_example_that_fails_notices_nothing(posts, run):
    posts("side: 10.2 cm}, expect: pass", "side: 10.2 cm}, expect: fail")
    assert "side >= [10 -> 10.5]*cm" in run("rules test posts --mutate", code=1)


def test_only_some_files(posts, run, write):
    posts()
    write("posts/more/a.yaml", "for: post\nquantities: {half: {formula: h/2}}")
    assert "0 of 1 changes" in run("rules test posts --mutate --file more")
    assert "no such file" in run("rules test posts --file less", code=2)


def test_an_example_that_differs_shows_its_working(posts, run):
    posts("ratio: 0.8", "values: {h_max: 3.1 m}")
    printed = run("rules test posts", code=1)
    assert "posts/rules.yaml:20: h_max: expected 3.1 m, got 3 m" in printed
    assert "20 cm × 15 = 3 m" in printed and "3 passed, 1 failed" in printed


@pytest.mark.parametrize("name", shipped())
def test_the_examples_of_a_shipped_pack_notice_95_percent(name):
    book = checker.load_rules(name)
    found = mutate(book, book.packs[-1])
    assert found.total and found.percent >= 95
