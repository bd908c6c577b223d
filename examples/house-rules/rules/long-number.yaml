# A built-in checker under our own name, clause and wording.
name: long-number
clause: Style guide 4.5
checker: numbers.digit_grouping
severity: error
summary: Five or more digits are grouped in threes.
reason: A misread mass on a load sheet is dangerous.
message: "{text} is easily misread; write {corrected}"
options:
  min-digits: 5
examples:
  - {wrong: "Load 18400 kg.", marks: "18400 kg", fixed: "Load 18 400 kg."}
  - {right: "Load 1840 kg."}
