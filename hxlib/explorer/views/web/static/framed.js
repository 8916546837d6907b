// An exercise's mark in JupyterLab: the frame takes the notebook's look, and the mark's height.

const mark = document.querySelector("hx-solved");
const { color, font } = parent.getComputedStyle(frameElement);
Object.assign(document.body.style, { color, font, margin: 0, overflow: "hidden" });
Object.assign(mark.style, { display: "flex", flexWrap: "wrap", gap: "8px", alignItems: "center" });
const fit =
  () => (frameElement.style.height = `${mark.children.length && mark.offsetHeight + 2}px`);
new ResizeObserver(fit).observe(mark);
new MutationObserver(fit).observe(mark, { childList: true });
// Only once: the frame may load again after the reader has cleared the mark.
if (Number(frameElement.dataset.solved)) mark.mark();
frameElement.dataset.solved = 0;
fit();
