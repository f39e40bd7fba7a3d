"""Data flows one way, and the engine knows no concrete."""

import ast
from pathlib import Path

import checker
from checker.packs.folders import shipped

PACKAGE = Path(checker.__file__).parent
LAYERS = ["version", "common", "units", "formula", "packs", "members", "audit", "reports", "api", "web", "cli"]
SOURCES = {path: ast.parse(path.read_text(encoding="utf-8")) for path in sorted(PACKAGE.rglob("*.py"))}


def test_a_folder_imports_only_from_those_before_it():
    upward = []
    for path, tree in SOURCES.items():
        own = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for node in ast.walk(tree):
            if own in LAYERS and isinstance(node, ast.ImportFrom) and (node.module or "").startswith("checker."):
                upward += [f"{path}: {node.module}"] * (LAYERS.index(node.module.split(".")[1]) > LAYERS.index(own))
    assert upward == []


def test_no_text_in_the_engine_is_a_shipped_type_check_or_technical_name():
    book = checker.load_rules(list(shipped()))
    plans = book.plans()
    # Plain words such as "width" or "column" also have a meaning in a drawing or a sheet.
    technical = {
        name for plan in plans for name in plan.nodes if len(name) > 1 and not (name.isalpha() and name.islower())
    }
    names = {*book.types, *technical, *(check for plan in plans for check in plan.checks)} - {"column"}
    found = [
        f"{path.name}:{node.lineno}: {node.value}"
        for path, tree in SOURCES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.Constant) and node.value in names
    ]
    assert found == []
