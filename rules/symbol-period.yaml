name: symbol-period
clause: B 5.1.3
checker: symbols.period
severity: warning
summary: No full stop follows a symbol, except at the end of a sentence.
reason: >-
  A symbol is not an abbreviation. A full stop that may end the sentence is left alone.
message: "a symbol takes no full stop; write {corrected}"
examples:
  - wrong: "Level off 200 ft. below the cloud."
    marks: "200 ft."
    fixed: "Level off 200 ft below the cloud."
  - wrong: "Run it for 2 min., then stop."
    marks: "2 min."
    fixed: "Run it for 2 min, then stop."
  - wrong: "The mast is 90 ft. (27 m) high."
    marks: "90 ft."
    suggested: "The mast is 90 ft (27 m) high."
  - right: "Level off at 200 ft. Then call the tower."
  - right: "Cool it first. (This takes about 5 min.)"
