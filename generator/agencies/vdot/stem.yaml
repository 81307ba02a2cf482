# Abutments with a stem: seats, footing, wing haunches, rub plates and wings (17.03, 17.06).
stem:
  widths: [3'-1", 3'-7", 4'-1"]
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
    bars: No. 5
    bar_spacing: 6 in
  footing:
    heights: [3'-0", 3'-6", 4'-0", 4'-6", 5'-0", 6'-0"]
    toes: [2'-5", 3'-5", 4'-5", 5'-5"]
    heels: [1'-6", 2'-6", 3'-6", 4'-6", 6'-0", 7'-6", 9'-0", 11'-0", 13'-0"]
    wing_toes: [1'-3", 2'-3", 3'-3"]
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
    thicknesses: [1'-6", 2'-0", 2'-6"]
    longest_hung: 8 ft  # assumed
    least_tip: 2'-0"  # assumed
    from_rail: 3 ft
    past_slope: 12 in  # assumed
