"""The drawings that packs declare: compiling their formulas, and making them for a section."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from checker.audit.batches import BatchAudit
from checker.audit.evaluation import Evaluation
from checker.audit.sections import SectionResult, value_at
from checker.common.documents import listed, place_of
from checker.common.names import unknown
from checker.common.problems import Problem, Refusal
from checker.common.text import Text
from checker.formula.columns import Column
from checker.formula.compile import compile_formula
from checker.formula.kinds import BARS, BOOLEAN, PURE, Kind, expect
from checker.formula.model import Formula
from checker.formula.typeset import symbol_of, to_text
from checker.formula.typeset.figures import unit_name
from checker.packs.book import Book
from checker.packs.model import Plan
from checker.reports.drawings import charts, sections
from checker.reports.drawings.canvas import Canvas
from checker.reports.drawings.figures import Figures
from checker.units.dimensions import AREA, LENGTH, NUMBER
from checker.units.table import Unit, unit_for

_SHAPES = {"rectangle": sections.rectangle, "circle": sections.circle, "spans": charts.spans}
_ANY, _LENGTH = Kind(dimension=None), Kind(dimension=LENGTH)
_KINDS = {
    **dict.fromkeys(("when", "turned", "across_outside"), BOOLEAN),
    **dict.fromkeys(("bars", "across", "links", "sides"), BARS),
    **dict.fromkeys(("width", "height", "web", "flange", "stub", "diameter", "cover", "spacing", "depth"), _LENGTH),
    **dict.fromkeys(("layers", "along_width"), PURE),
    **dict.fromkeys(("at_supports", "in_spans"), _ANY.listed()),
    "lengths": _LENGTH.listed(),
    "area": Kind(dimension=AREA),
}
_SAMPLES = 61


class Drawing(NamedTuple):
    """`svg` is safe to put in a page. It is empty where the declaration is at fault, as `title` then says."""

    title: str
    svg: str


class Declared(NamedTuple):
    shape: str
    title: Text
    formulas: dict[str, Formula]
    problems: list[Problem]


class _Names:
    """A drawing reads the inputs and quantities of its type, under its group's prefix first."""

    def __init__(self, plan: Plan, prefix: str) -> None:
        self._nodes, self._prefix = plan.nodes, prefix

    def value(self, name: str) -> tuple[str, Kind, int] | None:
        node = self._nodes.get(self._prefix + name) or self._nodes.get(name)
        return (node.name, node.kind, 1) if node else None

    def input(self, name: str) -> tuple[str | None, Kind]:
        if not (found := self.value(name)):
            raise Refusal(unknown(Text("unknown name", "nom inconnu"), name, self._nodes))
        return found[0] if self._nodes[found[0]].is_input else None, found[1]

    def function(self, name: str) -> None:
        return None

    table = function

    def visible(self) -> Iterable[str]:
        return self._nodes


def _entries(written: Any, path: str = "") -> Iterator[tuple[str, Any, Any, str]]:
    """Each formula of a declaration: its dotted key, its text, and the mapping and key that hold it."""
    for key, value in written.items():
        if key in ("shape", "title") or value is None:
            continue
        if isinstance(value, Mapping):
            yield from _entries(value, f"{key}.")
        elif key in ("values", "points"):
            yield from ((f"{key}.{index}", item, written, key) for index, item in enumerate(listed(value)))
        else:
            yield path + key, value, written, key


def _declared(book: Book, plan: Plan) -> list[Declared]:
    """A later file replaces a drawing of the same name, or removes it with `~`."""
    latest = {(p, name): entry for p, file in book.parts("drawing", plan) for name, entry in file["drawing"].items()}
    found = []
    for (prefix, _), written in latest.items():
        if not written:
            continue
        declared = Declared(written["shape"], Text.of(written.get("title")), {}, [])
        for path, text, holder, key in _entries(written):
            place, wanted = place_of(holder, key), _KINDS.get(key, _ANY)
            try:
                text = str(text).lower() if isinstance(text, bool) else str(text)
                formula = declared.formulas[path] = compile_formula(text, _Names(plan, prefix), place)
                expect(formula.tree, wanted, lists=wanted.is_list)
                if key == "sweep" and [prefix + text, text].count(next(iter(formula.reads), "")) == 0:
                    raise Refusal("one name is expected here.", "un seul nom est attendu ici.")
            except Refusal as refusal:
                declared.problems.append(Problem(place, refusal.message))
        found.append(declared)
    return found


