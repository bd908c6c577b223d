name: ground-handling
summary: Annex 5 with our own rule for long numbers.
extends: icao
disable: [digit-grouping]
