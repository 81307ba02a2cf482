"""Signs that YAML would act on, but that were typed as part of a value, hidden from it while it reads.

They are the commas inside a number, and any punctuation between curly quotes.
"""

import re

_SIGNS, _STAND_INS = ",:#[]{}", "\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4\ufdd5\ufdd6"  # which Unicode never assigns
_HIDE, _SHOW = str.maketrans(_SIGNS, _STAND_INS), str.maketrans(_STAND_INS, _SIGNS)
_CURLY = r"[“”„](?:\\[“”]|[^“”\n]){0,1000}+[“”]|[‘’](?:’’|’(?=[\w-])|[^‘’\n]){0,300}’"
_QUOTED = rf"(?:(?<=[:,-] )|(?<=[\[{{])|(?<=  )|^)(?:{_CURLY})(?= *+(?:[:,\]}}#]|$))"
_AFTER_KEY = r"(?<=:) ++(?:[A-Za-z]++\.? )?[-+]?[0-9]++(?:,[0-9]+)+"
_IN_LIST = r"(?<![0-9.])(?<![0-9],)[1-9][0-9]{0,2}(?:,[0-9]{3})+(?=(?:\.[0-9]*+)? ?[A-Za-z'’])"


def shielded(text: str) -> str:
    """Of the same length, so that lines and columns hold."""
    if re.search("[0-9],[0-9]", text):
        text = re.sub(f"{_AFTER_KEY}|{_IN_LIST}", lambda found: found[0].translate(_HIDE), text)
    if re.search("[“”’]", text):
        text = re.sub(_QUOTED, lambda found: found[0].translate(_HIDE), text, flags=re.MULTILINE)
    return text


def unshielded(value: str, *, in_quotes: bool) -> str:
    """Curly quotes round a whole value are dropped, as straight ones are."""
    if value.isascii():
        return value
    value = value.translate(_SHOW)
    if in_quotes or not re.fullmatch(_CURLY, value):
        return value
    return value[1:-1].replace("’’", "’") if value[0] in "‘’" else re.sub(r"\\([“”\\])", r"\1", value[1:-1])
