# Made up: a prestressed span on Wisconsin's sill abutments, Type A1 with a semi-expansion seat.
format: 1
agency: wisdot

project:
  title: CTH K over Rock River
  route: CTH K
  number: 3700-01-70
  plan: B-28-190
  first_sheet: 4
  date: 2026-12-01
  designed: ABC
  drawn: DEF
  checked: GHI

roadway:
  alignment: {station: 10+00.00, northing: 560000.000, easting: 870000.000, bearing: N 88°15'00" E}
  profile:
    - {station: 10+00, elevation: 842.00}
    - {station: 14+00, elevation: 838.00}
  cross_slope: {left: -2%, right: -2%}

bridge:
  begin: 11+20.00
  spans: [68 ft]
  skew: 20 deg left-ahead
  width: 42'-6"
  clear_width: 40 ft
  deck: 8 in
  crossing: stream
  girders:
    {type: concrete, count: 5, spacing: 9 ft, depth: 36 in, web: 6 in,
     top_flange: 12 in x 6 in, bottom_flange: 18 in x 6 in, bolster: 2 in}

abutments:
  both:
    reactions: {dead: 255 kip, wearing_surface: 27 kip, truck: 62.1 kip, lane: 21.8 kip}
    foundation: {type: steel-piles, pile: HP10x42, length: 45 ft, resistance: 180 kip, lateral_resistance: 15 kip}
    wings: {type: u-back}
    approach_slab: {length: 20 ft}
