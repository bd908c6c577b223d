"""The list of findings: wrong values first, then by severity, each part by file."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from lint_units.findings import Finding
from lint_units.reports import Report
from lint_units.reports.html.text import direction, english, isolated, number, plain
from lint_units.reports.labels import citation, place

_VALUE_RULES = ("conversion-mismatch", "dimension-mismatch")
_BATCH = 50

# Each part's tone, title and advice, in the order of the page.
PARTS = {
    "values": (
        "error",
        "Wrong values",
        "The values disagree, and either may be the wrong one: check the source.",
    ),
    "error": ("error", "Errors", "The value may be wrong or misread."),
    "warning": ("warning", "Warnings", "The way it is written breaks a rule."),
    "info": ("info", "Preferences", "Allowed, but another form is preferred."),
}
FIXES = {
    "safe": "Safe correction",
    "unsafe": "Suggestion: check the meaning",
    "none": "No automatic correction",
}


def part_of(finding: Finding) -> str:
    """A wrong value comes first whatever severity a configuration gives it."""
    return "values" if finding.rule in _VALUE_RULES else finding.severity


def fix_of(finding: Finding) -> str:
    return "none" if finding.fix is None else "safe" if finding.fix.safe else "unsafe"


def listing(report: Report, file_numbers: Mapping[str, int]) -> Iterator[str]:
    parts: dict[str, dict[str, list[Finding]]] = {name: defaultdict(list) for name in PARTS}
    for finding in report.findings:
        parts[part_of(finding)][finding.path].append(finding)
    unlinked = set(file_numbers)
    yield "<main>"
    for name, files in parts.items():
        if files:
            tone, title, advice = PARTS[name]
            total = number(sum(map(len, files.values())))
            yield f'<section><h2 class="{tone}">{title} <small>{total}</small></h2>'
            yield f'<p class="note">{advice}</p>'
            for path, findings in files.items():
                anchor = f' id="file-{file_numbers[path]}"' if path in unlinked else ""
                unlinked.discard(path)
                yield f'<section data-file="{file_numbers[path]}"{anchor}>'
                yield f"<h3>{isolated(path)} <small>{number(len(findings))}</small></h3>"
                yield from _batches(findings, report)
                yield "</section>"
            yield "</section>"
    yield '<p id="nothing" hidden>No finding matches these filters.</p></main>'


def _batches(findings: Sequence[Finding], report: Report) -> Iterator[str]:
    for start in range(0, len(findings), _BATCH):
        batch = findings[start : start + _BATCH]
        yield f'<div class="batch" style="--rows:{len(batch)}">'
        yield from (_finding(finding, citation(report.rules[finding.rule])) for finding in batch)
        yield "</div>"


def _finding(finding: Finding, clause: str) -> str:
    rule, fix = plain(finding.rule), fix_of(finding)
    heading = f" {isolated(finding.heading)}" if finding.heading else ""
    marked = f"<mark{direction(finding.text) or ' dir=ltr'}>{plain(finding.text)}</mark>"
    correction = ""
    if finding.fix:
        new = finding.fix.replacement
        correction = (
            f'<p class="fix {fix}"><ins{direction(new)}>{plain(new)}</ins> <small>{FIXES[fix]}</small></p>'
        )
    return (
        f'<article class="{finding.severity}" data-rule="{rule}" data-fix="{fix}">'
        f'<p class="place">{place(finding)}{heading}</p>'
        f'<p class="context"{direction(finding.before + finding.text + finding.after)}>'
        f"{plain(finding.before)}{marked}{plain(finding.after)}</p>"
        f'<p class="why"><span>{english(finding.message)}</span> '
        f'<cite><a href="#rule-{rule}">{rule}</a> {plain(clause)}</cite></p>'
        f"{correction}</article>"
    )
