"""Small packs, written by the tests that need them."""

import json

import pytest

import checker
from checker.audit.evaluation import Evaluation
from checker.audit.sections import cell, value_at
from checker.common.documents import read_document
from checker.common.problems import PackError
from checker.common.text import Text
from checker.formula.causes import causes_of
from checker.members.model import Table
from checker.packs import Book, Pack
from checker.packs.values import read_value

BENCH = """
types: {thing: {}}
for: thing
bars:
  marks: {HA: ribbed, RL: plain}
  diameters: [6, 7, 8, 10, 12, 16, 20]
  meshes: {M1: {main: 7/100, cross: 6/250}}
inputs:
  x: {}
  y: {}
  three: {default: 3}
  h: {unit: cm}
  angle: {unit: deg}
  flag: {kind: boolean}
  grade: {choices: [low, mid, high]}
  xs: {list: true}
  ys: {list: true}
  steel: {kind: bars, per: 1 m}
  more: {kind: bars, per: 1 m}
functions:
  twice: {of: {v: ""}, formula: 2*v}
  clipped: {of: {v: ""}, formula: "v if v > 0 and x > 0 else y"}
  padded: {of: {v: ""}, formula: "sum([0, v, 1])"}
  snapped: {of: {v: ""}, formula: "nearest(v, [1, 2])"}
tables:
  curve: {rows: {1: 10, 4: 70, 2: 30}}
  by_grade: {rows: {low: 1, mid: 2}}
  grid: {rows: {low: {1: 11, 2: 12}, high: {1: 31}}}
quantities:
  result: {formula: FORMULA}
"""


@pytest.fixture(scope="session")
def compiled():
    """compiled(formula) is a plan in which `result` has this formula. Raises PackError."""

    def compile_(formula):
        document, _ = read_document(BENCH.replace("FORMULA", "x").encode(), "bench.yaml")
        document["quantities"]["result"]["formula"] = formula
        book = Book([Pack("bench", "", Text.of("bench"), "", None, [document])])
        if problems := book.problems():
            raise PackError(problems)
        return book.plan("thing")

    return compile_


@pytest.fixture(scope="session")
def results():
    """results(plan, rows) gives `result` on each row, in SI units; where it is unknown, its gravest status."""

    def run(plan, rows):
        held = [{name: read_value(plan.nodes[name], v, plan.notation) for name, v in row.items()} for row in rows]
        table = Table.of(plan, held)
        for column in table.columns.values():
            column.data.flags.writeable = False
        column = Evaluation(table).value("result")
        values = [value_at(column, plan.nodes["result"].kind, row, table.pool) for row in range(len(rows))]
        return [
            min(cause.status for cause in causes_of(cell(column.why, row))) if value is None else value
            for row, value in enumerate(values)
        ]

    return run


@pytest.fixture(scope="session")
def value(compiled, results):
    return lambda formula, **row: results(compiled(formula), [row])[0]


@pytest.fixture
def pack(write):
    """pack(id, rules, extends) writes a pack with one rule file, and returns its folder."""

    def write_pack(name, rules="", extends=()):
        write(f"{name}/rules.yaml", rules)
        return write(f"{name}/pack.yaml", f"id: {name}\nextends: {json.dumps(list(extends))}\n").parent

    return write_pack


@pytest.fixture
def refused():
    """refused(packs...) gives the (file name, line, English message) of all that stops them from loading."""

    def problems(*packs):
        with pytest.raises(PackError) as caught:
            checker.load_rules(packs)
        found = caught.value.problems
        assert all(problem.message.fr and problem.message.fr != problem.message.en for problem in found)
        return [(p.place.file.replace("\\", "/").rpartition("/")[2], p.place.line, p.message.en) for p in found]

    return problems


@pytest.fixture
def audit():
    """audit(packs, **fields) is the one section of a member."""

    def section(packs, **fields):
        result = checker.check([{"id": "A", **fields}], rules=packs)
        assert not result.problems
        return result.members[0].sections[0]

    return section
