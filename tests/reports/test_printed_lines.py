"""Read the printed lines back as a person with a calculator would, in each of the three formats.

The readers below add no bracket that the page does not show, so one that is lost changes the result.
"""

import math
import re
from xml.etree import ElementTree

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

import checker
from checker.audit.trace import Tracer
from checker.common.problems import Place
from checker.formula.compile import compile_formula
from checker.formula.kinds import PURE
from checker.formula.typeset import Layout, to_mathml, to_text, to_typst, value_box
from checker.units.table import parse_unit

UNITS = {"m": 1, "cm": 1e-2, "mm": 1e-3, "N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kPa": 1e3, "MPa": 1e6}
UNITS |= {"days": 1, "deg": math.pi / 180, "percent": 1e-2, "permille": 1e-3}
FUNCTIONS = {name: getattr(math, name) for name in ("sin", "cos", "tan", "atan", "exp", "sqrt", "floor", "ceil", "pi")}
NAMES = {**UNITS, **FUNCTIONS, "min": min, "max": max, "abs": abs, "ln": math.log}
SIGNS = {"−": "-", "×": "*", "·": "*", "^": "**", "²": "**2", "³": "**3", "⁴": "**4", "√": "sqrt", "π": "pi"}
SIGNS |= {"⌊": "floor(", "⌈": "ceil(", "⌋": ")", "⌉": ")", "°": " deg", "%": "percent", "‰": "permille", "\u00a0": " "}


def calculate(line):
    """None for a line with more than arithmetic, such as a list or a table."""
    text = line.translate(str.maketrans(SIGNS))
    text = re.sub(r"(?<=[\d)a-zA-Z])\|", ")", text)
    text = re.sub(r"(?<=\))\|", ")", text).replace("|", "abs(")
    text = re.sub(r"(?<=\d) +(?=[a-zA-Z])", "*", text)
    if "[" in text or not set(re.findall(r"(?<![\d.])[^\W\d]+", text)) <= NAMES.keys():
        return None
    return eval(text, {"__builtins__": {}}, NAMES)


def from_mathml(box):
    def read(element):
        parts = [read(child) for child in element]
        if element.tag == "mfrac":
            return "(({})/({}))".format(*parts)
        if element.tag == "msup":
            return "{}^({})".format(*parts)
        return "√({})".format("".join(parts)) if element.tag == "msqrt" else (element.text or "") + "".join(parts)

    return read(ElementTree.fromstring(f"<p>{to_mathml(box).replace('<wbr>', '')}</p>")).replace("||", "| |")


def from_typst(box):
    tokens = iter(re.findall(r'"[^"]*"|\\.|[a-z.]{2,}\(|size: #[\d.]+em|t: |\S', to_typst(box).replace("dot.op", "·")))
    calls = {"frac(": "(({})/({}))", "attach(": "{}^({})", "sqrt(": "√({})", "class(": "{1}"}

    def arguments():
        found = [""]
        for token in tokens:
            if token == ")":
                break
            if token == ",":
                found.append("")
            elif token.endswith("(") and token != "\\(":
                found[-1] += calls.get(token, "{}").format(*arguments())
            elif token != "t: ":
                found[-1] += token.strip('"').removeprefix("\\")
        return found

    return arguments()[0]


READERS = [to_text, from_mathml, from_typst]


@pytest.fixture(scope="module")
def steps(root, building):
    files = ["beams", "columns", "footings", "combined-bending", "slabs", "ties", "joists"]
    found = {}
    for result in (building, *(checker.check(root / "cases" / f"{name}.yaml") for name in files)):
        tracers = {batch: Tracer(batch.evaluation, "en", digits=13, brief=True) for batch in result.batches}
        for section in (section for member in result.members for section in member.sections):
            for check in section.checks:
                trace = tracers[section.audit].trace(check.rule, section.row)
                found |= {(step.numbers, step.result): step.name for step in trace.steps if step.numbers}
    return found


@pytest.mark.parametrize("read", READERS)
def test_every_line_of_the_cases_comes_to_its_printed_result(steps, read):
    redone = 0
    for (numbers, result), name in steps.items():
        value, printed = calculate(read(numbers)), calculate(read(result))
        if value is not None and printed is not None:
            assert value == pytest.approx(printed, rel=1e-7, abs=1e-7), f"{name}: {read(numbers)} = {read(result)}"
            redone += 1
    assert redone > max(0.8 * len(steps), 1000)


def test_the_readers_notice_a_lost_bracket():
    assert calculate("(30 cm)²") == pytest.approx(0.09)
    assert calculate("30 cm²") == pytest.approx(0.003)
    assert calculate("6 kN / (2 m)") != calculate("6 kN / 2 cm") != calculate("6 kN / (2 cm)")


VALUES = {"a": 3.0, "b": -2.0, "c": 0.5, "d": -7.0}
FORMULAS = st.recursive(
    st.sampled_from([*VALUES, "2", "0.25"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda parts: "({}{}{})".format(*parts)),
        *(inner.map(form.format) for form in ("(-{})", "({}**2)", "({}**-1)", "max({}, c)", "sqrt({}**2)")),
    ),
    max_leaves=8,
)


@settings(max_examples=300, suppress_health_check=list(HealthCheck))
@given(FORMULAS)
def test_any_formula_keeps_its_value_once_typeset(text):
    try:
        expected = eval(text, {"sqrt": math.sqrt, **VALUES})
    except ZeroDivisionError:
        assume(False)
    tree = compile_formula(text, None, Place(), dict.fromkeys(VALUES, PURE)).tree
    figures = {f"${name}": value_box(value, parse_unit(""), "en") for name, value in VALUES.items()}
    box = Layout({}, "en", figures=lambda part: figures.get(getattr(part, "id", ""))).box(tree)
    for read in READERS:
        assert calculate(read(box)) == pytest.approx(expected, abs=1e-9), read(box)
