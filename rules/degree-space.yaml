name: degree-space
clause: B 5.1.5
checker: spacing.degree_space
severity: warning
reads-spacing: true
summary: No space comes before the degree, minute and second signs, or before °C.
reason: >-
  Annex 5 closes up these signs, where ISO 80000-1 spaces °C. The option spaced-temperature, which the iso
  profile sets, follows ISO.
message: "{text} takes no space; write {corrected}"
messages:
  spaced: "{text} takes a space before the degree sign only; write {corrected}"
options:
  spaced-temperature: false # want 15 °C
examples:
  - wrong: "De-ice below 3 °C."
    marks: "3 °C"
    fixed: "De-ice below 3°C."
  - wrong: "The oil reached 118° C in the climb."
    marks: "118° C"
    fixed: "The oil reached 118°C in the climb."
  - wrong: "Bank no more than 25 °."
    marks: "25 °"
    fixed: "Bank no more than 25°."
  - wrong: "Store it at 20°C."
    marks: "20°C"
    fixed: "Store it at 20 °C."
    profile: "iso"
  - right: "Turn at 3 °/s onto 090° M at 12°C."
