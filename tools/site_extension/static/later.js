// What a page does after its first screen is there. LATER lists the theme's scripts.
(() => {
  const root = document.documentElement;
  const pause = () =>
    globalThis.scheduler?.postTask(() => {}, { priority: "background" }) ??
      new Promise((resolve) => setTimeout(resolve));

  // Until the theme's scripts have come, its colours follow the system, as they will afterwards.
  if (root.dataset.theme === "auto") {
    root.dataset.theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  }

  // The later sections are laid out a few blocks at a time (see book.css). A visit that begins
  // further down needs all their heights at once.
  const isAtTop = !location.hash &&
    performance.getEntriesByType("navigation")[0]?.type === "navigate";
  if (isAtTop) root.classList.add("hx-opening", "hx-parsing");

  // Formulas that are laid out before their font has come must be laid out again.
  function formulasFont() {
    const font = document.fonts.load('1em "Handbook Math"').catch(() => {});
    return Promise.race([font, new Promise((giveUp) => setTimeout(giveUp, 2000))]);
  }

  async function layOutSections() {
    // This class hides the later sections. It goes as soon as the parser's last task is over.
    await new Promise((resolve) => setTimeout(resolve));
    root.classList.remove("hx-parsing");
    if (document.querySelector("math")) await formulasFont();
    const blocks = [...document.querySelectorAll(".bd-article section section > :not(section)")];
    while (blocks.length) {
      await pause();
      for (const block of blocks.splice(0, 4)) block.classList.add("hx-laid-out");
      root.offsetHeight;
    }
  }

  // `data-ready` promises a test or a user's script that the element's innerText can be read.
  const layOutStarted = ({ target }) => target.closest("section > *")?.classList.add("hx-laid-out");
  new MutationObserver((changes) => changes.forEach(layOutStarted))
    .observe(root, { subtree: true, attributeFilter: ["data-ready"] });

  const addToHead = (tag, properties) =>
    document.head.append(Object.assign(document.createElement(tag), properties));
  let theme;

  function loadTheme() {
    const load = (src) =>
      new Promise((onload) => addToHead("script", { src, onload, async: false }));
    return (theme ??= Promise.all(LATER.map(load)).then(() => root.classList.add("hx-opened")));
  }

  addEventListener("DOMContentLoaded", async () => {
    for (const href of LATER) addToHead("link", { rel: "preload", as: "script", href });
    // The theme measures every output, which would lay out all sections in one task.
    if (isAtTop) await layOutSections();
    loadTheme();
    // A picture that has not loaded would be missing in print.
    for (const picture of document.images) picture.loading = "eager";
  });

  // A button of the theme that is pressed too early is pressed again.
  addEventListener("click", ({ target }) => {
    const button = target.closest(".sidebar-toggle, .search-button__button, .theme-switch-button");
    if (button && !root.classList.contains("hx-opened")) loadTheme().then(() => button.click());
  });
})();
