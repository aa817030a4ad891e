// Designs side by side: the best of each family, and the Pareto front.

/** The scale that holds those of all the thumbnails; undefined where none has one. */
function sharedScale(thumbnails) {
  const scales = thumbnails.map((thumbnail) => thumbnail.scale).filter(Boolean);
  if (!scales.length) return undefined;
  const [least, most] = extentOf(scales.flatMap((scale) => [scale.least * scale.size, scale.most * scale.size]));
  return { ...scales[0], least: least / scales[0].size, most: most / scales[0].size };
}

figures.gallery = (holder, data) => {
  const thumbnails = data.items.map((item) => item.thumbnail);
  const group = { thumbnails, scale: sharedScale(thumbnails) };
  const row = add(holder, "div", "gallery");
  for (const item of data.items) {
    const cell = add(row, "div");
    figures[item.thumbnail.kind](cell, item.thumbnail, group);
    cell.append(element("b", "", item.name), element("small", "", item.remark));
  }
  if (group.scale) addScale(holder, group.scale);
  if (group.legend) addLegend(holder, group.legend);
};

function valueTable(names, values, firstOfSecondGroup) {
  const rows = names.map((name, index) => element("tr", "", element("td", "key", name), element("td", "number", values[index])));
  rows[firstOfSecondGroup]?.classList.add("apart");
  return element("table", "", element("tbody", "", ...rows.filter((_, index) => values[index] !== "")));
}

figures.front = (holder, data) => {
  const axes = [0, 1];
  let chosen = data.suggested;
  const nameOf = (index) => (data.designs[index].number === null ? "Design" : `Design number ${data.designs[index].number}`);
  const thumbnails = data.designs.map((design) => design.thumbnail).filter(Boolean);
  const pair = add(holder, "div", "pair");
  const left = add(pair, "div");
  const controls = add(left, "div", "controls");
  const pointOf = (index, key = "values") => axes.map((axis) => data.objectives[axis][key][index]);

  const optionsFor = (width, height) => {
    const [xAxis, yAxis] = axes.map((axis, index) => {
      const objective = data.objectives[axis];
      const [least, most] = extentOf(objective.values);
      const margin = (most - least) / 50;
      const ends = [least >= 0 ? Math.max(0, least - margin) : least - margin, most + margin];
      return valueAxis(objective, !index, ends, index ? partsDown(height) : partsAcross(width), false);
    });
    const others = data.objectives[0].others.map((_, index) => pointOf(index, "others"));
    const ring = { color: "transparent", borderColor: LIMIT, borderWidth: 2, opacity: 1 };
    return {
      xAxis,
      yAxis,
      series: [
        { type: "scatter", data: others, symbolSize: 3.5, color: FAINT, large: true, largeThreshold: 50, silent: true },
        { type: "scatter", name: "front", data: data.designs.map((_, index) => pointOf(index)), symbolSize: 8, color: colourOf(0), z: 5 },
        starSeries([pointOf(data.suggested)]),
        { type: "scatter", data: [pointOf(chosen)], symbolSize: 20, itemStyle: ring, silent: true, z: 10 },
      ],
      tooltip: tooltip("item", ({ dataIndex }) => [nameOf(dataIndex), ...data.objectives.map((axis) => `${axis.name}: ${withUnit(axis.values[dataIndex], axis)}`)]),
    };
  };
  // A tap anywhere near the front counts, as a finger is wider than a point.
  const listen = (chart) =>
    chart.getZr().on("click", ({ offsetX, offsetY }) => {
      const gaps = data.designs.map((_, index) => {
        const [x, y] = chart.convertToPixel("grid", pointOf(index));
        return Math.hypot(x - offsetX, y - offsetY);
      });
      const nearest = Math.min(...gaps);
      if (nearest < 30) choose(gaps.indexOf(nearest));
    });
  const plot = addPlot(left, "tall", () => "The Pareto front", optionsFor, "canvas", listen);
  addLegend(left, [
    ["On the front", "dot", colourOf(0)],
    ["Other feasible designs", "dot", FAINT],
    ["Suggested compromise", "star", INK],
    ["Shown", "target", LIMIT],
  ]);
  if (data.objectives.length > 2) {
    ["Across", "Up"].forEach((label, index) =>
      addChoice(controls, label, data.objectives.map((objective) => objective.name), index, (axis) => {
        axes[index] = axis;
        plot.redraw();
      }),
    );
  }

  const right = add(pair, "div");
  const heading = add(right, "h3");
  const slider = addSlider(add(right, "div", "controls"), "Design on the front", data.designs.length, chosen, choose);
  const details = add(right, "div", "chosen");
  function describe() {
    const design = data.designs[chosen];
    heading.textContent = `${nameOf(chosen)} (${chosen + 1} of ${data.designs.length})${chosen === data.suggested ? ", the suggested compromise" : ""}`;
    details.replaceChildren(valueTable([...data.outputs, ...data.variables], [...design.outputs, ...design.variables], data.outputs.length));
    if (design.thumbnail) {
      figures[design.thumbnail.kind](add(details, "div"), design.thumbnail, { thumbnails });
    }
  }
  function choose(index) {
    chosen = index;
    slider.value = index;
    plot.redraw();
    describe();
    refitAll();
  }
  describe();
};
