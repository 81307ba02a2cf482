"""Plan notes: the agency's wording, with this design's figures filled in."""

import re
from collections.abc import Collection, Mapping

from ..agencies.profile import Agency


def notes(agency: Agency, group: str, words: Mapping[str, str], without: Collection[str] = ()) -> tuple[str, ...]:
    """The notes of one group, less those named in `without`. Braces around anything but a known word stay as typed."""
    texts = (text for name, text in agency.notes.get(group, {}).items() if text and name not in without)
    return tuple(
        re.sub(r"\{(\w+)\}", lambda found: words.get(found[1], found[0]), " ".join(text.split())) for text in texts
    )
