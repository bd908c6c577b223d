"""Where the results of a check go."""

import io
import os
import re
import sys
from argparse import Namespace
from collections.abc import Sequence
from typing import TYPE_CHECKING, TextIO

from lint_units.cli.streams import write_bytes
from lint_units.engine.jobs import Result
from lint_units.errors import DocumentError
from lint_units.reports import Report, write_report
from lint_units.reports.text_console import BOLD, CYAN, GREEN, RED, Console
from lint_units.reports.text_summary import counted, write_statistics, write_summary

if TYPE_CHECKING:
    from lint_units.engine.baseline import Baseline

_DIFF_COLOURS = {"+": GREEN, "-": RED, "@": CYAN}
_REPORT_START = (
    rb'\A(?:\Z|\{\s*"(?:version|\$schema)"|\[\s*[]{]|::\w+ |--- .*\n\+\+\+ )'
    rb"|<title>Units of measurement review"
)
_REPORT_END = rb"\d files? (?:checked\.|could not be read)"


def write_findings(report: Report, arguments: Namespace, stream: TextIO) -> None:
    for_people = arguments.format in ("text", "concise")
    buffer = io.StringIO()
    target = buffer if arguments.output else stream
    if not for_people and isinstance(target, io.TextIOWrapper):
        target.reconfigure(encoding="utf-8", errors="backslashreplace")  # not the console's code page
    if arguments.statistics and for_people:
        write_statistics(report, Console(target))
    else:
        write_report(report, arguments.format, target)
    if arguments.output:
        _save(arguments.output, buffer.getvalue().encode("utf-8", "backslashreplace"))
    if arguments.statistics and not for_people:
        write_statistics(report, Console(sys.stderr))
    elif arguments.output:
        write_summary(report, Console(sys.stderr))


def write_diffs(results: Sequence[Result], output: str | None) -> None:
    diff = "".join(result.diff for result in results)
    if output:
        _save(output, diff.encode("utf-8", "surrogateescape"))
    elif sys.stdout.isatty():
        console = Console(sys.stdout)
        for line in diff.split("\n")[:-1]:
            colour = BOLD if line.startswith(("--- ", "+++ ")) else _DIFF_COLOURS.get(line[:1])
            console.line(line.removesuffix("\r"), colour)
    else:
        write_bytes(diff.encode("utf-8", "surrogateescape"))
    findings = counted(sum(result.fixed for result in results), "finding")
    files = counted(sum(bool(result.diff) for result in results), "file")
    Console(sys.stderr).line(f"Would fix {findings} in {files}." if diff else "Nothing to fix.")


def write_baseline(baseline: "Baseline", results: Sequence[Result], stream: TextIO) -> None:
    baseline.forget_missing_files()
    for result in results:
        if result.checked:
            baseline.record(result.path, result.findings)
    _save(baseline.path, baseline.to_bytes())
    findings = counted(sum(len(result.findings) for result in results), "finding")
    Console(stream).line(f"Recorded {findings} in {baseline.path}.")


def is_report(path: str) -> bool:
    """Whether a file in a checked folder is an earlier run's output, rather than a document."""
    if not os.path.isfile(path):
        return False
    with open(path, "rb") as stream:
        head = stream.read(1_000)
        stream.seek(max(os.path.getsize(path) - 200, 0))
        return bool(re.search(_REPORT_START, head) or re.search(_REPORT_END, stream.read()))


def _save(path: str, data: bytes) -> None:
    from lint_units.engine.writing import write_file

    if os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):  # a pipe or a device
        with open(path, "wb") as stream:
            stream.write(data)
        return
    try:
        os.makedirs(os.path.dirname(path) or os.curdir, exist_ok=True)
        write_file(path, data)
    except (DocumentError, OSError) as error:
        raise DocumentError(f"{path}: {error}") from None
