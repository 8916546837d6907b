// Sentences in the reader's units, as in hxlib/description/wording.py.

const PLACE = new RegExp(RULES.place, "g");
const MOST_LISTED = 8;

export function listed(words) {
  if (words.length < 2) return words[0] ?? "";
  return `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;
}

export function listedBriefly(words) {
  if (words.length <= MOST_LISTED + 1) return listed(words);
  return listed([...words.slice(0, MOST_LISTED), `${words.length - MOST_LISTED} more`]);
}

// A template with its places filled. `valueOf` gives a number or a text for each key.
export function worded(template, us, valueOf = () => undefined) {
  return template.replace(PLACE, (place, key, decimals, unit = "") => {
    const scale = scaleOf(unit, us);
    const withSymbol = (text) => (scale.symbol ? `${text}\xa0${scale.symbol}` : text);
    if (/^[-\d]/.test(key)) {
      const converted = (text) => written(scale.show(Number(text)), null, scale.symbol);
      const fixedNumber = scale.factor === 1 ? grouped : converted;
      return withSymbol(key.replaceAll(",", "").split("/").map(fixedNumber).join("/"));
    }
    const value = valueOf(key);
    if (typeof value !== "number") return value ?? place;
    return withSymbol(scale.number(value, decimals ? Number(decimals) : null));
  });
}
