"""The `bael` command: a thin shell over the Python API."""

from checker.cli.process import main

__all__ = ["main"]
