"""The default report: each finding in its line, with what to write and the clause."""

from typing import TextIO

from lint_units.findings import Finding
from lint_units.reports import Report
from lint_units.reports.text_console import DIM, GREEN, SEVERITY_COLOURS, Console, terminal_columns, width
from lint_units.reports.text_summary import cite, headline, write_summary

_INDENT = "    "
_LONGEST_MARK = 100


def write(report: Report, stream: TextIO) -> None:
    console = Console(stream)
    columns = terminal_columns(stream)
    for finding in report.findings:
        rule = report.rules.get(finding.rule)
        clause = cite(finding.clause, house=rule is not None and rule.house)
        source = console.plain(f"{finding.rule} ({clause})" if clause else finding.rule)
        lines = [*_excerpt(finding, console, columns), *_advice(finding, console), console.paint(source, DIM)]
        stream.write(f"\n{_INDENT}".join([headline(finding, console), *lines]) + "\n\n")
    write_summary(report, console)


def _shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest // 2]}…{text[1 - longest // 2 :]}"


def _excerpt(finding: Finding, console: Console, columns: int | None) -> list[str]:
    room = max(columns - len(_INDENT) - 1, 20) if columns else None
    marked = console.plain(_shortened(finding.text, min(room or _LONGEST_MARK, _LONGEST_MARK)))
    before, after = console.plain(finding.before.lstrip()), console.plain(finding.after.rstrip())
    if room:  # a wrapped line would leave the carets under the wrong words
        room -= width(marked)
        dots = console.plain("…")
        before = _cut(before[::-1], max(room // 2, room - width(after)), dots)[::-1]
        after = _cut(after, room - width(before), dots)
    colour = SEVERITY_COLOURS[finding.severity]
    carets = console.paint("^" * max(width(marked), 1), colour)
    return [before + console.paint(marked, colour) + after, " " * width(before) + carets]


def _cut(text: str, room: int, dots: str) -> str:
    if width(text) <= room:
        return text
    room -= len(dots)
    for index, character in enumerate(text):
        room -= width(character)
        if room < 0:
            return text[:index] + dots if index else ""
    return text


def _advice(finding: Finding, console: Console) -> list[str]:
    fix = finding.fix
    if fix is None or fix.replacement == finding.text:
        return []
    words = console.paint(console.plain(_shortened(fix.replacement, _LONGEST_MARK)), GREEN)
    action = f"{'write' if fix.safe else 'perhaps'}: {words}" if words else "remove it"
    option = "  (--fix)" if fix.safe else "  (--fix --unsafe-fixes)"
    return [action + console.paint(option if fix.edits else "", DIM)]
