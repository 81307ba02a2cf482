# Made up: a steel bridge too long for a sill abutment, so it gets WisDOT's Type A3 at both ends.
format: 1
agency: wisdot

project:
  title: STH 73 over USH 10
  route: STH 73
  number: 6310-04-71
  plan: B-71-204
  first_sheet: 4
  date: 2026-12-01
  designed: ABC
  drawn: DEF
  checked: GHI

roadway:
  alignment: {station: 50+00.00, northing: 452300.000, easting: 688900.000, bearing: N 4°15'00" W}
  profile:
    - {station: 50+00, elevation: 1042.00}
    - {station: 56+00, elevation: 1048.00}
  cross_slope: {left: -2%, right: -2%}

bridge:
  begin: 51+50.00
  spans: [120 ft, 120 ft]
  skew: 15 deg left-ahead
  width: 46'-6"
  clear_width: 44 ft
  deck: 8.5 in
  crossing: highway
  girders:
    {type: steel, count: 5, spacing: 10 ft, depth: 54 in, web: 1/2 in,
     top_flange: 14 in x 7/8 in, bottom_flange: 16 in x 1 1/4 in, bolster: 2 in}

abutments:
  both:
    type: auto
    reactions: {dead: 345 kip, wearing_surface: 40 kip, truck: 64.8 kip, lane: 33.6 kip, wind: 10 kip}
    bearings: {height: 5 in}
    stem: {height: 5 ft}
    wings: {type: u-back}
    approach_slab: {length: 20 ft}
    foundation:
      type: steel-piles
      pile: HP12x53
      length: 60 ft
      resistance: 220 kip
      lateral_resistance: 14 kip             # of a pile in the back row
      front_lateral_resistance: 15 kip
      batter: 3:12
