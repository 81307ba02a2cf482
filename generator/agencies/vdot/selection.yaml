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
    loose_depth: 10 ft
    penetration: 5 ft
    straight: yes
    conditions: [scour_within_piles, bent_tolerances, one_row_suffices]
  semi-integral:
    steel: [450 ft, 450 ft]
    concrete: [750 ft, 750 ft]
    skew: 30 deg
    movement: 2.25 in
    straight: yes
    slab_units: yes
    conditions: [skew_forces_resisted]
  deck-extension:
    steel: [450 ft, 450 ft]
    concrete: [750 ft, 750 ft]
    skew: 45 deg
    movement: 2.25 in
    curved: {steel: [300 ft, 300 ft], skew: 30 deg, movement: 1.5 in}
    conditions: [skew_forces_resisted]
  virginia: {}
  conventional: {waiver: true}

departures:
  waiver: the State Structure and Bridge Engineer, once the District's engineer concurs (17.01-9, -11)
  approval: the District Structure and Bridge Engineer (17.01-10)

