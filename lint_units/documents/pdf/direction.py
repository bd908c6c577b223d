"""A PDF stores Arabic and Persian as it is drawn. This puts a line back in the order it is read."""

import re
import unicodedata
from itertools import groupby

_RIGHT_TO_LEFT = re.compile("[\u05d0-\u05ea\u0620-\u064a\u066e-\u06d3]")
_CLASSES = {"L": "L", "R": "R", "AL": "R", "EN": "1", "AN": "1", "CS": ",", "ES": ",", "ET": "%"}
# A number with its separators, and Latin text with whatever stands inside it, are drawn as they are read.
_LEFT_TO_RIGHT = re.compile("L(?:[^R]*[L1])?|1+(?:,1+)*")


def is_right_to_left(text: str) -> bool:
    return not text.isascii() and _RIGHT_TO_LEFT.search(text) is not None


def in_reading_order(drawn: list[tuple[str, float]]) -> list[int]:
    """Indexes of `drawn`, which has characters and their places from left to right."""
    classes = "".join(_CLASSES.get(unicodedata.bidirectional(text[0]), " ") for text, _ in drawn)
    groups: list[list[int]] = []
    position = 0
    for match in [*_LEFT_TO_RIGHT.finditer(classes), None]:
        start, end = match.span() if match else (len(drawn), len(drawn))
        # The letters of a ligature share a place, and are already in order.
        groups += [list(group) for _, group in groupby(range(position, start), lambda index: drawn[index][1])]
        groups.append(list(range(start, end)))
        position = end
    return [index for group in reversed(groups) for index in group]
