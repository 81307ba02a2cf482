# Made up: a cantilever abutment with flared wings on a spread footing at A, and a stub abutment on piles at B.
format: 1
agency: nhdot

project:
  title: NH Route 106 over Mill Road
  route: NH Route 106
  number: "41872"
  plan: 132-4
  first_sheet: 7
  date: 2026-12-01
  designed: ABC
  drawn: DEF
  checked: GHI

roadway:
  alignment: {station: 210+00.00, northing: 281500.000, easting: 1031200.000, bearing: N 18°30'00" E}
  profile:
    - {station: 210+00, elevation: 412.00}
    - {station: 215+00, elevation: 419.50}
  cross_slope: {left: -2%, right: -2%}

bridge:
  begin: 211+60.00
  spans: [96 ft]
  skew: 25 deg right-ahead                   # over the 20 deg that a jointless abutment may have
  width: 63 ft                               # wide enough for joints in the wall
  clear_width: 60 ft
  deck: 8.5 in
  crossing: highway
  girders:
    {type: steel, count: 8, spacing: 8 ft, depth: 45 in, web: 1/2 in,
     top_flange: 14 in x 3/4 in, bottom_flange: 16 in x 1 1/4 in, bolster: 2 in}

abutments:
  both:
    type: auto
    reactions: {dead: 490 kip, wearing_surface: 58 kip, truck: 65 kip, lane: 30.7 kip, wind: 14 kip}
    bearings: {height: 4 in}
    approach_slab: {length: 20 ft}
  A:
    stem: {height: 14 ft}
    wings: {type: flared}
    foundation: {type: spread, stratum: soil, bearing_resistance: 9 ksf, friction: 0.6}
  B:
    stem: {height: 4 ft}
    wings: {type: u-back}
    foundation:
      type: steel-piles
      pile: HP12x53
      length: 55 ft
      resistance: 250 kip
      lateral_resistance: 18 kip
      batter: 4:12
      resistance_factor: 0.65                # this and the next two are for the pile notes
      test_piles: 1
      pile_points: yes
