"""A process that does one job at a time, and drops it as soon as a newer one comes."""

import _thread
import gc
import multiprocessing
import queue
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import nullcontext, suppress
from types import FrameType
from typing import Any

from .. import Helpers

Event = dict[str, Any]  # its `kind` says what it is
Job = Callable[[Callable[[Event], None], Helpers | None], None]  # is given what tells of each event

_MOST_JOBS = 60  # finished, for one process, as IfcOpenShell never gives its memory back
_UNSAFE = ("importlib", "pydantic")  # either may be left half set up


class _Superseded(BaseException):
    pass


def _may_stop(frame: FrameType | None) -> bool:
    """Only in abutgen's own work, or while that waits."""
    stack = list[tuple[str, str]]()
    while frame:
        stack.append((frame.f_globals.get("__name__", ""), frame.f_code.co_name))
        frame = frame.f_back
    here = bool(stack) and (stack[0][0].startswith("abutgen.") or stack[0] == ("threading", "wait"))
    return here and stack[0][0] != __name__ and not any(module.startswith(_UNSAFE) for module, _ in stack)


def fault(what: str) -> Event:
    message = f"abutgen stopped on a fault of its own ({what}). Your files are unchanged"
    return {"kind": "errors", "errors": [{"message": message, "remedy": "Please report it with the project file"}]}


class _Life:
    """In the worker's process, until the pipe closes."""

    def __init__(self, pipe: Any) -> None:
        self._pipe, self._jobs, self._stoppable = pipe, queue.Queue[tuple[int, Job] | None](), False

    def _listen(self) -> None:
        with suppress(EOFError, OSError):
            while True:
                self._jobs.put(self._pipe.recv())
        self._jobs.put(None)

    def _nag(self) -> None:
        while True:
            time.sleep(0.01 if self._stoppable else 0.1)
            if self._stoppable and not self._jobs.empty():
                _thread.interrupt_main()

    def _interrupted(self, _number: int, frame: FrameType | None) -> None:
        """Ctrl-C comes here too, and is left to the server."""
        if self._stoppable and not self._jobs.empty() and _may_stop(frame):
            raise _Superseded

    def _do(self, number: int, job: Job, helpers: Helpers | None) -> None:
        try:
            self._stoppable = True
            job(lambda event: self._pipe.send((number, event)), helpers)
        except _Superseded:
            return
        except Exception as error:
            self._pipe.send((number, fault(f"{type(error).__name__}: {error}")))
        finally:
            self._stoppable = False
        self._pipe.send((number, None))

    def __call__(self, helped: bool) -> None:
        signal.signal(signal.SIGINT, self._interrupted)
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        gc.set_threshold(100_000)
        for each in (self._listen, self._nag):
            threading.Thread(target=each, daemon=True).start()
        with suppress(OSError), Helpers() if helped else nullcontext() as helpers:
            while newest := self._jobs.get():
                if self._jobs.empty():
                    self._do(*newest, helpers)


def _live(pipe: Any, helped: bool) -> None:
    _Life(pipe)(helped)


class Worker:
    """Its process starts with the first job, and again after one that died."""

    def __init__(self, helped: bool) -> None:
        self._helped, self._lock, self._closed = helped, threading.RLock(), False
        self._process: Any = None
        self._pipe: Any = None
        self._number = self._finished = 0
        self._events: queue.Queue[Event | None] | None = None

    def start(self) -> None:
        with self._lock:
            if self._process or self._closed:
                return
            context = multiprocessing.get_context("spawn")
            self._pipe, theirs = context.Pipe()
            self._process, self._finished = context.Process(target=_live, args=(theirs, self._helped), daemon=True), 0
            self._process.start()
            theirs.close()
            threading.Thread(target=self._relay, args=(self._pipe,), daemon=True).start()

    def _end(self, last: Event | None = None) -> None:
        events, self._events = self._events, None
        for event in (*filter(None, [last]), None) if events else ():
            assert events
            events.put(event)

    def _stop(self) -> None:
        if self._process:
            self._process.terminate()
            self._process.join(2)
            self._process.kill()
        self._process = self._pipe = None

    def _relay(self, pipe: Any) -> None:
        with pipe, suppress(EOFError, OSError):
            while True:
                self._pass_on(*pipe.recv())
        with self._lock:
            if self._pipe is pipe:
                self._end(fault("its worker process ended"))
                self._stop()

    def _pass_on(self, number: int, event: Event | None) -> None:
        with self._lock:
            if number != self._number or not self._events:
                return
            if event:
                self._finished += event["kind"] == "done"
                self._events.put(event)
                return
            self._end()
            if self._finished >= _MOST_JOBS:
                self._stop()
                self.start()

    def run(self, job: Job) -> Iterator[Event]:
        """What it tells, as it comes. If a newer job comes first, the last event is `superseded`."""
        with self._lock:
            self._end({"kind": "superseded"})
            self.start()
            self._number, self._events = self._number + 1, (events := queue.Queue[Event | None]())
            try:
                self._pipe.send((self._number, job))
            except (OSError, AttributeError):
                self._end(fault("its worker process ended"))
        return iter(events.get, None)

    def close(self) -> None:
        with self._lock:
            self._closed = True
            self._end()
            self._stop()
