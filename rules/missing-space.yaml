name: missing-space
clause: B 5.1.5
checker: spacing.missing_space
severity: warning
reads-spacing: true
summary: A space separates a number from its unit.
reason: >-
  Run together, a symbol can pass for more digits or for a code. Fixes use a no-break space, so that the value
  stays on one line. Degrees, per cent, load factors and adjectives with a hyphen need none.
message: "{text} needs a space between the number and the unit"
options:
  percent: false # also want a space before %
examples:
  - wrong: "The strip extends 60m beyond the runway end."
    marks: "60m"
    fixed: "The strip extends 60 m beyond the runway end."
  - wrong: "Listen out on 126.7MHz within 10NM."
    marks: ["126.7MHz", "10NM"]
    fixed: "Listen out on 126.7 MHz within 10 NM."
  - wrong: "Hold 180KIAS to the marker."
    marks: "180KIAS"
    fixed: "Hold 180 KIAS to the marker."
  - wrong: "Допустимая масса 950кг при взлёте."
    marks: "950кг"
    fixed: "Допустимая масса 950 кг при взлёте."
  - wrong: "The grade is 2%."
    marks: "2%"
    fixed: "The grade is 2 %."
    profile: "iso"
  - right: "Use a 16-mm spanner at 20°C, on a slope of 2%."
  - right: "A 4.4g pull-out followed, 1m20s after leaving stand 14L."
  - right: "Le briefing commence à 9h45 dans la salle."
  - right: "航线宽度为20公里。"
