"""`bael rules`."""

import typer

from checker.cli.commands.rules import lint, test

command = typer.Typer(help="Read, write, lint and test packs of rules.", no_args_is_help=True)
command.command("lint")(lint.command)
command.command("test")(test.command)
