"""The blank answer sheet of a key. It shows the questions and the data, and works nothing out."""

import json
from typing import Any

from checker.audit.marking.key import Exercise, Key, Question, Student
from checker.audit.sections import reading
from checker.common.names import unknown
from checker.common.problems import CheckerError, Place
from checker.common.text import Text
from checker.packs.model import Node, Value
from checker.reports.marking.listings import Cell, Listing, listing
from checker.reports.marking.spreadsheets import delimited, workbook
from checker.reports.marking.words import NAME, POINTS, QUESTION, STUDENT, points_text, question_text
from checker.reports.wording import STATUS_WORDS, printable, reading_text, unit_name

FORMATS = ("xlsx", "csv", "yaml")
_SPARE_ROWS = 60
_EXERCISE = Text("Exercise", "Exercice")


def answer_sheet(key: Key, format: str, lang: str) -> bytes:
    """`xlsx` and `csv` have a row for each student; `yaml` is one student's file."""
    if format not in FORMATS:
        raise CheckerError.at(Place("--format"), unknown(Text("unknown format", "format inconnu"), format, FORMATS))
    if format == "yaml":
        return _document(key, lang).encode()
    if format == "csv":
        return delimited(_grid(key, lang, 0), lang)
    grid = _grid(key, lang, _SPARE_ROWS)

    def add_prompts(sheets: list[Any]) -> None:
        for column, question in enumerate(key.questions, 2):
            prompt = f"{question_text(question).say(lang)}\n{_expected(question, lang)}"[:255]
            options = _options(question, lang)
            rule = {"validate": "list", "source": options, "show_error": False} if options else {"validate": "any"}
            sheets[0].data_validation(1, column, len(grid.rows), column, {**rule, "input_message": prompt})

    return workbook([grid, _questions(key, lang), _data(key, lang)], add_prompts)


def _options(question: Question, lang: str) -> list[str]:
    rule = question.rule
    if not isinstance(rule, Node):
        return [STATUS_WORDS[status].say(lang) for status in ("pass", "fail", "not_applicable")]
    if rule.kind.base == "boolean" and not rule.kind.is_list:
        return Text("yes no", "oui non").say(lang).split()
    return list(rule.kind.choices)


def _expected(question: Question, lang: str) -> str:
    """The form of the answer."""
    unit = unit_name(question.unit.name, lang) if question.unit else ""
    form = Text("a number", "un nombre")
    if isinstance(question.rule, Node) and question.rule.kind.is_list:
        form = Text("values with ; between them", "des valeurs séparées par ;")
    text = " / ".join(_options(question, lang)) or (form.say(lang) if question.unit else "")
    text += Text(f", in {unit}", f", en {unit}").say(lang) if unit else ""
    choice = Text("your choice", "à choisir").say(lang) if question.kind == "choice" else ""
    return " — ".join(filter(None, (choice, text)))


def _grid(key: Key, lang: str, spare: int) -> Listing:
    headings: list[Text | str] = [STUDENT, NAME]
    headings += [q.id + (f" [{q.unit.name}]" if q.unit and q.unit.name else "") for q in key.questions]
    rows: list[list[Cell | str | float | None]] = [
        [Cell(text, "entry") for text in (student.id, student.name, *[""] * len(key.questions))]
        for student in key.students or [Student("")] * spare
    ]
    return listing(Text("Answers", "Réponses"), headings, rows, lang)


def _questions(key: Key, lang: str) -> Listing:
    headings: list[Text | str] = [_EXERCISE, QUESTION, Text("Wording", "Intitulé"), Text("Form", "Forme"), POINTS]
    rows: list[list[Cell | str | float | None]] = [
        [exercise.title.say(lang), q.id, question_text(q).say(lang), _expected(q, lang), q.points]
        for exercise in key.exercises
        for q in exercise.questions
    ]
    return listing(Text("Questions", "Questions"), headings, rows, lang)


def datum_text(node: Node, value: Value, lang: str) -> str:
    """With every digit that the key gives."""
    shown = reading(node, value)
    if isinstance(value, bool) or not isinstance(value, float | tuple):
        return reading_text(node, shown, lang)
    numbers = shown.value if isinstance(shown.value, list) else [shown.value]
    text = " ; ".join(f"{number:.8g}".replace(".", "," if lang == "fr" else ".") for number in numbers)
    return f"{text} {unit_name(shown.unit, lang)}".strip()


def _shared(key: Key, exercise: Exercise) -> dict[str, Value]:
    own = {name for student in key.students for name in student.data.get(exercise.id, {})}
    return {name: value for name, value in exercise.data.items() if name not in own}


def _data(key: Key, lang: str) -> Listing:
    everyone = Student(Text("all", "tous").say(lang))
    parts = [(everyone, exercise, _shared(key, exercise)) for exercise in key.exercises]
    shared = {exercise: data for _, exercise, data in parts}
    for student in key.students:
        for exercise in key.exercises:
            own = {name: value for name, value in student.data_of(exercise).items() if name not in shared[exercise]}
            parts.append((student, exercise, own))
    rows: list[list[Cell | str | float | None]] = [
        [student.title, exercise.id, node.title.say(lang), datum_text(node, value, lang)]
        for student, exercise, data in parts
        for node, value in ((exercise.plan.inputs[name], value) for name, value in data.items())
    ]
    headings: list[Text | str] = [Text("For", "Pour"), _EXERCISE, Text("Datum", "Donnée"), Text("Value", "Valeur")]
    return listing(Text("Data", "Données"), headings, rows, lang)


def _document(key: Key, lang: str) -> str:
    def comment(text: Text | str) -> str:
        return "# " + printable(Text.of(text).say(lang))

    how = Text("Write each answer after its colon.", "Écrivez chaque réponse après les deux-points et une espace.")
    lines = [*([comment(key.title)] if key.title else []), comment(how)]
    lines += [f"student:  {comment(Text('your id', 'votre identifiant'))}", "name:", "answers:"]
    for exercise in key.exercises:
        lines.append(f"  {json.dumps(exercise.id, ensure_ascii=False)}:  {comment(exercise.title)}")
        for name, value in _shared(key, exercise).items():
            node = exercise.plan.inputs[name]
            lines.append("    " + comment(f"  {node.title.say(lang)} = {datum_text(node, value, lang)}"))
        for question in exercise.questions:
            points = f"{points_text(question.points, lang)} pt"
            about = " — ".join(filter(None, (question_text(question).say(lang), _expected(question, lang), points)))
            lines += ["", f"    {comment(about)}", f"    {question.rule.name}:"]
    return "\n".join(lines) + "\n"
