"""Which quantity of Table 3-4 a value is said to be: `runway length of …`, `… of thrust`."""

import re
from functools import cache

from lint_units.notation import context, datafiles
from lint_units.notation.languages import language
from lint_units.notation.quantity import Quantity

_WORDS = re.compile(r"[^\W\d_]+|[^\s:=：<>≤≥~≈'’()\u200c-]")
_CHARACTERS = re.compile(r"[A-Za-z]+|[^\s:=：<>≤≥~≈()（）]")
_LONGEST_PHRASE = 7
_MOST_LINKS = 7

Phrase = tuple[str, ...]


def _tokens(text: str, code: str) -> Phrase:
    return tuple((_CHARACTERS if language(code).unspaced else _WORDS).findall(text.lower()))


@cache
def _vocabulary(code: str) -> tuple[dict[Phrase, str], set[Phrase]]:
    data = language(code).data
    names = {
        _tokens(name, code): key
        for key, listed in data.get("quantities", {}).items()
        for name in datafiles.forms(listed)
    }
    return names, {_tokens(link, code) for link in datafiles.forms(data.get("links", ""))}


def named_quantity(text: str, quantity: Quantity) -> str | None:
    """The key in quantities.yaml of the name that governs `quantity`."""
    code = quantity.language.code
    names, links = _vocabulary(code)
    tokens = _tokens(context.before(text, quantity.first, 90), code)
    for _ in range(_MOST_LINKS):
        endings = [tokens[-length:] for length in range(min(_LONGEST_PHRASE, len(tokens)), 0, -1)]
        if name := next((ending for ending in endings if ending in names), None):
            return names[name]
        link = next((ending for ending in endings if ending in links), None)
        if link is None:
            break
        tokens = tokens[: -len(link)]
    later = _tokens(context.after(text, quantity.end, 24), code)
    if later[:1] == (quantity.language.first("of"),):
        later = later[1:]
    key = names.get(later[:1])
    return key if key in ("thrust", "force", "torque") else None
