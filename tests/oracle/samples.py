"""Seeded random sections, as fibres for the oracle and as members for the engine."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

import checker
from tests.oracle import fibres
from tests.oracle.fibres import Array

TO_BASE = {"": 1, "m": 1, "cm": 1e-2, "m2": 1, "cm2": 1e-4, "MPa": 1, "MN": 1, "kN": 1e-3, "MN.m": 1, "kN.m": 1e-3}


class Audit:
    """The engine's results for a batch of members, in m, MN and MPa."""

    def __init__(self, members: list[dict[str, Any]]) -> None:
        report = checker.check([{"id": f"M{i}", **member} for i, member in enumerate(members)]).to_dict()
        assert report["problems"] == []
        self.sections = [member["sections"][0] for member in report["members"]]
        assert len(self.sections) == len(members)

    def value(self, row: int, name: str) -> Array:
        found = self.sections[row]["values"].get(name)
        return np.asarray(found["value"], dtype=float) * TO_BASE[found["unit"]] if found else np.array(np.nan)

    def values(self, name: str) -> Array:
        return np.array([self.value(row, name) for row in range(len(self.sections))])

    def checks(self, check_id: str, key: str) -> Any:
        return np.array([next(c for c in s["checks"] if c["id"] == check_id).get(key) for s in self.sections])


@dataclass(frozen=True)
class Sample:
    """Rectangles and Ts, sagging and hogging. `As` lies at depth `d` from the face that the moment compresses."""

    fc28: Array
    fe: Array
    b: Array
    b0: Array
    h0: Array
    h: Array
    d: Array
    d_c: Array
    As: Array
    Asc: Array
    sign: Array

    @property
    def fbu(self) -> Array:
        return 0.85 * self.fc28 / 1.5

    @property
    def fsu(self) -> Array:
        return self.fe / 1.15

    @property
    def squash(self) -> Array:
        """The force that crushes the concrete alone."""
        return self.fbu * (self.b0 * self.h + (self.b - self.b0) * self.h0)

    def flange_in_tension(self) -> "Sample":
        """Thin the flange of hogging Ts, so that it stays in tension as beams and the design of steel assume."""
        return replace(self, h0=np.where(self.sign > 0, self.h0, 0.1 * self.h))

    def fibres(self) -> fibres.Sections:
        """Return the sections with the face that the moment compresses on top."""
        sagging = self.sign > 0
        return fibres.tees(
            np.where(sagging, self.b, self.b0),
            np.where(sagging, self.b0, self.b),
            np.where(sagging, self.h0, self.h - self.h0),
            self.h,
            np.column_stack([self.d, self.d_c]),
            np.column_stack([self.As, self.Asc]),
        )

    def audit(self, member_type: str, **forces: Array) -> Audit:
        """Check the sections under axial forces (`N...`) and under moments (`M...`) that put `As` in tension."""
        columns = {name: (getattr(self, name), "m") for name in ("b", "b0", "h0", "h", "d", "d_c")}
        columns |= {"fc28": (self.fc28, "MPa"), "fe": (self.fe, "MPa"), "As": (self.As, "m2"), "Asc": (self.Asc, "m2")}
        for name, force in forces.items():
            columns[name] = (force * self.sign, "MN.m") if name.startswith("M") else (force, "MN")
        return Audit(
            [
                {"type": member_type, "cracking": "FP"}
                | {name: f"{values[row]:.17g} {unit}" for name, (values, unit) in columns.items()}
                for row in range(len(self.h))
            ]
        )


def draw(rng: np.random.Generator, count: int = 120) -> Sample:
    """Half are Ts, a third hog and two fifths have no second layer. The steel runs from 0.1 to 6 % of the web."""
    h, b0 = rng.uniform(0.2, 1.0, count), rng.uniform(0.12, 0.4, count)
    return Sample(
        fc28=rng.uniform(16, 60, count),
        fe=rng.choice([235.0, 400.0, 500.0], count),
        b=b0 * np.where(rng.random(count) < 0.5, 1, rng.uniform(1.1, 3, count) ** 2),
        b0=b0,
        h0=h * rng.uniform(0.08, 0.6, count),
        h=h,
        d=h * rng.uniform(0.75, 0.95, count),
        d_c=h * rng.uniform(0.05, 0.25, count),
        As=b0 * h * np.exp(rng.uniform(np.log(0.001), np.log(0.06), count)),
        Asc=b0 * h * np.where(rng.random(count) < 0.4, 0, rng.uniform(0.001, 0.02, count)),
        sign=np.where(rng.random(count) < 1 / 3, -1.0, 1.0),
    )
