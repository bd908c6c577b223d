name: dimension-mismatch
clause: ISO 80000-1, 5
checker: values.dimension
severity: error
summary: Two values given as the same must measure the same kind of thing.
reason: >-
  Brackets often hold a related fact, so this needs evidence that a conversion was meant: an equals sign, or a
  number that would agree under a unit easily mistaken for the one written.
message: "{first} and {second} measure different things, and cannot be equal"
messages:
  slip: "{first} and {second} measure different things; is {written} a slip for {expected}?"
examples:
  - wrong: "Stay 150 m (500 kt) above the water."
    marks: "150 m (500 kt)"
  - wrong: "So 10 kt = 18.5 km."
    marks: "10 kt = 18.5 km"
  - right: "Fly for 3 min (6 NM) with 50 L (36 kg) in reserve."
  - right: "Near the ground 1 hPa = 8 m."
