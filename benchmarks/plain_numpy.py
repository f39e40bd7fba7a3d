"""The checks that `bael91-99` makes on the benchmark's beams, written directly in NumPy.

This is the yardstick, so it does no more than it must: it knows which inputs the beams have, folds the
constants, works on a few rows where few need a formula, and gives no reason for an undecided check.
Values are in metres and newtons. A blank is NaN.
"""

import re
from collections.abc import Callable
from types import SimpleNamespace

import numpy as np
import pandas as pd
from numpy import maximum, minimum, sqrt, where

PASS, FAIL, NOT_APPLICABLE, MISSING = range(4)
MPA, ES, N = 1e6, 2e11, 15
_FACTORS = {"m": 1, "cm": 0.01, "MPa": MPA, "kN": 1e3, "kN.m": 1e3}

Array = np.ndarray
Checks = dict[str, tuple[Array, Array | None]]
"""By id, the status of each row, and its ratio if the check has one."""


def columns_of(frame: pd.DataFrame) -> SimpleNamespace:
    """The table in memory, as the checker has it too: numbers in held units, and texts as codes. Not timed."""
    columns = {}
    for header, cells in frame.items():
        name, _, unit = header.rstrip("]").partition(" [")
        if unit:
            columns[name] = cells.to_numpy(float) * _FACTORS[unit]
        elif name in ("bars", "bars_c", "links", "bars_anchored"):
            codes, texts = pd.factorize(cells.fillna("0HA0"))
            sets = [[(int(n), int(size) / 1000) for n, size in re.findall(r"(\d+)HA(\d+)", text)] for text in texts]
            columns[name] = codes, sets
    columns["at"] = pd.Categorical(frame["at"], ["span", "inner_support", "end_support"]).codes
    columns["cracking"] = pd.Categorical(frame["cracking"], ["FPP", "FP", "FTP"]).codes
    return SimpleNamespace(**columns)


def _total(bars: tuple, power: int, factor: float = 1) -> Array:
    return np.array([factor * sum(n * size**power for n, size in sets) for sets in bars[1]])[bars[0]]


def _diameter(bars: tuple, extreme: Callable) -> Array:
    return np.array([extreme(size for _, size in sets) for sets in bars[1]])[bars[0]]


def _root(function: Callable, a: Array, b: Array, columns: list[Array]) -> Array:
    """Chandrupatla's method, to the checker's precision. Rows leave as they converge."""
    result, rows, t = np.empty(len(a)), np.arange(len(a)), 0.5
    fa, fb = function(a, *columns), function(b, *columns)
    while len(rows):
        x = a + t * (b - a)
        fx = function(x, *columns)
        same = (fx > 0) == (fa > 0)
        c, fc, b, fb = where(same, a, b), where(same, fa, fb), where(same, b, a), where(same, fb, fa)
        a, fa = x, fx
        best = where(abs(fa) < abs(fb), a, b)
        margin = 9e-16 * best / abs(b - a)
        result[rows] = best
        if len(live := np.flatnonzero((margin <= 0.5) & (fa != 0))) < len(rows):
            rows, a, b, c, fa, fb, fc, margin, *columns = (
                column[live] for column in (rows, a, b, c, fa, fb, fc, margin, *columns)
            )
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        t = np.clip(where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), quadratic, 0.5), margin, 1 - margin)
    return result


def _steel_stress(axis: Array, level: Array, d: Array, fsu: Array) -> Array:
    return maximum(-fsu, minimum(fsu, ES * (axis - level) / maximum(axis / 0.0035, (d - axis) / 0.01)))


def _net_force(
    y: Array, web: Array, wings: Array, h0: Array, fbu: Array, fsu: Array, As: Array, Asc: Array, d: Array, d_c: Array
) -> Array:
    concrete = (0.8 * y * web + wings * minimum(0.8 * y, h0)) * fbu
    return concrete + Asc * _steel_stress(y, d_c, d, fsu) + As * _steel_stress(y, d, d, fsu)


def _resistance(
    web: Array,
    wings: Array,
    h0: Array,
    fbu: Array,
    fsu: Array,
    As: Array,
    Asc: Array,
    d: Array,
    d_c: Array,
    alpha_l: Array,
) -> tuple[Array, Array]:
    """The resisting moment without the compression bars, and with them."""
    width, flange = web + wings, np.zeros(len(d))
    rows = np.flatnonzero(wings > 0)
    pull = -As[rows] * _steel_stress(h0[rows] / 0.8, d[rows], d[rows], fsu[rows])
    rows = rows[pull > width[rows] * h0[rows] * fbu[rows]]
    width[rows], flange[rows] = web[rows], wings[rows] * h0[rows] * fbu[rows]
    block = 0.8 * width * fbu
    y = (As * fsu - flange) / block
    rows = np.flatnonzero(y > alpha_l * d)
    elastic = 0.0035 * ES * As[rows]
    both = elastic + flange[rows]
    y[rows] = (sqrt(both**2 + 4 * block[rows] * elastic * d[rows]) - both) / (2 * block[rows])
    single = block * y * (d - 0.4 * y) + flange * (d - h0 / 2)

    rows = np.flatnonzero(Asc > 0)
    web, wings, h0, fbu, fsu, As, Asc, d, d_c = columns = [c[rows] for c in (web, wings, h0, fbu, fsu, As, Asc, d, d_c)]
    y = _root(_net_force, 0 * d, d, columns)
    covered = minimum(0.8 * y, h0)
    concrete = (0.8 * y * web * (d - 0.4 * y) + wings * covered * (d - covered / 2)) * fbu
    whole = single.copy()
    whole[rows] = concrete + Asc * _steel_stress(y, d_c, d, fsu) * (d - d_c)
    return single, whole


