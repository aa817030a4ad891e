// The inserts on the socket, seen along the pole: a place's distance from the centre is its polar angle.

const RADIANS = Math.PI / 180;

/** From what Socket.java writes, in degrees. `first` is the index of the part's first sample. */
function readParts(written) {
  let next = 0;
  const degrees = (list) => list.map((hundredths) => hundredths / 100);
  return written.map(([azimuth, side, halfWidths, rows, columns, loops]) => {
    const first = next;
    next += rows.length * columns;
    return { azimuth: azimuth / 100, side: degrees(side), halfWidths: degrees(halfWidths), rows: degrees(rows), columns, first, loops: loops?.map(degrees) };
  });
}

/** The polar angle at the drawing's rim. */
function rimOf(...layouts) {
  const [, furthest] = extentOf(layouts.flat().map(([, side]) => side[side.length - 1] / 100));
  return Math.ceil(furthest / 30) * 30;
}

/** The index of the interval of a rising list that holds the value, and the share of the way through it. */
function locate(list, value) {
  let index = 0;
  while (index < list.length - 2 && list[index + 1] < value) index++;
  return [index, clamp((value - list[index]) / (list[index + 1] - list[index]) || 0, 0, 1)];
}

function halfWidthAt(part, angle) {
  const [index, share] = locate(part.side, angle);
  return part.halfWidths[index] + share * (part.halfWidths[index + 1] - part.halfWidths[index]);
}

/** A part's corners as polar angles and azimuths, close enough together to be joined by straight lines. */
function cornersOf(part) {
  const corners = [];
  const [from, to] = [part.side[0], part.side[part.side.length - 1]];
  const steps = part.side.length > 2 || part.halfWidths[0] !== part.halfWidths[1] ? 48 : 1;
  for (const [start, end, sign] of [[from, to, 1], [to, from, -1]]) {
    const reach = halfWidthAt(part, start);
    const chords = Math.ceil(reach) || 1;
    for (let chord = 0; chord < chords; chord++) corners.push([start, part.azimuth + sign * reach * ((2 * chord) / chords - 1)]);
    for (let step = 0; step < steps; step++) {
      const angle = start + ((end - start) * step) / steps;
      corners.push([angle, part.azimuth + sign * halfWidthAt(part, angle)]);
    }
  }
  return corners;
}

/** For each pixel on a part, or just beside one, the grid cell that it lies in and where in it. */
function mapPixels(parts, view) {
  const count = view.size * view.size;
  const pixels = {
    cell: new Int32Array(count).fill(-2),
    columns: new Int32Array(count),
    down: new Float32Array(count),
    across: new Float32Array(count),
  };
  const outside = new Float32Array(count).fill(2 / view.scale);
  for (const part of parts) {
    const points = cornersOf(part).map(view.place);
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => extentOf(points.map((point) => point[axis])));
    const [from, to] = [part.side[0], part.side[part.side.length - 1]];
    for (let y = Math.floor(top) - 1; y <= bottom + 1; y++) {
      for (let x = Math.floor(left) - 1; x <= right + 1; x++) {
        const [east, north] = [x + 0.5 - view.size / 2, view.size / 2 - y - 0.5];
        const angle = Math.sqrt(east * east + north * north) / view.scale;
        const at = y * view.size + x;
        if (Math.max(from - angle, angle - to) >= outside[at]) continue;
        const turn = ((Math.atan2(north, east) / RADIANS - part.azimuth + 900) % 360) - 180;
        const reach = halfWidthAt(part, angle);
        const gap = Math.max(0, from - angle, angle - to, (Math.abs(turn) - reach) * angle * RADIANS);
        if (gap >= outside[at]) continue;
        outside[at] = gap;
        const within = clamp(angle, from, to);
        // The mesh leaves out what the ball never touches.
        const isMeshed = part.rows.length > 0 && within > part.rows[0] - 0.02 && within < part.rows[part.rows.length - 1] + 0.02;
        pixels.cell[at] = -1;
        if (isMeshed) {
          const [row, down] = locate(part.rows, within);
          const place = ((clamp(turn / reach || 0, -1, 1) + 1) / 2) * (part.columns - 1);
          const column = Math.min(Math.floor(place), part.columns - 2);
          pixels.cell[at] = part.first + row * part.columns + column;
          pixels.columns[at] = part.columns;
          pixels.down[at] = down;
          pixels.across[at] = place - column;
        }
      }
    }
  }
  return pixels;
}

