name: symbol-case
clause: B 5.1.4
checker: symbols.case
severity: warning
summary: A symbol keeps its upper and lower case, even among capitals.
reason: >-
  Case carries meaning: mW and MW differ by a factor of a thousand million, and nm is the nanometre, not the
  nautical mile. Where the text as written is another unit, the fix is unsafe.
message: "{written} is in the wrong case; write {expected}"
messages:
  other-unit: "{written} is the {meaning}; here it seems to mean {expected}"
options:
  accept: [] # spellings to leave alone
examples:
  - wrong: "The pallet takes 450 Kg."
    marks: "450 Kg"
    fixed: "The pallet takes 450 kg."
  - wrong: "The beacon is on 338 KHZ."
    marks: "338 KHZ"
    fixed: "The beacon is on 338 kHz."
  - wrong: "Report 4 nm from the field."
    marks: "4 nm"
    suggested: "Report 4 NM from the field."
  - wrong: "The taxiway is 18 M wide."
    marks: "18 M"
    suggested: "The taxiway is 18 m wide."
  - right: "The green laser has a wavelength of 515 nm."
  - right: "Apply a torque of 25 Nm at 2 400 RPM."
  - right: "The apron is at 312 FT."
    profile: "aip"
