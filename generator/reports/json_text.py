"""Strict JSON, in ASCII so that it reads the same in any code page."""

import json
import math
from typing import Any


def json_bytes(data: Any) -> bytes:
    return (json.dumps(finite(data), indent=2, allow_nan=False) + "\n").encode()


def finite(data: Any) -> Any:
    """A number that is not finite becomes null."""
    if isinstance(data, dict):
        return {key: finite(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [finite(value) for value in data]
    return None if isinstance(data, float) and not math.isfinite(data) else data
