# Approach and sleeper slabs. The manual uses standard sheets; the method is that of FHWA's example, 7.1.6 and 7.1.7.
approach_slab:
  thickness: 15 in  # assumed
  seat: 10 in
  designed: no
  span: 1
  wearing_surface: 25 psf
  impact: 0.33
  concrete: {name: Concrete Class A4 in approach slabs, strength: 4 ksi, paid_with: Approach slabs}  # assumed
  bars: corrosion-resistant  # assumed
  series: AP
  sizes: [No. 5, No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
  top_mat: yes
  top_cover: 2.5 in
  sleeper: {width: 5 ft, thickness: 12 in, span: 5 ft}

notes:
  approach_slab:
    concrete: "Approach slab{and_sleeper}: {concrete}. {series} bars: {steel}."
    cover: Clear cover is {cover} at the bottom and sides, and {top_cover} at the top.
    direction: >-
      Lay the main bars parallel to the girders, and the cross bars parallel to the end of slab. Move a bar as little
      as will clear a tie from the abutment.
    finish: Finish the top to the grade and cross slope of the road. Seal a contraction joint at the abutment.
    buried: The slab is buried. Slope it along the road to the elevations shown.
    sliding: Cast it on two layers of 4 mil polyethylene. Trowel the sleeper slab smooth where the slab slides on it.
    joint: The far end moves {movement} in all. For the joint there, see the roadway plans.
