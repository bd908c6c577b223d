name: multiplication-sign
clause: B 5.4.3
checker: numbers.multiplication_sign
severity: warning
summary: Numbers are multiplied with a cross, or with a raised dot if they have no decimal point.
reason: >-
  A star is a programmer's sign, and a raised dot is too like a decimal point to stand beside one.
message: "a star is not a multiplication sign; write {corrected}"
messages:
  dot: "a raised dot cannot be used with a decimal point; write {corrected}"
examples:
  - wrong: "The modulus is 7 * 10⁴ MPa."
    marks: "7 * 10⁴"
    fixed: "The modulus is 7 × 10⁴ MPa."
  - wrong: "The modulus is 7.2 · 10⁴ MPa."
    marks: "7.2 · 10⁴"
    fixed: "The modulus is 7.2 × 10⁴ MPa."
  - right: "The modulus is 7,2 · 10⁴ MPa."
