// How the schema's keys are shown. A key that is not named here still appears, after those that are.
// In these paths, an abutment's keys start with "end".

import { keyOf, plain } from "./words.js";

const words = (text) => text.trim().split(/\s+/);

/** Always shown. The others are shown when they have a value, a default or a mistake, or when asked for. */
export const USUAL = new Set(words(`
  agency project.title project.route project.number project.plan project.first_sheet project.date project.designed
  project.drawn project.checked roadway.alignment.station roadway.alignment.northing roadway.alignment.easting
  roadway.alignment.bearing roadway.profile roadway.cross_slope.left roadway.cross_slope.right bridge.begin bridge.spans
  bridge.skew bridge.width bridge.clear_width bridge.offset bridge.deck bridge.crossing bridge.girders.type
  bridge.girders.count bridge.girders.spacing bridge.girders.section bridge.girders.bolster end.type end.reactions.dead
  end.reactions.wearing_surface end.reactions.truck end.reactions.lane end.reactions.includes_approach_slab
  end.foundation.type end.wings.type end.wings.length end.approach_slab.length`));

/** Likewise, for each type of foundation. */
export const OF_FOUNDATION = {
  "steel-piles": words("pile length resistance lateral_resistance fixity_depth thermal_moment soil"),
  "concrete-piles": words("pile length resistance lateral_resistance soil"),
  "drilled-shafts": words("diameter length resistance lateral_resistance fixity_depth soil"),
  spread: words("stratum bearing_resistance friction"),
};

/** Sizes that abutgen chooses if they are blank. A sample's seldom suit another bridge. */
export const isSize = (key) => /^end\.(width|wings\.(length|thickness)|footing\.\w+|stem\.width|design\.\w+)$/.test(key);

export const ORDER = {
  roadway: words("alignment profile cross_slope superelevation landxml"),
  bridge: words("begin spans skew width clear_width offset deck crossing"),
  "bridge.girders": words("type section count spacing depth web top_flange bottom_flange bolster"),
  end: words("type reactions foundation wings approach_slab footing stem bearings design backfill"),
  "end.reactions": words("dead wearing_surface truck lane includes_approach_slab"),
};

/** Where the schema's own words are about typing YAML. */
const HELP = {
  agency: "", bridge: "", "bridge.girders": "", project: "",
  abutments: "A is at the lower station. Fill in Both, and then only what differs at A or B.",
  "roadway.profile": "Finished grade on the baseline, at each point of vertical intersection",
  "bridge.spans": "With commas between; they add up to the length between ends of slab",
  "bridge.girders.type": "Concrete is for I-beams", "bridge.crossing": "What is below the bridge",
  "end.type": "Auto takes the first type that the manual allows", "end.reactions": "Unfactored, for one abutment",
  "end.foundation.soil": "From the top down, for abutgen to analyse the pile. Clear any lateral resistance, fixity depth and thermal moment above, which would govern.",
  "end.foundation.type": "", "end.approach_slab": "",
  "end.design": "Sized for you. A value that you pin or type is checked, and never changed.",
};

export const OPTIONS = { vdot: "Virginia DOT", fhwa: "FHWA design example", nhdot: "New Hampshire DOT", wisdot: "Wisconsin DOT" };

/** The keys beside it that a value stands in for, and which would conflict with it. */
export function displaced(key, value) {
  if (!value) return [];
  if (key === "bridge.girders.section") return words("depth web top_flange bottom_flange top_taper bottom_taper");
  if (key === "bridge.girders.type" && value !== "concrete") return words("section top_taper bottom_taper");
  if (key === "end.foundation.type") return [...new Set(Object.values(OF_FOUNDATION).flat())].filter((name) => !OF_FOUNDATION[value]?.includes(name));
  const other = { "bridge.girders.spacing": "spacings", "bridge.girders.spacings": "spacing", "roadway.superelevation": "cross_slope" };
  return key in other ? [other[key]] : [];
}

export const helpOf = (path, schema) => HELP[keyOf(path)] ?? plain(schema.description ?? "");
