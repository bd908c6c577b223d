"""What looks like a quantity and is not: clock times, coordinates, ordinals, headings, addresses."""

import re

from lint_units.notation import context
from lint_units.notation.expressions import with_spelling
from lint_units.notation.letters import in_code, letter_is_unit
from lint_units.notation.lexicon import Spelling
from lint_units.notation.quantity import Quantity
from lint_units.patterns import lazy

_ANGLES = ("°", "′", "″")
_COORDINATE = lazy(r" ?(?:[0-9]{1,2}(?:[.,][0-9]+)? ?['′’´] ?(?:[0-9.,]+ ?(?:[\"″”]|''|’’|´´) ?)?)?[NSEWO]\b")
_MINUTES_FOLLOW = lazy(r" ?[0-5][0-9]\b(?! ?(?:min|[.,][0-9]))")
_SECTION_NUMBER = lazy(r"\.? {0,2}[0-9]")
_DOTTED_NAME = lazy(r"\.[a-z](?![a-z]{4})")
_WORD_FOLLOWS = lazy(r"[A-Z][a-z]")
_LAST_ORDINAL = 31
_VISIBLE_AND_NEAR = (180, 1600)  # wavelengths in nanometres


def is_quantity(text: str, quantity: Quantity) -> bool:
    """Decide on a candidate, and settle a symbol with two meanings (nm, Nm) on the way."""
    unit = quantity.unit
    first = unit.terms[0]
    written, symbol = first.written, first.spelling.symbol
    if context.in_address(text, quantity.start, quantity.end):
        return False
    if "\n" in quantity.gap and not written.islower() and context.starts_line(text, quantity.start):
        return False  # a page or row number
    if symbol in _ANGLES and first.spelling.fault != "abbreviation":
        return _is_angle(text, quantity)
    if symbol == "°R":
        return quantity.has_cue(text, "temperature")  # else a radial
    if unit.symbol == "h" and _is_clock_time(text, quantity):
        return False
    if first.is_name:
        return _name_is_unit(text, quantity)
    if written.lower() in ("sec", "secs") and _SECTION_NUMBER.match(text, unit.end):
        return written.islower() and text[unit.end] != "."
    if reading := _other_meaning(text, quantity):
        quantity.unit = with_spelling(unit, reading, quantity.lexicon)
    if len(unit.terms) > 1:
        return any(len(term.written) > 1 or not term.written.isupper() for term in unit.terms)  # A/C, N/A
    if written == "SM" and not quantity.gap:
        # Unless prose goes on from it, this is the visibility group of a METAR.
        return context.word_after(text, quantity.end).islower() and not quantity.number.partial
    if _DOTTED_NAME.match(text, unit.end):
        return False
    if written in quantity.lexicon.doubtful and not first.power_form:
        return letter_is_unit(text, quantity)
    if quantity.gap or not written.isupper():
        return True
    return len(written) > 2 or not in_code(text, quantity)


def _other_meaning(text: str, quantity: Quantity) -> Spelling | None:
    """The lexicon takes these symbols for misspellings; here is where they mean something else."""
    written = quantity.unit.terms[0].written
    if written == "nm":
        return Spelling("nm", "nm") if _is_nanometre(text, quantity) else None
    if written == "Nm":
        is_torque = quantity.has_cue(text, "torque", 90) or not quantity.has_cue(text, "navigation", 40)
        return Spelling("N·m", "Nm") if is_torque else None
    if written == "mHz" and quantity.number.value < 100 and not quantity.has_cue(text, "radio"):
        return Spelling("mHz", "mHz")
    if written == "kn" and quantity.has_cue(text, "force"):
        return Spelling("kN", "kN", "case", sure=False)
    if written == "kPh" and quantity.has_cue(text, "speed") and not quantity.has_cue(text, "pressure"):
        return Spelling("km/h", "km/h", "abbreviation", sure=False)
    return None


