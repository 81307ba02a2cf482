// The form, made from the project's schema.

import { button, byId, fill, h } from "./dom.js";
import { ENDS, Field, atEnd, endOf, given, inherited, isUsual, messagesOf } from "./fields.js";
import { ORDER, displaced, helpOf, isSize } from "./layout.js";
import { at, change, confirmSample, project } from "./project.js";
import { Sketch } from "./sketch.js";
import { counted, keyOf, keyed, labelOf, placeOf } from "./words.js";

const parts = new Map(); // each field, list and group, by its path
const ENDS_SHOWN = { both: "Both", A: "A only", B: "B only" };
const SKETCHES = { "bridge.skew": "plan", "roadway.cross_slope": "section", "bridge.offset": "section" };

const register = (part) => (parts.set(part.path.join("."), part), part);
const blockOf = (schema) => (schema.properties ? schema : schema.anyOf?.find((each) => each.properties));

function partFor(schema, path) {
  if (blockOf(schema)) return new Group(schema, path);
  return schema.items?.properties ? new List(schema, path) : register(new Field(schema, path));
}

/** Rows of fields, such as the points of a profile. */
class List {
  constructor(schema, path) {
    Object.assign(this, { schema, path, rows: [], body: h("div"), messages: h("div", { className: "messages" }) });
    this.aside = h("small", { className: "aside" });
    const add = button("Add", () => this.add(), "link");
    add.setAttribute("aria-label", `Add to ${labelOf(path)}`);
    const heading = h("div", { className: "heading" }, h("h3", {}, labelOf(path)), add);
    this.element = h("div", { className: "group" }, heading, h("small", {}, helpOf(path, schema)), this.aside, this.messages, this.body);
    register(this);
  }

  add() {
    const own = at(project.values, this.path), from = inherited(this.path);
    const others = displaced(keyOf(this.path), true).map((name) => ({ path: [...this.path.slice(0, -1), name], value: null }));
    if (Array.isArray(own)) change({ path: [...this.path, own.length], value: {} });
    else change({ path: this.path, value: Array.isArray(from) ? from : [{}] }, ...others);
  }

  row(index) {
    const path = [...this.path, index], keys = Object.entries(this.schema.items.properties);
    const cells = keys.map(([name, each]) => register(new Field(each, [...path, name], { compact: true })));
    const remove = button("×", () => change({ path: this.rows.length > 1 ? path : this.path, value: null }), "remove");
    remove.setAttribute("aria-label", `Remove row ${index + 1} of ${labelOf(this.path)}`);
    return { cells, element: h("div", { className: "row" }, cells.map((cell) => cell.element), remove) };
  }

  resize() {
    const own = at(project.values, this.path), count = Array.isArray(own) ? own.length : 0;
    for (const row of this.rows.splice(count)) row.element.remove(), row.cells.forEach((cell) => parts.delete(cell.name));
    while (this.rows.length < count) this.rows.push(this.row(this.rows.length)), this.body.append(this.rows.at(-1).element);
  }

  update(state) {
    const mine = state.problems.get(this.path.join(".")), from = !this.rows.length && inherited(this.path);
    for (const row of this.rows) row.cells.forEach((cell) => cell.update(state));
    this.aside.textContent = from?.length ? `${counted(from.length, "row")}, as both. Add makes a copy for this end.` : "";
    fill(this.messages, messagesOf(mine));
    return Boolean(this.rows.length || from || mine || isUsual(this.path));
  }
}

