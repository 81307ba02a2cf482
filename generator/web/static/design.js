// The type and the ratios: in brief above every tab, and in full on the first.

import { bullets, byId, fill, h } from "./dom.js";
import { capital, counted } from "./words.js";

const verdict = (ok) => (ok ? "good" : "bad");
const worst = (ratios) => ratios.reduce((most, each) => ((each.ratio ?? Infinity) > (most.ratio ?? Infinity) ? each : most));

export function showChips(overview, checklist) {
  const chip = (kind, tab, shows, ...words) => h("button", { type: "button", className: `chip ${kind}`, "data-tab": tab, "data-shows": shows }, ...words);
  const ends = Object.entries(overview?.abutments ?? {}).map(([name, end]) =>
    chip(`of-design ${end.ok && !overview.complete ? "" : verdict(end.ok)}`, "design", "#design > *", h("strong", {}, `${name}: ${end.type}`),
      end.ok ? ` ${worst(end.ratios).text} ${overview.complete ? "OK" : "so far"}` : " FAILS"));
  const warnings = overview?.warnings.length && chip("of-design doubt", "design", ".box.doubt", counted(overview.warnings.length, "warning"));
  const { pass, fail, manual } = checklist ?? {};
  const said = [fail && `${fail} failed`, manual && `${manual} to check by hand`, `${pass} passed`].filter(Boolean).join(", ");
  fill(byId("chips"), ends, warnings || null, checklist && chip(`of-drawings ${verdict(!fail)}`, fail || manual ? "sheets" : "checks", "#report", `Checklist: ${said}`));
}

function ratioRow({ member, check, ratio, text, ok }) {
  const bar = h("span", { className: "bar" }, h("span", { className: verdict(ok) }));
  bar.firstChild.style.width = `${Math.min(ratio ?? 1, 1) * 100}%`;
  return h("tr", {}, h("th", {}, member, h("small", {}, check)), h("td", {}, bar), h("td", { className: `number ${verdict(ok)}` }, `${text} ${ok ? "OK" : "FAILS"}`));
}

const card = ([name, end]) =>
  h("article", { className: "card", id: `abutment-${name}` },
    h("h2", {}, h("small", {}, `Abutment ${name}`), capital(end.type)),
    h("table", { className: "ratios", "aria-label": "Governing ratios" }, end.ratios.map(ratioRow)),
    h("h3", {}, "Why this type"),
    bullets(end.reasons),
    h("h3", {}, "What was chosen"),
    h("table", {}, end.choices.map(([what, words]) => h("tr", {}, h("th", {}, what), h("td", {}, words)))));

export function showDesign(overview) {
  if (!overview) return fill(byId("design"), h("p", { className: "waiting" }, "The type and the ratios appear here."));
  const listing = (kind, title, lines) => lines.length > 0 && h("div", { className: `box ${kind}` }, h("strong", {}, title), bullets(lines));
  const cards = h("div", { className: "cards" }, Object.entries(overview.abutments).map(card));
  const warnings = listing("doubt", "Warnings", overview.warnings); // which may say how to mend a failure
  fill(byId("design"),
    listing("bad", overview.verdict, overview.failures),
    ...(overview.failures.length ? [warnings, cards] : [cards, warnings]),
    listing("", "Not checked", overview.not_checked),
    h("p", { className: "quiet" }, `${overview.verdict} A ratio is demand over capacity, rounded up. ${overview.caveat}`));
}
