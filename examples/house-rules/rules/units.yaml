units:
  # The spacing of our apron cones, which staff use but the manual should not.
  cone-span:
    equals: 4.5 m
    names: [cone span, cone spans]
    permitted: false
spellings:
  knts: kt
