"""The closing count, the table of `--statistics`, and other wording that the console formats share."""

from collections import Counter

from lint_units.findings import Finding
from lint_units.reports import Report
from lint_units.reports.text_console import BOLD, GREEN, SEVERITY_COLOURS, Console


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number} {noun if number == 1 else plural or noun + 's'}"


def cite(clause: str, *, house: bool = False) -> str:
    """A rule's clause for someone who does not know that `B` is an attachment of Annex 5."""
    if house or not clause or clause.startswith("ISO"):
        return clause
    if clause[0].isalpha() and clause[1:2] == " ":
        return f"Annex 5, Attachment {clause[0]}, {clause[2:]}"
    return f"Annex 5, {clause}"


def location(finding: Finding) -> str:
    if finding.page is not None:
        return f"{finding.path}: page {finding.page}"
    if finding.paragraph is not None:
        heading = f' under "{finding.heading}"' if finding.heading else ""
        return f"{finding.path}: paragraph {finding.paragraph}{heading}"
    return f"{finding.path}:{finding.line}:{finding.column}"


def headline(finding: Finding, console: Console) -> str:
    place = console.paint(console.plain(location(finding)), BOLD)
    severity = console.paint(finding.severity, SEVERITY_COLOURS[finding.severity])
    return f"{place}: {severity}: {console.plain(finding.message)}"


def write_summary(report: Report, console: Console) -> None:
    findings = report.findings
    files = counted(report.file_count, "file")
    if report.fixed:
        console.line(f"Fixed {counted(report.fixed, 'finding')}.", GREEN)
    if findings:
        counts = Counter[str](finding.severity for finding in findings)
        kinds = [("error", "errors"), ("warning", "warnings"), ("info", "info")]
        parts = ", ".join(counted(counts[kind], kind, plural) for kind, plural in kinds if kind in counts)
        left = " left" if report.fixed else ""
        console.line(f"{counted(len(findings), 'finding')}{left} ({parts}); {files} checked.", BOLD)
        console.line(_fixable(report))
    elif report.file_count or not report.errors:
        console.line(f"No findings{' left' if report.fixed else ''}; {files} checked.", GREEN)
    if report.errors:
        console.line(f"{counted(len(report.errors), 'file')} could not be processed.", BOLD)


def _fixable(report: Report) -> str:
    grades = Counter(finding.fix.safe for finding in report.findings if finding.fix and finding.fix.edits)
    safe, unsafe = grades[True], grades[False]
    if safe and unsafe:
        return f"{safe} fixable with --fix, and {unsafe} more with --fix --unsafe-fixes."
    if safe:
        return f"{safe} fixable with --fix."
    return f"{unsafe} fixable with --fix --unsafe-fixes." if unsafe else "None is fixable automatically."


def write_statistics(report: Report, console: Console) -> None:
    counts = Counter(finding.rule for finding in report.findings)
    fixable = Counter(f.rule for f in report.findings if f.fix and f.fix.safe and f.fix.edits)
    if counts:
        names = max(map(len, counts))
        console.line(f"Findings  Fixable  {'Rule':{names}}  Clause", BOLD)
        for name, count in sorted(counts.items(), key=lambda item: (-item[1], item[0])):
            console.line(
                f"{count:8}  {fixable[name]:7}  {name:{names}}  {report.rules[name].clause}".rstrip()
            )
        console.line()
    write_summary(report, console)
