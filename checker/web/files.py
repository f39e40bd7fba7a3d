"""Audit the files that were dropped, and hand out templates."""

from starlette.responses import JSONResponse, Response

from checker.api import Result, check
from checker.common.text import Text
from checker.members.options import pairs, patterns
from checker.members.templates import template_bytes
from checker.reports.wording import VERDICT_WORDS
from checker.web.posts import Post
from checker.web.replies import attachment, render, sentences
from checker.web.shelf import Shelf

REPORT_FORMATS = ("pdf", "xlsx", "json", "html", "csv")
TEMPLATE_FORMATS = ("xlsx", "csv", "yaml")
LIMIT_STATES = {
    "elu": Text("Ultimate (ULS)", "ELU"),
    "els": Text("Service (SLS)", "ELS"),
    "accidental": Text("Accidental", "Accidentelles"),
}


def _audit(post: Post, shelf: Shelf) -> Result:
    def lines(name: str) -> list[str]:
        return [line.strip() for line in post.text(name).splitlines() if line.strip()]

    def combinations(name: str) -> list[str]:
        """Their fields are out of sight without a forces file."""
        return patterns(lines(name)) if post.uploads("forces") else []

    return check(
        post.uploads("members", Text("Drop a member file first.", "Déposez d'abord un fichier d'éléments.")),
        shelf.overriding(post),
        settings=pairs(lines("set"), "--set"),
        units=pairs(lines("unit"), "--unit"),
        columns=pairs(lines("map"), "--map"),
        ignore=lines("ignore"),
        sheets=lines("sheet"),
        forces=post.uploads("forces") or None,
        elu=combinations("elu"),
        els=combinations("els"),
        accidental=combinations("accidental"),
        open_paths=False,
    )


def audit(post: Post, shelf: Shelf) -> Response:
    result = _audit(post, shelf)
    problems = sentences(result.problems, post.lang)
    summary = render(
        "audited.html",
        post.lang,
        verdict=result.verdict,
        words=VERDICT_WORDS,
        formats=REPORT_FORMATS,
        problems=problems,
    )
    document = result.render("html", post.lang, detail=post.text("detail") or None)
    return JSONResponse({"summary": summary, "document": document.decode()})


def report(post: Post, shelf: Shelf) -> Response:
    format = post.one_of("format", REPORT_FORMATS)
    content = _audit(post, shelf).render(format, post.lang, detail=post.text("detail") or None)
    # Never the input's own name, which a browser would offer to overwrite.
    return attachment(content, f"{post.uploads('members')[0].name.rpartition('.')[0]}-audit", format)


def template(post: Post, shelf: Shelf) -> Response:
    book, format = shelf.book(post), post.one_of("format", TEMPLATE_FORMATS)
    wanted = post.one_of("template", ["", *book.types])
    content = template_bytes(book, [wanted] if wanted else list(book.types), format, post.lang)
    name = book.types[wanted].label if wanted else Text("members", "éléments")
    return attachment(content, Text("template-{n}", "modèle-{n}").fill(n=name).say(post.lang), format)
