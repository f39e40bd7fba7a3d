"""`bael rules`."""

import typer

from checker.cli.commands.rules import browse, diff, docs, lint, new, test

command = typer.Typer(help="Read, write, lint and test packs of rules.", no_args_is_help=True)
command.command("list")(browse.list_rules)
command.command("show")(browse.show)
command.command("new")(new.command)
command.command("lint")(lint.command)
command.command("test")(test.command)
command.command("diff")(diff.command)
command.command("docs")(docs.command)
