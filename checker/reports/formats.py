"""The report formats, and writing one."""

import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import BinaryIO

from checker.audit.result import Audit
from checker.common.files import written_whole
from checker.common.names import unknown
from checker.common.problems import CheckerError, Place
from checker.common.progress import step, watched_by
from checker.common.text import Text
from checker.reports.options import ReportOptions as ReportOptions
from checker.reports.wording import WRITING

Writer = Callable[[Audit, BinaryIO, ReportOptions], None]


def _writer(module: str, function: str) -> Writer:
    """A format's libraries are imported only when it is asked for."""
    return lambda *arguments: getattr(import_module(f"checker.reports.{module}"), function)(*arguments)


WRITERS: dict[str, Writer] = {
    "text": _writer("terminal", "write_text"),
    "json": _writer("json_report", "write_json"),
    "csv": _writer("csv_report", "write_csv"),
    "xlsx": _writer("workbook", "write_workbook"),
    "html": _writer("pages", "write_html"),
    "pdf": _writer("pdf", "write_pdf"),
}
_SUFFIXES = {"txt": "text", "htm": "html"}


def choose_format(wanted: str | None, output: Path | None) -> str:
    """The format asked for, else the one that the output's name implies, else text."""
    suffix = output.suffix.lower().lstrip(".") if output else ""
    name = (wanted or _SUFFIXES.get(suffix, suffix) or "text").lower()
    if name not in WRITERS:
        raise CheckerError.at(
            Place("--format" if wanted else str(output)),
            unknown(Text("unknown format", "format inconnu"), name, WRITERS),
        )
    return name


def refuse_overwriting(output: Path, inputs: list[Path]) -> None:
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        message = Text(
            "this file is an input. Write the report under another name.",
            "ce fichier est une donnée. Choisissez un autre nom pour le rapport.",
        )
        raise CheckerError.at(Place(str(output)), message)


def save(audit: Audit, output: Path, wanted: str | None, options: ReportOptions) -> None:
    """Write a report whole or not at all, and never over an input."""
    writer = WRITERS[choose_format(wanted, output)]
    rule_files = [Path(document.file) for pack in audit.packs for document in pack.documents]
    earlier = [Path(options.baseline)] if isinstance(options.baseline, str | Path) else []
    refuse_overwriting(output, [*(Path(source.file) for source in audit.sources if source.file), *rule_files, *earlier])
    with step(WRITING), written_whole(output) as stream:
        writer(audit, stream, options)


def emit(audit: Audit, name: str, options: ReportOptions) -> None:
    """Write a report to standard output. On a terminal, a line of progress would break into it."""
    with watched_by(None) if sys.stdout.isatty() else step(WRITING):
        _emit(audit, name, options)


def _emit(audit: Audit, name: str, options: ReportOptions) -> None:
    if name == "text":
        from checker.reports.terminal import write_terminal

        write_terminal(audit, sys.stdout, options)
    elif name in ("pdf", "xlsx") and sys.stdout.isatty():
        message = Text(
            f"a terminal cannot show this format. Add -o report.{name}.",
            f"un terminal ne peut pas afficher ce format. Ajoutez -o rapport.{name}.",
        )
        raise CheckerError.at(Place("--format"), message)
    else:
        WRITERS[name](audit, sys.stdout.buffer, options)
