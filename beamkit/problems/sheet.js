// Shows the HTML that Python sends, and reports which button was pressed with what typed.

const PATIENCE = 4000; // ms without an answer before saying so
const WAITING = "Waiting for Python. If the kernel has restarted or stopped, run this cell again.";

function render({ model, el }) {
  el.classList.add("beamkit", "beamkit-sheet");
  // A screen reader announces changes inside an element that lasts, not an element that is new.
  const body = el.appendChild(document.createElement("div"));
  if (model.get("live")) body.setAttribute("role", "status");
  const notice = el.appendChild(document.createElement("div"));
  notice.className = "beamkit-message";
  let timer = null;

  // An equation wider than the window scrolls, and the keyboard must be able to scroll it.
  function reachEquations() {
    for (const math of body.querySelectorAll('math[display="block"]')) {
      if (math.scrollWidth > math.clientWidth) math.setAttribute("tabindex", 0);
      else math.removeAttribute("tabindex");
    }
  }
  const resizing = new ResizeObserver(reachEquations);
  resizing.observe(body);

  function show() {
    const focused = body.contains(document.activeElement);
    body.innerHTML = model.get("html");
    reachEquations();
    if (focused) body.querySelector("input, button")?.focus({ preventScroll: true });
  }

  function answered() {
    clearTimeout(timer);
    notice.textContent = "";
  }

  body.addEventListener("submit", (event) => {
    event.preventDefault();
    const answers = Object.fromEntries(new FormData(event.target));
    model.send({ action: event.submitter?.value ?? "check", answers });
    clearTimeout(timer);
    timer = setTimeout(() => (notice.textContent = WAITING), PATIENCE);
  });
  // JupyterLab cancels what Enter would do by itself.
  body.addEventListener("keydown", (event) => {
    const { form, type } = event.target;
    if (event.key !== "Enter" || event.isComposing || !form) return;
    event.preventDefault();
    event.stopPropagation();
    form.requestSubmit(type === "submit" ? event.target : null);
  });
  model.on("change:html", show);
  model.on("msg:custom", answered);
  show();
  return () => {
    resizing.disconnect();
    model.off("change:html", show);
    model.off("msg:custom", answered);
    clearTimeout(timer);
  };
}

export default { render };
