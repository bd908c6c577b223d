name: compound-prefix
clause: B 4.3
checker: compounds.compound_prefix
severity: warning
summary: A unit takes one prefix at most.
reason: >-
  Two prefixes make the reader multiply. The fix does that, unless the letters could also be a product of two
  units.
message: "{written} has two prefixes; write {expected}"
messages:
  no-prefix: "{written} has two prefixes; use one, or put a multiplication dot between two units"
examples:
  - wrong: "The radar works at 9 kMHz."
    marks: "9 kMHz"
    fixed: "The radar works at 9 GHz."
  - wrong: "The pulse lasts 40 millimicroseconds."
    marks: "40 millimicroseconds"
    fixed: "The pulse lasts 40 nanoseconds."
  - wrong: "The sample has a mass of 6 mkg."
    marks: "6 mkg"
    suggested: "The sample has a mass of 6 g."
  - right: "The tube holds 4 mmol at 760 mmHg."
