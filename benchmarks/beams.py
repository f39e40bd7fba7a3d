"""Made-up beams, each sized roughly for its own loads, so that some pass and some fail."""

import numpy as np
import pandas as pd

_DIAMETERS = np.array([10, 12, 14, 16, 20, 25, 32])


def _bars(count: np.ndarray, diameter: np.ndarray) -> np.ndarray:
    return np.char.add(np.char.add(count.astype(str), "HA"), diameter.astype(str)).astype(object)


def _covering(area: np.ndarray, count: np.ndarray) -> np.ndarray:
    """The least diameter, in mm, at which `count` bars cover an area in m2."""
    wanted = 1000 * np.sqrt(4 * area / (np.pi * count))
    return _DIAMETERS[np.minimum(np.searchsorted(_DIAMETERS, wanted), len(_DIAMETERS) - 1)]


def beams(size: int, seed: int = 1) -> pd.DataFrame:
    """A member table, in random order: a fifth are tees, a quarter have compression bars, and half are hogging."""
    random = np.random.default_rng(seed)

    def one_of(values: list, shares: list[float] | None = None) -> np.ndarray:
        return random.choice(values, size, p=shares)

    def between(low: float, high: float) -> np.ndarray:
        return random.uniform(low, high, size)

    def some(share: float) -> np.ndarray:
        return random.random(size) < share

    at = one_of(["span", "inner_support", "end_support"], [0.5, 0.3, 0.2])
    cracking = one_of(["FPP", "FP", "FTP"], [0.55, 0.35, 0.1])
    fc28, fe = one_of([20, 25, 30, 35, 40], [0.1, 0.45, 0.25, 0.15, 0.05]), one_of([400, 500])
    span = between(3, 8).round(2)
    h = np.maximum(25, 5 * np.round(100 * span / between(8, 13) / 5))
    web = np.maximum(20, 5 * np.round(h * between(0.45, 0.7) / 5))
    cover = np.select([cracking == "FPP", cracking == "FP"], [one_of([2, 2.5, 3]), one_of([3, 3.5])], 5)
    tee, doubled, in_span = some(0.2), some(0.25), at == "span"

    depth = (h - cover - 2.5) / 100
    load = 8 * between(0.04, 0.3) ** 1.3 * 1.4 * web / 100 * depth**2 * fc28 * 567 / span**2
    service = load / between(1.36, 1.45)
    share = np.select([in_span, at == "inner_support"], [between(0.75, 1), -between(0.5, 0.8)], -between(0.15, 0.4))
    moment, moment_ser = share * load * span**2 / 8, share * service * span**2 / 8
    shear = load * span / 2 * np.where(in_span, between(0.1, 1), between(1, 1.15))

    stress = np.select([cracking == "FPP", cracking == "FP"], [fe / 1.15 / 1.4, fe / 2], 0.4 * fe)
    needed = np.maximum(abs(moment_ser) / (870 * depth * stress), 0.0014 * web / 100 * depth) * between(0.85, 1.2)
    count = np.maximum(2, (web - 2 * cover) // between(6, 8)).astype(int)
    diameter = _covering(needed, count)
    bars = _bars(count, diameter)
    smaller = _DIAMETERS[np.maximum(np.searchsorted(_DIAMETERS, diameter) - 1, 0)]
    bars = np.where(some(0.2) & (count > 3), _bars(count - 2, diameter) + "+" + _bars(count * 0 + 2, smaller), bars)

    return pd.DataFrame(
        {
            "id": [f"B{number}" for number in range(1, size + 1)],
            "type": "beam",
            "at": at,
            "span [m]": span,
            "b [cm]": np.where(tee, web + 10 * np.floor(span * between(1, 2.1)), web),
            "b0 [cm]": np.where(tee, web, np.nan),
            "h0 [cm]": np.where(tee, one_of([8, 10, 12, 15]), np.nan),
            "rib_spacing [m]": np.where(tee, between(2, 5).round(1), np.nan),
            "h [cm]": h,
            "d [cm]": np.where(some(0.5), h - cover - one_of([2, 2.5, 3]), np.nan),
            "fc28 [MPa]": fc28,
            "fe [MPa]": fe,
            "cracking": cracking,
            "cover [cm]": cover,
            "bars": bars,
            "bars_c": np.where(doubled, _bars(count, one_of([12, 14, 16])), None),
            "links": _bars(np.where(web > 25, 4, 2), one_of([6, 8, 10], [0.1, 0.7, 0.2])),
            "st [cm]": one_of([8, 10, 12, 15, 18, 20, 25]),
            "Mu [kN.m]": moment.round(2),
            "Mser [kN.m]": moment_ser.round(2),
            "M0 [kN.m]": np.where(in_span, (service * span**2 / 8).round(2), np.nan),
            "Vu [kN]": (shear * one_of([1, -1])).round(2),
            "bearing [cm]": np.where(in_span, np.nan, one_of([25, 30, 35, 40])),
            "bars_anchored": np.where(in_span, None, _bars(count, one_of([12, 14, 16, 20]))),
        }
    )


def write_beams(path: object, size: int) -> None:
    beams(size).to_csv(path, index=False, float_format="%g")
