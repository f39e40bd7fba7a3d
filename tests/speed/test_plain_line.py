"""A command line that is read without Typer must mean what it would to Typer."""

import functools

import pytest
import typer
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from checker.cli.commands import check, mark, template
from checker.cli.plain_line import read_plain_line

WORDS = [
    *(["a.yaml"], ["b c.csv"], ["key.yaml"], ["beam"], ["-v"], ["--verbose"], ["--all-stations"], ["--all"]),
    *(["--lang", "EN"], ["--lang", "de"], ["-o", "out.json"], ["--output", "-v"], ["--format", "json"]),
    *(["--set", "fe=400 MPa"], ["--set", ""], ["--rules", "bael91"], ["--forces", "f.csv"], ["--map", "A=b"]),
    *(["--rules"], ["--"], ["-"], ["--lang=en"], ["-oout"], ["--nonsense"], ["--help"], ["--tolerance", "1 %"]),
]


def through_typer(command, words):
    seen = []
    app = typer.Typer(add_completion=False)
    app.command()(functools.wraps(command)(lambda **values: seen.append(values)))
    CliRunner().invoke(app, words)
    return seen[0] if seen else None


@pytest.mark.parametrize("command", [check.command, mark.command, template.command])
@settings(max_examples=80)
@given(parts=st.lists(st.sampled_from(WORDS), max_size=4))
def test_a_plain_line_means_what_it_does_to_typer(command, parts):
    words = ["key.yaml", "other.csv", *(word for part in parts for word in part)]
    if (values := read_plain_line(command, words)) is not None:
        assert values == through_typer(command, words)


def test_the_usual_line_is_plain():
    values = read_plain_line(check.command, ["a.yaml", "--set", "a=1", "-v", "--set", "b=2", "--lang", "EN"])
    assert (values["settings"], values["verbose"], values["lang"], values["rules"]) == (
        ["a=1", "b=2"],
        True,
        "en",
        None,
    )


@pytest.mark.parametrize("words", [[], ["--help"], ["a.yaml", "--lang", "de"], ["a.yaml", "-o"], ["a.yaml", "--what"]])
def test_help_and_mistakes_are_left_to_typer(words):
    assert read_plain_line(check.command, words) is None
