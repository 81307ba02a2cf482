"""A file that gives an office's own names for abutgen's layers."""

from difflib import get_close_matches
from pathlib import Path

from ...checklists.reading.layers import DEFAULT_LAYERS, key_of
from ..project import InputError, Problem
from ..project.reading import read_tree


def read_layer_map(path: Path) -> dict[str, list[str]]:
    """By the key of each layer. A line is `S-PILE: BR-PILES`, or has a list of names. Raises InputError."""
    root, problems = read_tree(path)
    found: dict[str, list[str]] = {}
    for ours, node in root.keys.items():
        names = node.value if isinstance(node.value, list) else [node]
        if not (key := key_of(ours)):
            nearest = get_close_matches(ours.upper(), DEFAULT_LAYERS.values(), n=1)
            remedy = f"Did you mean {nearest[0]}?" if nearest else "Put abutgen's layer first, as in S-PILE: BR-PILES"
            problems.append(Problem(node.file, node.line, node.key, "abutgen has no such layer", remedy))
        elif not names or not all(each.value and isinstance(each.value, str) for each in names):
            remedy = "Give your layer's name, or several as [BR-PILES, BR-PILES-HIDDEN]"
            problems.append(Problem(node.file, node.line, node.key, "this is not the name of a layer", remedy))
        else:
            found.setdefault(key, []).extend(str(each.value).strip() for each in names)
    if problems:
        raise InputError(problems)
    return found
