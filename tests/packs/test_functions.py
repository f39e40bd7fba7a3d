"""Every function of the formula language, against values from the standard library, NumPy or a closed form."""

import math
import re

import numpy as np
import pytest

from checker.common.problems import PackError
from checker.formula.calls import SPECIAL
from checker.formula.functions import BUILTINS

XS = {"xs": [3, -1, 4, 1.5]}
CASES = [
    ("2 + 3*4 - 10/4 + -2**2", {}, 7.5),
    ("h**2 / (3*mm)", {"h": "30 cm"}, 30.0),
    ("(8*m3)**(1/3)", {}, 2.0),
    ("min(x, 2, y) + 10*max(x, 2, y)", {"x": 5, "y": -1}, 49.0),
    ("abs(x) + sign(x)", {"x": -2.5}, 1.5),
    ("sqrt(h*h*4)", {"h": "30 cm"}, 0.6),
    ("[floor(x), ceil(x), round(x)]", {"x": -2.5}, (-3, -2, -3)),
    ("[floor(0.3/0.1), ceil(0.1*3/0.1), round(2.5)]", {}, (3, 3, 3)),
    ("exp(x) + log(y)", {"x": 1.5, "y": 7}, math.exp(1.5) + math.log(7)),
    ("[sin(angle), cos(angle), tan(angle)]", {"angle": 30}, (0.5, math.sqrt(3) / 2, 1 / math.sqrt(3))),
    ("sin(pi/2)", {}, 1.0),
    ("[asin(0.5), acos(0.5), atan(1)]/deg", {}, (30, 60, 45)),
    ("[given(x), given(y), given(three)]", {"x": 0}, (True, False, False)),
    ("[known(x), known(x + y), known(three)]", {"x": 0}, (True, False, True)),
    ("stated(x, 7) + stated(three, 20)", {"x": 1}, 21.0),
    ("interp(curve, [1, 1.5, 3, 4])", {}, (10, 20, 50, 70)),
    ("interp(curve, 4.01)", {}, "out_of_scope"),
    ("lookup(curve, 2) + lookup(by_grade, grade)", {"grade": "mid"}, 32.0),
    ("lookup(by_grade, grade)", {"grade": "high"}, "out_of_scope"),
    ("lookup(grid, grade, x)", {"grade": "low", "x": 2}, 12.0),
    ("lookup(grid, grade, x)", {"grade": "high", "x": 2}, "out_of_scope"),
    ("[nearest(6.9, [6, 8]), nearest(7, [8, 6]), nearest(-5, [6, 8])]", {}, (6, 8, 6)),
    ("root(t**3 - x, t, 0, 10)", {"x": 2}, 2 ** (1 / 3)),
    ("root(cos(t) - t, t, 1, 0)", {}, 0.7390851332151607),
    ("root(t - 1, t, 1, 5)", {}, 1.0),
    ("root(t*t + 1, t, -1, 1)", {}, "error"),
    ("root(1/(t - 0.3), t, 0, 1)", {}, "error"),
    ("root(t - x, t, 0, 1)", {}, "missing"),
    ("series(k**2, k, 1, 100)", {}, 100 * 101 * 201 / 6),
    ("series(x, k, 1, 9, 2)", {"x": 2}, 10.0),
    ("series(series(i*j*x, j, 1, 4), i, 1, 3)", {"x": 2}, 120.0),
    ("series(1/(k - 2), k, 1, 3)", {}, "error"),
    ("[sum(xs), size(xs), min(xs), max(xs)]", XS, (7.5, 4, -1, 4)),
    ("cumsum(xs)", XS, (3, 2, 6, 7.5)),
    ("index(xs)", XS, (1, 2, 3, 4)),
    ("[all(xs > 0), any(xs < 0), all(xs > -2), any(xs > 4)]", XS, (False, True, True, False)),
    ("[shift(xs, 1, 9), shift(xs, -2, 9)]", XS, (9, 3, -1, 4, 4, 1.5, 9, 9)),
    ("select(xs, xs > 2)", XS, (3, 4)),
    ("sum(select(xs, xs > 9))", XS, 0.0),
    ("max(select(xs, xs > 9))", XS, "error"),
    ("[xs[0], xs[-1], xs[1:3], xs[:-3]]", XS, (3, 1.5, -1, 4, 3)),
    ("xs * series(k if flag else 2*k, k, 1, 2)", XS, "missing"),
    ("any(xs[4:] < twice(ys))", XS, "missing"),
    ("sum(xs[4:] + ys)", {**XS, "ys": [1, 2]}, "error"),
    ("xs[4]", XS, "error"),
    ("xs + ys", {**XS, "ys": [1, 2]}, "error"),
    ("xs * ys", {**XS, "ys": [2]}, (6, -2, 8, 3)),
    ("1/xs if xs > 0 else 0", {"xs": [2, 0]}, (0.5, 0)),
    ("twice(xs)", XS, (6, -2, 8, 3)),
    ("[area(steel)/mm2, count(steel)]", {"steel": "2HA20+1HA12"}, (math.pi * (2 * 100 + 36), 3)),
    ("[perimeter(steel), diameter_sum(steel)]", {"steel": "2HA20+1HA12"}, (math.pi * 0.052, 0.052)),
    ("[diameter_min(steel), diameter_max(steel)]", {"steel": "2HA20+1HA12"}, (0.012, 0.02)),
    ("[spacing(steel), spacing(more)]", {"steel": "HA10 e=15 cm", "more": "5HA12/ml"}, (0.15, 0.2)),
    (
        "[is_plain(steel), is_ribbed(steel), per_metre(steel), is_mesh(steel)]",
        {"steel": "2RL8"},
        (True, False, False, False),
    ),
    ("[has_count(steel), has_count(more)]", {"steel": "HA8", "more": "2HA8"}, (False, True)),
    ("area(steel)", {"steel": "HA8"}, "missing"),
    ("area(no_bars)", {}, 0.0),
    ("diameter_sum(thickest(steel, 3))", {"steel": "2HA12+2HA20"}, 0.052),
    ("count(together(steel, more))", {"steel": "2HA12", "more": "3HA8"}, 5.0),
    ("area(cross(steel))/mm2", {"steel": "M1"}, 4 * math.pi * 9),
    ("area(cross(steel))", {"steel": "2HA8"}, "missing"),
    ("count(steel if x > 0 else more)", {"x": -1, "more": "3HA8"}, 3.0),
    ("1 < x <= 2", {"x": 2.000000001}, True),
    ("x <= 2", {"x": 2.00000001}, False),
    ("x < 2", {"x": 1.999999999}, False),
    ('grade in ("low", "high") or grade not in ("mid", "high")', {"grade": "mid"}, False),
    ("x > 0 and y > 0", {"y": -1}, False),
    ("x > 0 and y > 0", {"y": 1}, "missing"),
    ("x > 0 or y > 0", {"y": 1}, True),
    ("not flag", {}, "missing"),
    ("1 if flag else y/0", {"flag": True}, 1.0),
    ("1/x", {"x": 0}, "error"),
    ("min(1, sqrt(x))", {"x": -1}, "error"),
    ("known(1/x)", {"x": 0}, "error"),
    ("x*x > 1", {"x": 1e200}, "error"),
]


