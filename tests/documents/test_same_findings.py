"""One draft, saved in each format by other programs, gives the same findings."""

import shutil
import subprocess

import pytest

import lint_units

DRAFT = """\
# Apron works

The new taxiway is 23m wide and carries aircraft of up to **60** Kg per wheel. Tugs keep below 15 kts. when
they cross it, and stop at 42 °C. The stand has an area of 900 m^2^ and a slope of .8 m over its length.

- The mast is 30 m (10 ft) high.
- The beacon is 12,500 ft from the *old* tower, and 40 *km* from the coast.
- The pump gives 7 Newtons; see [the 3 sec test](https://example.org/9km) and `8kg`.

| Item  | Limit   |
|-------|---------|
| Fence | 2 mtrs  |
| Wind  | 9 m/s/s |

```
margin: 20mm
```
"""
EXPECTED = [
    ("abbreviation", "2 mtrs"),
    ("abbreviation", "3 sec"),
    ("conversion-mismatch", "30 m (10 ft)"),
    ("degree-space", "42 °C"),
    ("digit-separator", "12,500 ft"),
    ("italic-symbol", "40 km"),
    ("leading-zero", ".8 m"),
    ("missing-space", "23m"),
    ("multiple-solidus", "9 m/s/s"),
    ("name-case", "7 Newtons"),
    ("plural-symbol", "15 kts"),
    ("symbol-case", "60 Kg"),
    ("symbol-period", "15 kts."),
]
WRITERS = {"md": "gfm", "html": "html", "tex": "latex", "rst": "rst", "adoc": "asciidoc", "xml": "docbook"}


def findings(path):
    return sorted((finding.rule, " ".join(finding.text.split())) for finding in lint_units.check_file(path))


def saved_by_pandoc(folder, extension, draft=DRAFT):
    if not shutil.which("pandoc"):
        pytest.skip("pandoc is not installed")
    path = folder / f"draft.{extension}"
    command = ["pandoc", "-s", "-M", "pagetitle=Draft", "-f", "markdown-smart", "--wrap=none", "-o", path]
    subprocess.run([*command, "-t", WRITERS.get(extension, extension)], input=draft.encode(), check=True)
    return path


def test_the_draft_itself(tmp_path):
    (tmp_path / "draft.md").write_text(DRAFT, encoding="utf-8")
    assert findings(tmp_path / "draft.md") == EXPECTED


@pytest.mark.parametrize("extension", [*WRITERS, "docx"])
def test_saved_by_pandoc(tmp_path, extension):
    assert findings(saved_by_pandoc(tmp_path, extension)) == EXPECTED


def test_printed_by_libreoffice(tmp_path):
    office = shutil.which("soffice")
    if not office:
        pytest.skip("LibreOffice is not installed")
    # A PDF does not say which text is code.
    word = saved_by_pandoc(tmp_path, "docx", DRAFT.replace("8kg", "code").replace("20mm", "0"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path, word]
    subprocess.run(command, check=True, capture_output=True, timeout=120)
    assert findings(tmp_path / "draft.pdf") == EXPECTED


@pytest.mark.parametrize("extension", ["md", "html", "tex", "rst", "xml"])
def test_pandoc_reads_the_fixed_file_as_the_fixed_draft(tmp_path, extension):
    def as_read(source, reader):
        command = ["pandoc", "-f", reader, "-t", "plain", "--wrap=none"]
        plain = subprocess.run(
            command, input=source.encode(), capture_output=True, check=True
        ).stdout.decode()
        return [word.replace("²", "2") for word in plain.split() if word.strip("-")]

    path = saved_by_pandoc(tmp_path, extension)
    fixed = lint_units.fix_text(path.read_text(encoding="utf-8"), filename=path.name)
    wanted = as_read(lint_units.fix_text(DRAFT, filename="draft.md"), "markdown-smart")
    assert "kg" in wanted
    assert as_read(fixed, WRITERS[extension]) == wanted
