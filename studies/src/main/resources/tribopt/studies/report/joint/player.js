// A slider through each duty: the pressure on the inserts, beside the curves against time.

const LOAD_COLOUR = "#d55e00";
const PRINTED_DUTIES = 6;
const FRAME_MILLISECONDS = 120;

/** The load is a ring where it points at the socket. The rocking axis is a line, with a dot where it pierces it. */
function markLoadAndAxis(pen, view, towards, axis) {
  const outlined = (colour, dashes, trace) => {
    stroke(pen, view, "#fff", 4, [], trace);
    stroke(pen, view, colour, 2, dashes, trace);
  };
  const ring = (direction, radius) => () => pen.arc(...view.place(direction), radius * view.ratio, 0, 2 * Math.PI);
  if (axis.length) {
    const [angle, azimuth] = axis;
    if (Math.sin(angle * RADIANS) > 0.01) {
      const line = () => [0, 180].forEach((turn) => pen.lineTo(...view.place([view.rim, azimuth + turn])));
      stroke(pen, view, "rgba(255, 255, 255, 0.7)", 3, [], line);
      stroke(pen, view, INK, 1.25, [10, 4, 2, 4], line);
    }
    for (const pole of [axis, [180 - angle, azimuth + 180]]) {
      if (pole[0] <= view.rim && pole[0] < 179) outlined(INK, [], ring(pole, 1.5));
    }
  }
  if (towards.length) {
    const isBeyond = towards[0] > view.rim;
    outlined(LOAD_COLOUR, isBeyond ? [2, 2] : [], ring([Math.min(towards[0], view.rim), towards[1]], 7));
  }
}

function addDuty(parent, data, duty) {
  const box = add(parent, "div", "duty");
  add(box, "h4", data.duties.length === 1 ? "only" : "", duty.name);
  const controls = add(box, "div", "controls");
  const reading = add(box, "p", "reading");
  const pair = add(box, "div", "pair");
  const [left, right] = [add(pair, "div"), add(pair, "div")];
  const showField = addSocket(left, data.parts, rimOf(data.parts), `Pressure on the inserts, ${duty.name}`, data.scale, data.scale);
  addScale(left, data.scale);
  addLegend(left, [
    [data.scale.least < 0 ? "in tension" : "lifted off", "hatch"],
    ["load direction", "target", LOAD_COLOUR],
    ["rocking axis", "dashed", INK],
  ]);

  let frame = duty.peak;
  const cursor = { axis: "x", label: "" };
  const nearestFrame = (time) => duty.times.reduce((best, each, index) => (Math.abs(each - time) < Math.abs(duty.times[best] - time) ? index : best), 0);
  const listen = (chart) => chart.getZr().on("click", (event) => show(nearestFrame(chart.convertFromPixel("grid", [event.offsetX, event.offsetY])[0])));
  const charts = duty.charts.filter((chart) => chart.series[0].y.some((value) => value !== null));
  const plots = charts.map((chart) => addChart(right, { ...chart, marks: [cursor], span: [0, duty.end], stack: charts }, "low", listen));

  const play = add(controls, "button", "", "Play");
  const slider = addSlider(controls, "Time", duty.times.length, frame, show);
  let timer = null;
  const setPlaying = (isPlaying) => {
    clearInterval(timer);
    timer = isPlaying ? setInterval(() => (box.hidden ? setPlaying(false) : show((frame + 1) % duty.times.length)), FRAME_MILLISECONDS) : null;
    play.textContent = isPlaying ? "Pause" : "Play";
  };
  play.addEventListener("click", () => setPlaying(timer === null));

  function show(index) {
    frame = index;
    slider.value = index;
    slider.setAttribute("aria-valuetext", duty.clock[index]);
    cursor.value = duty.times[index];
    const towards = duty.towards[index];
    const values = [
      ["At", duty.clock[index]],
      ["Load", `${withUnit(duty.loads[index], duty.load)}${towards.length ? `, ${format(towards[0], 3)}° off the pole` : ""}`],
      ...duty.charts.map((chart, place) => [chart.y.name, withUnit(duty.readings[place][index], chart.y)]),
    ];
    reading.replaceChildren(...values.map(([name, value]) => element("span", "", name + " ", element("b", "", value))));
    showField(duty.fields[index], (pen, view) => markLoadAndAxis(pen, view, towards, duty.axes[index]));
    plots.forEach((plot) => plot.chart && plot.redraw());
  }
  show(frame);
  return box;
}

figures.player = (holder, data) => {
  const controls = add(holder, "div", "controls");
  const boxes = [];
  const boxOf = (index) => {
    boxes[index] ??= Object.assign(addDuty(holder, data, data.duties[index]), { hidden: true });
    holder.append(...boxes.filter(Boolean));
    return boxes[index];
  };
  const choose = (index) => {
    boxOf(index);
    boxes.forEach((box, place) => (box.hidden = place !== index));
  };
  const peakOf = (duty) => duty.peakPascals;
  const hardest = data.duties.reduce((best, duty, index) => (peakOf(duty) > peakOf(data.duties[best]) ? index : best), 0);
  choose(hardest);
  addChoice(controls, "Show", data.duties.map((duty) => duty.name), hardest, (index) => {
    choose(index);
    refitAll();
  });
  beforePrinting.push(() => {
    data.duties.slice(0, PRINTED_DUTIES).forEach((_, index) => boxOf(index));
    return boxes.filter((box) => box.hidden);
  });
};
