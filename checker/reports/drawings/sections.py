"""Cross-sections to scale: a rectangle, which may have a flange or a stub, and a circle."""

import math

from checker.reports.drawings.canvas import ACCENT, GREY, INK, SOLID, Canvas, Point
from checker.reports.drawings.figures import Figures
from checker.units.bars import Bars

_WIDEST, _TALLEST, _MOST_BARS = 270, 180, 200


def _diameters(bars: Bars, metres: float) -> list[float]:
    """One for each bar, thickest first; `metres` is the width over which bars per metre are counted."""
    if not bars.has_count:
        return []
    counts = [(part.diameter, round((part.number or 0) * (metres if bars.per_metre else 1))) for part in bars.sets]
    return sorted((size for size, count in counts for _ in range(min(max(count, 1), _MOST_BARS))), reverse=True)


def _spread(low: float, high: float, count: int) -> list[float]:
    return [(low + high) / 2] if count == 1 else [low + (high - low) * i / (count - 1) for i in range(count)]


def _thickness(bars: Bars | None) -> float:
    return max(part.diameter for part in bars.sets) if bars else 0.0


class _Section:
    """Lengths are in metres, from the middle of the top face, downwards."""

    def __init__(self, figures: Figures, width: float, height: float) -> None:
        self.figures, self.width, self.height = figures, width, height
        self.canvas, self.scale = Canvas(), min(_WIDEST / width, _TALLEST / height)
        self.web = min(figures.number("web", width), width)
        least = min(self.web, height)
        self.links = figures.bars("links")
        self.cover = min(figures.number("cover", least / 12), least / 3)
        self.inset = self.cover + _thickness(self.links)
        self._labels: list[tuple[Point, str, str]] = []

    def at(self, x: float, y: float) -> Point:
        return x * self.scale, y * self.scale

    def bar(self, x: float, y: float, diameter: float) -> None:
        self.canvas.circle(self.at(x, y), max(diameter * self.scale / 2, 1.3), ACCENT)

    def label(self, x: float, y: float, words: str, colour: str = ACCENT) -> None:
        self._labels.append((self.at(x, y), words, colour))

    def finished(self) -> Canvas:
        """Labels go to the right, in the order of their bars and clear of each other."""
        edge, level = self.width * self.scale / 2, -math.inf
        for (x, y), words, colour in sorted(self._labels, key=lambda label: label[0][1]):
            level = max(y, level + 14)
            self.canvas.path([(x, y), (edge + 5, y), (edge + 14, level)], GREY, 0.6)
            self.canvas.text((edge + 17, level + 4), words, "start", colour)
        return self.canvas

    def row(self, key: str, at_bottom: bool, turned: bool) -> None:
        """One face's bars. Their depth is from the top, or from the bottom of a section that is turned."""
        figures, bars, across = self.figures, self.figures.bars(f"{key}.bars"), self.figures.bars(f"{key}.across")
        size, inward = _thickness(bars), -1 if at_bottom else 1
        nominal = self.inset + size / 2
        depth = figures.number(f"{key}.depth", math.nan)
        y = self.height - depth if turned else depth
        if not 0 < y < self.height:
            y = self.height - nominal if at_bottom else nominal
        half, sizes = max(self.web / 2 - nominal, 0.0), _diameters(bars, self.web) if bars else []
        if across:
            outside = figures.values.get(f"{key}.across_outside") is True
            shift = (size + _thickness(across)) / 2 * (-inward if outside else inward)
            ends = [self.at(side * (self.web / 2 - self.cover), y + shift) for side in (-1, 1)]
            self.canvas.path(ends, INK, max(_thickness(across) * self.scale, 1))
            self.label(self.web / 2 - self.cover, y + shift, across.text, INK)
        if bars and sizes:
            half = self.web / 2 * (1 - 1 / len(sizes)) if bars.per_metre else half
            layers = min(max(round(figures.number(f"{key}.layers", 1)), 1), len(sizes))
            each = math.ceil(len(sizes) / layers)
            for layer in range(layers):
                chosen = sizes[layer * each : (layer + 1) * each]
                places = sorted(_spread(-half, half, len(chosen)), key=lambda x: -round(abs(x), 9))
                for x, diameter in zip(places, chosen, strict=True):
                    self.bar(x, y + inward * 2 * size * (layer - (layers - 1) / 2), diameter)
            self.label(half, y, bars.text)
        elif bars or figures.number(f"{key}.area") > 0:
            self.canvas.path([self.at(-half, y), self.at(half, y)], ACCENT, 3)
            self.label(half, y, bars.text if bars else figures.written(f"{key}.area"))

    def around(self, bars: Bars) -> None:
        sizes = _diameters(bars, 1)
        inset = self.inset + _thickness(bars) / 2
        half, top, bottom = self.width / 2 - inset, inset, self.height - inset
        even = max(1, round(len(sizes) // 2 * self.width / (self.width + self.height))) + 1
        wide = min(max(round(self.figures.number("around.along_width", even)), 2), max(len(sizes) // 2, 2))
        rest = max(len(sizes) - 2 * wide, 0)
        places = [(x, y) for x in _spread(-half, half, wide) for y in (bottom, top)]
        for x, count in ((-half, rest // 2), (half, rest - rest // 2)):
            places += [(x, y) for y in _spread(top, bottom, count + 2)[1:-1]]
        corners_first = sorted(places, key=lambda p: not (math.isclose(abs(p[0]), half) and p[1] in (top, bottom)))
        for (x, y), diameter in zip(corners_first, sizes, strict=False):
            self.bar(x, y, diameter)
        self.label(half, top, bars.text)

    def sides(self, bars: Bars) -> None:
        sizes, x = _diameters(bars, 1), self.web / 2 - self.inset - _thickness(bars) / 2
        levels = _spread(self.inset, self.height - self.inset, math.ceil(len(sizes) / 2) + 2)[1:-1]
        for index, diameter in enumerate(sizes):
            self.bar(-x if index % 2 else x, levels[index // 2], diameter)
        self.label(x, levels[0] if levels else self.height / 2, bars.text)


def rectangle(figures: Figures) -> Canvas | None:
    width, height = figures.number("width"), figures.number("height")
    if width <= 0 or height <= 0:
        return None
    section = _Section(figures, width, height)
    canvas, at, web = section.canvas, section.at, section.web
    flange = min(figures.number("flange"), height) if web < width else 0.0
    right = [(width / 2, 0.0), (width / 2, flange), (web / 2, flange), (web / 2, height)]
    if stub := min(figures.number("stub"), width):
        rise = 26 / section.scale
        right = [(stub / 2, -rise), (stub / 2, 0.0), *right]
        canvas.dimension((-stub / 2 * section.scale, -34), (stub / 2 * section.scale, -34), figures.written("stub"))
    canvas.path([at(x, y) for x, y in (*right, *((-x, y) for x, y in reversed(right)))], INK, 1.3, SOLID, True)
    if section.links:
        gap = section.cover + _thickness(section.links) / 2
        corners = [(web / 2 - gap, gap), (web / 2 - gap, height - gap)]
        loop = [at(x, y) for x, y in (*corners, *((-x, y) for x, y in reversed(corners)))]
        canvas.path(loop, GREY, max(_thickness(section.links) * section.scale, 1), closed=True)
        spacing = f" / {figures.written('spacing')}" if figures.number("spacing") else ""
        section.label(web / 2 - gap, height * 0.62, section.links.text + spacing, GREY)
    turned = figures.values.get("turned") is True
    section.row("bottom", not turned, turned)
    section.row("top", turned, turned)
    if bars := figures.bars("around.bars"):
        section.around(bars)
    if bars := figures.bars("sides"):
        section.sides(bars)
    left, foot = at(-width / 2, height)
    canvas.dimension((left - 12, 0), (left - 12, foot), figures.written("height"))
    base = -web / 2 * section.scale
    canvas.dimension((base, foot + 12), (-base, foot + 12), figures.written("web" if web < width else "width"), True)
    if web < width:
        canvas.dimension((left, -12), (-left, -12), figures.written("width"))
    return section.finished()


def circle(figures: Figures) -> Canvas | None:
    if (diameter := figures.number("diameter")) <= 0:
        return None
    section, radius = _Section(figures, diameter, diameter), diameter / 2
    canvas, centre = section.canvas, section.at(0, radius)
    canvas.circle(centre, centre[1], SOLID, INK, 1.3)
    if section.links:
        hoop = radius - section.cover - _thickness(section.links) / 2
        canvas.circle(centre, hoop * section.scale, "none", GREY, max(_thickness(section.links) * section.scale, 1))
        spacing = f" / {figures.written('spacing')}" if figures.number("spacing") else ""
        section.label(hoop * math.cos(0.4), radius + hoop * math.sin(0.4), section.links.text + spacing, GREY)
    if bars := figures.bars("around.bars"):
        sizes, ring = _diameters(bars, 1), radius - section.inset - _thickness(bars) / 2
        for index, size in enumerate(sizes):
            angle = 2 * math.pi * index / len(sizes)
            section.bar(ring * math.cos(angle), radius + ring * math.sin(angle), size)
        section.label(ring, radius, bars.text)
    foot = 2 * centre[1] + 12
    canvas.dimension((-centre[1], foot), (centre[1], foot), figures.written("diameter"), True)
    return section.finished()
