// The map at equal scale, and the slider that moves the animals over it.
"use strict";
{
  const DRAWS_SHOWN = 10;
  const legendRoom = Math.max(LEGEND_ROW, legendHeight(legendOf(EVERYONE)));
  const times = d3.sort(new Set(report.animals.flatMap((animal) => animal.path.t)));
  const width = FIGURE_WIDTH - MARGIN.left - MARGIN.right;

  const trusted = (fixes, axis) => fixes[axis].filter((_, k) => !fixes.distrusted.includes(k));
  /** A range far wider than its track is left to run off the map, as the track would be lost. */
  const rangeEnds = (animal, axis) => {
    const [x, y, radius] = report.ranges[report.animals.indexOf(animal)]?.circle ?? [];
    const spread = d3.max([animal.path.x, animal.path.y], (at) => d3.max(at) - d3.min(at));
    return radius < 1.5 * spread ? [-radius, radius].map((side) => side + { x, y }[axis]) : [];
  };
  const boundsOf = (animals) =>
    ["x", "y"].map((axis) =>
      extentOf(
        animals.flatMap((animal) => [
          animal.path[axis],
          trusted(animal.fixes, axis),
          drawOf(animal, 0)[axis],
          rangeEnds(animal, axis),
        ]),
      ),
    );
  const sizeOf = ([low, high]) => high - low;
  const [across, up] = boundsOf(report.animals).map(sizeOf);
  const height = Math.round(Math.max(380, Math.min(680, (width * up) / across)));
  const box = { left: MARGIN.left, top: legendRoom + 10, width, height };

  const anyDistrusted = report.animals.some((animal) => animal.fixes.distrusted.length > 0);
  const svg = addFigure({
    id: "map",
    title: "Paths",
    caption:
      (EVERYONE.length > FEW_ANIMALS
        ? "Mean paths, at equal scale. Pick an animal or a pair to add fixes (symbols) and ten draws of the path (faint). "
        : "Fixes (symbols), mean paths (lines) and ten draws of each path (faint), at equal scale. ") +
      "At the slider's time, circles hold 95% of each position" +
      (report.hasTies ? ", and black lines are ties above 0.1, thicker if stronger. " : ". ") +
      (report.ranges.length > 0 ? "Dashed circles are home ranges, about a cross. " : "") +
      (anyDistrusted ? "Hollow symbols are fixes that the model distrusts. " : "") +
      (report.centre ? "The projection is azimuthal equidistant. " : "") +
      "Drag to move; double-click or Ctrl-scroll to zoom.",
    height: box.top + height + MARGIN.bottom,
  });
  const layer = svg.append("g");
  const controls = d3.select("#map").insert("div", "figcaption").attr("class", "controls");
  const slider = controls.append("label").text("Time").append("input").attr("type", "range");
  slider
    .attr("min", 0)
    .attr("max", Math.max(0, times.length - 1))
    .property("value", leastCertainTime());

  let view, panel, moment;

  function colourOnMap(k) {
    return picked.length === 0 || picked.includes(k) ? animalColour(k) : "#bbbbbb";
  }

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
    addLegend(layer, legendOf(picked.length > 0 ? picked : EVERYONE));
    for (const k of EVERYONE.filter((other) => !detailed().includes(other))) {
      const { path } = report.animals[k];
      addLine(panel, path.x, path.y, colourOnMap(k), 0.8).attr("stroke-opacity", 0.6);
    }
    for (const k of detailed()) {
      for (const draw of d3.range(DRAWS_SHOWN)) {
        const { x, y } = drawOf(report.animals[k], draw);
        addLine(panel, x, y, colourOnMap(k), 0.6).attr("stroke-opacity", 0.18);
      }
    }
    detailed().forEach((k) => drawTrack(report.animals[k], k));
    report.ranges.forEach(drawRange);
    moment = panel.plot.append("g").attr("class", "moment");
    drawMoment();
  }

  function drawTrack({ path, fixes }, k) {
    const symbol = symbolOf(k);
    const area = Math.max(
      2,
      Math.min(12, 12000 / d3.sum(detailed(), (one) => report.animals[one].fixes.t.length)),
    );
    const distrusted = (axis) => d3.permute(fixes[axis], fixes.distrusted);
    addLine(panel, path.x, path.y, colourOnMap(k), 1.2);
    addDots(panel, trusted(fixes, "x"), trusted(fixes, "y"), colourOnMap(k), { symbol, area }).attr(
      "fill-opacity",
      0.75,
    );
    addDots(panel, distrusted("x"), distrusted("y"), "none", { symbol, area: 24 }).attr(
      "stroke",
      colourOnMap(k),
    );
  }

  function drawRange({ circle: [x, y, radius] }, k) {
    addCircle(panel.plot, { x, y, radius }, k)
      .attr("class", "range")
      .attr("fill", "none")
      .attr("stroke-dasharray", "6 4");
    addDots(panel, [x], [y], colourOnMap(k), { symbol: d3.symbolCross, area: 60 });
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
    places.forEach((place, k) => place && addCircle(moment, place, k));
    if (report.hasTies) report.pairs.all.forEach((pair) => drawTie(now, pair, places, time));
    const labels = [];
    places.forEach((place, k) => place && drawAnimal(now, place, k, labels));
    haloed(addText(moment, formatTime(time), box.left + 10, box.top + 20)).attr("class", "clock");
    slider.attr("aria-valuetext", formatTime(time));
  }

  function addCircle(parent, { x, y, radius }, k) {
    return parent
      .append("circle")
      .attr("cx", panel.x(x))
      .attr("cy", panel.y(y))
      .attr("r", panel.x(radius) - panel.x(0))
      .attr("fill", colourOnMap(k))
      .attr("fill-opacity", 0.15)
      .attr("stroke", colourOnMap(k));
  }

  function drawTie(now, { animals, from, tie }, places, time) {
    const ends = d3.permute(places, animals);
    const weight = (tie[0]?.[d3.bisectCenter(report.pairs.times, time) - from] ?? 0) / 100;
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
    addDots(now, [x], [y], colourOnMap(k), { symbol: symbolOf(k), area: 70 })
      .attr("stroke", "white")
      .attr("stroke-width", 1.2)
      .append("title")
      .text(report.names[k]);
    if (IS_HERD && !picked.includes(k)) return;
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

  function showPicked() {
    view = viewOf(picked.length > 0 ? d3.permute(report.animals, picked) : report.animals);
    svg.call(zoom.transform, d3.zoomIdentity);
  }

  controls.append("button").text("Reset view").on("click", showPicked);
  slider.on("input", drawMoment);
  svg.call(zoom);
  whenPicked(showPicked);
}
