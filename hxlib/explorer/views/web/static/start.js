// When the elements of a page start. An explorer waits until it comes near the screen, and starts in
// small stages, so that a slider never waits long. An exercise is quick, and a printout needs its
// case, so it also starts when the browser has nothing else to do.
//
// An element has either start(data), or a generator stages(data) that yields between its parts.

// The elements that are not ready, each with the rest of its stages once its data is there.
const waiting = new Map();
const urgent = new Set();
let isWorking = false;

// An element grows when it starts. Above the screen, that pushes the text down in Safari.
const KEEPS_PLACE = CSS.supports("overflow-anchor: auto");

const nearScreen = new IntersectionObserver(
  (entries) =>
    entries.filter((entry) => entry.isIntersecting).forEach((entry) => hurry(entry.target)),
  { rootMargin: "100%" },
);

// Lets the browser paint and answer. Safari has no scheduler.
const pause = (priority) =>
  globalThis.scheduler?.postTask(() => {}, { priority }) ??
    new Promise((resolve) => setTimeout(resolve));

export function startLater(element) {
  if (waiting.has(element) || "ready" in element.dataset) return;
  waiting.set(element, { actions: [] });
  nearScreen.observe(element);
  // A link's reader waits for the element that it names.
  const linked = document.getElementById(location.hash.slice(1));
  const isFirst = waiting.size === 1 && !linked?.matches("hx-explorer, hx-exercise");
  if (element === linked || isFirst) hurry(element);
}

function hurry(element) {
  if (!waiting.has(element)) return;
  urgent.add(element);
  work();
}

// Starts an element within this task, and then acts. Only a recording that must load delays both.
function whenReady(element, action = () => {}) {
  const state = waiting.get(element);
  if (!state) return action();
  state.actions.push(action);
  hurry(element);
  load(element);
  while (state.stages && waiting.has(element)) advance(element);
}

// What Python has recorded. The site keeps large recordings in files of their own.
function load(element) {
  const state = waiting.get(element);
  if (state.stages || state.isLoading) return;
  const { textContent, dataset: { src } } = element.querySelector("script");
  const arrived = (read) => {
    state.stages = stagesOf(element, read);
    work();
  };
  if (!src) return arrived(() => JSON.parse(textContent));
  state.isLoading = true;
  const onload = ({ target }) => arrived(() => JSON.parse(target.data));
  const onerror = () =>
    arrived(() => {
      throw new Error(`${src} did not load`);
    });
  document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
}

function* stagesOf(element, read) {
  const data = read();
  if (element.stages) yield* element.stages(data);
  else element.start(data);
}

function advance(element) {
  const { stages, actions } = waiting.get(element);
  const before = KEEPS_PLACE ? null : element.getBoundingClientRect();
  try {
    if (!stages.next().done) return;
  } catch (error) {
    reportError(error); // what Python wrote stays, and the others still start
    actions.length = 0;
  }
  waiting.delete(element);
  urgent.delete(element);
  nearScreen.unobserve(element);
  if (before?.bottom < 0) {
    requestAnimationFrame(() => scrollBy(0, element.offsetHeight - before.height));
  }
  actions.forEach((action) => action());
}

// The elements whose turn it is.
function due() {
  if (document.readyState === "loading") return [];
  if (urgent.size) return [...urgent];
  return [...waiting.keys()].filter((element) => element.matches("hx-exercise"));
}

async function work() {
  if (isWorking) return;
  isWorking = true;
  for (;;) {
    await pause(urgent.size ? "user-visible" : "background");
    const elements = due();
    elements.slice(0, 2).forEach(load); // the next recording travels while this one starts
    const element = elements.find((each) => waiting.get(each).stages);
    if (!element) break;
    advance(element);
  }
  isWorking = false;
}

document.addEventListener("readystatechange", work);

// A script may set a control of an element that has not started. The event is sent again later.
for (const type of ["input", "change"]) {
  addEventListener(type, (event) => {
    const { target } = event, { value } = target;
    const element = target.closest?.("hx-explorer, hx-exercise");
    if (!waiting.has(element)) return;
    event.stopPropagation();
    whenReady(element, () => {
      target.value = value;
      target.dispatchEvent(new Event(type, { bubbles: true }));
    });
  }, true);
}

// The Tab key and the browser's search find only the controls and the words of a started element.
addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "Tab" || ((ctrlKey || metaKey) && key === "f")) {
    [...waiting.keys()].forEach((element) => whenReady(element));
  }
}, true);
