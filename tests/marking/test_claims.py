"""Claims on members. The figures are the sources', or are worked out beside each test."""

import json
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.audit.marking.claims import all_claims

STEEL = {"fc28": "25 MPa", "fe": "400 MPa"}
# λ = 0.707 × 4 m / (0.35 m / 4) = 32.3; α = 0.726; As_th = 25.73 cm²; As_min = 4 cm²/m × π × 0.35 m = 4.398 cm².
ROUND = {
    **STEEL,
    **{"type": "column", "diameter": "35 cm", "l0": "4 m", "ends": "fixed_pinned", "Nu": "1.8 MN"},
    **{"load_age": "90 day", "bars": "9HA20"},
}
# μ = 0.1161; As_elu = 3.969 cm²; σs = 233.6 MPa against a limit of 201.6; σbc = 8.04 MPa.
BEAM = {
    **STEEL,
    **{"type": "beam", "cracking": "FP", "b": "25 cm", "h": "35 cm", "d": "31.5 cm"},
    **{"Mu": "40.8 kN.m", "Mser": "30.13 kN.m", "bars": "3HA14"},
}


@cache
def book(rules=None):
    return checker.load_rules(rules)


def marked(member, claims, rules=None):
    result = checker.check([{"id": "M", **member, "claims": claims}], book(rules))
    assert not result.problems
    return result.members[0].sections[0].claims


def statuses(member, claims, rules=None):
    return {claim.name: claim.status + " unsafe" * claim.unsafe for claim in marked(member, claims, rules)}


@pytest.mark.parametrize(
    ("name", "written", "status"),
    [
        ("As_min", "4.48 cm2", "correct"),
        ("As_min", "4.49 cm2", "wrong"),
        ("As_min", "4,398 cm²", "correct"),
        ("As_min", "440 mm2", "correct"),
        ("As_min", "4,4×10^-4 m2", "correct"),
        ("As_min", "4 cm2", "wrong"),  # A true rounding, but 9 % off.
        ("As_min", "0 m2", "wrong"),
        ("As_min", "4.4 cm", "wrong"),
        ("alpha", "0.7", "correct"),  # 3.6 % off, and a true rounding.
        ("alpha", "0.70", "wrong"),
        ("alpha", "1", "wrong"),
        ("lf", "2,828 m", "correct"),
        ("bars", "5HA20+4HA20", "correct"),
        ("bars", "8HA20", "wrong"),
    ],
)
def test_tolerance_and_rounding(name, written, status):
    assert statuses(ROUND, {name: written}) == {name: status}


def test_the_tolerance_can_be_set():
    members = [{"id": "M", **ROUND, "claims": {"alpha": "0.708"}}]
    assert all_claims(checker.check(members, book(), tolerance="3 %"))[0].claim.status == "correct"
    with pytest.raises(checker.CheckerError, match="percentage"):
        checker.check(members, book(), tolerance="nan")


def test_an_error_is_carried_only_from_a_claim_that_is_made():
    assert statuses(ROUND, {"As_th": "27.84 cm2", "alpha": "0.708"}) == {"As_th": "carried", "alpha": "wrong"}
    assert statuses(ROUND, {"As_th": "27.84 cm2"}) == {"As_th": "wrong"}
    assert statuses(ROUND, {"alpha": "0.708", "As_th": "31 cm2"})["As_th"] == "wrong"


def test_an_error_is_carried_through_steps_that_are_not_claimed():
    # lf = 4 m gives λ = 45.7, α = 0.634 and As_th = (1.8/0.634 - 0.08553 × 18.52)/347.8 = 36.1 cm².
    claim = marked(ROUND, {"lf": "4 m", "As_th": "36.1 cm2"})[1]
    assert (claim.status, claim.follows) == ("carried", ("lf",))


def test_unsafe_conclusions_come_first_and_leave_the_audit_alone():
    claims = {"σbc": "8.04 MPa", "σs": "82.35 MPa", "service.steel_stress": "vérifiée"}
    assert list(statuses(BEAM, claims).items()) == [
        ("service.steel_stress", "carried unsafe"),
        ("sigma_bc", "correct"),
        ("sigma_s", "wrong"),
    ]
    plain, claimed = (checker.check([{"id": "M", **BEAM, **extra}]) for extra in ({}, {"claims": claims}))
    assert all_claims(claimed)[0].claim.unsafe
    assert claimed.exit_code == plain.exit_code == 1
    assert claimed.members[0].sections[0].values == plain.members[0].sections[0].values


@pytest.mark.parametrize(
    ("written", "status"),
    [
        *((word, "wrong unsafe") for word in ("pass", "Vérifiée", "condition verifiee.", "OK", True)),
        *((word, "correct") for word in ("fail", "non vérifiée", "NON VERIFIE", "n'est pas vérifiée", False)),
        ("peut-être", "unverifiable"),
    ],
)
def test_conclusions(written, status):
    assert statuses(BEAM, {"service.steel_stress": written}) == {"service.steel_stress": status}


