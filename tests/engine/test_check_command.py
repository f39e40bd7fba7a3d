"""`bael check` and checker.check, as their users meet them."""

import json

import pytest

import checker

COLUMN = {"type": "column", "fc28": 25, "fe": 400, "cracking": "FPP", "cover": "3 cm", "a": "30 cm", "b": "40 cm"}
COLUMN |= {"lf": "3 m", "Nu": "1800 kN", "load_age": "90 day", "bars": "4HA20+2HA16", "links": "HA8", "st": "20 cm"}


def column(name="P1", **changes):
    return {key: value for key, value in {"id": name, **COLUMN, **changes}.items() if value is not None}


@pytest.fixture
def members(write):
    return lambda *columns: write("members.json", json.dumps({"members": columns}, indent=1))


@pytest.mark.parametrize(
    ("columns", "code", "first_word"),
    [
        ([column()], 0, "PASS"),
        ([column(), column("P2", st="30 cm")], 1, "FAIL"),
        ([column(st="30 cm"), column("P2", a=30)], 2, "FAIL"),
        ([column(st=None)], 3, "INCOMPLETE"),
        ([], 3, "NOTHING"),
    ],
)
def test_the_verdict_leads_and_sets_the_exit_code(bael, members, columns, code, first_word):
    done = bael("check", members(*columns), "--lang", "en")
    assert (done.returncode, done.stdout.split()[0]) == (code, first_word)
    assert bool(done.stderr) == (code == 2)


def test_failures_come_worst_first_then_what_is_missing(bael, members):
    path = members(column("mild", st="27 cm"), column("grave", st="36 cm"), column("blank", st=None))
    text = bael("check", path, "--lang", "en").stdout
    assert text.index("grave") < text.index("mild") < text.index("blank")
    # The ties may be 15 x 16 mm = 24 cm apart.
    line = next(line for line in text.splitlines() if "grave" in line)
    assert all(part in line for part in ("36 cm", "24 cm", "1.50", "A.8.1,3"))
    assert "1,50" in bael("check", path).stdout


def test_the_report_stays_short_for_a_thousand_members(members):
    columns = [column(f"P{n}", st=f"{20 + n % 20} cm", Nu=None if n % 7 else "1800 kN") for n in range(1000)]
    assert len(checker.check(members(*columns)).render(lang="en").splitlines()) < 60


def test_verbose_shows_passes_and_values(bael, members):
    path = members(column())
    assert "Nu_lim" not in bael("check", path).stdout
    text = bael("check", path, "-v").stdout
    assert "column.resistance" in text
    assert "Nu_lim" in text


def test_set_fills_what_members_leave_out_and_no_more(bael, members):
    path = members(column(st=None), column("P2", st="30 cm"))
    report = json.loads(bael("check", path, "--set", "st=20 cm", "--format", "json").stdout)
    assert [member["verdict"] for member in report["members"]] == ["pass", "fail"]


def test_skipped_checks_are_shown(bael, members):
    path = members(column(st="30 cm"))
    done = bael("check", path, "--skip", "column.tie_spacing")
    assert done.returncode == 0
    assert "column.tie_spacing" in done.stdout
    report = json.loads(bael("check", path, "--only", "cover", "--format", "json").stdout)
    assert all(check["id"].startswith("cover.") for check in report["members"][0]["sections"][0]["checks"])
    assert "column.resistance" in [entry["id"] for entry in report["skipped"]]


def test_a_selection_that_leaves_nothing_is_not_a_pass(members):
    assert checker.check(members(column()), only="tie.elu").exit_code == 3


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--only", "colunm"], "'column'"),
        (["--rules", "bael91-98"], "'bael91-99'"),
        (["--set", "fc82=25"], "'fc28'"),
        (["--set", "fc28"], "NAME=VALUE"),
        (["--format", "jsno"], "'json'"),
        (["-o", "members.json"], "is an input"),
        (["-o", "nowhere/report.json"], "cannot be written"),
        (["absent.yaml"], "no such file"),
    ],
)
def test_a_flag_that_cannot_be_used(bael, members, flags, words):
    path = members(column())
    before = path.read_bytes()
    done = bael("check", path, "--lang", "en", *flags)
    assert (done.returncode, path.read_bytes()) == (2, before)
    assert words in done.stderr


def test_rules_on_the_command_win_over_those_of_the_file():
    tie = {"id": "T", "type": "tie", "fc28": 25, "fe": 500, "cracking": "FP", "Nser": "400 kN", "bars": "8HA16"}
    document = {"rules": ["bael91"], "members": [tie]}
    # 16.08 cm² carry 400 kN at 248.7 MPa: under fe/2 = 250, over the 201.6 of the 1991 text.
    assert checker.check(document, only="tie.els").verdict == "fail"
    assert checker.check(document, "bael91-99", only="tie.els").verdict == "pass"
    assert ("sigma_s_lim", "bael91", "bael91-99") in checker.check(document).replaced


@pytest.mark.parametrize(("area", "status"), [("1.38 cm2", "pass"), ("1.379999 cm2", "fail")])
def test_exactly_on_a_limit_passes_and_a_hair_under_fails(area, status):
    # 0.23 x 20 x 50 x 2.4 / 400 = 1.38 cm².
    beam = {"id": "B", "type": "beam", "b": "20 cm", "h": "55 cm", "d": "50 cm", "fc28": 30, "fe": 400, "As": area}
    assert checker.check([beam]).members[0].sections[0].check("bending.non_fragility").status == status


def test_the_frame_has_a_row_for_each_check():
    result = checker.check([column(st="30 cm"), column("P2", st=None)])
    frame = result.to_frame().set_index(["member", "check"])
    assert len(frame) == sum(len(member.sections[0].checks) for member in result.members)
    row = frame.loc["P1", "column.tie_spacing"]
    assert (row["status"], row["unit"], row["article"]) == ("fail", "cm", "A.8.1,3")
    assert (row["demand"], row["limit"], row["ratio"]) == pytest.approx((30, 24, 1.25))
    assert frame.loc[("P2", "column.tie_spacing"), "missing"] == "st"
    assert checker.check([]).to_frame().empty
