"""What looks like a quantity and is not: runways, seats, clock times, coordinates, ordinals, plain words."""

import re

from lint_units.notation import context
from lint_units.notation.expressions import with_spelling
from lint_units.notation.lexicon import Spelling
from lint_units.notation.quantity import Quantity

_CUE_REACH = 60
_NANOMETRE = Spelling("nm", "nm")
_NEWTON_METRE = Spelling("N·m", "Nm")

_COORDINATE = re.compile(
    r" ?(?:[0-9]{1,2}(?:[.,][0-9]+)? ?['′’´] ?(?:[0-9.,]+ ?(?:[\"″”]|''|’’|´´) ?)?)?[NSEWO]\b"
)
_MINUTES_FOLLOW = re.compile(r" ?[0-5][0-9]\b(?! ?(?:min|[.,][0-9]))")
_IN_CODE = re.compile(r"(?:[A-Z][\w.]*-|[0-9][A-Za-z]*[A-Z][/:]|[A-Za-z][_:]|[0-9]\.[0-9]+-)$")
_OPERATOR = re.compile(r" ?[=≈]")
_AFTER_INCH = r"\.? ?\( ?[0-9.]+ ?[cm]?m\b|\.?[),;]|\. [a-z(]|\.?[ -]<inch-followers>(?!\w)|\.?$|\.\s"
_CLOSES_CLAUSE = re.compile(r"[.,;:)\]]|$| ?\(| ?[\n\t]")


def is_quantity(text: str, quantity: Quantity) -> bool:
    """Decide on a candidate, and settle a symbol with two meanings (nm, Nm) on the way."""
    number, unit = quantity.number, quantity.unit
    first = unit.terms[0]
    symbol = first.spelling.symbol
    if context.in_address(text, quantity.start, quantity.end):
        return False
    if "\n" in quantity.gap and context.starts_line(text, number.start) and not first.written.islower():
        return False
    if symbol in ("°", "′", "″") and first.spelling.fault != "abbreviation":
        return _is_angle(text, quantity)
    if symbol == "°R":
        return _has_cue(text, quantity, "temperature")
    if unit.symbol == "h" and _is_clock_time(text, quantity):
        return False
    if (
        symbol == "s"
        and first.written.lower().startswith("sec")
        and re.match(r"\.? {0,2}[0-9]", text[unit.end : unit.end + 4])
    ):
        return first.written.islower() and text[unit.end] != "." or first.is_name
    if first.is_name:
        return _name_is_unit(text, quantity)
    if first.written in ("nm", "Nm", "mHz", "kn", "kPh"):
        _settle(text, quantity)
    if len(unit.terms) > 1:
        return any(len(term.written) > 1 or not term.written.isupper() for term in unit.terms)
    if first.written in quantity.lexicon.doubtful and not first.power_form:
        return _letter_is_unit(text, quantity)
    # 4F and AC 120-28D are caught above; this is for the likes of 9A-2KG.
    return (
        bool(quantity.gap)
        or not first.written.isupper()
        or len(first.written) > 2
        or not _in_code(text, quantity)
    )


def _has_cue(text: str, quantity: Quantity, kind: str, reach: int = _CUE_REACH) -> bool:
    return quantity.language.has_cue(kind, context.around(text, quantity.start, quantity.end, reach))


def _in_code(text: str, quantity: Quantity) -> bool:
    earlier = context.before(text, quantity.start, 12)
    code = _IN_CODE.search(earlier)
    # 500FT-1000FT is a range, and SFC-1500FT another.
    return code is not None and not re.search(
        rf"(?:{re.escape(quantity.unit.terms[0].written)}|SFC|GND|NM|FT|M)[-/]$", earlier
    )


def _settle(text: str, quantity: Quantity) -> None:
    written, value = quantity.unit.terms[0].written, quantity.number.value
    reading = None
    if written == "nm":
        could_be_light = 180 <= value <= 1600 and quantity.unit.symbol is not None
        if _has_cue(text, quantity, "optics", 90) or (
            could_be_light
            and (_has_cue(text, quantity, "light", 40) or not _has_cue(text, quantity, "navigation"))
        ):
            reading = _NANOMETRE
    elif written == "Nm":
        if _has_cue(text, quantity, "torque", 90) or not _has_cue(text, quantity, "navigation", 40):
            reading = _NEWTON_METRE
    elif written == "mHz":
        if value < 100 and not _has_cue(text, quantity, "radio"):
            reading = Spelling("mHz", "mHz")
    elif written == "kn":
        if _has_cue(text, quantity, "force"):
            reading = Spelling("kN", "kN", "case", sure=False)
    elif _has_cue(text, quantity, "speed") and not _has_cue(text, quantity, "pressure"):
        reading = Spelling("km/h", "km/h", "abbreviation", sure=False)
    if reading:
        quantity.unit = with_spelling(quantity.unit, reading, quantity.lexicon)


