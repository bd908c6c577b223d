"""Values in tables: columns that give one quantity in two units, and tables of conversion factors."""

import re
from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations

from lint_units.checkers.corrections import problem, shown
from lint_units.checkers.problem import Problem
from lint_units.documents.model import Span, Table
from lint_units.notation.agreement import Value, agree
from lint_units.notation.expressions import UnitExpression
from lint_units.notation.lexicon import Lexicon, lexicon
from lint_units.notation.numbers import Number, read_number
from lint_units.notation.scan import Scan
from lint_units.notation.standalone import head_unit, unit_filling
from lint_units.notation.units import Measure
from lint_units.notation.writing import with_unit, write_like, write_number

_LONGEST_CELL = 120
_WIDEST = 40
_BRACKETS = re.compile(r" ?\(((?:[^()]|\([^()]*\))*)\)")
_EXPONENT = re.compile(r"\*? ?E ?[-+–] ?[0-9]{1,2}")
# Older tables round their constants differently; a slip of the pen is far larger.
_FACTOR_TOLERANCE = Fraction(1, 5000)
_VARIANT_TOLERANCE = Fraction(1, 100)


def _number_filling(scan: Scan, cell: Span) -> Number | None:
    start, end = cell
    if not 0 < end - start <= _LONGEST_CELL:
        return None
    written = scan.plain[start:end].rstrip(" *\x1a\n")
    solidus = scan.languages.at(start).has("decimal-solidus")
    number = read_number(scan.plain, start + len(written), decimal_solidus=solidus) if written else None
    if number is None or number.partial or number.start < start:
        return None
    number.tail = None
    return None if scan.plain[start : number.start].strip(" -–+") else number


def wrong_rows(scan: Scan) -> Iterator[Problem]:
    for table in scan.document.tables:
        for head_index in range(min(2, len(table) - 1)):
            for columns in _paired_columns(scan, table[head_index]):
                yield from _compare_columns(scan, table[head_index + 1 :], *columns)


def _paired_columns(
    scan: Scan, head: list[Span]
) -> Iterator[tuple[int, UnitExpression, int, UnitExpression]]:
    """Columns whose heads differ only in their units."""
    columns = []
    for index, (start, end) in enumerate(head[:_WIDEST]):
        if end > start and (unit := head_unit(scan.plain, (start, end), scan.lexicon_at(start))):
            label = re.findall(r"\w+", (scan.plain[start : unit.start] + scan.plain[unit.end : end]).lower())
            columns.append((index, unit, label))
    taken: set[int] = set()
    for (left, first, label), (right, second, other_label) in sorted(
        combinations(columns, 2), key=lambda two: two[1][0] - two[0][0]
    ):
        is_neighbour = right == left + 1
        same_label = (label == other_label and (label or is_neighbour)) or (is_neighbour and not other_label)
        if same_label and first.factors != second.factors and not {left, right} & taken:
            catalogue = scan.lexicon_at(first.start).catalogue
            kinds = [{each.kind for each in catalogue.readings(unit.factors)} for unit in (first, second)]
            if kinds[0] & kinds[1]:
                taken |= {left, right}
                yield left, first, right, second


