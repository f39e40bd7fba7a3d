"""Units against pint, and numbers as people write them."""

import pint
import pytest

from checker.common.problems import Refusal
from checker.units.quantities import decimal_mark, parse_quantity
from checker.units.table import SYMBOLS, parse_unit

IN_PINT = {
    "kN": "KN kn",
    "MPa": "Mpa MPA N/mm2 N/mm² MN/m2",
    "kN*m": "kNm kN-m KN.m kN·m kN*m m.kN kNxm",
    "MN*m": "MN.m m.MN MNm mMN",
    "daN": "daN DAN",
    "daN*m": "daN.m daNm",
    "daN/cm**2": "daN/cm2",
    "force_metric_ton": "tf t tonf",
    "force_metric_ton*m": "t.m tm tf.m tonf-m Tonf-m",
    "kgf*cm": "kgf-cm kg.cm",
    "kgf/m**2": "kg/m2",
    "bar": "bar bars",
    "kN/m": "KN/ml kN/m",
    "kN/m**3": "kN/m3 kN/m³",
    "cm**2": "cm² cm2 cm^2",
    "cm**2/m": "cm²/ml cm2/m",
    "cm**4": "cm4",
    "kip*ft": "kip-ft",
    "N*mm": "N-mm Nmm",
    "inch": "in",
    "degree": "° deg",
    "day": "j jours",
    "hour": "h",
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize(("meant", "written"), [(k, w) for k, words in IN_PINT.items() for w in words.split()])
def test_unit_agrees_with_pint(registry, meant, written):
    unit = parse_unit(written)
    held = registry.Quantity(unit.factor)
    for base, power in zip(("m", "N", "day", "radian"), unit.dimension, strict=True):
        held = held * registry(base) ** power
    assert held.to(meant).magnitude == pytest.approx(1, rel=1e-12)


@pytest.mark.parametrize(
    ("written", "metres"),
    [("0,25 m", 0.25), ("25cm", 0.25), ("1 250 mm", 1.25), ("1.250,5 m", 1250.5), ("−2e-1 m", -0.2), ("1'250 m", 1250)],
)
def test_number_forms(written, metres):
    assert parse_quantity(written).held(SYMBOLS["cm"]) == metres


@pytest.mark.parametrize("written", ["1,250 m", "1,2,3", "12 34", "nan", "", "3 furlongs", "5 mN", "1e999 m", True])
def test_refused(written):
    with pytest.raises(Refusal):
        parse_quantity(written).held(SYMBOLS["m"])


@pytest.mark.parametrize(
    ("lines", "mark"),
    [
        ("12\n1,250", None),
        ("0,250", ","),
        ("2,5 m\nA.4.3", ","),
        ("1,250.5", "."),
        ("1250.125", "."),
        ("2,5\n2.5", ",?"),
    ],
)
def test_decimal_mark_needs_a_value_with_one_reading(lines, mark):
    assert decimal_mark(lines) == mark
