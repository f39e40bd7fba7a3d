"""A stranger's pack cannot read a file, run code, change an input, or hang or exhaust the process."""

import pytest

from checker.common.problems import PackError
from checker.packs import budget

HEAD = "types: {post: {}}\nfor: post\ninputs: {x: {}}\n"


@pytest.mark.parametrize(
    "formula",
    [
        'open("rules.yaml")',
        '__import__("os")',
        'eval("1")',
        "print(x)",
        "x.__class__",
        "x.data",
        "xs.sort()",
        "(1).real",
        "(lambda: 1)()",
        "[v for v in xs]",
        "(x := 2)",
        "sqrt(x, x)",
        "sqrt(x, out=x)",
        "max(*xs)",
        'f"{x}"',
        '"a"*999999999',
        "1 << 999999999",
        "{1: 2}",
        "x; y",
        "1e999",
        "x" + " + x" * 600,
        "-" * 1900 + "x",
        "(" * 900 + "x" + ")" * 900,
        "h**999",
        "series(k, k, 1, 1000000)",
        "series(k, k, 1, 9, 0)",
        "series(k, k, 1, x)",
        "series(series(i*j, i, 1, 1000), j, 1, 1000)",
        "root(root(root(a + b + c, a, 0, 1), b, 0, 1), c, 0, 1)",
        "root(root(nearest(a, xs) + b, a, 0, 1), b, 0, 1)",
    ],
    ids=lambda formula: formula[:40],
)
def test_the_formula_is_refused(compiled, formula):
    with pytest.raises(PackError) as caught:
        compiled(formula)
    assert [problem.place.field for problem in caught.value.problems] == ["result"]


@pytest.mark.parametrize("formula", ["(9**9999)**9999", "9**9**9**9", "exp(exp(99))"])
def test_a_huge_power_is_an_error_at_once(value, formula):
    assert value(formula) == "error"


def test_a_list_cannot_double_without_end(pack, audit):
    steps = "".join(f"  l{n + 1}: {{formula: '[l{n}, l{n}]'}}\n" for n in range(60))
    rules = f"{HEAD}quantities:\n  l0: {{formula: '[x]'}}\n{steps}checks: {{c: {{require: sum(l60) > 0}}}}"
    assert audit(pack("p", rules), type="post", x=1).check("c").status == "error"


def test_functions_that_call_each_other_twice(pack, refused):
    steps = "".join(f"  f{n + 1}: {{of: {{v: ''}}, formula: f{n}(v) + f{n}(v)}}\n" for n in range(60))
    assert (
        "too much work" in refused(pack("p", f"{HEAD}functions:\n  f0: {{of: {{v: ''}}, formula: v}}\n{steps}"))[0][2]
    )


@pytest.mark.parametrize("order", [1, -1])
def test_a_very_long_chain(pack, refused, order):
    steps = [f"  q{n + 1}: {{formula: q{n} + 1}}\n" for n in range(700)][::order]
    assert "too much work" in refused(pack("p", f"{HEAD}quantities:\n  q0: {{formula: x}}\n{''.join(steps)}"))[0][2]


def test_many_heavy_formulas_that_are_each_allowed(pack, refused):
    steps = "".join(f"  q{n}: {{formula: 'root(root(a + b, a, 0, 1), b, 0, 1)'}}\n" for n in range(50))
    assert "too much work in all" in refused(pack("p", f"{HEAD}quantities:\n{steps}"))[0][2]


def test_groups_that_double_at_each_level(pack, refused, write):
    for level in range(18):
        write(
            f"p/g{level}.yaml", f"for: g{level}\nuses: [{{group: g{level + 1}, as: a}}, {{group: g{level + 1}, as: b}}]"
        )
    write("p/last.yaml", "for: g18\ninputs: {v: {}}")
    [(_, _, message)] = refused(pack("p", HEAD + "uses: g0"))
    assert "too many nested groups" in message


def test_many_types_that_share_a_large_group(pack, refused, monkeypatch):
    monkeypatch.setattr(budget, "BOOK_EFFORT", 100_000)
    types = "".join(f"  t{n}: {{uses: big}}\n" for n in range(300))
    steps = "".join(f"  q{n}: {{formula: {n}}}\n" for n in range(300))
    [(_, _, message)] = refused(pack("p", f"types:\n{types}for: big\nquantities:\n{steps}"))
    assert "too large" in message


@pytest.mark.parametrize(("levels", "words"), [(9, "aliases expand"), (5, "at most 200000 values")])
def test_aliases_that_multiply(pack, refused, levels, words):
    lines = [f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 10)}]" for n in range(levels)]
    assert words in refused(pack("p", "\n".join(["a0: &a0 [1]", *lines])))[0][2]


@pytest.mark.parametrize(
    ("text", "words"),
    [("a: !!python/name:len ''", "tag"), ("a: &a [*a]", "unknown alias"), ("a: " + "[" * 60 + "]" * 60, "levels deep")],
    ids=["tag", "self-reference", "depth"],
)
def test_yaml_is_only_data(pack, refused, text, words):
    assert words in refused(pack("p", text))[0][2]


@pytest.mark.parametrize("target", ["private/notes.yaml", "private"])
def test_a_link_out_of_the_pack_is_not_followed(pack, refused, write, tmp_path, target):
    write("private/notes.yaml", "confidential: 1")
    folder = pack("p", HEAD)
    try:
        (folder / "link.yaml").symlink_to(tmp_path / target)
    except OSError:
        pytest.skip("links need a privilege here")
    assert refused(folder) == [("link.yaml", None, "not a plain file of this pack.")]
