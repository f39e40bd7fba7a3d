"""Bounds on a pack as a whole, so that many small things cannot add up to a hang."""

from collections.abc import Iterable
from typing import Any

from checker.common import limits
from checker.common.problems import PackError, Place, Problem
from checker.common.text import Text
from checker.formula.model import Formula, cost_of

PACK_VALUES = 200_000
BOOK_EFFORT = 4_000_000
BOOK_PROBLEMS = 1_000
TYPE_STEPS = 4 * limits.FORMULA_STEPS
TYPE_WORK = 10 * limits.FORMULA_WORK
TYPE_LISTS = 200


class Budget:
    """The effort left for compiling a book. One unit is about one character of a formula."""

    def __init__(self) -> None:
        self.left = BOOK_EFFORT

    def spend(self, effort: int, place: Place) -> None:
        self.left -= effort
        if self.left < 0:
            message = Text(
                "these packs are too large: too many types, rules or errors in all.",
                "ces recueils sont trop gros : trop de types, de règles ou d'erreurs en tout.",
            )
            raise PackError.at(place, message)


class Findings:
    """The problems of one type. Each costs effort, since finding the nearest name is slow."""

    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.problems: list[Problem] = []

    def add(self, place: Place, message: Text) -> None:
        self.problems.append(Problem(place, message))
        self.budget.spend(BOOK_EFFORT // BOOK_PROBLEMS, place)


def count_values(document: Any, most: int) -> int:
    """How many values a document holds once its aliases are expanded; counting stops above `most`."""
    count, waiting = 0, [document]
    while waiting and count <= most:
        item = waiting.pop()
        count += 1
        waiting += item.values() if isinstance(item, dict) else item if isinstance(item, list) else ()
    return count


def refuse_heavy_type(formulas: Iterable[Formula]) -> None:
    """The formulas of one type, taken together, must be quick to evaluate and small to hold."""
    steps = work = lists = 0
    for formula in formulas:
        cost = cost_of(formula.tree)
        steps, work, lists = steps + cost.steps, work + cost.work, lists + formula.kind.is_list
        if steps > TYPE_STEPS or work > TYPE_WORK or lists > TYPE_LISTS:
            message = Text(
                "this type takes too much work in all: too many roots, series, lists or nested functions.",
                "ce type est trop lourd : trop de racines, de séries, de listes ou de fonctions imbriquées.",
            )
            raise PackError.at(formula.place, message)
