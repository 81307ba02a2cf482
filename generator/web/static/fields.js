// One field of the form: its value, what stands in for a blank, its pin, and its mistakes.

import { button, fill, h } from "./dom.js";
import { OF_FOUNDATION, OPTIONS, USUAL, displaced, helpOf, isSize } from "./layout.js";
import { at, change, isSettled, project, typed } from "./project.js";
import { isMissing, keyOf, labelOf, sentences } from "./words.js";

export const ENDS = ["A", "B"];
const LONGEST_STAND_IN = 26; // characters that fit a field
const OTHER = "\u0000other";

export const given = (value) => value !== undefined && value !== null;
export const endOf = (path) => (path[0] === "abutments" ? path[1] : null);
export const atEnd = (path, end) => ["abutments", end, ...path.slice(2)];
const written = (value) => (Array.isArray(value) ? value.join(", ") : typeof value === "string" ? value : "");
const listed = (text) => text.split(/;|,(?!\d{3}(?!\d))|(?<!\d),/).map((each) => each.trim()).filter(Boolean);

/** What A or B takes from Both. A block with a type of its own takes nothing, nor does a list. */
export function inherited(path) {
  if (!ENDS.includes(endOf(path)) || path.some((step) => typeof step === "number")) return undefined;
  for (let depth = 3; depth < path.length; depth++) {
    const [own, both] = [path, atEnd(path, "both")].map((each) => at(project.values, each.slice(0, depth)));
    if (typeof own === "string" || (own?.type && both?.type && own.type !== both.type)) return undefined;
  }
  return at(project.values, atEnd(path, "both")) ?? undefined;
}

export function isUsual(path) {
  const type = [...path.slice(0, -1), "type"], key = keyOf(path);
  const kind = /^end\.foundation\.\w+$/.test(key) && written(at(project.values, type) ?? inherited(type));
  return USUAL.has(key) || (Object.hasOwn(OF_FOUNDATION, kind) && OF_FOUNDATION[kind].includes(path.at(-1)));
}

/** For each end that a field serves: the value that the design sized, or took by default. */
function openValues(path, overview) {
  const end = endOf(path), key = end ? path.slice(2).join(".") : path.join(".");
  const ends = end === "both" ? ENDS : [end ?? "A"];
  const found = ends.map((name) => ({ name, ...(overview && (end || path.length > 1) ? overview.abutments[name].open[key] : {}) }));
  return found.filter((each) => each.source);
}

export const messagesOf = (problems = []) =>
  problems.map(({ message, remedy, ends, warning }) => {
    const said = isMissing({ message }) ? "This is needed." : sentences(message, remedy);
    return h("p", { className: warning ? "warning" : "error" }, ends?.length === 1 ? `At ${ends[0]}: ${said}` : said);
  });

function optionsOf(schema) {
  if ([schema.type].flat().includes("boolean")) return ["yes", "no"];
  return schema.enum ?? (schema.const ? [schema.const] : schema.examples?.length > 1 ? schema.examples : null);
}

const asOption = (text, options) => {
  const word = { true: "yes", false: "no" }[text.toLowerCase()] ?? text.toLowerCase().replaceAll(" ", "-");
  return options.find((each) => each.toLowerCase() === word) ?? text;
};

export class Field {
  constructor(schema, path, { compact = false } = {}) {
    Object.assign(this, { schema, path, key: keyOf(path), name: path.join("."), options: optionsOf(schema), fixed: compact });
    this.label = h("label", { htmlFor: this.name, title: compact ? helpOf(path, schema) : "" }, labelOf(path));
    this.pin = button("", () => change(...this.pinning), "pin");
    this.aside = h("small", { className: "aside" });
    this.messages = h("div", { className: "messages", id: `${this.name}/messages` });
    this.input = this.control(this.options ? "select" : "input");
    const help = !compact && !["", labelOf(path)].includes(helpOf(path, schema)) && h("small", {}, helpOf(path, schema));
    const entry = h("div", { className: "entry" }, this.input, this.pin);
    this.element = h("div", { className: compact ? "cell" : "field" }, this.label, entry, this.aside, this.messages, help);
  }

  control(tag) {
    const common = { id: this.name, name: this.name, "aria-describedby": this.messages.id };
    if (tag === "input") return h("input", { ...common, spellcheck: false, oninput: () => typed(this.name, { changes: this.changes() }) });
    return h("select", { ...common, onchange: () => (this.input.value === OTHER ? this.typeInstead() : change(...this.changes())) });
  }

  /** For the path of an office's own profile, which no list can offer. */
  typeInstead() {
    this.input.replaceWith((this.input = this.control("input")));
    this.input.placeholder = "office.yaml, or vdot";
    this.options = null;
    this.input.focus();
  }

  changes() {
    const text = this.input.value.trim(), many = this.schema.type === "array";
    const wasList = Array.isArray(at(project.values, this.path)) && listed(text).length > 1;
    const others = displaced(this.key, text).map((name) => ({ path: [...this.path.slice(0, -1), name], value: null }));
    this.touched = true;
    return [{ path: this.path, value: !text ? null : many || wasList ? listed(text) : text }, ...others];
  }

