"""Real signals at each moment of publishing. This file is also the script of the process that forks for each."""

import itertools
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

from abutgen.generator.output import publish
from folders import SECOND

_CHANGES = {"mkdir", "flock", "write", "flush", "replace", "unlink", "rmdir"}


def stopped(folder, number):
    """A copy of `folder` for each change to the disk, in which publishing SECOND got the signal just before that."""
    copies = folder.with_name(f"{folder.name}-stopped")
    subprocess.run([sys.executable, __file__, folder, copies, str(int(number))], check=True)
    return sorted(copies.iterdir())


def _publish(folder, moment, number):
    """Exits with 0 only if the signal was never sent."""
    moments = itertools.count()

    def watch(_, event, function):
        if event == "c_call" and function.__name__ in _CHANGES and next(moments) == moment:
            os.kill(os.getpid(), number)

    code = 1
    try:
        sys.setprofile(watch)
        publish(folder, SECOND, False)
        code = int(next(moments) > moment)
    except KeyboardInterrupt:
        code = -signal.SIGINT
    finally:
        os._exit(code % 256)


def _each_moment(folder, copies, number):
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a job in the background starts without it
    sys.stderr, os.fsync = None, lambda _: None
    for moment in itertools.count():
        copy = shutil.copytree(folder, Path(copies, f"{moment:03d}"))
        if not (child := os.fork()):
            _publish(copy, moment, number)
        if not (code := os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])):
            return
        assert code % 256 == -number % 256


if __name__ == "__main__":
    _each_moment(*sys.argv[1:3], int(sys.argv[3]))
