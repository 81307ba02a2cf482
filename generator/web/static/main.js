// Puts the page together: each change to the project starts a run, whose results come in stages.

import { call, events } from "./api.js";
import { showChips, showDesign } from "./design.js";
import { ask, bullets, button, byId, fill, h, notice } from "./dom.js";
import { setUpDrawings } from "./drawings.js";
import { setUpFiles } from "./files.js";
import { Form } from "./form.js";
import { Frame } from "./frame.js";
import { change, changes, isSettled, project, typed } from "./project.js";
import { isMissing, placeOf, sentences } from "./words.js";

const PARTS = { sheets: "plans.pdf", calculations: "calculations.pdf", checks: "", quantities: "" }; // of the report, and their PDFs
const STAGES = ["design", "model", "drawings"];
const report = new Frame(byId("report"), "Sheets and calculations");
let form, tab, running, paused, model;
let found = { errors: [] }; // the latest of each result, which may be out of date
let reached = 0; // how many of the stages are of the text as it is

function status(text, share = null) {
  byId("status").textContent = text;
  byId("progress").hidden = share === null;
  byId("progress").value = share ?? 0;
}

function toLine(line) {
  showTab("text");
  const area = byId("typed"), lines = area.value.split("\n"), start = lines.slice(0, line - 1).join("\n").length + (line > 1);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  area.scrollTop = (area.scrollHeight * (line - 5)) / lines.length;
}

function problemLine({ part, place, line, message, remedy }) {
  const unknown = message === "is not a known key here";
  const where = part && !unknown ? button(placeOf(place), () => form.goTo(part), "link") : line && button(`Line ${line}`, () => toLine(line), "link");
  const said = isMissing({ message }) && part ? "This is needed." : sentences(unknown ? `\`${place.at(-1)}\` ${message}` : message, remedy);
  return h("li", {}, where || null, where && ": ", said, unknown && button("Remove it", () => change({ path: place, value: null }), "link action"));
}

function refresh() {
  const fresh = isSettled() ? reached : 0;
  STAGES.forEach((stage, i) => document.body.classList.toggle(`old-${stage}`, fresh <= i));
  const errors = form.update({ overview: found.overview, errors: found.errors, current: fresh > 0 });
  byId("problems").hidden = !errors.length;
  fill(byId("problems"), h("ul", {}, errors.map(problemLine)), errors.some((each) => !each.file && !each.part) && button("Try again", run));
  byId("download").disabled = fresh < STAGES.length;
  Object.assign(byId("pdf"), { hidden: fresh < STAGES.length || !PARTS[tab], href: `/runs/${found.run}/${PARTS[tab]}` });
  if (isSettled() && byId("typed").value !== project.text) byId("typed").value = project.text;
}

async function showModel() {
  if (tab !== "model" || !found.scene || found.scene === model?.abutments) return;
  try {
    const { ModelView } = await import("./model.js");
    (model ??= new ModelView()).show(found.scene);
  } catch (error) {
    byId("model-said").textContent = `This browser cannot show the model (${error.message}). The download has it as IFC and as DXF.`;
  }
}

function showTab(name) {
  tab = name;
  for (const each of byId("tabs").querySelectorAll("[data-tab]")) each.setAttribute("aria-selected", each.dataset.tab === name);
  for (const pane of byId("panes").children) pane.classList.toggle("shown", pane.dataset.tabs.split(" ").includes(name));
  if (name in PARTS) report.show(name);
  showModel();
  if (running) refresh();
}

const WHEN = {
  design({ overview }) {
    Object.assign(found, { overview, errors: [] });
    reached = 1;
    showDesign(overview);
    showChips(overview, found.checklist);
    status(overview.complete ? "Drawing" : "Placing the bars", 0.03);
  },
  scene({ scene }) {
    found.scene = scene;
    reached = 2;
    showModel();
  },
  progress: ({ what, share }) => status(what, share),
  async done({ run, checklist }, signal) {
    status("Showing the sheets", 0.95);
    await report.load(run);
    if (signal.aborted) return;
    Object.assign(found, { run, checklist });
    reached = 3;
    showChips(found.overview, checklist);
    status("Up to date");
  },
  errors({ errors }) {
    found.errors = errors;
    if (!found.overview?.complete) reached = 0;
    status(reached ? "Not drawn" : found.overview ? "Out of date, until this is mended" : "Not designed, until this is mended");
    if (!project.values) showTab("text");
  },
  superseded() {
    status("Stopped");
    notice("other", "Another tab of this page began a run, which stopped this one.", { "Run it again": run });
  },
};

async function run() {
  running?.abort();
  const { signal } = (running = Object.assign(new AbortController(), { text: project.text }));
  reached = 0;
  notice("other");
  status("Designing", 0);
  const asked = { name: project.name, text: project.text };
  setTimeout(refresh, 10); // once the request has gone
  await paused;
  for await (const event of events("run", asked, signal)) {
    await WHEN[event.kind](event, signal);
    if (event.kind !== "progress" && !signal.aborted) refresh();
  }
}

/** While a change is on its way, the run of the old text would only be in the way of the next. */
function pause() {
  for (const stage of STAGES) document.body.classList.add(`old-${stage}`);
  byId("download").disabled = true;
  if (!running?.text || byId("progress").hidden) return;
  running.abort();
  running.text = null;
  paused = call("pause", {}).catch(() => {});
}

async function download() {
  const left = form.unchanged, names = [...new Set(left.map((field) => placeOf(field.path)))];
  const choice = !left.length || await ask("Some values are still the sample's", (answer) => [
    h("p", {}, "They are in the design and on the sheets:"),
    bullets(names),
    button("Download anyway", () => answer(true), "primary"),
    button("Show me", () => answer("show")),
  ]);
  if (choice === "show") form.goTo(left[0]);
  else if (choice) h("a", { href: `/runs/${found.run}.zip`, download: `${project.name.replace(/\.\w+$/, "")}.zip` }).click();
}

function opened() {
  found = { errors: [] };
  report.clear();
  showDesign();
  showChips();
  form.begin();
  run();
}

async function begin() {
  const start = await call("start");
  form = new Form(start.schema);
  changes.addEventListener("opened", opened);
  changes.addEventListener("typing", pause);
  changes.addEventListener("changed", () => (!isSettled() ? pause() : project.text === running?.text ? refresh() : run()));
  byId("tabs").onclick = ({ target }) => target.dataset.tab && showTab(target.dataset.tab);
  byId("chips").onclick = ({ target }) => {
    const { tab: name, shows } = target.closest("button")?.dataset ?? {};
    if (name) showTab(name), document.querySelector(shows)?.scrollIntoView({ block: "nearest" });
  };
  byId("typed").oninput = ({ target }) => typed("text", { text: target.value });
  byId("download").onclick = download;
  report.onjump = () => showTab("sheets");
  showTab("design");
  showDesign();
  setUpDrawings(showTab);
  await setUpFiles(start);
}

begin().catch((error) => (status("Stopped"), notice("error", error.message)));
