name: bracketed-unit
clause: ISO 80000-1, 6.2
checker: iso.bracketed_unit
severity: warning
enabled: false
summary: A column head divides the quantity by its unit.
reason: >-
  Square brackets mean "the unit of", so they go round a quantity and not round a unit.
message: "a unit is not put in square brackets; write {corrected}"
examples:
  - wrong: "| v [m/s] |\n|---|\n| 12 |\n"
    marks: "v [m/s]"
    suggested: "| v/(m/s) |\n|---|\n| 12 |\n"
    filename: "draft.md"
  - right: "| h/m |\n|---|\n| 12 |\n"
    filename: "draft.md"
