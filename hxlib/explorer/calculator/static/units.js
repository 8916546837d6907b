// Units and numbers for a reader, as in hxlib/units/display.py. RULES has the table of units.

const KINDS = RULES.kinds.map((kind) =>
  kind.map(([symbol, base, factor, offset, keys]) => ({
    symbol,
    base,
    factor,
    offset,
    keys: keys.split(" "),
  }))
);
const UNIT_NOISE = new RegExp(RULES.unitNoise, "g");
const TEMPERATURES = ["°C", "°F"];
const THIN_SPACE = "\u202f";

export const metricSymbol = (unit) => unit.split("|")[0];

export function kindsOf(unit) {
  return KINDS.filter((kind) => kind.some(({ symbol }) => symbol === metricSymbol(unit)));
}

// A metric value times the factor, plus the offset, is the value in the unit with this symbol.
export class Scale {
  constructor(symbol, factor = 1, offset = 0) {
    Object.assign(this, { symbol, factor, offset });
  }

  show(value) {
    return value * this.factor + this.offset;
  }

  metric(shown) {
    return (shown - this.offset) / this.factor;
  }

  // With about the precision that so many decimals have in the metric unit.
  number(value, decimals = null) {
    const more = -Math.floor(Math.log10(this.factor) + 0.3);
    const places = decimals === null ? null : Math.max(0, decimals + more);
    if (RULES.rounded) return written(this.show(value), places, this.symbol);
    return written(this.show(value), places, "", decimals === null ? 5 : 15);
  }
}

// From a unit to the one with this spelling, or null if there is no such conversion.
export function scaleTo(spelling, unit) {
  const metric = metricSymbol(unit);
  const folded = spelling.replace(/[º˚]/g, "°").normalize("NFKC").toLowerCase();
  const key = folded.replace(UNIT_NOISE, "");
  for (const kind of kindsOf(unit)) {
    const own = kind.find(({ symbol }) => symbol === metric);
    const other = kind.findLast(({ keys }) => keys.includes(key));
    if (other?.base === own.base) {
      const offset = (own.offset - other.offset) / other.factor;
      return new Scale(other.symbol, own.factor / other.factor, offset);
    }
  }
  return spelling === metric ? new Scale(metric) : null;
}

// The scale in which a unit is shown. The unit is "metric" or "metric|US".
export function scaleOf(unit = "", us = false) {
  const [metric, symbol = RULES.us[metric]] = unit.split("|");
  const found = us && symbol && scaleTo(symbol, metric);
  return found ? Object.assign(found, { symbol }) : new Scale(metric);
}

// A number as a person writes it. Without decimals it is no result but a given value.
export function written(value, decimals, symbol = "", digits = 3) {
  if (!Number.isFinite(value)) return "–";
  const leading = Number(value.toExponential(6).split("e")[1]);
  let places = Math.min(decimals, digits - 1 - leading);
  if (TEMPERATURES.includes(symbol)) places = decimals ?? 1;
  else if (decimals === null) places = Math.min(Math.max(0, digits - 1 - leading), 9);
  const step = 10 ** Math.max(-places, 0);
  const text = step > 1 ? fixed(fixed(value / step, 0) * step, 0) : fixed(value, places);
  return grouped(decimals === null && text.includes(".") ? text.replace(/\.?0*$/, "") : text);
}

export function grouped(text) {
  const threes = (whole) => whole.replace(/\B(?=(\d{3})+$)/g, THIN_SPACE);
  return withMinus(text.replace(/(?<=^-?)\d{5,}/, threes));
}
