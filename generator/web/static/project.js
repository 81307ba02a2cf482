// The project that is being edited. Its text is the one truth, and the server makes each change to that.

import { call } from "./api.js";
import { notice } from "./dom.js";

const PAUSE = 150; // milliseconds after a key, before what was typed is sent
const KEPT = "abutgen project";

/** `saved` is the text when it was last opened or saved, and `stamp` stands for the file then; null if there is none. */
export const project = { name: "", text: "", values: {}, saved: "", stamp: null, sample: null };
/** Tells of "typing" as soon as a key is struck, "changed" when the text has, and "opened" for another project. */
export const changes = new EventTarget();
const history = [];
const waiting = new Map();
let queue = Promise.resolve(), underway = 0, lastKey = null;

const snapshot = ({ text, values, deck } = project) => ({ text, values, deck });

export const at = (values, path) => path.reduce((inner, step) => (typeof inner === "object" ? inner?.[step] : undefined), values);
export const isDirty = () => project.text !== project.saved || !isSettled();
export const isSettled = () => !waiting.size && !underway;
export const canUndo = () => history.length > 0;

/** A browser may forbid storage, or have no room. */
function stored(use) {
  try {
    return use();
  } catch {
    return null;
  }
}

const confirmedKey = () => `abutgen confirmed\n${project.folder}\n${project.name}`;

/** The values that are still the sample's are right for this bridge too, and need no more shading. */
export const confirmSample = () => remember({ sample: null });

/** Also for the tab to be reloaded. */
export function remember(found) {
  Object.assign(project, found);
  stored(() => {
    sessionStorage.setItem(KEPT, JSON.stringify(project));
    if (project.stamp && !project.sample) localStorage.setItem(confirmedKey(), "yes");
    else if (project.stamp) localStorage.removeItem(confirmedKey());
  });
  changes.dispatchEvent(new Event("changed"));
}

export const remembered = () => stored(() => JSON.parse(sessionStorage.getItem(KEPT)));

/** Another file, or this one as it now is on disk. Undo brings back the text before it, if it is the same file. */
export function replace(found) {
  const same = found.name === project.name && project.stamp && found.stamp;
  if (same) history.push(snapshot());
  else history.length = 0;
  lastKey = null;
  Object.assign(project, { saved: found.text, stamp: null, sample: null, ...found });
  if (project.stamp && stored(() => localStorage.getItem(confirmedKey()))) project.sample = null;
  if (!same) changes.dispatchEvent(new Event("opened"));
  remember();
}

function send(key, edit) {
  underway++;
  queue = queue.then(async () => {
    let found = {};
    try {
      found = await call("edit", { name: project.name, text: project.text, changes: [], ...edit });
      if (found.text !== project.text && (key === null || key !== lastKey)) history.push(snapshot());
      lastKey = key;
      notice("error");
    } catch (error) {
      notice("error", `That change was not made. ${error.message}`);
    }
    underway--;
    remember(found);
  });
}

function flush() {
  for (const [key, { timer, edit }] of waiting) clearTimeout(timer), send(key, edit);
  waiting.clear();
}

/** For a field that is being typed in. `edit` has `changes`, each a path and a value; or the whole `text`. */
export function typed(key, edit) {
  clearTimeout(waiting.get(key)?.timer);
  waiting.set(key, { edit, timer: setTimeout(flush, PAUSE) });
  changes.dispatchEvent(new Event("typing"));
}

export function change(...list) {
  flush();
  send(null, { changes: list });
  changes.dispatchEvent(new Event("typing"));
}

/** Resolves when the text holds all that was typed. */
export const settled = () => (flush(), queue);

export async function undo() {
  await settled();
  lastKey = null;
  if (history.length) remember(history.pop());
}
