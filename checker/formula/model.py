"""Compiled formulas, and the functions and tables of a pack.

In a compiled tree a Name is the full name of an input or quantity, `@MPa` for a unit or a constant,
or `$x` for a function's parameter or the variable of a root or a series. Each node knows its kind.
"""

import ast
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker.common.problems import Place
from checker.common.text import Text
from checker.formula.kinds import Kind, kind_of
from checker.units.table import Unit


class Cost(NamedTuple):
    """Upper bounds on evaluating a formula: nesting, operations on columns, and operations per row."""

    depth: int = 1
    steps: int = 1
    work: int = 1
    terms: int = 1
    solves: bool = False

    @property
    def heavy(self) -> bool:
        """Whether it pays to evaluate only the rows that need it."""
        return self.solves or self.terms > 1


def cost_of(node: ast.AST) -> Cost:
    cost: Cost = node.__dict__["cost"]
    return cost


class Source(NamedTuple):
    """Where a constant or a comparison is written: the formula, and its node in the parsed text."""

    place: Place
    text: str
    node: Any


def source_of(node: ast.AST) -> Source | None:
    return node.__dict__.get("source")


@dataclass(frozen=True, eq=False)
class Formula:
    """`reads` are the values that it needs, through functions too; `tests` the inputs of its given() and stated()."""

    text: str
    tree: ast.expr
    reads: tuple[str, ...]
    tests: tuple[str, ...]
    place: Place

    @property
    def kind(self) -> Kind:
        return kind_of(self.tree)


@dataclass(frozen=True, eq=False)
class Function:
    name: str
    parameters: dict[str, Unit]
    body: Formula
    unit: Unit
    label: Text
    symbol: str
    article: str
    sourcing: str


@dataclass(frozen=True, eq=False)
class Table:
    """Keys are held numbers or texts. With two levels of keys, each value of `rows` is such a mapping.

    `written` holds the same rows, in the same order, as the pack writes them.
    """

    name: str
    rows: dict[Any, Any]
    keys: tuple[Kind, ...]
    unit: Unit
    label: Text
    symbol: str
    article: str
    sourcing: str
    written: dict[str, Any]


def callee(node: ast.Call) -> str:
    """The name of the function that a compiled call names."""
    return node.func.id if isinstance(node.func, ast.Name) else ""


def definition_of(node: ast.AST) -> Any:
    """The Function that a call runs, or the Table that a name stands for; else None."""
    return node.__dict__.get("definition")