/** A block of keys. Those with no reason to be shown wait behind its button. */
class Group {
  constructor(schema, path, { title = labelOf(path), tag = "h3", without = [] } = {}) {
    const key = keyOf(path), { properties } = blockOf(schema), sketches = [];
    const ordered = [...new Set([...(ORDER[key] ?? []), ...Object.keys(properties)])].filter((name) => !without.includes(name));
    const made = ordered.map((name) => partFor(properties[name], [...path, name]));
    this.children = [...made.filter((each) => each instanceof Field), ...made.filter((each) => !(each instanceof Field))];
    const withSketch = (child) => {
      const view = SKETCHES[keyOf(child.path)];
      return view ? [child.element, sketches[sketches.push(new Sketch(view)) - 1].element] : [child.element];
    };
    this.more = button("", () => ((this.open = !this.open), this.update(this.state)), "link");
    this.messages = h("div", { className: "messages" });
    this.help = h("small", {}, tag === "h3" || path.length === 1 ? helpOf(path, schema) : "");
    if (schema.anyOf?.some((each) => each.const === "none")) {
      const onchange = () => change({ path, value: this.none.checked ? "none" : (at(project.values, path) === "none" && typeof inherited(path) === "object" ? null : {}) });
      this.none = h("input", { type: "checkbox", name: `${path.join(".")}.none`, onchange });
    }
    const none = this.none && h("label", { className: "none" }, this.none, " There is none");
    const heading = h("div", { className: "heading" }, h(tag, {}, title), this.more);
    this.element = h("div", { className: "group" }, heading, this.help, none, this.messages, this.children.flatMap(withSketch));
    Object.assign(this, { path, sketches, title, top: tag !== "h3" });
    register(this);
  }

  /** Returns whether anything in it has a reason to be shown. */
  update(state) {
    this.state = state;
    const mine = state.problems.get(this.path.join(".")), absent = typeof (at(project.values, this.path) ?? inherited(this.path)) === "string";
    const wanted = this.children.map((child) => child.update(state) && !(this.none && absent));
    // A block of a part of the form keeps its heading, so that one can see what there is.
    const folded = this.children.map((child, i) => !wanted[i] && !(this.top && child instanceof Group));
    this.children.forEach((child, i) => (child.element.hidden = folded[i] && !this.open));
    const count = folded.filter(Boolean).length, empty = !wanted.some(Boolean);
    this.more.hidden = !count || Boolean(this.none && absent);
    this.more.textContent = this.open ? "Fewer" : empty ? "Show" : `${count} more`;
    this.more.setAttribute("aria-expanded", Boolean(this.open));
    this.more.setAttribute("aria-label", `${this.more.textContent}: ${this.title}`);
    this.help.hidden = empty && !this.open;
    if (this.none) this.none.checked = absent;
    fill(this.messages, messagesOf(mine));
    for (const sketch of this.sketches) sketch.update(project.deck);
    return !empty || Boolean(mine || this.none);
  }
}

/** The field, or else the nearest block, that a problem belongs at. One that an end takes from Both belongs there. */
function homeOf(path) {
  const own = at(project.values, path.slice(0, 3)), whole = own?.type && own.type !== at(project.values, atEnd(path.slice(0, 3), "both"))?.type;
  const shared = ENDS.includes(endOf(path)) && project.values?.abutments?.both && !given(at(project.values, path)) && !whole;
  const place = shared && !path.some((step, i) => typeof step === "number" && at(project.values, path.slice(0, i))) ? atEnd(path, "both") : path;
  const lengths = place.map((_, i) => place.length - i);
  const part = lengths.map((length) => parts.get(place.slice(0, length).join("."))).find(Boolean);
  return { part, place, end: place === path ? null : endOf(path) };
}

