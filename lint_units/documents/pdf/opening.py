"""Opens a PDF with PDFium, after refusing what PDFium would half read or choke on."""

import re
import threading
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

import pypdfium2
import pypdfium2.raw as pdfium

from lint_units.errors import DocumentError

MAX_PAGES = 20_000
MAX_PAGE_CHARACTERS = 1_000_000
MAX_CHARACTERS = 30_000_000
MAX_STREAM_BYTES = 200_000_000
"""One stream, unzipped. Pictures are never unzipped, and do not count."""
MAX_UNZIPPED_BYTES = 2_000_000_000

_STREAM = re.compile(rb">>\s{0,20}stream\r?\n")
_PICTURE = re.compile(rb"/Subtype\s*/Image|/Type\s*/EmbeddedFile")
_CHUNK = 4096
_CAUSES = {
    pdfium.FPDF_ERR_PASSWORD: "the file needs a password",
    pdfium.FPDF_ERR_SECURITY: "the file is encrypted in a way that cannot be read",
}
# PDFium may not be used by two threads at once, even for different files.
_LOCK = threading.Lock()


@contextmanager
def opened(data: bytes) -> Iterator[pypdfium2.PdfDocument]:
    if b"%PDF-" not in data[:1024]:
        raise DocumentError("the file is not a PDF" if data else "the PDF is empty")
    # PDFium repairs a truncated file and shows what is left, which would pass for the whole.
    end = data.rfind(b"%%EOF")
    if end < 0 or b" obj" in data[end:]:
        raise DocumentError("the PDF is cut short (its end marker is missing)")
    _check_unzipped_size(data)
    with _LOCK:
        try:
            with pypdfium2.PdfDocument(data) as pdf:
                if len(pdf) > MAX_PAGES:
                    raise DocumentError(f"the PDF has more than {MAX_PAGES} pages")
                yield pdf
        except pypdfium2.PdfiumError as error:
            raise DocumentError(_CAUSES.get(error.err_code, "the PDF is damaged")) from None


def _check_unzipped_size(data: bytes) -> None:
    """PDFium unzips a stream whole, and has no limit that a caller can set."""
    total = position = 0
    while match := _STREAM.search(data, position):
        header = data[max(position, match.start() - 1000) : match.start()].rpartition(b" obj")[2]
        position = match.end()
        if _PICTURE.search(header):
            continue
        size = 0
        inflater = zlib.decompressobj()
        try:
            while not inflater.eof and (chunk := data[position : position + _CHUNK]):
                size += len(inflater.decompress(chunk))
                position += len(chunk) - len(inflater.unused_data)
                if size > MAX_STREAM_BYTES:
                    raise DocumentError(f"part of the PDF unzips to more than {MAX_STREAM_BYTES // 10**6} MB")
        except zlib.error:
            pass  # Stored some other way, or encrypted.
        total += size
        if total > MAX_UNZIPPED_BYTES:
            raise DocumentError(f"the PDF unzips to more than {MAX_UNZIPPED_BYTES // 10**6} MB")
