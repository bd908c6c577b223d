"""The text that the CommonMark parser is given: as long as the source, and pure ASCII.

Being ASCII, its byte offsets are the source's character offsets. And syntax that the parser does not know
is respelled, in place, as syntax that it does.
"""

import re

from lint_units.documents.tex.embedded import Maths

# Whether `*` and `_` mark emphasis depends on their neighbours being spaces, punctuation or letters.
_KINDS = {
    **dict.fromkeys("\u00a0\u2009\u202f\u3000", "\v"),
    **dict.fromkeys("«»“”„‘’–—…，。：；（）،", ","),
}
_FRONT_MATTER = re.compile(
    r"(?:---[ \t]*\n(?=[^\n]*:|#).*?\n(?:---|\.\.\.)|\+\+\+[ \t]*\n.*?\n\+\+\+)[ \t]*(?=\n|\Z)", re.S
)
_ADMONITION = r"\n[ \t]*+((?:!!!|\?\?\?\+?) ++\w[^\"\n]*+|===\+? (?=\"))"
_FENCED_DIV = r"\n[ \t]*+(:::[^\n]*+)"
_INDENTED_HEAD_ROW = r"\n\n(\t)[^\n]*+\n(?=\S[^\n\t]*+\t)"


def stand_in(source: str, formulas: list[Maths]) -> str:
    """`source` for the parser, with each of `formulas` as `$xxx$` and no other dollar sign."""
    text = source
    if not text.isascii():
        for character, kind in _KINDS.items():
            text = text.replace(character, kind)
    masked = bytearray(b"\n" + text.encode("ascii", "replace").replace(b"?", b"x").replace(b"$", b"%"))

    def respell(start: int, new: bytes) -> None:
        masked[start + 1 : start + 1 + len(new)] = new

    for start, end, _, _ in formulas:
        respell(start, b"$" + b"x" * (end - start - 2) + b"$")
    if front_matter := _FRONT_MATTER.match(source):
        respell(0, b"\n" * front_matter.end())
    lines = "\n" + source
    if "!!! " in source or "???" in source or '=== "' in source:
        # A list item indents its content by four spaces too; a heading keeps the title apart from it.
        for match in re.finditer(_ADMONITION, lines):
            length = len(match[1])
            respell(match.start(1) - 1, b"-   #".ljust(length)[:length])
    if ":::" in source:
        for match in re.finditer(_FENCED_DIV, lines):
            respell(match.start(1) - 1, b"_" * len(match[1]))
    if "\n\n\t" in source:
        for match in re.finditer(_INDENTED_HEAD_ROW, lines):
            respell(match.start(1) - 1, b",")
    return masked[1:].decode("ascii")
