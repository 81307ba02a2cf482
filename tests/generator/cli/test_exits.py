"""How a command ends when it is stopped, or cannot print."""

import io
import logging
import os
import sys

import pytest
from abutgen.generator.cli.console import console, print_json
from abutgen.generator.cli.exits import explained
from abutgen.generator.project import InputError, Problem


def test_ctrl_c_has_its_own_exit_code_and_says_what_is_left(capsys):
    with pytest.raises(SystemExit) as end, explained():
        raise KeyboardInterrupt
    assert end.value.code == 130
    assert "Stopped by Ctrl-C" in capsys.readouterr().err


def test_notices_go_to_standard_error_once(capsys):
    for _ in range(2):
        with explained():
            logging.getLogger("abutgen.generator.output").warning("%s was kept", "[red]plans.pdf")
    assert capsys.readouterr() == ("", "[red]plans.pdf was kept\n" * 2)


def test_a_message_holds_nothing_that_a_terminal_would_obey(capsys):
    with pytest.raises(SystemExit), explained():
        raise InputError(Problem("[/b] :bell: \x1b[2J\r.yaml", None, "", "no such file", ""))
    assert capsys.readouterr().err == "[/b] :bell:  [2J .yaml: no such file.\n"


@pytest.mark.parametrize(("encoding", "shown"), [("cp1252", "Peña “?”"), ("cp437", "Peña ?φ?"), ("ascii", "Pe?a ???")])
def test_letters_that_the_console_lacks_are_replaced(monkeypatch, encoding, shown):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(printed := io.BytesIO(), encoding))
    console().print("Peña “φ”")
    assert printed.getvalue().decode(encoding).strip() == shown


def test_a_reader_that_has_had_enough_is_no_failure(monkeypatch, capsys):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "w") as pipe, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", pipe)
        console().print("summary")
        print_json({})
    assert capsys.readouterr().err == ""


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_printing_to_a_full_disk_is_said_and_is_fatal_only_to_json(monkeypatch, capsys):
    with open("/dev/full", "w") as summary, open("/dev/full", "w") as data, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", summary)
        console().print("one")
        console().print("two")
        patch.setattr(sys, "stdout", data)
        with pytest.raises(SystemExit) as end, explained():
            print_json({})
    assert end.value.code == 2
    assert capsys.readouterr().err.count("standard output: what abutgen printed is cut short") == 2
