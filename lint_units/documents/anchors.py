"""Links within one file that find a heading by its words, and so break when a fix changes those."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple
from urllib.parse import unquote

from lint_units.documents.model import Document, Span, covers
from lint_units.patterns import lazy

_NAME = r"""[^\s#<>()\[\]{}"'`,]++"""
_FRAGMENT = lazy(rf"(?<![&{{])#({_NAME})")
_HTML_ID = rf"""\b(?:id|name)=["']({_NAME})"""


class _Syntax(NamedTuple):
    """In each pattern, the last group that matched is the name."""

    by_words: re.Pattern[str]
    """A link whose own words name its target, so that they cannot be corrected either."""
    own_name: re.Pattern[str]
    """An anchor that the author has written out, and that no fix changes."""
    anchor: Callable[[str], str]
    """What is left of a heading's words in the anchors that one program or another makes of them."""


_SYNTAXES = {
    "markdown": _Syntax(
        lazy(r"\[([^][]++)\](?![(:])"),
        lazy(rf"\{{:? ?#({_NAME})|{_HTML_ID}"),
        lambda words: re.sub(r"[^\w\s.-]", "", words.lower()),
    ),
    "asciidoc": _Syntax(
        lazy(r"<<#?([^<>,]++)|xref:#?([^\n\[]{1,300}+)\["),
        lazy(rf"\[(?:\[|#|id=)({_NAME})"),
        str,
    ),
    "rst": _Syntax(
        lazy(
            r"`([^`<]++)`_(?!_)|<([^<>`]+)_>`_"
            r"|:ref:`(?:[^`<]*+<)?(?:[^`<>:]*+:)?([^`<>]++)|(?<![\w.-])([\w.-]++)(?<=_)"
        ),
        lazy(r"(?!)"),  # a target that is written out has to agree with its links just the same
        str.lower,
    ),
}


def _key(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).lower()))


def _keys_of_heading(words: str) -> set[str]:
    """Some programs drop a heading's number, or its letters beyond ASCII."""
    key = _key(words)
    return {key, key.lstrip("0123456789"), key.encode("ascii", "ignore").decode()} - {""}


class Anchors:
    def __init__(self, document: Document, format_name: str) -> None:
        source, syntax = document.source, _SYNTAXES[format_name]
        links = [link.span(link.lastindex or 0) for link in syntax.by_words.finditer(source)]
        names = {source[start:end] for start, end in links} | set(map(unquote, _FRAGMENT.findall(source)))
        names -= {match[match.lastindex or 0] for match in syntax.own_name.finditer(source)}
        # Of two headings alike, the second gets a number.
        wanted = {_key(each) for name in names for each in (name, re.sub(r"[-_]\d{1,3}\Z", "", name))}
        self._document = document
        self._anchor = syntax.anchor
        self._headings: list[Span] = []
        found: set[str] = set()
        for start, end in document.headings:
            written = source[slice(*document.source_map.span(start, end))]
            if keys := wanted & (_keys_of_heading(document.text[start:end]) | _keys_of_heading(written)):
                self._headings.append((start, end))
                found |= keys
        # In Markdown, words in brackets are a link only if they match a heading.
        self._links = [
            span for span in links if format_name != "markdown" or _key(source[slice(*span)]) in found
        ]

    def are_broken_by(self, start: int, end: int, new: str) -> bool:
        """Whether a link would lose its target if text `start:end` became `new`."""
        document = self._document
        in_a_name = covers(self._headings, start) or covers(
            self._links, document.source_map.span(start, end)[0]
        )
        return bool(in_a_name) and self._anchor(document.text[start:end]) != self._anchor(new)
