"""Numbers, units, languages and the quantity scanner."""
