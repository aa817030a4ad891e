// Curves, histograms and bars, on ECharts.

const GRID = { left: 6, right: 24, top: 30, bottom: 26, containLabel: true };
const LETTERING = { color: QUIET, fontSize: 12, fontFamily: FONT };

/**
 * Adds a plot whose options follow its size. Lines are drawn as SVG, which prints sharp, and crowds of points on a
 * canvas. The result redraws the plot, and holds the chart once there is one.
 */
function addPlot(parent, className, label, optionsFor, renderer = "svg", onStart = () => {}) {
  const box = add(parent, "div", "plot " + className);
  box.setAttribute("role", "img");
  const plot = {
    chart: null,
    redraw() {
      box.setAttribute("aria-label", label());
      if (box.clientWidth === 0) return;
      if (plot.chart) {
        plot.chart.resize();
      } else {
        plot.chart = echarts.init(box, null, { renderer, devicePixelRatio: Math.max(2, devicePixelRatio) });
        onStart(plot.chart);
      }
      const options = { animation: false, textStyle: { fontFamily: FONT }, grid: GRID, ...optionsFor(box.clientWidth, box.clientHeight) };
      // The first and the last label of the x axis overhang the plot by half their width.
      const overhang = labelWidth(options.xAxis) / 2 + 2;
      const left = options.grid.containLabel && options.yAxis.type !== "category" ? overhang - labelWidth(options.yAxis) : 0;
      options.grid = { ...options.grid, left: Math.max(options.grid.left, left), right: Math.max(options.grid.right, overhang) };
      plot.chart.setOption(options, true);
    },
  };
  keepDrawn(box, plot.redraw);
  return plot;
}

/** `describe` gives lines of plain text. */
function tooltip(trigger, describe) {
  return {
    trigger,
    confine: true,
    transitionDuration: 0,
    borderColor: RULE,
    textStyle: { color: INK, fontSize: 12 },
    formatter: (item) => element("div", "", ...describe(item).map((line) => element("div", "", line))),
  };
}

function axisBase(axis, isLevel) {
  return {
    name: axis.labels ? axis.name : titleOf(axis),
    nameLocation: isLevel ? "middle" : "end",
    nameGap: isLevel ? 28 : 14,
    nameTextStyle: { ...LETTERING, color: INK, align: isLevel ? "center" : "left" },
    axisLine: { show: isLevel, onZero: false, lineStyle: { color: FAINT } },
    axisTick: { show: isLevel },
    splitLine: { show: !isLevel, lineStyle: { color: RULE } },
  };
}

/** An axis that spans the values: to round ends, or with `isTight` no further than they reach. */
function valueAxis(axis, isLevel, values, parts, isTight) {
  let [least, most] = extentOf(values);
  if (!(most - least > 1e-9 * Math.abs(most))) {
    const middle = Number.isFinite(least) ? least : 0;
    [least, most] = [middle - (Math.abs(middle) / 10 || 1), middle + (Math.abs(middle) / 10 || 1)];
    isTight = false;
  }
  const option = { ...axisBase(axis, isLevel), axisLabel: { ...LETTERING, hideOverlap: true, formatter: (value) => format(!axis.log && Math.abs(value) < 1e-9 * (most - least) ? 0 : value) } };
  if (axis.log && least > 0 && most > 10 * least) {
    const isDecade = (value) => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-6;
    const min = 10 ** Math.floor(Math.log10(least));
    option.axisLabel.showMaxLabel = isDecade(most);
    return { ...option, type: "log", min, max: most };
  }
  const step = Math.max(roundStep(most - least, parts), axis.whole ? 1 : 0);
  if (!isTight) {
    // A value a hair past a round one does not earn the axis another step.
    const [min, max] = [Math.floor(least / step + 1e-6) * step, Math.ceil(most / step - 1e-6) * step];
    return { ...option, type: "value", min: Math.min(min, least), max: Math.max(max, most), ...fixedStep(step) };
  }
  const isRound = (value) => Math.abs(value / step - Math.round(value / step)) < 1e-6;
  Object.assign(option.axisLabel, { showMinLabel: isRound(least), showMaxLabel: isRound(most) });
  return { ...option, type: "value", min: least, max: most, ...fixedStep(step) };
}

const ruler = Object.assign(element("canvas").getContext("2d"), { font: `${LETTERING.fontSize}px ${FONT}` });

/** Of the longest label on a numeric axis, in pixels. */
function labelWidth({ type, min, max, maxInterval: step }) {
  if (type === "category") return 0;
  const ticks = type === "log" ? [min, 10 ** Math.floor(Math.log10(max))] : [0, 1].flatMap((inward) => [Math.ceil(min / step) + inward, Math.floor(max / step) - inward]).map((count) => count * step);
  return Math.max(...ticks.map((tick) => ruler.measureText(format(tick)).width));
}

