name: unknown-unit
clause: Table 3-4
checker: choice.unknown
severity: warning
summary: A symbol that is one letter off a real one is a slip.
reason: >-
  Only near misses that can be no word are reported, after a number or in a column of units.
message: "{written} is not a unit; is {expected} meant?"
examples:
  - wrong: "The QFE is 987 hPs."
    marks: "987 hPs"
    suggested: "The QFE is 987 hPa."
  - right: "The QFE is 987 hPa at 3 pads."
