name: denominator-prefix
clause: B 4.2
checker: compounds.denominator_prefix
severity: info
summary: The prefix of a compound unit goes in the numerator.
reason: >-
  One prefix is easier to compare than two. The kilogram is exempt, and so are the denominators of Table 3-4
  and ratios of like units.
message: "{text} has a prefix in the denominator; use {expected}"
messages:
  rescale: "{text} has a prefix in the denominator; give the value in {expected}"
options:
  accept: [kW, kN, km] # denominators to leave alone
examples:
  - wrong: "The field is 3 mV/mm."
    marks: "3 mV/mm"
    suggested: "The field is 3 V/m."
  - wrong: "The fuel has a density of 0.8 mg/cm²."
    marks: "0.8 mg/cm²"
  - right: "It yields 43 MJ/kg, burns 0.3 kg/(kW·h) and falls 50 m/km."
