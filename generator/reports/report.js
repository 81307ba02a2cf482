"use strict";
(() => {
  const viewer = document.getElementById("viewer");
  const sheets = [...viewer.querySelectorAll("svg.sheet")];
  const picker = viewer.querySelector("select");
  if (!sheets.length) return;
  const whole = sheets.map((sheet) => sheet.getAttribute("viewBox").split(" ").map(Number));
  const NEAR = 700; // the width shown round a finding, in points of the paper
  const ring = document.createElementNS(sheets[0].namespaceURI, "circle");
  ring.setAttribute("class", "ring");
  ring.setAttribute("r", 14);
  let index = 0;

  function look(x, y, width) {
    const [, , across, down] = whole[index];
    const w = Math.min(Math.max(width, 60), across), h = (w * down) / across;
    const within = (middle, size, all) => (w === across ? 0 : Math.min(Math.max(middle, 0), all) - size / 2);
    sheets[index].setAttribute("viewBox", `${within(x, w, across)} ${within(y, h, down)} ${w} ${h}`);
  }

  function show(chosen) {
    picker.selectedIndex = index = chosen;
    sheets.forEach((sheet, i) => sheet.classList.toggle("shown", i === index));
  }

  const box = () => sheets[index].viewBox.baseVal;
  const middle = () => ({ x: box().x + box().width / 2, y: box().y + box().height / 2 });
  const under = (event) =>
    new DOMPoint(event.clientX, event.clientY).matrixTransform(sheets[index].getScreenCTM().inverse());

  function zoom(times, about = middle()) {
    const width = Math.max(box().width / times, 60), share = width / box().width, { x, y } = middle();
    look(about.x + (x - about.x) * share, about.y + (y - about.y) * share, width);
  }

  const steps = { in: 1.6, out: 1 / 1.6, fit: 1e-3 };
  picker.addEventListener("change", () => show(picker.selectedIndex));
  document.addEventListener("click", (event) => {
    const { sheet, x, y, zoom: way } = event.target.closest("button")?.dataset ?? {};
    if (way) zoom(steps[way]);
    if (sheet === undefined) return;
    show(Number(sheet));
    look(Number(x), Number(y), NEAR);
    ring.setAttribute("cx", x);
    ring.setAttribute("cy", y);
    sheets[index].append(ring);
    viewer.scrollIntoView({ block: "nearest" });
    sheets[index].focus({ preventScroll: true });
  });

  for (const sheet of sheets) {
    let held = null;
    sheet.addEventListener("wheel", (event) => {
      const scrolls = document.documentElement.scrollHeight > innerHeight;
      if (scrolls && document.activeElement !== sheet && !event.ctrlKey) return; // the page goes on past it
      event.preventDefault();
      zoom(event.deltaY < 0 ? 1.25 : 0.8, under(event));
    }, { passive: false });
    sheet.addEventListener("pointerdown", (event) => {
      held = under(event);
      sheet.setPointerCapture(event.pointerId);
    });
    sheet.addEventListener("pointermove", (event) => {
      if (held) look(middle().x + held.x - under(event).x, middle().y + held.y - under(event).y, box().width);
    });
    for (const end of ["pointerup", "pointercancel"]) sheet.addEventListener(end, () => (held = null));
    sheet.addEventListener("dblclick", (event) => zoom(2.5, under(event)));
    sheet.addEventListener("keydown", (event) => {
      const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
      const times = { "+": steps.in, "=": steps.in, "-": steps.out }[event.key], step = box().width / 8;
      if (event.ctrlKey || !(move || times)) return;
      event.preventDefault();
      if (move) look(middle().x + move[0] * step, middle().y + move[1] * step, box().width);
      else zoom(times);
    });
  }
})();
