"""The files of a marked class, as bytes and on disk."""

from collections.abc import Iterator
from pathlib import Path

from checker.audit.marking.papers import Marks
from checker.common.files import reason_of, written_whole
from checker.common.names import unknown
from checker.common.problems import CheckerError, Place
from checker.common.progress import tracked
from checker.common.text import Text
from checker.reports.formats import refuse_overwriting
from checker.reports.marking import listings
from checker.reports.marking.spreadsheets import delimited, workbook
from checker.reports.marking.words import file_stems

FEEDBACK_FORMATS = ("html", "pdf", "none")
FEEDBACK_FOLDER = "feedback"
_FEEDBACK = Text("Writing the feedback", "Rédaction des corrections")


def gradebook(marks: Marks, format: str, lang: str) -> bytes:
    """`csv` holds the grades. `xlsx` adds every answer, the common mistakes, the questions and the problems."""
    grades = listings.grades(marks, lang)
    if format == "csv":
        return delimited(grades, lang)
    others = (listings.answers, listings.mistakes, listings.questions, listings.problems)
    return workbook([grades, *(part(marks, lang) for part in others)])


def output_files(marks: Marks, lang: str, feedback: str = "html") -> Iterator[tuple[str, bytes]]:
    """Each file's path, with `/` between its parts, and its content."""
    from checker.reports.marking.feedback import Feedback, class_page

    if feedback not in FEEDBACK_FORMATS:
        message = unknown(Text("unknown format", "format inconnu"), feedback, FEEDBACK_FORMATS)
        raise CheckerError.at(Place("--format"), message)
    for format in ("xlsx", "csv"):
        yield f"gradebook.{format}", gradebook(marks, format, lang)
    papers = [] if feedback == "none" else marks.marked
    names = [f"{FEEDBACK_FOLDER}/{stem}.{feedback}" for stem in file_stems(paper.student for paper in papers)]
    yield (
        "class.html",
        class_page(marks, lang, {paper.student.id: name for paper, name in zip(papers, names, strict=True)}),
    )
    pages = Feedback(lang)
    for paper, name in tracked([*zip(papers, names, strict=True)], _FEEDBACK):
        yield name, pages.render([paper], feedback)
    if papers and feedback == "pdf":
        yield "feedback.pdf", pages.render(papers, feedback)


def save_outputs(marks: Marks, folder: Path, lang: str, feedback: str = "html") -> list[Path]:
    """Write each file whole, never over an input. Returns the feedback pages left from an earlier run."""
    if folder.suffix.lower() in (".xlsx", ".csv", ".html", ".pdf") and not folder.is_dir():
        message = Text(
            "name a folder, such as marks: it gets the gradebook and the feedback.",
            "indiquez un dossier, comme notes : il recevra le relevé de notes et les corrections.",
        )
        raise CheckerError.at(Place(str(folder)), message)
    inputs = {Path(name).resolve() for name in (*marks.key.files, *marks.files)}
    written = set()
    for name, content in output_files(marks, lang, feedback):
        path = folder / name
        refuse_overwriting(path, [path] if path.resolve() in inputs else [])
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            message = Text(
                f"this folder cannot be made: {error.strerror}.",
                f"création du dossier impossible : {reason_of(error).fr}.",
            )
            raise CheckerError.at(Place(str(path.parent)), message) from None
        with written_whole(path) as stream:
            stream.write(content)
        written.add(path)
    pages = (folder / FEEDBACK_FOLDER).glob("*.*")
    return sorted(path for path in pages if path.suffix in (".html", ".pdf") and path not in written)
