name: product-sign
clause: B 5.3.2
checker: compounds.product_sign
severity: warning
summary: Symbols are multiplied with a raised dot.
reason: >-
  A hyphen reads as a minus, and a star or cross belongs between numbers. A space, a dot on the line or
  nothing at all is accepted too.
message: "{text} has the wrong sign for a product; write {corrected}"
examples:
  - wrong: "Torque it to 35 N-m."
    marks: "35 N-m"
    fixed: "Torque it to 35 N·m."
  - wrong: "The pack stores 20 kW*h."
    marks: "20 kW*h"
    fixed: "The pack stores 20 kW·h."
  - right: "The pad is 6 m x 4 m and takes 35 N·m or 20 kWh."
