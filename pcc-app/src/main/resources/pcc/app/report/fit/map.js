// The map at equal scale, and the slider that moves the animals over it.
"use strict";
{
  const legend = animalLegend();
  const times = d3.sort(new Set(report.animals.flatMap((animal) => animal.path.t)));
  const width = FIGURE_WIDTH - MARGIN.left - MARGIN.right;

  const trusted = (fixes, axis) => fixes[axis].filter((_, k) => !fixes.distrusted.includes(k));
  const boundsOf = (animals) =>
    ["x", "y"].map((axis) =>
      extentOf(
        animals.flatMap(({ path, fixes, draws }) => [
          path[axis],
          trusted(fixes, axis),
          draws[0][axis],
        ]),
      ),
    );
  const sizeOf = ([low, high]) => high - low;
  const [across, up] = boundsOf(report.animals).map(sizeOf);
  const height = Math.round(Math.max(380, Math.min(680, (width * up) / across)));
  const box = { left: MARGIN.left, top: legendHeight(legend) + 10, width, height };

  const anyDistrusted = report.animals.some((animal) => animal.fixes.distrusted.length > 0);
  const svg = addFigure({
    id: "map",
    title: "Paths",
    caption:
      "Fixes (symbols), mean paths (lines) and ten draws of each path (faint), at equal scale. " +
      "At the slider's time, circles hold 95% of each position" +
      (report.hasTies ? ", and black lines are ties above 0.1, thicker if stronger. " : ". ") +
      (anyDistrusted ? "Hollow symbols are fixes that the model distrusts. " : "") +
      (report.centre ? "The projection is azimuthal equidistant. " : "") +
      "Drag to move; double-click or Ctrl-scroll to zoom.",
    height: box.top + height + MARGIN.bottom,
  });
  addLegend(svg, legend);
  const layer = svg.append("g");
  const controls = d3.select("#map").insert("div", "figcaption").attr("class", "controls");
  const slider = controls.append("label").text("Time").append("input").attr("type", "range");
  slider
    .attr("min", 0)
    .attr("max", Math.max(0, times.length - 1))
    .property("value", leastCertainTime());

  let view, panel, moment;

  function leastCertainTime() {
    const radii = report.animals.flatMap(({ path }) => d3.zip(path.radius, path.t));
    return radii.length > 0 ? times.indexOf(d3.greatest(radii, ([radius]) => radius)[1]) : 0;
  }

  /** Scales that hold these animals. */
  function viewOf(animals) {
    const [xs, ys] = atEqualScale(boundsOf(animals), box);
    return {
      x: d3.scaleLinear(xs, [box.left, box.left + width]),
      y: d3.scaleLinear(ys, [box.top + height, box.top]),
    };
  }

  function axisNames() {
    if (!report.centre) return ["x", "y"];
    const degrees = (angle, sides) => `${Math.abs(angle).toFixed(4)}° ${sides[angle < 0 ? 1 : 0]}`;
    return [
      `East of ${degrees(report.centre[0], "EW")}`,
      `North of ${degrees(report.centre[1], "NS")}`,
    ];
  }

  function drawMap(zoomed) {
    const [xs, ys] = [zoomed.rescaleX(view.x).domain(), zoomed.rescaleY(view.y).domain()];
    const [xName, yName] = axisNames();
    layer.selectChildren().remove();
    const step = d3.tickStep(...xs, 8);
    const axisOf = (name, [low, high]) => ({
      ...lengthAxis(name, [low, high], sizeOf(xs)),
      ticks: () => d3.range(Math.ceil(low / step), high / step).map((k) => k * step),
    });
    panel = addPanel(layer, box, { x: axisOf(xName, xs), y: axisOf(yName, ys) });
    report.animals.forEach(({ draws }, k) => {
      for (const draw of draws)
        addLine(panel, draw.x, draw.y, colourOf(k), 0.6).attr("stroke-opacity", 0.18);
    });
    report.animals.forEach(drawTrack);
    moment = panel.plot.append("g").attr("class", "moment");
    drawMoment();
  }

  function drawTrack({ path, fixes }, k) {
    const symbol = symbolOf(k);
    const area = Math.max(
      2,
      Math.min(12, 12000 / d3.sum(report.animals, (animal) => animal.fixes.t.length)),
    );
    const distrusted = (axis) => d3.permute(fixes[axis], fixes.distrusted);
    addLine(panel, path.x, path.y, colourOf(k), 1.2);
    addDots(panel, trusted(fixes, "x"), trusted(fixes, "y"), colourOf(k), { symbol, area }).attr(
      "fill-opacity",
      0.75,
    );
    addDots(panel, distrusted("x"), distrusted("y"), "none", { symbol, area: 24 }).attr(
      "stroke",
      colourOf(k),
    );
  }

  function drawMoment() {
    moment.selectChildren().remove();
    if (times.length === 0) return;
    const time = times[slider.property("value")];
    const places = report.animals.map(({ path }) => {
      const k = path.t.indexOf(time);
      return k < 0 ? null : { x: path.x[k], y: path.y[k], radius: path.radius[k] };
    });
    const now = { ...panel, plot: moment };
    places.forEach((place, k) => place && drawCircle(place, k));
    if (report.hasTies) report.pairs.forEach((pair) => drawTie(now, pair, places, time));
    const labels = [];
    places.forEach((place, k) => place && drawAnimal(now, place, k, labels));
    haloed(addText(moment, formatTime(time), box.left + 10, box.top + 20)).attr("class", "clock");
    slider.attr("aria-valuetext", formatTime(time));
  }

  function drawCircle({ x, y, radius }, k) {
    moment
      .append("circle")
      .attr("cx", panel.x(x))
      .attr("cy", panel.y(y))
      .attr("r", panel.x(radius) - panel.x(0))
      .attr("fill", colourOf(k))
      .attr("fill-opacity", 0.15)
      .attr("stroke", colourOf(k));
  }

  function drawTie(now, { animals, tie }, places, time) {
    const ends = d3.permute(places, animals);
    const weight = tie.centre[d3.bisectCenter(tie.t, time)];
    if (ends.every(Boolean) && weight >= 0.1) {
      addLine(
        now,
        ends.map((end) => end.x),
        ends.map((end) => end.y),
        "black",
        5 * weight,
      )
        .attr("class", "tie")
        .attr("stroke-opacity", 0.3 + 0.5 * weight);
    }
  }

  /** Adds a marker and a name, which steps down past the names already placed. */
  function drawAnimal(now, { x, y }, k, labels) {
    addDots(now, [x], [y], colourOf(k), { symbol: symbolOf(k), area: 70 })
      .attr("stroke", "white")
      .attr("stroke-width", 1.2);
    const label = { x: panel.x(x) + 9, y: panel.y(y) - 7 };
    while (
      labels.some((other) => Math.abs(other.x - label.x) < 50 && Math.abs(other.y - label.y) < 13)
    )
      label.y += 7;
    labels.push(label);
    shorten(haloed(addText(moment, report.names[k], label.x, label.y)), 140);
  }

  function haloed(text) {
    return text
      .attr("font-weight", "bold")
      .attr("stroke", "white")
      .attr("stroke-width", 3)
      .attr("stroke-linejoin", "round")
      .attr("paint-order", "stroke");
  }

  const zoom = d3
    .zoom()
    .scaleExtent([0.2, 1000])
    .touchable(false)
    .filter((event) => (event.type === "wheel" ? event.ctrlKey : !event.button))
    .on("zoom", (event) => drawMap(event.transform));

  function show(animals) {
    view = viewOf(animals);
    svg.call(zoom.transform, d3.zoomIdentity);
  }

  const choice = controls.append("label").text("Zoom to").append("select");
  choice
    .selectAll("option")
    .data(["all animals", ...report.names])
    .join("option")
    .text(String);
  const showChosen = () => {
    const k = choice.property("selectedIndex") - 1;
    show(k < 0 ? report.animals : [report.animals[k]]);
  };
  choice.on("change", showChosen);
  controls.append("button").text("Reset view").on("click", showChosen);
  slider.on("input", drawMoment);
  svg.call(zoom);
  showChosen();
}
