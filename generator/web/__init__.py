"""The page in the browser. It knows the rest of abutgen by its public names alone."""

from .server import serve

__all__ = ["serve"]
