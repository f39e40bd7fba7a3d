"""`bael check`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

import checker
from checker.cli.console import refusals, tell, tell_problems
from checker.cli.options import Lang, Output, Rules, Settings, Units, Verbose, pairs, patterns
from checker.reports import formats
from checker.reports.wording import VERDICT_WORDS


def command(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Member files.", show_default=False)],
    rules: Rules = None,
    settings: Settings = None,
    units: Units = None,
    only: Annotated[
        list[str] | None, typer.Option(metavar="PATTERN", help="Run only these checks, such as shear.")
    ] = None,
    skip: Annotated[list[str] | None, typer.Option(metavar="PATTERN", help="Leave these checks out.")] = None,
    format: Annotated[str | None, typer.Option(metavar="|".join(formats.WRITERS), help="The report's format.")] = None,
    output: Output = None,
    lang: Lang = "",
    verbose: Verbose = False,
) -> None:
    """Audit members. Exit 0: pass; 1: a requirement fails; 2: an input cannot be used; 3: incomplete."""
    with refusals(lang):
        name = formats.choose_format(format, output)
        result = checker.check(
            files,
            rules,
            settings=pairs(settings, "--set"),
            units=pairs(units, "--unit"),
            only=patterns(only),
            skip=patterns(skip),
        )
        tell_problems([*result.problems, *result.warnings], lang, verbose)
        options = formats.ReportOptions(lang, verbose)
        if output:
            formats.save(result, output, name, options)
            tell(f"{VERDICT_WORDS[result.verdict].say(lang)} → {output}", lang)
        elif name == "text":
            from checker.reports.terminal import write_terminal

            write_terminal(result, sys.stdout, lang, verbose)
        else:
            formats.WRITERS[name](result, sys.stdout.buffer, options)
    raise typer.Exit(result.exit_code)