const fixedStep = (step) => ({ minInterval: step, maxInterval: step });
const partsAcross = (width) => clamp(Math.floor(width / 62), 3, 10);
const partsDown = (height) => clamp(Math.floor(height / 42), 3, 8);

function starSeries(points) {
  const itemStyle = { color: INK, borderColor: "#fff", borderWidth: 1.5, opacity: 1 };
  return { type: "scatter", data: points, symbol: "diamond", symbolSize: 15, itemStyle, z: 9, silent: true, clip: false };
}

/** Lines at marked values. The legend names the upright ones, whose labels would cross the curves. */
function markSeries(marks, bands = []) {
  const data = marks.map((mark) => ({
    [mark.axis + "Axis"]: mark.value,
    lineStyle: { color: mark.limit ? LIMIT : QUIET, type: [5, 4], width: 1 },
    label: {
      ...LETTERING,
      fontSize: 11,
      color: mark.limit ? LIMIT : QUIET,
      textBorderColor: "#fff",
      textBorderWidth: 3,
      show: mark.axis === "y",
      position: "insideEndTop",
      formatter: () => mark.label,
    },
  }));
  return {
    type: "line",
    data: [],
    markLine: { silent: true, symbol: "none", precision: -1, data },
    markArea: { silent: true, itemStyle: { color: "rgba(0, 114, 178, 0.1)" }, data: bands.map(({ span }) => span.map((xAxis) => ({ xAxis }))) },
  };
}

const BODY_FILLS = ["#cfe3f1", "#e6e9ed"];

function chartSeries(series) {
  const points = series.x.map((x, index) => [x, series.y[index]]);
  const colour = colourOf(series.colour);
  if (series.style === "star") return starSeries(points);
  if (series.style === "dots" || series.style === "crosses") {
    const symbol = series.style === "dots" ? "circle" : "path://M0 4h9v1H0zM4 0h1v9H4z";
    return { type: "scatter", name: series.name, data: points, symbol, symbolSize: 7, color: colour };
  }
  if (series.style === "body") {
    const style = "share" in series ? { fill: rampColour(series.share) } : { fill: BODY_FILLS[series.colour], stroke: INK, lineWidth: 1 };
    const renderItem = (_, api) => ({ type: "polygon", shape: { points: points.map(api.coord) }, style });
    return { type: "custom", data: [points[0]], renderItem, silent: true };
  }
  if (series.style === "bins") {
    const renderItem = ({ dataIndex }, api) => {
      const [left, top] = api.coord(points[dataIndex]);
      const [right, bottom] = api.coord([series.x[dataIndex + 1], 0]);
      const shape = { x: left, y: top, width: Math.max(1, right - left - 1), height: bottom - top };
      return { type: "rect", shape, style: { fill: colour } };
    };
    return { type: "custom", data: points.slice(0, -1), renderItem };
  }
  return {
    type: "line",
    name: series.name,
    data: points,
    showSymbol: false,
    step: series.style === "steps" && "end",
    color: colour,
    emphasis: { disabled: true },
    lineStyle: { width: points.length > 600 ? 1.2 : 2, type: series.style === "dashed" ? [6, 4] : "solid" },
  };
}

/** Widens one of the axes, so that a unit is as long on both. */
function axesToScale(data, xs, ys, width, height) {
  const widest = (axis, values) => labelWidth(valueAxis(axis, false, values, 20, false));
  const grid = { left: Math.max(48, widest(data.y, ys) + 18), right: Math.max(24, widest(data.x, xs) / 2 + 8), top: 30, bottom: 46 };
  const room = [width - grid.left - grid.right, height - grid.top - grid.bottom];
  const extents = [extentOf(xs), extentOf(ys)];
  const unitsAPixel = 1.08 * Math.max(...extents.map(([least, most], index) => (most - least) / room[index]));
  const [xAxis, yAxis] = extents.map(([least, most], index) => {
    const ends = [-1, 1].map((side) => (least + most + side * room[index] * unitsAPixel) / 2);
    return valueAxis(index ? data.y : data.x, !index, ends, room[index] / 40, true);
  });
  return { grid, xAxis, yAxis };
}

function stackedMargin(charts, height) {
  return 14 + Math.max(34, ...charts.map((chart) => labelWidth(valueAxis(chart.y, false, chart.series[0].y, partsDown(height), false))));
}

