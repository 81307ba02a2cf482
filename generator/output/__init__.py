"""Writing a run's files into the output folder: all of them or none, and never over a sheet edited in CAD."""

from .publishing import check_destination, publish

__all__ = ["check_destination", "publish"]
