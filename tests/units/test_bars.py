"""Bars as the trade writes them."""

import pytest

import checker
from checker.common.problems import Refusal


@pytest.fixture(scope="module")
def notation():
    return checker.load_rules().notation


@pytest.mark.parametrize(
    ("written", "sets", "per_metre"),
    [
        ("3HA12", [(3, 12, "ribbed")], False),
        ("3 T 12", [(3, 12, "ribbed")], False),
        ("4 T 20+ 2 T 16", [(4, 20, "ribbed"), (2, 16, "ribbed")], False),
        ("9H.A 20", [(9, 20, "ribbed")], False),
        ("6ø8", [(6, 8, "unstated")], False),
        ("2 RL 6", [(2, 6, "plain")], False),
        ("HA8", [(None, 8, "ribbed")], False),
        ("5HA12/ml", [(5, 12, "ribbed")], True),
        ("HA10 e=20", [(5, 10, "ribbed")], True),
        ("Ø8 esp 15", [(1 / 0.15, 8, "unstated")], True),
        ("ST25C", [(1 / 0.15, 7, "ribbed")], True),
        ("aucune", [], False),
    ],
)
def test_notation(notation, written, sets, per_metre):
    bars = notation.parse(written)
    assert [(part.number, part.diameter * 1000, part.surface) for part in bars.sets] == [pytest.approx(s) for s in sets]
    assert bars.per_metre == per_metre


@pytest.mark.parametrize("written", ["3HA13", "0HA12", "2.5HA12", "3XY12", "HA10 e=0.2", "3HA12+HA10", "3HA12+", "12"])
def test_refused(notation, written):
    with pytest.raises(Refusal):
        notation.parse(written)


@pytest.mark.parametrize("surface", ["HA", "RL"])
def test_diameter_sign_takes_the_members_surface(surface):
    member = {"id": "T", "type": "tie", "bars": "6ø8", "surface": surface, "fc28": 25, "fe": 400}
    assert checker.check([member]).members[0].sections[0].values["eta"].value == {"HA": 1.6, "RL": 1}[surface]
