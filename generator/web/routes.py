"""What the page can ask. It holds the project's text itself, so the server remembers nothing but finished runs."""

import base64
import hashlib
import io
import json
import zipfile
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path, PurePath
from typing import Annotated, Any

from fastapi import APIRouter, FastAPI, HTTPException, Query, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response, StreamingResponse
from pydantic import BaseModel, Field, JsonValue

from ... import samples
from .. import InputError, ProjectText, project_schema
from .folder import Folder, stamp_of
from .guard import DRAWINGS, Guard
from .runs import Runs, problems_of
from .worker import Event

_STATIC = Path(__file__).with_name("static")
_MOST_DRAWINGS = 200
# Windows takes these from its registry, which may be wrong.
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_TYPES |= {".txt": "text/plain", ".pdf": "application/pdf", ".json": "application/json"}


class Named(BaseModel):
    name: str


class Typed(Named):
    text: str


class Saved(Typed):
    stamp: str | None


class Change(BaseModel):
    path: list[str | Annotated[int, Field(ge=0)]] = Field(min_length=1, max_length=10)
    value: JsonValue


class Edited(Typed):
    changes: list[Change] = Field(max_length=20)


def _shown(project: ProjectText) -> dict[str, Any]:
    """Text that is not YAML has no values."""
    try:
        return {"text": project.text, "values": project.values(), "deck": project.deck()}
    except InputError:
        return {"text": project.text, "values": None}


def _begun(project: ProjectText) -> dict[str, Any]:
    return _shown(project) | {"sample": (origin := project.origin()) and origin.values()}


def _opened(name: str, project: ProjectText) -> dict[str, Any]:
    return _begun(project) | {"name": name, "stamp": stamp_of(project)}


def _lines(events: Iterator[Event]) -> StreamingResponse:
    lines = (json.dumps(each, separators=(",", ":")) + "\n" for each in events)
    return StreamingResponse(lines, media_type="application/x-ndjson")


def _file(name: str, data: bytes | None) -> Response:
    if data is None:
        raise HTTPException(404, "There is no such file, or a later run has replaced it.")
    return Response(data, media_type=_TYPES.get(PurePath(name).suffix, "application/octet-stream"))


def _of_page() -> APIRouter:
    router, files = APIRouter(), {each.name: each for each in _STATIC.iterdir() if each.is_file()}

    @router.get("/")
    def page() -> Response:
        return static("index.html")

    @router.get("/static/{name}")
    def static(name: str) -> Response:
        return _file(name, files[name].read_bytes() if name in files else None)

    return router


def _of_project(folder: Folder) -> APIRouter:
    router = APIRouter(prefix="/api")

    @router.get("/start")
    def start() -> dict[str, Any]:
        return {
            "schema": project_schema(),
            "samples": samples.titles(),
            "folder": str(folder.path),
            "given": folder.given,
        }

    @router.get("/names")
    def names() -> list[str]:
        return folder.names()

    @router.post("/open")
    def open_file(asked: Named) -> dict[str, Any]:
        return _opened(asked.name, folder.read(asked.name))

    @router.post("/sample")
    def sample(asked: Named) -> dict[str, Any]:
        return _begun(ProjectText.sample(asked.name))

    @router.post("/stamp")
    def stamp(asked: Named) -> dict[str, Any]:
        return {"stamp": folder.stamp(asked.name)}

    @router.post("/edit")
    def edit(asked: Edited) -> dict[str, Any]:
        project = ProjectText(asked.text, asked.name)
        for change in asked.changes:
            project = project.with_value(change.path, change.value)
        return _shown(project)

    @router.post("/save")
    def save(asked: Saved) -> dict[str, Any]:
        saved = folder.save(asked.name, asked.text, asked.stamp)
        return {"saved": bool(saved), "stamp": saved or folder.stamp(asked.name)}

    return router


def _of_runs(folder: Folder, runs: Runs) -> APIRouter:
    router = APIRouter()

    @router.post("/api/run")
    def run(asked: Typed) -> StreamingResponse:
        project = folder.project(asked.name, asked.text)
        return _lines(runs.design(project.name, project.text))

    @router.post("/api/pause")
    def pause() -> None:
        runs.pause()

    def profile_of(name: str, agency: str) -> Path | None:
        found = folder.project(name, json.dumps({"agency": agency})).files().values()
        return next((folder.path / each for each in found), None)

    @router.post(DRAWINGS)
    async def check(
        request: Request,
        file: Annotated[list[str], Query(max_length=_MOST_DRAWINGS)],
        size: Annotated[list[Annotated[int, Field(ge=0)]], Query()],
        name: str,
        agency: str = "",
    ) -> StreamingResponse:
        """The body is the files, one after another. Their names are labels, and never paths."""
        body = await request.body()
        if len(size) != len(file) or sum(size) != len(body) or len(set(file)) != len(file):
            raise HTTPException(400, "Each file needs its own name and its size.")
        held = {
            label: body[end - length : end] for label, length, end in zip(file, size, accumulate(size), strict=True)
        }
        return _lines(await run_in_threadpool(lambda: runs.check(held, profile_of(name, agency))))

    @router.get("/runs/{run}.zip")
    def whole(run: str) -> Response:
        with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in (files := runs.files(run)).items():
                archive.writestr(name, data)
        return _file(".zip", packed.getvalue() if files else None)

    @router.get("/runs/{run}/{name:path}")
    def one(run: str, name: str) -> Response:
        answer = _file(name, data := runs.files(run).get(name))
        if data and name == "report.html":  # which the page frames, and which has its script and its style within it
            script = data.rpartition(b"<script>")[2].partition(b"</script>")[0]
            digest = base64.b64encode(hashlib.sha256(script).digest()).decode()
            allowed = f"script-src 'sha256-{digest}'; style-src 'self' 'unsafe-inline'; frame-ancestors 'self'"
            answer.headers["Content-Security-Policy"] = f"default-src 'none'; {allowed}"
        return answer

    return router


def _refused(_: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        return Response(json.dumps({"errors": problems_of(error)}), 422, media_type="application/json")
    status, said = (error.status_code, error.detail) if isinstance(error, HTTPException) else (400, "")
    return JSONResponse(
        {"errors": [{"message": said or "the page's request was not understood", "remedy": ""}]}, status
    )


def application(folder: Folder, runs: Runs, port: int) -> Guard:
    app = FastAPI(openapi_url=None, redirect_slashes=False)
    for kind in (InputError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _refused)
    for router in (_of_page(), _of_project(folder), _of_runs(folder, runs)):
        app.include_router(router)
    return Guard(app, port)
