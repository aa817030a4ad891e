// What all figures share. Text from a study only ever becomes a text node, or lettering in a drawing.

/** For each kind of figure, a function that draws its data into an element. */
const figures = {};

const INK = "#1c2530";
const QUIET = "#586574";
const RULE = "#e1e5ea";
const LIMIT = "#b23c00";
const FAINT = "#c3cbd4";
const FONT = getComputedStyle(document.body).fontFamily;

/** Van der Walt and Smith's perceptually even scales, at ten even stops. */
const PALETTES = {
  viridis: ["440154", "482878", "3e4989", "31688e", "26828e", "1f9e89", "35b779", "6ece58", "b5de2b", "fde725"],
  inferno: ["000004", "1b0c41", "4a0c6b", "781c6d", "a52c60", "cf4446", "ed6925", "fb9b06", "f7d13d", "fcffa4"],
};

const colourOf = (index) => COLOURS[index % COLOURS.length];
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const titleOf = (axis) => `${axis.name} [${axis.unit || "–"}]`;
const withUnit = (value, axis) => (value === null ? "none" : `${format(value, 4)} ${axis.unit}`.trim());

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function add(parent, tag, className, ...children) {
  return parent.appendChild(element(tag, className, ...children));
}

function format(value, digits = 10) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) return Number(value.toPrecision(digits)).toExponential();
  return (value + 0).toLocaleString("en-US", { maximumSignificantDigits: digits, useGrouping: size >= 1e4 });
}

/** The least and the most of the numbers; null stands for a value that does not exist. */
function extentOf(values) {
  let least = Infinity;
  let most = -Infinity;
  for (const value of values) {
    if (value !== null && value !== undefined) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }
  return [least, most];
}

/** One, two or five times a power of ten, that cuts the span into at most that many parts. */
function roundStep(span, parts) {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * [1, 2, 5, 10].find((factor) => span / (power * factor) <= parts * (1 + 1e-9));
}

/** Red, green and blue at a share of the way along a palette. */
function rampAt(share, palette = "viridis") {
  const stops = PALETTES[palette];
  const place = clamp(share || 0, 0, 1) * (stops.length - 1);
  const index = Math.min(Math.floor(place), stops.length - 2);
  const channel = (stop, at) => parseInt(stops[stop].slice(at, at + 2), 16);
  return [0, 2, 4].map((at) => Math.round(channel(index, at) + (place - index) * (channel(index + 1, at) - channel(index, at))));
}

const rampColour = (share) => `rgb(${rampAt(share)})`;

function addScale(parent, scale, palette = "viridis") {
  const box = add(parent, "div", "scale", titleOf(scale));
  add(box, "div", "ramp").style.background = `linear-gradient(to right, ${PALETTES[palette].map((stop) => "#" + stop)})`;
  const ticks = add(box, "div", "ticks");
  const span = scale.most - scale.least;
  const addTick = (value, share) => (add(ticks, "span", "", value).style.left = `${100 * share}%`);
  const digits = span > 0 ? 3 + clamp(Math.floor(Math.log10(Math.abs(scale.most) / span)), 0, 6) : 3;
  addTick(format(scale.least, digits), 0);
  if (span > 0) {
    const step = roundStep(span, 5);
    for (let index = Math.ceil(scale.least / step); index * step < scale.most; index++) {
      const share = (index * step - scale.least) / span;
      if (share > 0.16 && share < 0.84) addTick(format(index * step), share);
    }
    addTick(format(scale.most, digits), 1);
  }
  return box;
}

/** Each entry is a name, the class of its swatch and a colour. */
function addLegend(parent, entries) {
  const legend = add(parent, "div", "legend");
  for (const [name, style, colour] of entries) {
    const swatch = element("i", style);
    swatch.style.color = colour;
    add(legend, "span", "", swatch, name);
  }
  return legend;
}

/** Adds nothing where there is nothing to choose. */
function addChoice(parent, label, names, chosen, onChange) {
  if (names.length > 1) {
    const select = element("select", "", ...names.map((name, index) => new Option(name, index, false, index === chosen)));
    select.addEventListener("change", () => onChange(select.selectedIndex));
    add(parent, "label", "", label + " ", select);
  }
}

function addSlider(parent, label, count, chosen, onChange) {
  const slider = Object.assign(add(parent, "input"), { type: "range", min: 0, max: count - 1, value: chosen });
  slider.setAttribute("aria-label", label);
  slider.addEventListener("input", () => onChange(slider.valueAsNumber));
  return slider;
}

const redraws = new Map();
const beforePrinting = [];
const resizing = new ResizeObserver((entries) => entries.forEach((entry) => refit(entry.target)));

function refit(target) {
  const entry = redraws.get(target);
  if (!target.isConnected) {
    redraws.delete(target);
    resizing.unobserve(target);
  } else if (target.clientWidth > 0 && target.clientWidth !== entry.width) {
    entry.width = target.clientWidth;
    entry.draw();
  }
}

/** Draws once the element has a width, and again whenever that changes. */
function keepDrawn(target, draw) {
  redraws.set(target, { draw, width: 0 });
  resizing.observe(target);
}

function refitAll() {
  [...redraws.keys()].forEach(refit);
}

function drawFigures() {
  for (const holder of document.querySelectorAll("[data-figure]")) {
    const data = JSON.parse(holder.dataset.figure);
    holder.dataset.figure = data.kind;
    try {
      figures[data.kind](holder, data);
    } catch (failure) {
      console.error(failure);
      add(holder, "p", "notice", "This figure could not be drawn.");
    }
  }
  refitAll();
  addEventListener("beforeprint", () => {
    document.documentElement.classList.add("printing");
    const hidden = beforePrinting.flatMap((prepare) => prepare());
    hidden.forEach((part) => (part.hidden = false));
    refitAll();
    hidden.forEach((part) => (part.hidden = true));
  });
  addEventListener("afterprint", () => document.documentElement.classList.remove("printing"));
}
