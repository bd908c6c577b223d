name: name-case
clause: B 5.2.1
checker: names.case
severity: warning
summary: The name of a unit is a common noun.
reason: >-
  Even a unit named after a person starts in lower case. Headings, title case and capitals are left alone.
message: "the name of a unit is in lower case; write {corrected}"
examples:
  - wrong: "The lamp uses 45 Watts at most."
    marks: "45 Watts"
    fixed: "The lamp uses 45 watts at most."
  - wrong: "It melts at 60 Degrees Celsius or so."
    marks: "60 Degrees Celsius"
    fixed: "It melts at 60 degrees Celsius or so."
  - right: "Flight Below 200 Knots Near Airports"
  - right: "In 1687 Newton published his laws."
