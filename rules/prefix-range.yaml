name: prefix-range
clause: B 4.1
checker: compounds.prefix_range
severity: info
enabled: false
summary: Choose the prefix that puts the number between 0.1 and 1 000.
reason: >-
  A fitting prefix saves zeros. The units that Table 3-4 fixes, table cells, areas and volumes are exempt.
message: "{text} is outside 0.1 to 1 000; write {corrected}"
options:
  accept: [m, km, kg, hPa, kPa, MPa, N, kN, kW, MJ, cd, s, K, MHz, kHz] # units to leave alone
examples:
  - wrong: "The span is 11 400 mm."
    marks: "11 400 mm"
    suggested: "The span is 11.4 m."
  - wrong: "It draws 0.025 A from the battery."
    marks: "0.025 A"
    suggested: "It draws 25 mA from the battery."
  - right: "Climb to 2 400 m on 1 009 hPa."
