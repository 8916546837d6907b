// The <hx-explorer> element: brings the HTML that markup.py wrote to life.

// The address also shows, selected, because a page in a frame may not write to the clipboard.
async function copyLink(element, event) {
  event.preventDefault();
  const { href } = element.part("link");
  const field = Object.assign(make("input", ""), { value: href, readOnly: true });
  const note = make("span", "", "Copy this link:");
  element.part("address")?.remove();
  element.part("actions").append(make("label", "hx-address", note, field));
  field.select();
  await navigator.clipboard?.writeText(href).then(() => (note.textContent = "Copied:"), () => {});
}

class HxExplorer extends HTMLElement {
  connectedCallback() {
    startLater(this);
  }

  part(name) {
    return this.querySelector(`.hx-${name}`);
  }

  *stages(data) {
    Object.assign(this, data);
    this.settings = {};
    this.views = [];
    for (const [name, control] of Object.entries(this.controls)) this.connect(name, control);
    this.part("reset").addEventListener("click", () => this.set(this.defaults()));
    this.part("csv").addEventListener("click", () => this.download());
    this.part("link").addEventListener("click", (event) => copyLink(this, event));
    onThemeChange(() => this.views.forEach((view) => view.repaint()));

    for (const [name, text] of Object.entries(this.defaults())) this.accept(name, text);
    const query = [...new URLSearchParams(location.search)].filter(([key]) => key.startsWith(`${this.id}.`));
    const notes = this.acceptAll(Object.fromEntries(query.map(([key, text]) => [key.slice(this.id.length + 1), text])));
    this.program();
    yield;
    const [program, { panels, error }] = this.evaluate();
    if (!error) this.rebuild(program, panels);
    for (const [i, view] of this.views.entries()) {
      yield;
      view.show(panels[i]); // out of sight until the element is live
    }
    yield;
    this.classList.add("hx-live");
    this.update(notes);
    queueMicrotask(() => (this.dataset.ready = "")); // after uPlot's own, which draws
  }

  defaults() {
    return Object.fromEntries(Object.entries(this.controls).map(([name, c]) => [name, String(c.options?.[0] ?? c.default)]));
  }

  connect(name, control) {
    const handle = this.part("controls").querySelector(`[name="${name}"]`);
    const row = handle.parentElement;
    Object.assign(control, { handle, field: row.querySelector("[data-for]"), note: row.querySelector(".hx-refusal") });
    if (control.options) {
      for (const type of ["input", "change"]) handle.addEventListener(type, () => this.set({ [name]: handle.value }));
      return;
    }
    const { low, high, log, whole, field } = control;
    field.addEventListener("change", () => this.set({ [name]: field.value }));
    handle.addEventListener("input", () => {
      const place = handle.valueAsNumber;
      const value = log ? Number(general(low * (high / low) ** (place / LOG_STEPS), 3)) : place;
      this.accept(name, String(Math.min(Math.max(whole ? Math.round(value) : value, low), high)), true);
      this.update();
    });
  }

  // Takes settings as text, the way they are typed, and recomputes.
  set(settings) {
    whenReady(this, () => this.update(this.acceptAll(settings)));
  }

  // Returns a note for each name that is no control's.
  acceptAll(settings) {
    const unknown = Object.keys(settings).filter((name) => !Object.hasOwn(this.controls, name));
    for (const [name, text] of Object.entries(settings)) if (!unknown.includes(name)) this.accept(name, String(text));
    return unknown.map((name) => `The link sets "${name}", which is none of these controls`);
  }

  // A refused value changes nothing: the control goes on showing the value in use.
  accept(name, text, dragged = false) {
    const control = this.controls[name];
    const { value = this.settings[name], refusal = "" } = checkSetting(control, text);
    const { handle, field, low, high } = control;
    this.settings[name] = value;
    setText(control.note, refusal);
    if (!dragged) handle.value = control.log ? (LOG_STEPS * Math.log(value / low)) / Math.log(high / low) : value;
    if (field) {
      field.value = general(value, 12);
      handle.setAttribute("aria-valuetext", withUnit(field.value, control.unit));
    }
  }

  // The program for the present choices, ready to run.
  program() {
    const choices = Object.entries(this.controls).filter(([, control]) => control.options);
    const program = this.programs[choices.reduce((at, [name, { options }]) => at * options.length + options.indexOf(this.settings[name]), 0)];
    program.replay ??= new Replay(unpacked(program.steps.map((n) => this.pieces[n]), this.operations));
    return program;
  }

  // That program, and what it gives at the present slider values.
  evaluate() {
    const program = this.program();
    program.replay.run(this.settings);
    return [program, outcomeOf(program, program.replay)];
  }

  update(notes = []) {
    const [program, outcome] = this.evaluate();
    this.outcome = outcome;
    if (!outcome.error && program !== this.shown) this.rebuild(program, outcome.panels);
    this.views.forEach((view, i) => view.show(outcome.panels[i]));
    this.part("readouts").querySelectorAll("output").forEach((output, i) => {
      setText(output, outcome.error ? "–" : readoutText(outcome.readouts[i]));
    });
    setText(this.part("error"), outcome.error ?? "");
    setTexts(this.part("warnings"), "p", [...notes, ...outcome.warnings]);
    this.part("csv").toggleAttribute("disabled", outcome.panels.every((panel) => panel.description));
    this.part("address")?.remove();
    const link = new URL(location.href);
    link.search = new URLSearchParams(Object.entries(this.settings).map(([name, value]) => [`${this.id}.${name}`, value]));
    link.hash = this.id;
    this.part("link").href = link;
  }

  // Another choice may bring other axes, marks and read-outs.
  rebuild(program, panels) {
    this.shown = program;
    this.views.forEach((view) => view.remove());
    this.views = panels.map((panel) => viewOf(this.part("plots"), panel));
    const cell = ({ name, label, unit }) =>
      make("label", "", make("span", "", label), Object.assign(make("output", ""), { name }), " ", make("span", "", unit));
    this.part("readouts").replaceChildren(...program.readouts.map(cell));
  }

  download() {
    download(`${this.id}.csv`, csvText(this.outcome.panels), "text/csv");
  }
}

customElements.define("hx-explorer", HxExplorer);
