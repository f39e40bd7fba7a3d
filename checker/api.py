"""Auditing from Python."""

import io
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.audit.result import Audit
from checker.audit.run import run_checks
from checker.common.text import default_language
from checker.members.options import ReadOptions
from checker.members.read import read_members
from checker.packs.load import Rules, load_rules
from checker.reports import formats, frame, json_report

if TYPE_CHECKING:
    import pandas as pd


class Result(Audit):
    """An audit, with the means to report it."""

    def to_frame(self) -> "pd.DataFrame":
        """One row for each check of each section."""
        return frame.to_frame(self)

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        """The JSON report."""
        return json_report.report_dict(self, lang or default_language())

    def render(self, format: str = "text", lang: str | None = None, **options: Any) -> bytes:
        """A report's content. `options` are those of ReportOptions, such as `verbose`."""
        stream = io.BytesIO()
        formats.WRITERS[formats.choose_format(format, None)](
            self, stream, formats.ReportOptions(lang or default_language(), **options)
        )
        return stream.getvalue()

    def save(self, path: str | Path, format: str | None = None, lang: str | None = None, **options: Any) -> None:
        """Write a report, by default in the format that the name implies."""
        formats.save(self, Path(path), format, formats.ReportOptions(lang or default_language(), **options))


def check(
    members: Any,
    rules: Rules = None,
    *,
    settings: Mapping[str, Any] | None = None,
    units: Mapping[str, str] | None = None,
    only: str | Sequence[str] = (),
    skip: str | Sequence[str] = (),
    forces: Any = None,
    elu: str | Sequence[str] = (),
    els: str | Sequence[str] = (),
    accidental: str | Sequence[str] = (),
    all_stations: bool = False,
    columns: Mapping[str, str] | None = None,
    ignore: str | Sequence[str] = (),
    sheets: str | Sequence[str] = (),
    tolerance: str | float | None = None,
    open_paths: bool = True,
) -> Result:
    """Audit a path, a folder, an Upload, a DataFrame, several of these, or members as dicts.

    `rules` are pack ids or folders, and win over those that a file names. `settings` are defaults for
    the fields that a member leaves out, and `units` those of bare numbers. In a table, `columns` maps
    headers to fields, `ignore` names headers to leave out, and `sheets` the only sheets to read.

    `forces` are one or several analysis exports, whose combinations `elu`, `els` and `accidental` name.
    Only the stations and combinations that govern are kept, unless `all_stations`.

    `tolerance` is that of claims, such as "1 %".

    With `open_paths` false, no path that a file names is opened. Bad members are listed in the result's
    `problems`; a pack or an option that cannot be used raises CheckerError.
    """
    options = ReadOptions(
        load_rules(rules) if rules else None,
        settings or {},
        units or {},
        open_paths,
        columns or {},
        _several(ignore),
        _several(sheets),
        None if isinstance(forces, list | tuple) and not forces else forces,
        {"elu": _several(elu), "els": _several(els), "accidental": _several(accidental)},
    )
    sources = read_members(members, options)
    result = Result(sources, *run_checks(sources, _several(only), _several(skip), all_stations))
    if tolerance is not None:
        from checker.audit.marking.claims import mark_claims

        mark_claims(result.batches, tolerance)
    return result


def _several(given: str | Sequence[str] | None) -> Sequence[str]:
    return [given] if isinstance(given, str) and given else given or ()
