"""The long work that the page asks for, and the files that it last made, which are kept in memory."""

import secrets
import threading
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any, Self

from ... import generator
from .. import Helpers, InputError
from .worker import Event, Job, Worker

_KEPT = 4  # runs, for the sake of a second tab
_PAUSE = 0.3  # seconds before drawing, in which the next key may be typed
Tell = Callable[[Event], None]


def problems_of(error: InputError) -> list[dict[str, Any]]:
    return [each.as_json() | {"path": each.path or each.key.split(".") * bool(each.key)} for each in error.problems]


def _design_and_draw(file: str, text: str, tell: Tell, helpers: Helpers | None) -> None:
    def show(overview: dict[str, Any]) -> None:
        tell({"kind": "design", "overview": overview})

    outcome = generator.design_project(file, text=text, helpers=helpers, early=show)
    show(outcome.overview())
    threading.Event().wait(_PAUSE)
    tell({"kind": "scene", "scene": outcome.scene()})
    drawn = outcome.drawn(
        helpers=helpers, progress=lambda what, share: tell({"kind": "progress", "what": what, "share": share})
    )
    statuses = [item["status"] for item in (drawn.checklist or {})["items"]]
    counts = {status: statuses.count(status) for status in ("pass", "fail", "manual")}
    tell({"kind": "done", "checklist": counts, "files": drawn.contents})


def _check(drawings: Mapping[str, bytes], profile: Path | None, tell: Tell, _: Helpers | None) -> None:
    review = generator.review_drawings(drawings, profile=profile)
    tell({"kind": "done", "ok": review.report.ok, "tally": review.tally, "files": review.contents})


def _nothing(_tell: Tell, _helpers: Helpers | None) -> None:
    pass


def _told(job: Job, tell: Tell, helpers: Helpers | None) -> None:
    try:
        job(tell, helpers)
    except InputError as error:
        tell({"kind": "errors", "errors": problems_of(error)})


class Runs:
    """An edit supersedes a design, and a new set of drawings a check. Neither stops the other."""

    def __init__(self) -> None:
        self._designer, self._checker = Worker(helped=True), Worker(helped=False)
        self._files: dict[Worker, dict[str, Mapping[str, bytes]]] = {self._designer: {}, self._checker: {}}

    def __enter__(self) -> Self:
        self._designer.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._designer.close()
        self._checker.close()

    def _kept(self, worker: Worker, event: Event) -> Event:
        if "files" in event:
            event["run"] = secrets.token_hex(8)
            self._files[worker] = dict([*self._files[worker].items(), (event["run"], event.pop("files"))][-_KEPT:])
        return event

    def _run(self, worker: Worker, job: Job) -> Iterator[Event]:
        return map(partial(self._kept, worker), worker.run(partial(_told, job)))

    def design(self, file: str, text: str) -> Iterator[Event]:
        return self._run(self._designer, partial(_design_and_draw, file, text))

    def pause(self) -> None:
        """An edit is on its way, which will want the cores."""
        self._designer.run(_nothing)

    def check(self, drawings: Mapping[str, bytes], profile: Path | None) -> Iterator[Event]:
        return self._run(self._checker, partial(_check, drawings, profile))

    def files(self, run: str) -> Mapping[str, bytes]:
        return next((each[run] for each in self._files.values() if run in each), {})
