"""Audit structural members against packs of YAML rules.

result = checker.check("members.yaml")
print(result.verdict)
"""

from checker.api import Result, check
from checker.audit.result import MemberResult
from checker.audit.sections import CheckResult, SectionResult
from checker.common.problems import CheckerError, PackError, Problem
from checker.members.read import Upload
from checker.packs import load_rules
from checker.version import __version__

__all__ = [
    "CheckResult",
    "CheckerError",
    "MemberResult",
    "PackError",
    "Problem",
    "Result",
    "SectionResult",
    "Upload",
    "__version__",
    "check",
    "load_rules",
]
