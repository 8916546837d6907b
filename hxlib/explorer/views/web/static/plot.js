// One panel. uPlot gives the axes, the grid and the cursor; shapes.js paints the marks on them.

const FONT = "system-ui, sans-serif";

// Logarithmic axes are linear to uPlot, whose own would widen them to whole decades.
const scaled = (axis) => (axis?.log ? Math.log10 : (value) => value);

function axisEnds(axis, arrays) {
  const scale = scaled(axis);
  const given = [axis.low, axis.high].map((end) => (end === null ? null : scale(end)));
  if (!given.includes(null)) return given;
  let low = given[0] ?? Infinity, high = given[1] ?? -Infinity;
  for (const array of arrays) {
    for (let i = 0; i < array.length; i++) {
      const value = scale(array[i]);
      if (!Number.isFinite(value)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  if (!(high - low > 1e-9 * Math.abs(high))) {
    low = Number.isFinite(low) ? low : Number.isFinite(high) ? high - 1 : 0;
    high = low + Math.max(1, Math.abs(low) / 10);
  }
  // Round ends change seldom while a slider moves.
  const decade = 10 ** Math.floor(Math.log10((high - low) / 6));
  const step = axis.log ? 1 : [1, 2, 5, 10].find((n) => n * decade >= (high - low) / 6) * decade;
  return [given[0] ?? Math.floor(low / step + 1e-9) * step, given[1] ?? Math.ceil(high / step - 1e-9) * step];
}

// uPlot's own steps include 2.5, which would mark seven and a half rows.
const TICK_STEPS = Array.from({ length: 33 }, (_, i) => [1, 2, 5].map((n) => Number(`${n}e${i - 16}`))).flat();

function axisOptions(axis, colour) {
  const options = {
    label: axisTitle(axis),
    font: `12px ${FONT}`,
    labelFont: `13px ${FONT}`,
    labelSize: 20,
    incrs: TICK_STEPS,
    stroke: () => colour("ink"),
    grid: { stroke: () => colour("grid"), width: 1 },
    ticks: { stroke: () => colour("grid"), width: 1, size: 4 },
    values: (_, places) => places.map((v) => withMinus(general(axis.log ? 10 ** v : v, 9))),
  };
  if (axis.ticks) {
    options.splits = () => axis.ticks.map(([place]) => scaled(axis)(place));
    options.values = () => axis.ticks.map(([, text]) => text);
  } else if (axis.log) {
    options.splits = (_, __, low, high) => {
      const places = [];
      for (let power = Math.floor(low); power <= high; power += Math.ceil((high - low) / 6)) {
        places.push(...(high - low < 2.48 ? [1, 2, 5] : [1]).map((n) => power + Math.log10(n)));
      }
      return places.filter((place) => place >= low - 1e-9 && place <= high + 1e-9);
    };
  }
  return options;
}

function legend(shapes) {
  const entries = new Map();
  for (const shape of shapes) {
    if (!shape.label || shape.stacked === false) continue;
    const key = make("i", `hx-key hx-${shape.kind} hx-${shape.hollow ? "hollow" : shape.style ?? "solid"}`);
    key.style.color = `var(--hx-${shape.colour})`;
    let parts = [key, shape.label];
    if (shape.kind === "map") {
      key.style.background = "linear-gradient(to right, var(--hx-ramp))";
      parts = [`${shape.label}: ${brief(-shape.limit)} `, key, brief(shape.limit, shape.unit)];
    }
    entries.set(shape.label, make("span", "", ...parts));
  }
  return make("div", "hx-legend", ...entries.values());
}

const viewOf = (parent, panel) => new (panel.description ? DrawingView : PanelView)(parent, panel);

class PanelView {
  constructor(parent, panel) {
    this.panel = panel;
    this.blank = true;
    this.tip = make("div", "hx-tip");
    this.holder = make("div", "hx-canvas");
    this.figure = make("div", "hx-plot", make("div", "hx-frame", this.holder, this.tip), legend(panel.shapes));
    this.colours = new Colours(this.figure);
    parent.append(this.figure);
  }

  // Apart from the constructor, since a panel's width is known only when all are in place.
  start() {
    const { panel, holder } = this;
    const colour = (name) => this.colours.get(name);
    const labelWidth = (_, texts) => 14 + 7 * Math.max(2, ...(texts ?? []).map((text) => text.length));
    this.plot = new uPlot(
      {
        ...this.size(),
        padding: [10, 22, 0, panel.y ? 0 : 14],
        legend: { show: false },
        cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
        series: [{}, { scale: "y" }],
        scales: { x: { time: false, range: () => this.ends("x") }, y: { range: () => this.ends("y") } },
        axes: [
          { ...axisOptions(panel.x, colour), size: 26, space: 48 },
          panel.y ? { ...axisOptions(panel.y, colour), size: labelWidth } : { show: false },
        ],
        hooks: { draw: [() => this.paint()], setCursor: [() => this.hover()] },
      },
      [[], []],
      holder,
    );
    const name = panel.y ? `${panel.y.label} against ${panel.x.label}` : panel.x.label;
    Object.assign(holder, { tabIndex: 0, role: "img", ariaLabel: `${name}. Arrow keys show values.` });
    holder.addEventListener("keydown", (event) => this.key(event));
    holder.addEventListener("blur", () => this.plot.setCursor({ left: -10, top: -10 }));
    this.observer = new ResizeObserver(() => {
      if (holder.clientWidth && holder.clientWidth !== this.plot.width) this.plot.setSize(this.size());
    });
    this.observer.observe(holder);
  }

  remove() {
    this.blank = true; // uPlot may have a draw waiting, and a removed panel has no colours
    this.observer?.disconnect();
    this.plot?.destroy();
    this.figure.remove();
  }

  repaint() {
    this.colours.forget();
    this.plot?.redraw(false);
  }

  size() {
    const width = this.holder.clientWidth || 300;
    const height = this.panel.y ? Math.min(320, Math.max(250, width * 0.6)) : 56 + 44 * this.panel.rows.length;
    return { width, height };
  }

  ends(which) {
    const { panel } = this;
    if (!panel[which]) return [-panel.rows.length, 0];
    const arrays = panel.shapes.flatMap(({ kind, data }) => {
      if (kind === "bar") return [data.start, data.value.map((length, i) => data.start[i] + length)];
      return (which === "x" ? [data.x] : [data.y, data.low, data.high]).filter(Boolean);
    });
    return axisEnds(panel[which], arrays);
  }

  // Without a panel, the last axes stay and their marks go.
  show(panel) {
    if (!this.plot) this.start();
    if (panel && !this.blank && panel.shapes.every((shape, i) => isUnchanged(shape, this.panel.shapes[i]))) return;
    this.blank = !panel;
    this.panel = panel ?? this.panel;
    this.plot.setData([[], []]);
  }

  get to() {
    const place = (which) => {
      const scale = scaled(this.panel[which]), { min, max } = this.plot.scales[which];
      const start = this.plot.valToPos(min, which, true), slope = (this.plot.valToPos(max, which, true) - start) / (max - min);
      return (value) => start + slope * (scale(value) - min);
    };
    return { x: place("x"), y: place("y"), px: devicePixelRatio };
  }

  paint() {
    if (this.blank) return;
    const { ctx, bbox } = this.plot, { to, panel } = this;
    for (const [kind, paint] of Object.entries(PAINT)) {
      for (const shape of panel.shapes.filter((each) => each.kind === kind)) {
        const margin = kind === "points" ? 6 * to.px : 0; // a point on the edge shows whole
        ctx.save();
        ctx.beginPath();
        ctx.rect(bbox.left - margin, bbox.top - margin, bbox.width + 2 * margin, bbox.height + 2 * margin);
        ctx.clip();
        ctx.fillStyle = ctx.strokeStyle = this.colours.get(shape.colour);
        ctx.lineJoin = "round";
        paint(ctx, to, shape, this.colours.get("paper"), this.colours.get("ramp"));
        ctx.restore();
      }
    }
    ctx.save();
    Object.assign(ctx, { font: `${13 * to.px}px ${FONT}`, fillStyle: this.colours.get("ink"), textAlign: "left", textBaseline: "alphabetic" });
    panel.rows.forEach((label, row) => {
      if (!panel.shapes[0].stacked) label += `: ${brief(panel.shapes[row].data.value[row], panel.x.unit, 3)}`;
      ctx.fillText(label, bbox.left + 3 * to.px, to.y(-row - 0.38), bbox.width);
    });
    ctx.restore();
  }

  hover() {
    const { cursor, bbox } = this.plot, { to, panel, tip } = this;
    const shapes = this.blank || !(cursor.left >= 0) ? [] : panel.shapes;
    const lines = shapes.flatMap((shape) => {
      const text = tell(shape, panel, to, bbox.left + cursor.left * to.px, bbox.top + cursor.top * to.px);
      return text ? [shape.label ? `${shape.label}: ${text}` : text] : [];
    });
    setTexts(tip, "div", lines);
  }

  key(event) {
    const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    if (!move) return;
    event.preventDefault();
    const { cursor, over } = this.plot;
    const next = (now, step, size) => (cursor.left >= 0 ? Math.min(Math.max(now + (step * size) / 20, 1), size - 1) : size / 2);
    this.plot.setCursor({ left: next(cursor.left, move[0], over.clientWidth), top: next(cursor.top, move[1], over.clientHeight) });
  }
}
