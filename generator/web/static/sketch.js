// What skew, offset and cross slope mean, drawn from what is typed. Not to scale.

import { fill, h, shape } from "./dom.js";

const line = (kind, ...points) => shape("polyline", { class: kind, points: points.join(" ") });
const text = (x, y, words, anchor = "middle", kind = "") => shape("text", { x, y, "text-anchor": anchor, class: kind }, words);
const clamp = (value, most) => Math.max(-most, Math.min(most, value));
const radians = (degrees) => (degrees * Math.PI) / 180;
const skewWords = (skew) => (skew ? `${+Math.abs(skew).toFixed(2)}° ${skew > 0 ? "left" : "right"}-ahead` : "square");

/** Seen from above, with the stations rising to the right. */
function plan({ skews, offset, width, spans }) {
  const half = 26, middle = 58, base = middle - clamp((offset / width) * 2 * half, half + 10), [first, last] = [95, 275];
  const on = (x, skew, y) => [x + (base - y) * Math.tan(radians(skew)), y];
  const across = (x, skew) => [on(x, skew, middle - half), on(x, skew, middle + half)];
  const total = spans.reduce((sum, span) => sum + span);
  const piers = spans.slice(0, -1).map((_, i) => first + ((last - first) * spans.slice(0, i + 1).reduce((sum, span) => sum + span)) / total);
  const [skew] = skews, radius = Math.max(base - 21, 14), top = [first, base - radius];
  const turned = [first + radius * Math.sin(radians(skew)), base - radius * Math.cos(radians(skew))];
  return [
    shape("polygon", { class: "deck", points: [...across(first, skews[0]), ...across(last, skews[1]).reverse()].join(" ") }),
    ...piers.map((x) => line("thin", ...across(x, (skews[0] + skews[1]) / 2))),
    line("abutment", ...across(first, skews[0])),
    line("abutment", ...across(last, skews[1])),
    line("baseline", [8, base], [362, base]),
    line("thin", [355, base - 4], [362, base], [355, base + 4]),
    text(362, base - 7, "Up-station", "end"),
    text(8, base - 5, "Baseline", "start"),
    skew && line("measure", [first, base], [first, base - radius - 4]),
    skew && line("measure", [first, base], turned),
    skew && shape("path", { class: "measure", d: `M${top} A${radius} ${radius} 0 0 ${+(skew > 0)} ${turned}` }),
    text(first, 12, skewWords(skew), "middle", "value"),
    skews[1] !== skew && text(last, 12, skewWords(skews[1]), "middle", "value"),
    text(on(185, skew, middle - half)[0], middle - half - 4, "Left"),
    text(on(185, skew, middle + half)[0], middle + half + 12, "Right"),
    ...[first, last].map((x, i) => text(on(x, skews[i], middle + half)[0], middle + half + 14, "AB"[i], "middle", "name")),
  ];
}

/** Looking up-station, with the slopes made steeper than they are. */
function section({ offset, offset_text, width, girders, cross_slopes }) {
  const scale = 290 / (Math.max(offset + width / 2, 0) - Math.min(offset - width / 2, 0));
  const x = (at) => 40 + (at - Math.min(offset - width / 2, 0)) * scale;
  const edges = [offset - width / 2, offset + width / 2], slope = (at) => cross_slopes[+(at > 0)];
  const rise = (at) => Math.abs(at) * scale * clamp(slope(at) * 4, 0.14);
  const level = 58 + (rise(edges[0]) + rise(edges[1])) / 3, y = (at) => level - rise(at);
  const top = [edges[0], ...(edges[0] < 0 && edges[1] > 0 ? [0] : []), edges[1]];
  const percent = (at) => `${at > 0 ? "Right" : "Left"} ${slope(at) > 0 ? "+" : ""}${+(slope(at) * 100).toFixed(2)}%`;
  const sides = top.slice(1).map((end, i) => (top[i] + end) / 2);
  return [
    ...girders.map((at) => line("girder", [x(at), y(at) + 5], [x(at), y(at) + 19])),
    shape("polygon", { class: "deck", points: [...top.map((at) => [x(at), y(at)]), ...top.map((at) => [x(at), y(at) + 5]).reverse()].join(" ") }),
    line("baseline", [x(0), 16], [x(0), 101]),
    text(x(0), 12, "Baseline"),
    ...sides.map((at) => text(x(at), y(at) - 13, percent(at), "middle", "value")),
    offset && line("measure", [x(offset), y(offset)], [x(offset), 98], [x(0), 98]),
    text(x(offset / 2), 114, offset ? `Offset ${offset_text} ${offset > 0 ? "right" : "left"}` : "Offset 0: centred on the baseline", "middle", "value"),
  ];
}

const VIEWS = {
  plan: { draw: plan, shows: ["skews"], height: 104, caption: "Plan. Skew is from the normal to the baseline, and names the side that is further up-station." },
  section: { draw: section, shows: ["cross_slopes", "offset"], height: 120, caption: "Looking up-station. A slope is negative where it falls away from the baseline. The offset runs from there to the middle of the deck." },
};
const BLANK = { skews: [0, 0], spans: [1], width: 480, offset: 0, offset_text: "", girders: [], cross_slopes: [0, 0] };

export class Sketch {
  constructor(view) {
    this.view = VIEWS[view];
    this.drawing = shape("svg", { viewBox: `0 0 370 ${this.view.height}`, role: "img", "aria-label": this.view.caption });
    this.element = h("figure", { className: `sketch ${view}` }, this.drawing, h("figcaption", {}, this.view.caption));
  }

  /** What cannot be read yet stays as it last was, and the sketch is pale meanwhile. */
  update(deck = {}) {
    this.deck = { ...(this.deck ?? BLANK), girders: [], ...Object.fromEntries(Object.entries(deck).filter(([, value]) => value !== null)) };
    fill(this.drawing, this.view.draw(this.deck).filter(Boolean));
    this.element.classList.toggle("old", this.view.shows.some((key) => (deck[key] ?? null) === null));
  }
}
