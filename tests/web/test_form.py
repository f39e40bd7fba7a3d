"""The form of every type, and what it makes of typed values, without a browser."""

import re

import pytest
import yaml

import checker
from checker.members.templates import example_of
from checker.packs.folders import shipped

BOOKS = {name: checker.load_rules(name) for name in shipped()}
TYPES = [
    (rules, name)
    for rules, book in BOOKS.items()
    for name, entry in book.types.items()
    if entry.pack == rules or any(node.origin.pack == rules for node in book.plan(name).inputs.values())
]


def fields(kind, **typed):
    return {"type": kind, **{f"input.{name}": text for name, text in typed.items()}}


@pytest.mark.parametrize(("rules", "kind", "lang"), [*((*entry, "fr") for entry in TYPES), (*TYPES[0], "en")])
def test_a_form_has_each_input_once_and_its_example_is_the_packs(client, post, rules, kind, lang):
    book = BOOKS[rules]
    plan = book.plan(kind)
    form = client.get("/member/form", params={"rules": rules, "type": kind, "lang": lang}).json()
    assert sorted(re.findall(r'name="input\.([^"]+)"', form["html"])) == sorted(plan.inputs)

    given = {name: value for name, value in example_of(book, plan).items() if value is not None}
    expected = checker.check([{"id": "E1", "type": kind, **given}], book)
    filled = {"rules": rules, "type": kind, **form["example"]}
    content = post("/member/file", filled).content
    found = checker.check(checker.Upload("saved.yaml", content))
    assert found.to_dict()["members"][0]["sections"] == expected.to_dict()["members"][0]["sections"]
    assert post(f"/member?lang={lang}", filled).json()["verdict"] == expected.verdict
    reopened = post(f"/member/open?lang={lang}", file=[("saved.yaml", content)]).json()
    assert reopened == {"rules": rules, "type": kind, "label": "E1", "values": form["example"]}


def test_a_bare_number_takes_the_unit_beside_its_field(post):
    typed = fields("beam", b="25", h="0,4 m", Mu="-1 200,5", layers="2", protected="true", Qi="2 ; 3 tf/m", st=" ")
    assert yaml.safe_load(post("/member/file", {**typed, "member": "010"}).content)["members"] == [
        {
            "id": "010",
            "type": "beam",
            "b": "25 cm",
            "h": "0,4 m",
            "Mu": "-1 200,5 kN.m",
            "layers": 2,
            "protected": True,
            "Qi": ["2 kN/m", "3 tf/m"],
        }
    ]


def test_every_bad_value_is_reported_under_its_field(post):
    typed = fields("beam", b="25 kN", h="nan", Mu="1,250", bottom="3HA", cracking="x", fc28="{a: 1}", fe="400")
    reply = post("/member?lang=en", typed).json()
    assert set(reply["errors"]) == {"b", "h", "Mu", "bottom", "cracking", "fc28"}
    assert "ambiguous" in reply["errors"]["Mu"]
    assert (reply["verdict"], reply["note"]) == ("refused", None)


def test_a_broken_constraint_is_reported_under_its_field(post):
    reply = post("/member", fields("beam", b="25", h="40", d="45")).json()
    assert (reply["verdict"], list(reply["errors"])) == ("refused", ["d"])


def test_an_empty_form_has_no_verdict_but_shows_the_defaults(post):
    reply = post("/member?lang=fr", fields("beam")).json()
    assert (reply["verdict"], reply["note"], reply["wanted"]) == ("blank", "", [])
    assert (reply["implied"]["gamma_Q"], reply["implied"]["situation"]) == ("1,5", "fondamentale")
    assert "h" not in reply["implied"]


@pytest.mark.parametrize("typed", [fields("beam", alpha="0.85"), fields("beam", type="tie"), fields("bridge")])
def test_what_the_rules_do_not_have_is_refused(post, typed):
    assert post("/member", typed).status_code == 422


def test_a_file_of_several_members_is_not_opened_in_the_form(post, root):
    reply = post("/member/open?lang=en", file=[("columns.yaml", (root / "cases/columns.yaml").read_bytes())])
    assert reply.status_code == 422
    assert "one member with one section" in reply.json()["problems"][0]
