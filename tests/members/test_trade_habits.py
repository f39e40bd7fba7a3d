"""Links by their shapes, stations written in several ways, mixed encodings, and the units of claims."""

import pytest

BEAM = "id;type;b [cm];h [cm];d [cm];Mu [kN.m];bars;{}\n"


@pytest.mark.parametrize(
    ("written", "squares", "spacing"),
    [
        ("cadre HA8", 2 * 64, None),
        ("2 Cadres T8", 4 * 64, None),
        ("cadre + étrier HA8 e=15", 4 * 64, 15),
        ("1 cad. HA8 + 1 epingle HA8 esp 20", 3 * 64, 20),
        ("1 cadre HA10 + 1 étrier HA8", 2 * 100 + 2 * 64, None),
        ("4 brins de Ø6", 4 * 36, None),
    ],
)
def test_links_by_their_shapes(audit, given, written, squares, spacing):
    read = given(audit(BEAM.format("Cadres") + f"B1;beam;25;35;31;40;3HA14;{written}\n"))["B1", ""]
    assert (read["links"], read.get("st")) == (squares, spacing)


@pytest.mark.parametrize("written", ["cadre", "cadre 2HA8", "cadre HA8 + étrier", "0 cadre HA8", "cadre + 2HA8"])
def test_shapes_that_leave_a_doubt_are_refused(audit, written):
    result = audit(BEAM.format("Cadres") + f"B1;beam;25;35;31;40;3HA14;{written}\n")
    assert result.exit_code == 2 and result.problems[0].place.line == 2


@pytest.mark.parametrize(("header", "one", "other"), [("station", "0", "0.0"), ("station [m]", "3", "300 cm")])
def test_one_position_is_one_station(audit, header, one, other):
    rows = f"B1;beam;25;35;31;40;3HA14;{one}\nB1;beam;25;45;31;40;3HA14;{other}\n"
    assert [problem.place.line for problem in audit(BEAM.format(header) + rows).problems] == [3]


def test_a_stray_byte_in_utf8_is_reported(audit):
    head, rows = BEAM.format("station"), ["Pé;beam;25;35;31;40;3HA14;a\n", "Pè;beam;25;35;31;40;3HA14;a\n"]
    mixed = audit((head + rows[0]).encode() + rows[1].encode("cp1252"))
    assert [warning.place.line for warning in mixed.warnings] == [3]
    assert not audit((head + "".join(rows)).encode("cp1252")).warnings


def test_units_reach_claims(audit):
    # 4 cm2 for each metre of a perimeter of 1.4 m.
    result = audit(
        "units: {As_min: mm2, Amin: cm2, Nu: MN}\n"
        "members: [{id: P, type: column, a: 30 cm, b: 40 cm, Nu: 1.8, claims: {As_min: 560, Amin: 5.6, Nu: 1.8}}]",
        "a.yaml",
    )
    assert not result.problems
    assert [claim.status for claim in result.members[0].sections[0].claims] == ["correct"] * 3


def test_units_reach_claim_columns(audit):
    result = audit("id,type,a [cm],b [cm],claim:As_min\nP,column,30,40,560\n", units={"As_min": "mm2"})
    assert [claim.status for claim in result.members[0].sections[0].claims] == ["correct"]


def test_the_seismic_column_templates_pass(bael):
    bael("template", "column", "beam_column", "--rules", "rpa99-2003", "-o", "a.yaml")
    assert bael("check", "a.yaml").returncode == 0


@pytest.mark.parametrize("extra", [[], ["Fissuration", "Remarques", "Zone", "Plan"]])
def test_a_header_of_two_rows(audit, given, xlsx, extra):
    upper = ["Repère", "Type", "Géométrie", None, "Efforts", *extra]
    rows = [upper, [None, None, "b (cm)", "h (cm)", "Mu (kN.m)"], [101, "poutre", 25, 35, 40]]
    result = audit(xlsx({"Feuil1": rows}, merge=["A1:A2", "C1:D1"]), "a.xlsx")
    assert given(result) == {("101", ""): {"b": 25, "h": 35, "Mu": 40}}


def test_a_member_named_total_is_audited(audit):
    head = BEAM.format("station") + "B1;beam;25;35;31;40;3HA14;\n"
    assert audit(head + "Total;beam;25;35;31;400;3HA14;\n", settings={"fc28": 25, "fe": 400}).verdict == "fail"
    assert len(audit(head + "Total;;;;;40;;\n").members) == 1


def test_a_french_template_words_its_defaults_in_french(bael):
    assert "Par défaut : en travée." in bael("template", "poutre").stdout
