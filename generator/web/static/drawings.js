// Checking DXF files that are dropped on the page.

import { Refusal, events } from "./api.js";
import { byId, notice } from "./dom.js";
import { Frame } from "./frame.js";
import { project } from "./project.js";
import { counted } from "./words.js";

const MOST_FILES = 200, MOST_BYTES = 200e6; // the server's limits, which it would not wait to explain
let running;

function say(text, kind = "") {
  Object.assign(byId("drawings-said"), { textContent: text, className: kind });
}

async function check(frame, files) {
  running?.abort();
  const { signal } = (running = new AbortController());
  frame.clear();
  byId("markup").hidden = true;
  const whole = new Blob(files), agency = project.values?.agency;
  if (files.length > MOST_FILES || whole.size > MOST_BYTES) return say(`That is over ${MOST_FILES} files or ${MOST_BYTES / 1e6} MB. Drop one bridge's abutment sheets.`, "bad");
  if (!(await Promise.all(files.map((file) => file.slice(0, 1).arrayBuffer().catch(() => null)))).every(Boolean)) {
    return say("That is a folder, or a file that cannot be read. Open the folder, select its DXF files, and drop those.", "bad");
  }
  say(`Checking ${counted(files.length, "file")}…`, "busy");
  const query = new URLSearchParams({ name: project.name, agency: typeof agency === "string" ? agency : "" });
  for (const file of files) query.append("file", file.name), query.append("size", file.size);
  for await (const event of events(`check?${query}`, whole, signal)) {
    if (event.kind === "errors") say(new Refusal(event.errors).message, "bad");
    if (event.kind === "superseded") say("Another tab began a check, which stopped this one.", "bad");
    if (event.kind !== "done") continue;
    await frame.load(event.run);
    if (signal.aborted) return;
    say(`${counted(files.length, "file")}. ${event.tally}${event.ok ? "" : " Items look across sheets, so any that you left out will cause failures."}`, event.ok ? "good" : "bad");
    Object.assign(byId("markup"), { href: `/runs/${event.run}/markup.pdf`, hidden: false });
  }
}

export function setUpDrawings(showTab) {
  const frame = new Frame(byId("review"), "The sheets that were checked");
  frame.show("review");
  function take(files) {
    if (files.some((file) => /\.ya?ml$/i.test(file.name))) return notice("error", "To open a project file, use Open. Only DXF sheets can be dropped here.");
    if (files.length) showTab("drawings"), check(frame, files);
  }
  byId("choose").onclick = () => byId("chosen").click();
  byId("chosen").onchange = ({ target }) => (take([...target.files]), (target.value = ""));

  let timer;
  function over() {
    document.body.classList.add("dropping");
    clearTimeout(timer);
    timer = setTimeout(() => document.body.classList.remove("dropping"), 500);
  }
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("files-over", over);
  addEventListener("dragover", (event) => hasFiles(event) && (event.preventDefault(), over()));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    take([...event.dataTransfer.files]);
  });
}
