"""`bael mark`, and the answer sheet that `bael template --key` writes."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.console import refusals, tell, tell_problems
from checker.cli.options import Lang, Rules, Verbose
from checker.common.files import written_whole
from checker.common.problems import CheckerError, Place
from checker.common.progress import step
from checker.common.text import Text
from checker.reports.formats import refuse_overwriting
from checker.reports.wording import printable

if TYPE_CHECKING:
    from checker.audit.marking.papers import Marks

_MOST_PAPERS, _MOST_MISTAKES = 80, 5


def command(
    key: Annotated[Path, typer.Argument(metavar="KEY", help="The teacher's key.", show_default=False)],
    submissions: Annotated[
        list[Path],
        typer.Argument(metavar="SUBMISSIONS...", help="Folders, files, or a sheet with a row a student."),
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Write here.")] = Path("marks"),
    format: Annotated[str, typer.Option(metavar="html|pdf|none", help="The format of the feedback pages.")] = "html",
    students: Annotated[Path | None, typer.Option(metavar="FILE", help="A class list, in place of the key's.")] = None,
    tolerance: Annotated[str | None, typer.Option(metavar="PERCENT", help="In place of the key's tolerance.")] = None,
    rules: Rules = None,
    lang: Lang = "",
    verbose: Verbose = False,
) -> None:
    """Mark a class against a key. Exit 0: every submission is marked; 2: the key or a submission cannot be used."""
    from checker.audit.marking.classes import mark
    from checker.reports.marking.outputs import save_outputs

    with refusals(lang):
        if any(output.resolve() == path.resolve() for path in submissions) or (output.suffix and output.is_file()):
            message = Text(
                "name a folder other than that of the submissions.", "indiquez un dossier autre que celui des copies."
            )
            raise CheckerError.at(Place(str(output)), message)
        with step(Text("Marking", "Correction des copies")):
            marks = mark(key, submissions, rules=rules, students=students, tolerance=tolerance, leave=[output])
        tell_problems(sorted(marks.problems, key=lambda problem: problem.severity != "error"), lang, verbose)
        with step(Text("Writing the gradebook", "Rédaction du relevé de notes")):
            stale = save_outputs(marks, output, lang, format.lower())
        print("\n".join(map(printable, _summary(marks, lang, verbose))), flush=True)
        if names := ", ".join(path.name for path in stale[:10]) + ", …" * (len(stale) > 10):
            old = Text(
                "warning: pages left from an earlier run: {n}", "attention : pages d'une correction passée : {n}"
            )
            tell(old.fill(n=names), lang)
        tell(Text("Gradebook and feedback → {o}", "Notes et corrections → {o}").fill(o=output), lang)
    raise typer.Exit(marks.exit_code)


def _summary(marks: "Marks", lang: str, verbose: bool) -> list[str]:
    from checker.reports.marking import words
    from checker.reports.marking.wording import UNSAFE

    lines = [marks.key.title.say(lang), ""] if marks.key.title else []
    papers = marks.papers if verbose or len(marks.papers) <= _MOST_PAPERS else []
    width = min(40, max((len(paper.student.title) for paper in papers), default=0))
    for paper in papers:
        result = words.grade_text(paper, lang) or words.PAPER_WORDS[paper.status].say(lang)
        unsafe = UNSAFE.say(lang) if any(mark.unsafe for mark in paper.marks) else ""
        remarks = "  ".join(filter(None, (unsafe, words.slip_text(paper, lang))))
        lines.append(f"{paper.student.title:{width}}  {result:>10}  {remarks}".rstrip())
    lines += [*[""] * bool(papers), words.class_text(marks, lang)]
    if mistakes := marks.mistakes[: None if verbose else _MOST_MISTAKES]:
        lines += ["", words.MISTAKES.say(lang)]
        lines += [f"{len(m.students):5} × {m.question.id} — {m.cause.say(lang)}" for m in mistakes]
    return lines


def write_answer_sheet(key: Path, output: Path | None, format: str | None, lang: str, rules: Rules = None) -> None:
    """The format is the one asked for, else the one that the output's name implies, else YAML."""
    from checker.audit.marking.key_file import read_key
    from checker.reports.marking.answer_sheet import answer_sheet

    name = (format or (output.suffix.lstrip(".") if output else "") or "yaml").lower()
    if name == "xlsx" and not output and sys.stdout.isatty():
        raise CheckerError.at(Place("--format"), Text("name the workbook with -o.", "nommez le classeur avec -o."))
    read = read_key(key, rules)
    content = answer_sheet(read, "yaml" if name == "yml" else name, lang)
    if output is None:
        sys.stdout.buffer.write(content)
        return
    refuse_overwriting(output, [Path(file) for file in read.files])
    with written_whole(output) as stream:
        stream.write(content)
    tell(Text("Answer sheet → {o}", "Feuille de réponses → {o}").fill(o=output), lang)