def _is_nanometre(text: str, quantity: Quantity) -> bool:
    if quantity.has_cue(text, "optics", 90) or "µ" in context.around(text, quantity.start, quantity.end, 40):
        return True
    shortest, longest = _VISIBLE_AND_NEAR
    if quantity.unit.symbol is None or not shortest <= quantity.number.value <= longest:
        return False
    return quantity.has_cue(text, "light", 40) or not quantity.has_cue(text, "navigation")


def _is_angle(text: str, quantity: Quantity) -> bool:
    number, unit = quantity.number, quantity.unit
    sign = unit.terms[0].written
    coordinate = _COORDINATE.match(text, unit.end)
    if sign in "′″":
        return not coordinate or not re.search("[°º˚]", context.before(text, quantity.start, 12))
    if coordinate and (len(coordinate[0]) > 2 or len(number.decimals) > 2):
        return False
    if sign == "°" and quantity.gap != ".":
        return not _WORD_FOLLOWS.match(text, unit.end)
    if not quantity.language.has("ordinal-sign") or sign == "˚" or len(unit.terms) > 1:
        return quantity.gap != "."
    return not _is_ordinal(text, quantity)


def _is_ordinal(text: str, quantity: Quantity) -> bool:
    number = quantity.number
    if context.is_labelled(text, number.start, quantity.language):
        return True
    if number.marker:
        return quantity.gap == "." and number.marker == "."  # 2.3.º is a paragraph
    if not 0 < number.value <= _LAST_ORDINAL:
        return False
    earlier = context.before(text, number.start, 3)
    if "±" in earlier:
        return False
    opens_item = context.starts_line(text, number.start) or earlier.endswith((": ", "; ", ". ", ") "))
    return opens_item or not quantity.has_cue(text, "angle")


def _is_clock_time(text: str, quantity: Quantity) -> bool:
    number, language, written = quantity.number, quantity.language, quantity.unit.terms[0].written
    digits = number.whole + number.decimals
    is_hhmm = len(digits) == 4 and digits <= "2400" and digits[2] < "6" and not number.group_mark
    may_be_hour = language.has("clock-hours") and written in ("h", "H") and number.is_integer
    if not is_hhmm and not (may_be_hour and number.value <= 24):
        return False
    if digits[0] == "0":
        return True
    second_last, last = ["", "", *context.words_before(text, number.start, 2)][-2:]
    governing = language.words("duration-before")
    is_duration = last in governing or (second_last in governing and last not in language.words("instant"))
    if not is_hhmm:
        return bool(_MINUTES_FOLLOW.match(text, quantity.end)) or not is_duration
    if number.marker:
        return len(number.whole) == 2 and not is_duration and last in language.words("clock")
    following = context.after(text, quantity.end, 30).lower()
    if is_duration or language.pattern(r"\s+<duration-after>\b").match(following):
        return False
    return quantity.gap != "-"  # a 1000-hour inspection


def _name_is_unit(text: str, quantity: Quantity) -> bool:
    number, language, term = quantity.number, quantity.language, quantity.unit.terms[0]
    written = term.written
    if language.unspaced:
        return not context.is_labelled(text, number.start, language)
    if number.is_year:
        is_round = number.whole.endswith("00")
        follows_year_word = context.word_before(text, number.start) in language.words("years")
        if follows_year_word and (not is_round or written[0].isupper()):
            return False
        if term.spelling.symbol in ("s", "d", "min", "degree") and not is_round:
            return False
    if written[0].isupper() and not written.isupper():
        # 4.2 Hours of duty, Table 3 Feet and metres
        is_heading_number = len(number.whole) < 3 and context.starts_line(text, number.start)
        if is_heading_number or "\n" in quantity.gap or context.is_labelled(text, number.start, language):
            return False
    if term.spelling.symbol == "lb":
        priced = not language.words("money").isdisjoint(context.words_before(text, number.start, 3))
        return not priced and not context.is_money(text, quantity.start, quantity.end, language)
    cue = quantity.lexicon.doubtful.get(written)
    return cue is None or bool(number.marker) or quantity.has_cue(text, cue)
