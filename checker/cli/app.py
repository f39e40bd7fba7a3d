"""The commands of `bael`. Each module of checker.cli.commands defines one, and only the one asked for is imported."""

import pkgutil
import sys
from importlib import import_module
from typing import Annotated

import typer

from checker.cli import commands
from checker.cli.console import tolerate_narrow_consoles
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


def build_app(wanted: str = "") -> typer.Typer:
    """A module's `command` is a function, or a Typer with commands of its own."""
    app = typer.Typer(callback=_options, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [wanted] if wanted in names else names:
        command = import_module(f"{commands.__name__}.{name}").command
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def main() -> None:
    tolerate_narrow_consoles()
    build_app(sys.argv[1] if len(sys.argv) > 1 else "")(prog_name="bael")
