"""Seeded fuzzing of the parser, the compiler and the evaluator."""

import math
import random
import re

import pytest

from checker.common.problems import PackError, Refusal
from checker.formula.calls import SPECIAL
from checker.formula.functions import BUILTINS
from checker.formula.parse import parse
from checker.formula.typeset import to_mathml, typeset

TOKENS = [
    *BUILTINS, *SPECIAL, *"()[]{},.:;+-*/^%<>=!~@&|#'\"\\`$é≤²\0\n", "**", "<=", "==", ":=", "if", "else", "and", "or",
    "not", "in", "is", "for", "lambda", "await", "yield", "None", "...", "x", "xs", "h", "grade", "steel",
    "curve", "cm", "0", "1", "2.5", "1e308", "1e999", "9" * 400, "1j", "0x1f", '"low"', "f'{x}'", "b''",
    "__class__", "\ud800",
]  # fmt: skip

# N is a number, B a condition, L a list and S bars. The first entries of each hold no further part.
GRAMMAR = {
    "N": "x|y|three|0|1|2.5|(N + N)|(N - N)|N*N|N/(N)|(N)**2|(N)**(N)|(-N)|(N if B else N)|min(N, N)"
    "|abs(N)|sqrt(N)|floor(N)|log(N)|sum(L)|max(L)|size(L)"
    "|(L)[0]|(L)[-2]|nearest(N, L)|twice(N)|clipped(N)|padded(N)|snapped(N)|stated(x, N)"
    "|interp(curve, N)|lookup(grid, grade, N)|count(S)|root(t - (N), t, -9, N)|series(k*twice(N), k, 1, 3)"
    "|series(clipped(k - (N)) if B else k, k, 1, 2)|root(clipped(t) - 1, t, N, 9)",
    "B": 'flag|true|given(y)|grade == "low"|N < N|N <= N <= N|N == N|(B and B)|(B or B)|(not B)|(B if B else B)'
    "|known(N)|known(L)|all(L > N)|any(L < L or B)|all([B, B])|is_plain(S)",
    "L": "xs|ys|[N, N]|[L, N]|(L + L)|L*N|N/(L)|(L)[1:]|(L)[:-1]|cumsum(L)|index(L)|shift(L, -1, N)|select(L, L > N)"
    "|select(L, B)|(L if B else L)|(L if B else N)|(N if L > N else L)|max(L, N)|twice(L)|clipped(L)|padded(L)"
    "|stated(xs, L)|interp(curve, L)|tridiagonal(N, L, L, N)",
    "S": "steel|more|no_bars|(S if B else S)|thickest(S, N)|together(S, S)",
}
PLAIN = {
    "N": "x|y|1|2.5|(N + N)|(N - N)|(N*N)|(N/N)|(-N)|(N if B else N)|min(N, N)|max(N, N)|abs(N)|sqrt(N)|exp(N)",
    "B": "flag|(N < N)|(N >= N)|(B and B)|(B or B)|(not B)|(B if B else B)",
}


def grown(grammar, start, chance, depth):
    options = grammar[start].split("|")
    leaves = [option for option in options if not re.search("[NBLS]", option)]
    chosen = chance.choice(options if depth > 0 else leaves)
    return re.sub("[NBLS]", lambda part: grown(grammar, part[0], chance, depth - chance.randint(1, 2)), chosen)


def some_rows(chance, count):
    def number():
        return chance.choice([0, 1, 2, -1.5, round(chance.uniform(-4, 4), 3)])

    def row():
        lists = {name: [number() for _ in range(chance.choice([1, 2, 3, 3]))] for name in ("xs", "ys")}
        bars = {name: chance.choice(["2HA12", "3RL8+1HA20", "HA8"]) for name in ("steel", "more")}
        rest = {"x": number(), "y": number(), "flag": chance.random() < 0.5, "grade": chance.choice(["low", "high"])}
        return {name: value for name, value in (lists | bars | rest).items() if chance.random() < 0.85}

    return [row() for _ in range(count)]


def test_any_text_is_parsed_or_refused():
    chance, parsed = random.Random(1), 0
    for _ in range(20_000):
        try:
            parse(chance.choice(["", " "]).join(chance.choices(TOKENS, k=chance.randint(0, 7))))
            parsed += 1
        except Refusal as refusal:
            assert refusal.message.en and refusal.message.fr
    assert 500 < parsed < 19_000


def test_a_damaged_formula_is_refused_or_runs(compiled, results):
    chance, ran = random.Random(2), 0
    for _ in range(1_000):
        words = re.findall(r'[\w."]+|\*\*|[<=]=|\S', grown(GRAMMAR, chance.choice("NBL"), chance, 2))
        spots = [position for position, word in enumerate(words) if word[0].isalnum()]
        words[chance.choice(spots)] = chance.choice([*TOKENS, *["xs", "x", "flag", "grade", "steel", "h", "0"] * 12])
        try:
            plan = compiled(" ".join(words))
        except PackError as error:
            assert error.problems[0].place.line
        else:
            ran += len(results(plan, some_rows(chance, 3))) == 3
    assert ran > 100


@pytest.mark.parametrize("start", "NBL")
def test_a_row_gives_the_same_alone_as_in_a_batch(compiled, results, start):
    chance, known = random.Random(start), 0
    for _ in range(300):
        formula, rows = grown(GRAMMAR, start, chance, 4), some_rows(chance, 5)
        try:
            plan = compiled(formula)
        except PackError as error:
            assert re.search("series cannot hold|too much work|is a list", str(error)), formula
            continue
        assert to_mathml(typeset(plan.nodes["result"].formula, plan.nodes, "fr"))
        for row, together in zip(rows, results(plan, rows), strict=True):
            expected = together if isinstance(together, str) else pytest.approx(together, rel=1e-12)
            assert results(plan, [row]) == [expected], (formula, row)
            known += not isinstance(together, str)
    assert known > 400


def test_what_python_can_compute_comes_out_the_same(compiled, results):
    chance, compared = random.Random(3), 0
    for _ in range(400):
        formula = grown(PLAIN, chance.choice("NB"), chance, 5)
        rows = [{"x": chance.uniform(-3, 3), "y": chance.uniform(-3, 3), "flag": chance.random() < 0.5} for _ in "abcd"]
        for row, got in zip(rows, results(compiled(formula), rows), strict=True):
            try:
                expected = eval(formula, {"sqrt": math.sqrt, "exp": math.exp}, row)
            except (ArithmeticError, ValueError):
                # Python stops at the first error, where `error and false` is false here.
                assert got == "error" or re.search(" and | or ", formula), (formula, row)
            else:
                assert got == pytest.approx(expected, rel=1e-9), (formula, row)
                compared += 1
    assert compared > 1_200


def test_leaving_an_input_out_never_gives_another_value(compiled, results):
    chance, decided = random.Random(4), 0
    for _ in range(400):
        formula = grown(PLAIN, "B", chance, 5)
        whole = {"x": chance.uniform(-3, 3), "y": chance.uniform(-3, 3), "flag": chance.random() < 0.5}
        partial = [{name: value for name, value in whole.items() if name != left} for left in whole]
        full, *others = results(compiled(formula), [whole, *partial])
        assert all(other in (full, "missing", "error") for other in others), (formula, whole)
        decided += others.count(full)
    assert decided > 300
