# Virginia Department of Transportation. An office overrides any of these keys in a file of its own.
# "assumed" marks a value that the manual's text does not give: docs/assumptions.md lists each one.
name: Virginia Department of Transportation
manual: VDOT Manual of the Structure and Bridge Division, Part 2, Chapter 17
code: AASHTO LRFD Bridge Design Specifications, 4th edition

materials:
  substructure_concrete: {name: Concrete Class A3, strength: 3 ksi, paid_with: Substructure}
  backwall_concrete: {name: Concrete Low Shrinkage Class A4 Modified, strength: 4 ksi, paid_with: Superstructure}
  concrete_weight: 150 pcf
  aggregate: 1.5 in
  bar_yield: 60 ksi
  steel_modulus: 29000 ksi
  bar_classes:
    plain: {name: Reinforcing steel Grade 60, code: Gr. 60}
    corrosion-resistant: {name: Corrosion resistant reinforcing steel Class I, code: CRR I}  # assumed
  footing_bars: plain
  backwall_bars: corrosion-resistant  # assumed
  wing_bars: corrosion-resistant  # assumed
  beam_bars: corrosion-resistant  # assumed

reinforcement:
  cover: 2.5 in  # assumed
  cover_on_earth: 3 in  # assumed
  to_main_bars: 3.5 in
  greatest_spacing: 12 in
  exposure: 1.0
  stock_length: 60 ft  # assumed
  small_stock_length: 40 ft  # assumed
  clear_of_steel: 0.5 in  # assumed
  main_sizes: [No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
  stirrup_sizes: [No. 4, No. 5, No. 6]
  least_stirrup_spacing: 4 in  # assumed
  crowded_stirrups: 6 in  # assumed
  series: {footing: AF, horizontal: SH, vertical: SV, tie: ST, wing: AW, beam: BC}

load_factors: {dead: 1.25, wearing_surface: 1.5, live: 1.75, earth: 1.35, surcharge: 1.75, thermal: 1.2, construction: 1.5}
multiple_presence: [1.2, 1.0, 0.85, 0.65]
lane_load: 0.64 kip/ft

resistance:
  flexure: 0.9
  shear: 0.9
  bearing: 0.7
  stud: 0.85
  dowel: 0.75
  pile_axial: 0.7
  pile_bending: 1.0
  pile_damaged: 0.5
  bolt_axial: 0.7
  bolt_bending: 1.0
  bolt_shear: 0.75
  plate: 1.0

backfill:
  unit_weight: 145 pcf
  passive_coefficient: 4
  surcharge_coefficient: 0.384  # assumed
  fill_slope: 1.5:1
  base_length: 10 ft
  past_slab: 7.5 ft
  past_slab_on_flat_slope: 10 ft

thermal:
  steel: {expansion: 0.0000065, range: 120}
  concrete: {expansion: 0.000006, range: 80}  # assumed

# In the order of preference of 17.01-9. Lengths are the greatest at no skew and at the greatest skew.
selection:
  full-integral:
    steel: [300 ft, 150 ft]
    concrete: [500 ft, 250 ft]
    skew: 30 deg
    movement: 1.5 in
    single_span: 160 ft
    height: 17 ft
    pile_length: 25 ft
    confirm: >-
      the piles reach 5 ft into undisturbed soil below 10 ft of fill or loose material, scour stays within their
      limits, they can be driven to pile bent tolerances, and one row can take the lateral forces
  semi-integral:
    steel: [450 ft, 450 ft]
    concrete: [750 ft, 750 ft]
    skew: 30 deg
    movement: 2.25 in
    confirm: the substructure can take the lateral forces of the skew
  deck-extension:
    steel: [450 ft, 450 ft]
    concrete: [750 ft, 750 ft]
    skew: 45 deg
    movement: 2.25 in
    confirm: the substructure can take the lateral forces of the skew
  virginia: {}
  conventional: {waiver: true}

piles:
  yield_strength: 50 ksi
  effective_length: 0.8
  embedment: 12 in
  edge: 9 in
  tolerance: 3 in
  least_spacing: 2'-6"
  least_spacing_in_sizes: 3.5  # assumed
  greatest_spacing: 10 ft

approach_slab:
  thickness: 15 in  # assumed
  seat: 10 in

full_integral:
  widths: [2'-6", 3'-0"]
  footing_heights: [3'-0", 3'-6", 4'-0"]
  seat_width: 7 in
  seat_depth: 1'-6"
  girder_clearance: 4 in
  least_gap: 9 in
  greatest_gap: 2'-0"
  level_rise: 12 in
  filler: 0.5 in  # assumed
  bearing_strip: 10 in  # assumed
  berm_drop: 9 in
  berm_width: 3'-0"
  least_eps: 10 in
  footing_bars: 4-#6
  deck_tie: No. 5
  deck_tie_cover: 3.5 in  # assumed
  slab_tie: No. 6
  web_hole: 1.5 in
  first_hole: 3.5 in  # assumed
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
  studs:
    diameter: 7/8 in
    length: 5 in  # assumed
    tensile_strength: 60 ksi
    from_flange: 6 in
    from_end: 5 in  # assumed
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
    paid_with: Prestressed beams
    clearance: 6 in
    hole_pitch: 8 in
    top_taper: 7 in  # assumed
    bottom_taper: 10 in  # assumed
    web_bars: No. 5
    flange_bars: No. 6
    top_projection: 3 in
    bottom_projection: 10 in
    bar_embedment: 3'-0"  # assumed
    bar_cover: 1.25 in  # assumed
    pad: 0.5 in  # assumed
    pad_inset: 1 in  # assumed
    hairpins: [No. 4, No. 5, No. 6]  # assumed
    weight_allowance: 1.1  # assumed

drafting:
  owner: [COMMONWEALTH OF VIRGINIA, DEPARTMENT OF TRANSPORTATION, STRUCTURE AND BRIDGE DIVISION]
  state: VA.
  cadd_prefix: b  # assumed
  draft_mark: DRAFT - NOT FOR CONSTRUCTION
  # Name, colour and line weight in hundredths of a millimetre. Bars go on "<rebar>-<series>".
  layers:
    border: {name: G-BORDER, colour: 7, weight: 70}
    table: {name: G-TABLE, colour: 7, weight: 25}
    viewport: {name: G-VIEWPORT, colour: 8, weight: 13}
    title: {name: S-ANNO-TITLE, colour: 7, weight: 50}
    text: {name: S-ANNO-TEXT, colour: 7, weight: 18}
    dimension: {name: S-ANNO-DIMS, colour: 3, weight: 18}
    symbol: {name: S-ANNO-SYMBOL, colour: 7, weight: 35}
    break: {name: S-ANNO-BREAK, colour: 8, weight: 18}
    pattern: {name: S-ANNO-PATTERN, colour: 8, weight: 13}
    baseline: {name: S-REF-BASELINE, colour: 1, weight: 35}
    reference: {name: S-REF-END-OF-SLAB, colour: 1, weight: 25}
    centreline: {name: S-REF-CENTERLINE, colour: 1, weight: 18}
    girder_line: {name: S-REF-GIRDER, colour: 1, weight: 18}
    ground: {name: S-GROUND, colour: 32, weight: 35}
    backfill: {name: S-BACKFILL, colour: 32, weight: 35}
    footing: {name: S-CONC-FOOTING, colour: 7, weight: 50}
    backwall: {name: S-CONC-BACKWALL, colour: 7, weight: 50}
    wing: {name: S-CONC-WING, colour: 7, weight: 50}
    pedestal: {name: S-CONC-SUPPORT, colour: 7, weight: 50}
    pile: {name: S-PILE, colour: 5, weight: 35}
    dowel: {name: S-DOWEL, colour: 6, weight: 25}
    bolt: {name: S-BOLT, colour: 6, weight: 25}
    nut: {name: S-NUT, colour: 6, weight: 18}
    plate: {name: S-PLATE, colour: 6, weight: 25}
    filler: {name: S-FILLER, colour: 8, weight: 18}
    eps: {name: S-EPS, colour: 4, weight: 25}
    girder: {name: S-GIRDER, colour: 5, weight: 25}
    hole: {name: S-GIRDER-HOLE, colour: 5, weight: 18}
    stud: {name: S-GIRDER-STUD, colour: 5, weight: 18}
    deck: {name: S-DECK, colour: 8, weight: 25}
    approach_slab: {name: S-APPROACH-SLAB, colour: 8, weight: 25}
    rebar: {name: S-REBAR, colour: 30, weight: 35}

# A word in braces is filled in from the design. A note set to null is left off the sheets.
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
  backfill:
    material: >-
      Select backfill is Select Material Type I with a CBR of 30 or more, compacted to Sections 303 and 305 of the
      Specifications. 21A or 21B may take its place at no added cost.
    cut: In a cut, ground that is stronger than the select backfill may stay.
    drainage: Abutment drainage is not shown on these sheets.
  schedule:
    dimensions: Dimensions are out to out. Lengths are along the centerline, with the bends deducted.
    skewed: At a bend that is not square, a dimension runs to where the outer faces of the bar would meet.
    varies: The table of bars that vary gives each of their lengths.
    volumes: Concrete is the neat volume below the deck, less any concrete beams, with nothing deducted for steel or chamfers.
    excluded: Girders or beams, studs, deck and approach slab are not in these quantities.
