// Building the page. Text is only ever set as text, so nothing that a user types becomes markup.

import { plain } from "./words.js";

export const byId = (id) => document.getElementById(id);

const inside = (children) => children.flat().filter((each) => each || each === 0);

export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-")) element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...inside(children));
  return element;
}

export function shape(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...inside(children));
  return element;
}

export const fill = (element, ...children) => element.replaceChildren(...inside(children));
export const button = (text, onclick, className = "") => h("button", { type: "button", onclick, className }, text);
export const bullets = (lines) => h("ul", {}, lines.map((line) => h("li", {}, plain(line))));

const shown = new Map();

/** A line across the top, with a button for each of `actions`. It replaces any other of its `kind`. */
export function notice(kind, text, actions = {}) {
  shown.get(kind)?.remove();
  if (!text) return;
  const choices = Object.entries(Object.keys(actions).length ? actions : { Close() {} });
  const buttons = choices.map(([words, act]) => button(words, () => (notice(kind), act())));
  shown.set(kind, h("div", { className: `notice ${kind}` }, h("p", {}, text), buttons));
  byId("notices").append(shown.get(kind));
}

/** `content` is given what closes the dialog with an answer. Cancel answers undefined. */
export function ask(title, content) {
  const dialog = byId("dialog");
  return new Promise((resolve) => {
    const answer = (value) => (dialog.close(), resolve(value));
    fill(dialog, h("h2", {}, title), content(answer), button("Cancel", () => answer(), "cancel"));
    dialog.oncancel = () => resolve();
    dialog.showModal();
  });
}
