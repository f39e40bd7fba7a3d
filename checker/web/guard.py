"""What every request must pass, and what every response carries."""

import base64
import hashlib

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

ADDRESS = "127.0.0.1"
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def policy(*scripts: str) -> str:
    """The content security policy. An inline script runs only if it is, to the letter, one of `scripts`."""
    digests = sorted(base64.b64encode(hashlib.sha256(script.encode()).digest()).decode() for script in scripts)
    allowed = "".join(f" 'sha256-{digest}'" for digest in digests)
    return (
        f"default-src 'none'; script-src 'self'{allowed}; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        "font-src data:; connect-src 'self'; frame-src 'self' blob:; form-action 'none'; base-uri 'none'; "
        "frame-ancestors 'self'"
    )


class Guard:
    """Answers only the page itself.

    Another Host is a foreign name that was made to resolve to this machine. Another Origin is a foreign
    page, which may be served from another port of this machine.
    """

    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app, self.port = app, port
        endings = [f":{port}", *([""] if port == 80 else [])]
        self.hosts = {name + ending for name in (ADDRESS, "localhost") for ending in endings}
        self.headers = {**_HEADERS, "Content-Security-Policy": policy()}

    def allows(self, scope: Scope) -> bool:
        headers = Headers(scope=scope)
        hosts = [host.lower() for host in headers.getlist("host")]
        if len(hosts) != 1 or hosts[0] not in self.hosts:
            return False
        if any(origin != f"http://{hosts[0]}" for origin in headers.getlist("origin")):
            return False
        followed_link = scope["method"] == "GET" and headers.get("sec-fetch-dest") == "document"
        return followed_link or headers.get("sec-fetch-site", "none") in ("none", "same-origin")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in self.headers.items():
                    headers.setdefault(name, value)
            await send(message)

        if scope["type"] != "http":
            return
        if self.allows(scope):
            await self.app(scope, receive, send_with_headers)
        else:
            address = f"http://{ADDRESS}:{self.port}/"
            refusal = PlainTextResponse(f"Refusé. Ouvrez {address}\nRefused. Open {address}\n", 403)
            await refusal(scope, receive, send_with_headers)
