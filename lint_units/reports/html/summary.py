"""The top of the page: totals, counts by rule and file, and the filters."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from lint_units.reports import Report
from lint_units.reports.html.findings import FIXES, PARTS, fix_of, part_of
from lint_units.reports.html.text import counted, english, isolated, number, plain

_TOTALS = {"values": "wrong value", "error": "error", "warning": "warning", "info": "preference"}


def header(report: Report) -> Iterator[str]:
    checked = counted(report.file_count, "file")
    if report.findings:
        files = len({finding.path for finding in report.findings})
        among = checked if files == report.file_count else f"{number(files)} of {checked}"
        outcome = f"{counted(len(report.findings), 'finding')} in {among}."
    else:
        outcome = f"No findings in {checked}." if report.file_count else "No file was checked."
    if report.fixed:
        outcome += f" {counted(report.fixed, 'other')} already corrected."
    yield f"<header><h1>Units of measurement review</h1><p>{outcome}</p></header>"
    if report.errors:
        unread = counted(len(report.errors), "file")
        yield f'<section class="unread error"><h2>{unread} could not be processed</h2><ul>'
        yield from (f"<li>{isolated(error.path)}: {english(error.message)}</li>" for error in report.errors)
        yield "</ul></section>"


def totals(report: Report) -> Iterator[str]:
    def total(tone: str, count: int, noun: str) -> str:
        words = counted(count, noun).partition(" ")[2]
        return f'<p class="{tone if count else "zero"}"><b>{number(count)}</b> {words}</p>'

    counts = Counter(map(part_of, report.findings))
    yield '<div class="totals">'
    for name, noun in _TOTALS.items():
        if counts[name] or name != "error":
            yield total(PARTS[name][0], counts[name], noun)
    yield total("safe", sum(fix_of(finding) == "safe" for finding in report.findings), "safe correction")
    yield "</div>"


def counts(report: Report, file_numbers: Mapping[str, int]) -> Iterator[str]:
    by_rule = Counter(finding.rule for finding in report.findings)
    parts = {finding.rule: part_of(finding) for finding in report.findings}
    yield '<div class="counts"><div><table>'
    yield f"<thead><tr><th>{counted(len(by_rule), 'rule')}<th>Clause<th>Findings<tbody>"
    for name in sorted(by_rule, key=lambda name: (list(PARTS).index(parts[name]), -by_rule[name], name)):
        rule = plain(name)
        link = f'<a href="#rule-{rule}" data-filter="rule" data-value="{rule}">{rule}</a>'
        clause = plain(report.rules[name].clause)
        yield f'<tr class="{PARTS[parts[name]][0]}"><td>{link}<td>{clause}<td>{number(by_rule[name])}'
    by_file = Counter(finding.path for finding in report.findings)
    wrong = Counter(finding.path for finding in report.findings if part_of(finding) == "values")
    yield "</table></div><div><table>"
    yield f"<thead><tr><th>{counted(len(by_file), 'file')}<th>Wrong values<th>Findings<tbody>"
    for path in sorted(by_file, key=lambda path: (-wrong[path], -by_file[path], path)):
        index = file_numbers[path]
        link = f'<a href="#file-{index}" data-filter="file" data-value="{index}">{isolated(path)}</a>'
        yield f"<tr><td>{link}<td>{number(wrong[path])}<td>{number(by_file[path])}"
    yield "</table></div></div>"


def filters(report: Report, file_numbers: Mapping[str, int]) -> Iterator[str]:
    """Hidden until the script, without which they would do nothing, shows them."""
    severities = {finding.severity for finding in report.findings}
    yield f'<form id="filters" data-total="{number(len(report.findings))}" hidden>'
    yield '<input type="search" name="search" placeholder="Search" aria-label="Search" dir="auto">'
    yield _menu(
        "severity", "All severities", ((name, PARTS[name][1]) for name in PARTS if name in severities)
    )
    yield _menu(
        "rule", "All rules", ((name, name) for name in sorted({item.rule for item in report.findings}))
    )
    yield _menu("file", "All files", ((str(index), path) for path, index in file_numbers.items()))
    yield _menu("fix", "Any correction", FIXES.items())
    yield '<button type="reset">Clear</button><output id="shown"></output></form>'


def _menu(name: str, anything: str, choices: Iterable[tuple[str, str]]) -> str:
    options = "".join(f'<option value="{plain(value)}">{plain(label)}' for value, label in choices)
    return f'<select name="{name}" aria-label="{name.title()}"><option value="">{anything}{options}</select>'
