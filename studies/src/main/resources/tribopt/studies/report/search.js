// The designs that a run tried: each variable against an output, and a sweep's heat map.

function categoryAxis(axis, isLevel, labels, width) {
  const room = Math.max(48, width / labels.length - 4);
  const axisLabel = { ...LETTERING, fontSize: 11, ...(axis.labels && { width: isLevel ? room : 110, overflow: "truncate" }) };
  if (axis.labels && isLevel && labels.length <= 7) axisLabel.interval = 0;
  if (!axis.labels) axisLabel.interval = Math.ceil(labels.length / (isLevel ? partsAcross(width) : 10)) - 1;
  return { ...axisBase(axis, isLevel), type: "category", data: labels, axisLabel, splitLine: { show: false }, axisTick: { alignWithLabel: true } };
}

/** The range of an output to show. A search's first tries can be so poor that they would flatten all the rest. */
function shownRange(data, output) {
  const solved = output.values.filter((value) => value !== null).sort((a, b) => a - b);
  const at = (share) => solved[Math.round(share * (solved.length - 1))];
  const reach = data.trimmed ? Math.max(at(0.9) - at(0.1), Math.abs(at(0.5)) / 10) : Infinity;
  const [least, most] = [Math.max(at(0), at(0.1) - reach), Math.min(at(1), at(0.9) + reach)];
  return [least, most, output.best, ...output.limits.filter((limit) => Math.abs(limit - at(0.5)) <= 2 * (most - least))];
}

figures.scatter = (holder, data) => {
  let output = data.outputs[0];
  const families = data.variables[data.colouredBy];
  const controls = add(holder, "div", "controls");
  const entries = families ? families.labels.map((label, index) => [label, "dot", colourOf(index)]) : [["Feasible", "dot", colourOf(0)]];
  if (data.feasible.some((feasible, row) => !feasible && output.values[row] !== null)) entries.push(["Misses a limit", "dot", FAINT]);
  if (output.best !== null) entries.push([data.best, "star", INK]);
  if (entries.length > 1) addLegend(holder, entries);
  const panels = add(holder, "div", "panels");

  const optionsFor = (variable) => (width, height) => {
    const groups = [[], ...(families ? families.labels : [0]).map(() => [])];
    variable.values.forEach((x, row) => {
      if (x !== null && output.values[row] !== null) {
        groups[data.feasible[row] ? 1 + (families ? families.values[row] : 0) : 0].push([x, output.values[row]]);
      }
    });
    const size = data.feasible.length > 500 ? 3.5 : 6;
    const series = groups.map((points, group) => ({
      type: "scatter",
      data: points,
      symbolSize: size,
      // Spreads the designs of one option over its width.
      symbolOffset: variable.labels && ((_, { dataIndex }) => [(((dataIndex * 0.618) % 1) - 0.5) * Math.min(40, (0.5 * width) / variable.labels.length), 0]),
      itemStyle: { color: group ? colourOf(group - 1) : FAINT, opacity: 0.7 },
      large: !variable.labels,
      largeThreshold: 50,
      progressive: 0,
      silent: true,
    }));
    if (variable.best !== null && output.best !== null) series.push(starSeries([[variable.best, output.best]]));
    series.push(markSeries(output.limits.map((value) => ({ axis: "y", value, label: "limit", limit: true }))));
    return {
      xAxis: variable.labels
        ? categoryAxis(variable, true, variable.labels, width - 40)
        : valueAxis(variable, true, [...variable.values, variable.best], partsAcross(width), false),
      yAxis: valueAxis(output, false, shownRange(data, output), partsDown(height), false),
      series,
    };
  };
  const shown = data.variables.filter((variable) => variable.values.some((value) => value !== null));
  const plots = shown.map((variable) => addPlot(panels, "panel", () => `${output.name} against ${variable.name}`, optionsFor(variable), "canvas"));
  const choose = (index) => {
    output = data.outputs[index];
    // An objective that is itself a variable would only draw a diagonal.
    shown.forEach((variable, place) => (panels.children[place].hidden = variable.name === output.name));
    plots.forEach((plot) => plot.chart && plot.redraw());
  };
  const first = shown.length === 1 && shown[0].name === output.name && data.outputs.length > 1 ? 1 : 0;
  addChoice(controls, "Show", data.outputs.map((each) => each.name), first, choose);
  choose(first);
};

