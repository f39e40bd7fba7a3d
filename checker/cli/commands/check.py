"""`bael check`."""

from pathlib import Path
from typing import Annotated

import typer

import checker
from checker.cli import options as flags
from checker.cli.console import refusals, tell, tell_problems
from checker.cli.options import Lang, Output, Rules, Settings, Units, Verbose, patterns
from checker.reports import formats
from checker.reports.wording import VERDICT_WORDS


def command(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...", help="YAML, JSON, CSV, xlsx, xls or ods files, or folders.", show_default=False
        ),
    ],
    rules: Rules = None,
    settings: Settings = None,
    units: Units = None,
    only: Annotated[
        list[str] | None, typer.Option(metavar="PATTERN", help="Run only these checks, such as shear.")
    ] = None,
    skip: Annotated[list[str] | None, typer.Option(metavar="PATTERN", help="Leave these checks out.")] = None,
    format: Annotated[str | None, typer.Option(metavar="|".join(formats.WRITERS), help="The report's format.")] = None,
    output: Output = None,
    baseline: Annotated[
        Path | None,
        typer.Option(metavar="OLD.json", help="An earlier JSON report: show what was fixed and what broke."),
    ] = None,
    detail: Annotated[
        str | None,
        typer.Option(metavar="N|all", help="How many members a note works out, failures first. 30 by default."),
    ] = None,
    tolerance: Annotated[
        str | None, typer.Option(metavar="PERCENT", help="How far a claim may be from the true value. 2% by default.")
    ] = None,
    columns: flags.Columns = None,
    ignore: flags.Ignored = None,
    sheets: flags.Sheets = None,
    forces: flags.Forces = None,
    elu: flags.Elu = None,
    els: flags.Els = None,
    accidental: flags.Accidental = None,
    all_stations: flags.AllStations = False,
    lang: Lang = "",
    verbose: Verbose = False,
) -> None:
    """Audit members. Exit 0: pass; 1: a requirement fails; 2: an input cannot be used; 3: incomplete."""
    with refusals(lang):
        name = formats.choose_format(format, output)
        options = formats.ReportOptions(lang, verbose, detail, baseline)
        reading = flags.reading(
            settings, units, columns, ignore=ignore, sheets=sheets, elu=elu, els=els, accidental=accidental
        )
        result = checker.check(
            files,
            rules,
            only=patterns(only),
            skip=patterns(skip),
            forces=forces,
            tolerance=tolerance,
            all_stations=all_stations,
            **reading,
        )
        tell_problems([*result.problems, *result.warnings], lang, verbose)
        if output:
            formats.save(result, output, name, options)
            tell(f"{VERDICT_WORDS[result.verdict].say(lang)} → {output}", lang)
        else:
            formats.emit(result, name, options)
    raise typer.Exit(result.exit_code)
