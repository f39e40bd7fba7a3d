"""The shape of a built-in function."""

import ast
from collections.abc import Callable
from typing import NamedTuple

from checker.formula.columns import Column
from checker.formula.kinds import Kind


class Builtin(NamedTuple):
    """`kind` checks the compiled arguments. `run` takes their columns, after the bars pool if `pooled`.

    `steps` is the most that a call costs, in operations on columns.
    """

    kind: Callable[[list[ast.expr]], Kind]
    run: Callable[..., Column]
    fewest: int = 1
    most: int = 1
    pooled: bool = False
    steps: int = 1
