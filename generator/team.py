"""Shares a run's jobs between this process and helper processes, one to each core.

A job is a function that takes no arguments, and gives the same result wherever it is called. The helpers are fresh
interpreters fed through pipes, so nothing depends on fork. Unlike in the standard library's pools, the process that
waits for a job works too, and a job that no helper has begun can always be taken back.
"""

import copyreg
import gc
import importlib
import io
import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import IO, Any, Self, TypeVar

T = TypeVar("T")

_START = f"from {__name__} import serve; serve()"
_SWITCH = 0.0005  # seconds; a thread that feeds a helper waits this long for each piece that it reads
_UNSENDABLE = pickle.PicklingError, AttributeError, TypeError, RecursionError
_held: list[Any] = []  # in a helper, what `share` was last given


class LostError(Exception):
    """A helper died in the middle of a job."""


def cores() -> int:
    """Those that this process may use, or as many as ABUTGEN_CORES allows."""
    allowed, most = getattr(os, "sched_getaffinity", None), os.environ.get("ABUTGEN_CORES", "").strip()
    found = len(allowed(0)) if allowed else os.cpu_count() or 1
    return max(min(found, int(most)), 1) if most.isdecimal() else found


class _Job:
    def __init__(self, work: Callable[[], Any], request: bytes = b"", shared: bytes = b"") -> None:
        self.work, self.request, self.shared = work, request, shared
        self.done = self.lost = False
        self.answer = b""  # stays empty if a helper could not do it
        self.result: list[Any] = []  # if it was done here


def _shared(index: int) -> Any:
    return _held[index]


