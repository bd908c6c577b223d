"""One document, scanned once."""

from typing import NamedTuple

from lint_units.documents.model import Document


class ScanOptions(NamedTuple):
    language: str | None = None
    plain_spaces: bool = False
    house: object = None


class Scan:
    def __init__(self, document: Document, options: ScanOptions) -> None:
        self.document = document
        self.text = document.text