/**
 * A field's values from its shades. A sample that is clear of the ball gets the value that the slope beside it points
 * to, below zero, so that the edge of the contact is drawn between the samples and not along their grid.
 */
function readField(parts, shades, scale) {
  const step = (scale.most - scale.least) / 254;
  const given = Float32Array.from(atob(shades), (letter) => {
    const shade = letter.charCodeAt(0);
    return shade === 0 ? 0 : scale.least + Math.max(shade - 1, 0.25) * step;
  });
  if (scale.least < 0) return given;
  const values = given.slice();
  for (const { first, rows, columns } of parts) {
    const at = (row, column) => (row < 0 || row >= rows.length || column < 0 || column >= columns ? 0 : given[first + row * columns + column]);
    for (let row = 0; row < rows.length; row++) {
      for (let column = 0; column < columns; column++) {
        if (at(row, column) > 0) continue;
        const guesses = [[1, 0], [-1, 0], [0, 1], [0, -1]].flatMap(([down, across]) => {
          const [near, far] = [1, 2].map((reach) => at(row + reach * down, column + reach * across));
          const ratio = down ? (rows[row + down] - rows[row]) / (rows[row + 2 * down] - rows[row + down]) : 1;
          return near > 0 && far > near ? [Math.min(0, near - ratio * (far - near))] : [];
        });
        values[first + row * columns + column] = guesses.length ? guesses.reduce((a, b) => a + b) / guesses.length : -scale.most / 8;
      }
    }
  }
  return values;
}

function paint(pixels, size, values, scale, palette) {
  const image = new ImageData(size, size);
  const ramp = Array.from({ length: 256 }, (_, shade) => rampAt(shade / 255, palette));
  const pitch = Math.max(8, Math.round(size / 70));
  for (let at = 0; at < size * size; at++) {
    const cell = pixels.cell[at];
    if (cell === -2) continue;
    let value = 0;
    if (cell >= 0) {
      const [below, across] = [cell + pixels.columns[at], pixels.across[at]];
      const upper = values[cell] + across * (values[cell + 1] - values[cell]);
      value = upper + pixels.down[at] * (values[below] + across * (values[below + 1] - values[below]) - upper);
    }
    const isClear = scale.least < 0 ? value === 0 : !(value > 0);
    let colour = isClear ? [236, 239, 242] : ramp[clamp(Math.round((255 * (value - scale.least)) / (scale.most - scale.least)), 0, 255)];
    if (value <= 0 && ((at % size) + Math.floor(at / size)) % pitch < 2) colour = [160, 170, 181];
    image.data[4 * at] = colour[0];
    image.data[4 * at + 1] = colour[1];
    image.data[4 * at + 2] = colour[2];
    image.data[4 * at + 3] = 255;
  }
  const sheet = Object.assign(element("canvas"), { width: size, height: size });
  sheet.getContext("2d").putImageData(image, 0, 0);
  return sheet;
}

/** How a canvas of that width in CSS pixels maps the sphere. */
function viewOf(width, rim, parts) {
  const ratio = 2;
  const size = Math.round(ratio * width);
  const isLettered = width >= 250;
  const scale = (size / 2 - ratio * (isLettered ? 20 : 12)) / rim;
  const place = ([angle, azimuth]) => [
    size / 2 + scale * angle * Math.cos(azimuth * RADIANS),
    size / 2 - scale * angle * Math.sin(azimuth * RADIANS),
  ];
  const view = { ratio, size, scale, rim, place, isLettered, outline: new Path2D(), rule: parts[0].loops ? "evenodd" : "nonzero" };
  const cornersOfLoop = (loop) => loop.flatMap((x, at) => (at % 2 ? [] : [[Math.hypot(x, loop[at + 1]), Math.atan2(loop[at + 1], x) / RADIANS]]));
  for (const corners of parts[0].loops?.map(cornersOfLoop) ?? parts.map(cornersOf)) {
    corners.forEach((corner, index) => view.outline[index ? "lineTo" : "moveTo"](...place(corner)));
    view.outline.closePath();
  }
  return view;
}

function stroke(pen, view, colour, width, dashes, trace) {
  pen.beginPath();
  trace();
  pen.strokeStyle = colour;
  pen.lineWidth = width * view.ratio;
  pen.setLineDash(dashes.map((length) => length * view.ratio));
  pen.stroke();
  pen.setLineDash([]);
}

