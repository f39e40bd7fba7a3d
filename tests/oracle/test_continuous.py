"""Continuous beams against the stiffness method, within 1e-6 of the largest value of each list."""

import itertools

import numpy as np

from tests.oracle import stiffness
from tests.oracle.samples import Audit

ENDS = {"simple": (False, False), "fixed": (True, True), "fixed_left": (True, False), "fixed_right": (False, True)}


def test_three_moments_at_both_limit_states() -> None:
    rng = np.random.default_rng(8)
    beams = [
        (ends, *(rng.uniform(low, high, count) for low, high in ((1.5, 9), (3e-3, 0.04), (0, 0.03), (1, 4))))
        for count, ends in itertools.product(range(1, 9), ENDS)
    ]
    audit = Audit(
        [
            {
                "type": "continuous_beam",
                "method": "three_moments",
                "ends": ends,
                "spans": [f"{span:.17g} m" for span in spans],
                "G": [f"{load:.17g} MN/m" for load in permanent],
                "Q": [f"{load:.17g} MN/m" for load in imposed],
                "inertia": inertias.tolist(),
            }
            for ends, spans, permanent, imposed, inertias in beams
        ]
    )
    for row, (ends, spans, permanent, imposed, inertias) in enumerate(beams):
        for prefix, loads in (("", 1.35 * permanent + 1.5 * imposed), ("els.", permanent + imposed)):
            for name, expected in stiffness.solve(spans, loads, inertias, ENDS[ends]).items():
                tolerance = 1e-6 * np.abs(expected).max() + 1e-12
                np.testing.assert_allclose(audit.value(row, prefix + name), expected, rtol=0, atol=tolerance)
