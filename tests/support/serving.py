"""`abutgen serve` as a process of its own, and Chromium to look at it."""

import http.client
import json
import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import sync_playwright

ABUTGEN = [sys.executable, "-c", "from abutgen.generator.cli import program; program()"]
needs_chromium = pytest.mark.skipif(
    not (shutil.which("chromium") or os.environ.get("CI")), reason="needs Chromium; .ci/run installs it"
)


@contextmanager
def chromium():
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet)


class Server:
    def __init__(self, process):
        self.process, self.address = process, process.stdout.readline().split()[-1]
        self.port = urlsplit(self.address).port

    def request(self, path, body=None, **headers):
        """The answer, unread. A dict is sent as JSON."""
        sent = {"Content-Type": "application/json"} | {name.replace("_", "-"): value for name, value in headers.items()}
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        data = json.dumps(body) if isinstance(body, dict) else body
        connection.request("GET" if body is None else "POST", path, data, sent)
        return connection.getresponse()

    def ask(self, name, /, **body):
        return json.load(self.request(f"/api/{name}", body))


@contextmanager
def served(folder, *arguments):
    command = [*ABUTGEN, "serve", *arguments, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield Server(process)
        finally:
            process.terminate()
