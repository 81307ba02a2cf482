# New Hampshire Department of Transportation.
name: New Hampshire Department of Transportation
manual: NHDOT Bridge Design Manual v2.0, Chapter 6
code: AASHTO LRFD Bridge Design Specifications, by the clauses of the 4th edition
clauses: {hierarchy: NHDOT 6.4.2, limits: NHDOT 6.4.2, conditions: NHDOT 6.4.2, slab_units: VDOT 17.01-3,
          seats: NHDOT 6.4.5, footing: NHDOT 6.2.3 G, piles: NHDOT 6.3.4, spacing: NHDOT 6.4.5 C, fill: NHDOT 6.4.4 A,
          drainage: NHDOT 6.4.5 A, frost: NHDOT 6.2.2 B, joints: NHDOT 6.4.5 D, pile_cap: NHDOT 6.4.7}

selection:
  full-integral:
    form: pile-cap
    title: an integral abutment
    steel: [300 ft, 300 ft]
    concrete: [600 ft, 600 ft]
    skew: 20 deg
    height: 13 ft
    span: 150 ft
    grade: 5%
    wing_length: 10 ft
    steel_piles: yes
    pile_yield: 50 ksi
    parallel_ends: yes
    straight: yes
  semi-integral:
    steel: [300 ft, 300 ft]
    concrete: [600 ft, 600 ft]
    skew: 20 deg
    straight: yes
    slab_units: yes
  stub:
    form: conventional
    title: a stub abutment with a deck joint
    wall_height: 6 ft  # assumed
    pile_embedment: 1'-6"
  conventional:
    title: a cantilever abutment
    also: [cantilever]
    wings: flared
departures: {approval: the Design Chief (NHDOT 6.4.2), outside_limits: approval}

materials:
  substructure_concrete: {name: "Concrete Class A, and Class B in footings"}
  backwall_concrete: {name: Concrete Bridge Deck (QC/QA)}
  seat_bars: plain
  cap_bars: corrosion-resistant

reinforcement:
  stirrup_sizes: [No. 5, No. 6]
load_factors: {earth: 1.5}
backfill:
  unit_weight: 125 pcf  # assumed
  passive_coefficient: 3.54  # assumed
  active_coefficient: 0.283  # assumed
  fill_slope: 2:1
  failure_slope: 60 deg
thermal:
  steel: {range: 150}  # assumed
piles: {least_spacing_in_sizes: 2.5}
spread: {eccentricity_on_soil: 0.3333, eccentricity_on_rock: 0.45}
joints: {pour: 30 ft, unbroken: 60 ft, expansion: 90 ft, bars_pass: no, membrane: 2 ft}
drainage: {weepholes: [4 in], above_grade: 8 in, jointless_piped: yes}
conventional: {backwall: 1'-3"}

stem:
  under_girders: 3 ft
  impact: 0.33
  every_combination: yes
  frost: {soil: 5 ft, piles: 4 ft}
  level_rise: 1 in
  seats: {least_height: 2 in, wash: 2 in, wash_slope: 0.07}
  wing: {parted: yes, frost: 0.7 kip/ft}

approach_slab:
  designed: yes
  span: 0.6667
  top_mat: no
  sleeper_needed: yes
  concrete: {name: "Concrete Class AA, Approach Slabs (QC/QA)"}

pile_cap:
  under_girders: 3 ft
  embedment: 4 ft
  uniform_on_cap: yes
  pad: 1 in
  bolts:
    diameter: 2 in
    embedment: 18 in
    yield_strength: 50 ksi
    gap: 4 in  # assumed
  corbel: {haunch: 2 ft}
  piles: {embedment: 2 ft, bending: yes, one_per_girder: yes, ties: yes, compact: yes}
  wing: {longest: 10 ft, unsupported: 10 ft}

drafting: {owner: [STATE OF NEW HAMPSHIRE, DEPARTMENT OF TRANSPORTATION, BUREAU OF BRIDGE DESIGN], state: N.H.}

notes:
  stem:
    chamfer: Chamfer all exposed edges 3/4", and corners that are sharper than 60° by 3".
    concrete: "The footings are Concrete Class B. All that stands on them is Concrete Class A."
  pile_cap:
    concrete: "Cap and wings: Concrete Class A. Backwall: {backwall_concrete}."
  backfill:
    material: Select backfill is Granular Backfill (Bridge), to the limits shown.
  piles:
    steel: Piles are {pile}, AASHTO M270 Grade {grade}, {points}.
    loads: "Greatest factored load on a pile: {strength} tons (Strength) and {service} tons (Service I)."
    factor: "Geotechnical resistance factor: {factor}."
    length: The estimated length is {length}, with {splices}. Splices are full penetration welds, never sleeves.
    tests: "Piles at this abutment: {count}. Test piles among them: {tests}."
  pile_cap_girders:
    paint: Paint steel girders for 10'-0" beyond the face of the abutment.
  backwall_girder:
    paint: Paint the girders for 10'-0" beyond the face of the abutment.
  approach_slab:
    fibers: The slab has no top bars. Its concrete has synthetic fiber reinforcement.
