name: split-prefix
clause: B 5.1.6, 5.2.3
checker: symbols.split_prefix
severity: warning
reads-spacing: true
summary: A prefix is joined to its unit.
reason: >-
  A prefix and its unit are one symbol or one word. Apart, they read as a product of two units.
message: "{written} splits the prefix from its unit; write {expected}"
examples:
  - wrong: "The offset is 7 k Hz."
    marks: "7 k Hz"
    fixed: "The offset is 7 kHz."
  - wrong: "The leg is 40 kilo-metres long."
    marks: "40 kilo-metres"
    fixed: "The leg is 40 kilometres long."
  - right: "The mast stands 80 m W of the hangar."