class Team:
    """Has a helper for each of `preloads`: the modules that it is to import while it waits for work.

    A helper that has done `most_jobs` is replaced by a fresh one. A `lasting` one collects its garbage.
    """

    def __init__(self, *preloads: Sequence[str], most_jobs: int = sys.maxsize, lasting: bool = False) -> None:
        self._most_jobs, self._lasting = most_jobs, lasting
        self._waiting, self._changed = deque[_Job](), threading.Condition()
        self._things, self._shared = tuple[Any, ...](), b""
        self._closed, self._interval = False, sys.getswitchinterval()
        self._processes: list[subprocess.Popen[bytes]] = []
        self._feeders = [threading.Thread(target=self._feed, args=(each,), daemon=True) for each in preloads]
        self.helpers = len(preloads)

    def __enter__(self) -> Self:
        sys.setswitchinterval(_SWITCH)
        for each in self._feeders:
            each.start()
        return self

    def __exit__(self, *_: object) -> None:
        """Jobs write no files, so a helper can be stopped at any moment."""
        with self._changed:
            self._closed = True
            for process in self._processes:
                process.kill()
            self._changed.notify_all()
        for each in self._feeders:
            each.join()
        sys.setswitchinterval(self._interval)

    def __reduce__(self) -> tuple[Any, ...]:
        """A helper has no helpers of its own."""
        return Team, ()

    def share(self, *things: Any) -> None:
        """Later jobs may refer to these, which then go to each helper only once. They must not change meanwhile."""
        if self.helpers:
            with suppress(*_UNSENDABLE):
                self._things, self._shared = things, pickle.dumps(things)

    def forget(self) -> None:
        """Drops the jobs that a run which was stopped left waiting."""
        with self._changed:
            self._waiting.clear()

    def later(self, work: Callable[[], T]) -> Callable[[], T]:
        """For when there is nothing more urgent; give the longest first. Returns what gives the result."""
        if not self.helpers:
            return work
        job = self._packed(work)
        with self._changed:
            self._waiting.append(job)
            self._changed.notify_all()
        return lambda: self._result(job)

    def together(self, *works: Callable[[], T]) -> list[T]:
        """Their results, ahead of all other jobs. The first is done here, and the first to fail raises its error."""
        if not self.helpers or len(works) < 2:
            return [work() for work in works]
        jobs = [*map(self._packed, works[1:])]
        with self._changed:
            self._waiting.extendleft(reversed(jobs))
            self._changed.notify_all()
        try:
            first = works[0]()
            for job in jobs:
                if self._taken(job):
                    self._try(job)
            return [first, *map(self._result, jobs)]
        finally:
            for job in jobs:
                self._taken(job)

    def apart(self, works: Sequence[Callable[[], T]]) -> Iterator[tuple[int, Callable[[], T]]]:
        """Leaves these to the helpers. As each ends, yields its index and what gives its result or raises LostError."""
        left = {self._packed(work): index for index, work in enumerate(works)}
        with self._changed:
            self._waiting.extend(left)
            self._changed.notify_all()
        while left:
            with self._changed:
                while not (job := next((each for each in left if each.done or not self.helpers), None)):
                    self._changed.wait(0.2)  # Windows cannot interrupt an endless wait
            yield left.pop(job), _lost if job.lost else lambda job=job: self._result(job, helping=False)

    def _packed(self, work: Callable[[], Any]) -> _Job:
        def by_reference(thing: Any) -> Any:
            index = next((i for i, each in enumerate(self._things) if each is thing), None)
            return thing.__reduce_ex__(pickle.DEFAULT_PROTOCOL) if index is None else (_shared, (index,))

        pickler = pickle.Pickler(request := io.BytesIO())
        pickler.dispatch_table = copyreg.dispatch_table | {type(each): by_reference for each in self._things}  # pyright: ignore
        try:
            pickler.dump(work)
        except _UNSENDABLE:
            return _Job(work)  # which a helper gives back
        return _Job(work, request.getvalue(), self._shared)

    def _taken(self, job: _Job) -> bool:
        with self._changed:
            if free := job in self._waiting:
                self._waiting.remove(job)
            return free

    def _try(self, job: _Job) -> None:
        """An error is met again when its result is asked for, so that errors come in the same order on any machine."""
        with suppress(Exception):
            job.result.append(job.work())
        job.done = True

    def _result(self, job: _Job, helping: bool = True) -> Any:
        while not (job.done or self._taken(job)):
            with self._changed:
                other = self._waiting.popleft() if helping and self._waiting and not job.done else None
                if not (other or job.done):
                    self._changed.wait(0.2)
            if other:
                self._try(other)
        return job.result[0] if job.result else pickle.loads(job.answer) if job.answer else job.work()

    def _feed(self, preload: Sequence[str]) -> None:
        """A helper that dies at its work is replaced. One that cannot start is done without."""
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            while process := self._started():
                try:
                    _exchange(process, (sys.path, preload, self._lasting))
                    self._keep_busy(process)
                finally:
                    process.kill()
                    with suppress(OSError):  # a request that it never read
                        process.communicate()
        with self._changed:
            self.helpers -= 1
            self._changed.notify_all()

    def _started(self) -> "subprocess.Popen[bytes] | None":
        with self._changed:
            if self._closed or not sys.executable:
                return None
            pipe, command = subprocess.PIPE, [sys.executable, "-P", "-c", _START]
            self._processes.append(subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL))
            return self._processes[-1]

    def _keep_busy(self, process: "subprocess.Popen[bytes]") -> None:
        """Until the team is closed, or the helper is lost or has done its share."""
        sent = b""
        for _ in range(self._most_jobs):
            with self._changed:
                self._changed.wait_for(lambda: self._waiting or self._closed)
                if self._closed:
                    return
                job = self._waiting.popleft()
            try:
                job.answer, sent = _exchange(process, (job.shared * (job.shared is not sent), job.request)), job.shared
            except (OSError, EOFError, pickle.UnpicklingError):
                job.lost = True
            with self._changed:
                job.done = True
                self._changed.notify_all()
            if job.lost:
                return


ALONE = Team()


def _lost() -> Any:
    raise LostError("the process that was working on it ended without a word, as when memory runs out")


def _send(stream: IO[bytes], message: object) -> None:
    pickle.dump(message, stream)
    stream.flush()


def _exchange(process: "subprocess.Popen[bytes]", message: object) -> bytes:
    assert process.stdin and process.stdout
    _send(process.stdin, message)
    return pickle.load(process.stdout)


def serve() -> None:
    """A helper's life, until its input ends. It answers a job that fails with nothing, and the asker then does it."""
    gc.disable()
    requests, answers = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must stay out of the answers
    sys.path[:], preload, lasting = pickle.load(requests)
    for module in preload:
        importlib.import_module(module)
    if lasting:
        gc.freeze()
        gc.set_threshold(100_000)
        gc.enable()
    answer = b""
    while True:
        _send(answers, answer)
        shared, request = pickle.load(requests)
        if shared:
            _held[:] = pickle.loads(shared)
        try:
            answer = pickle.dumps(pickle.loads(request)())
        except Exception:
            answer = b""


class Helpers(Team):
    """Processes that share a run's work, and stay ready for the next. For use in `with`, by one run at a time."""

    def __init__(self) -> None:
        modules = [f"{__package__}.{name}" for name in ("run", "outputs")]
        super().__init__(*[modules] * min(cores() - 1, 3), most_jobs=400, lasting=True)
