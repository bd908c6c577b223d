"""One JSON object, a finding to a line. It is all ASCII, so that no console or pipe can spoil it."""

import json
from collections.abc import Iterable
from typing import Any, TextIO

from lint_units.findings import Finding
from lint_units.reports import Report

VERSION = 1


def write(report: Report, stream: TextIO) -> None:
    stream.write(f'{{"version": {VERSION},\n "findings": [')
    _write_items(map(_finding, report.findings), stream)
    stream.write('],\n "errors": [')
    _write_items((error._asdict() for error in report.errors), stream)
    stream.write("]}\n")


def _write_items(items: Iterable[dict[str, Any]], stream: TextIO) -> None:
    encode = json.JSONEncoder(check_circular=False).encode
    separator = "\n  "
    for item in items:
        stream.write(separator + encode(item))
        separator = ",\n  "


def _finding(finding: Finding) -> dict[str, Any]:
    fix = finding.fix
    item: dict[str, Any] = {
        "path": finding.path,
        "rule": finding.rule,
        "clause": finding.clause,
        "severity": finding.severity,
        "message": finding.message,
        "text": finding.text,
        "line": finding.line,
        "column": finding.column,
        "end_line": finding.end_line,
        "end_column": finding.end_column,
        "fix": fix and {"safe": fix.safe, "replacement": fix.replacement},
    }
    if finding.page is not None:
        item["page"] = finding.page
    if finding.paragraph is not None:
        item["paragraph"] = finding.paragraph
    if finding.heading is not None:
        item["heading"] = finding.heading
    return item
