"""A second process, which takes some of a run's work onto another core. Whatever it cannot do is done in this one.

This file is also that process's script, so it imports nothing of ours.
"""

import importlib
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Generator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from typing import Any

# Takes a function's module and name, and its arguments. Returns what gives the result, waiting for it if need be.
Later = Callable[..., Callable[[], Any]]


def here(module: str, name: str, *arguments: Any) -> Callable[[], Any]:
    """Does the work in this process, when its result is asked for."""
    return lambda: getattr(importlib.import_module(module), name)(*arguments)


def _start(preload: str) -> "subprocess.Popen[bytes] | None":
    with suppress(OSError):
        if (os.cpu_count() or 1) > 1 and sys.executable:
            command = [sys.executable, "-P", __file__, preload]
            return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    return None


@contextmanager
def worker(preload: str) -> Generator[Later]:
    """It imports the module `preload` while it waits for work."""
    if (process := _start(preload)) is None:
        yield here
        return

    def exchange(request: bytes) -> Any:
        assert process.stdin and process.stdout
        process.stdin.write(request)
        process.stdin.flush()
        return pickle.load(process.stdout)

    def later(module: str, name: str, *arguments: Any) -> Callable[[], Any]:
        answer = line.submit(exchange, pickle.dumps((module, name, arguments)))
        return lambda: here(module, name, *arguments)() if answer.exception() else answer.result()

    with ThreadPoolExecutor(1) as line:
        try:
            yield later
        finally:
            process.kill()
    with suppress(OSError):  # a request that it never read
        process.communicate()


def _serve(preload: str) -> None:
    """Until its input ends. An error ends it too, and the other process then meets the same error and reports it."""
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    importlib.import_module(preload)
    while True:
        module, name, arguments = pickle.load(sys.stdin.buffer)
        answers.write(pickle.dumps(here(module, name, *arguments)()))
        answers.flush()


if __name__ == "__main__":
    _serve(sys.argv[1])
