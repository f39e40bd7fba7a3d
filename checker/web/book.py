"""The rule book, for the page's frame."""

from functools import lru_cache
from pathlib import Path

from starlette.responses import HTMLResponse, Response

from checker.reports import pages
from checker.reports.rulebook import html
from checker.web.guard import policy
from checker.web.posts import Post
from checker.web.shelf import Shelf

_typeset = lru_cache(maxsize=8)(html.rule_book)


def rule_book(post: Post, shelf: Shelf) -> Response:
    script = pages.render("rulebook.js", post.lang, Path(html.__file__).parent / "templates")
    return HTMLResponse(_typeset(shelf.book(post), post.lang), headers={"Content-Security-Policy": policy(script)})
