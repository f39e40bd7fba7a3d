"""`bael serve`."""

import threading
from importlib.util import find_spec
from typing import Annotated

import typer

from checker.cli.console import refusals, tell
from checker.cli.options import Lang, Rules
from checker.common.problems import CheckerError, Place
from checker.common.text import Text

USUAL_PORT = 8091
_NO_EXTRA = Text(
    'the local page needs the extra web. Install it with: pip install "bael-checker[web]"',
    'la page locale demande l\'option web. Installez-la avec : pip install "bael-checker[web]"',
)
_READY = Text(
    "The page is at {address} (this computer only). Leave this window open; Ctrl-C stops it.",
    "La page est à l'adresse {address} (cet ordinateur seulement). Laissez cette fenêtre ouverte ; Ctrl-C l'arrête.",
)


def _has_extra() -> bool:
    return all(find_spec(name) for name in ("starlette", "uvicorn", "python_multipart"))


def command(
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, metavar="N", help=f"By default {USUAL_PORT}, or a free one if that is in use."),
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    rules: Rules = None,
    lang: Lang = "",
) -> None:
    """Open a local page: check a member in a form, audit files, mark a class, read the rules."""
    with refusals(lang):
        if not _has_extra():
            raise CheckerError.at(Place(), _NO_EXTRA)
        import webbrowser

        from checker.web import app, guard, server, shelf

        books = shelf.Shelf(rules or ())
        try:
            listener = server.listen(USUAL_PORT if port is None else port)
        except CheckerError:
            if port is not None:
                raise
            tell(Text("Port {n} is in use.", "Le port {n} est occupé.").fill(n=USUAL_PORT), lang)
            listener = server.listen(0)
    port = int(listener.getsockname()[1])
    address = f"http://{guard.ADDRESS}:{port}/"
    tell(_READY.fill(address=address), lang)
    if not no_browser:
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    server.run(app.build_app(books, port, lang), listener)