def _is_angle(text: str, quantity: Quantity) -> bool:
    number, unit, language = quantity.number, quantity.unit, quantity.language
    sign = unit.terms[0].written
    if sign in "′″":
        return not re.search("[°º˚]", context.before(text, quantity.start, 12)) or not _COORDINATE.match(
            text, unit.end
        )
    coordinate = _COORDINATE.match(text, unit.end)
    if coordinate and (len(coordinate[0]) > 2 or len(number.decimals) > 2):
        return False
    if sign == "°" and quantity.gap != ".":
        return True
    if not language.has("ordinal-sign") or sign in "˚" or len(unit.terms) > 1:
        return quantity.gap != "."
    if (
        context.is_labelled(text, number.start, language)
        or context.starts_line(text, number.start)
        and number.value < 32
    ):
        return False
    if number.marker:
        # 2.3.º is a paragraph.
        return quantity.gap != "." or number.marker == ","
    if number.value > 31 or number.value == 0 or number.negative:
        return True
    earlier = context.before(text, number.start, 3)
    return "±" in earlier or (_has_cue(text, quantity, "angle") and not re.search(r"[:;.)] $", earlier))


def _is_clock_time(text: str, quantity: Quantity) -> bool:
    number, language, term = quantity.number, quantity.language, quantity.unit.terms[0]
    digits = number.whole + number.decimals
    earlier = context.words_before(text, number.start, 3)
    is_duration = not language.words("duration-before").isdisjoint(earlier[-2:])
    if len(digits) == 4 and digits <= "2400" and digits[2] < "6" and not number.group_mark:
        if not number.marker:
            following = context.after(text, quantity.end, 30).lower()
            is_duration = is_duration or bool(language.pattern(r"\s+<duration-after>\b").match(following))
            return digits[0] == "0" or not (is_duration or quantity.gap == "-" or term.written == "hour")
        if len(number.whole) == 2 and not is_duration:
            return digits[0] == "0" or not language.words("clock").isdisjoint(earlier[-1:])
    if (
        language.has("clock-hours")
        and term.written in ("h", "H")
        and number.is_integer
        and number.value <= 24
    ):
        return bool(_MINUTES_FOLLOW.match(text, quantity.end)) or not is_duration
    return False


def _name_is_unit(text: str, quantity: Quantity) -> bool:
    number, language, term = quantity.number, quantity.language, quantity.unit.terms[0]
    written = term.written
    if language.unspaced:
        return not context.is_labelled(text, number.start, language)
    if number.is_year:
        previous = context.word_before(text, number.start)
        if previous in language.words("years") and (number.value % 100 or written[0].isupper()):
            return False
        if term.spelling.symbol in ("s", "d", "min", "degree") and number.value % 100:
            return False
    if written[0].isupper() and not written.isupper():
        # 4.2 Hours of duty, Table 3 Feet and metres
        is_heading_number = context.starts_line(text, number.start) and len(number.whole) < 3
        if is_heading_number or "\n" in quantity.gap or context.is_labelled(text, number.start, language):
            return False
    if term.spelling.symbol == "lb":
        if context.is_money(text, quantity.start, quantity.end, language):
            return False
        return language.words("money").isdisjoint(context.words_before(text, number.start, 3))
    cue = quantity.lexicon.doubtful.get(written)
    return cue is None or bool(number.marker) or _has_cue(text, quantity, cue)


def _letter_is_unit(text: str, quantity: Quantity) -> bool:
    """For symbols that are also labels or words."""
    number, language = quantity.number, quantity.language
    written = quantity.unit.terms[0].written
    following = context.after(text, quantity.end, 30)
    earlier = context.before(text, quantity.start, 80)
    if _OPERATOR.match(following) or earlier.endswith(("= ", "=", "≈ ")):
        return bool(quantity.gap) or written == "m"
    if context.is_money(text, quantity.start, quantity.end, language) or (
        not quantity.gap and _in_code(text, quantity)
    ):
        return False
    if len(number.whole) > 1 and number.whole[0] == "0":
        return False
    if following.startswith(")") and earlier.count("(") <= earlier.count(")") and len(earlier) < 80:
        return False  # 4.2 m) is an item of a list
    if written == "in":
        return _is_inch(following, quantity)
    if context.is_labelled(text, number.start, language):
        # Runway 30 m wide is a quantity; Art. 122m and runway 27 L are not.
        is_place = language.has_cue("length", context.word_before(text, number.start))
        if written not in ("m", "M") or not (is_place or (written == "m" and quantity.gap == " ")):
            return False
    if written in ("m", "M"):
        return _is_metre(text, following, quantity)
    if quantity.gap == "-" or "\n" in quantity.gap:
        return written in ("h", "s", "t", "g", "cd") and following[:1] not in (".", ")")
    cue = quantity.lexicon.doubtful[written]
    if written[0].isupper():
        return _capital_is_unit(text, following, quantity, cue)
    if written in (
        "bar",
        "mil",
        "v",
        "w",
        "kp",
        "gf",
        "tf",
        "kip",
        "fps",
        "ch",
        "cv",
        "nd",
        "dam",
        "sm",
        "gm",
    ):
        paired = bool(re.match(r" ?\( ?[0-9]", following)) or earlier.endswith("(")
        return (
            paired
            or _has_cue(text, quantity, cue)
            or (written == "bar" and bool(number.marker or _CLOSES_CLAUSE.match(following)))
        )
    if quantity.gap or len(written) > 1:
        return not number.is_year or not number.value % 100 or _has_cue(text, quantity, cue, 30)
    return _attached_letter_is_unit(text, quantity, cue)


