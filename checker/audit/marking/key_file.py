"""Read a marking key, as schemas/marking-key.schema.json describes it."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from checker.audit.marking.answers import DEFAULT_TOLERANCE, mark_of, read_share, read_tolerance
from checker.audit.marking.key import Exercise, Key, Question
from checker.audit.marking.names import claim_index
from checker.audit.marking.roster import File, Notes, load, read_data, read_students
from checker.audit.marking.soundness import unanswerable
from checker.common.documents import listed, place_of, read_document
from checker.common.names import selects, unknown
from checker.common.problems import CheckerError, Refusal
from checker.common.schemas import validate
from checker.common.text import Text
from checker.members.fields import entries_of
from checker.members.read import Upload
from checker.packs.load import Rules, load_rules
from checker.packs.model import Check, Node, Plan
from checker.packs.values import width_factor
from checker.units.quantities import parse_quantity
from checker.units.table import Unit, parse_unit

OUT_OF = 20.0
CARRIED = 0.5


def read_key(key: File, rules: Rules = None, students: File | None = None, tolerance: Any = None) -> Key:
    """Raises CheckerError with all that is wrong. The other arguments win over the key's own.

    No path that an uploaded key names is opened.
    """
    name, content = load(key)
    document, repeats = read_document(content, name)
    if problems := repeats + validate(document, "marking-key", name):
        raise CheckerError(problems)
    folder = None if isinstance(key, Upload) else Path(name).parent
    named = [str(pack) for pack in listed(document.get("rules"))]
    book = load_rules(rules) if rules else load_rules(named, folder, place_of(document, "rules"))
    result = Key(Text.of(document.get("title")), book, OUT_OF, files=[name])
    reader = _Reader(result, document, None if tolerance is None else read_tolerance(tolerance))
    with reader.notes.at(place_of(document, "out_of")):
        result.out_of = _number(document.get("out_of", OUT_OF), least=1)
    for written in document["exercises"]:
        reader.exercise(written)
    reader.notes.stop_on_errors()
    for exercise_id, data in read_data(result, entries_of(document.get("defaults") or {}), reader.notes).items():
        exercise = next(exercise for exercise in result.exercises if exercise.id == exercise_id)
        exercise.data = data | exercise.data
    read_students(result, document, students, folder, reader.notes)
    if not result.total:
        reader.notes.add(
            place_of(document, "exercises"), Text("no question has points.", "aucune question n'est notée.")
        )
    reader.notes.stop_on_errors()
    if problems := unanswerable(result):
        raise CheckerError(problems)
    return result


def _number(written: Any, least: float = 0) -> float:
    quantity = parse_quantity(written, mark_of(written))
    if quantity.unit or not least <= quantity.number <= 10_000:
        raise Refusal(f"expected a plain number from {least:g} to 10000.", f"attendu : un nombre de {least:g} à 10000.")
    return float(quantity.number)


class _Reader:
    def __init__(self, key: Key, document: Any, tolerance: float | None) -> None:
        self.key, self.document, self.notes = key, document, Notes()
        self.tolerance = tolerance

    def exercise(self, written: Any) -> None:
        key, name = self.key, str(written["id"]).strip()
        if key.exercise(name) or not name:
            message = Text("each exercise needs an id of its own.", "chaque exercice doit avoir son propre repère.")
            self.notes.add(place_of(written, "id"), message)
        with self.notes.at(place_of(written, "type")):
            plan = key.book.plan(key.book.find_type(written["type"]))
            exercise = Exercise(name, Text.of(written.get("title")) or plan.label, plan, {})
            key.exercises.append(exercise)
            for question in written["questions"]:
                with self.notes.at(place_of(question, "ask" if "ask" in question else "choose")):
                    exercise.questions.append(self.question(question, exercise))
            exercise.data = read_data(key, entries_of(written.get("data") or {}), self.notes, exercise).get(name, {})
            self.covered(exercise)

    def question(self, written: Any, exercise: Exercise) -> Question:
        plan, chosen = exercise.plan, "choose" in written
        if chosen == ("ask" in written):
            raise Refusal(
                "a question has either 'ask' or 'choose'.", "une question porte soit « ask », soit « choose »."
            )
        word = "choose" if chosen else "ask"
        rule = claim_index(plan).find(str(written[word]))
        if chosen and rule.name not in plan.inputs:
            raise Refusal(
                f"the rules work out {rule.name}, so it is not chosen. Use 'ask'.",
                f"les règles calculent {rule.name} : ce n'est pas un choix. Utilisez « ask ».",
            )
        if not chosen and ("checks" in written or "covers" in written):
            raise Refusal("'checks' and 'covers' go with 'choose'.", "« checks » et « covers » vont avec « choose ».")
        if any(question.rule is rule for question in exercise.questions):
            raise Refusal(f"{rule.name} is asked twice.", f"{rule.name} est demandé deux fois.")
        carried = self.share(written, "carried", CARRIED)
        return Question(
            id=f"{exercise.id}.{rule.name}" if len(self.document["exercises"]) > 1 else rule.name,
            kind="choice" if chosen else "conclusion" if isinstance(rule, Check) else "value",
            rule=rule,
            label=Text.of(written.get("label")) or rule.title,
            points=_number(written.get("points", 1)),
            unit=_unit(rule, written.get("unit")),
            tolerance=self.tolerance_of(written),
            carried=carried,
            unsafe=self.share(written, "unsafe", carried),
            place=place_of(written, word),
            checks=_checks(plan, listed(written.get("checks"))),
            covers=tuple(_pair(plan, *pair) for pair in (written.get("covers") or {}).items()),
        )

    def share(self, question: Mapping[str, Any], name: str, default: float) -> float:
        owner = question if name in question else self.document
        return read_share(owner[name], place_of(owner, name)) if name in owner else default

    def tolerance_of(self, question: Mapping[str, Any]) -> float:
        if "tolerance" not in question and self.tolerance is not None:
            return self.tolerance
        owner = question if "tolerance" in question else self.document
        return read_tolerance(owner.get("tolerance", DEFAULT_TOLERANCE), place_of(owner, "tolerance"))

    def covered(self, exercise: Exercise) -> None:
        asked = [question.rule for question in exercise.questions]
        for question in exercise.choices:
            for name in [needed.name for _, needed in question.covers if needed not in asked]:
                message = Text(f"'covers' names {name}, which is not asked.", f"« covers » cite {name}, non demandé.")
                self.notes.add(question.place, message)


def _unit(rule: Node | Check, written: Any) -> Unit | None:
    if not (isinstance(rule, Node) and rule.kind.base == "number"):
        if written:
            raise Refusal("this answer is not a number: remove 'unit'.", "réponse non numérique : retirez « unit ».")
        return None
    unit = rule.unit if written is None else parse_unit(str(written))
    width_factor(rule, unit)
    return unit


def _checks(plan: Plan, patterns: list[Any]) -> tuple[Check, ...]:
    found: dict[str, Check] = {}
    for pattern in map(str, patterns):
        names = [pattern] if pattern in plan.checks else [name for name in plan.checks if selects(pattern, name)]
        if not names:
            raise Refusal(unknown(Text("unknown check", "vérification inconnue"), pattern, plan.checks))
        found |= {name: plan.checks[name] for name in names}
    return tuple(found.values())


def _pair(plan: Plan, provided: str, needed: Any) -> tuple[Node, Node]:
    a, b = (claim_index(plan).find(str(name)) for name in (provided, needed))
    if not (isinstance(a, Node) and isinstance(b, Node) and a.kind.base == b.kind.base == "number") or (
        a.unit.dimension != b.unit.dimension or a.kind.is_list or b.kind.is_list
    ):
        raise Refusal(
            f"{a.name} and {b.name} are not two numbers of one dimension.",
            f"{a.name} et {b.name} ne sont pas deux nombres de même dimension.",
        )
    return a, b
