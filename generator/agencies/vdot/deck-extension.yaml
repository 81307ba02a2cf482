# The deck extension (17.08, 17.09).
deck_extension:
  overhang: 4 in
  backwall: 12 in
  seat_width: 7 in
  seat_depth: 3'-0"  # assumed
  to_bearings: 12 in
  filler: 0.5 in
