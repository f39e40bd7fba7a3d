"""The parts of a typeset formula."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Letter:
    """A symbol: slanted where it is one letter, upright where it is several."""

    text: str


@dataclass(frozen=True, slots=True)
class Words:
    """Upright text. `spaced` keeps it apart from its neighbours, as "and" must be."""

    text: str
    spaced: bool = False


@dataclass(frozen=True, slots=True)
class Number:
    text: str
    unit: str = ""

    def written(self, space: str = " ") -> str:
        return self.text + ("" if self.unit in ("", "°") else space) + self.unit


@dataclass(frozen=True, slots=True)
class Sign:
    """An operator between two terms or, if `tight`, one that touches them. Only a lone bracket is `tall`."""

    text: str
    tight: bool = False
    tall: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Box", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Box"
    below: "Box"


@dataclass(frozen=True, slots=True)
class Script:
    base: "Box"
    below: "Box | None" = None
    above: "Box | None" = None


@dataclass(frozen=True, slots=True)
class Radical:
    body: "Box"


@dataclass(frozen=True, slots=True)
class Fence:
    body: "Box"
    marks: str = "()"


@dataclass(frozen=True, slots=True)
class Cases:
    """Values, each with the condition under which it is taken."""

    rows: tuple[tuple["Box", "Box"], ...]


Box = Letter | Words | Number | Sign | Row | Fraction | Script | Radical | Fence | Cases
SEPARATORS = (",", ";")


def row(*items: Box) -> Box:
    flat = tuple(part for item in items for part in (item.items if isinstance(item, Row) else (item,)))
    return flat[0] if len(flat) == 1 else Row(flat)


def between(separator: Box, items: Iterable[Box]) -> Box:
    return row(*[part for item in items for part in (separator, item)][1:])


def equation(*sides: Box | None) -> Box:
    """`a = b = c`, less the sides that are absent or that repeat another."""
    return between(Sign("="), dict.fromkeys(side for side in sides if side is not None))


def is_tall(box: Box) -> bool:
    """Whether the brackets around a box must grow."""
    match box:
        case Row(items):
            return any(map(is_tall, items))
        case Fence(body) | Radical(body) | Script(body):
            return is_tall(body)
    return isinstance(box, Fraction | Cases) or box == Sign("∑", tight=True)
