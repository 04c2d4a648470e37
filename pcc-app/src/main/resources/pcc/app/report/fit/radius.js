// The 95% radius over time: a row for each of many animals, and in full with the fix times for a few.
"use strict";
if (EVERYONE.length > FEW_ANIMALS) {
  const radii = report.animals.flatMap(({ path }) => path.radius);
  const largest = d3.max(radii) || 1;
  const ends = [
    Math.max(largest / 1000, Math.min(largest / 10, d3.quantile(radii, 0.1) ?? 0)),
    largest,
  ];
  const { scale, ticks } = logAxis(null, ends);
  const shade = d3.scaleQuantize([0, 1], d3.schemeYlOrBr[9].slice(1));
  const colour = (radius) => shade(scale(Math.max(radius, ends[0])));
  addRows({
    id: "radius-all",
    title: "Uncertainty of all animals",
    caption:
      "The radius of the circle that holds 95% of each position. Dark stretches are gaps between fixes. " +
      "Click a row to see that animal's below.",
    order: ORDER,
    key: { label: `95% radius (${LENGTH_UNIT})`, scale, colour, ticks: ticks(3) },
    cellsOf: (k) => {
      const { t, radius } = report.animals[k].path;
      return { edges: edgesAbout(t), colours: radius.map(colour) };
    },
    describe: (k, cell) => `within ${formatLength(report.animals[k].path.radius[cell])}`,
  });
}

whenPicked(() => {
  const shown = detailed();
  if (shown.length === 0) return hideFigure("radius");
  const grid = gridOf({ count: shown.length, height: Math.min(200, 400 / shown.length) });
  const svg = addFigure({
    id: "radius",
    title: "Uncertainty over time",
    caption:
      "The times of each animal's fixes (ticks), above the radius of the circle that holds 95% of its position.",
    height: grid.height,
  });
  const largest = d3.max(shown, (k) => d3.max(report.animals[k].path.radius)) || 1;
  const roomForTicks = 1 / (1 - 18 / grid.boxes[0].height);
  const y = lengthAxis("95% radius", [0, largest * roomForTicks]);
  const titles = d3.permute(report.names, shown);
  addSmallMultiples(svg, grid, { x: timeAxis(), y, titles }).forEach((panel, n) => {
    const { path, fixes } = report.animals[shown[n]];
    const colour = animalColour(shown[n]);
    const ground = path.t.map(() => 0);
    addBand(panel, path.t, ground, path.radius, colour, 0.35);
    addLine(panel, path.t, path.radius, colour, 1);
    addRug(panel, fixes.t, INK);
  });
});
