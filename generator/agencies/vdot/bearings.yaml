# Steel-reinforced elastomeric bearings, by Method A of AASHTO 14.7.6, as in Goswami 5.2.
bearings:
  name: Steel-reinforced elastomeric bearings
  shear_modulus: [0.095 ksi, 0.130 ksi]  # of 50 durometer
  creep: 0.25
  greatest_stress: 1 ksi
  layers: [3/8 in, 1/2 in, 5/8 in]  # assumed
  cover_layer: 1/4 in
  shim: 0.1196 in
  shim_yield: 50 ksi
  fatigue_threshold: 24 ksi
  side_cover: 1/8 in  # assumed
  sole_plate: 1.5 in  # assumed
  least_sole_plate: 1 in  # assumed
  rotation: 0.009  # assumed
  rotation_across: 0.005  # the tolerance, about the line of the girder
  share_of_movement: 0.65
  strain: 0.041  # assumed
  heaviest_girder: 1.1  # assumed
  connection: 0.1
  bolts: [1 in, 1 1/4 in, 1 1/2 in, 1 3/4 in, 2 in]  # assumed
  bolt_strength: 60 ksi
  bolt_shear: 0.65
  confinement: 0.75

notes:
  elastomeric:
    pads: >-
      Bearing pads are 50 durometer elastomer with a shear modulus of {moduli}, designed by Method A. Shims and sole
      plates are Grade {shim_yield} steel. Vulcanize each pad to its sole plate.
    height: The seat elevations allow for bearings {bearing_height} high, at the ℄ of bearings.
    bevel: Bevel each sole plate to the grade of its girder, so that its underside is level.
    sliding: Center the bolts in their slots at 60°F, and leave the nuts 1/8" clear of the sole plates.
    fixed: These bearings are fixed. Tighten the nuts on the sole plates.
    bonded: Friction alone will not hold the pads. Bond each to its seat with epoxy.
    bolts: Anchor bolts are ASTM A307, galvanized. For the fixing of the sole plates to the {member}s, see their sheets.
