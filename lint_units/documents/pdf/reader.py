"""Reads a PDF page by page, and says which pages could not be read."""

import pypdfium2

from lint_units.documents.pdf import opening
from lint_units.documents.pdf.blocks import Block, flows_on, paragraphs
from lint_units.documents.pdf.document import PdfDocument
from lint_units.documents.pdf.glyphs import UNREADABLE, read_drawing, read_glyphs
from lint_units.documents.pdf.lines import read_lines
from lint_units.documents.pdf.running import without_repeats
from lint_units.errors import DocumentError

_STAMP_CHARACTERS = 100
"""A scanned page may have this many on top, from a stamp or a page number."""
_UNREADABLE_SHARE = 0.3
_PAGES_LISTED = 10
_SCANNED = "a scan or picture without text"
_GARBLED = "set in fonts that do not say which characters they draw"
_ADVICE = "check the file it was made from, or run text recognition (OCR) on it"


def read(data: bytes) -> PdfDocument:
    """The prose of a PDF."""
    with opening.opened(data) as pdf:
        return read_open(pdf)


def read_open(pdf: pypdfium2.PdfDocument) -> PdfDocument:
    pages, level_rules = [], []
    unread: dict[str, list[int]] = {_SCANNED: [], _GARBLED: []}
    characters = readable_pages = 0
    for number in range(1, len(pdf) + 1):
        page = pdf[number - 1]
        glyphs, drawing = read_glyphs(page), read_drawing(page)
        page.close()
        characters += len(glyphs)
        if characters > opening.MAX_CHARACTERS:
            raise DocumentError(f"the PDF has more than {opening.MAX_CHARACTERS} characters")
        marks = [glyph.text for glyph in glyphs if glyph.text != " "]
        if marks.count(UNREADABLE) > _UNREADABLE_SHARE * len(marks):
            unread[_GARBLED].append(number)
        elif drawing.is_picture and len(marks) < _STAMP_CHARACTERS:
            unread[_SCANNED].append(number)
        elif marks:
            readable_pages += 1
        pages.append(read_lines(glyphs, drawing.upright_rules, number))
        level_rules.append(drawing.level_rules)
    _refuse_if_mostly_unread(unread, readable_pages)

    blocks: list[Block] = []
    last: Block = []
    for (body, running), rules in zip(without_repeats(pages), level_rules, strict=True):
        blocks += paragraphs(running, rules)
        for block in paragraphs(body, rules):
            if last and flows_on(last, block):
                last += block
            else:
                blocks.append(last := block)
    document = PdfDocument(blocks)
    document.unread = [
        f"not checked: {_listed(numbers)}, {cause}" for cause, numbers in unread.items() if numbers
    ]
    return document


def _refuse_if_mostly_unread(unread: dict[str, list[int]], readable_pages: int) -> None:
    cause = max(unread, key=lambda cause: len(unread[cause]))
    if not readable_pages:
        raise DocumentError(f"the PDF is {cause}; {_ADVICE}")
    if sum(map(len, unread.values())) > readable_pages:
        raise DocumentError(f"most of the PDF is {cause} ({_listed(unread[cause])}); {_ADVICE}")


def _listed(pages: list[int]) -> str:
    more = f" and {len(pages) - _PAGES_LISTED} more" if len(pages) > _PAGES_LISTED else ""
    return f"page{'s' * (len(pages) > 1)} {', '.join(map(str, pages[:_PAGES_LISTED]))}{more}"