def _compare_columns(
    scan: Scan, rows: Table, left: int, first: UnitExpression, right: int, second: UnitExpression
) -> Iterator[Problem]:
    words = scan.lexicon_at(first.start)
    measures = [
        (one, other)
        for one in words.catalogue.readings(first.factors)
        for other in words.catalogue.readings(second.factors)
        if one.kind == other.kind
    ]
    compared, wrong = 0, []
    for row in rows:
        numbers = [
            _number_filling(scan, row[column]) if column < len(row) else None for column in (left, right)
        ]
        if numbers[0] and numbers[1]:
            compared += 1
            values = [
                (Value(a, one), Value(b, other))
                for a in numbers[0].readings()
                for b in numbers[1].readings()
                for one, other in measures
            ]
            if not any(agree(*each, equation=False) for each in values):
                wrong.append(_likeliest(scan, values, words))
    # Columns that mostly disagree were never conversions of each other.
    if compared > 2 and len(wrong) * 2 > compared:
        return
    first_unit, second_unit = shown(scan, first.start, first.end), shown(scan, second.start, second.end)
    for one, other in wrong:
        converted = write_like(one.to(other), other.number, scan.conventions.marker(words.language))
        yield problem(
            scan,
            (other.number.start, other.number.end),
            first=with_unit(shown(scan, one.number.start - one.number.negative, one.number.end), first_unit),
            converted=with_unit(converted, second_unit),
            second=with_unit(
                shown(scan, other.number.start - other.number.negative, other.number.end), second_unit
            ),
        )


def _likeliest(scan: Scan, values: list[tuple[Value, Value]], words: Lexicon) -> tuple[Value, Value]:
    marker = scan.conventions.marker(words.language)
    return min(
        values,
        key=lambda pair: sum(
            each.number.ambiguous and each.number.marker not in ("", marker) for each in pair
        ),
    )


def wrong_factors(scan: Scan) -> Iterator[Problem]:
    """Rows of unit, unit and factor, in either direction of writing."""
    for table in scan.document.tables:
        head = (
            " ".join(
                scan.plain[start:end] for start, end in table[0][:6] if end - start < _LONGEST_CELL
            ).lower()
            if table
            else ""
        )
        has_head = any(
            word in head for language in scan.languages.present for word in language.words("factor-heads")
        )
        for row in table:
            cells = [cell for cell in row if cell[1] > cell[0]] if len(row) < 7 else []
            if len(cells) == 3 and (has_head or _EXPONENT.search(scan.plain, *cells[2])):
                if found := _wrong_factor(scan, *cells):
                    yield found


def _wrong_factor(scan: Scan, source_cell: Span, target_cell: Span, factor_cell: Span) -> Problem | None:
    factor = _number_filling(scan, factor_cell)
    if factor is None:
        return None
    words = lexicon(scan.languages.at(source_cell[0]).code, scan.options.house, True)
    sources, is_variant = _cell_measures(scan.plain[slice(*source_cell)], words)
    targets, _ = _cell_measures(scan.plain[slice(*target_cell)], words)
    ratios = [
        source.factor / target.factor
        for source in sources
        for target in targets
        if source.kind == target.kind
    ]
    if not ratios:
        return None
    tolerance = _VARIANT_TOLERANCE if is_variant else _FACTOR_TOLERANCE
    for reading in factor.readings():
        if any(
            abs(reading.value - ratio) <= max(ratio * tolerance, min(reading.last_place, ratio / 10))
            for ratio in ratios
        ):
            return None
    marker = scan.conventions.marker(words.language)
    return problem(
        scan,
        (factor.start, factor.end),
        variant="factor",
        first=shown(scan, *source_cell),
        second=shown(scan, *target_cell),
        converted=write_number(ratios[0], 7, marker),
    )


def _cell_measures(cell: str, words: Lexicon) -> tuple[list[Measure], bool]:
    """What a cell such as `pascal (Pa)` or `ton (long)/yd³` may measure, and whether it names a variant."""
    if len(cell) > _LONGEST_CELL:
        return [], False
    notes = _BRACKETS.findall(cell)
    bare = _BRACKETS.sub("", cell).strip()
    # A symbol in brackets repeats the name; anything else there picks a variant of it.
    for written, is_variant in (
        (cell.strip(), False),
        *((note, False) for note in notes[-1:]),
        (bare, bool(notes)),
    ):
        unit = unit_filling(written, 0, len(written), words)
        if unit and not any(term.spelling.fault == "near-miss" for term in unit.terms):
            return words.catalogue.readings(unit.factors, rare=True), is_variant
    return [], False
