"""Resisting moments and designed steel against the fibre integration.

Moments agree within 0.1 %, plus 0.002 % of the concrete's squash load times h for those near zero.
"""

from dataclasses import replace

import numpy as np
import pytest

from tests.oracle import fibres
from tests.oracle.fibres import Array
from tests.oracle.samples import Sample, draw


def assert_moments_agree(found: Array, expected: Array, sample: Sample, rows: Array | slice = slice(None)) -> None:
    scale = sample.squash * sample.h
    np.testing.assert_allclose((found / scale)[rows], (expected / scale)[rows], rtol=1e-3, atol=2e-5)


def forces_at(sample: Sample, sections: fibres.Sections, stage: Array) -> tuple[Array, Array, Array]:
    return fibres.failure_forces(sections, sample.fbu, sample.fsu, stage)


def resistance(sample: Sample, sections: fibres.Sections, axial: Array) -> Array:
    return fibres.moment_resistance(sections, sample.fbu, sample.fsu, axial)


def test_beam_resistance() -> None:
    sample = draw(np.random.default_rng(1), 200).flange_in_tension()
    sections, zero = sample.fibres(), np.zeros_like(sample.h)
    _, expected, steel = forces_at(sample, sections, fibres.failure_stage(sections, sample.fbu, sample.fsu, zero))
    assert_moments_agree(sample.audit("beam", Mu=expected).values("Mrd"), expected, sample)
    kinds = zip(sample.b > sample.b0, sample.Asc > 0, -steel[:, 0] < sample.fsu, strict=True)
    assert len(set(kinds)) == 8, "rectangle or T, with or without compression steel, yielding or not"


@pytest.mark.parametrize("stages", [(0.5, 1), (1, 2), (2, 3)], ids=["pivot A", "pivot B", "pivot C"])
def test_both_branches_under_axial_force(stages: tuple[float, float]) -> None:
    rng = np.random.default_rng(2)
    sample = draw(rng)
    sections, ones = sample.fibres(), np.ones_like(sample.h)
    axial = forces_at(sample, sections, rng.uniform(*stages, len(ones)))[0]
    tension, compression = (forces_at(sample, sections, stage * ones)[0] for stage in (0, 3))
    axial = np.minimum(axial, 0.9999 * compression)
    audit = sample.audit("cross_section", Nu=axial, Mu=1e-3 * ones)
    np.testing.assert_allclose(audit.values("Nrd_min"), tension, rtol=1e-9)
    np.testing.assert_allclose(audit.values("Nrd_max"), compression, rtol=1e-9)
    assert_moments_agree(audit.values("Mrd"), resistance(sample, sections, axial), sample)
    assert_moments_agree(audit.values("Mrd_min"), -resistance(sample, sections.upside_down(), axial), sample)


def test_a_point_passes_only_between_the_branches() -> None:
    rng = np.random.default_rng(3)
    sample = draw(rng)
    sections, ones = sample.fibres(), np.ones_like(sample.h)
    tension, compression = (forces_at(sample, sections, stage * ones)[0] for stage in (0, 3))
    axial = tension + (compression - tension) * (0.5 + 0.53 * np.cos(rng.uniform(0, np.pi, len(ones))))
    within = (tension < axial) & (axial < compression)
    upper, lower = resistance(sample, sections, axial), -resistance(sample, sections.upside_down(), axial)
    moment = np.abs(upper) * rng.uniform(0.05, 1.4, len(ones)) + 1e-4
    status = sample.audit("cross_section", Nu=axial, Mu=moment).checks("combined.elu", "status")
    np.testing.assert_array_equal(status, np.where(within & (lower < moment) & (moment < upper), "pass", "fail"))
    for kind in (~within, within & (moment < lower), within & (moment > upper), status == "pass"):
        assert kind.sum() >= 5


def test_designed_beam_steel_gives_a_ratio_of_one() -> None:
    rng = np.random.default_rng(4)
    sample = draw(rng).flange_in_tension()
    moment = (
        sample.fbu
        * np.where(sample.sign > 0, sample.b, sample.b0)
        * sample.d**2
        * rng.uniform(0.01, 0.5, len(sample.h))
    )
    design = sample.audit("beam", Mu=moment)
    designed = replace(sample, As=design.values("As_elu"), Asc=design.values("Asc_elu"))
    assert 10 < (designed.Asc > 0).sum() < 100
    audit = designed.audit("beam", Mu=moment)
    np.testing.assert_allclose(audit.checks("bending.elu", "ratio"), 1, rtol=1e-9)
    assert set(audit.checks("bending.elu", "status")) == {"pass"}
    assert_moments_agree(moment, resistance(designed, designed.fibres(), np.zeros_like(moment)), sample)


def test_designed_steel_under_axial_force() -> None:
    """The ratio is 1 wherever tension steel is needed. Where it is not, the steel given is enough."""
    rng = np.random.default_rng(5)
    sample = draw(rng, 250).flange_in_tension()
    web = sample.fbu * sample.b0 * sample.h
    axial = web * rng.uniform(-0.5, np.where(sample.b > sample.b0, 0.8, 1.5))
    moment = web * sample.h * 0.4 * rng.uniform(0.05, 1, len(web)) ** 2
    design = sample.audit("cross_section", Nu=axial, Mu=moment)
    designed = replace(sample, As=design.values("As_elu"), Asc=design.values("Asc_elu"))
    audit = designed.audit("cross_section", Nu=axial, Mu=moment)
    assert set(audit.checks("combined.elu", "status")) == {"pass"}
    needed = designed.As > 0
    np.testing.assert_allclose(audit.checks("combined.elu", "ratio")[needed].astype(float), 1, rtol=1e-9)
    tensile, compressed = design.values("wholly_tensile") > 0, design.values("both_compressed") > 0
    partly = needed & ~tensile & ~compressed
    assert_moments_agree(moment, resistance(designed, designed.fibres(), axial), sample, partly)
    for kind in (tensile, compressed, partly & (designed.Asc > 0), partly & (designed.Asc == 0), ~needed):
        assert kind.sum() >= 5
