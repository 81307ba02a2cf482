# The integral abutment of FHWA's LRFD design example for a prestressed concrete girder bridge, step 7.1.
name: Federal Highway Administration design example
manual: FHWA LRFD Design Example for a Prestressed Concrete Girder Bridge, Design Step 7.1
code: AASHTO LRFD Bridge Design Specifications, 2nd to 4th editions
clauses: {hierarchy: FHWA 7.1, limits: FHWA 7.1, conditions: FHWA 7.1, slab_units: FHWA 7.1, piles: FHWA 7.1.3,
          spacing: FHWA 7.1.5, drainage: FHWA 7.1, frost: FHWA figure 7.1-5, pile_cap: FHWA 7.1}

selection:
  full-integral:
    form: pile-cap
    title: an integral abutment, cast in two stages
    wings: u-back
    steel: [400 ft, 400 ft]
    concrete: [600 ft, 600 ft]
    girder_depth: 6 ft
    steel_piles: yes
    straight: yes
    confirm: the top 15 ft of ground lets the piles move, or they stand in oversized holes filled with sand
departures: {approval: the bridge's owner, outside_limits: approval}

materials:
  substructure_concrete: {name: "Concrete, 3000 psi"}
  backwall_concrete:
    name: "Concrete, 3000 psi, with the deck"
    strength: 3 ksi

reinforcement: {cover: 3 in}
load_factors: {earth: 1.5}
multiple_presence: [1.0]
backfill: {unit_weight: 130 pcf, passive_coefficient: 3, active_coefficient: 0.333, fill_slope: "2:1"}
piles: {least_spacing_in_sizes: 2.5}
approach_slab: {designed: yes, concrete: {strength: 3 ksi}}

pile_cap:
  corbel: {width: 6 in}
  earth_from_road: no
  main_sizes: [No. 8, No. 9, No. 10, No. 11]

drafting: {owner: [INTEGRAL ABUTMENT, AFTER THE FHWA DESIGN EXAMPLE], state: "-"}
