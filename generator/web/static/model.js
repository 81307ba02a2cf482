// The abutment in 3D, with see-through concrete. A click on a bar shows its mark.

import { byId, fill, h } from "./dom.js";
import * as THREE from "./three.min.js";

const HINT = "Click a bar to see its mark. Drag to turn, right-drag to move, and use the wheel to zoom.";
const NEAR = 6; // pixels, within which a click finds a bar
const PILE_SHOWN = 72; // inches, below the concrete
const SERIES = [0xb5452f, 0x2f6db5, 0x3f8f4a, 0x8a56b0, 0x9a7a1c, 0x1f8f94, 0x70584a, 0xb0487f];
const [PICKED, LIKE_IT, DIMMED] = [0xff00a8, 0xf06000, 0xa9b0ba].map((each) => new THREE.Color(each));

function partMesh(part, material, floor) {
  const geometry = new THREE.BufferGeometry().setIndex(part.triangles);
  geometry.setAttribute("position", new THREE.Float32BufferAttribute(part.vertices, 3));
  const edges = new THREE.LineBasicMaterial({ color: 0x39424f, transparent: true, opacity: part.by_others ? 0.22 : 0.6, clippingPlanes: [floor] });
  return new THREE.Mesh(geometry, material).add(new THREE.LineSegments(new THREE.EdgesGeometry(geometry, 25), edges));
}

/** Each straight piece of each bar. */
const piecesOf = (sets) =>
  sets.flatMap((set) =>
    set.bars.flatMap((bar) => {
      const points = Array.from({ length: bar.points.length / 3 }, (_, i) => new THREE.Vector3().fromArray(bar.points, 3 * i));
      return points.slice(1).map((end, i) => ({ set, bar, start: points[i], end }));
    }));

function barMesh(pieces, material, thicker = 1) {
  const mesh = new THREE.InstancedMesh(new THREE.CylinderGeometry(0.5, 0.5, 1, 6, 1, true), material, pieces.length);
  const up = new THREE.Vector3(0, 1, 0), place = new THREE.Object3D();
  pieces.forEach(({ set, start, end }, i) => {
    place.position.lerpVectors(start, end, 0.5);
    place.quaternion.setFromUnitVectors(up, end.clone().sub(start).normalize());
    place.scale.set(set.diameter * thicker, start.distanceTo(end) + set.diameter / 5, set.diameter * thicker);
    place.updateMatrix();
    mesh.setMatrixAt(i, place.matrix);
  });
  return mesh;
}

export class ModelView {
  constructor() {
    const holder = byId("model-view");
    this.renderer = new THREE.WebGLRenderer({ antialias: true });
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setClearColor(0xf4f6f9);
    this.renderer.localClippingEnabled = true;
    this.camera = new THREE.PerspectiveCamera(30, 1, 6, 40000);
    this.camera.up.set(0, 0, 1);
    this.camera.add(new THREE.DirectionalLight(0xffffff, 1.5).translateX(0.6).translateZ(1));
    this.camera.add(this.camera.children[0].target);
    this.scene = new THREE.Scene().add(new THREE.AmbientLight(0xffffff, 1.5), this.camera);
    this.floor = new THREE.Plane(new THREE.Vector3(0, 0, 1), 0);
    const surface = (color, opacity) =>
      new THREE.MeshLambertMaterial({ color, opacity, transparent: opacity < 1, depthWrite: opacity === 1, flatShading: true, clippingPlanes: [this.floor] });
    this.materials = { concrete: surface(0xb9bcc0, 0.25), steel: surface(0x66707e, 1), other: surface(0xd9c58a, 0.3), context: surface(0x9db2cf, 0.14) };

    const canvas = this.renderer.domElement;
    holder.prepend(canvas);
    this.controls = new THREE.OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", () => this.draw());
    this.controls.addEventListener("start", () => (this.moved = Boolean(this.sphere)));
    new ResizeObserver(() => this.resize()).observe(holder);
    let pressed;
    canvas.addEventListener("pointerdown", (event) => (pressed = event));
    canvas.addEventListener("click", (event) => Math.hypot(event.x - pressed.x, event.y - pressed.y) < 4 && this.pick(event));
    byId("model-end").onchange = () => (this.build(), this.fit());
    byId("model-opacity").oninput = byId("model-context").onchange = () => this.draw();
    byId("model-mark").onchange = ({ target }) => this.select(target.value);
    byId("model-fit").onclick = () => this.fit();
    this.resize();
  }

  /** Once the user has moved the camera, it stays where it is, unless the abutment is now much larger or smaller. */
  show(abutments) {
    const before = this.sphere;
    this.abutments = abutments;
    this.build();
    if (!this.moved || Math.abs(this.sphere.radius - before.radius) + this.sphere.center.distanceTo(before.center) > before.radius / 3) this.fit();
  }

