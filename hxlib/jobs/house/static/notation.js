// Rating points and descriptions of emitters, by the patterns of files/rooms/notation.py.

// Each as "75/65/20". ΔT is the water's mean excess over a room at 20 °C.
function ratingPoints(text, { quantities, words }) {
  const points = [], excesses = [];
  for (const { groups } of text.matchAll(pattern(quantities.nominal_output.qualifier, "gi"))) {
    if (groups.supply) points.push([groups.supply, groups.back, groups.room ?? "20"].map(typedNumber));
    else excesses.push(typedNumber(groups.excess ?? groups.kelvin));
  }
  const others = excesses.filter((x) => !points.some(([supply, back, room]) => (supply + back) / 2 - room === x));
  return [...new Set([...points, ...others.map((x) => words.usualPoints[x] ?? [25 + x, 15 + x, 20])].map((point) => point.join("/")))];
}

// The three temperatures in a text that is one sensible rating point and nothing else.
function ratingPoint(typed, data) {
  const text = /^((DIN|BS) ?)?EN ?442$/i.test(typed) ? "ΔT50" : /^[2-6]\d([.,]\d)? ?K?$/i.test(typed) ? `ΔT${typed}` : typed;
  const points = ratingPoints(text, data), rest = text.replace(pattern(data.quantities.nominal_output.qualifier, "gi"), "");
  const [supply, back, room] = (points[0] ?? "").split("/").map(Number);
  const sensible = supply <= 130 && supply > back && back > room + 2 && room >= 10 && room <= 30;
  return points.length === 1 && !/[^ ()[\],;=]/.test(rest) && sensible ? [supply, back, room] : null;
}

// The kind, the sizes in metres and the count in a text such as "2 x K1 600x800".
function described(typed, heading, { words, types: known }) {
  let text = folded(typed.replaceAll("×", "x"));
  const found = { size: {}, upright: /vertical|vertikal|upright|vertex|senkrecht/.test(text) };
  const pieces = /^([1-9]) ?(?:x|no\.?|off|stk\.?) ?(?=[a-z]|\d{2,})/.exec(text);
  if (pieces) [found.count, text] = [Number(pieces[1]), text.slice(pieces[0].length)];
  found.kind = Object.keys(words.kinds).find((kind) => pattern(words.kinds[kind]).test(text)) ?? "";
  const types = new Set();
  text = text.replace(/\d[ -]?(?:col|saul)\w*|din ?\d+/g, " ");
  for (const [type, source] of words.panels) text = text.replace(pattern(source, "g"), () => (types.add(type), " "));
  text = text.replace(pattern(words.namedType, "g"), (_, type) => (types.add(Number(type)), " "));
  let sizes = [...text.matchAll(pattern(words.size, "g"))].map(({ groups }) => groups);
  if (!found.kind && sizes.length !== 2) {
    const isType = ({ before, after, unit, number }) => !before && !after && !unit && known.includes(typedNumber(number));
    for (const { number } of sizes.filter(isType)) types.add(typedNumber(number));
    sizes = sizes.filter((size) => !isType(size));
  }
  if (!found.kind && types.size === 1) found.kind = `type ${[...types][0]}`;
  readSizes(found, sizes, folded(heading.replaceAll("×", "x")), words);
  return found;
}

// Sizes without a label are height, then length, unless the heading says otherwise.
function readSizes(found, sizes, heading, { labels, usualHeights }) {
  const stated = sizes.findLast((size) => size.unit)?.unit ?? heading.match(/\b(mm|cm|m|inch)/g)?.at(-1);
  const sectional = ["cast iron", "steel sections"].includes(found.kind), unnamed = [];
  for (const size of sizes) {
    const unit = size.unit ?? stated, name = Object.keys(labels).find((key) => pattern(`^(?:${labels[key]})$`).test(size.before ?? size.after ?? ""));
    const value = typedNumber(size.number) * (/^[12][.,]\d{3}$/.test(size.number) && unit !== "m" ? 1000 : 1);
    // Without a unit, 60 x 100 may be centimetres or inches, and is left unread.
    const factor = unit ? ({ mm: 1e-3, cm: 1e-2, m: 1 }[unit] ?? 0.0254) : value >= 200 || sectional || name === "depth" ? 1e-3 : Number(value < 3.1);
    if (name === "sections" || (sectional && !name && !size.unit && value < 60 && sizes.length === 3)) found.size.sections = value;
    else if (name && factor) found.size[name] = value * factor;
    else if (factor && (value * factor >= 0.2 || sectional)) unnamed.push(value * factor);
  }
  const names = ["height", sectional ? "depth" : "length"].filter((name) => !(name in found.size));
  if (unnamed.length !== names.length) {
    if (found.kind.endsWith("column") && unnamed.length === 1) found.size.height ??= unnamed[0];
    return;
  }
  if (names.length === 2) {
    const [first, second] = unnamed, usual = (x) => usualHeights.includes(Number(x.toFixed(3)));
    if (/\b[lwb]\w* ?x ?h/.test(heading)) unnamed.reverse();
    else if (sectional || found.upright || found.kind === "towel rail") unnamed.sort((a, b) => b - a);
    else if (first > second && !/\bh\w* ?x ?[lwb]/.test(heading)) {
      found.unsure = first >= 1.4 && second <= 0.75;
      if (!usual(first) && usual(second) && !found.unsure) unnamed.reverse();
    }
  }
  names.forEach((name, i) => (found.size[name] = unnamed[i]));
}
