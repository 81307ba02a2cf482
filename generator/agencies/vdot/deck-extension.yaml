# The deck extension (17.08, 17.09).
deck_extension:
  overhang: 4 in
  backwall: 12 in
  to_bearings: 12 in
  filler: 0.5 in
  depth:
    least: 12 in
    greatest: 1'-8"
    least_thickening: 2 in  # assumed
    to_diaphragm: 3 in
    past_bearings: 6 in  # assumed
    widest_straight: 48 ft
  loads:
    axle: 32 kip
    impact: 0.75
    axle_from_curb: 5 ft
    passive_coefficient: 12
  bars:
    sizes: [No. 5, No. 6]
    least_spacing: 4 in
    from_side: 6 in  # assumed
    bottom: No. 4
    bottom_cover: 2 in  # assumed
    clear_of_girder: 1.5 in  # assumed
    # The deck's own steel, as in the manual's example. The first is in square inches a foot.
    deck_top_steel: 0.19  # assumed
    deck_transverse: No. 5 @ 5.5 in  # assumed
  girder_ends:
    # Up to each skew, the clearance to the face of backwall (17.03-3).
    clearances: [[10 deg, 2.5 in], [30 deg, 3.5 in], [45 deg, 4.5 in], [60 deg, 5.5 in]]
    when_expanded: 1.5 in
    past_bearing: 6 in  # assumed
  buried_slab:
    seat_width: 7 in
    seat_depth: 3'-0"  # assumed
    under_extension: 2 in  # assumed
    underdrain: 6 in  # assumed
  rub_plates:
    least_width: 8 in
    least_height: 6 in
    edge: 1.5 in

notes:
  extension:
    concrete: The deck extension is {concrete}, cast with the deck and paid with the superstructure.
    order: Place this sheet with the deck slab plan, elevations and placement schedule.
    straight: The underside runs straight from edge to edge of the deck, and is level from front to back.
    parallel: The underside is parallel to the top of deck along the end of slab, and is level from front to back.
    forms: Hang the forms from the girders alone. Do not fix them to the abutment or brace them against it.
    filler: >-
      Lay {filler} expanded rubber joint filler on the backwall under the whole length of the extension. No bar or
      concrete may cross it.
    diaphragm: >-
      Detail an end diaphragm on the line of bearings in every bay, so that the extension bears evenly on its top.
    girder_ends: Cut the girder ends parallel to the face of backwall and {clearance} clear of it.
    bearings: The bearings may compress no more than {bearing_deflection} under live load and creep.
    terminal_wall: The terminal walls of parapets or railings stand on the superstructure.
  extension_reinforcement:
    cover: Clear cover is {cover}, and {bottom_cover} at the underside. {series} bars are {steel}.
    parallel: Place the {along} bars parallel to the girders. Their spacing is measured square to the girders.
    bottom: Set the bottom {along} bars on the {across} bars, each just to one side of a top bar.
    deck_steel: >-
      The design counts on the deck's own bars, which are not shown: {deck_top_steel} sq. in. a foot of top
      longitudinal steel and transverse {deck_transverse}. Carry them to the end of slab.
    sprung: Spring the {across} bars to follow the underside.
  buried_slab:
    slab: >-
      Use the buried approach slab standard, modified to bear on the {seat_width} seat with its top {under_extension}
      or more below the deck extension.
    underdrain: >-
      Lay the {underdrain} ø perforated underdrain on the slab in porous backfill wrapped in geotextile, and lead both
      ends to outlets beyond the wings.
