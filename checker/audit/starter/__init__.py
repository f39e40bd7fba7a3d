"""A first pack to edit: small, sound, and with examples that pass."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from checker.audit.batches import violations
from checker.audit.evaluation import Evaluation
from checker.common.resources import SCHEMAS
from checker.common.text import Text
from checker.members.model import Table
from checker.packs.book import Book
from checker.packs.folders import MANIFEST
from checker.packs.model import Node, Plan
from checker.units.dimensions import LENGTH

_SCHEMA_FOLDER = ".schemas"
_TEMPLATES = Path(__file__).parent
_TRIED = (40, 50)


def starter_files(pack_id: str, lang: str, extends: str = "", parent: Book | None = None) -> dict[str, str]:
    """The files by relative path. The schemas are copied along, so that an editor needs no network."""
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    jinja = Environment(
        loader=FileSystemLoader(_TEMPLATES), undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True
    )
    jinja.filters["quoted"] = lambda text: json.dumps(text, ensure_ascii=False)
    plan, node = next(_hosts(parent), (None, None)) if parent else (None, None)
    taken = {name for known in parent.plans() for name in (known.type, *known.nodes, *known.checks)} if parent else ()

    def free(name: str) -> str:
        return free(name + "_2") if name in taken else name

    context = {"id": pack_id, "extends": extends, "plan": plan, "node": node, "schemas": _SCHEMA_FOLDER, "lang": lang}
    jinja.globals.update(say=lambda en, fr: Text(en, fr).say(lang), free=free)
    templates = {MANIFEST: "pack", "rules.yaml": "overlay" if plan else "type"}
    files = {name: jinja.get_template(f"{template}.yaml.j2").render(context) for name, template in templates.items()}
    return files | {f"{_SCHEMA_FOLDER}/{name}": text for name, text in _schemas().items()}


def _hosts(book: Book) -> Iterator[tuple[Plan, Node]]:
    """The types with a plain length that the examples can give on its own, the most read first."""
    for plan in book.plans():
        reads = Counter(name for node in plan.nodes.values() for formula in node.formulas for name in formula.reads)
        for node in sorted(plan.inputs.values(), key=lambda node: -reads[node.name]):
            plain = node.unit.dimension == LENGTH and not (
                node.prefix or node.kind.is_list or node.formulas or node.default
            )
            values = [number * node.unit.factor for number in _TRIED]
            low, high = node.range or (0, max(values))
            if plain and low <= min(values) and max(values) <= high:
                table = Table.of(plan, [{node.name: value} for value in values])
                if not violations(Evaluation(table)):
                    yield plan, node


def _schemas() -> dict[str, str]:
    """Those of a pack's files, and all that they refer to."""
    found: dict[str, str] = {}
    waiting = ["pack.schema.json", "rule-file.schema.json"]
    for name in waiting:
        if name not in found:
            found[name] = (SCHEMAS / name).read_text(encoding="utf-8")
            waiting += re.findall(r'"\$ref": *"([\w.-]+\.json)', found[name])
    return found
