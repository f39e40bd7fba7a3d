"""Service stresses against the fibre integration: within 0.1 % of the largest stress in the section."""

import numpy as np

from tests.oracle import fibres
from tests.oracle.fibres import Array
from tests.oracle.samples import Audit, Sample, draw


def assert_stresses_agree(audit: Audit, sample: Sample, faces: Array, steel: Array) -> None:
    concrete, second = np.maximum(faces.max(axis=1), 0), sample.Asc > 0
    scale = np.max([fibres.MODULAR_RATIO * concrete, np.abs(steel[:, 0]), second * np.abs(steel[:, 1])], axis=0)
    for found, expected in (
        (fibres.MODULAR_RATIO * audit.values("sigma_bc"), fibres.MODULAR_RATIO * concrete),
        (audit.values("sigma_s"), -steel[:, 0]),
        (np.where(second, audit.values("sigma_sc"), 0), second * steel[:, 1]),
    ):
        np.testing.assert_allclose(found / scale, expected / scale, rtol=0, atol=1e-3)


def test_bending_alone() -> None:
    sample = draw(np.random.default_rng(6)).flange_in_tension()
    moment, zero = 150 * sample.As * sample.d, np.zeros_like(sample.h)
    expected = fibres.service_stresses(sample.fibres(), zero, moment)
    assert_stresses_agree(sample.audit("beam", Mser=moment), sample, *expected)
    axial = np.resize([0, 1e-15, -1e-15, 1e-6, -1e-6], len(zero))
    assert_stresses_agree(sample.audit("cross_section", Nser=axial, Mser=moment), sample, *expected)


def test_every_state_under_axial_force() -> None:
    rng = np.random.default_rng(7)
    sample = draw(rng, 300)
    axial = sample.squash * rng.uniform(-0.4, 0.6, 300)
    moment = np.abs(axial) * sample.h * np.exp(rng.uniform(np.log(0.01), np.log(3), 300))
    faces, steel = fibres.service_stresses(sample.fibres(), axial, moment)
    assert_stresses_agree(sample.audit("cross_section", Nser=axial, Mser=moment), sample, faces, steel)
    states = {(top > 0, bottom > 0, force > 0) for (top, bottom), force in zip(faces, axial, strict=True)}
    assert len(states) == 6, "wholly compressed, wholly in tension, and either face compressed under either sign of N"
