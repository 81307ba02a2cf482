# Backwalls that are cast round the girders, and the two types of abutment that have one.
backwall:
  seat_width: 7 in
  seat_depth: 1'-6"
  girder_clearance: 4 in
  least_eps: 10 in
  deck_tie: No. 5
  deck_tie_cover: 3.5 in  # assumed
  slab_tie: No. 6
  web_hole: 1.5 in
  first_hole: 3.5 in  # assumed
  studs:
    diameter: 7/8 in
    length: 5 in  # assumed
    tensile_strength: 60 ksi
    from_flange: 6 in
  beams:
    paid_with: Prestressed beams
    clearance: 6 in
    hole_pitch: 8 in
    web_bars: No. 5
    flange_bars: No. 6
    top_projection: 3 in
    bottom_projection: 10 in
    bar_embedment: 3'-0"  # assumed
    bar_cover: 1.25 in  # assumed

full_integral:
  widths: [2'-6", 3'-0"]
  footing_heights: [3'-0", 3'-6", 4'-0"]
  least_gap: 9 in
  greatest_gap: 2'-0"
  level_rise: 12 in
  filler: 0.5 in  # assumed
  bearing_strip: 10 in  # assumed
  berm_drop: 9 in
  berm_width: 3'-0"
  footing_bars: 4-#6
  stud_from_end: 5 in  # assumed
  wing:
    thicknesses: [1'-6", 2'-0", 2'-6"]
    greatest_length: 6 ft
    greatest_u_back: 8 ft
    below_hinge: 12 in
    least_tip: 2'-0"  # assumed
    least_u_back_tip: 2'-6"  # assumed
    face_bars: No. 5  # assumed
  dowels:
    name: Plain steel dowels ASTM A36
    yield_strength: 36 ksi
    diameters: [7/8 in, 1 in, 1 1/8 in, 1 1/4 in, 1 1/2 in]
    embedment: 12 in
    projection: 12 in  # assumed
    from_flange: 6 in
    from_end: 6 in  # assumed
    greatest_spacing: 12 in
    closest_sized: 6 in  # assumed
  supports:
    bolt_diameters: [7/8 in, 1 in, 1 1/4 in, 1 1/2 in, 1 3/4 in, 2 in, 2 1/4 in, 2 1/2 in]
    bolt_yield: 55 ksi
    bolt_tensile_strength: 60 ksi
    effective_length: 1.2
    embedment: 12 in
    edge: 1.5 in
    friction: 0.6
    plate_yield: 50 ksi
    plate_a_width: 5 in
    least_plate_a: 0.5 in
    plate_b_width: 3 in
    plate_b_length: 5 in
    plate_b_thickness: 0.5 in
    steel_allowance: 1.5  # assumed
    construction_load: 4 kip
  beams:
    pad: 0.5 in  # assumed
    pad_inset: 1 in  # assumed
    hairpins: [No. 4, No. 5, No. 6]  # assumed
    weight_allowance: 1.1  # assumed

semi_integral:
  steel_widths: [1'-7", 1'-10", 2'-1"]  # assumed
  concrete_widths: [1'-10", 2'-1", 2'-4"]  # assumed
  steel_embedment: 6 in
  concrete_embedment: 9 in
  back_of_stem: 8 in
  least_lap: 4 in
  filler: 0.5 in
  seat_clearance: 1 in
  creep: 0.0005  # assumed
  roomy_bars: 10 in  # assumed
  stud_from_end: 2.5 in
  corner:
    thickening: 10 in
    above_beam: 1 in
    plate_below_deck: 3 in
    plate_clear: 2 in
    bars: No. 5
  drip:
    width: 1 in  # assumed
    depth: 0.5 in  # assumed
    from_back: 1.5 in  # assumed

notes:
  abutment:
    elevations: Elevations in the plan view are at the top of slab, on the end of slab, unless noted.
    concrete: >-
      {substructure_parts}: {substructure_concrete}. {backwall_parts}: {backwall_concrete}, paid with the superstructure.
    chamfer: Chamfer all exposed edges 3/4".
    tolerance: Drive piles to the tolerance for column supports of bent caps (Specifications, Section 403, Table IV-1).
    supports: Set no beam until the concrete of its temporary support reaches 3000 psi.
    beam_sheet: The holes through the webs and the {beam_series} bars are to be shown on the prestressed beam sheet.
    alternate: The wings are the alternate type, cast on the footing and parted from the backwall by filler.
    casting: >-
      Cast the backwall when the girders will move least while it sets, such as at dusk or on an evenly overcast day.
      Leave no voids under the flanges.
    deck: The concrete above the hinge shall reach 3000 psi before the deck is placed.
    backfill: >-
      Place no backfill until the concrete above the hinge reaches 3000 psi. Then raise the fill behind both abutments
      together, keeping the difference in height within 6".
    treatment: No architectural treatment is used on this abutment.
    eps: >-
      EPS is {eps} thick, for a thermal movement of {movement} in. EPS and its geotextile shall meet the Special Provision
      for Elastic Inclusion.
    eps_limits: The EPS covers the back of the abutment below the seat, and any wing in line with it from {seat_depth} below its top.
    no_eps: No EPS is used at this abutment. On this single span it goes behind Abutment {eps_abutment} only.
    no_slab: There is no approach slab at this abutment. Build the seat as shown all the same.
    slab: Modify the approach slab to give it a {slab_seat} wide seat.
  reinforcement:
    cover: Clear cover is {cover}, and {cover_on_earth} at the bottom of the footing. Horizontal bars start at that cover from the end of their member, unless dimensioned.
    classes: "{footing_series} bars: {footing_steel}. {backwall_series} bars: {backwall_steel}. {wing_series} bars: {wing_steel}."
    parallel: Place the stirrups and ties of the footing and backwall parallel to the girders. Their spacings are measured along the abutment. Each tie lies beside a stirrup, with the same top cover over a girder as between them.
    threading: Thread the near-face bars through the webs from the end, before the wing is formed.
    sprung: Spring the straight horizontal bars to follow the deck.
    faces: N.F. is the near (exposed) face, F.F. the far (fill) face, and E.F. each face.
  girder:
    sheets: Show the end cut, web holes, slots and studs on the girder sheets. They are paid with the structural steel.
    vent: Give each web a 3" ø vent hole at the high end of the bridge, or at both ends if it is level.
    nuts: >-
      Set each girder to its elevation with the nuts under Plate A. Leave the top nuts finger tight so that the flange
      can slide in its slots until the backwall is cast.
    materials: Bolts are ASTM F1554 Grade {bolt_yield}. Plates are ASTM A709 Grade {plate_yield}. Dowels are plain ASTM A36 bars.
  beam:
    sheets: >-
      Modify the prestressed beam standard to show the end cut, the {beam_clearance} clearance to the end of slab, the
      web holes and the {beam_series} bars as detailed here. They are paid with the beams.
    plate: Omit the insert plate from the prestressed beam standard.
    holes: Form the holes parallel to the end of slab, on the slope of the deck along it. Keep the strands clear of them.
    laps: Lap the {web_bars} bars with the beam's BL05 series bars.
    supports: Cast the temporary supports to the elevations in the table of beams. They stay in the backwall.
    materials: Dowels are plain ASTM A36 bars.
  backwall:
    concrete: "Backwall: {backwall_concrete}, paid with the superstructure. Chamfer its exposed edges 3/4\"."
    order: Place the backwall sheets after the deck plan in the plan set.
    spans: The bridge {spans}.
    casting: >-
      Cast the backwall when the {member}s will move least while it sets, such as at dusk or on an evenly overcast day.
      Leave no voids under the flanges.
    forms: >-
      Hang the backwall's forms from the {member}s alone. Do not fix or brace them to the stem: backwall and forms must
      be free to move over it.
    deck: The backwall concrete shall reach 3000 psi before the deck is placed.
    backfill: >-
      Place no backfill above the seats until the deck is cast and reaches 3000 psi. Then raise the fill behind both
      abutments together, keeping the difference in its compacted height within 6".
    blocking: >-
      Until the bridge is complete, hold the lower end of each {member} with temporary blocking that the Engineer accepts,
      so that the span cannot slide. Remove it afterwards. It is paid with the {girder_item}.
    eps: >-
      EPS is {eps} thick, for a thermal movement of {movement} in. EPS and its geotextile shall meet the Special Provision
      for Elastic Inclusion.
    eps_limits: >-
      The EPS covers the back of the backwall from its bottom up to the approach slab seat. Wrap the geotextile fabric
      round its ends, so that it is wholly enclosed.
    no_eps: No EPS is used at this abutment. On this single span it goes behind Abutment {eps_abutment} only.
    no_slab: There is no approach slab at this abutment. Build the seat as shown all the same.
    slab: Modify the approach slab standard to give it a {slab_seat} wide seat, so that the {slab_ties} bars have their cover.
  backwall_bars:
    cover: Clear cover in the backwall is {cover}. Horizontal bars start at that cover from its ends, unless dimensioned.
    classes: "{backwall_series} bars: {backwall_steel}."
    parallel: >-
      Place all {upright_series} bars parallel to the {member}s. Their spacings are measured along the backwall.
      Each tie lies beside a stirrup, with the same top cover over a {member} as between them.
    threading: >-
      Thread the near-face bars through the webs from one end. Leave the wing haunch and wing at that end uncast above
      the top of the stem until they are in place.
    stopped: >-
      Near-face bars that stop at the flanges divide evenly the space between the stirrups' bottom corner and the lowest
      bar through the webs. Where only part of a bay has room for one, it covers that part.
    infill: Set the extra far-face bar in the stirrups' bottom corner, but no more than {greatest_spacing} below the next.
    sprung: Spring the straight horizontal bars to follow the deck.
    faces: N.F. is the near (exposed) face, F.F. the far (fill) face, and E.F. each face.
  backwall_girder:
    sheets: Show the end cut, web holes and studs on the girder sheets. They are paid with the structural steel.
  backwall_beam:
    sheets: >-
      Modify the prestressed beam standard to show the end cut, the {beam_clearance} clearance to the end of slab, the
      web holes and the {beam_series} bars as detailed here. They are paid with the beams.
    holes: Form the holes parallel to the end of slab, on the slope of the deck along it. Keep the strands clear of them.
    laps: Lap the {web_bars} bars with the beam's BL05 series bars.
