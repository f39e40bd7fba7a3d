"""A continuous beam under uniform loads by the stiffness method, sharing nothing with the rules."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def solve(spans: Array, loads: Array, inertias: Array, fixed: tuple[bool, bool]) -> dict[str, Array]:
    """Return the support moments (hogging negative), the peak span moments, the end shears and the reactions."""
    nodes = len(spans) + 1
    elements = [
        inertia / span * np.array([[4.0, 2.0], [2.0, 4.0]]) for span, inertia in zip(spans, inertias, strict=True)
    ]
    clamped = np.outer(loads * spans**2 / 12, [1, -1])
    stiffness, couples = np.zeros((nodes, nodes)), np.zeros(nodes)
    for i, element in enumerate(elements):
        stiffness[i : i + 2, i : i + 2] += element
        couples[i : i + 2] -= clamped[i]
    free = np.ones(nodes, dtype=bool)
    free[[0, -1]] = np.logical_not(fixed)
    rotations = np.zeros(nodes)
    rotations[free] = np.linalg.solve(stiffness[np.ix_(free, free)], couples[free])
    ends = clamped + [element @ rotations[i : i + 2] for i, element in enumerate(elements)]
    left = loads * spans / 2 + ends.sum(axis=1) / spans
    right = left - loads * spans
    x = np.linspace(0, spans, 4001)
    return {
        "M_support": np.append(-ends[:, 0], ends[-1, 1]),
        "M_span": (left * x - loads * x**2 / 2 - ends[:, 0]).max(axis=0),
        "V_left": left,
        "V_right": right,
        "R_support": np.append(left, 0) - np.insert(right, 0, 0),
    }
