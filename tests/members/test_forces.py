"""Analysis exports joined to members."""

import functools
import random

import pytest

import checker

BEAM = {
    **{"id": "B1", "type": "beam", "b": "30 cm", "h": "55 cm", "span": "6 m", "cover": "3 cm", "cracking": "FPP"},
    **{"fc28": 25, "fe": 400, "bottom": "4HA20", "top": "3HA20", "links": "4HA8", "st": "20 cm"},
    **{"bearing": "30 cm", "bars_anchored": "4HA20"},
}
COLUMN = {"id": "C1", "a": "30 cm", "b": "40 cm", "lf": "3 m", "bars": "6HA16", "links": "HA8", "st": "20 cm"}
COLUMN |= {"type": "column", "fc28": 25, "fe": 400, "cracking": "FPP", "cover": "3 cm"}
HEAD = """\
TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3
,,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
"""


def row(case, x, label="B1", storey="S1", kind="Combination", step="", **forces):
    actions = ",".join(str(forces.get(name, 0)) for name in ("P", "V2", "V3", "T", "M2", "M3"))
    return f"{storey},{label},7,{case},{kind},{step},,{x},{actions}\n"


def diagram(case, moments, **more):
    return "".join(
        row(case, x, **{"M3": m, "V2": 30 * (x - 3), **more}) for x, m in zip((0, 3, 6), moments, strict=True)
    )


SOUND = diagram("ELU", (-100, 120, -130)) + diagram("ELS", (-70, 85, -90))


book = functools.cache(checker.load_rules)


def run(body=SOUND, members=(BEAM,), head=HEAD, **options):
    export = checker.Upload("forces.csv", (head + body).encode())
    return checker.check(list(members), forces=export, **{"elu": "ELU*", "els": "ELS*", "rules": book(), **options})


def governing(result, check_id):
    section = max(result.members[0].sections, key=lambda section: section.check(check_id).ratio or 0)
    return section.name, section.check(check_id)


def said(problems):
    return " ".join(problem.say("en") for problem in problems)


def test_member_passes_with_its_states_on_separate_rows():
    result = run()
    assert (result.exit_code, result.warnings) == (0, [])
    name, check = governing(result, "bending.elu")
    assert (name, check.demand) == ("x = 6 m, ELU / ELS", 130)
    by_name = {section.name: section.values for section in run(all_stations=True).members[0].sections}
    span, end = by_name["x = 3 m, ELU / ELS"], by_name["x = 6 m, ELU / ELS"]
    assert (span["bars"].value, span["Mser"].value, span["M0"].value) == ("4HA20", 85, 85 + (70 + 90) / 2)
    assert (end["bars"].value, end["Mser"].value, end["at"].value) == ("3HA20", -90, "end_support")


def test_smaller_moment_of_the_other_sign_governs_weak_steel():
    body = SOUND + diagram("ELU2", (-10, -60, -10))
    sections = [{"name": "0 m"}, {"name": "3 m", "top": "2HA10"}, {"name": "6 m"}]
    result = run(body, [{**BEAM, "sections": sections}])
    name, check = governing(result, "bending.elu")
    assert (name, check.status, check.demand) == ("3 m, x = 3 m, ELU2 / ELS", "fail", 60)
    assert result.members[0].sections[0].name == name


def test_service_row_of_a_sign_that_no_ultimate_row_has_is_checked():
    result = run(SOUND + row("ELS2", 3, M3=-400))
    name, check = governing(result, "service.concrete_stress")
    assert (check.status, "ELS2" in name) == ("fail", True)


def test_accidental_rows_take_their_own_factors():
    body = SOUND + row("G+Q+E", 6, M3=-165)
    assert run(body, accidental="g+q+e").verdict == "pass"
    assert run(body, elu=["ELU", "G+*"], members=[{**BEAM, "situation": "accidental"}]).verdict == "fail"


@pytest.mark.parametrize("state", ["elu", "els"])
def test_one_state_alone_is_incomplete(state):
    result = run(**{state: ()})
    assert result.exit_code == 3
    assert state.upper() in said(result.warnings)


def test_governing_rows_say_all_that_every_row_says():
    rng = random.Random(4)
    cases = [f"{state}{number}" for state in ("ELU", "ELS") for number in range(6)]
    body = "".join(
        row(case, x, label, M3=round(rng.uniform(-170, 170), 2), V2=round(rng.uniform(-250, 250), 2))
        for label in ("B1", "B2")
        for case in cases
        for x in range(7)
    )
    members = [BEAM, {**BEAM, "id": "B2", "cracking": "FP", "bearing": None}]
    few, every = run(body, members), run(body, members, all_stations=True)

    def digest(member):
        checks = [check for section in member.sections for check in section.checks]
        worst = {c.id: max(o.ratio or 0 for o in checks if o.id == c.id) for c in member.sections[0].checks}
        return member.verdict, worst, {(c.id, c.status) for c in checks if c.status not in ("pass", "not_applicable")}

    for short, full in zip(few.members, every.members, strict=True):
        assert digest(short) == digest(full)
        assert len(short.sections) < 15 < len(full.sections)
        for name, state in (("Mu", "ELU"), ("Mser", "ELS")):
            lines = [line.split(",") for line in body.splitlines()]
            exported = {float(line[-1]) for line in lines if line[1] == full.id and line[3].startswith(state)}
            checked = {section.values[name].value for section in full.sections}
            assert {m for m in exported if abs(m) > 0.17} <= checked


