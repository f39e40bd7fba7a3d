"""Where the shipped rules and schemas are: inside the wheel, or beside the package in a clone."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
_DATA = PACKAGE / "data" if (PACKAGE / "data" / "rules").is_dir() else PACKAGE.parent
RULES = _DATA / "rules"
SCHEMAS = _DATA / "schemas"
