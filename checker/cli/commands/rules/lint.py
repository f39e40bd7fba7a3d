"""`bael rules lint`."""

from dataclasses import replace
from typing import Annotated

import typer

from checker.audit.lint import lint
from checker.cli.commands.rules.shared import Packs, named_or_shipped, nearby, say
from checker.cli.console import tell_problems
from checker.cli.options import Lang
from checker.common.text import Text
from checker.reports.drawings import drawing_problems


def command(
    packs: Packs = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit 1 on a warning.")] = False,
    lang: Lang = "",
) -> None:
    """Report all that is wrong with packs, loaded together. Exit 0: no error; 2: an error."""
    names = named_or_shipped(packs)
    problems = lint(names, further=drawing_problems)
    tell_problems([replace(problem, place=nearby(problem.place)) for problem in problems], lang)
    errors = sum(problem.severity == "error" for problem in problems)
    summary = Text("{p}: {e} error(s), {w} warning(s)", "{p} : {e} erreur(s), {w} avertissement(s)")
    say(summary.fill(p=", ".join(names), e=errors, w=len(problems) - errors), lang)
    raise typer.Exit(2 if errors else 1 if strict and problems else 0)
