# Made up: a steel span on New Hampshire's integral abutments, with the piles solved in the soil.
format: 1
agency: nhdot

project:
  title: NH Rte. 25 over Baker River
  route: NH Rte. 25
  number: X-A004(100)
  plan: 131-04
  first_sheet: 9
  date: 2026-12-01
  designed: ABC
  drawn: DEF
  checked: GHI

roadway:
  alignment: {station: 50+00.00, northing: 480000.000, easting: 935000.000, bearing: N 62°30'00" E}
  profile:
    - {station: 50+00, elevation: 612.00}
    - {station: 55+00, elevation: 617.00}
  cross_slope: {left: -2%, right: -2%}

bridge:
  begin: 51+50.00
  spans: [92 ft]
  skew: 10 deg right-ahead
  width: 39 ft
  clear_width: 36 ft
  deck: 8.5 in
  crossing: stream
  parapet: {weight: 0.25 kip/ft, width: 18 in, test_level: TL-2}
  girders:
    {type: steel, count: 5, spacing: 8'-3", depth: 42 in, web: 1/2 in,
     top_flange: 14 in x 3/4 in, bottom_flange: 16 in x 1 1/4 in, bolster: 2 in}

abutments:
  both:
    reactions: {dead: 290 kip, wearing_surface: 45 kip, truck: 64.7 kip, lane: 29.4 kip}
    foundation:
      type: steel-piles
      pile: HP12x84
      length: 55 ft
      resistance: 400 kip
      resistance_factor: 0.65
      test_piles: 1
      pile_points: yes
      soil:
        - {type: sand, thickness: 60 ft, unit_weight: 115 pcf, friction_angle: 31 deg, modulus: 50 pci}
    wings: {type: u-back, length: 10 ft}
    approach_slab: {length: 20 ft}
