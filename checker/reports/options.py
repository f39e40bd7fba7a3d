"""What a reader can ask of a report."""

import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.common.problems import CheckerError, Place
from checker.common.text import LANGUAGES, Text

if TYPE_CHECKING:
    from checker.audit.baseline import Comparison
    from checker.audit.result import Audit

DETAILED_MEMBERS = 30


@dataclass(frozen=True)
class ReportOptions:
    """`detail` is how many members a note works out, or "all". `baseline` is an earlier JSON report:
    its path, its bytes or its content.
    """

    lang: str
    verbose: bool = False
    detail: int | str | None = None
    baseline: str | Path | bytes | Mapping[str, Any] | None = None

    def __post_init__(self) -> None:
        if self.lang not in LANGUAGES:
            raise CheckerError.at(Place("--lang"), Text("use fr or en.", "choisissez fr ou en."))
        if not (self.detail is None or self.everything or str(self.detail).isdecimal()):
            message = Text("give a number of members, or all.", "donnez un nombre d'éléments, ou all.")
            raise CheckerError.at(Place("--detail", field=str(self.detail)), message)

    @property
    def everything(self) -> bool:
        return str(self.detail).lower() in ("all", "tout", "tous")

    @property
    def detailed(self) -> int | None:
        """How many members are worked out; None for all."""
        return None if self.everything else DETAILED_MEMBERS if self.detail is None else int(self.detail)


def comparison_of(audit: "Audit", options: ReportOptions) -> "Comparison | None":
    if options.baseline is None:
        return None
    from checker.audit.baseline import compare

    return compare(audit, options.baseline)


def report_date() -> date:
    """Today, or the day of SOURCE_DATE_EPOCH. A report holds no time of day."""
    with suppress(KeyError, ValueError, OverflowError, OSError):
        return datetime.fromtimestamp(int(os.environ["SOURCE_DATE_EPOCH"]), UTC).date()
    return date.today()
