# Virginia Department of Transportation. An office overrides any of these keys in a file of its own.
# "assumed" marks a value that the manual's text does not give: docs/assumptions.md lists each one.
name: Virginia Department of Transportation
manual: VDOT Manual of the Structure and Bridge Division, Part 2, Chapter 17
code: AASHTO LRFD Bridge Design Specifications, 4th edition
clauses:
  hierarchy: 17.01-9
  limits: 17.01-10
  conditions: 17.01-14
  slab_units: 17.01-3
  seats: VDOT 17.03-4
  footing: VDOT 17.03-13
  piles: VDOT 17.03-15
  spacing: VDOT 17.05
  fill: 17.02-2
  drainage: 17.12-1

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
  stem_bars: plain  # assumed
  seat_bars: corrosion-resistant  # assumed
  extension_bars: corrosion-resistant  # assumed
  trough_bars: corrosion-resistant  # assumed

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
  series: {footing: AF, horizontal: SH, vertical: SV, tie: ST, wing: AW, beam: BC,
           stem_horizontal: AH, stem_vertical: AV, seat: AS, extension_along: ES, extension_across: ET,
           shaft: DS, trough: AT}

load_factors:
  dead: 1.25
  least_dead: 0.9
  wearing_surface: 1.5
  live: 1.75
  live_with_wind: 1.35
  earth: 1.35
  active_earth: 1.5
  least_earth: 0.9
  fill: 1.35
  least_fill: 1.0
  surcharge: 1.75
  thermal: 1.2
  wind: 1.4
  wind_with_live: 0.4
  construction: 1.5
multiple_presence: [1.2, 1.0, 0.85, 0.65]
lane_load: 0.64 kip/ft

resistance:
  flexure: 0.9
  compression: 0.75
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
  passive: 0.5

backfill:
  unit_weight: 145 pcf
  passive_coefficient: 4
  at_rest_coefficient: 0.5
  active_coefficient: 0.238  # assumed
  surcharge_coefficient: 0.384  # assumed
  fill_slope: 1.5:1
  base_length: 10 ft
  base_length_on_rock: 1'-6"
  under_grade: 1'-6"
  past_slab: 7.5 ft
  past_slab_on_flat_slope: 10 ft
  working_space: 18 in  # assumed

thermal:
  steel: {expansion: 0.0000065, range: 120}
  concrete: {expansion: 0.000006, range: 80}  # assumed

piles:
  yield_strength: 50 ksi
  effective_length: 0.8
  embedment: 12 in
  edge: 9 in
  tolerance: 3 in
  least_spacing: 2'-6"
  least_spacing_in_sizes: 3.5  # assumed
  greatest_spacing: 10 ft

girders:
  top_taper: 7 in  # assumed
  bottom_taper: 10 in  # assumed

wings:
  method: cone
  step: 6 in
  flare: 30 deg  # assumed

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
    layout_line: {name: S-REF-LAYOUT, colour: 1, weight: 25}
    centreline: {name: S-REF-CENTERLINE, colour: 1, weight: 18}
    girder_line: {name: S-REF-GIRDER, colour: 1, weight: 18}
    ground: {name: S-GROUND, colour: 32, weight: 35}
    backfill: {name: S-BACKFILL, colour: 32, weight: 35}
    footing: {name: S-CONC-FOOTING, colour: 7, weight: 50}
    backwall: {name: S-CONC-BACKWALL, colour: 7, weight: 50}
    stem: {name: S-CONC-STEM, colour: 7, weight: 50}
    haunch: {name: S-CONC-HAUNCH, colour: 7, weight: 50}
    extension: {name: S-CONC-EXTENSION, colour: 7, weight: 50}
    diaphragm: {name: S-CONC-DIAPHRAGM, colour: 7, weight: 50}
    wing: {name: S-CONC-WING, colour: 7, weight: 50}
    pedestal: {name: S-CONC-SUPPORT, colour: 7, weight: 50}
    pile: {name: S-PILE, colour: 5, weight: 35}
    dowel: {name: S-DOWEL, colour: 6, weight: 25}
    bolt: {name: S-BOLT, colour: 6, weight: 25}
    nut: {name: S-NUT, colour: 6, weight: 18}
    plate: {name: S-PLATE, colour: 6, weight: 25}
    rub_plate: {name: S-RUB-PLATE, colour: 6, weight: 35}
    bearing: {name: S-BEARING, colour: 5, weight: 25}
    drain: {name: S-DRAIN, colour: 4, weight: 25}
    waterproofing: {name: S-WATERPROOFING, colour: 4, weight: 50}
    filler: {name: S-FILLER, colour: 8, weight: 18}
    eps: {name: S-EPS, colour: 4, weight: 25}
    girder: {name: S-GIRDER, colour: 5, weight: 25}
    hole: {name: S-GIRDER-HOLE, colour: 5, weight: 18}
    stud: {name: S-GIRDER-STUD, colour: 5, weight: 18}
    deck: {name: S-DECK, colour: 8, weight: 25}
    approach_slab: {name: S-APPROACH-SLAB, colour: 8, weight: 25}
    parapet: {name: S-PARAPET, colour: 8, weight: 25}
    wall_drain: {name: S-WALL-DRAIN, colour: 4, weight: 25}
    weephole: {name: S-WEEPHOLE, colour: 4, weight: 25}
    sleeve: {name: S-SLEEVE, colour: 6, weight: 35}
    joint: {name: S-CONC-JOINT, colour: 7, weight: 35}
    waterstop: {name: S-WATERSTOP, colour: 6, weight: 35}
    treatment: {name: S-CONC-TREATMENT, colour: 7, weight: 35}
    mse_wall: {name: S-MSE-WALL, colour: 8, weight: 25}
    rebar: {name: S-REBAR, colour: 30, weight: 35}

# A word in braces is filled in from the design. A note set to null is left off the sheets.
notes:
  backfill:
    material: >-
      Select backfill is Select Material Type I with a CBR of 30 or more, compacted to Sections 303 and 305 of the
      Specifications. 21A or 21B may take its place at no added cost.
    cut: In a cut, ground that is stronger than the select backfill may stay.
  schedule:
    dimensions: Dimensions are out to out. Lengths are along the centerline, with the bends deducted.
    skewed: At a bend that is not square, a dimension runs to where the outer faces of the bar would meet.
    varies: The table of bars that vary gives each of their lengths.
    volumes: Concrete is the neat volume below the deck, less any concrete beams, with nothing deducted for steel or chamfers.
    excluded: Girders or beams, studs, deck and approach slab are not in these quantities.
    excluded_but_slab: Girders or beams, studs and deck are not in these quantities, nor is a slab that is not detailed here.
