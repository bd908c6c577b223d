name: aip
summary: For AIPs, charts and NOTAM-style tables; accepts the capitals of ICAO Doc 8400 and ungrouped digits.
extends: icao
disable: [digit-grouping]
options:
  symbol-case:
    accept: [FT, M, KM, KT, KG, MHZ, KHZ, HPA, MIN]
  abbreviation:
    accept: [DEG, SEC, HR, KMH, MPS, FPM]