def test_leftovers_on_both_sides_are_listed():
    body = SOUND + diagram("ELU", (1, 1, 1), label="B9") + row("Dead", 0, kind="LinStatic")
    result = run(body, [BEAM, {**BEAM, "id": "B2"}])
    assert [member.verdict for member in result.members] == ["pass", "incomplete"]
    assert [(problem.member, problem.severity) for problem in result.problems] == [("B2", "incomplete")]
    assert "B9 (S1)" in said(result.warnings) and "Dead" in said(result.warnings)


def test_storeys():
    body = SOUND + SOUND.replace("S1,", "S2,").replace("-130", "-400")
    result = run(body, [{**BEAM, "storey": "s1"}, {**BEAM, "Étage": "S2"}])
    assert [(member.id, member.verdict) for member in result.members] == [("B1 (s1)", "pass"), ("B1 (S2)", "fail")]
    assert governing(run(body), "bending.elu")[0] == "S2, x = 6 m, ELU / ELS"


def test_no_wildcard_takes_a_mode():
    result = run(SOUND + row("ELUmodal", 0, kind="LinModEigen", step="Mode", M3=9000))
    assert (result.verdict, "ELUmodal" in said(result.warnings)) == ("pass", True)


@pytest.mark.parametrize(
    ("options", "words"),
    [({"elu": (), "els": ()}, "ELU, ELS"), ({"elu": "ULS"}, "no combination matches"), ({"elu": "EL*"}, "also names")],
)
def test_flags_that_cannot_be_used(options, words):
    with pytest.raises(checker.CheckerError, match=words):
        run(**options)


def test_names_with_commas_and_lists_of_names():
    assert run(SOUND.replace("ELU", '"1,35G+1,5Q"'), elu="1,35G + 1,5Q").verdict == "pass"
    assert run(SOUND + row("X", 3, M3=900), elu="ELU,X").verdict == "fail"


@pytest.mark.parametrize("cell", ["", "#REF!", "x"])
def test_unreadable_force_spoils_its_member_only(cell):
    result = run(SOUND + SOUND.replace("B1", "B2") + row("ELU", 1, M3=cell), [BEAM, {**BEAM, "id": "B2"}])
    assert [member.verdict for member in result.members] == ["incomplete", "pass"]
    assert [(problem.place.line, problem.place.field) for problem in result.problems] == [(16, "M3")]


def test_units_are_read_and_never_guessed():
    assert governing(run(head=HEAD.replace("kN-m", "tonf-m")), "bending.elu")[1].demand == pytest.approx(130 * 9.80665)
    bare = HEAD.rsplit("\n", 2)[0] + "\n"
    assert (run(head=bare).exit_code, run(head=bare).members[0].verdict) == (2, "incomplete")
    assert run(head=bare, units={"Station": "m", "V2": "kN", "M3": "kN.m"}).exit_code == 0


@pytest.mark.parametrize(("force", "small", "large"), [("T", 1, 30), ("P", -5, -400), ("M2", 0.1, 40), ("V3", 1, 200)])
def test_secondary_force_on_a_beam_counts_beyond_its_share(force, small, large):
    assert run(SOUND + row("ELU2", 3, M3=100, **{force: small})).verdict == "pass"
    assert run(SOUND + row("ELU2", 3, M3=100, **{force: large})).verdict != "pass"


def test_neglected_force_is_stated():
    assert "2 %" in said(run(SOUND + row("ELU2", 3, M3=100, T=1)).warnings)


def test_cantilever_is_not_taken_for_a_span():
    result = run(diagram("ELU", (-100, -25, 0)) + diagram("ELS", (-70, -18, 0)))
    assert "at" in {name for s in result.members[0].sections for check in s.checks for name in check.missing}


def axial(p, **more):
    return row("ELU", 0, "C1", P=p, **more) + row("ELS", 0, "C1", P=0.7 * p)


