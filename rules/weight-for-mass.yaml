name: weight-for-mass
clause: B 2.2
checker: choice.weight_for_mass
severity: info
enabled: false
summary: A quantity in kilograms is called a mass.
reason: >-
  Weight can mean a mass or a force, so the Annex advises against the word.
message: "a value in kilograms is a mass; write \"{expected}\" for \"{written}\""
examples:
  - wrong: "It has a landing weight of 2 100 kg."
    marks: "weight of 2 100 kg"
    suggested: "It has a landing mass of 2 100 kg."
  - right: "It has a weight of 20 kN."
