"""The practical values that an input could take in place of its own, nearest first."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

from checker.common.documents import listed
from checker.common.problems import Refusal
from checker.packs.book import Book
from checker.packs.model import Node, Value
from checker.packs.values import read_value
from checker.units.bars import Bars, BarSet, Notation, write_bars

_REACH = 4
"""A search goes from a quarter of a value to four times that value."""
_MOST_STEPS = 300
_SPACINGS = range(5, 41)
"""In whole centimetres."""


def usual_diameters(book: Book) -> list[float]:
    """In millimetres: those that the packs call `usual`, else all that they allow."""
    usual = [listed(document["bars"].get("usual")) for _, document in book.parts("bars")]
    return [float(size) for size in next(filter(None, reversed(usual)), book.notation.diameters)]


def candidates(node: Node, current: Value, notation: Notation, diameters: Sequence[float]) -> list[Value]:
    if isinstance(current, bool):
        return [not current]
    if isinstance(current, str):
        return [choice for choice in node.practical or node.kind.choices if choice != current]
    if isinstance(current, Bars):
        return list(_bars(node, current, notation, diameters))
    if isinstance(current, tuple):
        return []
    values = [value for value in node.practical if isinstance(value, float)] or _multiples(node, current)
    kept = [value for value in values if allowed(node, value) and not math.isclose(value, current)]
    kept.sort(key=lambda value: abs(value - current))
    return list(kept)


def allowed(node: Node, value: float) -> bool:
    low, high = node.range or (-math.inf, math.inf)
    return low <= value <= high and (value > 0 or not node.raw.get("positive"))


def _multiples(node: Node, current: float) -> list[float]:
    """Without a step, a value moves by its second digit."""
    size = abs(node.unit.show(current)) or 1.0
    step = node.step or node.unit.factor * (1 if node.raw.get("integer") else 10 ** math.floor(math.log10(size) - 1))
    near = abs(current) / step
    first = max(1, math.floor(near / _REACH), math.floor(near) - _MOST_STEPS)
    last = min(max(math.ceil(near * _REACH), math.ceil(near) + 20), math.ceil(near) + _MOST_STEPS)
    return [math.copysign(float(f"{count * step:.12g}"), current) for count in range(first, last + 1)]


def _bars(node: Node, current: Bars, notation: Notation, diameters: Sequence[float]) -> list[Bars]:
    found: dict[str, Bars] = {}
    offered = [bars.text for bars in node.practical if isinstance(bars, Bars)]
    for text in offered or _written(current, notation, diameters, bool(node.per)):
        with suppress(Refusal):
            if isinstance(bars := read_value(node, text, notation), Bars) and bars.sets != current.sets:
                found[text] = bars
    return sorted(found.values(), key=lambda bars: _distance(current, bars))


def _written(current: Bars, notation: Notation, diameters: Sequence[float], per_metre: bool) -> Iterator[str]:
    """Bars written in the same way as the current ones."""
    if current.cross:
        yield from notation.meshes
        return
    main = max(current.sets, key=lambda part: part.diameter, default=None)
    mark = main.mark if main else next(iter(notation.marks), "")
    sizes = [f"{mark}{size:g}" for size in diameters or [part.diameter * 1000 for part in current.sets]]
    if not current.has_count:
        yield from sizes
    elif current.spacing:
        yield from (f"{size} e={spacing} cm" for size in sizes for spacing in _SPACINGS)
    else:
        count = math.ceil(current.total(0))
        counts = range(min(2, count or 2), min(2 * count + 6, count + 40))
        metre = "/ml" if current.per_metre or (per_metre and not current.sets) else ""
        yield from (f"{number}{size}{metre}" for size in sizes for number in counts)
        if main and not metre:
            yield from (_with(current, main._replace(number=more)) for more in (1, 2, 4))


def _with(current: Bars, more: BarSet) -> str:
    """The current bars, with more of the thickest."""
    total = (more.number or 0) + sum(part.number or 0 for part in current.sets if part.diameter == more.diameter)
    return write_bars([more._replace(number=total), *(part for part in current.sets if part.diameter != more.diameter)])


def _distance(current: Bars, other: Bars) -> float:
    """How far the area moves, and how much else changes: the sizes, the number, an even number made odd."""
    sizes = [{part.diameter for part in bars.sets} for bars in (current, other)]
    if not (current.sets and other.sets):
        return other.total(2)
    if not (current.has_count and other.has_count):
        return abs(math.log(max(sizes[1]) / max(sizes[0])))
    before, after = current.total(0), other.total(0)
    symmetric = not current.per_metre and before >= 4 and before % 2 == 0
    resized, recounted = sizes[0] != sizes[1], before != after
    changes = resized + recounted + 3 * (resized and recounted) + 2 * (symmetric and after % 2 != 0)
    return abs(math.log(other.total(2) / current.total(2))) + 0.15 * changes + 0.1 * abs(math.log(after / before))
