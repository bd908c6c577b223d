name: italic-symbol
clause: B 5.1.1
checker: symbols.italic
severity: warning
summary: A symbol is set upright.
reason: >-
  Italic letters are variables: m in italics is a mass, not a metre. A passage that is italic as a whole is
  reported only with the option whole-passages.
message: "the symbol {written} is in italics; set it upright"
options:
  whole-passages: false
examples:
  - wrong: "Allow 12 *kg* for oil."
    marks: "12 kg"
    suggested: "Allow 12 kg for oil."
    filename: "draft.md"
  - right: "*Allow 12 kg for oil.*"
    filename: "draft.md"
