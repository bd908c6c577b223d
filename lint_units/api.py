"""The public functions, which the package exports."""

import os

from lint_units.engine.drafts import FileDraft, TextDraft
from lint_units.engine.files import read_file
from lint_units.engine.fixing import settle
from lint_units.engine.run import check_document, find_hits
from lint_units.engine.settings import Settings
from lint_units.errors import ConfigurationError, ConversionError, DocumentError, LintUnitsError
from lint_units.findings import Finding, Fix

__all__ = [
    "ConfigurationError",
    "ConversionError",
    "DocumentError",
    "Finding",
    "Fix",
    "LintUnitsError",
    "Settings",
    "check_file",
    "check_text",
    "fix_text",
]


def check_text(text: str, *, filename: str = "text.txt", settings: Settings | None = None) -> list[Finding]:
    """The findings in `text`, in reading order. `filename` chooses the format; no file is read."""
    return check_document(TextDraft(text, filename).document, filename, settings or Settings())


def check_file(path: str | os.PathLike[str], *, settings: Settings | None = None) -> list[Finding]:
    """The findings in a file of any format. The default settings are the nearest above the file."""
    name = os.fspath(path)
    settings = settings or Settings.for_path(name)
    draft = FileDraft(read_file(name), name, settings.encoding)
    return check_document(draft.document, name, settings, draft.can_hold)


def fix_text(
    text: str, *, filename: str = "text.txt", settings: Settings | None = None, unsafe: bool = False
) -> str:
    """`text` with every safe fix applied, and with `unsafe` the suggestions too."""
    chosen = settings or Settings()
    outcome = settle(
        TextDraft(text, filename), lambda draft: find_hits(draft.document, filename, chosen), unsafe=unsafe
    )
    return outcome.draft.document.source
