"""The lines of a calculation."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.common.text import Text
from checker.formula.typeset import Box, equation
from checker.formula.typeset.boxes import Number, Row, Sign, Words, between, row
from checker.packs.model import Node

Origin = Literal["given", "default", "computed", "solved", "function", "unknown"]
_OPPOSITES = {"≤": ">", "<": "≥", "≥": "<", ">": "≤", "=": "≠", "≠": "="}


@dataclass(frozen=True)
class Step:
    """One line of a calculation: an input, a quantity, or a function of the pack on given arguments.

    `because` are the facts that chose the branch, or that settle a condition. For a `solved` step,
    `formula` is the expression that the value makes zero.
    """

    name: str
    title: Text
    origin: Origin
    symbol: Box
    formula: Box | None = None
    numbers: Box | None = None
    result: Box | None = None
    because: tuple[Box, ...] = ()
    article: str = ""
    node: Node | None = field(default=None, compare=False)

    @property
    def line(self) -> Box:
        """`symbol = formula = numbers = result`. The symbol is left out where it would repeat the title."""
        symbol = None if isinstance(self.symbol, Words) else self.symbol
        if self.origin == "solved" and self.formula:
            return row(equation(self.formula, Number("0")), Sign("⇒"), equation(symbol, self.result))
        return equation(symbol, self.formula, self.numbers, self.result) if symbol or self.result else self.symbol


class Condition(NamedTuple):
    """One part of a check's requirement: with symbols, with numbers, then with each side worked out."""

    formula: Box
    numbers: Box | None
    sides: Box | None
    holds: bool | None

    @property
    def line(self) -> Box:
        """Where a comparison fails, its numbers come after a colon, with the relation that is true of them."""
        formula, *figures = dict.fromkeys(box for box in self[:3] if isinstance(box, Box))
        true = [found for box in figures if (found := _reversed(box))] if self.holds is False else []
        if true and len(true) == len(figures):
            return row(formula, Words(":", spaced=True), between(Sign("⇔"), true))
        return between(Sign("⇔"), [formula, *figures])


def _reversed(box: Box) -> Box | None:
    """The opposite of a single comparison; None for anything else."""
    items = box.items if isinstance(box, Row) else ()
    signs = [_OPPOSITES.get(item.text) if isinstance(item, Sign) else None for item in items]
    if sum(map(bool, signs)) != 1 or any(isinstance(item, Words) and item.spaced for item in items):
        return None
    return row(*(Sign(sign) if sign else item for item, sign in zip(items, signs, strict=True)))


class Trace(NamedTuple):
    """`steps` are in order of calculation, and end with the quantity itself. A check ends with `conditions`.

    `because` says why the rule does not apply, or is out of its range, or which branch of it is taken.
    """

    steps: list[Step]
    conditions: list[Condition]
    because: list[Box]
