"""Times of day (E 3, D 1)."""

import re
from collections.abc import Iterator

from lint_units.checkers.corrections import problem, replace
from lint_units.checkers.problem import Options, Problem
from lint_units.notation import context
from lint_units.notation.scan import Scan

# Each search starts on the rarest part, and the time is then read backwards from it.
_HALF_DAY = [
    re.compile(rf"{letter}(?:(?<=[0-9]{letter})|(?<=[0-9] {letter}))(?:\. ?[mM]\b|{rest}\b(?![-/]))")
    for letter, rest in (("a", "m"), ("p", "m"), ("A", "M"), ("P", "M"))
]
_TWELVE_HOUR = re.compile(r"(?<![\w.,:/$])(1[0-2]|0?[1-9])(?:[:.]([0-5][0-9])(:[0-5][0-9])?)? ?$")
_OPEN_RANGE = re.compile(r"[0-9] ?(?:[-–]|to|and|or|until) ?$")
_ZONES = ("UTC", "GMT")
_BEFORE_ZONE = re.compile(
    r"(?<![\w.,:/+-])(?P<time>[0-9]{1,2}(?:[:.][0-9]{2}){1,2}|[0-9]{3,4})(?: ?(?:hrs?|hours|h))? ?\(?$"
)
_BEFORE_ZONE_IN_RANGE = re.compile(r"(?<=[0-9][-–])(?P<time>[0-9]{1,2}(?::[0-9]{2}){1,2}|[0-9]{4}) ?$")
_COLON_TIME = re.compile(r":(?<=[0-9]:)[0-5][0-9](?::[0-5][0-9])?(?= ?(?:Z|LT|local|hrs|hours)\b)")
_ANY_TIME = re.compile(
    r"(?<![\w.,])(?:[0-9]{1,2}(?:[:.h][0-9]{2}){1,2}|[0-2][0-9][0-5][0-9]|[0-9]{1,2}(?= ?[aph]))(?: ?(?:hrs?|hours|h|[ap]\.?m\.?))? ?\(?$"
)


def _occurrences(text: str, word: str) -> Iterator[int]:
    return (found.start() for found in re.finditer(word + r"\b", text))


def time_format(scan: Scan, options: Options) -> Iterator[Problem]:
    yield from _twelve_hour_times(scan)
    text = scan.plain
    for zone in _ZONES:
        for at in _occurrences(text, zone):
            earlier = context.before(text, at, 24)
            found = _BEFORE_ZONE.search(earlier) or _BEFORE_ZONE_IN_RANGE.search(earlier)
            if found and not scan.coded.covers(at):
                start = at - len(earlier) + found.start("time")
                yield from _check_24_hour(scan, start, found["time"], at + len(zone))
    for found in _COLON_TIME.finditer(text):
        hour = re.search(r"(?<![\w.,:])[0-9]$", context.before(text, found.start(), 2))
        zone = context.after(text, found.end(), 7).split()[0]
        is_clock = not zone.startswith("h") or context.word_before(text, found.start() - 1) == "at"
        if hour and is_clock:
            yield from _check_24_hour(scan, found.start() - 1, hour[0] + found[0], found.end())


def _check_24_hour(scan: Scan, start: int, written: str, end: int) -> Iterator[Problem]:
    fields = re.split("[:.]", written)
    if len(fields) == 1:
        if "1960" <= written < "2100" and len(written) == 4:
            return  # a year: since 1972 UTC has…
        fields = [written[:-2], written[-2:]]
    elif written.count(".") == 1 and ":" not in written and len(fields[0]) == 2:
        return  # decimal hours, which E 3.2 allows
    elif re.fullmatch(r"[0-9]{2}:[0-5][0-9]\.[0-9]+", written):
        fields.pop()  # decimal minutes
    hour, *rest = map(int, fields)
    if hour > 24 or (hour == 24 and any(rest)) or rest[0] > 59 or rest[-1] > 60:
        yield problem(scan, (start, end), variant="impossible")
        return
    right = "0" * (2 - len(fields[0])) + (written.replace(".", ":") if written.count(".") == 2 else written)
    if right != written:
        is_certain = ":" in right
        yield problem(scan, (start, end), replace(scan, start, start + len(written), right), safe=is_certain)


def _twelve_hour_times(scan: Scan) -> Iterator[Problem]:
    text = scan.plain
    for pattern in _HALF_DAY:
        for found in pattern.finditer(text):
            earlier = context.before(text, found.start(), 24)
            time = _TWELVE_HOUR.search(earlier)
            language = scan.languages.at(found.start())
            if time is None or (language.code != "en" and "." not in found[0]):
                continue
            start, end = found.start() - len(time[0]), found.end()
            is_announced = context.word_before(text, start) in language.words("clock")
            may_be_code = found[0] in ("AM", "PM") or text[start - 1 : start] == "("
            if may_be_code and not time[2] and not is_announced:
                continue  # amplitude modulation, pilot monitoring, a unit
            if (
                "." in found[0]
                and text[end : end + 1] == "."
                and re.match(r"[,;:)]| [a-z(]| [A-Z]{2,}\b", text[end + 1 : end + 6])
            ):
                end += 1
            hour = int(time[1]) % 12 + (12 if found[0][0] in "pP" else 0)
            right = f"{hour:02}:{time[2] or '00'}{time[3] or ''}"
            # 12 am is noon to some; in 3 to 5 pm the first number needs the pm too; 5 pm is also a length.
            is_certain = (time[1] != "12" or bool(time[2] and time[2] != "00")) and not _OPEN_RANGE.search(
                earlier[: time.start()]
            )
            is_certain = is_certain and (is_announced or "." in found[0] or ":" in time[0])
            yield problem(
                scan, (start, end), replace(scan, start, end, right), safe=is_certain, variant="twelve-hour"
            )


def use_utc(scan: Scan, options: Options) -> Iterator[Problem]:
    text = scan.plain
    for at in _occurrences(text, "GMT"):
        earlier = context.before(text, at, 24)
        time = _ANY_TIME.search(earlier)
        if (
            time
            and context.word_before(text, at - len(time[0])) not in ("in", "since", "year")
            and not scan.coded.covers(at)
        ):
            end = at + 3 + (time[0].endswith("(") and text[at + 3 : at + 4] == ")")
            yield problem(scan, (at - len(time[0]), end), replace(scan, at, at + 3, "UTC"))
