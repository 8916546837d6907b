// A drawing as SVG, as svg.py writes a still one.

const svgNode = (tag) => document.createElementNS("http://www.w3.org/2000/svg", tag);

// Makes a node equal [tag, attributes, text or children]. It touches only what differs, since new
// nodes and styles are what a redraw costs.
function patch(node, [, attributes, content = []]) {
  const old = (node.given ??= {});
  for (const name in attributes) if (old[name] !== attributes[name]) node.setAttribute(name, (old[name] = attributes[name]));
  if (typeof content === "string") return setText(node, content);
  const children = [...node.children];
  content.forEach((wanted, i) => patch(children[i] ?? node.appendChild(svgNode(wanted[0])), wanted));
  children.slice(content.length).forEach((child) => child.remove());
}

class DrawingView {
  constructor(parent, { x, y, description }) {
    this.scale = DRAWING.width / x.high;
    this.height = y.high * this.scale;
    const viewBox = `0 0 ${DRAWING.width} ${this.height}`;
    this.svg = svgNode("svg");
    patch(this.svg, ["svg", { viewBox, role: "img", "aria-label": description, "font-size": DRAWING.text, class: "hx-drawing" }]);
    this.colours = new Colours(this.svg);
    this.shapes = [];
    parent.append(this.svg);
  }

  repaint() {
    const { shapes } = this;
    this.colours.forget();
    this.shapes = [];
    this.show({ shapes });
  }

  remove() {
    this.svg.remove();
  }

  show(panel) {
    const before = this.shapes;
    this.shapes = panel?.shapes ?? [];
    if (!panel) return this.svg.replaceChildren();
    // All colours are read before any node changes.
    const groups = this.shapes.map((shape, i) => (before[i] && isUnchanged(shape, before[i]) ? null : this[shape.kind](shape)));
    groups.forEach((group, i) => group && patch(this.svg.children[i] ?? this.svg.appendChild(svgNode("g")), ["g", {}, group]));
  }

  // A plain colour costs a browser much less than color-mix() of the theme's variables.
  shaded(names, share) {
    if (!names) return "none";
    const colours = names.map((name) => this.colours.get(name));
    return colours.length === 1 ? colours[0] : `rgb(${blend(colours, Math.min(Math.max(share || 0, 0), 1))})`;
  }

  place(x, y) {
    return Number.isFinite(x + y) && [Math.round(10 * x * this.scale) / 10, Math.round(10 * (this.height - y * this.scale)) / 10];
  }

  path({ data: { x, y, share, width }, fill, stroke, closed, style, opacity }) {
    const count = x.length / share.length;
    return Array.from(share, (_, row) => {
      let d = "";
      for (let i = row * count, joined = false; i < (row + 1) * count; i++) {
        const place = this.place(x[i], y[i]);
        if (place) d += `${joined ? "L" : "M"}${place[0]},${place[1]}`;
        joined = Boolean(place);
      }
      // A hairline in its own colour closes the seam between neighbouring shapes.
      const inside = this.shaded(fill, share[row]), hairline = opacity < 1 ? 0 : 0.6;
      return ["path", {
        d: d + (closed && d ? "Z" : ""),
        fill: inside,
        stroke: stroke ? this.shaded(stroke, share[row]) : inside,
        "stroke-width": stroke ? width[row] : hairline,
        "fill-opacity": opacity,
        "stroke-dasharray": DASHES[style].join(" ") || "none",
      }];
    });
  }

  label({ data: { x, y, value }, pieces, digits, anchor, colour }) {
    return Array.from(x).flatMap((_, i) => {
      const place = this.place(x[i], y[i]);
      if (!place) return [];
      const spans = pieces.map((piece, n) => {
        const shift = n % 2 ? { dy: 3, "font-size": "75%" } : { dy: n && -3 };
        return ["tspan", shift, piece.replace("{}", readoutText({ value: value[i], digits }))];
      });
      return [["text", { x: place[0], y: place[1] + 0.35 * DRAWING.text, "text-anchor": anchor, fill: this.colours.get(colour) }, spans]];
    });
  }
}