def _is_inch(following: str, quantity: Quantity) -> bool:
    if not quantity.gap:
        return not quantity.number.is_year
    if quantity.number.is_year or "\n" in quantity.gap or quantity.gap == "-" and following[:1] not in ". ":
        return False
    if quantity.language.pattern(_AFTER_INCH).match(following):
        return True
    # 0.5 in of slack, but 1.5 in the table
    return following.startswith((" of ", " from ", " in ", " or ", " and ", " to ", " at "))


def _is_metre(text: str, following: str, quantity: Quantity) -> bool:
    number = quantity.number
    next_word = context.word_after(text, quantity.end)
    counts_things = len(next_word) > 5 and next_word.islower() and next_word.endswith("s")
    counts_things = (
        counts_things
        and quantity.language.code == "en"
        and next_word
        not in ("across", "radius", "unless", "thickness", "upwards", "towards", "outwards", "downwards")
    )
    if quantity.unit.terms[0].written == "m":
        if (
            number.is_year
            and number.value % 50
            and context.word_before(text, number.start) in quantity.language.words("years")
        ):
            return False
        # 5m passengers are millions.
        return bool(quantity.gap) or not counts_things or _has_cue(text, quantity, "length", 30)
    if (
        counts_things
        or quantity.gap == "-"
        or "\n" in quantity.gap
        or re.match(r"\. [A-ZÉ][a-zé]|[-&]\w", following)
        and quantity.language.code == "fr"
    ):
        return False
    if (
        number.whole in ("", "0")
        and len(number.decimals) >= 2
        or "mach" in context.around(text, quantity.start, quantity.end, 30).lower()
    ):
        return False
    if quantity.gap:
        return not number.is_year or not number.value % 10 or _has_cue(text, quantity, "length")
    return _has_cue(text, quantity, "length", 40) or (number.value >= 100 and not number.value % 50)


def _capital_is_unit(text: str, following: str, quantity: Quantity, cue: str) -> bool:
    number, written = quantity.number, quantity.unit.terms[0].written
    if len(written) > 1:
        if written.upper() == "MIN":
            return number.value <= 240
        if written in ("HP", "Hp"):
            return number.value > 5
        return written in (
            "HR",
            "Hr",
            "LB",
            "Lb",
            "Gy",
            "Sv",
            "Wb",
            "Ah",
            "KN",
            "Kn",
            "VAC",
            "PS",
            "CV",
        ) or _has_cue(text, quantity, cue)
    if (
        written in "CFHST"
        or (len(number.whole) > 5 and not number.group_mark)
        or re.match(r"[-/&]\w|\.\w", following)
    ):
        return False
    if written in "NW" and (
        context.word_after(text, quantity.end) in quantity.language.words("compass")
        and not _has_cue(text, quantity, cue, 25)
        or re.search("[°º′'\"″]|[NS]\\b", context.before(text, number.start, 12))
    ):
        return False
    if (
        context.starts_line(text, number.start)
        and re.match(r" +[^\W\d]", following)
        and len(number.whole) < 3
    ):
        return False  # 4.2 A pilot shall
    if written == "A" and (number.is_year or re.match(r" +[A-Z][a-z]", following)):
        return False
    if written == "L" and not quantity.gap and number.is_integer and number.value <= 36:
        return _has_cue(text, quantity, cue, 25) and not _has_cue(text, quantity, "length")
    if _has_cue(text, quantity, cue):
        return True
    if written == "V" and number.is_integer:
        return number.whole in ("12", "24", "28", "110", "115", "120", "220", "230", "240", "400")
    if not quantity.gap or written == "A":
        return False
    if written in "JNV" and _CLOSES_CLAUSE.match(following) and not number.is_year:
        return True
    in_brackets = text[number.start - 1 : number.start] == "(" and following.startswith(")")
    is_large = number.value >= 100 and not (number.is_year and number.value % 100)
    return (
        in_brackets
        or bool(re.match(r" ?\([≈0-9]", following))
        or (is_large and not re.match(r" +[A-Z0-9]", following))
    )


def _attached_letter_is_unit(text: str, quantity: Quantity, cue: str) -> bool:
    number, written = quantity.number, quantity.unit.terms[0].written
    if written == "s" and number.is_integer:
        is_plural = len(number.whole) > 2 and number.whole not in ("120", "180", "300")
        if is_plural or context.word_before(text, number.start) in quantity.language.words("decades"):
            return False
        return _has_cue(text, quantity, cue, 30)
    if written == "g":
        # Small values are load factors.
        return number.value > 40 and _has_cue(text, quantity, cue)
    if written in "dj":
        return False
    if written in ("h", "s") or not written.isascii():
        return written != "г" or not number.is_year
    return _has_cue(text, quantity, cue)
