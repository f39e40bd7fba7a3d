"""Rules, differences and workings as lines for a terminal."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from checker.audit.examples import ExampleResult
from checker.audit.trace import Tracer
from checker.common.problems import Place
from checker.common.text import Text
from checker.formula.model import Table
from checker.formula.typeset import to_text
from checker.packs.catalogue import Entry
from checker.packs.compare import Difference, plainly
from checker.packs.model import Check, Plan
from checker.reports.rulebook.sheets import Sheet
from checker.reports.rulebook.wording import KIND_WORDS, SOURCING_WORDS, WORDS
from checker.reports.wording import unit_name

_HOW = {
    "added": ("+", Text("added", "ajout")),
    "removed": ("-", Text("removed", "retrait")),
    "changed": ("~", Text("changed", "modification")),
    "disabled": ("-", Text("switched off", "désactivation")),
}
_WIDEST = 34


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    """Aligned, though one long cell does not push all the others aside."""
    widths = [
        max((len(cell) for cell in column if len(cell) <= _WIDEST), default=0) for column in zip(*rows, strict=True)
    ]
    padded = ((cell.ljust(width) for cell, width in zip(row, widths, strict=True) if cell or width) for row in rows)
    return ["  ".join(cells).rstrip() for cells in padded]


def heading(entry: Entry, lang: str) -> str:
    advice = isinstance(entry.rule, Check) and entry.rule.severity == "advice"
    return entry.title.say(lang) + (f" ({WORDS['advice'].say(lang)})" if advice else "")


def listing(entries: Iterable[Entry], lang: str, full_names: bool) -> list[str]:
    """One line for each rule. Within one type, a rule has a line under each of its prefixes."""
    rows: dict[tuple[str, ...], dict[str, None]] = {}
    for entry in entries:
        for name in [rule.name for _, rule in entry.uses] if full_names else [entry.name]:
            row = (name, entry.article, entry.sourcing, heading(entry, lang))
            rows.setdefault(row, {}).update(dict.fromkeys(entry.types))
    return columns(
        [(*row[:3], row[3] if full_names else f"{row[3]}  [{', '.join(types)}]") for row, types in rows.items()]
    )


def _labelled(facts: Iterable[tuple[str, Sequence[str]]], lang: str) -> Iterator[str]:
    width = max(len(WORDS[key].say(lang)) for key in ("when_given", "when"))
    for key, lines in facts:
        for position, line in enumerate(filter(None, lines)):
            yield f"  {'' if position else WORDS[key].say(lang):{width}}  {line}".rstrip()


def sheet_lines(sheet: Sheet, lang: str, locate: Callable[[Place], Place]) -> Iterator[str]:
    entry = sheet.entry
    yield f"{entry.name} ({KIND_WORDS[entry.kind].say(lang)})  {heading(entry, lang)}".rstrip()
    grades = [f"{grade}, {words.say(lang)}" for grade, words in SOURCING_WORDS.items() if grade in entry.sourcing]
    facts: list[tuple[str, Sequence[str]]] = [("article", [entry.article]), ("sourcing", grades)]
    for line in sheet.lines:
        shown = to_text(line.box) if line.box else ""
        main = line.key in ("require", "formula")
        facts.append((line.key, [line.written or shown, shown if main and shown != line.written else "", line.text]))
    if isinstance(entry.rule, Table):
        facts.append(("rows", columns([(key, plainly(row)) for key, row in entry.rule.written.items()])))
    terms = [
        (term.item.name, to_text(term.symbol) if term.symbol else "", term.unit, term.label) for term in sheet.terms
    ]
    facts += [
        ("where", columns(terms)),
        ("inputs", _wrapped([f"{n.name} [{unit_name(n.unit.name, lang)}]".removesuffix(" []") for n in sheet.inputs])),
        ("examples", [line for given, expected in sheet.examples for line in (given, f"  → {expected}")]),
        ("types", _wrapped([p.type if r.name == entry.name else f"{p.type} ({r.name})" for p, r in entry.uses])),
        ("defined", [f"{locate(entry.place)} ({entry.pack})"]),
        ("replaces", [f"{locate(place)} ({pack})" for pack, place in sheet.replaces]),
    ]
    yield from _labelled(facts, lang)


def type_lines(plan: Plan, lang: str) -> Iterator[str]:
    yield f"{plan.type} ({KIND_WORDS['type'].say(lang)})  {plan.label.say(lang)}"
    inputs = [
        (
            name,
            unit_name(node.unit.name, lang) or "|".join(node.choices),
            node.title.say(lang) + (f" = {plainly(node.raw['default'])}" if "default" in node.raw else ""),
        )
        for name, node in plan.inputs.items()
    ]
    checks = [(name, check.article, check.title.say(lang)) for name, check in plan.checks.items()]
    off = [(switch.id, switch.reason.say(lang)) for switch in plan.disabled]
    for key, rows in (("inputs", inputs), ("checks", checks), ("disabled", off)):
        if rows:
            yield from ["", WORDS[key].say(lang), *("  " + line for line in columns(rows))]


def _wrapped(items: Sequence[str], width: int = 90) -> list[str]:
    lines = [""]
    for item in items:
        if lines[-1] and len(lines[-1]) + len(item) > width:
            lines.append("")
        lines[-1] += item + ", "
    return [*lines[:-1], lines[-1].removesuffix(", ")]


def difference_lines(difference: Difference, lang: str) -> Iterator[str]:
    sign, how = _HOW[difference.how]
    kind = KIND_WORDS[difference.kind].say(lang)
    yield f"{sign} {difference.name} ({kind}, {how.say(lang)})  {difference.title.say(lang)}".rstrip()
    for key, old, new in difference.edits:
        yield from (f"    {mark} {key}: {value}" for mark, value in (("-", old), ("+", new)) if value)
    if difference.reason:
        yield f"    {difference.reason.say(lang)}"
    for label, names in (
        (Text("types:", "types :"), difference.types),
        (Text("affects:", "influe sur :"), difference.reaches),
    ):
        if names:
            yield f"    {label.say(lang)} {', '.join(names)}"


def working_lines(result: ExampleResult, lang: str) -> Iterator[str]:
    """The steps to each value and check that differs, each step once."""
    if (section := result.section) is None:
        return
    plan, tracer, seen = section.plan, Tracer(section.evaluation, lang, digits=6), set()
    for name in dict.fromkeys(name for name, _ in result.differences):
        rule = plan.checks[name] if name in result.example.statuses else plan.nodes.get(name)
        steps, conditions, because = tracer.trace(rule, section.row) if rule else ([], [], [])
        fresh = [step for step in steps if step not in seen]
        seen.update(steps)
        for step in fresh:
            origin = {"default": WORDS["default"].say(lang).lower(), "unknown": "?"}.get(step.origin)
            remarks = "; ".join([*filter(None, [origin]), *map(to_text, step.because)])
            line = to_text(step.line)
            yield (line if line.startswith(f"{step.name} ") else f"{step.name}:  {line}") + (
                f"   ({remarks})" if remarks else ""
            )
        yield from map(to_text, [*because, *(condition.line for condition in conditions)])