def _cracked(
    web: Array, wings: Array, h0: Array, As: Array, Asc: Array, d: Array, d_c: Array
) -> tuple[Array, Array, Array, Array]:
    """The neutral axis and the inertia at the service limit state, and the steel's area and static moment."""
    area, static = N * (As + Asc), N * (As * d + Asc * d_c)
    width = web + wings
    y = (sqrt(area**2 + 2 * width * static) - area) / width
    inertia = width * y * y * y / 3
    rows = np.flatnonzero((wings > 0) & (y > h0))
    web, wings, h0 = web[rows], wings[rows], h0[rows]
    outside = area[rows] + wings * h0
    y[rows] = low = (sqrt(outside**2 + web * (2 * static[rows] + wings * h0**2)) - outside) / web
    inertia[rows] = (width[rows] * low**3 - wings * (low - h0) ** 3) / 3
    return y, inertia + N * (As * (d - y) ** 2 + Asc * (y - d_c) ** 2), area, static


def check_beams(c: SimpleNamespace) -> tuple[Checks, Array]:
    """Every check that applies to some beam, and the beams that fail a requirement."""
    checks: Checks = {}

    def check(name: str, ratio: Array, when: Array | None = None) -> None:
        status = (ratio > 1 + 1e-9).view(np.int8)
        checks[name] = (status if when is None else status * when + np.int8(NOT_APPLICABLE) * ~when), ratio

    b, h, fc28, fe, cover, st, span = c.b, c.h, c.fc28, c.fe, c.cover, c.st, c.span
    mild, severe, in_span, inner = c.cracking == 0, c.cracking == 2, c.at == 0, c.at == 1
    Mu, Mser, Vu, hogging = abs(c.Mu), abs(c.Mser), abs(c.Vu), c.Mu < 0
    As, Asc, At = (_total(bars, 2, np.pi / 4) for bars in (c.bars, c.bars_c, c.links))
    phi, phi_min, phi_t = _diameter(c.bars, max), _diameter(c.bars, min), _diameter(c.links, max)
    phi_c = _diameter(c.bars_c, max)
    b0, h0 = np.fmin(c.b0, b), np.fmax(c.h0, 0)
    overhang, cover_main = b - b0, cover + phi_t
    tee, wings = overhang > 0, overhang * ~hogging
    d_max, d_c = h - cover_main - phi / 2, cover_main + phi_c / 2
    d_given = ~np.isnan(c.d)
    d = where(d_given, c.d, d_max)
    if ((c.b0 > b) | (h0 >= h) | (d >= h) | (d <= 0) | (c.rib_spacing <= b0)).any():
        raise ValueError("an impossible beam")

    ft28, fbu, fsu = 0.6 * MPA + 0.06 * fc28, fc28 * (0.85 / 1.5), fe / 1.15
    alpha_l = 0.0035 / (0.0035 + fsu / ES)
    phi_cracking = np.array([np.nan, 0.006, 0.008])[c.cracking]
    check("cracking.link_diameter", phi_cracking / _diameter(c.links, min), ~mild)
    check("cracking.bar_diameter", phi_cracking / phi_min, ~mild)
    cover_min = where((c.cracking == 1) & (fc28 > 40 * MPA), 0.02, np.array([0.01, 0.03, 0.05])[c.cracking])
    check("cover.exposure", cover_min / cover)
    check("cover.bar", maximum(maximum(phi, phi_c) / cover_main, phi_t / cover))
    check("cover.depth", d / d_max, d_given)

    with np.errstate(all="ignore"):
        in_web = (wings > 0) & (Mu > b * h0 * fbu * (d - h0 / 2)) & (0.8 * alpha_l * d > h0)
        limit = 0.8 * alpha_l * (1 - 0.4 * alpha_l) * (b0 + wings * ~in_web) * d * d * fbu
        residual = Mu - in_web * wings * h0 * fbu * (d - h0 / 2) - limit
        check("bending.compression_share", residual / (0.4 * Mu), residual > 0)
        single, Mrd = _resistance(b0, wings, h0, fbu, fsu, As, Asc, d, d_c, alpha_l)
        check("bending.elu", Mu / Mrd)
        check("bending.compression_ties", st / (15 * _diameter(c.bars_c, min)), (Asc > 0) & (Mu > single))
        check("bending.flange_width", overhang / 2 / minimum(span / 10, (c.rib_spacing - b0) / 2), wings > 0)

    y, inertia, steel_area, steel_static = _cracked(b0, wings, h0, As, Asc, d, d_c)
    sigma_s = N * Mser * (d - y) / inertia
    sigma_s_fp = minimum(2 / 3 * fe, maximum(fe / 2, 110 * sqrt(1.6 * MPA * ft28)))
    check("service.concrete_stress", Mser * y / inertia / (0.6 * fc28))
    check("service.steel_stress", sigma_s / (sigma_s_fp * np.array([1, 1, 0.8])[c.cracking]), ~mild)

    gross = b0 * h + overhang * h0
    v_top = (b0 * h * h + overhang * h0 * h0) / (2 * gross)
    I_gross = (b0 * h * h * h + overhang * h0 * h0 * h0) / 3 - gross * v_top**2
    As_min = where(tee, I_gross / (0.81 * h * where(hogging, v_top, h - v_top)), 0.23 * b * d) * ft28 / fe
    check("bending.non_fragility", As_min / As)

    gaps, inside, diameters = _total(c.bars, 0) - 1, b0 - 2 * cover_main, _total(c.bars, 1)
    gap_clear = (inside - diameters) / gaps
    check("bars.clear_gap", where(gap_clear > 0, maximum(phi, 0.0375) / gap_clear, np.inf))
    check("cracking.bar_spacing", (inside - phi) / gaps / (phi * np.array([4, 4, 3])[c.cracking]), ~mild & (phi > 0.02))

    tau_u, At_st = Vu / (b0 * d), At / st
    tau_lim = minimum(np.array([0.2, 0.15, 0.15])[c.cracking] / 1.5 * fc28, np.array([5e6, 4e6, 4e6])[c.cracking])
    tau_0 = 0.3 * minimum(ft28, 3.3 * MPA) * ~severe
    check("shear.stress", tau_u / tau_lim)
    check("shear.links", maximum(0, b0 * (1.15 / 0.9) * (tau_u - tau_0) / fe) / At_st)
    check("shear.min_links", 0.4 * MPA * b0 / fe / At_st)
    check("shear.spacing", st / minimum(0.9 * d, 0.4))
    check("shear.link_diameter", phi_t / minimum(minimum(h / 35, phi_min), b0 / 10))

    with np.errstate(all="ignore"):
        lever = 0.9 * d
        check("support.strut", Vu / (0.4 / 1.5 * minimum(c.bearing, lever) * b0 * fc28), ~in_span)
        anchored = _total(c.bars_anchored, 2, np.pi / 4)
        check("support.steel", maximum(0, Vu - inner * Mu / lever) / fsu / anchored, ~in_span)
        check("support.bearing", 2 * Vu / (b0 * c.bearing) / (1.3 / 1.5 * fc28), inner)
        check("bond.drive", Vu / (lever * np.pi * diameters) / (1.5 * ft28), ~in_span)

    rho, slenderness = As / (b0 * d), h / span * (1 + 1e-9)
    waived = (slenderness >= 1 / 16) & (slenderness >= Mser / (10 * c.M0)) & (rho <= 4.2 * MPA / fe)
    v_concrete = where(wings > 0, v_top, h - v_top)
    v = (gross * v_concrete + steel_static) / (gross + steel_area)
    I0 = I_gross + gross * (v - v_concrete) ** 2 + N * (As * (d - v) ** 2 + Asc * (v - d_c) ** 2)
    lambda_v = 0.4 * 0.05 / MPA * ft28 / (rho * (2 + 3 * b0 / (b0 + wings)))
    mu = maximum(0, 1 - 1.75 * ft28 / (4 * rho * sigma_s + ft28))
    f_v = Mser * span**2 * (1 + lambda_v * mu) / (10 * 3700 * MPA * 1.1 * np.cbrt(fc28 / MPA) * I0)
    ratio = f_v / minimum(span / 500, 0.005 + span / 1000)
    undecided = in_span & ~waived & (ratio > 1 + 1e-9)
    checks["deflection.limit"] = np.int8(MISSING) * undecided + np.int8(NOT_APPLICABLE) * ~in_span, ratio

    failing = np.zeros(len(b), dtype=bool)
    for status, _ in checks.values():
        failing |= status == FAIL
    # These two are advice.
    checks["beam.skin_steel"] = np.int8(NOT_APPLICABLE) + (h > 0.7 + 1e-9), None
    checks["beam.moment_sign"] = where(inner & tee, c.Mu > 0, np.int8(NOT_APPLICABLE)), None
    return checks, failing
