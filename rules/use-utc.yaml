name: use-utc
clause: D 1
checker: times.use_utc
severity: warning
summary: Times are given in UTC, not GMT.
reason: >-
  UTC has replaced GMT, which some readers take for British local time.
message: "UTC has replaced GMT; write {corrected}"
examples:
  - wrong: "The briefing is at 0915 GMT."
    marks: "0915 GMT"
    suggested: "The briefing is at 0915 UTC."
  - right: "GMT was kept at Greenwich."
