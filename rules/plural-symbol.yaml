name: plural-symbol
clause: B 5.1.2
checker: symbols.plural
severity: warning
summary: A unit symbol has no plural.
reason: >-
  A symbol is a mathematical sign, not a word, and s is the symbol of the second: kgs reads as kilogram
  seconds.
message: "{written} has a plural s; write {expected}"
examples:
  - wrong: "Do not exceed 210 kts in the hold."
    marks: "210 kts"
    fixed: "Do not exceed 210 kt in the hold."
  - wrong: "The crew rests for 12 hrs."
    marks: "12 hrs"
    fixed: "The crew rests for 12 h."
  - wrong: "Masses are stated in kgs throughout."
    marks: "kgs"
    fixed: "Masses are stated in kg throughout."
  - right: "The relay closes in 15 ms."
  - right: "The tower opens at 0630 hrs and closes at 2145 hrs."
