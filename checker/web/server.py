"""Listen on this machine only, and run until Ctrl-C."""

import errno
import socket
from contextlib import suppress

import uvicorn
from starlette.types import ASGIApp

from checker.common.files import reason_of
from checker.common.problems import CheckerError, Place
from checker.common.text import Text
from checker.web.guard import ADDRESS


def listen(port: int) -> socket.socket:
    """A socket that already accepts connections, so a browser may be sent to it. Port 0 is any free one."""
    try:
        return socket.create_server((ADDRESS, port))
    except OSError as error:
        busy = Text(
            f"port {port} is in use, perhaps by another bael serve. Stop that, or choose another port.",
            f"le port {port} est occupé, peut-être par un autre bael serve. Arrêtez-le, ou choisissez un autre port.",
        )
        other = Text(
            f"port {port} cannot be opened: {error.strerror}. Choose another one, above 1024.",
            f"le port {port} ne peut pas être ouvert : {reason_of(error).fr}. Choisissez-en un autre, au-delà de 1024.",
        )
        raise CheckerError.at(Place("--port"), busy if error.errno == errno.EADDRINUSE else other) from None


def server_for(app: ASGIApp) -> uvicorn.Server:
    """No access log: nothing that a user sends is written anywhere."""
    config = uvicorn.Config(
        app,
        log_level="error",
        access_log=False,
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=2,
    )
    return uvicorn.Server(config)


def run(app: ASGIApp, listener: socket.socket) -> None:
    with listener, suppress(KeyboardInterrupt):
        server_for(app).run([listener])
