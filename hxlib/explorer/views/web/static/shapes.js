// How each kind of mark is painted, and what it tells under the pointer.
// `to` turns values into canvas pixels: to.x(value), to.y(value); to.px is one CSS pixel.

const DASHES = { solid: [], dashed: [7, 4], dotted: [2, 3] };
const SHADE = 0.25;

function setLine(ctx, to, width, style = "solid") {
  ctx.lineWidth = width * to.px;
  ctx.setLineDash(DASHES[style].map((length) => length * to.px));
  ctx.beginPath();
}

// A map's 201 colours, from the five of the theme. Each is a pixel's four bytes as one number.
const MAP_COLOURS = {};
function mapColours(ramp) {
  const pixel = (_, i) => [...blend(ramp.split(/\s*,\s*/), i / 200), 255];
  return (MAP_COLOURS[ramp] ??= new Uint32Array(Uint8Array.from(Array.from({ length: 201 }, pixel).flat()).buffer));
}

// Whether a shape has the numbers that it had before, and so need not be drawn again.
function isUnchanged(shape, before) {
  for (const name in shape.data) {
    const now = shape.data[name], old = before.data[name];
    for (let i = 0; i < now.length; i++) if (!Object.is(now[i], old[i])) return false;
  }
  return true;
}

const PAINT = {
  map(ctx, to, { data: { x, y, z }, limit }, paper, ramp) {
    const image = new ImageData(x.length, y.length), colours = mapColours(ramp);
    const pixels = new Uint32Array(image.data.buffer);
    for (let i = 0; i < z.length; i++) {
      if (!Number.isNaN(z[i])) pixels[i] = colours[Math.round(100 + 100 * Math.min(Math.max(z[i] / limit, -1), 1))];
    }
    const tile = Object.assign(document.createElement("canvas"), { width: x.length, height: y.length });
    tile.getContext("2d").putImageData(image, 0, 0);
    const dx = (to.x(x.at(-1)) - to.x(x[0])) / (x.length - 1), dy = (to.y(y.at(-1)) - to.y(y[0])) / (y.length - 1);
    ctx.transform(dx, 0, 0, dy, to.x(x[0]) - dx / 2, to.y(y[0]) - dy / 2);
    ctx.drawImage(tile, 0, 0);
  },
  band(ctx, to, { data: { start, end } }) {
    ctx.globalAlpha = SHADE;
    start.forEach((from, i) => ctx.fillRect(to.x(from), 0, to.x(end[i]) - to.x(from), ctx.canvas.height));
  },
  area(ctx, to, { data: { x, low, high } }) {
    ctx.globalAlpha = SHADE;
    ctx.beginPath();
    // One outline for each stretch without a gap is much quicker to fill than many strips.
    const isGap = (i) => !Number.isFinite(x[i] + low[i] + high[i]);
    for (let start = 0, end = 0; start < x.length; start = ++end) {
      while (!isGap(end)) end++;
      ctx.moveTo(to.x(x[start]), to.y(low[start]));
      for (let i = start; i < end; i++) ctx.lineTo(to.x(x[i]), to.y(high[i]));
      for (let i = end - 1; i > start; i--) ctx.lineTo(to.x(x[i]), to.y(low[i]));
    }
    ctx.fill();
  },
  bar(ctx, to, { data: { start, value } }) {
    value.forEach((length, row) => {
      const left = to.x(start[row]), top = to.y(-row - 0.48);
      ctx.fillRect(left, top, to.x(start[row] + length) - left, to.y(-row - 0.9) - top);
    });
  },
  level(ctx, to, { data, style }) {
    setLine(ctx, to, 1.25, style);
    for (const y of data.y) {
      ctx.moveTo(0, to.y(y));
      ctx.lineTo(ctx.canvas.width, to.y(y));
    }
    ctx.stroke();
  },
  curve(ctx, to, { data: { x, y }, style }) {
    setLine(ctx, to, 2.25, style);
    let joined = false;
    for (let i = 0; i < x.length; i++) {
      const left = to.x(x[i]), top = to.y(y[i]);
      if (joined) ctx.lineTo(left, top);
      else ctx.moveTo(left, top);
      joined = Number.isFinite(left + top);
    }
    ctx.stroke();
  },
  points(ctx, to, { data: { x, y }, hollow }, paper) {
    for (let i = 0; i < x.length; i++) {
      setLine(ctx, to, 1.75);
      ctx.arc(to.x(x[i]), to.y(y[i]), (hollow ? 4 : 5.5) * to.px, 0, 2 * Math.PI);
      if (hollow) ctx.fillStyle = paper;
      else ctx.strokeStyle = paper; // a rim keeps the point visible on a map or a curve
      ctx.fill();
      ctx.stroke();
    }
  },
};

function nearest(count, distance) {
  let at = -1;
  for (let i = 0, least = Infinity; i < count; i++) {
    if (distance(i) < least) [at, least] = [i, distance(i)];
  }
  return at;
}

// What a shape tells at the canvas pixel (left, top), or nothing.
function tell(shape, panel, to, left, top) {
  const { x, y, z, low, high, start, end, value } = shape.data;
  const across = (i) => Math.abs(to.x(x[i]) - left), down = (i) => Math.abs(to.y(y[i]) - top);
  const atX = (i) => `at ${brief(x[i], panel.x.unit)}`;
  if (shape.kind === "bar") {
    const row = nearest(value.length, (i) => Math.abs(to.y(-i - 0.5) - top));
    return (shape.stacked ? value[row] !== 0 : panel.shapes[row] === shape) && brief(value[row], panel.x.unit);
  }
  if (shape.kind === "band") {
    const i = start.findIndex((from, j) => to.x(from) <= left && left <= to.x(end[j]));
    return i >= 0 && `${brief(start[i])} to ${brief(end[i], panel.x.unit)}`;
  }
  if (shape.kind === "level") return brief(y[nearest(y.length, down)], panel.y.unit);
  if (shape.kind === "map") {
    const i = nearest(x.length, across), j = nearest(y.length, down);
    return `${brief(z[j * x.length + i], shape.unit)} ${atX(i)}, ${brief(y[j], panel.y.unit)}`;
  }
  const weight = shape.kind === "points" ? 1 : 0.01; // on a curve, height only settles ties
  const i = nearest(x.length, (j) => across(j) + (y ? weight * down(j) : 0));
  if (i < 0 || across(i) > (shape.kind === "points" ? 20 : 60) * to.px) return false;
  return `${y ? brief(y[i], panel.y.unit) : `${brief(low[i])} to ${brief(high[i], panel.y.unit)}`} ${atX(i)}`;
}
