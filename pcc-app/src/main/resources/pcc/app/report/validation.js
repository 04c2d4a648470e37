// A validation: the scores, and each model's 95% radius over time.
"use strict";
{
  addTable({
    id: "scores",
    title: "Scores",
    caption:
      "Error is the root mean squared distance from the predicted position. Coverage is the share inside the 95% radius. " +
      "The log score is the mean log predictive density: higher is better.",
    header: report.header,
    rows: report.rows,
  });

  const count = report.models.length;
  const legend = report.models.map((label, k) => ({
    label,
    colour: colourOf(k, count),
    dash: k === count - 1 ? "5 3" : null,
  }));
  const grid = gridOf({
    count: report.animals.length,
    height: Math.max(90, 220 / report.animals.length),
    top: legendHeight(legend),
  });
  const svg = addFigure({
    id: "radii",
    title: "Uncertainty under each model",
    caption:
      "The times of the fixes that the models saw (ticks), above each model's 95% radius. Hidden stretches are shaded.",
    height: grid.height,
  });
  addLegend(svg, legend);
  const largest = 1.25 * d3.max(report.animals, ({ radii }) => d3.max(radii.flat()));
  const titles = report.animals.map(({ animal }) => report.names[animal]);
  addSmallMultiples(svg, grid, {
    x: timeAxis(),
    y: lengthAxis("95% radius", [0, largest]),
    titles,
  }).forEach((panel, k) => {
    const { stretches, t, radii, fixes } = report.animals[k];
    stretches.forEach((ends) => addBand(panel, ends, [0, 0], [largest, largest], "#888", 0.15));
    radii.forEach((radius, m) =>
      addLine(panel, t, radius, legend[m].colour).attr("stroke-dasharray", legend[m].dash),
    );
    addRug(panel, fixes, INK);
  });
}
