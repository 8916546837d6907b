// What a step shows (see parts.py). Each view has an element, and show(replay, words), in which
// no replay means no result.

// An author's list of words, or one of the reader's, which is never converted.
export function wordAt(list, index, words, us) {
  return typeof list === "string" ? words[list]?.[index] : list[index] && worded(list[index], us);
}

// The two ends of a value's range, or none.
const endsOf = (slots, replay) => (slots ?? []).map((slot) => replay.values(slot)[0]);

function sentence({ text, values }, replay, words, us) {
  return worded(text, us, (name) => {
    const [slot, list, ends] = values[name], numbers = replay.values(slot);
    if (!list) return [numbers[0], ...endsOf(ends, replay)];
    const chosen = numbers.length > 1
      ? [...numbers.keys()].filter((i) => numbers[i])
      : [numbers[0]];
    const names = chosen.map((i) => wordAt(list, i, words, us) ?? "–");
    return listedBriefly(names);
  });
}

const VIEWS = {
  heading: (part, us) => ({
    element: Object.assign(make("p", "hx-heading", worded(part.text, us)), {
      role: "heading",
      ariaLevel: 2,
    }),
    show() {},
  }),

  say(part, us) {
    const element = make("p", "hx-say");
    return {
      element,
      show: (replay, words) => setText(element, replay ? sentence(part, replay, words, us) : ""),
    };
  },

  readout(part, us) {
    const unit = scaleOf(part.unit, us),
      output = Object.assign(make("output", ""), { name: part.name, ariaLive: "off" });
    const range = make("small", "hx-range");
    return {
      row: "hx-readouts",
      element: make(
        "label",
        "",
        make("span", "", worded(part.label, us)),
        output,
        " ",
        make("span", "", unit.symbol),
        range,
      ),
      show(replay, words) {
        const value = replay ? replay.values(part.value)[0] : NaN;
        const ends = replay ? endsOf(part.ends, replay) : [];
        output.dataset.value = value;
        if (part.ends) output.dataset.range = ends;
        setText(range, bracketed(ends, unit, part.digits));
        setText(
          output,
          part.words
            ? (wordAt(part.words, value, words, us) ?? "–")
            : unit.number(value, part.digits),
        );
      },
    };
  },

  panel({ panel }, us) {
    const units = { x: scaleOf(panel.x.unit, us), y: scaleOf(panel.y?.unit, us) };
    const axis = (which) => {
      const unit = units[which],
        old = panel[which],
        end = (value) => (value === null ? null : unit.show(value));
      return old &&
        {
          ...old,
          label: worded(old.label, us),
          unit: unit.symbol,
          low: end(old.low),
          high: end(old.high),
        };
    };
    const frame = {
      ...panel,
      x: axis("x"),
      y: axis("y"),
      rows: panel.rows.map((row) => worded(row, us)),
    };
    frame.shapes = panel.shapes.map((shape) => ({ ...shape, label: worded(shape.label, us) }));
    const along = { x: "x", start: "x", end: "x", value: "x", y: "y", low: "y", high: "y" };
    const element = make("div", "");
    let view;
    return {
      row: "hx-plots",
      element,
      get view() {
        return view;
      },
      show(replay) {
        const shown = replay && filledPanel(frame, replay);
        for (const { data } of us && shown ? shown.shapes : []) {
          for (const name in data) {
            if (along[name]) {
              data[name] = data[name].map((value) => units[along[name]].show(value));
            }
          }
        }
        if (!view && shown) view = viewOf(element, shown);
        view?.show(shown ?? undefined);
      },
    };
  },

  rows: (part, us) => new TableView(part, us),
};

// One step's place on the page.
export class StepView {
  constructor(parent) {
    this.refusal = make("p", "hx-refusal");
    this.holder = make("div", "hx-parts");
    this.element = parent.appendChild(make("div", "hx-step", this.holder, this.refusal));
    this.views = [];
    this.said = [];
    this.unused = [];
  }

  offer(action) {
    this.tools = this.element.appendChild(make("div", "hx-tools hx-offer", action));
  }

  get panels() {
    return this.views.flatMap((each) => each.view ?? []);
  }

  // Without a program the last layout stays, and its numbers go.
  show({ program, error, warnings = [] }, words, us, aside) {
    const layout = program ?? this.program;
    if (layout && (layout !== this.program || us !== this.us)) this.rebuild(layout, us);
    const replay = program?.replay, holds = (part) => replay.values(part.when)[0] !== 0;
    if (replay) { for (const { element, part } of this.views) element.hidden = !holds(part); }
    // A row must be in view before its plots learn their width.
    for (const row of this.holder.querySelectorAll(":scope > div")) {
      row.hidden = [...row.children].every((child) => child.hidden);
    }
    for (const view of this.views) view.show(view.element.hidden ? null : replay, words);
    this.holder.hidden = Boolean(aside && error);
    if (this.tools) this.tools.hidden = !program;
    setText(this.refusal, (aside && error) || "");
    const parts = (program?.parts ?? []).filter(holds);
    this.unused = parts.flatMap((part) => (part.kind === "unused" ? part.names : []));
    const sentences = parts.filter((part) => part.tone && part.tone !== "note");
    this.said = [
      ...sentences.map((part) => [part.tone, sentence(part, replay, words, us)]),
      ...warnings.map((text) => ["warning", text]),
    ];
  }

  rebuild(program, us) {
    const unfolded = new Map(
      [...this.holder.querySelectorAll("details")].map((
        e,
      ) => [e.querySelector("table").dataset.name, e.open]),
    );
    this.panels.forEach((panel) => panel.remove());
    this.holder.replaceChildren();
    Object.assign(this, { program, us });
    const placed = program.parts.filter(({ kind, tone = "note" }) =>
      kind in VIEWS && tone === "note"
    );
    this.views = placed.map((part) => Object.assign(VIEWS[part.kind](part, us), { part }));
    for (const { row, element, part } of this.views) {
      if (row && this.holder.lastChild?.className !== row) this.holder.append(make("div", row));
      (row ? this.holder.lastChild : this.holder).append(element);
      if (part.kind === "rows") element.open = unfolded.get(part.name) ?? element.open;
    }
  }
}