function addChart(parent, data, className = "", onStart = undefined) {
  const named = data.series.filter((series) => series.name);
  const swatchOf = (series) => (series.style === "star" ? INK : series.style === "body" ? BODY_FILLS[series.colour] : colourOf(series.colour));
  const entries = named.map((series) => [series.name, series.style, swatchOf(series)]);
  entries.push(...data.bands.map((band) => [band.label, "", "#d9eaf4"]));
  const upright = data.marks.filter((mark) => mark.axis === "x" && mark.label);
  entries.push(...upright.map((mark) => [mark.label, "upright", mark.limit ? LIMIT : QUIET]));
  const marked = (axis) => data.marks.filter((mark) => mark.axis === axis).map((mark) => mark.value);
  const hasBins = data.series.some((series) => series.style === "bins");
  const xs = [...data.series.flatMap((series) => series.x), ...marked("x"), ...(data.span ?? [])];
  const ys = [...data.series.flatMap((series) => series.y), ...marked("y"), hasBins ? 0 : null];
  const describe = (items) => [
    `${data.x.name}: ${withUnit(items[0].value[0], data.x)}`,
    ...items.map((item) => `${data.series[item.seriesIndex].name || data.y.name}: ${withUnit(item.value[1], data.y)}`),
  ];
  const optionsFor = (width, height) => ({
    series: [...data.series.map(chartSeries), markSeries(data.marks, data.bands)],
    ...(data.toScale
      ? axesToScale(data, xs, ys, width, height)
      : {
          xAxis: valueAxis(data.x, true, xs, partsAcross(width), !hasBins),
          yAxis: valueAxis(data.y, false, ys, partsDown(height), false),
          tooltip: tooltip("axis", describe),
          // Charts that share a span are stacked, so their plots must line up.
          ...(data.span && { grid: { left: stackedMargin(data.stack, height), right: GRID.right, top: 28, bottom: 42 } }),
        }),
  });
  const plot = addPlot(parent, className, () => `${data.y.name} against ${data.x.name}`, optionsFor, "svg", onStart);
  if (entries.length) addLegend(parent, entries);
  if (data.scale) addScale(parent, data.scale);
  return plot;
}

figures.chart = (holder, data) => addChart(holder, data, data.toScale ? "square" : "");

figures.bars = (holder, data) => {
  const count = data.series.length;
  const thickness = count > 1 ? 11 : 22;
  const hasIntervals = data.series[0].low.length > 0;
  const bars = (series, place) => ({
    type: "custom",
    data: series.values.map((value, index) => [value, index]),
    renderItem({ dataIndex }, api) {
      if (series.values[dataIndex] === null) return null;
      const xOf = (value) => api.coord([Math.max(0, value), dataIndex])[0];
      const y = api.coord([0, dataIndex])[1] + (place - (count - 1) / 2) * (thickness + 1);
      const end = xOf(series.values[dataIndex]);
      const line = (x1, y1, x2, y2) => ({ type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: INK } });
      const shape = { x: xOf(0), y: y - thickness / 2, width: end - xOf(0), height: thickness };
      const children = [{ type: "rect", shape, style: { fill: colourOf(count > 1 ? [4, 0][place] : 0) } }];
      if (hasIntervals) {
        const [low, high] = [xOf(series.low[dataIndex]), xOf(series.high[dataIndex])];
        children.push(line(low, y, high, y), line(low, y - 3, low, y + 3), line(high, y - 3, high, y + 3));
      } else {
        const text = format(series.values[dataIndex], 4);
        children.push({ type: "text", style: { text, x: end + 6, y, verticalAlign: "middle", fill: INK, font: `12px ${FONT}` } });
      }
      return { type: "group", children };
    },
  });
  const [, most] = extentOf(data.series.flatMap((series) => [...series.values, ...series.high, data.reach]));
  const describe = ({ seriesIndex, dataIndex }) => {
    const series = data.series[seriesIndex];
    const interval = hasIntervals ? ` (${format(series.low[dataIndex], 3)} to ${format(series.high[dataIndex], 3)})` : "";
    return [data.names[dataIndex], `${series.name} ${withUnit(series.values[dataIndex], data.x)}${interval}`];
  };
  addPlot(holder, "", () => `${data.x.name} for each ${data.heading.toLowerCase()}`, (width) => ({
    grid: { ...GRID, top: 4, right: hasIntervals ? 18 : 44 },
    xAxis: { ...valueAxis(data.x, true, [0, most], partsAcross(width * 0.65), false), splitLine: { lineStyle: { color: RULE } } },
    yAxis: {
      type: "category",
      data: data.names,
      inverse: true,
      axisTick: { show: false },
      axisLine: { lineStyle: { color: FAINT } },
      axisLabel: { ...LETTERING, color: INK, interval: 0, width: Math.min(0.4 * width, 190), overflow: "break", lineHeight: 15 },
    },
    series: data.series.map(bars),
    tooltip: tooltip("item", describe),
  }));
  holder.lastChild.style.height = `${56 + data.names.length * (count > 1 ? 32 : 64)}px`;
  if (count > 1) addLegend(holder, data.series.map((series, place) => [series.name, "", colourOf([4, 0][place])]));
};
