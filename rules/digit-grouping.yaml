name: digit-grouping
clause: B 5.4.2
checker: numbers.digit_grouping
severity: warning
reads-spacing: true
summary: Long numbers are grouped in threes, both ways from the decimal marker.
reason: >-
  Groups make a missing or extra zero visible. Fixes use a narrow no-break space. Set min-digits to 5 to
  accept four digits in a row.
message: "group the digits in threes; write {grouped}"
messages:
  broken: "the digits of {text} are not in groups of three; check the value"
options:
  min-digits: 4
examples:
  - wrong: "The runway is 2750 m long."
    marks: "2750 m"
    fixed: "The runway is 2 750 m long."
  - wrong: "One knot is 0.51444 m/s."
    marks: "0.51444 m/s"
    fixed: "One knot is 0.514 44 m/s."
  - wrong: "Fly between 2000 and 4500 ft."
    marks: ["2000", "4500 ft"]
    fixed: "Fly between 2 000 and 4 500 ft."
  - wrong: "The stopway is 3 00 m long."
    marks: "3 00 m"
  - right: "Since 2018 the gate opens at 0530 h for 4000 staff."
  - right: "The runway is 2750 m long."
    options: {"min-digits": 5}
