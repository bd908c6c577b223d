"""Converting one quantity, for the `convert` command and the editor's hover."""

from lint_units.documents.model import covers
from lint_units.errors import ConversionError
from lint_units.notation import datafiles
from lint_units.notation.agreement import is_temperature
from lint_units.notation.characters import simplified
from lint_units.notation.expressions import UnitExpression
from lint_units.notation.house import House
from lint_units.notation.languages import DEFAULT, LANGUAGES
from lint_units.notation.lexicon import Lexicon, lexicon
from lint_units.notation.numbers import Number, read_number
from lint_units.notation.scan import Scan
from lint_units.notation.standalone import unit_filling
from lint_units.notation.units import Catalogue, Factor, Factors, Measure, write
from lint_units.notation.writing import with_unit, write_number

_DIGITS = 7  # as in Table C-1
_LONGEST = 200
_ASSUMED = {"mile": "statute mile", "ton": "short ton", "gal": "US gallon"}


def convert(quantity: str, target: str | None = None, house: House | None = None) -> str:
    """`quantity` in the unit `target`, or else in its Annex 5 unit."""
    number, unit, words = _read_quantity(quantity, house)
    catalogue = words.catalogue
    if target is None:
        factors = _annex_unit(unit.factors, catalogue)
        symbol = write(factors)
    else:
        wanted = _read_unit(simplified(target.strip(), right_to_left=True), house)
        if wanted is None:
            raise ConversionError(f"{target!r} is not a unit that lint-units knows")
        _refuse_nm(wanted[0])
        factors = wanted[0].factors
        has_symbols = all(catalogue.units[factor.unit].has_symbol for factor in factors)
        symbol = write(factors) if has_symbols else target.strip()
    if any(factor.unit == "dB" for factor in (*unit.factors, *factors)) and target is not None:
        raise ConversionError("a level in decibels is logarithmic and has no conversion factor")
    # The usual reading comes first; another is taken only if the kinds differ, as for lb to N.
    for source in catalogue.readings(unit.factors):
        for result in catalogue.readings(factors):
            if source.kind == result.kind:
                converted = with_unit(write_number(source.convert(number.value, result), _DIGITS), symbol)
                assumed = [
                    _ASSUMED[factor.unit] for factor in (*unit.factors, *factors) if factor.unit in _ASSUMED
                ]
                return converted + (f" (by the {assumed[0]})" if assumed else "")
    source_kind, target_kind = (
        _kind_of(catalogue.measure(each), catalogue) for each in (unit.factors, factors)
    )
    raise ConversionError(
        f"cannot convert {quantity.strip()} to {symbol}: one measures {source_kind}, the other {target_kind}"
    )


def describe_at(scan: Scan, offset: int) -> tuple[int, int, str] | None:
    """The span of the quantity at text `offset`, and its value in the Annex 5 units."""
    span = covers(scan.spans, offset)
    if span is None:
        return None
    quantity = scan.quantities[scan.spans.index(span)]
    catalogue, factors = quantity.lexicon.catalogue, quantity.unit.factors
    written = " ".join(scan.text[span[0] : span[1]].split())
    if any(number.partial for number in quantity.numbers):
        return None
    primary = _annex_unit(factors, catalogue)
    targets = [write(primary)]
    for units in datafiles.load("quantities.yaml")["table"].values():
        listed = units.split()
        if listed[0] == targets[0] and any(
            catalogue.status(factor.unit) == "temporary" for factor in catalogue.factors(listed[-1])
        ):
            targets.append(listed[-1])
            break
    marker = scan.conventions.marker(quantity.language)
    values = []
    for symbol in targets:
        measure = catalogue.measure(symbol)
        if catalogue.factors(symbol) != factors and measure.kind == quantity.measure.kind:
            numbers = (
                write_number(quantity.measure.convert(each.value, measure), 5, marker)
                for each in quantity.numbers
            )
            values.append(with_unit(" … ".join(numbers), symbol))
    if not values:
        return *span, f"{written}: already in an Annex 5 unit"
    doubt = (
        " (if the mark in the number separates thousands)"
        if quantity.number.ambiguous and quantity.number.group_mark
        else ""
    )
    as_temperature = " (as a temperature, not a difference)" if is_temperature(quantity.measure) else ""
    return *span, f"{written} = {' = '.join(values)}{doubt}{as_temperature}"


def _annex_unit(factors: Factors, catalogue: Catalogue) -> Factors:
    if all(
        catalogue.status(factor.unit) in ("si", "permanent") or factor.unit in ("dB", "%", "rpm")
        for factor in factors
    ):
        return factors
    return catalogue.factors(catalogue.replacement(factors))


def _kind_of(measure: Measure, catalogue: Catalogue) -> str:
    common = {
        "m": "length",
        "kg": "mass",
        "s": "time",
        "m/s": "speed",
        "Pa": "pressure",
        "J": "energy or torque",
    }
    table = datafiles.load("quantities.yaml")["table"]
    for symbol, name in (*common.items(), *((units.split()[0], name) for name, units in table.items())):
        if catalogue.measure(symbol).kind == measure.kind:
            return str(name)
    powers = (*zip(catalogue.base, measure.dimension, strict=True), ("rad", measure.angle))
    return write(tuple(Factor("", unit, power) for unit, power in powers if power)) or "a ratio"


def _read_unit(text: str, house: House | None) -> tuple[UnitExpression, Lexicon] | None:
    for code in (DEFAULT, *LANGUAGES):
        words = lexicon(code, house, True)
        unit = unit_filling(text, 0, len(text), words)
        if unit and unit.terms[0].spelling.fault not in ("near-miss", "compound-prefix"):
            return unit, words
    return None


def _refuse_nm(unit: UnitExpression) -> None:
    if any(term.written == "nm" for term in unit.terms):
        raise ConversionError("nm is the nanometre but often means the nautical mile; write NM or nanometres")


def _read_quantity(written: str, house: House | None) -> tuple[Number, UnitExpression, Lexicon]:
    text = simplified(written.strip(), right_to_left=True)[:_LONGEST]
    for end in range(len(text) - 1, 0, -1):
        number = read_number(text, end) if not text[end].isdigit() else None
        if number is None or number.partial or text[: number.start].strip() not in ("", "-", "+", "–"):
            continue
        number.negative = text.startswith(("-", "–"))
        found = _read_unit(text[end:].strip(), house)
        if found is None:
            raise ConversionError(f"{text[end:].strip()!r} is not a unit that lint-units knows")
        unit, words = found
        _refuse_nm(unit)
        if number.ambiguous and number.marker == ",":
            whole, decimals = number.whole, number.decimals
            raise ConversionError(
                f"{whole},{decimals} reads two ways; write {whole} {decimals} or {whole}.{decimals}"
            )
        return number, unit, words
    raise ConversionError(f'{written!r} is not a number followed by a unit, such as "3 000 ft"')
