// A simulation: the paths after each kernel, on a map and over time, and the ties.
"use strict";
{
  const legend = animalLegend();
  const top = legendHeight(legend);
  const last = report.stages.at(-1);
  const panels = [
    ...report.stages,
    { title: "With measurement error", paths: last.paths, fixes: report.fixes },
  ];

  function addTracks(panel, { paths, fixes }, across, up) {
    paths.forEach((path, k) => {
      addLine(panel, path[across], path[up], colourOf(k), 1.1).attr(
        "stroke-opacity",
        fixes ? 0.35 : 1,
      );
      if (fixes)
        addDots(panel, fixes[k][across], fixes[k][up], colourOf(k), {
          symbol: symbolOf(k),
          area: 12,
        });
    });
  }

  const extent = ({ paths, fixes = [] }, axis) =>
    extentOf([...paths, ...fixes].map((path) => path[axis]));

  // Integration changes the unit, so each stage has its own scale.
  const columns = Math.min(2, panels.length);
  const maps = gridOf({
    count: panels.length,
    columns,
    height: 330,
    top,
    across: MARGIN.left,
    down: 76,
  });
  const svg = addFigure({
    id: "stages",
    title: "The paths after each kernel",
    caption:
      "The same white noise, after one kernel more in each panel. Each map is at equal scale.",
    height: maps.height,
  });
  addLegend(svg, legend);
  panels.forEach((stage, k) => {
    const box = maps.boxes[k];
    const [xs, ys] = atEqualScale([extent(stage, "x"), extent(stage, "y")], box);
    const axes = { x: lengthAxis("x", xs), y: lengthAxis("y", ys) };
    addTracks(addPanel(svg, box, { ...axes, title: stage.title }), stage, "x", "y");
  });

  const rows = gridOf({ count: panels.length, height: 130, top, down: 70 });
  const overTime = addFigure({
    id: "stages-over-time",
    title: "The x coordinate after each kernel",
    caption: "The same stages over time, where smoothing and lags show best.",
    height: rows.height,
  });
  addLegend(overTime, legend);
  panels.forEach((stage, k) => {
    const axes = { x: timeAxis(), y: lengthAxis("x", extent(stage, "x")) };
    addTracks(addPanel(overTime, rows.boxes[k], { ...axes, title: stage.title }), stage, "t", "x");
  });

  if (report.ties.length > 0) {
    const grid = gridOf({
      count: report.ties.length,
      columns: Math.min(3, report.ties.length),
      height: 100,
    });
    const ties = addFigure({
      id: "ties",
      title: "Ties",
      caption: "The true tie of each pair.",
      height: grid.height,
    });
    const titles = report.ties.map(pairTitle);
    addSmallMultiples(ties, grid, { x: timeAxis(), y: tieAxis(), titles }).forEach((panel, k) =>
      addLine(panel, report.times, report.ties[k].weights, FEW_COLOURS[0]),
    );
  }
}
