"""An SVG picture that grows to hold what is drawn on it. A browser and typst both show it."""

from collections.abc import Iterable
from html import escape

from checker.reports.wording import printable

INK, GREY, GRID, SOLID, ACCENT, ALERT = "#1c2430", "#5b6675", "#dfe3e8", "#eceef1", "#1f4e79", "#b3261e"
Point = tuple[float, float]
_FONT = 12


class Canvas:
    def __init__(self) -> None:
        self._parts: list[str] = []
        self._points: list[Point] = []

    def path(
        self, points: Iterable[Point], stroke: str = INK, width: float = 1, fill: str = "none", closed: bool = False
    ) -> None:
        points = list(points)
        self._points += points
        listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        style = f'fill="{fill}" stroke="{stroke}" stroke-width="{width:.2f}" stroke-linejoin="round"'
        self._parts.append(f'<{"polygon" if closed else "polyline"} points="{listed}" {style}/>')

    def circle(self, centre: Point, radius: float, fill: str, stroke: str = "none", width: float = 1) -> None:
        x, y = centre
        self._points += [(x - radius, y - radius), (x + radius, y + radius)]
        style = f'fill="{fill}" stroke="{stroke}" stroke-width="{width:.2f}"'
        self._parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.2f}" {style}/>')

    def text(self, at: Point, words: str, anchor: str = "middle", colour: str = INK, upward: bool = False) -> None:
        """`at` is on the baseline."""
        (x, y), length = at, 0.68 * _FONT * len(words)
        before = {"start": 0, "middle": length / 2, "end": length}[anchor]
        if upward:
            self._points += [(x - _FONT, y + before), (x + 3, y + before - length)]
        else:
            self._points += [(x - before, y - _FONT), (x - before + length, y + 3)]
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upward else ""
        place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{turn}'
        self._parts.append(f'<text {place} fill="{colour}">{escape(printable(words))}</text>')

    def dimension(self, start: Point, end: Point, words: str, below: bool = False) -> None:
        """A level or plumb dimension line, with a slash at each end."""
        self.path([start, end], GREY, 0.7)
        for x, y in (start, end):
            self.path([(x - 3, y + 3), (x + 3, y - 3)], GREY, 1)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[0] == end[0] and abs(end[1] - start[1]) < 6 * len(words):
            self.text((x - 6, y + 4), words, "end", GREY)
        elif start[0] == end[0]:
            self.text((x - 4, y), words, colour=GREY, upward=True)
        else:
            self.text((x, y + 14 if below else y - 4), words, colour=GREY)

    def svg(self, title: str) -> str:
        xs, ys = zip(*self._points, strict=True)
        left, top, width, height = min(xs) - 4, min(ys) - 4, max(xs) - min(xs) + 8, max(ys) - min(ys) + 8
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left:.0f} {top:.0f} {width:.0f} {height:.0f}" '
            f'width="{width:.0f}" height="{height:.0f}" role="img" aria-label="{escape(printable(title))}" '
            f'font-size="{_FONT}" font-family="Libertinus Serif, serif">{"".join(self._parts)}</svg>'
        )
