import pytest

from lint_units.reports import FileError
from tests.reports.samples import IN_PDF, IN_WORD, PLURAL, written


@pytest.fixture(autouse=True)
def outside_any_job(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_a_finding_is_one_annotation():
    assert written("github", [PLURAL]) == (
        "::warning file=manual/hold.md,line=3,endLine=3,col=9,endColumn=16,"
        "title=plural-symbol (Annex 5%2C Attachment B%2C 5.1.2)"
        "::manual/hold.md:3:9: kts has a plural s; write kt\n"
    )


@pytest.mark.parametrize(("severity", "command"), [("error", "::error "), ("info", "::notice ")])
def test_severities(severity, command):
    assert written("github", [PLURAL._replace(severity=severity)]).startswith(command)


def test_a_finding_over_two_lines_has_no_columns():
    assert ",line=3,endLine=4,title=" in written("github", [PLURAL._replace(end_line=4, end_column=2)])


def test_document_text_cannot_start_another_command():
    finding = PLURAL._replace(path="a,line=9::b%.md", message="5 %0A\r\n::error::no\x1b[2J\u2028")
    [line] = written("github", [finding]).splitlines()
    assert line.startswith("::warning file=a%2Cline=9%3A%3Ab%25.md,line=3,")
    assert line.endswith("5 %250A ::error::no\ufffd[2J ")


def test_word_and_pdf_findings_give_their_place_in_words():
    word, pdf = written("github", [IN_WORD, IN_PDF]).splitlines()
    assert "line=" not in word + pdf
    assert word.endswith('(paragraph 12 under "Holding": "Hold at 210 kts or less.")')
    assert pdf.endswith('(page 7: "Hold at 210 kts or less.")')


def test_an_unread_file_is_an_error():
    assert written("github", [], [FileError("b.pdf", "it needs a password")]) == (
        "::error file=b.pdf,title=lint-units%3A not checked::b.pdf: it needs a password\n"
    )


@pytest.mark.parametrize("variable", ["GITHUB_WORKSPACE", "CI_PROJECT_DIR"])
def test_paths_start_at_the_checkout(variable, tmp_path, monkeypatch):
    (tmp_path / "docs").mkdir()
    monkeypatch.chdir(tmp_path / "docs")
    monkeypatch.setenv(variable, str(tmp_path))
    for path in ("./a.md", "../docs/a.md", str(tmp_path / "docs" / "a.md")):
        assert written("github", [PLURAL._replace(path=path)]).startswith("::warning file=docs/a.md,")
