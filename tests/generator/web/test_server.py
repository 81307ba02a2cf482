"""What the server takes, what it turns away, and what it touches."""

import json
import os
import signal
import socket
import subprocess
from pathlib import Path

import pytest
from abutgen import samples
from abutgen.generator import ProjectText
from folders import contents
from generated import run
from serving import ABUTGEN, served

SAMPLE = samples.text("full-integral-steel")
on_linux = pytest.mark.skipif(not Path("/proc/net/tcp").exists(), reason="reads /proc")


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """A project that names a profile outside its folder, beside files that are none of the page's business."""
    outer = tmp_path_factory.mktemp("outer")
    (folder := outer / "job").mkdir()
    (outer / "office.yaml").write_text("name: Our office\n")
    (outer / "other.yaml").write_text(SAMPLE, encoding="utf-8")
    (folder / "bridge.yaml").write_text(SAMPLE.replace("agency: vdot", "agency: ../office.yaml"), encoding="utf-8")
    (folder / "private.yaml").write_text("password: swordfish\n")
    if os.name != "nt":
        (folder / "link.yaml").symlink_to(outer / "other.yaml")
    return folder


@pytest.fixture(scope="module")
def server(home):
    before = contents(home.parent)
    with served(home, "bridge.yaml") as found:
        yield found
    assert contents(home.parent) == before


def events(server, text, name="bridge.yaml"):
    return map(json.loads, server.request("/api/run", {"name": name, "text": text}))


@on_linux
def test_it_listens_on_loopback_alone(server):
    rows = (line.split() for name in ("tcp", "tcp6") for line in Path("/proc/net", name).read_text().splitlines())
    assert [row[1] for row in rows if row[3] == "0A" and row[1].endswith(f":{server.port:04X}")] == [
        f"0100007F:{server.port:04X}"
    ]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "localhost:PORT", "Origin": "http://localhost:PORT"}, 200),
        ({"Host": "example.test:PORT"}, 403),
        ({"Host": "127.0.0.1"}, 403),
        ({"Origin": "http://example.test"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec_Fetch_Site": "same-site"}, 403),
        ({"Content_Type": "text/plain"}, 415),
        ({"Content_Length": "1000001"}, 413),
        ({"Transfer_Encoding": "chunked"}, 411),
    ],
)
def test_only_its_own_page_is_answered(server, headers, status):
    sent = {name: value.replace("PORT", str(server.port)) for name, value in headers.items()}
    body = b"0\r\n\r\n" if "Transfer_Encoding" in sent else {"name": "bridge.yaml"}
    answer = server.request("/api/open", body, **sent)
    assert answer.status == status
    assert (b"Rte. 667" in answer.read()) == (status == 200)


def test_the_page_itself_is_guarded(server):
    assert server.request("/", Host="example.test").status == 403
    page = server.request("/", Sec_Fetch_Site="cross-site")
    assert page.status == 200 and "default-src 'self'" in page.headers["Content-Security-Policy"]
    assert b"MIT License" in server.request("/static/three.LICENSE.txt").read()
    for path in ("/static/..%2Froutes.py", "/static/../routes.py", "/runs/x/report.html", "/runs/x.zip", "/docs"):
        assert server.request(path).status == 404


def test_drawings_are_limited_and_explained(server):
    def sent(query, body, **headers):
        return server.request(
            f"/api/check?name=bridge.yaml&{query}", body, Content_Type="application/octet-stream", **headers
        )

    assert sent("file=a.dxf&size=1", b"", Content_Length="200000001").status == 413
    assert sent("file=a.dxf&size=9", b"1234").status == sent("file=a&size=0&" * 201, b"").status == 400
    for body, words in (
        (b"AC1032 and so on", "DWG file"),
        (b"hello", "not a DXF"),
        (b"  0\nSECTION\n  2\nENT", "cut short"),
    ):
        (error,) = json.load(sent(f"file=../office.yaml&size={len(body)}", body))["errors"]
        assert words in error["message"] and error["remedy"]


@pytest.mark.parametrize(
    "name", ["../other.yaml", "..\\other.yaml", "private.yaml", "link.yaml", "notes.txt", "nul.yaml", "a\0.yaml", ""]
)
def test_no_other_file_is_opened_or_saved_over(server, name):
    if name == "link.yaml" and os.name == "nt":
        pytest.skip("needs a link")
    for answer in (server.ask("open", name=name), server.ask("save", name=name, text=SAMPLE, stamp=None)):
        assert answer["errors"][0]["remedy"] and "swordfish" not in str(answer)


