// A dimensioned section through the pole. The ball's centre is the origin, and the pole is up.

const SECTION_RADIUS = 130;
const SOCKET_WALL = 24;

function svgElement(parent, tag, attributes, text = "") {
  const made = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.textContent = text;
  return made;
}

figures.section = (holder, data) => {
  const R = SECTION_RADIUS;
  const at = (angle, radius) => [radius * Math.sin(angle), -radius * Math.cos(angle)];
  const arc = (from, to, radius) => Array.from({ length: 61 }, (_, step) => at(from + ((to - from) * step) / 60, radius));
  const layer = clamp(data.thickness * R, 7, 0.3 * R);
  const ball = R - layer - 1.5;
  const outer = R + SOCKET_WALL;
  const base = Math.max(ball, at(data.to, outer)[1]) + 34;
  const label = [data.radiusText, data.diameterText, data.heightText + " high", data.thicknessText, data.clearanceText].join(", ");
  const svg = svgElement(holder, "svg", { class: "section", role: "img", "aria-label": label, viewBox: `-235 -212 470 ${base + 226}`, "font-size": 12, fill: INK });
  const defs = svgElement(svg, "defs", {});
  const hatch = svgElement(defs, "pattern", { id: "section-hatch", width: 7, height: 7, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" });
  svgElement(hatch, "path", { d: "M3 0v7", stroke: "#8f9aa6", "stroke-width": 0.8 });
  const head = svgElement(defs, "marker", { id: "section-arrow", viewBox: "0 -2 9 4", refX: 9, markerWidth: 9, markerHeight: 4, markerUnits: "userSpaceOnUse", orient: "auto-start-reverse" });
  svgElement(head, "path", { d: "M0 -2L9 0L0 2z" });
  const arrow = "url(#section-arrow)";
  const shape = (points, fill) => svgElement(svg, "polygon", { points: points.join(" "), fill, stroke: INK, "stroke-width": 0.9 });
  const line = (points, more = {}) => svgElement(svg, "polyline", { points: points.join(" "), fill: "none", stroke: QUIET, "stroke-width": 0.7, ...more });
  const text = (words, [x, y], more = {}) =>
    svgElement(svg, "text", { x, y, "text-anchor": "middle", "dominant-baseline": "middle", stroke: "#fff", "stroke-width": 3, "paint-order": "stroke", ...more }, words);

  const [first, last] = [Math.max(0, data.from - 0.07), Math.min(Math.PI, data.to + 0.07)];
  const walls = data.from < 0.9 ? [[-last, last]] : [[first, last], [-last, -first]];
  walls.forEach(([from, to]) => shape([...arc(from, to, R), ...arc(to, from, outer)], "url(#section-hatch)"));
  svgElement(svg, "circle", { r: ball, fill: "#f0f2f5", stroke: INK, "stroke-width": 0.9 });
  for (const [spans, side] of [[data.right, 1], [data.left, -1]]) {
    for (const span of spans) {
      const inner = span.map(([angle, share]) => at(side * angle, R - layer * share)).reverse();
      shape([...span.map(([angle]) => at(side * angle, R)), ...inner], colourOf(0));
    }
  }
  line([[0, -outer - 36], [0, ball + 12]], { "stroke-dasharray": "12 3 2 3" });
  text("z, the pole", [0, -outer - 46], { fill: QUIET });

  // Each polar angle has an arc of its own, and its figure stands outside the socket, clear of the one before.
  let taken = -Infinity;
  data.angles.forEach((degrees, index) => {
    const angle = degrees * RADIANS;
    line([[0, 0], at(angle, outer + 8)]);
    line(arc(0, angle, ball - 14 - 13 * index), { "marker-end": arrow });
    taken = Math.max(angle, taken + 0.13);
    text(`${degrees}°`, at(taken, outer + 12), { "text-anchor": "start" });
  });

  const pointer = -clamp((data.from + data.to) / 2, 0.3, 2);
  line([[0, 0], at(pointer, R)], { "marker-end": arrow });
  text(data.radiusText, at(pointer, 0.52 * R), { "text-anchor": "end", dx: 12, stroke: "#f0f2f5" });
  text(data.thicknessText, [0, 46], { fill: colourOf(0), stroke: "#f0f2f5" });
  text(data.clearanceText, [0, 63], { stroke: "#f0f2f5" });

  const both = { "marker-start": arrow, "marker-end": arrow };
  const [reach, level] = at(data.widest, R);
  [-1, 1].forEach((side) => line([[side * reach, level], [side * reach, base + 5]]));
  line([[-reach, base], [reach, base]], both);
  text(data.diameterText, [0, base - 9]);

  const margin = -outer - 34;
  const edges = [data.from, data.to].map((angle) => at(-angle, R));
  edges.forEach(([x, y]) => line([[x, y], [margin - 5, y]]));
  const [top, bottom] = edges.map(([, y]) => y);
  line([[margin, top], [margin, bottom]], bottom - top > 22 ? both : {});
  text(data.heightText, [0, 0], { transform: `translate(${margin - 13} ${(top + bottom) / 2}) rotate(-90)` });
};
