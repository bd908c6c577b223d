# A rule of our own, from a pattern and its replacement.
name: flight-level
clause: Style guide 4.2
checker: pattern.search
severity: warning
summary: A flight level is written without a space.
reason: Our crews search the manual for levels as the flight plan gives them.
message: "{written} has a space; write {expected}"
options:
  pattern: '\bFL (?P<level>\d{2,3})\b'
  replacement: 'FL\g<level>'
  safe: true
examples:
  - {wrong: "Cruise at FL 240.", marks: "FL 240", fixed: "Cruise at FL240."}
  - {right: "Cruise at FL240."}
