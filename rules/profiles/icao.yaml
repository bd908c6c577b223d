name: icao
summary: Annex 5 as written, for regulations and manuals.
