# Abutments with a stem: seats, footing, wing haunches, rub plates and wings (17.03, 17.06).
stem:
  widths: [3'-1", 3'-7", 4'-1", 4'-7", 5'-1", 5'-7", 6'-1"]
  height: 3'-0"  # assumed
  least_height: 1'-7"
  under_girders: 1'-3"
  level_rise: 12 in  # assumed
  sizes: [No. 5, No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
  spacings: [12 in, 9 in, 6 in]
  braking: 18 kip
  seats:
    least: 2'-0"
    step: 6 in
    least_height: 0.5 in  # assumed
    wash: 0.5 in
    bearing_friction: 0.1  # assumed
    bolt: 1 in  # assumed
    bolt_embedment: 12 in  # assumed
    bolt_from_flange: 3 in  # assumed
    bolt_edge: 6 in  # assumed
    bearing_length: 10 in  # assumed
    bearing_edge: 3 in  # assumed
    bars: No. 5
    bar_spacing: 6 in
  footing:
    heights: [3'-0", 3'-6", 4'-0", 4'-6", 5'-0", 6'-0", 7'-0", 8'-0"]
    toes: [2'-5", 3'-5", 4'-5", 5'-5", 7'-5"]
    heels: [1'-6", 2'-6", 3'-6", 4'-6", 6'-0", 7'-6", 9'-0", 11'-0", 13'-0", 16'-0", 19'-0", 22'-0"]
    wing_toes: [1'-3", 2'-3", 3'-3", 5'-0", 7'-0"]
    pile_end: 2'-0"  # assumed
    over_piles: 2.5 in  # assumed
    uplift_embedment: 18 in
    tolerance: 6 in  # assumed
    hairpin: No. 6
    hairpin_leg: 3'-4"
    earth_cover: 12 in  # assumed
    pile_as_concrete: 3  # assumed
  haunch:
    lengths: [2'-0", 2'-6", 3'-0", 3'-6", 4'-0", 5'-0"]
    above_grade: 6 in
    gap: 1 in
  rub_plates:
    name: Stainless steel rub plates ASTM A276 Type 316
    thickness: 0.5 in
    galling_stress: 2 ksi
    safety_factor: 2
    stud: 5/8 in  # assumed
    stud_length: 5 in
    stud_spacing: 6 in
  wing:
    thicknesses: [1'-6", 2'-0", 2'-6", 3'-0", 3'-6", 4'-3", 5'-0"]
    longest_hung: 8 ft  # assumed
    least_tip: 2'-0"  # assumed
    from_rail: 3 ft
    past_slope: 12 in  # assumed

notes:
  stem:
    semi-integral: This is a semi-integral abutment. It is laid out from the back of stem.
    stub: This is a stub abutment, with no deck joint. It is laid out from the back of stem.
    deck-extension: This is an abutment with a deck extension. It is laid out from the face of backwall.
    virginia: This is a Virginia abutment. It is laid out from the face of backwall.
    conventional: This is a conventional cantilever abutment. It is laid out from the face of backwall.
    concrete: "All that stands on the footing, and the footing itself: {concrete}."
    chamfer: Chamfer all exposed edges 3/4".
    fill_limit: Keep the fill behind the abutment at or below Elev. {fill_limit} until the superstructure, with its deck, is in place.
    stable: The abutment is stable under the full height of fill without the superstructure.
    tolerance: The design allows for one {pile} {tolerance} out of place, and for the whole group {group_tolerance}. Their places are given at the bottom of the footing.
    wing_footings: Cast each wing footing against the abutment's footing. No bars cross that joint.
    parted: A joint with 1/2" preformed filler parts each wing that has a footing from its haunch. No bars cross it.
    rub_plates: The rub plates and the joint filler are paid with the substructure concrete.
    filler: The joint filler is paid with the substructure concrete. No rub plates are needed.
    slip_form: >-
      If the parapets are slip formed (extruded), widen the substructure 1" between the wing haunches, square to the
      baseline, at the Contractor's expense. Delete this note where railings are used or slip forming is not allowed.
    treatment: No architectural treatment is used on this abutment.
    no_slab: There is no approach slab at this abutment.
    no_seat: There is no approach slab at this abutment, and no seat is provided for a future one.
  stem_bars:
    cover: Clear cover is {cover}, and {cover_on_earth} at the sides of the footing. Horizontal bars start at that cover from the end of their member, unless dimensioned.
    classes: "Footing bars: {footing_steel}. Bars of the stem, haunches and wings: {stem_steel}. {seat_series} bars: {seat_steel}."
    parallel: Place the cross bars, the feet of the stem's bars, and the U bars parallel to the girders. Their spacings are measured along the abutment.
    seats: Shift the {seat_series} bars as little as will clear the anchor bolts and the stem's bars.
    sprung: Spring the straight top bars to follow the top of their wall.
    faces: N.F. is the near (exposed) face, F.F. the far (fill) face, and E.F. each face.
  bearings:
    height: The seat elevations allow for bearings {bearing_height} high. Confirm that, and the anchor bolts shown, against the bearing sheets.
    wash: Finish the seats level. Between them, wash the top of the stem {wash} down to the face.
