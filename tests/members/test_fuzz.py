"""Whatever is typed or saved gives a result or a clear error."""

import json
import math
import random

import pytest

import checker
from checker.common.problems import Refusal
from checker.units.quantities import parse_quantity
from checker.units.table import SYMBOLS

WORDS = """
0 1 12 250 9999 . , ; - − + e E x / ( ) [ ] ^ ² ٣ % ° ' " # = _ { } * @ Ø HA T esp ml m cm kN MPa
1e308 1e-400 nan inf #REF! id type beam B25 ST25C sep= claim: TRUE
"""
PIECES = [*WORDS.split(), " ", "\u00a0", "\t", "\n", "\r", "\0", "\ufeff"]


def noise(rng):
    return "".join(rng.choices(PIECES, k=rng.randint(1, 6)))


def test_quantities_and_bars():
    rng, notation, read = random.Random(1), checker.load_rules().notation, 0
    for _ in range(3_000):
        text = noise(rng)
        try:
            assert math.isfinite(parse_quantity(text, rng.choice([None, ".", ",", "?"])).held(SYMBOLS["m"]))
            read += 1
        except Refusal as refusal:
            assert refusal.message.en and refusal.message.fr
        try:
            assert all(part.diameter > 0 for part in notation.parse(text).sets)
        except Refusal as refusal:
            assert refusal.message.en and refusal.message.fr
    assert read > 50


def mutated(content, rng, binary):
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(content) + 1)
        if binary:
            content = content[:start] + rng.randbytes(1) + content[start + 1 :]
        else:
            content = content[:start] + noise(rng).encode() * rng.randint(0, 1) + content[start + rng.randint(0, 9) :]
    return content


def fuzz(root, book, name, seed):
    content = mutated((root / "cases" / name).read_bytes(), random.Random(seed), name.endswith("xlsx"))
    upload = checker.Upload(name, content)
    try:
        if "forces" in name:
            result = checker.check(root / "cases/etabs/members.csv", book, forces=upload, elu="ELU", accidental="G*")
        else:
            result = checker.check(upload, book, open_paths=False)
    except checker.CheckerError as error:
        problems = error.problems
    else:
        problems = result.problems
        assert result.exit_code != 0 or not problems
        json.dumps([section.values for member in result.members[:1] for section in member.sections], allow_nan=False)
    assert all(problem.place.file and problem.message.en and problem.message.fr for problem in problems), seed


@pytest.mark.parametrize("name", ["poutres.csv", "ossature.xlsx", "ties.yaml", "etabs/column-forces.csv"])
def test_damaged_files(root, book, name):
    for seed in range(30):
        fuzz(root, book, name, seed)