def test_compression_is_negative_in_the_export():
    result = run(axial(-1500), [COLUMN])
    assert (result.verdict, result.members[0].sections[0].values["Nu"].value) == ("pass", 1500)
    assert run(axial(300), [COLUMN]).verdict != "pass"
    assert run(axial(-1500, M3=150), [COLUMN]).verdict != "pass"
    tie = {name: value for name, value in COLUMN.items() if name != "lf"} | {"type": "tie", "lap": "75 cm"}
    assert run(axial(300), [tie]).verdict == "pass"
    assert "wrong sign" in said(run(axial(-300), [tie]).problems)


def test_bounds_of_an_envelope_are_crossed():
    member = {name: BEAM[name] for name in ("id", "b", "h", "bottom", "top")} | {"type": "cross_section"}
    body = row("ELU", 0, step="Max", P=-100, M3=80) + row("ELU", 0, step="Min", P=-900, M3=-20)
    sections = run(body, [member], els=(), all_stations=True).members[0].sections
    assert {(s.values["Nu"].value, s.values["Mu"].value) for s in sections} == {
        (100, 80),
        (900, 80),
        (100, -20),
        (900, -20),
    }


def test_type_that_takes_no_forces_says_so():
    result = run(members=[{"id": "B1", "type": "slab"}])
    assert "take none for a slab" in said(result.problems)


def test_forces_that_the_member_gives_are_checked_too():
    assert run(members=[{**BEAM, "Mu": "900 kN.m"}]).verdict == "fail"


def test_older_etabs_and_sap2000(xlsx):
    lines = [line.split(",") for line in SOUND.splitlines()]
    old = "Story;Beam;Load Case/Combo;Station;P;V2;V3;T;M2;M3\n;;;m;kN;kN;kN;kN-m;kN-m;kN-m\n"
    old += "".join(";".join([*line[:2], f"{line[3]} Max", *line[7:]]) + "\n" for line in lines)
    assert run("", head=old, elu="ELU", els="ELS").exit_code == 0
    sap = [
        ["TABLE:  Element Forces - Frames"],
        ["Frame", "Station", "OutputCase", "CaseType", "P", "V2", "V3", "T", "M2", "M3", "FrameElem", "ElemStation"],
        ["Text", "mm", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m", "Text", "mm"],
        *([12, 1000 * int(line[7]), line[3], line[4], *map(float, line[8:]), "12-1", 0] for line in lines),
    ]
    export = checker.Upload("sap.xlsx", xlsx({"Program Control": [["x"]], "Element Forces - Frames": sap}))
    result = checker.check([{**BEAM, "id": "12"}], forces=export, elu="ELU", els="ELS")
    assert (result.exit_code, governing(result, "bending.elu")[0]) == (0, "x = 6 m, ELU / ELS")


def test_a_pack_adds_a_layout_with_its_own_signs(write):
    pack = write("office/pack.yaml", "{format: 1, id: office, version: '1', title: Office, extends: [bael91-99]}")
    write(
        "office/layout.yaml",
        """
        layouts:
          mine:
            columns: {label: Barre, combination: Cas, station: x}
            actions:
              M: {column: MY, sign: -1, measures: kN.m}
              V: {column: FZ, measures: kN}
        """,
    )
    head = "Barre;Cas;x [m];MY [kNm];FZ [kN];MX [kNm]\n"
    result = run("B1;ELU;0;50,5;20;9\n", head=head, els=(), rules=[str(pack.parent)])
    assert result.members[0].sections[0].values["Mu"].value == -50.5
    assert "MX" in said(result.problems)
    assert "known layout" in said(run("", head=head).problems)


def test_command_on_the_sample(bael, root):
    folder = root / "cases" / "etabs"
    exports = ["--forces", folder / "beam-forces.csv", "--forces", folder / "column-forces.csv"]
    done = bael("check", folder, *exports, "--elu", "ELU", "--els", "ELS", "--accidental", "G+Q*", "--format", "json")
    assert (done.returncode, "x = 6 m, ELU / ELS" in done.stdout, "Modal" in done.stderr) == (1, True, True)
    assert "--forces" in bael("check", folder / "beam-forces.csv").stderr


def test_bars_that_name_no_face_cannot_serve_both_signs():
    member = {name: value for name, value in BEAM.items() if name not in ("bottom", "top")} | {"bars": "4HA20"}
    assert "which face" in said(run(members=[member]).problems)
    assert run(members=[{**member, "bars_c": "4 HA 20"}]).exit_code == 0
    assert run(diagram("ELU", (0, 120, 0)) + diagram("ELS", (0, 85, 0)), [member]).exit_code == 0


def test_combination_that_one_member_lacks_is_reported():
    body = SOUND + diagram("ELU2", (-90, 110, -120)) + SOUND.replace("B1", "B2")
    result = run(body, [BEAM, {**BEAM, "id": "B2"}])
    assert "no 'ELU2' for B2 (S1)" in said(result.warnings)
    assert "B1" not in said(result.warnings)
