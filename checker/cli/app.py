"""The commands of `bael`. Each module of checker.cli.commands defines one, and only the one asked for is imported."""

import sys
from importlib import import_module
from pathlib import Path
from typing import Annotated, Any

import typer

from checker.cli import commands
from checker.cli.plain_line import read_plain_line
from checker.version import __version__


def _version(asked: bool) -> None:
    if asked:
        print(f"bael-checker {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Audit structural members against BAEL 91 révisé 99, or any other pack of rules."""


def _commands(wanted: str) -> dict[str, Any]:
    """A module's `command` is a function, or a Typer with commands of its own."""
    entries = Path(commands.__file__).parent.iterdir()
    names = sorted(entry.stem for entry in entries if entry.suffix in ("", ".py") and entry.name[0].isalpha())
    chosen = [wanted] if wanted in names else [] if wanted == "--version" else names
    return {name: import_module(f"{commands.__name__}.{name}").command for name in chosen}


def build_app(wanted: str = "") -> typer.Typer:
    app = typer.Typer(callback=_options, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    for name, command in _commands(wanted).items():
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def run(arguments: list[str]) -> None:
    wanted = arguments[0] if arguments else ""
    command = _commands(wanted).get(wanted)
    if command and not isinstance(command, typer.Typer) and (values := read_plain_line(command, arguments[1:])):
        try:
            command(**values)
        except typer.Exit as end:
            sys.exit(end.exit_code)
    else:
        build_app(wanted)(prog_name="bael")
