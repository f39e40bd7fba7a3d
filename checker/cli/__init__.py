"""The `bael` command: a thin shell over the Python API."""

from checker.cli.app import main

__all__ = ["main"]
