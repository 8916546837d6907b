// The theme's colours, as an element has them. Asking for one makes the browser bring all styles up
// to date, so each is asked for once.

export class Colours {
  constructor(element) {
    this.style = getComputedStyle(element);
    this.forget();
  }

  forget() {
    this.known = {};
  }

  get(name) {
    return (this.known[name] ||= this.style.getPropertyValue(`--hx-${name}`).trim());
  }
}

// Red, green and blue of a colour that is given as #rgb or #rrggbb.
const CHANNELS = {};
const channels = (
  hex,
) => (CHANNELS[hex] ??= hex.match(hex.length > 4 ? /\w\w/g : /\w/g).map((digits) =>
  parseInt(digits.padEnd(2, digits), 16)
));

// The channels at a share of the way along some colours.
export function blend(colours, share) {
  const place = share * (colours.length - 1), low = Math.min(Math.floor(place), colours.length - 2);
  const from = channels(colours[low]), to = channels(colours[low + 1]);
  return from.map((channel, c) => Math.round(channel + (place - low) * (to[c] - channel)));
}

export function onThemeChange(action) {
  const root = document.documentElement;
  const changed = ([{ oldValue }]) => oldValue !== root.dataset.theme && action();
  new MutationObserver(changed).observe(root, {
    attributeFilter: ["data-theme"],
    attributeOldValue: true,
  });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", action);
}
