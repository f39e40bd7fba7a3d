"""Mark a class: match submissions to students, then grade them together."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from checker.audit.marking.grading import grade
from checker.audit.marking.key import Key, Student
from checker.audit.marking.key_file import read_key
from checker.audit.marking.papers import Marks, Paper, PaperStatus
from checker.audit.marking.roster import File, Notes
from checker.audit.marking.submissions import Submission, files_in, inputs_named, not_asked, read_submissions
from checker.common.names import fold, nearest, suggestion
from checker.common.problems import CheckerError, Place, Problem, Refusal, Severity
from checker.common.text import Text, joined
from checker.members.read import Upload
from checker.packs.load import Rules
from checker.packs.values import read_value

_NOT_THE_DATA = Text(
    "the key sets the data, so this value is ignored.", "les données sont celles du corrigé : cette valeur est ignorée."
)


def mark(
    key: File | Key,
    submissions: File | Iterable[File],
    *,
    rules: Rules = None,
    students: File | None = None,
    tolerance: Any = None,
    leave: Collection[Path] = (),
) -> Marks:
    """Mark files, folders or uploads against a key. Files and folders in `leave` are not submissions.

    A key that cannot be used raises CheckerError. A submission that cannot is listed in `problems`.
    """
    key = key if isinstance(key, Key) else read_key(key, rules, students, tolerance)
    files, notes = files_in(submissions, [*leave, *map(Path, key.files)]), Notes()
    if not files:
        raise CheckerError.at(Place(), Text("no submission was found.", "aucune copie trouvée."))
    papers = {student.id: Paper(student, "absent", key, student.place) for student in key.students}
    handed: dict[str, list[Submission]] = {}
    for submission in read_submissions(key, files, notes):
        # Each student may hand in a copy of the class's sheet, with the rows of the others left blank.
        if submission.answers or submission.broken or len(files) == 1 or not submission.shared:
            handed.setdefault(_owner(key, submission, papers), []).append(submission)
    entries = [(paper, chosen) for name, paper in papers.items() if (chosen := _settle(paper, handed.get(name, [])))]
    for (paper, submission), marks in zip(entries, grade(key, [(p.student, s) for p, s in entries]), strict=True):
        paper.status, paper.marks = "marked", marks
        _note_oddities(paper, submission)
    problems = [
        *notes.problems,
        *_set_aside(papers.values()),
        *(problem for paper in papers.values() for problem in paper.notes),
    ]
    names = [file.name if isinstance(file, Upload) else str(file) for file in files]
    return Marks(key, list(papers.values()), list(dict.fromkeys(problems)), names)


def _set_aside(papers: Iterable[Paper]) -> Iterator[Problem]:
    message = Text(
        "the choice of {c} is marked without {id}, for want of {m}. Add these data, or list its 'checks'.",
        "le choix de {c} est noté sans {id}, faute de {m}. Ajoutez ces données, ou précisez ses « checks ».",
    )
    for found in (found for paper in papers for found in paper.marks):
        for check in found.aside:
            text = message.fill(c=found.question.id, id=check.id, m=", ".join(check.missing or check.needs))
            yield Problem(found.question.place, text, severity="warning")


def _note(paper: Paper, place: Place, message: Text, severity: Severity = "warning") -> None:
    paper.notes.append(Problem(place, message, paper.student.id, severity))


def _owner(key: Key, submission: Submission, papers: dict[str, Paper]) -> str:
    """Where a submission is filed among the papers. One from outside the class list gets a new paper."""
    if student := next(filter(None, map(key.student, submission.ids)), None):
        return student.id
    written = next(iter(submission.ids), "")
    # Digits are not folded, since 1.12 is not 11.2.
    filed = "\0" + (written.casefold() if any(map(str.isdigit, written)) else fold(written) or str(submission.place))
    status: PaperStatus = "absent" if written and not key.students else "unknown"
    papers.setdefault(filed, Paper(Student(written or "?", submission.name), status, key))
    return filed


def _settle(paper: Paper, submissions: list[Submission]) -> Submission | None:
    """The one submission to mark, if there is one. Of two that differ, only the teacher can choose."""
    if not submissions:
        _note(paper, paper.place, Text("no submission.", "aucune copie."))
        return None
    paper.place = submissions[0].place
    for problem in (problem for submission in submissions for problem in submission.broken):
        _note(paper, problem.place, problem.message, "error")
    sound = [submission for submission in submissions if not submission.broken]
    sound = [submission for submission in sound if submission.answers] or sound
    if not sound:
        paper.status = "broken"
        return None
    first, *others = sound
    paper.place = first.place
    if paper.status == "unknown":
        _note(paper, first.place, _stranger(paper, first), "error")
        return None
    places = ", ".join(str(other.place) for other in others)
    if any(_content(other) != _content(first) for other in others):
        paper.status = "duplicate"
        message = Text(
            f"not marked: this student has other answers at {places}. Keep one submission.",
            f"copie non notée : cet étudiant a d'autres réponses dans {places}. N'en gardez qu'une.",
        )
        _note(paper, first.place, message, "error")
        return None
    if others:
        _note(paper, first.place, Text(f"handed in again at {places}.", f"copie rendue aussi dans {places}."))
    return first


def _stranger(paper: Paper, submission: Submission) -> Text:
    if not submission.ids:
        return Text("not marked: these answers name no student.", "copie non notée : elle ne nomme aucun étudiant.")
    known = [word for student in paper.key.students for word in (student.id, student.name) if word]
    close = nearest(submission.name or paper.student.id, known)
    message = Text("not marked: not in the class list.", "copie non notée : cet étudiant n'est pas dans la liste.")
    return joined([message, suggestion(close, [close]) if close else ""])


def _content(submission: Submission) -> dict[str, Any]:
    return {q.id: [(claim.written, claim.unit) for claim in claims] for q, claims in submission.answers.items()}


def _note_oddities(paper: Paper, submission: Submission) -> None:
    """Tell the teacher of all that was handed in and earned nothing without being wrong."""
    key = paper.key
    if not submission.answers:
        _note(paper, submission.place, Text("no question is answered.", "aucune question n'a de réponse."))
    if key.students and (named := key.student(submission.name)) and named.id != paper.student.id:
        other = named.title
        _note(paper, submission.place, Text(f"the name is that of {other}.", f"le nom est celui de {other}."))
    for found in paper.marks:
        if found.status in ("unreadable", "unverifiable") and found.written:
            _note(paper, found.written.place, found.claim.reason if found.claim else found.reason)
    for within, claim in submission.extras:
        inputs, same = inputs_named(key, claim.name, within), False
        for exercise, name in inputs:
            with suppress(Refusal):
                plan = exercise.plan
                value = read_value(plan.inputs[name], claim.written, plan.notation, claim.unit, claim.decimal)
                same = same or value == paper.student.data_of(exercise).get(name)
        if not same:
            _note(paper, claim.place, _NOT_THE_DATA if inputs else not_asked(key, claim.name, within))