  build() {
    const { parts, bar_sets: sets } = this.abutments[byId("model-end").value], box = new THREE.Box3();
    this.group?.traverse((each) => (each.geometry?.dispose(), each.dispose?.(), Object.values(this.materials).includes(each.material) || each.material?.dispose()));
    this.group?.removeFromParent();
    this.context = new THREE.Group();
    this.group = new THREE.Group().add(this.context);
    for (const part of parts) {
      const material = this.materials[part.by_others ? "context" : part.material] ?? this.materials.other, mesh = partMesh(part, material, this.floor);
      (part.by_others ? this.context : this.group).add(mesh);
      if (material === this.materials.concrete && part.kind !== "pile") box.expandByObject(mesh);
    }
    this.floor.constant = PILE_SHOWN - box.min.z;
    this.pieces = piecesOf(sets);
    this.bars = barMesh(this.pieces, new THREE.MeshLambertMaterial({ clippingPlanes: [this.floor] }));
    this.scene.add(this.group.add(this.bars));
    box.min.z -= PILE_SHOWN / 2;
    this.box = box;
    this.sphere = box.getBoundingSphere(new THREE.Sphere());
    const marks = [...new Set(sets.map((set) => set.mark))].sort(), chosen = byId("model-mark").value;
    this.colours = new Map([...new Set(marks.map((mark) => mark.slice(0, 2)))].map((series, i) => [series, new THREE.Color(SERIES[i % SERIES.length])]));
    fill(byId("model-mark"), h("option", { value: "" }, "Find a mark"), marks.map((mark) => h("option", {}, mark)));
    this.select(marks.includes(chosen) ? chosen : "");
  }

  /** Thicker than it is, and in front of all else. */
  showPicked(bar) {
    if (this.picked) this.picked.removeFromParent(), this.picked.geometry.dispose(), this.picked.material.dispose();
    const pieces = this.pieces.filter((piece) => piece.bar === bar);
    this.picked = bar && barMesh(pieces, new THREE.MeshBasicMaterial({ color: PICKED, depthTest: false, transparent: true }), 2);
    if (bar) this.scene.add(Object.assign(this.picked, { renderOrder: 1 }));
  }

  select(mark, picked) {
    const usual = (set) => this.colours.get(set.mark.slice(0, 2));
    this.pieces.forEach(({ set }, i) => this.bars.setColorAt(i, !mark ? usual(set) : set.mark === mark ? LIKE_IT : DIMMED));
    this.showPicked(picked);
    this.bars.instanceColor.needsUpdate = true;
    byId("model-mark").value = mark;
    const sets = this.abutments[byId("model-end").value].bar_sets.filter((set) => set.mark === mark), bars = sets.flatMap((set) => set.bars);
    const length = picked?.length ?? (new Set(bars.map((bar) => bar.length)).size === 1 && bars[0].length);
    const facts = mark && [sets[0].size, length ? `${length} long` : "length varies", [...new Set(sets.map((set) => set.element))].join(" and ")];
    fill(byId("model-said"), mark ? [h("strong", {}, mark), ` ${facts.join(", ")}; ${bars.length} in this abutment`] : HINT);
    this.draw();
  }

  /** Of the bars under the pointer, the nearest; or else the one closest to it on the screen. */
  pick(event) {
    const { clientWidth: width, clientHeight: height } = this.renderer.domElement, caster = new THREE.Raycaster();
    caster.setFromCamera(new THREE.Vector2((2 * event.offsetX) / width - 1, 1 - (2 * event.offsetY) / height), this.camera);
    const pixel = (2 * Math.tan((this.camera.fov * Math.PI) / 360)) / height, near = new THREE.Vector3();
    let best = { off: NEAR, depth: Infinity };
    for (const piece of this.pieces) {
      const gap = Math.sqrt(Math.max(caster.ray.distanceSqToSegment(piece.start, piece.end, near), 0)) - piece.set.diameter / 2;
      const depth = near.distanceTo(caster.ray.origin), off = Math.max(gap / (depth * pixel), 0.5);
      if (this.floor.distanceToPoint(near) > 0 && (off < best.off || (off === best.off && depth < best.depth))) best = { off, depth, piece };
    }
    this.select(best.piece?.set.mark ?? "", best.piece?.bar);
  }

  fit() {
    const { center, radius } = this.sphere, { camera, box } = this;
    this.moved = false;
    camera.position.set(-0.6, -1, 0.5).setLength(4 * radius).add(center);
    this.controls.target.copy(center);
    for (let pass = 0; pass < 4; pass++) {
      this.controls.update();
      camera.updateMatrixWorld();
      const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => new THREE.Vector3(...[..."xyz"].map((axis, bit) => box[i >> bit & 1 ? "max" : "min"][axis])).project(camera));
      camera.position.sub(center).multiplyScalar(Math.sqrt(Math.max(...corners.flatMap(({ x, y }) => [x * x, y * y])) ** 0.8)).add(center);
    }
    this.controls.update();
    this.draw();
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = byId("model-view");
    if (!width || !height) return;
    this.renderer.setSize(width, height, false);
    this.camera.aspect = width / height;
    this.camera.updateProjectionMatrix();
    this.draw();
  }

  draw() {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = null;
      const opacity = Number(byId("model-opacity").value);
      Object.assign(this.materials.concrete, { opacity, depthWrite: opacity === 1 });
      if (this.context) this.context.visible = byId("model-context").checked;
      this.renderer.render(this.scene, this.camera);
    });
  }
}
