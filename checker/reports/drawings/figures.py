"""The values that a shape is drawn from."""

from collections.abc import Mapping
from typing import NamedTuple

from checker.formula.typeset.figures import amount
from checker.packs.model import Value
from checker.units.bars import Bars
from checker.units.table import Unit


class Figures(NamedTuple):
    """By the key of the declaration, such as `width` or `top.bars`. A value that is unknown has no entry."""

    values: Mapping[str, Value]
    units: Mapping[str, Unit]
    lang: str

    def number(self, key: str, otherwise: float = 0.0) -> float:
        value = self.values.get(key)
        return value if isinstance(value, float) else otherwise

    def numbers(self, key: str) -> tuple[float, ...]:
        value = self.values.get(key)
        return value if isinstance(value, tuple) else (value,) if isinstance(value, float) else ()

    def bars(self, key: str) -> Bars | None:
        value = self.values.get(key)
        return value if isinstance(value, Bars) and value.sets else None

    def written(self, key: str, held: float | None = None) -> str:
        """A value with its unit, or another in the same unit."""
        unit = self.units[key]
        return amount(unit.show(self.number(key) if held is None else held), unit.name, self.lang)