@pytest.mark.parametrize(("formula", "row", "expected"), CASES)
def test_value(value, formula, row, expected):
    assert value(formula, **row) == (expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-12))


def test_every_function_has_a_case():
    called = {name for formula, _, _ in CASES for name in re.findall(r"(\w+)\(", formula)}
    assert {*BUILTINS, *SPECIAL} - called == {"tridiagonal"}


def test_tridiagonal_agrees_with_a_dense_solver_on_ragged_rows(compiled, results):
    random = np.random.default_rng(7)
    rows = [{"xs": random.uniform(3, 9, n).tolist(), "ys": random.normal(size=n).tolist()} for n in (4, 1, 7, 2)]
    for row, got in zip(rows, results(compiled("tridiagonal(index(xs)/4, xs, -1, ys)"), rows), strict=True):
        size = len(row["xs"])
        matrix = np.diag(row["xs"]) + np.diag(np.arange(2, size + 1) / 4, -1) - np.eye(size, k=1)
        assert got == pytest.approx(tuple(np.linalg.solve(matrix, row["ys"])))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("xs[-1]", [2, -5, "missing", 9]),
        ("max(xs)", [2, -5, "missing", 9]),
        ("[xs[1:], 0]", [(2, 0), (0,), "missing", (8, 9, 0)]),
        ("shift(xs, -1, 0)", [(2, 0), (0,), "missing", (8, 9, 0)]),
        ("all(xs > 0)", [True, False, "missing", True]),
        ("xs[1]", [2, "error", "missing", 8]),
    ],
)
def test_each_row_keeps_its_own_length(compiled, results, formula, expected):
    assert results(compiled(formula), [{"xs": [1, 2]}, {"xs": [-5]}, {}, {"xs": [7, 8, 9]}]) == expected


def test_a_long_series_over_many_rows(compiled, results):
    rows = [{"x": number} for number in range(40)]
    got = results(compiled("series(x*k, k, 1, 30000)"), rows)
    assert got == [row["x"] * 30000 * 30001 / 2 for row in rows]


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("h + x", "`h` is a length.* `x` is a"),
        ("h**x", "exponent must be a number"),
        ("exp(h)", "`h` is a length"),
        ("h^2", r"with \*\* and not \^"),
        ("0,23*x", "write 0.23 and not 0,23"),
        ("h + 30 cm", r"write 30\*cm"),
        ("2(x + 1)", r"write \* before"),
        ("x = 2", "compare with =="),
        ("x ≤ 2", "write <="),
        ("(x + 1", "brackets do not balance"),
        ("angel", "Did you mean 'angle'"),
        ("e", "unknown name 'e'"),
        ("sqr(x)", "Did you mean 'sqrt'"),
        ('grade == "hihg"', "Did you mean 'high'"),
        ("x and flag", "where a condition is needed"),
        ("sum(x)", "not a list"),
        ("xs[x]", "whole number"),
        ("given(result)", "not an input"),
        ("interp(grid, x)", "one level of keys"),
        ("snapped(xs)", "is a list"),
        ("result + 1", "a cycle: result -> result"),
    ],
)
def test_a_slip_is_told_with_its_mend(compiled, formula, words):
    with pytest.raises(PackError, match=words):
        compiled(formula)
