"""Corrections written in TeX, so that they read back as the same text."""

import re

from lint_units.documents.tex import commands

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_LOWER = str.maketrans(_RAISED, "0123456789+-")
_SPECIAL = {"\u00a0": "~", "\u202f": "\\,", "\u2009": "\\,", **{sign: "\\" + sign for sign in "%&#$_{}"}}
_IN_MATHS = {
    **_SPECIAL,
    **{commands.LETTERS[name]: f"{{\\{name}}}" for name in ("mu", "Omega")},
    **{commands.SIGNS[name]: f"\\{name}{{}}" for name in ("times", "cdot", "pm", "approx")},
    " ": "\\ ",
    "μ": "{\\mu}",
    "°": "^{\\circ}",
    "′": "'",
    ",": "{,}",
}
_IN_TEXT = {
    **_SPECIAL,
    "°": "\\textdegree{}",
    "µ": "\\textmu{}",
    "μ": "\\textmu{}",
    "Ω": "\\textohm{}",
    "·": "\\textperiodcentered{}",
    "×": "\\texttimes{}",
    "±": "\\textpm{}",
    "−": "\\textminus{}",
    "′": "\\ensuremath{'}",
}


def _write(new: str, table: dict[str, str], raised: str | None) -> str | None:
    if any(character in new for character in "\\^~"):
        return None
    written = new.translate(str.maketrans(table))
    if raised is None:
        return written
    return re.sub(f"[{_RAISED}]+", lambda match: raised + "{" + match[0].translate(_LOWER) + "}", written)


def write_maths(new: str) -> str | None:
    """`new` for maths mode."""
    return _write(new, _IN_MATHS, "^")


def write_text(new: str) -> str | None:
    """`new` for the text of a LaTeX document, in commands that work with any input encoding."""
    return _write(new, _IN_TEXT, "\\textsuperscript")


def write_maths_text(new: str) -> str | None:
    """`new` for `\\text{...}` on the web, where Unicode works and most text commands do not."""
    return _write(new, _SPECIAL, None)
