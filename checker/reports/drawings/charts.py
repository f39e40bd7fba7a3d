"""Shapes that are not sections: a row of spans, and a curve with a point."""

import math
from collections.abc import Sequence
from itertools import accumulate

from checker.formula.typeset.figures import figure
from checker.reports.drawings.canvas import ACCENT, ALERT, GREY, GRID, INK, Canvas, Point
from checker.reports.drawings.figures import Figures

_WIDTH, _HEIGHT, _MOST_LABELS = 270, 200, 7


def spans(figures: Figures) -> Canvas | None:
    lengths = figures.numbers("lengths")
    if not lengths or min(lengths) <= 0:
        return None
    canvas, scale = Canvas(), min(100 * len(lengths) + 160, 620) / sum(lengths)
    supports = [0.0, *accumulate(length * scale for length in lengths)]
    canvas.path([(0, 0), (supports[-1], 0)], INK, 3)
    for x in supports:
        canvas.path([(x, 2), (x + 6, 13), (x - 6, 13)], INK, 1, "#fff", True)
    if len(lengths) <= _MOST_LABELS:
        for start, end, length in zip(supports, supports[1:], lengths, strict=False):
            canvas.dimension((start, 38), (end, 38), figures.written("lengths", length), True)
        for x, value in zip(supports, figures.numbers("at_supports"), strict=False):
            canvas.text((x, -9), figures.written("at_supports", value), colour=ACCENT)
        for start, end, value in zip(supports, supports[1:], figures.numbers("in_spans"), strict=False):
            canvas.text(((start + end) / 2, 26), figures.written("in_spans", value), colour=ACCENT)
    return canvas


def _ticks(values: Sequence[float]) -> list[float]:
    """Round values that enclose all the others, and zero."""
    low, high = min(0.0, *values), max(0.0, *values)
    rough = (high - low or 1.0) / 6
    step = next(s for factor in (1, 2, 5, 10) if (s := factor * 10.0 ** math.floor(math.log10(rough))) >= rough)
    first = math.floor(low / step)
    return [count * step for count in range(first, max(math.ceil(high / step), first + 1) + 1)]


def curve(branches: Sequence[Sequence[Point]], points: Sequence[Point], axes: tuple[str, str], lang: str) -> Canvas:
    """Two branches enclose a region. Coordinates are in the units that `axes` name."""
    canvas = Canvas()
    xs, ys = (_ticks(values) for values in zip(*(p for line in (*branches, points) for p in line), strict=True))

    def at(x: float, y: float) -> Point:
        return (x - xs[0]) / (xs[-1] - xs[0]) * _WIDTH, (ys[-1] - y) / (ys[-1] - ys[0]) * _HEIGHT

    if len(branches) == 2:
        canvas.path([at(*point) for point in (*branches[0], *reversed(branches[1]))], "none", 0, "#e6eef6", True)
    for x in xs:
        canvas.path([at(x, ys[0]), at(x, ys[-1])], GREY if x == 0 else GRID, 0.7)
        canvas.text((at(x, 0)[0], _HEIGHT + 14), figure(x, lang), colour=GREY)
    for y in ys:
        canvas.path([at(xs[0], y), at(xs[-1], y)], GREY if y == 0 else GRID, 0.7)
        canvas.text((-5, at(0, y)[1] + 4), figure(y, lang), "end", GREY)
    for branch in branches:
        canvas.path([at(*point) for point in branch], ACCENT, 1.6)
    for point in points:
        canvas.circle(at(*point), 3.6, ALERT, "#fff")
    for point in points[:1]:
        (x, y), words = at(*point), f"({figure(point[0], lang)} ; {figure(point[1], lang)})"
        canvas.text((x - 7 if x > _WIDTH / 2 else x + 7, y - 6), words, "end" if x > _WIDTH / 2 else "start", ALERT)
    canvas.text((_WIDTH, _HEIGHT + 30), axes[0], "end")
    canvas.text((0, -9), axes[1], "start")
    return canvas
