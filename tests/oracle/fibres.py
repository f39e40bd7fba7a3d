"""Reinforced-concrete sections by fibre integration, sharing no code or formula with the rules.

Units are m, MN and MPa. Depths run down from the top face. Compression is positive, and a positive moment,
taken about mid-depth, compresses the top. Every array has one entry a section.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

FIBRES = 500  # in each of the two widths
STEEL_MODULUS = 200_000.0
MODULAR_RATIO = 15.0
STEEL_STRAIN = 10e-3
CRUSHING_STRAIN = 3.5e-3
PEAK_STRAIN = 2e-3


@dataclass(frozen=True)
class Sections:
    """Concrete fibres (one row a section) and two layers of steel."""

    h: Array
    depth: Array
    thickness: Array
    width: Array
    steel_depth: Array
    steel_area: Array

    def upside_down(self) -> "Sections":
        h = self.h[:, None]
        return Sections(self.h, h - self.depth, self.thickness, self.width, h - self.steel_depth, self.steel_area)

    def resultant(self, concrete: Array, steel: Array) -> tuple[Array, Array]:
        """Return the axial force and the moment of these stresses."""
        force = np.hstack([concrete * self.width * self.thickness, steel * self.steel_area])
        lever = self.h[:, None] / 2 - np.hstack([self.depth, self.steel_depth])
        return force.sum(axis=1), (force * lever).sum(axis=1)


def tees(b: Array, b0: Array, h0: Array, h: Array, steel_depth: Array, steel_area: Array) -> Sections:
    """Cut into fibres sections that are `b` wide down to `h0`, and `b0` wide below."""
    middles = (np.arange(FIBRES) + 0.5) / FIBRES
    depth = np.hstack([np.outer(h0, middles), h0[:, None] + np.outer(h - h0, middles)])
    thickness = np.repeat(np.column_stack([h0, h - h0]) / FIBRES, FIBRES, axis=1)
    width = np.repeat(np.column_stack([b, b0]), FIBRES, axis=1)
    return Sections(h, depth, thickness, width, steel_depth, steel_area)


def bisect(rising: Callable[[Array], Array], low: Array, high: Array) -> Array:
    for _ in range(32):
        middle = (low + high) / 2
        above = rising(middle) > 0
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return (low + high) / 2


def failure_forces(sections: Sections, fbu: Array, fsu: Array, stage: Array) -> tuple[Array, Array, Array]:
    """Return N, M and the steel stresses on a failure plane that crushes the top.

    As `stage` goes from 0 to 1 the plane turns about pivot A, from 1 to 2 about B and from 2 to 3 about C.
    """
    h, stage = sections.h[:, None], stage[:, None]
    present = (sections.steel_area > 0) | (sections.steel_area.sum(axis=1, keepdims=True) == 0)
    deepest = np.where(present, sections.steel_depth, 0).max(axis=1, keepdims=True)
    top = np.interp(stage, [0, 1, 2, 3], [-STEEL_STRAIN, CRUSHING_STRAIN, CRUSHING_STRAIN, PEAK_STRAIN])
    balanced = (CRUSHING_STRAIN + STEEL_STRAIN) / deepest
    slope = np.select(
        [stage <= 1, stage <= 2],
        [(top + STEEL_STRAIN) / deepest, balanced + (stage - 1) * (CRUSHING_STRAIN / h - balanced)],
        (3 - stage) * CRUSHING_STRAIN / h,
    )
    strain = top - slope * sections.depth
    parabola = 1 - (1 - np.minimum(strain / PEAK_STRAIN, 1)) ** 2
    block_depth = 0.8 * top / np.maximum(slope, 1e-12)
    block = np.clip((block_depth - sections.depth) / sections.thickness + 0.5, 0, 1)
    concrete = fbu[:, None] * np.where(stage <= 2, block, parabola)
    steel = np.clip(STEEL_MODULUS * (top - slope * sections.steel_depth), -fsu[:, None], fsu[:, None])
    return *sections.resultant(concrete, steel), steel


def failure_stage(sections: Sections, fbu: Array, fsu: Array, axial: Array) -> Array:
    """Return the stage of the failure plane that carries this axial force."""

    def excess(stage: Array) -> Array:
        return failure_forces(sections, fbu, fsu, stage)[0] - axial

    wholly_compressed = excess(np.full_like(axial, 2)) < 0
    return bisect(excess, np.where(wholly_compressed, 2.0, 0.0), np.where(wholly_compressed, 3.0, 2.0))


def moment_resistance(sections: Sections, fbu: Array, fsu: Array, axial: Array) -> Array:
    """Return the largest moment that can go with this axial force.

    The stress block and the parabola-rectangle leave a gap in the curve at stage 2, which its chord closes.
    """
    stages = failure_stage(sections, fbu, fsu, axial), np.full_like(axial, 2), np.full_like(axial, 2 + 1e-9)
    (_, moment, _), (n_block, m_block, _), (n_parabola, m_parabola, _) = (
        failure_forces(sections, fbu, fsu, stage) for stage in stages
    )
    chord = m_block + (m_parabola - m_block) * (axial - n_block) / (n_parabola - n_block)
    return np.where((n_block < axial) & (axial < n_parabola), chord, moment)


def service_stresses(sections: Sections, axial: Array, moment: Array) -> tuple[Array, Array]:
    """Return the stresses of the cracked elastic section: at its two faces, and in its two layers of steel.

    A face's stress is negative where it is cracked. The plane of stress is found by its direction, which is
    always within a right angle of that of the load, and then scaled.
    """
    h = sections.h[:, None]
    load = np.array([axial, moment / sections.h])

    def plane(angle: Array, depth: Array) -> Array:
        return np.cos(angle)[:, None] + np.sin(angle)[:, None] * (0.5 - depth / h)

    def response(angle: Array) -> Array:
        concrete = np.maximum(plane(angle, sections.depth), 0)
        force, couple = sections.resultant(concrete, MODULAR_RATIO * plane(angle, sections.steel_depth))
        return np.array([force, couple / sections.h])

    def overshoot(angle: Array) -> Array:
        force, couple = response(angle)
        turn = np.arctan2(
            couple * np.cos(angle) - force * np.sin(angle), force * np.cos(angle) + couple * np.sin(angle)
        )
        return angle + turn - aim

    aim = np.arctan2(load[1], load[0])
    angle = bisect(overshoot, aim - np.pi / 2, aim + np.pi / 2)
    scale = (np.hypot(*load) / np.hypot(*response(angle)))[:, None]
    return scale * plane(angle, h * [0, 1]), scale * MODULAR_RATIO * plane(angle, sections.steel_depth)
