"""Turns away what did not come from our own page, and what is too large."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MOST_BYTES, MOST_DRAWING_BYTES = 1_000_000, 200_000_000
DRAWINGS = "/api/check"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        self._hosts = {name + end for name in ("127.0.0.1", "localhost") for end in (f":{port}", *[""] * (port == 80))}

    def _refusal(self, scope: Scope) -> tuple[int, str] | None:
        headers = Headers(scope=scope)
        if (host := ",".join(headers.getlist("host")).lower()) not in self._hosts:
            return 403, "abutgen answers only at the address that it printed"
        opening = scope["method"] == "GET" and scope["path"] == "/"  # which a link on any site may do
        foreign = headers.get("sec-fetch-site", "none") not in ("none", "same-origin") and not opening
        if foreign or any(origin != f"http://{host}" for origin in headers.getlist("origin")):
            return 403, "abutgen answers only its own page"
        if scope["method"] in ("GET", "HEAD"):
            return None
        drawings, length = scope["path"] == DRAWINGS, headers.get("content-length", "")
        if "transfer-encoding" in headers or not length.isdecimal():
            return 411, "the request does not say how long it is"
        if int(length) > (most := MOST_DRAWING_BYTES if drawings else MOST_BYTES):
            return 413, f"that is over the limit of {most / 1e6:g} MB"
        # Another site's form can send neither kind.
        if headers.get("content-type", "").partition(";")[0] != f"application/{'octet-stream' if drawings else 'json'}":
            return 415, "that is not a kind of request that the page makes"
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in _HEADERS.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        if refusal := self._refusal(scope):
            answer = JSONResponse({"errors": [{"message": refusal[1], "remedy": ""}]}, refusal[0])
            await answer(scope, receive, with_headers)
        else:
            await self._app(scope, receive, with_headers)
