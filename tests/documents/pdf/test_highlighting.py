import ctypes

import pypdfium2
import pypdfium2.raw as pdfium
import pytest

from lint_units.documents.pdf import read, review
from lint_units.errors import DocumentError
from tests.documents.pdf.building import drawn, lines, pdf
from tests.documents.word.building import finding

NOTE = "what is wrong\nWarning · a-rule · B 5.1"


def highlights(data):
    """For each: its page, the text under each of its boxes, and its note."""
    found = []
    with pypdfium2.PdfDocument(data) as document:
        for number, page in enumerate(document, 1):
            for index in range(pdfium.FPDFPage_GetAnnotCount(page.raw)):
                annotation = pdfium.FPDFPage_GetAnnot(page.raw, index)
                assert pdfium.FPDFAnnot_GetSubtype(annotation) == pdfium.FPDF_ANNOT_HIGHLIGHT
                covered = []
                for box in range(pdfium.FPDFAnnot_CountAttachmentPoints(annotation)):
                    quad = pdfium.FS_QUADPOINTSF()
                    pdfium.FPDFAnnot_GetAttachmentPoints(annotation, box, quad)
                    (left, right), (bottom, top) = sorted((quad.x1, quad.x4)), sorted((quad.y1, quad.y4))
                    covered.append(
                        page.get_textpage().get_text_bounded(left + 1, bottom + 1, right - 1, top - 1)
                    )
                note = ctypes.create_string_buffer(2000)
                size = pdfium.FPDFAnnot_GetStringValue(
                    annotation, b"Contents", ctypes.cast(note, pdfium.FPDF_WIDESTRING), len(note)
                )
                found.append((number, [*map(str.strip, covered)], note.raw[: size - 2].decode("utf-16-le")))
                pdfium.FPDFPage_CloseAnnot(annotation)
    return found


def test_each_finding_is_highlighted_on_its_page_and_the_original_bytes_stay():
    data = pdf(lines("Nothing here."), lines("A gap of 8mm and a mass of 45", "Kg at most."))
    source = read(data).source
    result = review(data, [finding(source, "8mm", replacement="8 mm"), finding(source, "45\nKg")])
    assert highlights(result) == [
        (2, ["8mm"], NOTE.replace("\n", "\nWrite: 8 mm\n")),
        (2, ["45", "Kg"], NOTE),
    ]
    assert result.startswith(data)
    assert read(result).source == source


def test_findings_on_the_same_words_share_a_highlight():
    data = pdf(lines("A mass of 45Kg."))
    source = read(data).source
    result = review(data, [finding(source, "45Kg"), finding(source, "45Kg", message="(µ) ≠ \\")])
    assert highlights(result) == [(1, ["45Kg"], NOTE + "\n\n" + NOTE.replace("what is wrong", "(µ) ≠ \\"))]


def test_turned_text_is_highlighted_where_it_stands():
    data = pdf(drawn(0, 0, "0 1 -1 0 300 300 Tm (A gap of 8mm here) Tj"))
    assert highlights(review(data, [finding(read(data).source, "8mm")])) == [(1, ["8mm"], NOTE)]


def test_earlier_highlights_survive():
    data = pdf(lines("A gap of 8mm or 9mm."))
    source = read(data).source
    twice = review(review(data, [finding(source, "8mm")]), [finding(source, "9mm")])
    assert [covered for _, covered, _ in highlights(twice)] == [["8mm"], ["9mm"]]


@pytest.mark.parametrize(
    "data",
    [
        pdf(lines("A gap of 8mm."), password=""),
        pdf(lines("A gap of 8mm.")).replace(b"startxref\n", b"startxref\n1"),
    ],
    ids=["encrypted", "repaired"],
)
def test_an_encrypted_or_repaired_file_gives_a_sound_copy(data):
    assert highlights(review(data, [finding(read(data).source, "8mm")])) == [(1, ["8mm"], NOTE)]


def test_a_file_that_forbids_comments_gets_none():
    with pytest.raises(DocumentError, match="do not allow comments"):
        review(pdf(lines("A gap of 8mm."), password="", permissions=-64), [])
