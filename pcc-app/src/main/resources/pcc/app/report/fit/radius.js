// Each animal's fix times above its 95% radius.
"use strict";
{
  const count = report.animals.length;
  const grid = gridOf({ count, height: Math.max(64, Math.min(200, 400 / count)) });
  const svg = addFigure({
    id: "radius",
    title: "Uncertainty over time",
    caption:
      "The times of each animal's fixes (ticks), above the radius of the circle that holds 95% of its position.",
    height: grid.height,
  });
  const largest = d3.max(report.animals, ({ path }) => d3.max(path.radius)) || 1;
  const roomForTicks = 1 / (1 - 18 / grid.boxes[0].height);
  const y = lengthAxis("95% radius", [0, largest * roomForTicks]);
  addSmallMultiples(svg, grid, { x: timeAxis(), y, titles: report.names }).forEach((panel, k) => {
    const { path, fixes } = report.animals[k];
    addBand(
      panel,
      path.t,
      path.t.map(() => 0),
      path.radius,
      colourOf(k),
      0.35,
    );
    addLine(panel, path.t, path.radius, colourOf(k), 1);
    addRug(panel, fixes.t, INK);
  });
}
