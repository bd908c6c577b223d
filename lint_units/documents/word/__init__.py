"""Word documents (.docx and Flat OPC XML): reading, tracked changes and review copies."""

from lint_units.documents.word.marking import review, track_changes
from lint_units.documents.word.reader import read

__all__ = ["read", "review", "track_changes"]
