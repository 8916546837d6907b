// The <hx-prediction> element: a choice, its reason, and a button that sets the explorer.

class HxPrediction extends HTMLElement {
  connectedCallback() {
    if (this.buttons) return;
    this.buttons = [...this.querySelectorAll(".hx-options li")].map((item, index) => {
      const button = make("button", "", `${"abcd"[index]}. `, ...item.childNodes);
      Object.assign(button, { type: "button", onclick: () => this.choose(index) });
      button.setAttribute("aria-pressed", false);
      item.append(button);
      return button;
    });
    this.querySelector(".hx-show").addEventListener("click", () => this.showCase());
    this.classList.add("hx-live");
  }

  choose(index) {
    this.buttons.forEach((button, i) => button.setAttribute("aria-pressed", i === index));
    const reply = this.querySelector(".hx-reply");
    reply.innerHTML = this.querySelectorAll("details li")[index].innerHTML;
    reply.classList.toggle("hx-right", index === Number(this.dataset.right));
    this.classList.add("hx-chosen");
    // The text after the explorer is folded, because it gives the answer away.
    const blocks = [...document.querySelectorAll("hx-prediction, .hx-notice")];
    const next = blocks[blocks.indexOf(this) + 1];
    if (next?.matches(".hx-notice")) next.open = true;
  }

  showCase() {
    const explorer = document.querySelector(`hx-explorer[id="${this.dataset.explorer}"]`);
    explorer.set(JSON.parse(this.dataset.case));
    explorer.tabIndex = -1;
    explorer.focus({ preventScroll: true });
    explorer.scrollIntoView();
  }
}

customElements.define("hx-prediction", HxPrediction);

addEventListener(
  "beforeprint",
  () => document.querySelectorAll(".hx-notice").forEach((notice) => (notice.open = true)),
);
