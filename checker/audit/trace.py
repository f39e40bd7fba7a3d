"""The steps that lead to a check or a quantity on one section, with only the branches taken."""

import ast
from collections.abc import Iterator
from functools import partial

from checker.audit.branches import Argument, Parts, Path, argument_of, parts_of
from checker.audit.evaluation import Evaluation
from checker.audit.sections import value_at
from checker.audit.steps import Condition, Origin, Step, Trace
from checker.common.text import Text
from checker.formula.kinds import common, kind_of
from checker.formula.model import Function, callee, definition_of
from checker.formula.typeset import Box, Layout, equation, symbol_box, symbol_of, to_text, value_box
from checker.formula.typeset.boxes import Fence, Words, between, row
from checker.formula.typeset.symbols import NO, YES, separator
from checker.packs.model import Check, Node, Rule
from checker.units.dimensions import NUMBER
from checker.units.table import SYMBOLS, Unit, unit_for

__all__ = ["Condition", "Step", "Trace", "Tracer"]
_LONGEST_LISTS = 160
"""A line of lists with more characters than this is shown with its symbols only."""
_ARGUMENT = Text("argument of {f}", "argument de {f}")
_PRESENCE = {
    ("given", True): Text("given", "valeur donnée"),
    ("given", False): Text("not given", "valeur non donnée"),
    ("known", True): Text("known", "valeur connue"),
    ("known", False): Text("not known", "valeur inconnue"),
}


def stance(condition: Box, answer: Text, lang: str) -> Box:
    """A condition with its answer, as in "T section: no"."""
    return row(condition, Words(Text(": {a}", "\u00a0: {a}").fill(a=answer).say(lang)))


class Tracer:
    """Traces on one evaluation, with or without forced values. Keep it for all the rows that are shown."""

    def __init__(self, evaluation: Evaluation, lang: str, digits: int = 4, brief: bool = False) -> None:
        self.evaluation, self.lang, self.digits, self.brief = evaluation, lang, digits, brief
        self.parts = Parts(evaluation)
        self._section: _Section | None = None

    def trace(self, rule: Rule, row: int) -> Trace:
        if self._section is None or self._section.row != row:
            self._section = _Section(self, row)
        return self._section.trace(rule)


Key = str | ast.Call | Function | Argument
"""What has a step: a node, a call of a pack's function, an argument of it, or else the function itself."""


