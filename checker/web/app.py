"""The page's addresses."""

from collections.abc import Awaitable, Callable
from pathlib import Path
from threading import Lock

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from checker.common.problems import CheckerError
from checker.members.sheets import SUFFIXES
from checker.reports import pages
from checker.reports.options import DETAILED_MEMBERS
from checker.reports.wording import DISCLAIMER
from checker.web import book, files, marking, member, posts
from checker.web.guard import Guard, policy
from checker.web.posts import Post
from checker.web.replies import render, sentences
from checker.web.shelf import Shelf

Handler = Callable[[Post, Shelf], Response]
# Stated here, since Windows often registers .js as plain text.
_MEDIA = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_STATIC = Path(__file__).parent / "static"


def _page(post: Post, shelf: Shelf) -> Response:
    page = render(
        "page.html",
        post.lang,
        books=shelf.titles,
        types=member.type_labels(shelf.book(post), post.lang),
        default_id=member.DEFAULT_ID,
        sheets=list(SUFFIXES),
        documents=[".yaml", ".yml", ".json"],
        limit_states=files.LIMIT_STATES,
        template_formats=files.TEMPLATE_FORMATS,
        detailed=DETAILED_MEMBERS,
        cap=posts.UPLOAD_BYTES,
        too_large=posts.TOO_LARGE,
        disclaimer=DISCLAIMER,
    )
    # The note is shown in a frame, which inherits this policy.
    return HTMLResponse(page, headers={"Content-Security-Policy": policy(pages.render("note.js", post.lang))})


_ROUTES: dict[str, Handler] = {
    "GET /": _page,
    "GET /rules": book.rule_book,
    "GET /member/form": member.form,
    "POST /member": member.judge,
    "POST /member/open": member.reopen,
    "POST /member/file": member.save,
    "POST /member/report": member.report,
    "POST /files": files.audit,
    "POST /files/report": files.report,
    "POST /files/template": files.template,
    "POST /marking": marking.overview,
    "POST /marking/sheet": marking.blank_sheet,
    "POST /marking/gradebook": marking.gradebook,
    "POST /marking/feedback": marking.feedback,
    "POST /marking/archive": marking.archive,
}


def _static(path: Path) -> Route:
    """Each file has its own route, so no address is ever turned into a path."""
    content = path.read_bytes()
    return Route(f"/static/{path.name}", lambda _: Response(content, media_type=_MEDIA[path.suffix]))


def build_app(shelf: Shelf, port: int, lang: str) -> ASGIApp:
    """The page, for a server on `port` of the loopback. `lang` is its language until the reader picks another."""
    # One audit at a time bounds the memory in use, and books compile their types on first use.
    working = Lock()

    def endpoint(handler: Handler) -> Callable[[Request], Awaitable[Response]]:
        def work(post: Post) -> Response:
            with working:
                return handler(post, shelf)

        async def answer(request: Request) -> Response:
            language = posts.language_of(request, lang)
            try:
                return await run_in_threadpool(work, await posts.read_post(request, language))
            except CheckerError as error:
                status = 413 if isinstance(error, posts.TooLarge) else 422
                return JSONResponse({"problems": sentences(error.problems, language)}, status)
            except ClientDisconnect:
                return Response(status_code=400)

        return answer

    routes = [Route(key.split()[1], endpoint(handler), methods=[key.split()[0]]) for key, handler in _ROUTES.items()]
    routes += [_static(path) for path in _STATIC.iterdir() if path.suffix in _MEDIA]
    return Guard(Starlette(routes=routes), port)