function letter(pen, view, text, [x, y]) {
  Object.assign(pen, { font: `${11 * view.ratio}px ${FONT}`, textAlign: "center", textBaseline: "middle", lineJoin: "round" });
  Object.assign(pen, { strokeStyle: "#fff", lineWidth: 3 * view.ratio, fillStyle: QUIET });
  pen.strokeText(text, x, y);
  pen.fillText(text, x, y);
}

function drawSocket(pen, view, sheet) {
  const centre = view.size / 2;
  const pitch = view.rim <= 30 ? 10 : 30;
  const graticule = () => {
    for (let angle = pitch; angle <= view.rim; angle += pitch) {
      pen.moveTo(centre + angle * view.scale, centre);
      pen.arc(centre, centre, angle * view.scale, 0, 2 * Math.PI);
    }
    for (const azimuth of [0, 90]) {
      pen.moveTo(...view.place([view.rim, azimuth]));
      pen.lineTo(...view.place([view.rim, azimuth + 180]));
    }
  };
  pen.clearRect(0, 0, view.size, view.size);
  stroke(pen, view, "#d3d9e0", 1, [], graticule);
  // The fill hides the inner half of this line, and with it the seams between the parts of one insert.
  Object.assign(pen, { strokeStyle: INK, lineWidth: 1.5 * view.ratio, lineJoin: "round", fillStyle: "#9cc3dd" });
  pen.stroke(view.outline);
  pen.save();
  pen.clip(view.outline, view.rule);
  if (sheet) pen.drawImage(sheet, 0, 0);
  else pen.fill(view.outline, view.rule);
  stroke(pen, view, "rgba(255, 255, 255, 0.3)", 0.75, [], graticule);
  pen.restore();
  const beyond = view.rim + ((view.isLettered ? 11 : 7) * view.ratio) / view.scale;
  letter(pen, view, "x", view.place([beyond, 0]));
  letter(pen, view, "y", view.place([beyond, 90]));
  const step = view.rim > 120 ? 2 * pitch : pitch;
  for (let angle = step; angle <= view.rim && view.isLettered; angle += step) letter(pen, view, `${angle}°`, view.place([angle, -45]));
}

/** Adds a drawing, and returns the function that shows a field on it, with marks over it if it is given any. */
function addSocket(parent, written, rim, label, fieldScale, colourScale, palette) {
  const parts = readParts(written);
  const canvas = add(parent, "canvas", "socket");
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", label);
  let view;
  let pixels;
  let draw = () => {};
  keepDrawn(canvas, () => {
    view = viewOf(canvas.clientWidth, rim, parts);
    pixels = fieldScale && mapPixels(parts, view);
    canvas.width = canvas.height = view.size;
    draw();
  });
  return (shades, mark = () => {}) => {
    draw = () => {
      const pen = canvas.getContext("2d");
      drawSocket(pen, view, fieldScale && paint(pixels, view.size, readField(parts, shades, fieldScale), colourScale, palette));
      mark(pen, view);
    };
    if (view) draw();
  };
}

const hasBlanks = (data) =>
  data.field !== undefined &&
  (atob(data.field).includes("\0") || data.parts.some(([, side, , rows]) => !(rows[0] <= side[0] + 2 && rows[rows.length - 1] >= side[side.length - 1] - 2)));

/** In a group, the thumbnails share their rim; if the group has a scale, they share that and their legend too. */
figures.socket = (holder, data, group) => {
  const thumbnails = group ? group.thumbnails : [data];
  const legend = (group?.scale ? thumbnails : [data]).filter(hasBlanks).slice(0, 1).map((thumbnail) => [thumbnail.blank, "hatch"]);
  const label = data.scale ? `${data.scale.name} on the inserts` : "The inserts";
  const rim = rimOf(...thumbnails.map((thumbnail) => thumbnail.parts));
  const ratio = group?.scale && data.scale && group.scale.size / data.scale.size;
  const colours = ratio ? { least: ratio * group.scale.least, most: ratio * group.scale.most } : data.scale;
  addSocket(holder, data.parts, rim, label, data.scale, colours, data.palette)(data.field);
  if (group?.scale) {
    group.legend = legend;
  } else if (data.scale) {
    addScale(holder, data.scale, data.palette);
    addLegend(holder, legend);
  }
};
