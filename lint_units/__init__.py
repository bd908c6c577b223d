"""Check how aviation documents write quantities, against ICAO Annex 5."""

__version__ = "0.1.0"
