"""Demand, limit and ratio: which comparison of a check governs each row, and by how much."""

import ast
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.audit.evaluation import Evaluation
from checker.formula.columns import Array
from checker.formula.kernels import meet, where
from checker.formula.kinds import common, kind_of
from checker.formula.logic import compare
from checker.packs.model import Check
from checker.units.dimensions import NUMBER
from checker.units.table import Unit, unit_for


class Comparison(NamedTuple):
    """One inequality of a check, turned so that the demand is the side that must be smaller."""

    demand: ast.expr
    limit: ast.expr
    strict: bool
    unit: Unit


class Measure(NamedTuple):
    """Row by row, in held units. `which` indexes `comparisons`, and is -1 where none governs.

    `rank` orders rows from best to worst. It is the ratio where there is one, and is infinite for a
    failure without one.
    """

    comparisons: list[Comparison]
    which: Array
    demand: Array
    limit: Array
    rank: Array


def measure_of(check: Check, evaluation: Evaluation) -> Measure:
    comparisons: list[Comparison] = []
    with np.errstate(all="ignore"):
        arrays = _Measurer(check, evaluation, comparisons).part(check.require.tree)
    return Measure(comparisons, *(np.broadcast_to(array, evaluation.size) for array in arrays))


Part = tuple[Array, ...]
"""which, demand, limit, rank; the rank is NaN where the part is unknown."""


def _where_known(known: Array, rank: Array) -> Array:
    return rank if known.all() else where(known, rank, np.nan)


def _either(mask: Array, a: Part, b: Part) -> Part:
    return tuple(where(mask, x, y) for x, y in zip(a, b, strict=True))


def _standing(part: Part, without_figures: float) -> Array:
    which, _, _, rank = part
    return rank if which.min() >= 0 else where(meet(which < 0, rank < 0), without_figures, rank)


def _governing(parts: list[Part], worst: bool) -> Part:
    result = parts[0]
    for part in parts[1:]:
        # Among alternatives that hold, one with figures says more than one without.
        mine, theirs = (_standing(p, -1.0 if worst else 1.0) for p in (part, result))
        result = _either(np.asarray(np.isnan(theirs) | (mine > theirs if worst else mine < theirs)), part, result)
    return result


class _Measurer:
    def __init__(self, check: Check, evaluation: Evaluation, comparisons: list[Comparison]) -> None:
        self.check, self.evaluation, self.comparisons = check, evaluation, comparisons

    def part(self, node: ast.expr) -> Part:
        if isinstance(node, ast.BoolOp):
            return _governing([self.part(value) for value in node.values], isinstance(node.op, ast.And))
        if isinstance(node, ast.IfExp):
            test = self.evaluation.run(node.test)
            part = _either(test.true, self.part(node.body), self.part(node.orelse))
            return (*part[:3], _where_known(test.known, part[3]))
        if (
            isinstance(node, ast.Compare)
            and kind_of(node.left).base == "number"
            and not any(isinstance(op, ast.Eq | ast.NotEq) for op in node.ops)
        ):
            pairs = zip(node.ops, pairwise([node.left, *node.comparators]), strict=True)
            return _governing([self.inequality(op, a, b) for op, (a, b) in pairs], worst=True)
        holds = self.evaluation.run(node)
        return (
            np.array(-1, dtype=np.int16),
            np.array(np.nan),
            np.array(np.nan),
            _where_known(holds.known, where(holds.true, -1.0, np.inf)),
        )

    def inequality(self, op: ast.cmpop, a: ast.expr, b: ast.expr) -> Part:
        small, large = (a, b) if isinstance(op, ast.Lt | ast.LtE) else (b, a)
        strict = isinstance(op, ast.Lt | ast.Gt)
        self.comparisons.append(Comparison(small, large, strict, self.unit(a, b)))
        demand, limit = self.evaluation.run(small), self.evaluation.run(large)
        known = meet(demand.finite().known, limit.finite().known)
        ratio = np.asarray(demand.data / limit.data)
        np.maximum(ratio, 0.0, out=ratio)
        if meet(limit.data <= 0, known).any():
            holds = compare(ast.Lt() if strict else ast.LtE(), demand, limit)
            ratio = where(np.asarray(limit.data > 0), ratio, where(holds.true, 0.0, np.inf))
        which = np.array(len(self.comparisons) - 1, dtype=np.int16)
        return which, demand.data, limit.data, _where_known(known, ratio)

    def unit(self, *sides: ast.expr) -> Unit:
        dimension = common(sides).dimension or NUMBER
        nodes = self.evaluation.plan.nodes
        names = [
            part.id for side in sides for part in ast.walk(side) if isinstance(part, ast.Name) and part.id in nodes
        ]
        units = [self.check.unit, *(nodes[name].unit for name in names if nodes[name].kind.base == "number")]
        return next((unit for unit in units if unit and unit.dimension == dimension), unit_for(dimension))
