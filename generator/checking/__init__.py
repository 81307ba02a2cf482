"""The checklists as a command: the user's own files for it, and what it writes."""

from .run import Reading, check_sheets
from .sign_offs import add_sign_offs, read_sign_offs

__all__ = ["Reading", "add_sign_offs", "check_sheets", "read_sign_offs"]
