"""Every snippet of the pages on writing rules is run, and the page of rules is current."""

import json
import re
import shutil
import tomllib

import pytest

from checker.formula.calls import SPECIAL
from checker.formula.functions import BUILTINS
from checker.units.table import SYMBOLS

BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


@pytest.fixture
def follow(root, write, run, tmp_path, monkeypatch):
    """Does what a page shows: writes its files, installs its package, runs its commands. Returns its text."""

    def install(project):
        [(group, entries)] = project["entry-points"].items()
        [(name, module)] = entries.items()
        write("site/acme-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: acme\nVersion: 1\n")
        write("site/acme-1.dist-info/entry_points.txt", f"[{group}]\n{name} = {module}\n")
        shutil.copytree(tmp_path / module.split(".")[-1], tmp_path.joinpath("site", *module.split(".")))
        monkeypatch.syspath_prepend(tmp_path / "site")

    def follow_page(name):
        page = (root / "docs" / name).read_text(encoding="utf-8")
        for language, text in BLOCK.findall(page):
            if language == "yaml":
                write(text.splitlines()[0].removeprefix("# "), text)
            elif language == "toml":
                install(tomllib.loads(text)["project"])
            else:
                assert language == "console" and text.startswith("$ bael ")
                for command, *shown in (part.splitlines() for part in text.split("$ bael ")[1:]):
                    printed = run(command).splitlines()
                    assert [line for line in shown if line not in printed] == [], printed
        return page

    return follow_page


def test_the_tutorial(follow, run, tmp_path):
    follow("tutorial.md")
    run("check job.yaml -o job.json")
    report = json.loads((tmp_path / "job.json").read_bytes())
    assert report["members"][0]["sections"][0]["checks"][0]["ratio"] == pytest.approx(0.080 / 0.25**2 / 1.5)


def test_the_format_and_all_its_keys(follow, root):
    page = follow("rule-format.md")

    def keys(schema):
        parts = schema.values() if isinstance(schema, dict) else ()
        return {*(schema.get("properties", ()) if parts else ()), *(key for part in parts for key in keys(part))}

    for name in ("pack", "rule-file"):
        schema = json.loads((root / "schemas" / f"{name}.schema.json").read_bytes())
        assert {key for key in keys(schema) if not re.search(rf"[`{{ ]{key}[`:,}}]", page)} == set()


def test_the_formulas_and_all_their_functions(follow, write, run):
    page = follow("formulas.md")
    rows = re.findall(r"\| `([^`]+)` \| `([^`]+)` \|$", page, re.MULTILINE)
    quantities = "".join(f"  q{n}: {{formula: {json.dumps(formula)}}}\n" for n, (formula, _) in enumerate(rows))
    examples = "".join(f"  - values: {{q{n}: {gives}}}\n" for n, (_, gives) in enumerate(rows))
    write("demo/examples.yaml", f"for: demo\nquantities:\n{quantities}examples:\n{examples}")
    assert f"{len(rows)} passed, 0 failed" in run("rules test demo")
    assert {*BUILTINS, *SPECIAL} == {name for formula, _ in rows for name in re.findall(r"(\w+)\(", formula)}
    assert set(re.search(r"The symbols are `([^`]+)`", page)[1].split()) == set(SYMBOLS)


def test_the_page_of_rules_is_current(root, run, tmp_path):
    page = (root / "docs" / "rules.md").read_text(encoding="utf-8")
    command = re.search(r"written by `bael ([^`]+)`", page)[1]
    assert {manifest.parent.name for manifest in root.glob("rules/*/pack.yaml")} <= set(command.split())
    run(command)
    assert (tmp_path / "rules.md").read_text(encoding="utf-8") == page, f"In docs/, run: bael {command}"
