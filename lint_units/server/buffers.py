"""The documents open in the editor."""

import os
import time
import traceback
from itertools import count

from lint_units.documents.formats import format_of_file, is_document_name
from lint_units.errors import DocumentError, LintUnitsError
from lint_units.server.analysis import Analysis, Context
from lint_units.server.projects import Projects, encoding_of, path_of
from lint_units.server.text import Text

# The language identifiers of VS Code, Neovim, Emacs and Helix.
_LANGUAGES = {
    "md": "markdown gfm mdx quarto rmd",
    "html": "html mhtml",
    "xml": "xml nxml xhtml docbk",
    "tex": "latex tex plaintex",
    "adoc": "asciidoc adoc",
    "rst": "restructuredtext rst",
    "csv": "csv",
    "tsv": "tsv",
}
_EXTENSIONS = {language: extension for extension, names in _LANGUAGES.items() for language in names.split()}

_revisions = count()


class Buffer:
    def __init__(self, uri: str, language_id: str, workspace: str) -> None:
        self.uri = uri
        self.text = Text("")
        self.version = 0
        self.revision = next(_revisions)
        """Unlike the editor's version, never used again, even when the document is reopened."""
        self.check_seconds = 0.0
        self._file = path_of(uri)
        by_language = "untitled." + _EXTENSIONS.get(language_id.lower(), "txt")
        self._path = os.path.abspath(self._file or os.path.join(workspace, by_language))
        self._name = self._path if is_document_name(self._path) else by_language
        self._checked: tuple[Text, Context, Analysis | LintUnitsError] | None = None

    def update(self, text: Text, version: int) -> None:
        self.text, self.version, self.revision = text, version, next(_revisions)

    def analyse(self, text: Text, projects: Projects) -> Analysis | None:
        """Check `text`, unless nothing has changed since the last time. None if it is excluded."""
        settings = projects.settings_in(os.path.dirname(self._path))
        if self._file and settings.excludes(self._path):
            return None
        can_hold = encoding_of(self._path, settings) if self._file else None
        context = Context(self._path, self._name, settings, can_hold)
        if self._checked is None or self._checked[:2] != (text, context):
            started = time.perf_counter()
            self._checked = text, context, _check(text, context)
            self.check_seconds = time.perf_counter() - started
        result = self._checked[2]
        if isinstance(result, LintUnitsError):
            raise result.with_traceback(None)
        return result


def _check(text: Text, context: Context) -> Analysis | LintUnitsError:
    try:
        # Word's XML opens as text, but may be changed only through tracked changes.
        if format_of_file(text.source[:4096].encode(errors="replace"), context.name) in ("word", "pdf"):
            return DocumentError("Word and PDF files are checked with the lint-units command")
        return Analysis(text, context)
    except LintUnitsError as error:
        return error
    except Exception as error:  # the last diagnostics must not stay on as if they were current
        traceback.print_exc()
        return DocumentError(f"a fault in lint-units ({type(error).__name__}); see the server's log")
