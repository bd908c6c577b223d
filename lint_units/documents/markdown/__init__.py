"""Markdown: CommonMark, with tables, front matter, raw HTML, TeX maths and the extensions of MkDocs."""

from lint_units.documents.markdown.reader import read

__all__ = ["read"]
