"""Fuzzes the readers of text formats. Needs `atheris`. From the project's folder:

    python -m tests.fuzz.fuzz_readers md -max_total_time=180 -timeout=10

The first argument is a file extension; the rest go to libFuzzer, and may name a folder of seed files.
"""

import sys

import atheris

with atheris.instrument_imports(include=["lint_units"]):
    from lint_units import documents
    from lint_units.documents import asciidoc, delimited, markdown, plain, rst  # noqa: F401
    from lint_units.documents.sgml import html, xml  # noqa: F401
    from lint_units.documents.tex import latex  # noqa: F401
    from lint_units.errors import DocumentError
    from tests.documents.reading import assert_sound


def read(data: bytes, name: str) -> None:
    try:
        document, decoded = documents.load(data, name)
        assert decoded is None or decoded.encode(document.source) == data
    except DocumentError:
        return
    assert_sound(document)


if __name__ == "__main__":
    name = "draft." + sys.argv.pop(1)
    atheris.Setup(sys.argv, lambda data: read(data, name))
    atheris.Fuzz()
