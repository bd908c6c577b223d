name: per-unit-wording
clause: ISO 80000-1, 6.3
checker: iso.per_unit_wording
severity: warning
enabled: false
summary: A quantity is divided by a quantity, not by a unit.
reason: >-
  Loading is force per area, whatever the unit of area.
message: "leave out \"unit\"; write {corrected}"
examples:
  - wrong: "Give the load per unit area."
    marks: "per unit area"
    suggested: "Give the load per area."
  - right: "Give the price per unit sold."
