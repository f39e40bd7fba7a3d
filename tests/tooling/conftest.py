"""A small pack, and the command run in this process."""

import shlex

import pytest
from typer.testing import CliRunner

from checker.cli.app import build_app

POSTS = """
types:
  post: {label: {en: post, fr: poteau}, uses: shaft}
  mast: {uses: [{group: shaft, as: top}]}
for: shaft
inputs:
  h: {unit: m, label: height, aliases: [hauteur], range: [0 m, 50 m]}
  side: {unit: cm, label: side, default: 20 cm}
  wood: {choices: [pine, oak], default: pine}
tables:
  limits: {rows: {pine: 15, oak: 18}}
quantities:
  h_max: {formula: "side*lookup(limits, wood)", unit: m, label: greatest height, article: "T.2.1,13"}
checks:
  shaft.height:
    title: {en: Slenderness, fr: Élancement}
    article: T.2.1,1
    sourcing: S
    require: h <= h_max
    examples:
      - {given: {h: 2.4 m}, expect: pass, ratio: 0.8}
      - {given: {h: 5 m}, expect: fail}
  shaft.side:
    title: Least side
    article: T.12
    when: h > 1*m
    require: side >= 10*cm
    examples:
      - {given: {h: 2 m, side: 10.2 cm}, expect: pass}
      - {given: {h: 2 m, side: 8 cm}, expect: fail}
"""


@pytest.fixture
def posts(write):
    """posts(old, new) writes the pack `posts`, with one piece of its rules replaced."""

    def write_pack(old="", new="", name="posts"):
        assert old in POSTS
        write(f"{name}/rules.yaml", POSTS.replace(old, new, 1))
        return write(f"{name}/pack.yaml", f"id: {name}\nnot_covered: [Joints]\n").parent

    return write_pack


@pytest.fixture
def run(tmp_path, monkeypatch):
    """run("rules list", code=0) gives all that the command prints in tmp_path, in English."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("BAEL_LANG", "en")

    def invoke(line, code=0):
        arguments = shlex.split(line)
        done = CliRunner().invoke(build_app(arguments[0]), arguments, catch_exceptions=False)
        assert done.exit_code == code, done.output
        return done.output.replace("\\", "/")

    return invoke
