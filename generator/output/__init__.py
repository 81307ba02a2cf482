"""Writing a run's files into the output folder: all of them or none, and never over a sheet edited in CAD."""

from .drafts import drafted
from .publishing import check_destination, publish, restore, with_manifest

__all__ = ["check_destination", "drafted", "publish", "restore", "with_manifest"]