export class Form {
  constructor({ properties: keys }) {
    const { both } = keys.abutments.properties, top = { tag: "h2" };
    this.ends = Object.keys(ENDS_SHOWN).map((end) => new Group(both, ["abutments", end], { tag: "h4", title: "General" }));
    this.tabs = Object.entries(ENDS_SHOWN).map(([end, words]) => Object.assign(button(words, () => this.showEnd(end)), { role: "tab" }));
    const abutments = h("div", { className: "group" }, h("div", { className: "heading" }, h("h2", {}, "Abutments")),
      h("small", {}, helpOf(["abutments"])), h("div", { className: "ends", role: "tablist" }, this.tabs), this.ends.map((each) => each.element));
    const agency = register(new Field(keys.agency, ["agency"]));
    const [roadway, bridge, girders, titles] = [
      new Group(keys.roadway, ["roadway"], top),
      new Group(keys.bridge, ["bridge"], { ...top, without: ["girders"] }),
      new Group(keys.bridge.properties.girders, ["bridge", "girders"], top),
      new Group(keys.project, ["project"], { ...top, title: "Title block" }),
    ];
    this.parts = [agency, roadway, bridge, girders, ...this.ends, titles];
    const steps = { Roadway: roadway.element, Bridge: bridge.element, Girders: girders.element, Abutments: abutments, "Title block": titles.element };
    fill(byId("form"), agency.element, Object.values(steps));
    fill(byId("steps"), Object.entries(steps).map(([name, element], i) => button(name, () => (i ? element : agency.element).scrollIntoView())));
    byId("confirm").onclick = confirmSample;
    byId("unpin").onclick = () => change(...this.sampleSizes.map(({ path }) => ({ path, value: null })));
    byId("form").onsubmit = (event) => event.preventDefault();
    this.showEnd("both");
  }

  showEnd(end) {
    this.ends.forEach((group, i) => {
      group.element.hidden = group.path[1] !== end;
      this.tabs[i].setAttribute("aria-selected", group.path[1] === end);
    });
  }

  /** For a file that has just been opened. */
  begin() {
    for (const part of parts.values()) part.touched = part.pinnable = false;
    this.showEnd(project.values?.abutments?.both || !project.values?.abutments?.A ? "both" : "A");
  }

  /** The fields that still hold the sample's values. */
  get unchanged() {
    return [...parts.values()].filter((part) => part.input?.classList.contains("sample"));
  }

  get sampleSizes() {
    return this.unchanged.filter((field) => isSize(field.key));
  }

  showSampleNote() {
    const left = this.unchanged.length, sizes = this.sampleSizes;
    byId("sample-note").hidden = !left;
    byId("sample-values").textContent = `Shaded values are still the sample's (${left}). Replace its loads and soil values above all.`;
    byId("sample-sizes").textContent = `It pins ${counted(sizes.length, "size")} that may not suit your bridge.`;
    byId("sample-sizes").hidden = byId("unpin").hidden = !sizes.length;
    byId("unpin").title = sizes.map(({ path }) => placeOf(path)).join("\n");
  }

  goTo(part) {
    if (endOf(part.path)) this.showEnd(endOf(part.path));
    part.element.scrollIntoView({ block: "center" });
    part.input?.focus({ preventScroll: true });
  }

  /** Returns the errors, each once, with the `part` that shows it and its `place`. */
  update({ overview, errors, current }) {
    for (const part of [...parts.values()]) part.resize?.();
    const warnings = (current ? overview.warnings : []).map(keyed).filter(Boolean).map((each) => ({ ...each, warning: true }));
    const placed = new Map(), problems = new Map();
    for (const problem of [...errors, ...warnings]) {
      // One who fills in the form from the top has not yet reached the station that the profile must cover.
      const unreached = problem.remedy?.includes("`bridge.begin`") && this.unchanged.includes(parts.get("bridge.begin"));
      const { part, place, end } = homeOf(unreached ? ["bridge", "begin"] : (problem.path ?? [])), id = JSON.stringify([place, problem.message]);
      if (!placed.has(id)) {
        placed.set(id, { ...problem, part, place, ends: [] });
        if (part) problems.set(part.path.join("."), [...(problems.get(part.path.join(".")) ?? []), placed.get(id)]);
      }
      if (end) placed.get(id).ends.push(end);
    }
    for (const part of this.parts) part.update({ overview, problems, current });
    const found = [...placed.values()].filter((each) => !each.warning);
    this.ends.forEach((group, i) => this.tabs[i].classList.toggle("wrong", found.some((each) => endOf(each.place) === group.path[1])));
    byId("form").inert = !project.values;
    this.showSampleNote();
    return found;
  }
}
