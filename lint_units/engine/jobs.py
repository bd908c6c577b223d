"""Everything that a run does to one file."""

import gc
import os
from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

from lint_units.engine.config import Configurations, Overrides
from lint_units.engine.drafts import FileDraft
from lint_units.engine.faults import internal_error
from lint_units.engine.files import read_file
from lint_units.engine.locating import Hit, in_source_line
from lint_units.engine.rules import SEVERITIES
from lint_units.engine.run import find_hits
from lint_units.engine.settings import Settings
from lint_units.errors import DocumentError, LintUnitsError
from lint_units.findings import Finding

if TYPE_CHECKING:
    from lint_units.engine.changes import Changes


class Job(NamedTuple):
    """The same for every file of a run."""

    overrides: Overrides = Overrides()
    action: Literal["check", "fix", "diff"] = "check"
    unsafe: bool = False
    spare_word: bool = False
    """Whether Word files are only checked."""
    review: str | None = None
    changed_since: str | None = None
    source_lines: bool = False
    """Whether a finding's context is its line of the source rather than the prose."""
    exact_diff: bool = False
    """Whether a diff keeps the file's own bytes, as `patch` needs."""


class Result(NamedTuple):
    path: str
    findings: Sequence[Finding] = ()
    error: str | None = None
    checked: bool = False
    fails: bool = False
    """Whether a finding reaches `fail-on`."""
    fixed: int = 0
    diff: str = ""
    output: bytes | None = None
    """The fixed bytes, for data that came from no file."""


def shown_path(path: str) -> str:
    return path.replace(os.sep, "/")


class Runner:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.configurations = Configurations(job.overrides)
        self.changes: Changes | None = None
        if job.changed_since is not None:
            from lint_units.engine import changes

            self.changes = changes.Changes(job.changed_since)

    def run(self, path: str, data: bytes | None = None) -> Result:
        """Never raises on account of the file. With `data`, the file is neither read nor written."""
        try:
            return self._run(shown_path(path), data)
        except LintUnitsError as error:
            message = str(error)
        except MemoryError:
            message = "there is not enough memory to check this file"
        except Exception as error:
            message = internal_error(error)
        finally:
            if not gc.isenabled():
                gc.collect(0)  # the command turns the collector off; this looks only at what is new
        return Result(shown_path(path), error=" ".join(message.split("\n")))

    def _run(self, path: str, given: bytes | None) -> Result:
        job = self.job
        settings = self.configurations.settings_in(os.path.dirname(os.path.abspath(path)))
        data = read_file(path) if given is None else given
        if self.changes and not job.review and self.changes.is_unchanged(path, data):
            return Result(path, checked=True)
        draft = FileDraft(data, path, settings.encoding)
        hits = self._find(draft, path, settings)
        result = Result(path, checked=True)
        try:
            if job.review:
                _write_review(draft, hits, job.review)
            elif job.action != "check" and hits and not (job.spare_word and draft.document.paged):
                result, draft, hits = self._fix(result, draft, hits, settings, write=given is None)
        except DocumentError as error:
            result = result._replace(error=str(error))  # the findings still stand
        if job.source_lines and not draft.document.paged:
            findings = [in_source_line(hit, draft.document.source) for hit in hits]
        else:
            findings = [hit.finding for hit in hits]
        failing = SEVERITIES[: SEVERITIES.index(settings.fail_on) + 1]
        return result._replace(findings=findings, fails=any(f.severity in failing for f in findings))

    def _find(self, draft: FileDraft, path: str, settings: Settings) -> list[Hit]:
        hits = find_hits(draft.document, path, settings, draft.can_hold)
        if not hits or self.changes is None:
            return hits
        lines = self.changes.changed_lines(path, draft.document.source, settings.encoding)
        if lines is None:
            return hits
        return [
            hit for hit in hits if not lines.isdisjoint(range(hit.finding.line, hit.finding.end_line + 1))
        ]

    def _fix(
        self, result: Result, draft: FileDraft, hits: list[Hit], settings: Settings, *, write: bool
    ) -> tuple[Result, FileDraft, list[Hit]]:
        from lint_units.engine.fixing import settle

        path = result.path
        outcome = settle(
            draft,
            lambda edited: hits if edited is draft else self._find(edited, path, settings),
            unsafe=self.job.unsafe,
        )
        result = result._replace(fixed=outcome.fixed)
        if self.job.action == "diff":
            return result._replace(diff=self._diff(path, draft, outcome.draft)), draft, hits
        if not write:
            result = result._replace(output=outcome.draft.data)
        elif outcome.draft.data != draft.data:
            from lint_units.engine.writing import write_file

            write_file(path, outcome.draft.data, replacing=draft.data)
        return result, outcome.draft, outcome.hits

    def _diff(self, path: str, old: FileDraft, new: FileDraft) -> str:
        from lint_units.engine.diffs import unified_diff

        if self.job.exact_diff and not old.document.paged and b"\0" not in old.data:
            return unified_diff(
                path, *(draft.data.decode("utf-8", "surrogateescape") for draft in (old, new))
            )
        return unified_diff(path, old.document.source, new.document.source)


def _write_review(draft: FileDraft, hits: list[Hit], out: str) -> None:
    from lint_units.engine.writing import write_file

    if not draft.document.paged:
        raise DocumentError("--review is for Word and PDF files; for others try --diff or --format html")
    kind, suffix = ("Word", ".docx") if draft.document.fixable else ("PDF", ".pdf")
    if not out.lower().endswith(suffix):
        raise DocumentError(f"the review copy of a {kind} file needs a name that ends in {suffix}")
    if draft.document.fixable:
        from lint_units.documents.word import review
    else:
        from lint_units.documents.pdf import review
    data = review(draft.data, [hit.finding for hit in hits])
    try:
        write_file(out, data)
    except DocumentError as error:
        raise DocumentError(f"the review copy {out} {error}") from None
