"""`bael rules diff`."""

from typing import Annotated

import typer

from checker.cli.commands.rules.shared import say
from checker.cli.console import refusals
from checker.cli.options import Lang
from checker.common.text import Text
from checker.packs import load_rules
from checker.packs.compare import compare
from checker.reports.rulebook.text import difference_lines


def command(
    old: Annotated[str, typer.Argument(metavar="A", help="A pack, by id or folder.")],
    new: Annotated[str, typer.Argument(metavar="B", help="Another.")],
    lang: Lang = "",
) -> None:
    """Show what pack B does differently from pack A, each with all that it extends."""
    with refusals(lang):
        differences = compare(load_rules(old), load_rules(new))
    for difference in differences:
        for line in [*difference_lines(difference, lang), ""]:
            say(line, lang)
    summary = Text("{a} → {b}: {n} difference(s)", "{a} → {b} : {n} différence(s)")
    say(summary.fill(a=old, b=new, n=len(differences)), lang)
