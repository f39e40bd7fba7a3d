"""`bael rules lint`."""

import re

import pytest

BROKEN = """
types: {post: {}}
for: post
inputs:
  h: {unit: m, lable: height}
  load: {unit: kN, range: 3}
  wood: {choices: [pine, oak]}
  spare: {}
quantites:
  a: {formula: h + load}
  b: {formula: h^2}
  c:
    formula: 0,23*h
  d: {formula: f}
  f: {formula: d}
checks:
  one:
    article: X
    when: wood == "pin"
    require: laod > 0
    severity: fatal
  two: {require: h > 0}
"""


def test_everything_at_once_even_where_the_schema_is_broken(write, run):
    write("p/pack.yaml", "id: p\ntitel: x")
    write("p/rules.yaml", BROKEN)
    write("p/worse.yaml", "for: [")
    printed = run("rules lint p", code=2)
    expected = [
        r"error: p/pack.yaml:2: .*'title'",
        r"error: p/rules.yaml:4: .*'label'",
        r"error: p/rules.yaml:5: .*expected a list",
        r"warning: p/rules.yaml:7: spare: no rule reads",
        r"error: p/rules.yaml:8: .*'quantities'",
        r"error: p/rules.yaml:9: .*`h` is a length.*`load` is a force",
        r"error: p/rules.yaml:10: .*not \^",
        r"error: p/rules.yaml:12: .*0\.23",
        r"error: p/rules.yaml:14: .*d -> f -> d",
        r"warning: p/rules.yaml:16: one: no example",
        r"error: p/rules.yaml:18: .*'pine'",
        r"error: p/rules.yaml:19: .*'load'",
        r"error: p/rules.yaml:20: .*'fatal'",
        r"error: p/rules.yaml:21: two: .*article",
        r"warning: p/rules.yaml:21: two: no example",
        r"error: p/worse.yaml:1: not valid YAML",
        r"p: 13 error\(s\), 3 warning\(s\)",
    ]
    assert [pattern for pattern in expected if not re.search(pattern, printed)] == [], printed


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("inputs:", "inputs:\n  spare: {}", "6: spare: no rule reads this input."),
        ("      - {given: {h: 5 m}, expect: fail}\n", "", "14: shaft.height: no example that fails."),
        ("sourcing: S", "mend: [sied]", "17: shaft.height: `mend` names no input 'sied'. Did you mean 'side'?"),
        ("sourcing: S", "mend: [h_max]", "17: shaft.height: `mend` names no input 'h_max'."),
        ("label: side,", "aliases: [Hauteur],", "7: side: 'Hauteur' stands for both side and h."),
        ("mast: {", "mast: {aliases: [POST], ", "3: mast: 'POST' stands for both mast and post."),
        (", fr: Élancement", "", "15: title: no text for `fr`."),
        ("checks:", "examples: [{given: {h: 1 m}}]\nchecks:", "13: this example expects nothing."),
    ],
)
def test_a_warning(posts, run, old, new, told):
    posts(old, new)
    printed = run("rules lint posts")
    assert f"warning: posts/rules.yaml:{told}" in printed and "0 error(s), 1 warning(s)" in printed
    run("rules lint posts --strict", code=1)


def test_a_pack_is_held_to_its_own_habits(write, run):
    checks = [f"title: {{en: a, fr: b}}, sourcing: S, article: A{n}" for n in range(2)] + ["title: a, article: A"]
    lines = "".join(f"  c{n}: {{require: true, {check}}}\n" for n, check in enumerate(checks))
    write("p/rules.yaml", f"types: {{post: {{}}}}\nfor: post\nchecks:\n{lines}")
    write("p/pack.yaml", "id: p")
    assert re.findall(r":(\d): \w+: (no `sourcing`|one language)", run("rules lint p")) == [
        ("6", "no `sourcing`"),
        ("6", "one language"),
    ]


def test_an_example_that_cannot_be_read_is_an_error(posts, run):
    posts("{h: 5 m}", "{h: 5 kN}")
    assert "error: posts/rules.yaml:21: shaft.height: h: 'kN'" in run("rules lint posts", code=2)


def test_a_replacement_that_a_type_hides(posts, write, run):
    posts()
    write("posts/own.yaml", "for: post\nquantities: {h_max: {formula: 9*side, replaces: true}}")
    write("o/pack.yaml", "{id: o, extends: ../posts}")
    write("o/rules.yaml", "for: shaft\nquantities: {h_max: {formula: 5*side, replaces: true}}")
    assert "o/rules.yaml:2: h_max: no effect on post, where" in run("rules lint o")


def test_a_missing_parent_is_the_only_error(write, run):
    write("o/pack.yaml", "{id: o, extends: nowhere}")
    write("o/rules.yaml", "for: beam\nquantities: {a: {formula: h}}")
    assert "1 error(s), 0 warning(s)" in run("rules lint o", code=2)


def test_sound_packs_get_no_warning(posts, run):
    posts()
    assert run("rules lint posts") == "posts: 0 error(s), 0 warning(s)\n"
    assert run("rules lint --strict").endswith(": 0 error(s), 0 warning(s)\n")
