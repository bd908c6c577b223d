"""What a quantity comes to in the unit that Annex 5 wants, as far as the words around it tell."""

from fractions import Fraction
from typing import NamedTuple

from lint_units.checkers.corrections import problem, replace
from lint_units.checkers.problem import Problem
from lint_units.documents.model import Edit
from lint_units.notation import context, datafiles
from lint_units.notation.agreement import is_temperature
from lint_units.notation.characters import in_digits_of
from lint_units.notation.naming import named_quantity
from lint_units.notation.numbers import Number
from lint_units.notation.quantity import Quantity
from lint_units.notation.scan import Scan
from lint_units.notation.units import Factors, Measure
from lint_units.notation.writing import with_unit, write_number

FORCES = ("force", "thrust", "torque", "bending moment")
_MASSES = ("mass", "weight")


class Reading(NamedTuple):
    """One way to take a quantity, and the unit that it should then be given in."""

    measure: Measure
    target: str
    note: str = ""
    difference: bool = False


def units_for(name: str | None) -> list[str]:
    """The units that Table 3-4 gives a quantity, the primary one first."""
    listed: str = datafiles.load("quantities.yaml")["table"].get(name, "")
    return listed.split()


def _names(scan: Scan) -> dict[Quantity, str | None]:
    return {}


def name_of(scan: Scan, quantity: Quantity) -> str | None:
    known = scan.shared(_names)
    if quantity not in known:
        known[quantity] = named_quantity(scan.plain, quantity)
    return known[quantity]


def suggestion(scan: Scan, quantity: Quantity, readings: list[Reading], /, **fields: str) -> Problem:
    """A problem that gives the converted value, with a fix if there is only one."""
    text = scan.plain
    marker = scan.conventions.marker(quantity.language)
    numbers = quantity.numbers
    start = numbers[0].start - numbers[0].negative
    start = min(start, quantity.start)

    def converted(reading: Reading, group_space: str, unit_space: str) -> str:
        target = quantity.lexicon.catalogue.measure(reading.target)
        pieces = []
        for index, number in enumerate(numbers):
            link = text[numbers[index - 1].end : number.start - number.negative] if index else ""
            difference = reading.difference or "±" in link or "+/-" in link
            value = reading.measure.convert(number.value, target, difference=difference)
            pieces += [link, write_number(value, _digits(number, value, target), marker, group_space)]
        digits = in_digits_of(scan.text[quantity.number.start : quantity.number.end], "".join(pieces))
        return with_unit(digits, reading.target, unit_space)

    is_certain = not any(number.ambiguous or number.partial for number in numbers)
    values = " or ".join(
        " ".join((converted(reading, " ", " ") + reading.note).split()) for reading in readings
    )
    edits: list[Edit] = []
    if len(readings) == 1 and is_certain and not quantity.unit_first:
        edits = replace(scan, start, quantity.end, converted(readings[0], scan.group_space, scan.unit_space))
    unit = " ".join(scan.text[quantity.unit.start : quantity.unit.end].split())
    if not is_certain:
        return problem(
            scan,
            (start, quantity.end),
            variant="no-value",
            written=unit,
            expected=readings[0].target,
            **fields,
        )
    return problem(scan, (start, quantity.end), edits, written=unit, value=values, **fields)


def _digits(number: Number, converted: Fraction, target: Measure) -> int:
    """As many significant digits as were written, counting the zeros of a short number."""
    if is_temperature(target):
        return len(str(abs(round(converted)))) + len(number.decimals)
    digits = max(2, number.significant_digits, min(3, len((number.whole + number.decimals).lstrip("0"))))
    # 29.92 inHg is 1 013 hPa; fewer digits than the whole part would make it 1 010.
    return max(digits, 4) if 900 < converted < 1100 and target.factor == 100 else digits


def readings_of(scan: Scan, quantity: Quantity) -> list[Reading]:
    """How to convert a quantity in a non-SI unit, as far as the words around it tell."""
    catalogue, factors = quantity.lexicon.catalogue, quantity.unit.factors
    name = name_of(scan, quantity)
    passage = context.around(scan.plain, quantity.first, quantity.end, 70)
    units = [factor.unit for factor in factors]

    def reading(changed: Factors, note: str = "") -> Reading:
        target = catalogue.replacement(changed)
        for listed in units_for(name)[:1]:
            if catalogue.measure(listed).kind == catalogue.measure(changed).kind and name not in (
                "length",
                "area",
            ):
                target = listed
        return Reading(catalogue.measure(changed), target, note)

    def swapped(old: str, new: str) -> Factors:
        return tuple(factor._replace(unit=new) if factor.unit == old else factor for factor in factors)

    if is_temperature(quantity.measure):
        return _temperature_readings(scan, quantity, name)
    if "lb" in units:
        force = swapped("lb", "lbf")
        if len(factors) > 1:
            is_force = catalogue.measure(force).kind in (
                catalogue.measure("Pa").kind,
                catalogue.measure("J").kind,
            )
            is_loading = "ft" in units and factors[-1].power < 0
            return [reading(force if is_force and not is_loading else factors)]
        is_force = name in FORCES or quantity.language.has_cue("push", passage)
        is_mass = (
            name in _MASSES
            or quantity.language.has_cue("mass", passage)
            or quantity.language.has_cue("volume", passage)
        )
        if name in (*FORCES, *_MASSES) or is_force != is_mass:
            return [reading(force if name in FORCES or (is_force and name not in _MASSES) else factors)]
        return [reading(factors, " (a mass)"), reading(force, " (a force)")]
    if "gal" in units:
        return [reading(factors, " (US gallons)"), reading(swapped("gal", "uk_gallon"), " (imperial)")]
    if units == ["ton"]:
        return [reading(factors, " (short tons)"), reading(swapped("ton", "long_ton"), " (long tons)")]
    if units == ["in"] and factors[0].power == 1:
        in_range = 25 < quantity.number.value < 33 and len(quantity.number.decimals) == 2
        if (
            name in ("altimeter setting", "atmospheric pressure", "pressure")
            or in_range
            or "manifold" in passage.lower()
        ):
            return [reading(swapped("in", "inHg"))]
    return [reading(factors)]


def _temperature_readings(scan: Scan, quantity: Quantity, name: str | None) -> list[Reading]:
    level, difference = Reading(quantity.measure, "°C"), Reading(quantity.measure, "°C", difference=True)
    earlier = context.before(scan.plain, quantity.first, 30)
    close_by = [
        *context.words_before(scan.plain, quantity.first, 2),
        context.word_after(scan.plain, quantity.end).lower(),
    ]
    if earlier.rstrip().endswith(("±", "+/-")) or not quantity.language.words("difference").isdisjoint(
        close_by
    ):
        return [difference]
    if name == "temperature" or quantity.number.negative or quantity.number.value > 50:
        return [level]
    return [level._replace(note=" (a temperature)"), difference._replace(note=" (a difference)")]
