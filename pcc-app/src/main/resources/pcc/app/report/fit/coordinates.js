// Each coordinate over time: a few animals in one panel, or many in a row each.
"use strict";
{
  const everyone = d3.range(report.names.length);
  const overlaid = everyone.length <= 4;
  const names = report.centre
    ? ["Longitude (° east)", "Latitude (° north)"]
    : ["x (map units)", "y (map units)"];
  const grid = overlaid
    ? gridOf({ count: 2, height: 220, top: legendHeight(animalLegend()) - 12, down: 14 })
    : gridOf({ count: 2 * everyone.length, columns: 2, height: 72, across: MARGIN.left + 8 });
  const svg = addFigure({
    id: "coordinates",
    title: "Coordinates over time",
    caption:
      "Fixes (symbols) and the posterior mean (line), with a band of 1.96 standard deviations, which holds about 95%.",
    height: grid.height,
  });

  function drawPanel(box, animals, axis, { label, title, last }) {
    const series = animals.map((k) => report.animals[k].coordinates[axis]);
    const shown = series.flatMap((one) =>
      one.lower.length > 0 ? [one.lower, one.upper] : [one.fixes],
    );
    const x = last ? timeAxis() : { ...timeAxis(), label: null, bare: true };
    const panel = addPanel(svg, box, { x, y: linearAxis(label, extentOf(shown)), title });
    animals.forEach((k, n) => {
      const { path, fixes } = report.animals[k];
      const area = Math.max(1, Math.min(7, (2 * box.width) / fixes.t.length));
      addEstimate(panel, path.t, series[n], colourOf(k)).attr("stroke-width", 1.1);
      addDots(panel, fixes.t, series[n].fixes, colourOf(k), { symbol: symbolOf(k), area });
    });
  }

  if (overlaid) addLegend(svg, animalLegend());
  for (const axis of [0, 1]) {
    if (overlaid) {
      drawPanel(grid.boxes[axis], everyone, axis, { label: names[axis], last: axis === 1 });
    } else {
      addAxisLabels(svg, { ...grid.whole, left: grid.boxes[axis].left }, null, names[axis]);
      for (const k of everyone) {
        drawPanel(grid.boxes[2 * k + axis], [k], axis, {
          title: report.names[k],
          last: k === everyone.length - 1,
        });
      }
    }
  }
}
