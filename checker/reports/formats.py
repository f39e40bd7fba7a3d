"""The report formats, and writing one."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from checker.audit.result import Audit
from checker.common.files import written_whole
from checker.common.names import unknown
from checker.common.problems import CheckerError, Place
from checker.common.text import Text


@dataclass(frozen=True)
class ReportOptions:
    lang: str
    verbose: bool = False


def _text(audit: Audit, stream: BinaryIO, options: ReportOptions) -> None:
    from checker.reports.terminal import write_terminal

    text = io.StringIO()
    write_terminal(audit, text, options.lang, options.verbose)
    stream.write(text.getvalue().encode(errors="replace"))


def _json(audit: Audit, stream: BinaryIO, options: ReportOptions) -> None:
    from checker.reports.json_report import report_chunks

    stream.writelines(chunk.encode() for chunk in report_chunks(audit, options.lang))


WRITERS: dict[str, Callable[[Audit, BinaryIO, ReportOptions], None]] = {"text": _text, "json": _json}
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
    refuse_overwriting(output, [*(Path(source.file) for source in audit.sources if source.file), *rule_files])
    with written_whole(output) as stream:
        writer(audit, stream, options)