def drawing_problems(book: Book) -> list[Problem]:
    """All that is wrong with the drawings of some packs, once for each place."""
    found = [problem for plan in book.plans() for entry in _declared(book, plan) for problem in entry.problems]
    return list({problem.place: problem for problem in found}.values())


def drawings_of(section: SectionResult, lang: str) -> list[Drawing]:
    """The drawings of one section of a result."""
    book = section.audit.source.book if isinstance(section.audit, BatchAudit) else None
    return Drafter(book, section.evaluation, lang).drawings(section.row) if book else []


class Drafter:
    """Draws the rows of one evaluation."""

    def __init__(self, book: Book, evaluation: Evaluation, lang: str) -> None:
        self.evaluation, self.plan, self.lang = evaluation, evaluation.plan, lang
        self.declared = _declared(book, self.plan)

    def drawings(self, row: int) -> list[Drawing]:
        found = []
        for shape, title, formulas, problems in self.declared:
            if problems:
                found.append(Drawing(problems[0].say(self.lang), ""))
                continue
            figures = self._figures(formulas, row)
            if "when" in formulas and not figures.values.get("when"):
                continue
            if canvas := self._curve(formulas, figures, row) if shape == "curve" else _SHAPES[shape](figures):
                found.append(Drawing(title.say(self.lang), canvas.svg(title.say(self.lang))))
        return found

    def _unit(self, formula: Formula) -> Unit:
        dimension = formula.kind.dimension or NUMBER
        units = (self.plan.nodes[name].unit for name in formula.reads)
        return next((unit for unit in units if unit.dimension == dimension), None) or unit_for(dimension)

    def _figures(self, formulas: dict[str, Formula], row: int) -> Figures:
        columns = {key: self.evaluation.condition(formula).by_row().finite() for key, formula in formulas.items()}
        values = {key: value_at(columns[key], f.kind, row, self.evaluation.pool) for key, f in formulas.items()}
        units = {key: self._unit(formula) for key, formula in formulas.items()}
        return Figures({key: value for key, value in values.items() if value is not None}, units, self.lang)

    def _curve(self, formulas: dict[str, Formula], figures: Figures, row: int) -> Canvas | None:
        """The engine computes each point, so the curve is the one that the checks use."""
        if not {"from", "to"} <= figures.values.keys():
            return None
        swept = self.plan.nodes[formulas["sweep"].reads[0]]
        levels = np.linspace(figures.number("from"), figures.number("to"), _SAMPLES)
        evaluation = Evaluation(self.evaluation.table.take(np.full(_SAMPLES, row)), {swept.name: Column(levels)})
        unit, branches = figures.units["values.0"], []
        for column in (evaluation.run(f).finite() for key, f in formulas.items() if key.startswith("values.")):
            known = np.broadcast_to(column.known, _SAMPLES)
            xs, ys = np.broadcast_to(column.data, _SAMPLES)[known] / unit.factor, levels[known] / swept.unit.factor
            branches.append(list(zip(xs.tolist(), ys.tolist(), strict=True)))
        if not all(branches):
            return None
        marked = [key for key in figures.values if key.startswith("points.") and "sweep" in figures.values]
        points = [(unit.show(figures.number(key)), swept.unit.show(figures.number("sweep"))) for key in marked]
        named = self.plan.nodes[next(iter(formulas["values.0"].reads), swept.name)]
        across, upward = (
            f"{to_text(symbol_of(node, self.lang)).partition('_')[0]} ({unit_name(own.name, self.lang) or '–'})"
            for node, own in ((named, unit), (swept, swept.unit))
        )
        return charts.curve(branches, points, (across, upward), self.lang)
