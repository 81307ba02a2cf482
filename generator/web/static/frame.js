// A run's report.html, of which some sections are shown at a time. A new one opens at the place of the last.

import { h } from "./dom.js";

const loaded = (element) => new Promise((resolve) => (element.onload = element.onerror = resolve));
const sheetsOf = (page) => [...page.querySelectorAll("svg.sheet")];
const titleOf = (option) => option?.text.replace(/^Sheet \S+ /, "");

function keepPlace(before, page) {
  const [old, picker] = [before, page].map((each) => each.querySelector("#viewer select"));
  const index = [...picker.options].findIndex((option) => titleOf(option) === titleOf(old.selectedOptions[0]));
  if (index >= 0) {
    picker.selectedIndex = index;
    picker.dispatchEvent(new Event("change"));
    sheetsOf(page)[index].setAttribute("viewBox", sheetsOf(before)[old.selectedIndex].getAttribute("viewBox"));
  }
  const open = new Set([...before.querySelectorAll("details[open] > summary")].map((each) => each.textContent));
  for (const each of page.querySelectorAll("summary")) each.parentNode.open ||= open.has(each.textContent);
}

export class Frame {
  constructor(holder, title) {
    Object.assign(this, { holder, title, part: "sheets" });
  }

  /** `part` is one that framed.css knows. */
  show(part) {
    if (part === this.part) return;
    this.part = part;
    if (!this.frame) return;
    this.frame.contentDocument.body.dataset.part = part;
    this.frame.contentWindow.scrollTo(0, 0);
  }

  clear() {
    this.frame?.remove();
    this.frame = this.coming = null;
  }

  async load(run) {
    const frame = (this.coming = h("iframe", { src: `/runs/${run}/report.html`, title: this.title, className: "coming" }));
    this.holder.append(frame);
    await loaded(frame);
    const page = frame.contentDocument, style = Object.assign(page.createElement("link"), { rel: "stylesheet", href: "/static/framed.css" });
    page.head.append(style);
    await loaded(style);
    if (this.coming !== frame || !page.querySelector("#viewer")) return frame.remove();
    page.body.dataset.part = this.part;
    for (const kind of ["dragenter", "dragover"]) page.addEventListener(kind, (event) => (event.preventDefault(), dispatchEvent(new Event("files-over"))));
    page.addEventListener("click", (event) => event.target.closest(".jump") && this.onjump?.(), true);
    if (this.frame) {
      keepPlace(this.frame.contentDocument, page);
      frame.contentWindow.scrollTo(0, this.frame.contentWindow.scrollY);
      this.frame.remove();
    }
    frame.className = "";
    this.frame = frame;
  }
}
