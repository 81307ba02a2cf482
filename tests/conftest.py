import gc
import os
import tempfile

from sharing import FOLDER


def pytest_configure(config):
    """Before xdist starts its workers, which inherit the variables."""
    os.environ["ABUTGEN_CORES"] = "1"  # the tests themselves fill the cores; those of helpers take this away
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)  # or the drawings that are kept are searched for garbage again and again
    if FOLDER not in os.environ:
        folder = tempfile.TemporaryDirectory(prefix="abutgen-tests-")
        os.environ[FOLDER] = folder.name
        config.add_cleanup(folder.cleanup)
        config.add_cleanup(lambda: os.environ.pop(FOLDER))
