// Each coordinate over time: in full for a few animals, and the mean paths of more.
"use strict";
whenPicked(() => {
  const inFull = detailed().length > 0;
  const shown = inFull ? detailed() : EVERYONE;
  const names = report.centre
    ? ["Longitude (° east)", "Latitude (° north)"]
    : [`x (${LENGTH_UNIT})`, `y (${LENGTH_UNIT})`];
  const legend = legendOf(shown);
  const grid = gridOf({ count: 2, height: 220, top: legendHeight(legend) - 12, down: 14 });
  const svg = addFigure({
    id: "coordinates",
    title: "Coordinates over time",
    caption: inFull
      ? "Fixes (symbols) and the posterior mean (line), with a band of 1.96 standard deviations, which holds about 95%."
      : "The posterior mean of each animal. Pick an animal or a pair to see fixes and uncertainty.",
    height: grid.height,
  });
  addLegend(svg, legend);

  grid.boxes.forEach((box, axis) => {
    const series = shown.map((k) => report.animals[k].coordinates[axis]);
    const lists = series.flatMap((one) =>
      one.lower.length === 0 ? [one.fixes] : inFull ? [one.lower, one.upper] : [one.centre],
    );
    const x = axis === 1 ? timeAxis() : { ...timeAxis(), label: null, bare: true };
    const panel = addPanel(svg, box, { x, y: linearAxis(names[axis], extentOf(lists)) });
    shown.forEach((k, n) => {
      const { path, fixes } = report.animals[k];
      if (inFull) {
        const area = Math.max(1, Math.min(7, (2 * box.width) / fixes.t.length));
        addEstimate(panel, path.t, series[n], animalColour(k)).attr("stroke-width", 1.1);
        addDots(panel, fixes.t, series[n].fixes, animalColour(k), { symbol: symbolOf(k), area });
      } else {
        addLine(panel, path.t, series[n].centre, animalColour(k), 0.9);
      }
    });
  });
});
