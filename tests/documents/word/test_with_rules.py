"""The Word and PDF readers under the real rules and the real command."""

import shutil
import subprocess
import sys

import pytest

import lint_units
from lint_units.documents import word
from tests.documents.word.building import BOLD, comment, commented, docx, paragraph, run
from tests.documents.word.resolving import accepted_text, assert_sound, rejected

DRAFT = """\
# Apron works

The stand is 45m wide and takes 136,000 Kg. Vehicles keep below 25 kph and are at most 3 *m* high, the area is
900 m<sup>2</sup>, and the mast is 300 m (100 ft) tall. Set `gap=5mm` first.

| Stand | Length (m) | Length (ft) | Speed (kts) |
|---|--:|---|---|
| North | 30 | 100 | 5 |
| South | 45 | 450 | 10 |
| West | 90 | 300 | 12 |
"""


def command(*arguments):
    return subprocess.run([sys.executable, "-m", "lint_units", *arguments], capture_output=True, check=False)


def test_review_and_fix_make_the_same_changes(tmp_path):
    data = docx(
        paragraph("Climb to 12,", run("000Ft", BOLD), " at 210kts with a gap of .3048m and 15 ºC outside.")
    )
    draft, copy = tmp_path / "draft.docx", tmp_path / "copy.docx"
    draft.write_bytes(data)
    assert command(draft, "--review", copy).returncode == 1
    assert draft.read_bytes() == data
    assert command(draft, "--fix").returncode == 0
    for result in (copy.read_bytes(), draft.read_bytes()):
        assert " ".join(accepted_text(result).split()) == (
            "Climb to 12 000 ft at 210 kt with a gap of 0.304 8 m and 15°C outside."
        )
        assert rejected(result) == rejected(data)
        assert_sound(result)


def test_a_word_comment_suppresses_findings_in_its_paragraph(tmp_path):
    draft = tmp_path / "draft.docx"
    draft.write_bytes(
        docx(
            paragraph("A gap of 8mm ", commented(1, run("here"))),
            paragraph("A gap of 9mm"),
            comments=comment(1, "lint-units: disable-line missing-space"),
        )
    )
    assert [(finding.text, finding.paragraph) for finding in lint_units.check_file(draft)] == [("9mm", 2)]


@pytest.mark.skipif(
    not (shutil.which("pandoc") and shutil.which("soffice")), reason="needs pandoc and LibreOffice (soffice)"
)
def test_one_draft_gives_the_same_findings_as_markdown_word_and_pdf(tmp_path):
    def convert(program, *arguments):
        subprocess.run(
            [shutil.which(program), *arguments], cwd=tmp_path, check=True, capture_output=True, timeout=180
        )

    def findings(name):
        return [(finding.rule, finding.text.split()) for finding in lint_units.check_file(tmp_path / name)]

    (tmp_path / "draft.md").write_text(DRAFT, encoding="utf-8")
    convert("pandoc", "draft.md", "-o", "draft.html")
    convert("pandoc", "draft.html", "-o", "draft.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert("soffice", profile, "--headless", "--convert-to", "pdf", "draft.docx")
    assert "900 m²" in word.read((tmp_path / "draft.docx").read_bytes()).text
    assert {"italic-symbol", "conversion-mismatch", "plural-symbol"} <= {
        rule for rule, _ in findings("draft.md")
    }
    assert findings("draft.md") == findings("draft.docx") == findings("draft.pdf")
