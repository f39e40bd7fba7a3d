"""The problems of one sheet, and the rows that they cost."""

from collections.abc import Callable

import numpy as np

from checker.common import limits
from checker.common.problems import Problem
from checker.common.text import Text
from checker.formula.columns import Array
from checker.members.sheets import Sheet


class Log:
    """`lost` rows are not audited. `doubtful` ones are, but their members cannot pass."""

    def __init__(self, sheet: Sheet, problems: list[Problem]) -> None:
        self.sheet, self.problems = sheet, problems
        self.lost = np.zeros(len(sheet), dtype=bool)
        self.doubtful = np.zeros(len(sheet), dtype=bool)
        self.member_at: Callable[[int], str] = lambda row: ""

    def refuse(self, rows: Array, column: int | None, why: Text | Callable[[int], Text]) -> None:
        """A problem for each row, up to a limit, and then one for all the others."""
        self.lost[rows] = True
        for row in rows[: limits.PROBLEMS_PER_COLUMN].tolist():
            message = why if isinstance(why, Text) else why(row)
            self.problems.append(Problem(self.sheet.place_of(row, column), message, self.member_at(row)))
        if len(rest := rows[limits.PROBLEMS_PER_COLUMN :]):
            message = Text(
                f"from here on, {len(rest)} more rows are refused for this column.",
                f"à partir d'ici, {len(rest)} autres lignes sont refusées pour cette colonne.",
            )
            self.problems.append(Problem(self.sheet.place_of(int(rest[0]), column), message))

    def add(self, problem: Problem, rows: Array, lost: bool = False) -> None:
        """One problem that bears on many rows."""
        self.problems.append(problem)
        if problem.severity != "warning":
            (self.lost if lost else self.doubtful)[rows] = True
