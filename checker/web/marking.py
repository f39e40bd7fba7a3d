"""Mark the submissions that were dropped against a key."""

import io
import zipfile

from starlette.responses import JSONResponse, Response

from checker.audit.marking.classes import mark
from checker.audit.marking.key import Key
from checker.audit.marking.key_file import read_key
from checker.audit.marking.papers import Marks, Paper
from checker.common.text import Text
from checker.reports.marking import outputs, words
from checker.reports.marking.answer_sheet import FORMATS, answer_sheet
from checker.reports.marking.feedback import Feedback, class_page
from checker.web.posts import Post
from checker.web.replies import attachment, render, sentences
from checker.web.shelf import Shelf


def _key(post: Post, shelf: Shelf) -> Key:
    key = post.uploads("key", Text("Drop a marking key first.", "Déposez d'abord un corrigé."))[0]
    return read_key(key, shelf.overriding(post), next(iter(post.uploads("students")), None))


def _marks(post: Post, shelf: Shelf) -> Marks:
    return mark(_key(post, shelf), post.uploads("submissions"))


def _viewed(post: Post, marks: Marks) -> Paper | None:
    return next((paper for paper in marks.marked if paper.student.id == post.text("view")), None)


def overview(post: Post, shelf: Shelf) -> Response:
    """The class, or one student's feedback. A key alone is checked, and gives its answer sheet."""
    if not post.uploads("submissions"):
        return JSONResponse({"summary": render("keyed.html", post.lang, key=_key(post, shelf), formats=FORMATS)})
    marks = _marks(post, shelf)
    paper = _viewed(post, marks)
    errors = sentences((problem for problem in marks.problems if problem.severity == "error"), post.lang)
    summary = render("marked.html", post.lang, marks=marks, viewed=paper, problems=errors, grade=words.grade_text)
    document = Feedback(post.lang).render([paper], "html") if paper else class_page(marks, post.lang, {})
    return JSONResponse({"summary": summary, "document": document.decode()})


def gradebook(post: Post, shelf: Shelf) -> Response:
    format = post.one_of("format", ("xlsx", "csv"))
    content = outputs.gradebook(_marks(post, shelf), format, post.lang)
    return attachment(content, Text("gradebook", "notes").say(post.lang), format)


def feedback(post: Post, shelf: Shelf) -> Response:
    """The PDF of the student in view."""
    marks = _marks(post, shelf)
    paper = marks.paper(post.one_of("view", (paper.student.id for paper in marks.marked)))
    return attachment(Feedback(post.lang).render([paper], "pdf"), words.file_stems([paper.student])[0], "pdf")


def archive(post: Post, shelf: Shelf) -> Response:
    """All that `bael mark` writes, as one zip file."""
    format, stream = post.one_of("format", ("html", "pdf")), io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, content in outputs.output_files(_marks(post, shelf), post.lang, format):
            zipped.writestr(name, content)
    return attachment(stream.getvalue(), Text("feedback", "corrections").say(post.lang), "zip")


def blank_sheet(post: Post, shelf: Shelf) -> Response:
    format = post.one_of("format", FORMATS)
    content = answer_sheet(_key(post, shelf), format, post.lang)
    return attachment(content, Text("answer-sheet", "feuille-de-réponses").say(post.lang), format)