@pytest.mark.parametrize(
    ("member", "written", "name"),
    [
        *((ROUND, word, "slenderness") for word in ("λ", "Lambda", "elancement")),
        *((BEAM, word, "mu_bu") for word in ("μ", "µ", "mu_bu", "μ_bu")),
        *((BEAM, word, "sigma_bc") for word in ("σbc", "σ_bc", "Sigma bc")),
        *((member, "Amin", "As_min") for member in (ROUND, BEAM)),
        (ROUND, "α", "alpha"),
        (BEAM, "α", "alpha_u"),
        (ROUND, "B", "B_gross"),
    ],
)
def test_symbols(member, written, name):
    assert marked(member, {written: "1"})[0].name == name


def test_what_cannot_be_marked_is_reported():
    claims = {"slendernes": "32", "alpha": "beaucoup", "As_min": "4.4", "lf": [1, 2], "column.tie_spacing": "pass"}
    found = marked(ROUND, claims)
    assert [claim.status for claim in found] == ["unverifiable"] * 5
    for claim, word in zip(found, ("slenderness", "number", "unit", "one value", "st"), strict=True):
        assert word in claim.reason.en


def test_another_accepted_method():
    beam = {**BEAM, "fc28": "20 MPa", "b": "30 cm", "h": "60 cm", "d": "55 cm", "Mser": "100 kN.m"}
    claim = marked(beam, {"As_els": "11.65 cm2"}, "bael91")[0]
    assert (claim.status, claim.method) == ("correct", "As_els_simple")


@pytest.mark.parametrize(
    ("claims", "kind", "words"),
    [
        ({"As_elu": "39.7 cm2"}, "power_of_ten", "10 times too large"),
        ({"sigma_s": "0.2336 MPa"}, "power_of_ten", "too small"),
        ({"sigma_s": "-233.6 MPa"}, "sign", "sign"),
        ({"mu_bu": "0.0940"}, "swapped_input", "h used in place of d"),  # 0.1161 × (31.5/35)²
        ({"sigma_s": "316.4 MPa"}, "swapped_input", "Mu used in place of Mser"),  # 233.6 × 40.8/30.13
        ({"As_elu": "3.45 cm2"}, "swapped_input", "fe used in place of fsu"),  # 3.969/1.15
    ],
)
def test_slips(claims, kind, words):
    slip = marked(BEAM, claims)[0].slip
    assert slip.kind == kind
    assert words in slip.text.en


def test_the_term_that_does_not_govern_is_named():
    slip = marked(ROUND, {"As_min": "1.92 cm2"})[0].slip  # 0.2 % of π × 35²/4 cm²
    assert slip.kind == "other_term"
    assert slip.text.fr.startswith("0,002")


def test_no_slip_is_made_up():
    assert marked(ROUND, {"alpha": "0.708"})[0].slip is None


def test_a_value_taken_from_another_section():
    sections = [{"name": "span", "claims": {"σs": "82.35 MPa"}}, {"name": "A", "Mu": "-14 kN.m", "Mser": "-10.63 kN.m"}]
    assert "taken from “A”" in marked({**BEAM, "sections": sections}, {})[0].slip.text.en


@pytest.mark.parametrize(("rules", "written", "title"), [("bael91-99", "201.6", "BAEL 91"), ("bael91", "250", "99")])
def test_another_edition_either_way(rules, written, title):
    # For fe = 500, 1991 gives 110 √(1.6 × 2.1) = 201.6 MPa, and 1999 gives fe/2.
    slip = marked({**BEAM, "fe": "500 MPa"}, {"sigma_s_lim": f"{written} MPa"}, rules)[0].slip
    assert slip.kind == "edition"
    assert slip.text.en.endswith(title)


def test_editions_of_any_pack(write):
    write("old/pack.yaml", "{format: 1, id: old, title: Timber 1970}")
    write(
        "old/rafter.yaml",
        """
        types: {rafter: {label: rafter}}
        for: rafter
        inputs: {span: {unit: m}}
        quantities: {sag: {formula: span / 300, unit: mm}, camber: {formula: 2 * sag, unit: mm}}
        """,
    )
    pack = write("new/pack.yaml", "{format: 1, id: new, extends: [../old]}")
    write("new/sag.yaml", "{for: rafter, quantities: {sag: {replaces: true, formula: span / 500}}}")
    claim = marked({"type": "rafter", "span": "3 m"}, {"camber": "20 mm"}, pack.parent)[0]
    assert claim.slip.text.en.endswith("Timber 1970")


NUMBERS = st.floats().map(repr) | st.sampled_from(["1e-320", "1e308", "0", "-0", "1e999"])
JUNK = st.text(max_size=8) | st.floats() | st.booleans() | st.lists(NUMBERS, max_size=2)
WRITTEN = JUNK | st.builds("{} {}".format, NUMBERS, st.sampled_from(["", "m", "m2", "MPa", "kN"]))
NAMES = st.sampled_from(["lf", "Nu", "λ", "α", "As_th", "fsu", "bars", "ends", "column.resistance", "?"])


@settings(max_examples=30)
@given(st.dictionaries(NAMES, WRITTEN.filter(lambda written: written != ""), max_size=6))
def test_no_claim_is_dropped_or_changes_the_audit(claims):
    plain, claimed = (checker.check([{"id": "M", **ROUND, **extra}], book()) for extra in ({}, {"claims": claims}))
    before, after = (json.loads(result.render("json"))["members"][0]["sections"][0] for result in (plain, claimed))
    assert len(after["claims"]) == len(claims)
    assert {**after, "claims": []} == before
    assert claimed.exit_code == plain.exit_code
