# Foundations other than steel piles (17.03-12 to -15).
spread:
  sliding: 0.8
  # As parts of the footing's width. Later editions allow more.
  eccentricity_on_soil: 0.25
  eccentricity_on_rock: 0.375

lateral:
  share_of_movement: 0.75  # of that over the whole temperature range, as in 17.04-30
  deflection: 0.5 in  # assumed
  group_multiplier: 0.6  # assumed
  cracked: 0.5  # assumed
  cycles: 100  # assumed

concrete_piles:
  concrete: {name: Concrete in prestressed piles, strength: 5 ksi, paid_with: Piles}  # assumed
  prestress: 1 ksi  # assumed
  embedment: 6 in
  least_spacing_in_sizes: 3
  cover: 3 in  # assumed

shafts:
  concrete: {name: Concrete in drilled shafts, strength: 4 ksi, paid_with: Drilled shafts}  # assumed
  embedment: 6 in  # assumed
  edge: 12 in
  least_spacing_in_sizes: 3  # assumed
  greatest_spacing_in_sizes: 5  # assumed
  # Up to each diameter, the clear cover.
  covers: [[36 in, 4 in], [54 in, 5 in], [180 in, 6 in]]  # assumed
  clear_spacing: 5 in
  sizes: [No. 8, No. 9, No. 10, No. 11]
  as_concrete: 2  # assumed

notes:
  foundation:
    soil: The footing bears on undisturbed soil. Have the Engineer accept the bottom of the excavation before any bar is set.
    rock: >-
      The footing bears on sound, cleaned rock. Where rock is lower than shown, make up the difference with a concrete
      subfooter 6" or more thick, with no feather edges.
    concrete_piles: >-
      The design takes {strength} ksi concrete in the piles. For their strands and spirals, see the standard pile
      sheet. Drill and grout the dowels after cutoff, where they will clear the footing's bars.
    shafts: >-
      Shaft concrete is {strength} ksi. Hold each cage clear of the hole with spacers, and turn the laps of
      adjacent ties half a circle apart. Set the dowels inside the cage, where they will clear the footing's bars.
