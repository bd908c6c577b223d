import json

import pytest

from lint_units.reports import FileError
from tests.reports.samples import IN_PDF, PLURAL, findings_in, written


@pytest.fixture(autouse=True)
def outside_any_job(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def issues(findings, errors=()):
    return json.loads(written("gitlab", findings, errors))


def fingerprints(text, path="draft.md"):
    return [issue["fingerprint"] for issue in issues(findings_in(text, path))]


def test_a_finding_has_every_field_that_gitlab_needs():
    [issue] = issues([PLURAL._replace(path="./manual/hold.md")])
    assert len(issue.pop("fingerprint")) == 32
    assert issue == {
        "description": "kts has a plural s; write kt [Annex 5, Attachment B, 5.1.2]",
        "check_name": "plural-symbol",
        "severity": "minor",
        "location": {"path": "manual/hold.md", "lines": {"begin": 3, "end": 3}},
    }


def test_no_findings_is_an_empty_list():
    assert issues([]) == []


def test_fingerprints_are_unique_even_for_identical_lines():
    text = "Hold at 210 kts.\n\n" * 3
    assert len(set(fingerprints(text) + fingerprints(text, "other.md"))) == 6


def test_fingerprints_outlast_moved_lines_and_other_findings():
    [before] = fingerprints("Hold at 210 kts.\n")
    added, after = fingerprints("# Holding\n\nDepart at 210 kts.\n\nHold at\n210 kts.\n")
    assert after == before != added


def test_a_pdf_finding_gives_its_page():
    [issue] = issues([IN_PDF])
    assert issue["location"]["lines"] == {"begin": 1}
    assert "(page 7: " in issue["description"]


def test_an_unread_file_does_not_look_clean():
    [issue] = issues([], [FileError("b.pdf", "it needs a password")])
    assert (issue["severity"], issue["description"]) == ("blocker", "not checked: it needs a password")


def test_any_text_gives_ascii_without_controls():
    finding = PLURAL._replace(path="r\udce9gles.md", message='"۵ متر"\n\x1b')
    assert written("gitlab", [finding]).isascii()
    assert issues([finding])[0]["description"].startswith('"۵ متر" \ufffd')
