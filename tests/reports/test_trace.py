"""Traces, and `bael explain`."""

import pytest

import checker
from checker.audit.evaluation import Evaluation
from checker.audit.trace import Tracer
from checker.formula.columns import Column
from checker.formula.typeset import to_text


def lines(section, name, lang="en", evaluation=None):
    rule = section.plan.checks.get(name) or section.plan.nodes[name]
    trace = Tracer(evaluation or section.evaluation, lang).trace(rule, section.row)
    return [to_text(part.line) for part in (*trace.steps, *trace.conditions)]


def test_a_check_comes_after_its_steps_with_only_the_branch_taken(roof):
    assert lines(roof.member("R2").sections[0], "timber.bending") == [
        "M = 2.4 kN·m",
        "b = 5 cm",
        "h = 12 cm",
        "W = b·h² / 6 = 5 cm × (12 cm)² / 6 = 120 cm³",
        "σ_m = M / W = 2.4 kN·m / (120 cm³) = 20 MPa",
        "no",
        "f_dry = 12 MPa",
        "f = f_dry = 12 MPa",
        "σ_m ≤ f : 20 MPa > 12 MPa",
    ]


def test_each_row_takes_its_own_branch(timber, rafter):
    result = checker.check([rafter("dry"), rafter("wet", wet=True)], str(timber))
    assert [lines(member.sections[0], "f")[-1] for member in result.members] == [
        "f = f_dry = 12 MPa",
        "f = f_wet = 8 MPa",
    ]


def test_a_forced_value_ends_the_trace(roof):
    section = roof.member("R1").sections[0]
    forced = Evaluation(section.audit.table, {"W": Column(100e-6)})
    expected = ["M = 1,2 kN·m", "W = 100 cm³", "σ_m = M / W = 1,2 kN·m / (100 cm³) = 12 MPa"]
    assert lines(section, "sigma_m", "fr", forced) == expected


def test_a_failure_by_a_hair_shows_two_different_sides(timber, rafter):
    section = checker.check([rafter("R", M="1.44001 kN.m")], str(timber)).members[0].sections[0]
    assert lines(section, "timber.bending")[-1].endswith("12.0001 MPa > 12 MPa")


def test_a_root_shows_its_equation_and_the_functions_in_it(building):
    shown = lines(building.member("CH1").sections[0], "Mrd")
    solved = next(index for index, line in enumerate(shown) if "= 0 ⇒ y_Rd =" in line)
    assert any(line.startswith("N_bc(y_Rd) = 0.8·y_Rd·") for line in shown[solved:])


@pytest.fixture
def explain(bael, write, timber):
    file = write("roof.yaml", "members: [{id: R2, type: rafter, b: 5 cm, h: 12 cm, M: 2.4 kN.m}]")
    return lambda *arguments, **environment: bael("explain", file, *arguments, "--rules", timber, **environment)


def test_explain_gives_the_working_the_conclusion_and_the_remedy(explain):
    done = explain("R2", "bending")
    assert done.returncode == 0
    for words in ("σ_m = M / W = 2,4 kN·m / (120 cm³) = 20 MPa", "Condition non vérifiée", "taux 1,67", "h ≥ 16 cm"):
        assert words in done.stdout
    assert "timber.shape" not in done.stdout


def test_explain_survives_a_console_without_greek(explain):
    done = explain("R2", "--lang", "en", PYTHONIOENCODING="ascii")
    assert done.returncode == 0
    assert "sigma_m = M / W" in done.stdout
    assert "recalled only" in done.stdout


def test_a_narrow_console_never_reads_unequal_as_equal(bael, write, timber):
    write("timber/odd.yaml", "{for: rafter, checks: {timber.odd: {title: Odd, require: h**2 != b**2}}}")
    file = write("roof.yaml", "members: [{id: R, type: rafter, b: 5 cm, h: 12 cm}]")
    done = bael("explain", file, "R", "timber.odd", "--rules", timber, PYTHONIOENCODING="ascii")
    assert "h^2 != b^2 <=> (12 cm)^2 != (5 cm)^2" in done.stdout


@pytest.mark.parametrize(("arguments", "hint"), [(["R22"], "R2"), (["R2", "sigma_n"], "sigma_m")])
def test_explain_suggests_the_nearest_name(explain, arguments, hint):
    done = explain(*arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert f"« {hint} »" in done.stderr
