"""Listens on this machine alone, until Ctrl-C."""

import os
import socket
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import uvicorn

from .. import InputError, Problem
from .folder import Folder
from .routes import application
from .runs import Runs

LOOPBACK, USUAL_PORT = "127.0.0.1", 8717


def _listening(port: int) -> socket.socket:
    listener = socket.socket()
    # On Windows, reusing an address would let a second program take the port.
    listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
    try:
        listener.bind((LOOPBACK, port))
        listener.listen()
    except OSError:
        listener.close()
        raise
    return listener


def _listener(port: int | None) -> socket.socket:
    try:
        return _listening(USUAL_PORT if port is None else port)
    except OSError as error:
        if port is None:
            return _listening(0)
        message, remedy = f"it cannot be used ({error.strerror})", "Give another with --port, or leave that out"
        raise InputError(Problem(f"port {port}", None, "", message, remedy)) from None


class _Server(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, runs: Runs) -> None:
        super().__init__(config)
        self._runs = runs

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._runs.close()  # which ends the answers that the server would wait for
        await super().shutdown(sockets)


def serve(file: Path | None, port: int | None, browser: bool, say: Callable[[str], object]) -> None:
    """Raises InputError if the file cannot be read or the port cannot be had."""
    folder = Folder(Path(os.path.abspath(file)).parent, file.name) if file else Folder(Path.cwd())
    folder.first()
    with _listener(port) as listener, Runs() as runs:
        port = int(listener.getsockname()[1])
        app, address = application(folder, runs, port), f"http://{LOOPBACK}:{port}/"
        config = uvicorn.Config(app, log_level="error", lifespan="off", ws="none", timeout_graceful_shutdown=3)
        say(f"abutgen is at {address}")
        say("Leave this window open while you work. Ctrl-C stops it.")
        if browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        with suppress(KeyboardInterrupt):
            _Server(config, runs).run([listener])
