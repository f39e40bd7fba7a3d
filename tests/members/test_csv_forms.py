"""A file as people save or type it gives the same result as a clean one."""

import pandas as pd
import pytest

import checker

CLEAN = """\
id,type,station,b [cm],h [cm],fc28,fe,cracking,Mu [kN.m],bars
Bé1,beam,span,25,35.5,25,400,FP,1040.8,3HA14
Bé1,beam,A,25,35.5,25,400,FP,-14.4,2HA12+1HA10
"""
FRENCH = CLEAN.replace(",", ";").replace(".5", ",5").replace(".8", ",8").replace(".4", ",4")
COMMON = {"b": 25, "h": 35.5, "fc28": 25, "fe": 400, "cracking": "FP"}
EXPECTED = {
    ("Bé1", "span"): {**COMMON, "Mu": 1040.8, "bars": 3 * 14**2},
    ("Bé1", "A"): {**COMMON, "Mu": -14.4, "bars": 2 * 12**2 + 10**2},
}
BODY = CLEAN.split("\n", 1)[1]

FORMS = {
    "clean": CLEAN,
    **{name: FRENCH.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")},
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "tabs": FRENCH.replace(";", "\t"),
    "semicolons with points": CLEAN.replace(",", ";"),
    "sep line": "sep=;\n" + FRENCH,
    "quoted decimal commas": CLEAN.replace("35.5", '"35,5"').replace("1040.8", '"1040,8"').replace("-14.4", '"-14,4"'),
    "padding": CLEAN.replace(",", " , "),
    "trailing separators": FRENCH.replace("\n", ";;\n"),
    **{f"thousands {gap!a}": FRENCH.replace("1040", f"1{gap}040") for gap in " \u00a0\u202f."},
    "english thousands": CLEAN.replace("1040.8", '"1,040.8"'),
    "unicode minus": FRENCH.replace("-14", "−14"),
    "titles": "Projet R+4, bloc A\nNom;Exemple\n\n" + FRENCH,
    "blank rows": FRENCH.replace("\n", "\n\n;;;;;;;;;\n"),
    "subtitle": CLEAN.replace("bars\n", "bars\nPlancher haut RDC\n"),
    "repeated header": CLEAN.replace("3HA14\n", "3HA14\n" + CLEAN.split("\n")[0] + "\n"),
    "merged id": CLEAN.replace("Bé1,beam,A", ",,A"),
    "total": CLEAN + "Total,,,50,71,,,,1026.4,\n",
    "decomposed accent": CLEAN.replace("é", "e\u0301", 1),
    "parentheses": CLEAN.replace("[", "(").replace("]", ")"),
    "units after names": CLEAN.replace("b [cm]", "b en cm").replace("h [cm]", "h_cm").replace("[kN.m]", "kNm"),
    "units row": "id,type,station,b,h,fc28,fe,cracking,Mu,bars\n,,,cm,[cm],Mpa,(MPa),-,KN.m,\n" + BODY,
    "units in cells": CLEAN.replace(" [cm]", "").replace("25,35.5", "250 mm,0.355m"),
    "a cell's unit wins": CLEAN.replace("1040.8", "1.0408 MN.m"),
    "capitals": CLEAN.split("\n")[0].upper() + "\n" + BODY.replace("beam", "BEAM").replace("FP", "fp"),
    "french": "Repère;Type;Coupe;Largeur (cm);Hauteur (cm);Béton;Acier;Fissuration;Moment ELU (kN.m);Armatures\n"
    + FRENCH.split("\n", 1)[1].replace("beam", "Poutre").replace("FP", "préjudiciable"),
    "no accents": CLEAN.replace("id,", "REPERE,").replace("fc28", "beton").replace("FP", "prejudiciable"),
    "grades": CLEAN.replace("25,400,FP,1", "B25,FeE400,F.P,1").replace("25,400", "C25/30,Fe E 400"),
    "size": CLEAN.replace("b [cm],h [cm]", "Section [cm]").replace("25,35.5", "25x35.5"),
    "size with its unit": FRENCH.replace("b [cm];h [cm]", "b x h").replace("25;35,5", "25 × 35,5 cm"),
    "type as the ids' header": CLEAN.replace("id,type", "Poutre").replace(",beam", ""),
}


@pytest.mark.parametrize("form", FORMS)
def test_form_reads_as_the_clean_file(form, audit, given):
    result = audit(FORMS[form])
    assert result.problems == []
    assert given(result) == EXPECTED


def test_type_comes_from_a_setting_or_the_name(audit, given):
    untyped = CLEAN.replace("type,", "").replace("beam,", "")
    assert given(audit(untyped, settings={"type": "poutre"})) == EXPECTED
    assert given(audit(untyped, "Poutres RDC.csv")) == EXPECTED
    assert "--set type=" in audit(untyped).problems[0].message.en


def test_settings_fill_blanks_only(audit, given):
    found = given(audit(CLEAN.replace("25,400,FP,-", ",400,FP,-"), settings={"Béton": "B30"}))
    assert [section["fc28"] for section in found.values()] == [25, 30]


def test_yaml_takes_the_same_words(audit, given):
    text = """
    defaults: {Béton: C25/30, Acier: FeE400, Fissuration: préjudiciable}
    members:
      - Repère: Bé1
        Type: poutre
        Section: 25x35.5 cm
        sections:
          - {coupe: span, Mu: 1040.8 kNm, Armatures: 3 T 14}
          - {nom: A, Mu: -14.4 kN-m, Armatures: 2 HA 12 + 1 HA 10}
    """
    assert given(audit(text, "a.yaml")) == EXPECTED
    assert given(audit(text.replace(" ", "\u00a0"), "a.yaml")) == EXPECTED


def test_table_and_yaml_give_the_very_same_floats(audit):
    table = audit("id,type,b [cm],h [mm],Mu [kN.m]\nB,beam,29,571.3,40.8\n").members[0].sections[0]
    member = {"id": "B", "type": "beam", "b": "29 cm", "h": "571.3 mm", "Mu": "40.8 kN.m"}
    record = checker.check([member]).members[0].sections[0]
    assert [table.held(name) for name in ("b", "h", "Mu")] == [record.held(name) for name in ("b", "h", "Mu")]


def test_a_prime_is_part_of_a_name(audit, given):
    found = given(audit("id,type,h [cm],d [cm],d' [cm]\nB,beam,50,45,5\n"))
    assert found == {("B", ""): {"h": 50, "d": 45, "d_c": 5}}


def test_ids_keep_their_digits(audit):
    assert audit("id,type\n010,beam\n1.10,beam\n1.1,beam\nNA,beam\n").sources[0].ids == ["010", "1.10", "1.1", "NA"]


def test_mixed_types_lists_and_claims(audit, given):
    result = audit('id;type;a [cm];spans [m];claim:As_min [cm2]\nP1;poteau;30;;2,4\nC1;poutre continue;-;"4; 4,5";\n')
    assert (result.problems, result.warnings) == ([], [])
    assert given(result) == {("P1", ""): {"a": 30}, ("C1", ""): {"spans": [4, 4.5]}}
    (claim,) = result.sources[0].batches[0].claims[0]
    assert (claim.name, claim.written, claim.unit.name, claim.decimal) == ("As_min", "2,4", "cm2", ",")


def test_dataframe(given, tmp_path):
    (tmp_path / "a.csv").write_text(CLEAN, encoding="utf-8")
    frame = pd.read_csv(tmp_path / "a.csv")
    for form in (frame, frame.set_index("id"), frame.convert_dtypes(), frame.astype(object), frame.astype("category")):
        assert given(checker.check(form)) == EXPECTED
    frame.loc[1, "Mu [kN.m]"] = None
    assert "Mu" not in given(checker.check(frame))["Bé1", "A"]


def test_folder_takes_its_own_member_files(write, tmp_path):
    for name in ("d/b.csv", "d/~$b.csv", "d/old/c.csv", "d/notes.md"):
        write(name, CLEAN)
    write("d/a.yaml", "- {id: P1, type: column}")
    result = checker.check(tmp_path / "d")
    assert [member.id for member in result.members] == ["P1", "Bé1"]
    assert "old" in result.warnings[0].message.en
    (tmp_path / "empty").mkdir()
    assert checker.check(tmp_path / "empty").exit_code == 2


def test_constant_columns_have_no_axis(audit):
    columns = audit(CLEAN).batches[0].table.columns
    assert (columns["b"].data.ndim, columns["cracking"].data.ndim, columns["Mu"].data.ndim) == (0, 0, 1)


def test_links_may_carry_their_spacing(audit, given):
    table = audit("id,type,links,st [cm]\nA,beam,2Ø8 esp 15,\nB,beam,2HA8,15\nC,beam,2HA8 e=15,20\n")
    assert given(table) == {(name, ""): {"links": 2 * 8**2, "st": 15} for name in "AB"}
    assert [problem.member for problem in table.problems] == ["C"]
    assert given(audit("- {id: A, type: beam, links: 2Ø8 esp 15}", "a.yaml"))["A", ""] == given(table)["A", ""]


def test_table_of_bare_names_with_a_set_type(audit, given):
    assert given(audit("b,h\n25 cm,35 cm\n", settings={"type": "beam"})) == {("#2", ""): {"b": 25, "h": 35}}


def test_full_width_brackets_hold_a_unit():
    result = checker.check(checker.Upload("a.csv", "id,type,Nu（kN）\nT,tie,200\n".encode()))
    assert result.members[0].sections[0].values["Nu"] == (200, "kN")
