// The reader's place on a long page.
(() => {
  // After a reload or "Back", the browser returns to the same pixel. But an explorer is shorter
  // until it starts, so each is given the height that it had when the page was left.
  const key = `hxlib-heights-1 ${location.pathname}`;
  try {
    const style = document.createElement("style");
    style.textContent = sessionStorage.getItem(key);
    document.head.append(style);
    addEventListener("pagehide", () => {
      const rules = [...document.querySelectorAll("hx-explorer, hx-exercise")].map(
        ({ id, offsetHeight }) => `#${id}:not(.hx-live) { min-height: ${offsetHeight}px }`,
      );
      if (!rules.length) return;
      sessionStorage.setItem(key, `@media screen and (width: ${innerWidth}px) {${rules.join("")}}`);
    });
  } catch {
    // A browser may refuse storage.
  }

  // The theme's button "Back to top" shows while the reader scrolls up. That was Bootstrap's job.
  addEventListener("DOMContentLoaded", () => {
    const button = document.getElementById("pst-back-to-top");
    button.onclick = () => scrollTo(0, 0);
    let before = 0;
    addEventListener("scroll", () => {
      button.style.display = scrollY < before && scrollY > innerHeight ? "block" : "none";
      before = scrollY;
    });
  });
})();
