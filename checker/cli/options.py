"""Options that several commands take."""

from pathlib import Path
from typing import Annotated, Any

import typer

from checker.common.text import LANGUAGES, default_language
from checker.members.options import pairs as pairs
from checker.members.options import patterns as patterns


def _language(written: str) -> str:
    if written and written.lower() not in LANGUAGES:
        raise typer.BadParameter("use fr or en.")
    return written.lower() or default_language()


Lang = Annotated[
    str,
    typer.Option(
        "--lang", metavar="fr|en", callback=_language, show_default=False, help="French by default, or BAEL_LANG."
    ),
]
Rules = Annotated[
    list[str] | None,
    typer.Option("--rules", metavar="ID|DIR", help="A pack, in place of those that the file names. Repeatable."),
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="A value for the members that leave this field out. Repeatable."),
]
Units = Annotated[
    list[str] | None,
    typer.Option("--unit", metavar="NAME=UNIT", help="The unit of a field's bare numbers. Repeatable."),
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write here. The name implies the format.")
]
Verbose = Annotated[bool, typer.Option("--verbose", "-v", help="Show everything.")]


def _repeated(flag: str, metavar: str, help: str, panel: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=f"{help} Repeatable.", rich_help_panel=panel)


Columns = Annotated[list[str] | None, _repeated("--map", "COLUMN=FIELD", "Read a column as this field.", "Tables")]
Ignored = Annotated[list[str] | None, _repeated("--ignore", "COLUMN", "Leave this column out.", "Tables")]
Sheets = Annotated[list[str] | None, _repeated("--sheet", "NAME", "Read only this sheet of a workbook.", "Tables")]
Forces = Annotated[list[Path] | None, _repeated("--forces", "FILE", "An export of ETABS or SAP2000.", "Forces")]
Elu = Annotated[list[str] | None, _repeated("--elu", "NAME", 'Its ultimate combinations, such as "ELU*".', "Forces")]
Els = Annotated[list[str] | None, _repeated("--els", "NAME", "Its service combinations.", "Forces")]
Accidental = Annotated[list[str] | None, _repeated("--accidental", "NAME", "Its accidental combinations.", "Forces")]
AllStations = Annotated[
    bool,
    typer.Option(
        "--all-stations",
        help="Report every station and combination, not only those that govern.",
        rich_help_panel="Forces",
    ),
]


def reading(
    settings: list[str] | None, units: list[str] | None, columns: list[str] | None, **lists: list[str] | None
) -> dict[str, Any]:
    """The keywords of checker.check for the flags that say how to read members."""
    named = {"settings": pairs(settings, "--set"), "units": pairs(units, "--unit"), "columns": pairs(columns, "--map")}
    return {**named, **{key: given or () for key, given in lists.items()}}
