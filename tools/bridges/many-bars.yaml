# Made up, for the benchmark: a wide bridge on high stems. few-bars.yaml is the same type, with far fewer bars.
format: 1
agency: vdot

project: {title: Many bars, route: Rte. 1, number: '0001-001-101, B601', plan: 300-01, first_sheet: 4}

roadway:
  alignment: {station: 10+00.00, northing: 3605400.000, easting: 10921800.000, bearing: N 20°00'00" E}
  profile:
    - {station: 10+00, elevation: 500.00}
    - {station: 15+00, elevation: 502.00}
  cross_slope: {left: -2%, right: -2%}

bridge:
  begin: 11+80.00
  spans: [100 ft]
  skew: 55 deg left-ahead
  width: 187 ft
  clear_width: 184 ft
  deck: 8.5 in
  crossing: highway
  girders:
    {type: steel, count: 20, spacing: 9'-6", depth: 48 in, web: 1/2 in,
     top_flange: 12 in x 3/4 in, bottom_flange: 14 in x 1 in, bolster: 2 in}

abutments:
  both:
    type: conventional
    reactions: {dead: 1500 kip, wearing_surface: 140 kip, truck: 65.3 kip, lane: 32 kip}
    bearings: {height: 4 in}
    stem: {height: 18 ft}
    foundation: {type: spread, stratum: rock, bearing_resistance: 20 ksf, friction: 0.6}
    wings: {type: u-back, fill_slope: 1.5:1}
    approach_slab: {length: 20 ft}
