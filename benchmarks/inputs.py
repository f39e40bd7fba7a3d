"""A made-up class, analysis export and pack, of any size."""

from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.beams import beams

_KEY = """
exercises:
  - id: B1
    type: beam
    data: {fc28: 25 MPa, fe: 400 MPa, cracking: FP, b: 25 cm, h: 45 cm, d: 40 cm}
    questions:
      - {ask: mu_bu}
      - {ask: alpha_u}
      - {ask: z}
      - {ask: As_elu}
      - {ask: As_min}
      - {choose: bars, checks: [bending, service]}
      - {ask: tau_u}
      - {ask: shear.stress}
      - {ask: service.steel_stress}
students: students.csv
"""
_STATIONS, _COMBINATIONS = 5, {"ELU1": 1.0, "ELU2": 0.9, "ELU3": 0.8, "ELS1": 0.72, "ELS2": 0.65}
_RULE = """
  limit_{n}: {{formula: "{before} + min(h/{k}, 0.2*b) if b > 20*cm else h/{k}", unit: cm, label: limit {n}}}"""
_CHECK = """
  made_up.rule_{n}:
    title: Rule {n}
    article: "{n}"
    require: duct <= limit_{n}
    examples: [{{given: {{b: 30 cm, h: 60 cm, duct: 1 cm}}, expect: pass}}]"""


def write_class(folder: Path, size: int) -> tuple[Path, Path]:
    """Each student has forces of their own. A third take h for d, and a fifth forget the steel's safety factor."""
    random = np.random.default_rng(2)
    ids = [f"E{number}" for number in range(size)]
    moment, shear = random.uniform(40, 110, size).round(1), random.uniform(40, 110, size).round(1)
    forces = {"Mu [kN.m]": moment, "Mser [kN.m]": (moment / 1.4).round(1), "Vu [kN]": shear}
    pd.DataFrame({"student": ids, **forces}).to_csv(folder / "students.csv", index=False)
    d, fsu = np.where(random.random(size) < 1 / 3, 0.45, 0.40), np.where(random.random(size) < 0.2, 400, 400 / 1.15)
    mu = moment / 1000 / (0.25 * d**2 * 0.85 * 25 / 1.5)
    alpha = 1.25 * (1 - np.sqrt(1 - 2 * mu))
    z = d * (1 - 0.4 * alpha)
    answers = {
        "student": ids,
        "mu_bu": mu,
        "alpha_u": alpha,
        "z [m]": z,
        "As_elu [cm2]": 10 * moment / (z * fsu),
        "As_min [cm2]": 0.23 * 25 * 100 * d * 2.1 / 400,
        "bars": random.choice(["3HA16", "3HA20", "4HA20", "3HA25"], size),
        "tau_u [MPa]": shear / 1000 / (0.25 * d),
        "shear.stress": "pass",
        "service.steel_stress": random.choice(["pass", "fail"], size),
    }
    pd.DataFrame(answers).to_csv(folder / "answers.csv", index=False, float_format="%.4g")
    (folder / "key.yaml").write_text(_KEY, encoding="utf-8")
    return folder / "key.yaml", folder / "answers.csv"


def write_export(folder: Path, rows: int) -> tuple[Path, Path]:
    """Beams fixed at both ends under a uniform load, as ETABS lists them."""
    each = _STATIONS * len(_COMBINATIONS)
    source = beams(max(1, rows // each))
    kept = ["id", "type", "span [m]", "h [cm]", "fc28 [MPa]", "fe [MPa]", "cracking", "cover [cm]", "links", "st [cm]"]
    members = source[kept].assign(bottom=source["bars"], top=source["bars"], bars_anchored=source["bars"])
    members["b [cm]"], members["bearing [cm]"] = source["b0 [cm]"].fillna(source["b [cm]"]), 30
    members.to_csv(folder / "members.csv", index=False)
    beam, combination, station = np.indices((len(source), len(_COMBINATIONS), _STATIONS)).reshape(3, -1)
    span = source["span [m]"].to_numpy()[beam]
    load = 12 * source["Mu [kN.m]"].abs().to_numpy()[beam] / span**2 * np.array([*_COMBINATIONS.values()])[combination]
    x = span * station / (_STATIONS - 1)
    export = {
        "Story": "Story1",
        "Beam": source["id"].to_numpy()[beam],
        "Output Case": np.array([*_COMBINATIONS])[combination],
        "Case Type": "Combination",
        "Station": x,
        "P": 0,
        "V2": load * (x - span / 2),
        "V3": 0,
        "T": 0,
        "M2": 0,
        "M3": load * (x * (span - x) / 2 - span**2 / 12),
    }
    with (folder / "export.csv").open("w", encoding="utf-8", newline="") as stream:
        stream.write(f"TABLE:  Element Forces - Beams\n{','.join(export)}\n,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n")
        pd.DataFrame(export).to_csv(stream, index=False, header=False, float_format="%.6g", lineterminator="\n")
    return folder / "members.csv", folder / "export.csv"


def write_pack(folder: Path, checks: int) -> None:
    """One type, with a quantity and an example for each check, and ten checks to a file."""
    inputs = "{b: {unit: cm}, h: {unit: cm}, duct: {unit: cm}}"
    (folder / "pack.yaml").write_text('format: 1\nid: made-up\nversion: "1"\ntitle: Made up\n', encoding="utf-8")
    (folder / "type.yaml").write_text(f"types: {{web: {{label: web}}}}\nfor: web\ninputs: {inputs}\n", encoding="utf-8")
    for first in range(0, checks, 10):
        numbers = range(first, min(first + 10, checks))
        rules = (_RULE.format(n=n, k=4 + n % 7, before=f"limit_{n - 1}" if n > first else "0*cm") for n in numbers)
        text = f"for: web\nquantities:{''.join(rules)}\nchecks:{''.join(_CHECK.format(n=n) for n in numbers)}\n"
        (folder / f"rules-{first}.yaml").write_text(text, encoding="utf-8")
