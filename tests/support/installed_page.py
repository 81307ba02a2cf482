"""Starts an installed `abutgen serve`, and fails unless it has each file of the page and can design a sample."""

import json
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

STATIC = Path(__file__).parents[2] / "generator" / "web" / "static"

with subprocess.Popen(
    [sys.argv[1], "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE, text=True
) as server:
    try:
        address, direct = server.stdout.readline().split()[-1], build_opener(ProxyHandler({}))

        def post(name, /, **body):
            return direct.open(
                Request(f"{address}api/{name}", json.dumps(body).encode(), {"Content-Type": "application/json"})
            )

        for file in STATIC.iterdir():
            assert direct.open(f"{address}static/{file.name}").read() == file.read_bytes(), file.name
        text = json.load(post("sample", name="full-integral-steel"))["text"]
        assert json.loads(post("run", name="new.yaml", text=text).readline())["kind"] == "design"
    finally:
        server.terminate()
