// Samples, opening and saving, and watching the file on disk.

import { call } from "./api.js";
import { ask, button, byId, h, notice } from "./dom.js";
import { canUndo, changes, isDirty, project, remember, remembered, replace, settled, undo } from "./project.js";

const WATCH = 1500; // milliseconds between looks at the disk
let start, saving = false, noticed;

const told = (work) => () => work().catch((error) => notice("error", error.message));

async function open(name) {
  replace(await call("open", { name }));
  notice("disk");
}

async function freeName() {
  const taken = (await call("names")).map((name) => name.toLowerCase());
  if (start.given && !taken.includes(start.given.toLowerCase())) return start.given;
  for (let number = 1; ; number++) {
    const name = number > 1 ? `bridge-${number}.yaml` : "bridge.yaml";
    if (!taken.includes(name)) return name;
  }
}

async function useSample(sample) {
  const found = await call("sample", { name: sample });
  replace({ ...found, name: await freeName() });
  notice("disk");
}

function conflict(stamp) {
  noticed = stamp;
  notice("disk", `${project.name} has been changed on disk, and you have changes here that are not saved.`, {
    "Load it from disk": told(() => open(project.name)),
    "Save mine over it": told(() => write(project.name, stamp)),
    "Save mine as…": told(saveAs),
  });
}

/** Only over the file that `stamp` stands for. Says whether it did. */
async function write(name, stamp) {
  await settled();
  const text = project.text;
  saving = true;
  const found = await call("save", { name, text, stamp }).finally(() => (saving = false));
  if (found.saved) {
    remember({ name, stamp: found.stamp, saved: text });
    notice("disk"), notice("error");
  } else if (stamp) conflict(found.stamp);
  return found.saved;
}

function saveAs() {
  return ask("Save as", (answer) => {
    const input = h("input", { name: "file", value: project.name, required: true, autofocus: true });
    const error = h("p", { className: "error", role: "alert" });
    async function onsubmit(event) {
      event.preventDefault();
      const typed = input.value.trim(), name = typed === start.given || /\.ya?ml$/i.test(typed) ? typed : `${typed}.yaml`;
      try {
        if (await write(name, name === project.name ? project.stamp : null)) answer(true);
        else error.textContent = `${name} is already there. Give another name.`;
      } catch (refusal) {
        error.textContent = refusal.message;
      }
    }
    const save = h("button", { className: "primary" }, "Save");
    return h("form", { onsubmit }, h("p", {}, `In ${start.folder}`), h("label", {}, "Name ", input), error, save);
  });
}

async function save() {
  if (project.stamp) return write(project.name, project.stamp);
  return (project.name === start.given && (await write(project.name, null))) || saveAs();
}

async function mayLeave() {
  await settled();
  if (!isDirty()) return true;
  const choice = await ask(`Save the changes to ${project.name}?`, (answer) => [
    button("Save", () => answer("save"), "primary"),
    button("Don't save", () => answer("discard")),
  ]);
  return choice === "save" ? save() : choice === "discard";
}

async function choose(title, remark, options, then) {
  const list = (answer) => options.map(([value, words]) => button(words, () => answer(value)));
  const chosen = await ask(title, (answer) => [h("p", {}, remark), h("div", { className: "options" }, list(answer))]);
  if (chosen && (await mayLeave())) await then(chosen);
}

const chooseSample = () =>
  choose("Start from a sample", "Take the one most like your bridge.", Object.entries(start.samples), useSample);

async function chooseFile() {
  const names = await call("names");
  const remark = `${names.length ? "In" : "There is no project file in"} ${start.folder}. For another folder, start abutgen serve there.`;
  await choose("Open", remark, names.map((name) => [name, name]), open);
}

async function watch() {
  const { name, stamp } = project;
  if (!stamp || saving || document.hidden) return;
  const found = await call("stamp", { name });
  if (saving || project.name !== name || project.stamp !== stamp || found.stamp === stamp || found.stamp === noticed) return;
  if (!found.stamp) {
    noticed = null;
    notice("disk", `${name} is no longer on disk.`, { "Save it again": told(save) });
  } else if (isDirty()) conflict(found.stamp);
  else {
    const opened = await call("open", { name });
    if (isDirty() || project.name !== name) return;
    replace(opened);
    notice("disk", `${name} was changed on disk, and has been loaded again.`);
  }
}

function show() {
  const state = !project.stamp ? "not saved yet" : isDirty() ? "has changes to save" : "saved";
  byId("file-name").textContent = project.name;
  byId("file-state").textContent = state;
  byId("file").title = start.folder;
  byId("undo").disabled = !canUndo();
  document.title = `${isDirty() ? "• " : ""}${project.name} - abutgen`;
}

export async function setUpFiles(found) {
  start = found;
  for (const kind of ["typing", "changed"]) changes.addEventListener(kind, show);
  const actions = { new: chooseSample, open: chooseFile, save, "save-as": saveAs, undo };
  for (const [id, act] of Object.entries(actions)) byId(id).onclick = told(act);
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === "s") event.preventDefault(), byId("dialog").open || told(save)();
  });
  addEventListener("beforeunload", (event) => isDirty() && event.preventDefault());
  setInterval(() => watch().catch(() => {}), WATCH); // a file is unreadable for a moment while an editor saves it

  const earlier = remembered(), { folder, given } = start;
  Object.assign(project, { folder, given });
  if (earlier?.folder === folder && earlier.given === given) replace(earlier);
  else if (start.given && (await call("stamp", { name: start.given })).stamp) await open(start.given);
  else await useSample(Object.keys(start.samples)[0]);
}
