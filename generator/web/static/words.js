// What the keys are called on the page, and abutgen's messages put in those words.

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

const LABELS = {
  agency: "Design manual", crs: "Coordinate system", landxml: "LandXML file", eps: "EPS", mse_wall: "MSE wall",
  type: "Type", soil: "Soil layers", dead: "Dead load",
  plate_a: "Plate A", strain_50: "Strain at 50%", p_multiplier: "p-multiplier", stratum: "Bears on",
  "project.number": "Project number", "project.plan": "Plan number", "roadway.alignment.foot": "Kind of foot",
  "bridge.begin": "Begins at station", "bridge.width": "Deck width", "bridge.offset": "Deck offset",
  "bridge.deck": "Deck thickness", "bridge.crossing": "Crosses", "bridge.girders.section": "Standard beam",
  "end.design": "Piles, bars and hardware", "end.conditions": "Site conditions",
  "end.reactions.interior": "Each interior girder",
  "end.reactions.exterior": "Each exterior girder", "end.reactions.file": "Table of reactions",
  "end.approach_slab.design": "Design it here", "end.ground": "Existing ground",
};

/** An abutment's keys start with "end". */
export const keyOf = (path) =>
  (path[0] === "abutments" && path.length > 1 ? ["end", ...path.slice(2)] : path).filter((step) => typeof step === "string").join(".");

export function labelOf(path) {
  const key = keyOf(path), name = key.split(".").pop();
  const own = (each) => Object.hasOwn(LABELS, each) && LABELS[each];
  return own(key) || own(name) || capital(name.replaceAll("_", " "));
}

/** Such as "Abutment B, Foundation, Soil layers, 2, Thickness". */
export const placeOf = (path) =>
  path
    .map((step, i) => {
      if (typeof step === "number") return step + 1;
      if (path[0] !== "abutments" || i > 1 || path.length === 1) return labelOf(path.slice(0, i + 1));
      return i && (step === "both" ? "Both abutments" : `Abutment ${step}`);
    })
    .filter(Boolean)
    .join(", ");

/** What a message has between backticks: a key, a key with a value, or something that was typed. */
function quoted(_, text) {
  const [, key, value] = /^([a-z][a-z_]*(?:\.[a-zA-Z_]+)*)(?:: (.+))?$/.exec(text) ?? [];
  if (!key || !(value || /[._][a-z]/.test(key) || Object.hasOwn(LABELS, key)) || /\.(yaml|xml|csv|xlsx)$/.test(key)) return `“${text}”`;
  const path = key.split("."), own = ["roadway", "bridge", "project", "abutments"].includes(path[0]);
  const label = labelOf(own || key === "agency" ? path : ["abutments", "both", ...path]);
  return `“${value ? `${label}: ${value}` : label}”`;
}

/** A warning that starts with its key, as that path and the rest. */
export function keyed(line) {
  const [, key, message] = /^((?:roadway|bridge|project|abutments)[\w.]*): (.*)/.exec(line) ?? [];
  return key && { path: key.split("."), message };
}

export function plain(text) {
  const { path, message = text } = keyed(text) ?? {};
  return (path ? `${placeOf(path)}: ` : "") + message.replace(/`([^`]*)`/g, quoted);
}

export const sentences = (...parts) =>
  parts.filter(Boolean).map((part) => plain(capital(part)).replace(/(?<![.?!])$/, ".")).join(" ");

export const isMissing = ({ message }) => ["is missing", "has no value"].includes(message);
