"""Templates as CSV and as YAML."""

import csv
import io
import json
import re

from checker.common.resources import RULES
from checker.members.templates.examples import Field, Form
from checker.packs.book import Book


def written(field: Field, mark: str = ".") -> str:
    """A field's cell as a text, without its unit."""
    if field.cell is None or isinstance(field.cell, str):
        return field.cell or ""
    numbers = [f"{number:.12g}" for number in (field.cell if isinstance(field.cell, tuple) else (field.cell,))]
    # A fourth decimal keeps 1,125 from looking like a thousand.
    return "; ".join(re.sub(r"^(-?[1-9]\d{0,2}\.\d{3})$", r"\g<1>0", text).replace(".", mark) for text in numbers)


def csv_template(book: Book, forms: list[Form], lang: str) -> bytes:
    """As Excel expects it in the reader's language. An input has a column for each unit that the types give it."""
    separator, mark = (";", ",") if lang == "fr" else (",", ".")
    rows = [
        {"id": f.id, "type": f.type, "station": "", **{x.header: written(x, mark) for x in f.fields}} for f in forms
    ]
    stream = io.StringIO()
    writer = csv.DictWriter(stream, list({header: None for row in rows for header in row}), delimiter=separator)
    writer.writeheader()
    writer.writerows(rows)
    return stream.getvalue().encode("utf-8-sig")


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"[\w-][\w .+/=()'-]*", text) else json.dumps(text, ensure_ascii=False)


def yaml_template(book: Book, forms: list[Form], lang: str) -> bytes:
    lines = ["format: 1", f"rules: [{', '.join(_scalar(name) for name in _rules(book))}]", "members:"]
    for form in forms:
        lines += [f"  - id: {form.id}", f"    type: {_scalar(form.type)}"]
        for field in form.fields:
            unit = f" {field.node.unit.name}".rstrip()
            values = [_scalar(part + unit) for part in written(field).split("; ")]
            value = f"[{', '.join(values)}]" if field.node.kind.is_list else values[0]
            entry = f"# {field.node.name}:" if field.cell is None else f"{field.node.name}: {value}"
            hint = " | ".join(field.choices) or (field.node.unit.name if field.cell is None else "")
            lines.append(f"    {entry:<28}  # {field.help}" + (f" ({hint})" if hint else ""))
    return "\n".join([*lines, ""]).encode()


def _rules(book: Book) -> list[str]:
    """The packs that no other extends: shipped ones by id, and others by their folder."""
    tops = [pack for pack in book.packs if not any(pack.id in other.ancestors for other in book.packs)]
    return [
        pack.id if pack.folder.resolve().parent == RULES.resolve() else pack.folder.resolve().as_posix()
        for pack in tops
    ]
