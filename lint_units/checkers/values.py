"""Whether values that are given as equal are (Attachment C)."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache

from lint_units.checkers.corrections import problem, shown
from lint_units.checkers.problem import Options, Problem
from lint_units.checkers.tables import wrong_factors, wrong_rows
from lint_units.notation import datafiles
from lint_units.notation.agreement import Value, agree, is_temperature
from lint_units.notation.numbers import Number
from lint_units.notation.pairs import Pair, agreeing, readings
from lint_units.notation.quantity import Quantity
from lint_units.notation.scan import Scan
from lint_units.notation.units import Factors, standard_catalogue, write
from lint_units.notation.writing import with_unit, write_like

# Past this, a pair in unusual units is more likely two facts, such as a height and a distance.
_TWO_FACTS = Fraction(5, 2)


@cache
def _unit_pairs(key: str) -> frozenset[tuple[Factors, Factors]]:
    catalogue = standard_catalogue()
    listed = (pair.split(":") for pair in datafiles.load("quantities.yaml")[key].split())
    pairs = [(catalogue.factors(left), catalogue.factors(right)) for left, right in listed]
    return frozenset([*pairs, *((right, left) for left, right in pairs)])


def _claims(scan: Scan) -> Iterator[tuple[Pair, Number, Number]]:
    """The numbers that are said to be equal and are not."""
    for pair in scan.pairs:
        units = [factor.unit for quantity in pair[:2] for factor in quantity.unit.factors]
        if pair.link == "loose" or "dB" in units or "%" in units:
            continue
        if pair.first.unit.factors == pair.second.unit.factors:
            continue
        for left, right in pair.numbers:
            if not left.partial and not right.partial and not any(agreeing(pair, left, right)):
                yield pair, left, right
                break


def _same_kind(pair: Pair, left: Number, right: Number) -> tuple[Value, Value] | None:
    """The likeliest readings that can be compared."""
    for first in readings(pair.first, left):
        for second in readings(pair.second, right):
            if first.measure.kind == second.measure.kind:
                return first, second
    return None


def _is_meant_as_conversion(pair: Pair, first: Value, second: Value) -> bool:
    units = (pair.first.unit.factors, pair.second.unit.factors)
    if (
        pair.link in ("equals", "about")
        and first.number.value == 1
        or units in _unit_pairs("customary-pairs")
    ):
        return True
    if pair.link == "or" or is_temperature(first.measure):
        return pair.link != "or"
    converted, written = abs(first.to(second)), abs(second.number.value)
    if not converted or not written:
        return False
    ratio = max(converted / written, written / converted)
    is_height_and_distance = {unit[0].unit for unit in units} & {"NM", "mile", "mi", "SM"} or "km" in (
        pair.first.unit.symbol,
        pair.second.unit.symbol,
    )
    if is_height_and_distance and "ft" in (pair.first.unit.symbol, pair.second.unit.symbol):
        return pair.link == "equals" or ratio > Fraction(5, 4) and ratio < _TWO_FACTS
    return pair.link == "equals" or ratio <= 12


def _unit_text(scan: Scan, quantity: Quantity) -> str:
    return shown(scan, quantity.unit.start, quantity.unit.end)


def _value_text(scan: Scan, quantity: Quantity, number: Number) -> str:
    return with_unit(shown(scan, number.start - number.negative, number.end), _unit_text(scan, quantity))


def _span(scan: Scan, pair: Pair) -> tuple[int, int]:
    end = pair.second.end
    closes = pair.link == "brackets" and scan.plain[end : end + 1] in (")", "）", "]")
    return pair.first.first, end + closes


def conversion(scan: Scan, options: Options) -> Iterator[Problem]:
    for pair, left, right in _claims(scan):
        values = _same_kind(pair, left, right)
        if values and _is_meant_as_conversion(pair, *values):
            first, second = values
            marker = scan.conventions.marker(pair.first.language)
            yield problem(
                scan,
                _span(scan, pair),
                first=_value_text(scan, pair.first, left),
                converted=with_unit(
                    write_like(first.to(second), second.number, marker), _unit_text(scan, pair.second)
                ),
                second=_value_text(scan, pair.second, right),
            )
    yield from wrong_rows(scan)
    yield from wrong_factors(scan)


def dimension(scan: Scan, options: Options) -> Iterator[Problem]:
    for pair, left, right in _claims(scan):
        if pair.link == "or" or _same_kind(pair, left, right):
            continue
        fields = {
            "first": _value_text(scan, pair.first, left),
            "second": _value_text(scan, pair.second, right),
        }
        slip = _slip(pair, left, right)
        if slip:
            yield problem(
                scan,
                _span(scan, pair),
                variant="slip",
                written=_unit_text(scan, slip[0]),
                expected=slip[1],
                **fields,
            )
        elif pair.link == "equals" and not _is_rule_of_thumb(pair):
            yield problem(scan, _span(scan, pair), **fields)


def _slip(pair: Pair, left: Number, right: Number) -> tuple[Quantity, str] | None:
    """The quantity whose unit, if mistaken for a similar one, explains the pair; and that other unit."""
    catalogue = pair.first.lexicon.catalogue
    sides = ((pair.second, right, pair.first, left), (pair.first, left, pair.second, right))
    for suspect, number, other, other_number in sides:
        for written, meant in sorted(_unit_pairs("slips")):
            if written != suspect.unit.factors or (meant == other.unit.factors and pair.link != "equals"):
                continue
            value = Value(number, catalogue.measure(meant))
            for reading in readings(other, other_number):
                if reading.measure.kind == value.measure.kind and agree(reading, value, equation=False):
                    return suspect, write(meant)
    return None


def _is_rule_of_thumb(pair: Pair) -> bool:
    catalogue = pair.first.lexicon.catalogue
    kinds = (pair.first.measure.kind, pair.second.measure.kind)
    if any(not any(dimension) and not angle for dimension, angle in kinds) or any(
        angle and any(dimension) for dimension, angle in kinds
    ):
        return True
    return any(
        kinds == (catalogue.measure(left).kind, catalogue.measure(right).kind)
        for left, right in _unit_pairs("rules-of-thumb")
    )
