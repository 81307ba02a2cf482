# Laid over VDOT's values for each of the other agencies: what they share, and notes that cite no Virginia standard.
# "assumed" marks a value that the manual's text does not give: docs/agencies.md lists each one.
borrows: Where that manual is silent, the methods and proportions of VDOT's chapter 17 are used, and cited as such.

materials:
  bar_classes:
    corrosion-resistant: {name: Epoxy coated reinforcing steel Grade 60, code: Epoxy}

approach_slab:
  concrete: {name: Concrete in approach slabs}

backwall:
  eps: no

pile_cap:
  widths: [3'-0", 3'-6", 4'-0", 4'-6", 5'-0"]
  height: 3'-3"
  encased_height: 8 ft  # assumed
  level_rise: 18 in  # assumed
  under_girders: 1'-6"  # assumed
  under_seats: 1'-6"  # assumed
  embedment: 12 in
  past_bearings: 6 in  # assumed
  pad: 3/4 in
  pad_length: 8 in  # assumed
  filler: 1/2 in  # assumed
  corbel:
    width: 8 in  # assumed
    depth: 15 in  # assumed
    haunch: 12 in  # assumed
  closure: 4 ft
  earth_from_road: yes
  uniform_on_cap: no
  deck_bars: 6 ft  # assumed
  first_stage: 1.5
  continuity: 0.8
  impact: 0.33
  main_sizes: [No. 6, No. 7, No. 8, No. 9, No. 10, No. 11]
  sizes: [No. 5, No. 6, No. 7, No. 8, No. 9]
  piles:
    embedment: 1'-6"
    encased_cover: 3 ft  # assumed
    end: 1'-6"
    strong_axis: no
    bending: no
    one_per_girder: no
    ties: no
  wing:
    thicknesses: [1'-6", 1'-9", 2'-0", 2'-6", 3'-0"]  # assumed
    longest: 20 ft  # assumed
    pile_from_tip: 2'-6"  # assumed
    chamfer: 12 in
    taper: 1.5:1  # assumed
    tip: 2 ft
    collision: yes

notes:
  agency:
    manual: "The design follows this manual: {manual}."
  pile_cap:
    type: This is {title}. It is laid out from the end of slab.
    elevations: Elevations in the plan view are at the top of slab, on the end of slab, unless noted.
    concrete: "Cap and wings: {substructure_concrete}. Backwall: {backwall_concrete}."
    chamfer: Chamfer all exposed edges 3/4".
    first_stage: >-
      First pour: the cap. Finish it smooth under each {member} and for 4" round, on the {member}'s grade. Rake the
      rest of the construction joint to 1/2", along the abutment.
    pinned: >-
      The seat is fixed: dowels tie the backwall to the cap. Lay {filler} preformed filler between the two, and between
      the backwall and the wings.
    sliding: >-
      The seat is semi-expansion: no bar crosses it. Trowel the cap smooth, and lay polyethylene sheets and {filler}
      preformed filler on it. Part the backwall from the wings with the same filler.
    second_stage: >-
      Second pour: cast the deck but for the last {closure} in front of the abutment. Then cast that part and the
      backwall together, when the {member}s will move least, as at dusk.
    backfill: >-
      Place no backfill until the backwall has reached its design strength. Then raise the fill behind both abutments
      together, keeping the difference in height within 6".
    piles: Drive the piles plumb, with their webs {webs}.
    treatment: No architectural treatment is used on this abutment.
    no_slab: There is no approach slab at this abutment, and no corbel.
  pile_cap_bars:
    cover: Clear cover is {cover} at the top and sides, and {cover_on_earth} under the cap and wings.
    classes: "{cap_series} bars: {cap_steel}. {wall_series} bars: {wall_steel}. {wing_series} bars: {wing_steel}."
    parallel: >-
      Place the stirrups, ties and deck bars parallel to the {member}s. Their spacings are measured along the abutment.
      Each upright bar stands beside a stirrup of the cap.
    sprung: Spring the long bars to follow the cap and the deck, and the legs of the ties to follow the grade.
    faces: N.F. is the near (exposed) face, F.F. the far (fill) face, and E.F. each face.
  pile_cap_girders:
    holes: Show the end cut, which is parallel to the end of slab, and the web holes on the {member} sheets.
    pads: The pads are plain elastomer. Close the rest of the space under each {member} with backer rod.
    bolts: >-
      Set each girder to its elevation on its two anchor bolts, with a nut under the flange and one over it. The bolts
      are swedged, ASTM F1554 Grade {bolt_yield}.
  backfill:
    material: Select backfill is clean, free-draining granular material. Compact it lightly within 3'-0" of the wall.
  drainage:
    wall_drain: Fix the geocomposite wall drain with its fabric toward the fill. It covers the back of {drained}.
    underdrain: >-
      Lay the perforated underdrain in No. 57 stone, wrapped in geotextile. Carry both ends on through the side slopes
      to an outlet, at 0.5% or more. Its quantity stops at the wings.
  stages:
    joint: Roughen, clean and wet each construction joint before the next pour.
  stem:
    conventional: This is {title}. It is laid out from the face of backwall.
  backwall:
    no_eps: No EPS is used. The backwall is designed for passive earth pressure.
    slab: The approach slab has a {slab_seat} wide seat, so that the {slab_ties} bars have their cover.
  backwall_beam:
    sheets: >-
      Show the end cut, the {beam_clearance} clearance to the end of slab, the web holes and the {beam_series} bars on
      the beam sheets. They are paid with the beams.
    laps: Lap the {web_bars} bars with the long bars in the beam's web.
  joints:
    construction: >-
      Key each vertical construction joint and give it a waterstop. The bars run through it. No pour is longer than
      {pour}.
    contraction: >-
      Key each vertical contraction joint and give it a waterstop. No bar passes through it. The footing has no such
      joint.
    expansion: >-
      Key each vertical expansion joint and give it a waterstop. The bars stop, and 1/2" preformed filler parts the two
      pours. The footing has no such joint.
    membrane: Center a barrier membrane, {membrane} wide, over each vertical joint on the fill face.
  foundation:
    concrete_piles: >-
      The design takes {strength} ksi concrete in the piles. For their strands and spirals, see the pile sheet. Drill
      and grout the dowels after cutoff, where they will clear the footing's bars.
  stub:
    slab: >-
      The approach slab is buried, and bears on the footing. Lay the {underdrain} ø underdrain on it in No. 57 stone
      wrapped in geotextile, and lead both ends to outlets. Their cost is in that of the slab's concrete.
