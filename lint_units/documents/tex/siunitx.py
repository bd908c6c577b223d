"""What siunitx prints, so that its values can be checked against those beside them.

The package writes quantities correctly by itself. Only forms that every profile accepts are rendered;
for the rest there is no answer, and the caller hides them.
"""

import re

from lint_units.documents.digits import grouped
from lint_units.documents.names import names, pairs

ARGUMENT_COUNTS = {
    **dict.fromkeys(
        ("num", "nombre", "numprint", "np", "ang", "si", "unit", "numlist", "numproduct", "tablenum"), 1
    ),
    **dict.fromkeys(("qty", "SI", "numrange", "qtylist", "SIlist", "qtyproduct"), 2),
    **dict.fromkeys(("qtyrange", "SIrange"), 3),
}
NUMBERS = names("num nombre numprint np")
QUANTITIES = names("qty SI")

_PREFIXES = pairs("nano n micro µ milli m centi c hecto h kilo k mega M giga G")
_UNITS = pairs("""
    metre m meter m gram g kilogram kg second s minute min hour h litre L liter L tonne t newton N pascal Pa
    hertz Hz watt W joule J volt V ampere A kelvin K nauticalmile NM knot kt foot ft feet ft
""")
_SYMBOLS = names("m km cm mm kg t s min h L N kN Pa hPa kPa Hz kHz MHz GHz W kW V A K NM kt ft")
_PER_TIME = names("m/s km/h ft/min")


def _symbol(written: str) -> str | None:
    words = written.replace("\\", " ").split()
    if len(words) == 2 and words[0] in _PREFIXES and words[1] in _UNITS:
        return _PREFIXES[words[0]] + _UNITS[words[1]]
    if len(words) == 1:
        return words[0] if words[0] in _SYMBOLS else _UNITS.get(words[0])
    return None


def unit(written: str) -> str | None:
    """The symbol of a simple unit or speed."""
    symbols = [_symbol(part) for part in re.split(r"\\per\b|/", written)]
    symbol = "/".join(part or "?" for part in symbols)
    return symbols[0] if len(symbols) == 1 else symbol if symbol in _PER_TIME else None


def number(written: str, marker: str) -> str | None:
    """A plain number, unless its marker could be taken for a separator of thousands."""
    return None if re.search(r"[.,]\d{3}\s*$", written) else grouped(written, marker)


def usual_marker(source: str) -> str:
    """The decimal marker that the writer types outside commands, which the package is surely set to."""
    markers = re.findall(r"(?<![\w{.,=\[(])\d{1,9}(?:\{(,)\}|([.,]))\d+[ ~]", source)
    commas = sum(braced == "," or bare == "," for braced, bare in markers)
    return "," if commas * 2 > len(markers) else "."
