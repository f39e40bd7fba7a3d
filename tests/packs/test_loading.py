"""Finding packs, and refusing those that are unsound, with file and line."""

import sys

import pytest

import checker
from checker.common.names import NameIndex

HEAD = "types: {post: {}}\nfor: post\ninputs:\n  h: {unit: m}\n"


@pytest.mark.parametrize(
    ("rest", "line", "words"),
    [
        ("quantities:\n  a:\n    unit: kN\n    formula: 2*h", 8, "gives a length (cm), but a is declared as a force"),
        ("quantities:\n  a: {formula: hh}", 6, "Did you mean 'h'?"),
        ("quantities:\n  a: {formula: b}\n  b: {formula: c}\n  c: {formula: a}", 8, "a -> b -> c -> a"),
        ("quantities:\n  a: {formla: h}", 6, "Did you mean 'formula'?"),
        ("quantities:\n  a: {unit: m}", 6, "'formula' is missing"),
        ("quantities:\n  h: {formula: 1}", 6, "already defined at"),
        ("quantities:\n  H: {formula: 1}", 6, "only by letter case"),
        ("quantities:\n  cm: {formula: 1}", 6, "a unit or a reserved word"),
        ("quantities:\n  a: {formula: 1, replaces: true}", 6, "nothing to replace"),
        ("quantities:\n  a: {formula: max(h, h)}", 6, "Put that value in quotes"),
        ("quantities:\n  2a: {formula: h}", 6, "not a valid name"),
        ("  h: {unit: cm}", 5, "written twice"),
        ("  a: {unit: furlong}", 5, "furlong"),
        ("  a: {unit: m, range: [2 m, 1 m]}", 5, "lowest to highest"),
        ("  a: {unit: m, default: 2}", 5, "has no unit"),
        ("  a: {range: [0, 1], default: -5}", 5, "outside the range"),
        ("  a: {choices: [dry, wet], default: wett}", 5, "Did you mean 'wet'?"),
        ("  a: {default: 1, formula: 2}", 5, "not both"),
        ("  id: {}", 5, "reserved"),
        ("checks:\n  c: {require: h}", 6, "where a condition is needed"),
        ("checks:\n  c: {title: no condition}", 6, "'require' is missing"),
        ("checks:\n  c: {require: h > 0, severity: advise}", 6, "Did you mean 'advice'?"),
        ("checks:\n  c: {require: h > 0, when_given: hh}", 6, "unknown name 'hh'"),
        ("tables:\n  t: {rows: {1: 2, 1.0: 3}}", 6, "written twice"),
        ("functions:\n  f: {of: {v: ''}, formula: f(v)}", 6, "f -> f"),
        ("functions:\n  min: {formula: 1}", 6, "not built in"),
        ("uses: [nothing]", 5, "unknown group 'nothing'"),
        ("uses: [post]", 5, "a loop of uses: post -> post"),
        ("disable: {c: because}", 5, "unknown check 'c'"),
        ("\tchecks: {}", 5, "not valid YAML"),
        ("members: []", 5, "this is a member file"),
    ],
)
def test_one_slip_is_one_problem(pack, refused, rest, line, words):
    [(file, at, message)] = refused(pack("p", HEAD + rest))
    assert (file, at) == ("rules.yaml", line)
    assert words.replace("(cm)", "(m)") in message.replace("(cm)", "(m)")


def test_a_file_for_no_type_is_not_ignored(pack, refused, write):
    write("p/more.yaml", "for: pots\nchecks: {c: {require: h > 0}}")
    assert refused(pack("p", HEAD)) == [("more.yaml", 1, "no type is, or uses, 'pots'. Did you mean 'post'?")]


def test_a_broken_file_does_not_make_its_names_unknown_elsewhere(pack, refused, write):
    write("p/more.yaml", "for: post\nquantities: {a: {formula: 2*h}, b: {formula: nowhere}}")
    found = refused(pack("p", HEAD + "  : ["))
    assert [problem for problem in found if "'h'" in problem[2]] == []
    assert "rules.yaml" in [file for file, _, _ in found]


@pytest.mark.parametrize(
    ("manifest", "words"),
    [("", "'id' is missing"), ("id: p\nformat: 2", "unknown value '2'"), ("[a]", "expected keys with values")],
)
def test_an_unsound_manifest(write, refused, manifest, words):
    [(file, _, message)] = refused(write("p/pack.yaml", manifest).parent)
    assert file == "pack.yaml" and words in message


def test_a_pack_that_is_not_there(refused, tmp_path):
    assert "Did you mean 'bael91-99'?" in refused("bael91_99x")[0][2]
    assert "no pack.yaml" in refused(tmp_path)[0][2]


@pytest.mark.parametrize("form", ["../{}", "{}"])
def test_a_loop_of_extends(pack, refused, form):
    packs = pack("a", HEAD, [form.format("b")]), pack("b", "", [form.format("a")])
    assert refused(*packs) == [("pack.yaml", 2, "a loop of extends: a -> b -> a.")]
    assert refused(pack("c", "", [form.format("c")]))[0][2] == "a loop of extends: c -> c."


def test_a_pack_loads_once_and_after_what_it_extends(pack):
    base, left, right = pack("base", HEAD), pack("left", "", ["base"]), pack("right", "", ["../base"])
    assert [p.id for p in checker.load_rules([left, right, base]).packs] == ["base", "left", "right"]


def test_two_packs_cannot_share_an_id(pack, refused, write):
    assert "'a' is also the id of" in refused(pack("a", HEAD), write("b/pack.yaml", "id: a").parent)[0][2]


def test_a_member_file_names_a_pack_from_its_own_folder(pack, write):
    pack("p", HEAD + "checks: {low: {require: h <= 2*m}}")
    members = write("job/members.yaml", "rules: [../p]\nmembers: [{id: A, type: post, h: 3 m}]")
    assert checker.check(members).verdict == "fail"


def test_the_hash_follows_the_content_and_not_the_line_ends(pack):
    folder = pack("p", HEAD)
    first = checker.load_rules(folder).packs[0].sha256
    (folder / "rules.yaml").write_bytes(HEAD.replace("\n", "\r\n").encode())
    assert checker.load_rules(folder).packs[0].sha256 == first
    assert checker.load_rules(pack("p", HEAD + "  b: {}")).packs[0].sha256 != first


def test_an_installed_package_offers_a_pack_and_its_code_is_not_run(write, tmp_path, monkeypatch, refused):
    write("site/acme-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: acme\nVersion: 1\n")
    write("site/acme-1.dist-info/entry_points.txt", "[bael_checker.packs]\nacme = acme_co.rules\nvoid = acme_co.none\n")
    write("site/acme_co/__init__.py", "raise SystemExit('imported')")
    write("site/acme_co/rules/pack.yaml", "id: acme")
    write("site/acme_co/rules/post.yaml", HEAD)
    monkeypatch.syspath_prepend(tmp_path / "site")
    assert list(checker.load_rules("acme").types) == ["post"]
    assert list(checker.load_rules(write("p/pack.yaml", "{id: p, extends: acme}").parent).types) == ["post"]
    assert "acme_co" not in sys.modules
    assert "has no pack.yaml" in refused("void")[0][2]


def test_a_prime_makes_another_name_and_an_apostrophe_does_not():
    index = NameIndex([("d", []), ("As", []), ("d_c", ["d'"]), ("Asc", ["A's"]), ("b0", ["largeur d'âme"])])
    assert [index.find(name) for name in ("D’", "A′s", "As'", "largeur_dame")] == ["d_c", "Asc", None, "b0"]
