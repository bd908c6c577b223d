name: attached-qualifier
clause: B 5.4.4
checker: symbols.attached_qualifier
severity: warning
summary: No letters are attached to a symbol to say what was measured.
reason: >-
  The unit is the same whatever it measures. The qualification belongs to the quantity, as in "a gauge
  pressure of 40 kPa".
message: "{written} attaches letters to a symbol; write {expected}, or qualify the quantity in words"
examples:
  - wrong: "The cart supplies 28 VDC."
    marks: "28 VDC"
    suggested: "The cart supplies 28 V DC."
  - wrong: "Charge it to 600 kPa(g)."
    marks: "600 kPa(g)"
    suggested: "Charge it to 600 kPa (gauge)."
  - right: "Fly 95 KCAS at 800 ft AGL; the noise is 72 dB(A)."