@pytest.mark.parametrize("path", [["agency"], ["roadway", "landxml", "file"], ["abutments", "B", "reactions", "file"]])
def test_a_project_cannot_be_made_to_read_outside_its_folder(server, home, path):
    for other in ("../other.yaml", str(home.parent / "other.yaml"), *["link.yaml"] * (os.name != "nt")):
        text = ProjectText(SAMPLE).with_value(path, other).text
        for answer in (
            server.ask("run", name="bridge.yaml", text=text),
            server.ask("save", name="new.yaml", text=text, stamp=None),
        ):
            assert [(each["path"], "outside" in each["message"]) for each in answer["errors"]] == [(path, True)]


def test_a_file_that_the_saved_project_names_is_read(server):
    assert next(events(server, server.ask("open", name="bridge.yaml")["text"]))["kind"] == "design"


def test_a_newer_edit_supersedes_a_run(server):
    first = events(server, SAMPLE)
    assert next(each for each in first if each["kind"] == "progress")
    second = list(events(server, SAMPLE.replace("604 kip", "heavy")))
    assert [each["kind"] for each in first if each["kind"] != "progress"] == ["superseded"]
    assert [error["path"][-1] for each in second for error in each["errors"]] == ["dead"]


def test_a_stopped_run_leaves_the_next_one_whole(server):
    for kind in ("design", "scene", "progress"):
        next(each for each in events(server, SAMPLE.replace("604 kip", "590 kip")) if each["kind"] == kind)
    found = list(events(server, SAMPLE))
    shares = [each["share"] for each in found if each["kind"] == "progress"]
    assert len(shares) > 2 and shares == sorted(shares)
    for name, data in contents(run("sample")[1]).items():
        if name.endswith((".dxf", ".ifc", ".csv")):
            assert server.request(f"/runs/{found[-1]['run']}/{name}").read() == data


@on_linux
def test_a_worker_that_dies_is_replaced_and_none_outlives_the_server(tmp_path):
    def workers():
        tasks = Path(f"/proc/{server.process.pid}/task").glob("*/children")
        found = (pid for each in tasks for pid in each.read_text().split())
        return [int(pid) for pid in found if b"spawn_main" in Path(f"/proc/{pid}/cmdline").read_bytes()]

    with served(tmp_path) as server:
        running = events(server, SAMPLE)
        next(running)
        os.kill(*workers(), signal.SIGKILL)
        assert "fault of its own" in [*running][-1]["errors"][0]["message"]
        assert next(events(server, SAMPLE))["kind"] == "design"
        (left,) = workers()
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(30) == 0
        assert not Path(f"/proc/{left}").exists()
    assert not [*tmp_path.iterdir()]


def test_a_save_never_replaces_what_it_has_not_seen(tmp_path):
    with served(tmp_path) as server:
        stamp = server.ask("save", name="b.yaml", text=SAMPLE, stamp=None)["stamp"]
        assert not server.ask("save", name="b.yaml", text=f"{SAMPLE}# new\n", stamp=None)["saved"]
        (tmp_path / "b.yaml").write_text(theirs := f"{SAMPLE}# theirs\n", encoding="utf-8")
        refused = server.ask("save", name="b.yaml", text=f"{SAMPLE}# mine\n", stamp=stamp)
        assert not refused["saved"] and (tmp_path / "b.yaml").read_text(encoding="utf-8") == theirs
        assert server.ask("save", name="b.yaml", text=f"{SAMPLE}# mine\n", stamp=refused["stamp"])["saved"]
    assert [each.read_text(encoding="utf-8") for each in tmp_path.iterdir()] == [f"{SAMPLE}# mine\n"]


def test_what_stops_it_starting_is_explained(tmp_path):
    (tmp_path / "sheet.pdf").write_bytes(b"%PDF-1.4")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        for arguments, words in (
            (["--port", str(taken.getsockname()[1])], "Give another with --port"),
            (["sheet.pdf"], "not a plain text file"),
            (["no/b.yaml"], "no such folder"),
        ):
            done = subprocess.run(
                [*ABUTGEN, "serve", "--no-browser", *arguments],
                cwd=tmp_path,
                capture_output=True,
                text=True,
                timeout=60,
            )
            assert done.returncode == 2 and words in done.stderr and "Traceback" not in done.stderr
