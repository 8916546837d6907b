// The <hx-solved> element: an exercise's mark, which the browser keeps.
// Each copy of the book has one item in the storage: { version, solved: ["PAGE#NAME", …] }.

const SOLVED_VERSION = 1;

class HxSolved extends HTMLElement {
  connectedCallback() {
    // Pages on one host share a storage, so the key names the folder. JupyterLab states its own.
    const [, folder, page] = location.pathname.match(/^(.*?)([^/]*?)(?:\.html)?$/);
    const { copy, name } = this.dataset;
    this.key = `hxlib-solved ${copy ?? folder}`;
    this.entry = copy ? name : `${page}#${name}`;
    addEventListener("storage", () => this.show());
    addEventListener("hx-solved", () => this.show());
    this.show();
  }

  // Null if the storage is blocked, or holds what this page cannot read and so must not change.
  read() {
    try {
      const text = localStorage.getItem(this.key);
      if (text === null) return [];
      const { version, solved } = JSON.parse(text);
      return version === SOLVED_VERSION && Array.isArray(solved) ? solved : null;
    } catch {
      return null;
    }
  }

  // Whether the change was stored.
  change(how) {
    const before = this.read();
    if (!before) return false;
    const solved = how(before);
    try {
      if (solved.length) {
        localStorage.setItem(this.key, JSON.stringify({ version: SOLVED_VERSION, solved }));
      } else localStorage.removeItem(this.key);
    } catch {
      return false;
    }
    dispatchEvent(new Event("hx-solved"));
    return true;
  }

  mark() {
    this.unkept = !this.change((solved) => [...new Set([...solved, this.entry])]);
    this.show();
  }

  show() {
    const mark = make("strong", "", "✓ Solved");
    if (this.read()?.includes(this.entry)) {
      const one = () => this.change((solved) => solved.filter((entry) => entry !== this.entry));
      const all = () => confirm("Clear the marks in all chapters?") && this.change(() => []);
      this.replaceChildren(
        mark,
        this.button("Clear this mark", one),
        this.button("Clear all marks", all),
      );
    } else if (this.unkept) this.replaceChildren(mark, " This browser cannot keep the mark.");
    else this.replaceChildren();
  }

  button(words, clear) {
    // The button goes with the mark, and the keyboard must keep its place.
    const onclick = () => clear() && this.parentElement.querySelector(".hx-new")?.focus();
    return Object.assign(make("button", "", words), { type: "button", onclick });
  }
}

customElements.define("hx-solved", HxSolved);
