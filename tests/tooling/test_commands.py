"""`bael rules list`, `show`, `diff` and `new`."""

import json
import re

import jsonschema
import pytest
import yaml
from referencing import Registry, Resource


@pytest.mark.parametrize(
    ("options", "names"),
    [
        ("", ["shaft.height", "shaft.side"]),
        ("--type mast", ["top.shaft.height", "top.shaft.side"]),
        ("--type poteau elancement", ["shaft.height"]),
        ("least SIDE", ["shaft.side"]),
        ("--article T.12", ["shaft.side"]),
        ("--article T.2.1,1 --kind all", ["shaft.height", "h_max"]),
        ("--article t.2.1.13 --kind all", ["h_max"]),
        ("--article T.1", ["No"]),
        ("--kind input hauteur", ["h"]),
    ],
)
def test_list(posts, run, options, names):
    posts()
    assert [line.split()[0] for line in run(f"rules list --rules posts {options}").splitlines()] == names


def test_show_a_check(posts, run):
    posts()
    printed = run("rules show top.shaft.height --rules posts")
    for part in (
        "T.2.1,1",
        "h <= h_max",
        "greatest height",
        "side [cm]",
        "h: 2.4 m",
        "pass, ratio 0.8",
        "rules.yaml:14",
    ):
        assert part in printed


def test_show_by_alias_a_table_and_a_type(posts, run):
    posts()
    assert "0 … 50 m" in run("rules show Hauteur --rules posts")
    assert re.search(r"oak +18", run("rules show limits --rules posts"))
    assert re.search(r"top.side +cm +side — top = 20 cm", run("rules show mast --rules posts"))


def test_show_finds_a_rule_of_any_shipped_pack(run):
    assert "(rpa99-2003)" in run("rules show rpa.wall_size")
    assert re.search(r"Remplace .*\(bael91-99\)", run("rules show sigma_s_lim --rules bael91 --lang fr"))


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("show shaft.hight --rules posts", "Did you mean 'shaft.height'?"),
        ("list --rules posts --type mats", "Did you mean 'mast'?"),
        ("list --rules posts --kind inputs", "Did you mean 'input'?"),
        ("diff posts nowhere", "unknown pack 'nowhere'"),
        ("docs posts -o book.pdf", "ends in .html or .md"),
        ("docs posts -o no/folder/book.html", "cannot be written"),
        ("new posts", "already holds a pack"),
        ("new posts/below --extends posts", "lies inside"),
        ("new posts/pack.yaml", "cannot be written"),
    ],
)
def test_what_cannot_be_done_is_said(posts, run, line, words):
    posts()
    assert words in run(f"rules {line}", code=2)


@pytest.mark.parametrize(
    ("old", "new", "lines"),
    [
        ("h <= h_max", "(h)<=h_max", ["0 difference(s)"]),
        ("default: 20 cm", "default: 0.2 m", ["0 difference(s)"]),
        ("default: 20 cm", "default: 25 cm", ["+ default: 25 cm", "types: post, mast", "shaft.height, shaft.side"]),
        ("oak: 18", "oak: 17", ["- [oak]: 18", "+ [oak]: 17", "affects: shaft.height\n", "1 difference(s)"]),
        ("h > 1*m", "h > 2*m", ["~ shaft.side (check, changed)", "- when: h > 1*m", "+ when: h > 2*m"]),
        ("sourcing: S", "severity: advice", ["+ severity: advice", "- sourcing: S"]),
        ("shaft.side:", "shaft.width:", ["- shaft.side (check, removed)", "+ shaft.width (check, added)"]),
        ("checks:", "disable: {side: Not ours.}\nchecks:", ["- shaft.side (check, switched off)", "Not ours."]),
        ("  mast:", "  pole:", ["- mast (member type, removed)", "+ pole (member type, added)"]),
        ("checks:", "bars: {diameters: [8]}\nchecks:", ["+ diameters: 8"]),
    ],
)
def test_diff(posts, run, old, new, lines):
    posts()
    posts(old, new, "other")
    printed = run("rules diff posts other")
    assert [line for line in lines if line not in printed] == [], printed


@pytest.mark.parametrize("options", ["", "--lang fr", "--extends posts", "--extends bael91-99 --lang fr"])
def test_a_new_pack_lints_and_passes(posts, run, options):
    posts()
    run(f"rules new 'packs/Règles du bureau' {options}")
    run("rules lint 'packs/Règles du bureau' --strict")
    assert "Regles-du-bureau: 2 passed" in run("rules test 'packs/Règles du bureau' --mutate --at-least 100")


def test_a_new_pack_can_be_extended_in_turn(run):
    run("rules new first")
    run("rules new second --extends first")
    run("rules new practice --extends second")
    assert "practice-office: 2 passed" in run("rules test ./practice")


def test_the_schema_line_works_offline_and_names_no_machine(run, tmp_path, root):
    run("rules new mine")
    files = sorted((tmp_path / "mine").glob("*.yaml"))
    assert len(files) == 2
    for file in files:
        text = file.read_text(encoding="utf-8")
        schema = file.parent / re.match(r"# yaml-language-server: \$schema=(\.\S+)\n", text)[1]
        beside = {path.name: Resource.from_contents(json.loads(path.read_bytes())) for path in schema.parent.iterdir()}
        registry = Registry().with_resources(beside.items())
        jsonschema.validate(yaml.safe_load(text), beside[schema.name].contents, registry=registry)
        assert str(root) not in text and str(tmp_path) not in text
