// Shows the SVG that Python sends, and reports where a handle was moved. It knows no mechanics.

const SVG = "http://www.w3.org/2000/svg";
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const PATIENCE = 4000; // ms without an answer before saying so
const WAITING = "Waiting for Python. If the kernel has restarted or stopped, run this cell again.";

function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, value);
  }
  return element;
}

function add(parent, tag, attributes = {}) {
  return parent.appendChild(set(document.createElementNS(SVG, tag), attributes));
}

const clamp = (value, reach) => (reach ? Math.min(Math.max(value, reach[0]), reach[1]) : 0);

// Where a handle is when the pointer has moved by dx, dy since grabbing it.
function follow({ at, x, y, pivot }, dx, dy) {
  if (!pivot) return [at[0] + clamp(dx, x), at[1] + clamp(dy, y)];
  const radius = Math.hypot(at[0] - pivot[0], at[1] - pivot[1]);
  const angle = Math.atan2(at[1] + dy - pivot[1], at[0] + dx - pivot[0]);
  return [pivot[0] + radius * Math.cos(angle), pivot[1] + radius * Math.sin(angle)];
}

function cursor({ x, y, pivot }) {
  return pivot ? "grab" : x && y ? "move" : x ? "ew-resize" : "ns-resize";
}

function render({ model, el }) {
  el.classList.add("beamkit", "beamkit-canvas");
  const svg = add(el, "svg", { role: "group" });
  const drawing = add(svg, "g", { "aria-hidden": true, class: "beamkit-drawing" });
  const areaLayer = add(svg, "g");
  const gripLayer = add(svg, "g");
  const status = el.appendChild(document.createElement("div"));
  set(status, { role: "status", class: "beamkit-message" });

  // Handles' elements last from frame to frame, so they keep focus and a finger's grip.
  const handles = new Map();
  const view = Math.random().toString(36).slice(2);
  const queue = [];
  let count = 0;
  let inFlight = null;
  let timer = null;
  let drag = null;
  let drawn = null;

  // One move is in flight at a time. Later ones merge while they wait, so no backlog can form.
  function send(move) {
    const last = queue.at(-1);
    if (last && last.key === move.key && last.gesture === move.gesture) {
      const sum = move.gesture ? {} : { dx: last.dx + move.dx, dy: last.dy + move.dy };
      Object.assign(last, move, sum);
    } else {
      queue.push(move);
    }
    flush();
  }

  function flush() {
    if (!inFlight && queue.length) {
      inFlight = { ...queue.shift(), id: `${view}-${++count}` };
      timer = setTimeout(() => (status.textContent = WAITING), PATIENCE);
      model.send(inFlight);
    }
    el.dataset.busy = Boolean(inFlight);
  }

  function place(handle, [x, y]) {
    set(handle.grip, { transform: `translate(${x} ${y})` });
  }

  function pointerAt(event) {
    const point = new DOMPoint(event.clientX, event.clientY);
    return point.matrixTransform(svg.getScreenCTM().inverse());
  }

  function makeHandle(key) {
    const grip = add(gripLayer, "g", { role: "slider", tabindex: 0, class: "beamkit-handle" });
    // Without this JupyterLab would take the arrow keys to move between cells.
    grip.dataset.lmSuppressShortcuts = "true";
    const title = add(grip, "title");
    add(grip, "circle", { r: 12, class: "beamkit-halo" });
    add(grip, "circle", { r: 5, class: "beamkit-grip" });
    const handle = { grip, title, area: add(areaLayer, "rect", { class: "beamkit-area" }) };
    for (const target of [grip, handle.area]) {
      target.addEventListener("pointerdown", (event) => grab(event, handle));
      // Browsers ignore touch-action inside an SVG, and would scroll the page instead.
      target.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
    }
    grip.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      event.stopPropagation();
      const steps = event.shiftKey ? 10 : 1;
      if (!drag?.live) send({ key, dx: arrow[0] * steps, dy: arrow[1] * steps });
    });
    return handle;
  }

  function grab(event, handle) {
    if (event.button !== 0 || drag?.live) return;
    event.preventDefault();
    handle.grip.focus({ preventScroll: true });
    svg.setPointerCapture(event.pointerId);
    const move = { key: handle.spec.key, gesture: `${view}-${++count}`, dx: 0, dy: 0, done: false };
    const from = pointerAt(event);
    drag = { handle, move, from, spec: handle.spec, pointer: event.pointerId, live: true };
    svg.style.cursor = cursor(handle.spec);
  }

  function dragTo(event) {
    if (!drag?.live || event.pointerId !== drag.pointer) return;
    if (event.type === "pointermove" || event.type === "pointerup") {
      const { x, y } = pointerAt(event);
      Object.assign(drag.move, { dx: x - drag.from.x, dy: y - drag.from.y });
    }
    drag.live = event.type === "pointermove";
    if (!drag.live) svg.style.cursor = "";
    // The grip follows the pointer at once, however far away the kernel is.
    place(drag.handle, follow(drag.spec, drag.move.dx, drag.move.dy));
    send({ ...drag.move, done: !drag.live });
  }

  function update(handle, spec) {
    handle.spec = spec;
    const [low, value, high] = spec.range;
    const style = `color:var(--bk-${spec.colour});cursor:${cursor(spec)}`;
    set(handle.grip, {
      "aria-label": spec.name,
      "aria-valuemin": low,
      "aria-valuenow": value,
      "aria-valuemax": high,
      "aria-valuetext": spec.text,
      "aria-orientation": spec.x ? "horizontal" : "vertical",
      style,
    });
    if (handle.title.textContent !== spec.name) handle.title.textContent = spec.name;
    const [left, top, right, bottom] = spec.area ?? [0, 0, 0, 0];
    set(handle.area, { x: left, y: top, width: right - left, height: bottom - top, style });
    if (drag?.handle !== handle) place(handle, spec.at);
  }

  function show() {
    const frame = JSON.parse(model.get("frame") || "null");
    if (!frame) return;
    if (inFlight && frame.answers === inFlight.id) {
      if (inFlight.done && inFlight.gesture === drag?.move.gesture) drag = null;
      inFlight = null;
      clearTimeout(timer);
    }
    flush();
    const [width, height] = frame.size;
    set(svg, { viewBox: `0 0 ${width} ${height}`, width, "aria-label": frame.description });
    if (frame.svg !== drawn) drawing.innerHTML = drawn = frame.svg;
    if (status.textContent !== frame.message) status.textContent = frame.message;
    // With no handle to focus, the keyboard could not scroll a picture wider than the window.
    if (frame.handles.length) el.removeAttribute("tabindex");
    else el.tabIndex = 0;
    const keys = new Set(frame.handles.map((spec) => spec.key));
    for (const [key, { grip, area }] of handles) {
      if (keys.has(key)) continue;
      grip.remove();
      area.remove();
      handles.delete(key);
    }
    for (const spec of frame.handles) {
      if (!handles.has(spec.key)) handles.set(spec.key, makeHandle(spec.key));
      update(handles.get(spec.key), spec);
    }
  }

  for (const type of ["pointermove", "pointerup", "pointercancel", "lostpointercapture"]) {
    svg.addEventListener(type, dragTo);
  }
  model.on("change:frame", show);
  show();
  return () => {
    model.off("change:frame", show);
    clearTimeout(timer);
  };
}

export default { render };
