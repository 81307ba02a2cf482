# Wisconsin Department of Transportation. Its standard details are not in the chapter.
name: Wisconsin Department of Transportation
manual: WisDOT Bridge Manual, Chapter 12
code: AASHTO LRFD Bridge Design Specifications, by the clauses of the 4th edition
clauses: {hierarchy: WisDOT 12.7, limits: WisDOT 12.7, conditions: WisDOT 12.2.5 to 12.7, slab_units: WisDOT 12.7,
          seats: WisDOT 12.9, drainage: WisDOT 12.6.1, fill: WisDOT 12.2.1, frost: WisDOT 12.5.1,
          joints: WisDOT 12.9.1, pile_cap: WisDOT 12.9}

selection:
  a1-fixed:
    form: pile-cap
    title: a Type A1 sill abutment with a fixed seat
    also: [a1, full-integral]
    seat: pinned
    steel: [150 ft, 150 ft]
    concrete: [150 ft, 150 ft]
    skew: 15 deg
    abutment_length: 50 ft
    beam_depth: 36 in
    wing_length: 12 ft  # assumed
    wall_height: 7 ft  # assumed
    steel_piles: yes
  a1-semi-expansion:
    form: pile-cap
    title: a Type A1 sill abutment with a semi-expansion seat
    also: [a1, full-integral, semi-integral]
    seat: sliding
    steel: [150 ft, 150 ft]
    concrete: [300 ft, 300 ft]
    skew: 40 deg
    wall_height: 7 ft  # assumed
    steel_piles: yes
  a5-fixed:
    form: pile-cap
    title: a Type A5 pile-encased abutment with a fixed seat
    also: [a5]
    seat: pinned
    encased: yes
    wings: flared
    steel: [150 ft, 150 ft]
    concrete: [150 ft, 150 ft]
    skew: 15 deg
    abutment_length: 50 ft
    wall_height: 10 ft
    steel_piles: yes
    only_if_cheaper: yes
  a5-semi-expansion:
    form: pile-cap
    title: a Type A5 pile-encased abutment with a semi-expansion seat
    also: [a5]
    seat: sliding
    encased: yes
    wings: flared
    steel: [150 ft, 150 ft]
    concrete: [200 ft, 200 ft]
    skew: 30 deg
    wall_height: 10 ft
    steel_piles: yes
    only_if_cheaper: yes
  a3-fixed-expansion:
    form: conventional
    title: a Type A3 semi-retaining abutment, of a span with one end fixed
    also: [a3, conventional]
    spans: one
    one_end_fixed: yes
    confirm: it stands on a slope that stays dry, so that 2'-6" of cover keeps frost from it
  a3-expansion:
    form: conventional
    title: a Type A3 semi-retaining abutment with expansion bearings
    also: [a3, conventional]
    spans: several
    confirm: the piers are rigid, and it stands on a slope that stays dry, so that 2'-6" of cover keeps frost from it
departures: {approval: the Bureau of Structures (WisDOT 12.8.5), outside_limits: approval, hierarchy: no}

materials:
  substructure_concrete: {name: Concrete Masonry Bridges, strength: 3.5 ksi}
  backwall_concrete:
    name: "Concrete Masonry Bridges, superstructure"
    strength: 4 ksi  # assumed

reinforcement: {cover: 2 in}
load_factors: {earth: 1.5}
backfill:
  unit_weight: 120 pcf
  passive_coefficient: 3
  active_coefficient: 0.333
  fill_slope: 2:1
  surcharge_under_slab: 0.5
  wing_surcharge: 2 ft
thermal:
  steel: {range: 150}  # assumed
piles: {least_spacing_in_sizes: 2.5}
wings: {method: slope-lines, step: 2 ft, flare: 45 deg}
drainage: {always_piped: yes}
joints: {pour: 50 ft, expansion: 90 ft}
approach_slab: {least_dead: 2.0 kip/ft, live: 0.9 kip/ft}

stem:
  under_girders: 2'-6"
  under_seats: 2'-6"
  impact: 0.33
  thermal_force: 0.5
  horizontal_check: yes
  wheels_spread: yes
  fill_to_seats: yes
  frost: {soil: 2'-6", piles: 2'-6"}

pile_cap:
  widths: [2'-6", 2'-9", 3'-0", 3'-6", 4'-0", 4'-6"]  # assumed
  height: 5 ft
  under_seats: 2'-6"
  embedment: 2'-6"
  pad: 1/2 in  # assumed
  piles:
    embedment: 2 ft  # assumed
    strong_axis: yes
  wing:
    unsupported: 12 ft  # assumed
    chamfer: 0 in
    taper: null
    collision: no

drafting: {owner: [STATE OF WISCONSIN, DEPARTMENT OF TRANSPORTATION, BUREAU OF STRUCTURES], state: WIS.}

notes:
  backfill:
    material: Select backfill is "Backfill Structure", behind the body and the wings. Place none above the seats until the superstructure is on.
  drainage:
    underdrain: >-
      The underdrain is "Pipe Underdrain Wrapped 6-inch". Slope it 0.5% or more to a storm sewer or ditch, and at least
      1'-0" above normal water. Its quantity stops at the wings.