  /** What a blank stands for, and whether that is only an example. */
  standIn(open, from) {
    const flag = (value) => ({ true: "yes", false: "no" })[value] ?? value;
    if (given(from)) return { text: `${flag(written(from))} (as both)` };
    if (open.length) {
      const short = (each) => (each.source === "default" ? each.pin || each.text.split(" (")[0] : each.text);
      const alike = open.every((each) => short(each) === short(open[0])) && (open.length > 1 || endOf(this.path) !== "both");
      const said = alike ? short(open[0]) : open.map((each) => `${each.name}: ${short(each)}`).join(", ");
      return { text: `${said} (${open[0].source})` };
    }
    if ("default" in this.schema) return { text: `${OPTIONS[this.schema.default] ?? flag(this.schema.default)} (default)` };
    const example = (this.schema.examples ?? this.schema.items?.examples)?.[0] ?? "";
    return { text: this.options || !example ? "" : `e.g. ${example.replace(/^\[|\]$/g, "")}`, example: true };
  }

  showChoices(text, standIn, overview) {
    const offered = this.key === "end.type" && overview ? ["auto", ...overview.types] : this.options;
    const value = asOption(text, this.options), all = [...new Set(["", ...offered, value])];
    const signature = JSON.stringify([all, standIn]);
    if (signature !== this.signature) {
      const other = this.key === "agency" && h("option", { value: OTHER }, "Your office's profile…");
      fill(this.input, all.map((each) => h("option", { value: each }, each ? (OPTIONS[each] ?? each) : standIn)), other);
    }
    this.signature = signature;
    if (isSettled()) this.input.value = value;
  }

  showPin(own, open, from, overrides) {
    const free = open.filter((each) => each.pin && !overrides.includes(each.name));
    this.pinnable ||= open.length > 0 || isSize(this.key);
    const pinned = [...(given(own) ? [this.path] : []), ...overrides.map((end) => atEnd(this.path, end))];
    const toPin = !given(own) && !given(from) && free.length > 0;
    const alike = endOf(this.path) !== "both" || (free.length === 2 && free[0].pin === free[1].pin);
    if (!toPin) this.pinning = this.pinnable ? pinned.map((path) => ({ path, value: null })) : [];
    else if (alike) this.pinning = [{ path: this.path, value: free[0].pin }];
    else this.pinning = free.map((each) => ({ path: atEnd(this.path, each.name), value: each.pin }));
    this.pin.hidden = !this.pinning.length;
    this.pin.textContent = toPin ? "Pin" : "Unpin";
    this.pin.title = toPin ? "Keep this value, whatever else changes" : "Let abutgen choose it";
    this.pin.setAttribute("aria-label", `${this.pin.textContent} ${this.label.textContent}`);
  }

  /** Returns whether it has a reason to be shown. */
  update({ overview, problems, current }) {
    const own = at(project.values, this.path), from = inherited(this.path), open = openValues(this.path, overview);
    const overrides = endOf(this.path) === "both" ? ENDS.filter((end) => typeof at(project.values, atEnd(this.path, end)) === "string") : [];
    const free = open.filter((each) => !overrides.includes(each.name)), text = written(own), mine = problems.get(this.name);
    const standIn = overrides.length && !free.length ? { text: "", example: true } : this.standIn(free, from);
    if (this.options) this.showChoices(text, standIn.text, overview);
    else {
      this.input.placeholder = standIn.text;
      this.input.title = text ? "" : standIn.text;
      // While it is being typed in, a space or a comma that the file does not keep must stay.
      const bare = (each) => each.replace(/[\s,;]+/g, ""), typing = document.activeElement === this.input && bare(this.input.value) === bare(text);
      if (isSettled() && !typing) this.input.value = text;
    }
    this.showPin(own, open, from, overrides);
    this.pin.disabled = this.pin.textContent === "Pin" && !current;
    const why = !given(own) && open[0]?.source === "default" && / \((?!to 1)(.*)\)$/.exec(open[0].text)?.[1];
    const said = why && !this.schema.description?.includes(why) ? [`Default: ${why}`] : [];
    const others = overrides.map((end) => `${end} has its own, ${at(project.values, atEnd(this.path, end))}${given(own) ? ", and does not take this" : ""}`);
    if (!given(own) && !standIn.example && standIn.text.length > LONGEST_STAND_IN) others.push(standIn.text);
    this.aside.classList.toggle("warning", given(own) && overrides.length > 0);
    this.aside.textContent = [...others, ...said].join("; ");
    fill(this.messages, messagesOf(mine));
    this.input.setAttribute("aria-invalid", Boolean(mine?.some((each) => !each.warning)));
    this.input.classList.toggle("blank", !given(own));
    this.input.classList.toggle("example", Boolean(standIn.example));
    this.input.classList.toggle("sample", !["agency", "end.type"].includes(this.key) && !this.touched && given(own) && text === written(at(project.sample, this.path)));
    const reasons = [this.fixed, isUsual(this.path), given(own), given(from), open.length, overrides.length, mine, this.touched];
    return reasons.some(Boolean);
  }
}
