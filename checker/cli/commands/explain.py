"""`bael explain`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

import checker
from checker.cli import options as flags
from checker.cli.console import refusals, tell_problems
from checker.reports.explanation import explain, members_named


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A member file or a table.", show_default=False)],
    member: Annotated[str, typer.Argument(metavar="MEMBER", help="The member's id.", show_default=False)],
    name: Annotated[
        str | None,
        typer.Argument(metavar="[NAME]", help="A check, a family of checks or a quantity. By default, every check."),
    ] = None,
    section: Annotated[str | None, typer.Option(metavar="NAME", help="Only this section of the member.")] = None,
    rules: flags.Rules = None,
    settings: flags.Settings = None,
    units: flags.Units = None,
    columns: flags.Columns = None,
    ignore: flags.Ignored = None,
    sheets: flags.Sheets = None,
    forces: flags.Forces = None,
    elu: flags.Elu = None,
    els: flags.Els = None,
    accidental: flags.Accidental = None,
    all_stations: flags.AllStations = False,
    lang: flags.Lang = "",
) -> None:
    """Show how a check or a quantity is worked out, step by step."""
    with refusals(lang):
        reading = flags.reading(
            settings, units, columns, ignore=ignore, sheets=sheets, elu=elu, els=els, accidental=accidental
        )
        result = checker.check(file, rules, forces=forces, all_stations=all_stations, **reading)
        tell_problems([problem for problem in result.problems if not problem.member], lang)
        members = members_named(result, member)
        tell_problems([problem for problem in result.problems if problem.member == members[0].id], lang)
        for found in members:
            explain(found, sys.stdout, lang, name, section)
    raise typer.Exit(2 if any(found.spoiled for found in members) else 0)