function hatching() {
  const tile = Object.assign(element("canvas"), { width: 8, height: 8 });
  const pen = Object.assign(tile.getContext("2d"), { strokeStyle: "#fff", lineWidth: 1.6 });
  for (const shift of [-8, 0, 8]) {
    pen.moveTo(shift - 1, 9);
    pen.lineTo(shift + 9, -1);
  }
  pen.stroke();
  return tile;
}

/** With as few figures as still tell them apart. */
function levelLabels(levels) {
  const withDigits = (digits) => levels.map((level) => format(level, Math.max(digits, Math.ceil(Math.log10(Math.abs(level) + 1)))));
  return withDigits([3, 4, 5, 6, 8].find((digits) => new Set(withDigits(digits)).size === levels.length) ?? 10);
}

figures.heat = (holder, data) => {
  let output = data.outputs[0];
  const controls = add(holder, "div", "controls");
  const [x, y] = [data.x, data.y].map((axis) => {
    const levels = [...new Set(axis.values)].sort((a, b) => a - b);
    const gaps = levels.map((level) => Math.abs(level - axis.best));
    return {
      axis,
      labels: axis.labels ?? levelLabels(levels),
      places: axis.values.map((value) => levels.indexOf(value)),
      best: axis.best === null ? null : gaps.indexOf(Math.min(...gaps)),
    };
  });
  const hatch = { image: hatching(), repeat: "repeat" };
  const cellOf = (api, row) => {
    const [centreX, centreY] = api.coord([x.places[row], y.places[row]]);
    const [width, height] = api.size([1, 1]);
    const [left, top] = [Math.round(centreX - width / 2), Math.round(centreY - height / 2)];
    return { x: left, y: top, width: Math.round(centreX + width / 2) - left, height: Math.round(centreY + height / 2) - top };
  };
  const describe = ({ dataIndex: row }) => [
    `Design number ${data.numbers[row]}`,
    ...[x, y].map(({ axis, labels, places }) => `${axis.name}: ${labels[places[row]]} ${axis.unit}`),
    `${output.name}: ${withUnit(output.values[row], output)}${data.feasible[row] ? "" : ", misses a limit"}`,
  ];
  const optionsFor = (width) => {
    const [least, most] = extentOf(output.values);
    const cells = (fillOf) => ({
      type: "custom",
      progressive: 0,
      data: x.places.map((place, row) => [place, y.places[row]]),
      renderItem({ dataIndex: row }, api) {
        const fill = output.values[row] === null ? null : fillOf(row);
        return fill && { type: "rect", shape: cellOf(api, row), style: { fill }, emphasisDisabled: true };
      },
    });
    return {
      xAxis: categoryAxis(x.axis, true, x.labels, width - 60),
      yAxis: categoryAxis(y.axis, false, y.labels, width),
      series: [
        cells((row) => rampColour((output.values[row] - least) / (most - least))),
        { ...cells((row) => (data.feasible[row] ? null : hatch)), silent: true },
        starSeries(x.best === null || y.best === null ? [] : [[x.best, y.best]]),
      ],
      tooltip: tooltip("item", describe),
    };
  };
  const plot = addPlot(holder, "tall", () => `${output.name} over ${x.axis.name} and ${y.axis.name}`, optionsFor, "canvas");
  const key = add(holder, "div");
  const drawKey = () => {
    const [least, most] = extentOf(output.values);
    const entries = x.best === null ? [] : [["Best design", "star", INK]];
    if (data.feasible.some((feasible, row) => !feasible && output.values[row] !== null)) entries.push(["Misses a limit", "hatch"]);
    key.replaceChildren();
    addScale(key, { ...output, least, most });
    addLegend(key, entries);
  };
  drawKey();
  addChoice(controls, "Show", data.outputs.map((each) => each.name), 0, (index) => {
    output = data.outputs[index];
    plot.redraw();
    drawKey();
  });
};
