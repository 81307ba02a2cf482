"""Small jobs that a helper process can import."""

import os
import time


def met(folder, mine, other):
    """The id of this process, once another job is under way too."""
    (folder / mine).touch()
    for _ in range(3000):
        if (folder / other).exists():
            return os.getpid()
        time.sleep(0.01)
    raise TimeoutError


def fail(message):
    raise ValueError(message)


def die_unless_in(process):
    if os.getpid() != process:
        os._exit(9)
    return "done at home"


def noisy():
    print("a library's remark", flush=True)
    return os.getpid()