class _Section:
    def __init__(self, tracer: Tracer, row: int) -> None:
        self.parts, self.evaluation, self.row = tracer.parts, tracer.evaluation, row
        self.nodes, self.lang, self.digits = tracer.evaluation.plan.nodes, tracer.lang, tracer.digits
        self.path = Path(self.parts, row, tracer.brief)
        self.value, self.taken = partial(self.parts.value, row=row), self.path.taken
        self.symbols = Layout(self.nodes, self.lang, self.taken)
        self._steps: dict[Key, tuple[Step, list[Key], list[Key]]] = {}

    def trace(self, rule: Rule) -> Trace:
        needs: list[Key] = []
        because: list[Box] = []
        conditions: list[Condition] = []
        barriers = [*([rule.when] if rule.when else []), *(limit.require for limit in rule.valid)]
        barrier = next((formula for formula in barriers if self.value(formula.tree) is False), None)
        if barrier:
            self._explain(barrier.tree, needs, because, whole=True)
        if not isinstance(rule, Check):
            needs.append(rule.name)
        elif barrier:
            conditions = [Condition(self.symbols.box(rule.require.tree), None, None, None)]
        else:
            conditions = list(self._conditions(rule.require.tree, rule, needs, because))
        found: dict[Key, Step | None] = {}
        self._gather(needs, found)
        return Trace(list(dict.fromkeys(step for step in found.values() if step)), conditions, because)

    def _gather(self, keys: list[Key], found: dict[Key, Step | None]) -> None:
        for key in keys:
            if key not in found:
                if key not in self._steps:
                    self._steps[key] = self._step(key)
                step, before, after = self._steps[key]
                found[key] = None
                self._gather(before, found)
                del found[key]
                found[key] = step
                self._gather(after, found)

    def _walk(self, tree: ast.expr, needs: list[Key], because: list[Box]) -> None:
        """Collect what the branches taken read, and the facts that chose them."""
        while fork := self.path.fork(tree):
            test, tree = fork
            if test:
                self._explain(test, needs, because)
        if isinstance(tree, ast.Name) and tree.id in self.nodes:
            needs.append(tree.id)
        elif argument := argument_of(tree):
            needs.append(argument)
            return
        elif not (isinstance(tree, ast.Call) and callee(tree) in ("given", "known")):
            for part in parts_of(tree):
                self._walk(part, needs, because)
        if isinstance(tree, ast.Call) and (function := definition_of(tree)):
            needs.append(function if kind_of(tree).is_list or self.value(tree) is None else tree)

    def _explain(self, test: ast.expr, needs: list[Key], because: list[Box], whole: bool = False) -> None:
        for fact in self.parts.deciders(test, self.row) if whole else self.path.facts(test):
            self._walk(fact, needs, because)
            if (box := self._fact(fact)) not in because:
                because.append(box)

    def _fact(self, fact: ast.expr) -> Box:
        holds = bool(self.value(fact))
        if isinstance(fact, ast.Call) and (word := _PRESENCE.get((callee(fact), holds))):
            return stance(self.symbols.box(fact.args[0]), word, self.lang)
        if not isinstance(fact, ast.Compare):
            return stance(self.symbols.box(fact), YES if holds else NO, self.lang)
        if kind_of(fact.left).base != "number" and isinstance(fact.left, ast.Name):
            return equation(self.symbols.box(fact.left), self._figure(fact.left))
        sides = self._sides(fact, None)
        return row(self.symbols.box(fact), Words("", spaced=True), Fence(sides)) if sides else self.symbols.box(fact)

    def _unit(self, trees: list[ast.expr], wanted: Unit | None = None) -> Unit:
        dimension = common(trees).dimension or NUMBER
        parts = [part for tree in trees for part in ast.walk(self.taken(tree))]
        named = [self.nodes[part.id].unit for part in parts if isinstance(part, ast.Name) and part.id in self.nodes]
        diameters = [SYMBOLS["mm"] for part in parts if isinstance(part, ast.Call) and callee(part)[:9] == "diameter_"]
        units = [
            wanted,
            *diameters[: isinstance(trees[0], ast.Call)],
            *(found.unit for part in parts if (found := definition_of(part))),
            *named,
        ]
        return next((unit for unit in units if unit and unit.dimension == dimension), None) or unit_for(dimension)

    def _figure(self, tree: ast.expr, whole: ast.expr | None = None) -> Box | None:
        """The value of a name, or of a call that a pocket calculator could not redo, unless it is the `whole` line."""
        if isinstance(tree, ast.Name) and tree.id in self.nodes:
            node, value = self.nodes[tree.id], self.value(tree)
            return None if value is None else value_box(value, node.unit, self.lang, node.choices, self.digits)
        if (argument := argument_of(tree)) and (value := self.value(tree)) is not None:
            return value_box(value, argument.function.parameters[argument.name], self.lang, digits=self.digits)
        if not isinstance(tree, ast.Call) or (tree is whole and callee(tree) not in ("root", "series")):
            return None
        special = definition_of(tree) or callee(tree) in ("root", "series", "interp", "lookup", "given", "known")
        if (special or kind_of(tree.args[0]).base == "bars") and (value := self.value(tree)) is not None:
            return value_box(value, self._unit([tree]), self.lang, digits=self.digits)
        return None

    def _numbers(self, tree: ast.expr) -> Box:
        tree = self.taken(tree)
        whole = None if definition_of(tree) else tree
        return Layout(self.nodes, self.lang, self.taken, partial(self._figure, whole=whole)).box(tree)

    def _sides(self, test: ast.Compare, wanted: Unit | None) -> Box | None:
        """The comparison with each side worked out, to as many digits as it takes for unequal sides to differ."""
        trees = [test.left, *test.comparators]
        values = {tree: self.value(tree) for tree in trees}
        if None in values.values() or kind_of(test.left).base != "number":
            return None
        unit, digits = self._unit(trees, wanted), self.digits

        def shown(digits: int) -> dict[ast.expr, Box]:
            return {tree: value_box(value, unit, self.lang, digits=digits) for tree, value in values.items()}

        while digits < 9 and len(set(shown(digits).values())) < len(set(shown(9).values())):
            digits += 1
        return Layout(self.nodes, self.lang, figures=shown(digits).get).box(test)

    def _conditions(self, tree: ast.expr, check: Check, needs: list[Key], because: list[Box]) -> Iterator[Condition]:
        while (choice := self.parts.choice(tree, self.row)) and choice[0]:
            self._explain(choice[0], needs, because)
            tree = choice[1]
        value = self.value(tree)
        holds = value if isinstance(value, bool) else None
        if isinstance(tree, ast.BoolOp) and (holds or isinstance(tree.op, ast.And)):
            for part in tree.values:
                if isinstance(tree.op, ast.And) or self.value(part):
                    yield from self._conditions(part, check, needs, because)
            return
        self._walk(tree, needs, because)
        sides = self._sides(tree, check.unit) if isinstance(tree, ast.Compare) else None
        simple = all(isinstance(self.taken(part), ast.Name | ast.Constant) for part in parts_of(tree))
        numbers = None if holds is None or (simple and (sides or not parts_of(tree))) else self._numbers(tree)
        yield Condition(self.symbols.box(tree), numbers, sides, holds)

    def _step(self, key: Key) -> tuple[Step, list[Key], list[Key]]:
        """A step, with what comes before it and what comes after."""
        if isinstance(key, str):
            return self._node_step(self.nodes[key])
        needs: list[Key] = []
        because: list[Box] = []
        if isinstance(key, Argument):
            self._walk(key.tree, needs, because)
            title = _ARGUMENT.fill(f=key.function.symbol)
            value = value_box(self.value(key.tree), key.function.parameters[key.name], self.lang, digits=self.digits)
            boxes = symbol_box(key.name), self.symbols.box(key.tree), self._numbers(key.tree), value
            return Step(key.function.name, title, "function", *boxes, (*because,)), needs, []
        function = key if isinstance(key, Function) else definition_of(key)
        numbers = result = None
        if isinstance(key, Function):
            tree, arguments = function.body.tree, list(map(symbol_box, function.parameters))
        else:
            tree, passed = self.parts.applied(key)
            arguments, numbers = list(map(self.symbols.box, passed)), self._numbers(tree)
            result = value_box(self.value(key), function.unit, self.lang, digits=self.digits)
        self._walk(tree, needs, because)
        symbol = row(symbol_box(function.symbol), Fence(between(separator(self.lang), arguments)))
        title, formula = function.label or Text.of(function.name), self.symbols.box(tree)
        step = Step(function.name, title, "function", symbol, formula, numbers, result, (*because,), function.article)
        return step, needs, []

    def _node_step(self, node: Node) -> tuple[Step, list[Key], list[Key]]:
        value = value_at(self.evaluation.value(node.name), node.kind, self.row, self.evaluation.pool)
        result = None if value is None else value_box(value, node.unit, self.lang, node.choices, self.digits)
        make = partial(Step, node.name, node.title, symbol=symbol_of(node, self.lang), result=result, node=node)
        if self.path.is_stated(node):
            return make(origin="given"), [], []
        origin: Origin = "unknown" if value is None else "default" if node.assumed else "computed"
        barred = node.when and self.value(node.when.tree) is False
        if node.formula is None or barred or (value is None and node.is_input):
            return make(origin=origin), [], []
        needs: list[Key] = []
        because: list[Box] = []
        make, tree = partial(make, article=node.article), self.taken(node.formula.tree)
        if isinstance(value, bool):
            self._explain(node.formula.tree, needs, because)
            return make(origin=origin, because=(*because,)), needs, []
        self._walk(node.formula.tree, needs, because)
        if value is not None and isinstance(tree, ast.Call) and callee(tree) == "root":
            residual, after = self.parts.residual(tree, node.name), list[Key]()
            self._walk(residual, after, [])
            before: list[Key] = [key for key in needs if isinstance(key, str)]
            return make(origin="solved", formula=self.symbols.box(residual), because=(*because,)), before, after
        formula = None if isinstance(tree, ast.Constant) and value is not None else self.symbols.box(tree)
        numbers = None if value is None or isinstance(tree, ast.Name | ast.Constant) else self._numbers(tree)
        if numbers and isinstance(value, tuple) and len(to_text(numbers)) > _LONGEST_LISTS:
            numbers = None
        return make(origin=origin, formula=formula, numbers=numbers, because=(*because,)), needs, []
