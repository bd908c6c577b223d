name: mixed-name-symbol
clause: B 5.3.3
checker: names.mixed
severity: warning
summary: A unit is written all in names or all in symbols.
reason: >-
  The two follow different rules. The fix chooses symbols, and is unsafe for a name with several meanings,
  such as the gallon.
message: "{text} mixes words and symbols; write {corrected}"
messages:
  no-symbol: "{text} mixes words and symbols; use names or symbols throughout"
examples:
  - wrong: "Climb at 500 feet/min."
    marks: "500 feet/min"
    fixed: "Climb at 500 ft/min."
  - wrong: "Tow at 8 km per hour."
    marks: "8 km per hour"
    fixed: "Tow at 8 km/h."
  - wrong: "It burns 9 gallons/h."
    marks: "9 gallons/h"
    suggested: "It burns 9 gal/h."
  - right: "Allow 15 kg per passenger."
