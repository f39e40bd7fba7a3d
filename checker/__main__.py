"""`python -m checker` is the `bael` command."""

from checker.cli import main

main()
