name: conversion-mismatch
clause: C 1
checker: values.conversion
severity: error
summary: Two values given as the same must agree.
reason: >-
  A pair in brackets, or joined by "or", agrees within 5 %, or within 12 % where rounding explains it.
  Temperatures agree within a degree. Equations, and pairs with four or more significant digits on each side,
  agree to the digits written. Paired table columns and rows of conversion factors are checked too. There is
  no fix, because either side may be the wrong one.
message: "{first} is {converted}, not {second}"
messages:
  factor: "the factor from {first} to {second} is {converted}, not {text}"
examples:
  - wrong: "Stay 150 m (50 ft) above the water."
    marks: "150 m (50 ft)"
  - wrong: "For planning, 1 ft = 0.348 m."
    marks: "1 ft = 0.348 m"
  - wrong: "It was 30°C (68°F) on the apron."
    marks: "30°C (68°F)"
  - wrong: "| Mass (kg) | Mass (lb) |\n|---|---|\n| 100 | 220 |\n| 200 | 340 |\n"
    marks: "340"
    filename: "draft.md"
  - right: "Stay 150 m (500 ft) above the water and 600 m (2 000 ft) from the shore."
  - right: "It warms by 5°C (9°F)."
  - right: "Cross at 1 800 ft (1 500 ft AGL)."
