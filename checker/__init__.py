"""Audit structural members against packs of YAML rules.

result = checker.check("members.yaml")
print(result.verdict)
"""

from importlib import import_module
from typing import TYPE_CHECKING

from checker.version import __version__

if TYPE_CHECKING:
    from checker.api import Result, check
    from checker.audit.marking.classes import mark
    from checker.audit.marking.marker import ClaimResult
    from checker.audit.marking.papers import Marks
    from checker.audit.result import MemberResult
    from checker.audit.sections import CheckResult, SectionResult
    from checker.common.problems import CheckerError, PackError, Problem
    from checker.members.read import Upload
    from checker.packs import load_rules

__all__ = [
    "CheckResult",
    "CheckerError",
    "ClaimResult",
    "Marks",
    "MemberResult",
    "PackError",
    "Problem",
    "Result",
    "SectionResult",
    "Upload",
    "__version__",
    "check",
    "load_rules",
    "mark",
]

# A name is imported when it is first used, so that the command can catch Ctrl-C before NumPy loads.
_HOMES = {
    "CheckResult": "audit.sections",
    "CheckerError": "common.problems",
    "ClaimResult": "audit.marking.marker",
    "Marks": "audit.marking.papers",
    "MemberResult": "audit.result",
    "PackError": "common.problems",
    "Problem": "common.problems",
    "Result": "api",
    "SectionResult": "audit.sections",
    "Upload": "members.read",
    "check": "api",
    "load_rules": "packs",
    "mark": "audit.marking.classes",
}

if not TYPE_CHECKING:

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)

    def __dir__():
        return sorted({*globals(), *__all__})
