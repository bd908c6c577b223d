name: iso
summary: ISO 31-0 and ISO 80000-1; wants 15 °C and 5 %, and leaves the choice of units, dates and times alone.
extends: icao
enable: [ambiguous-solidus, bracketed-unit, per-unit-wording]
disable:
  - digit-grouping
  - non-si-unit
  - quantity-unit
  - gravimetric-unit
  - unknown-unit
  - date-format
  - time-format
  - use-utc
options:
  degree-space:
    spaced-temperature: true
  missing-space:
    percent: true
