// Every pair's tie and distance over time, and the distance that each animal travelled.
"use strict";
{
  function addPairFigure(field, y, words) {
    const count = report.pairs.length;
    const columns = count <= 2 ? 1 : count <= 15 ? 3 : 5;
    const grid = gridOf({ count, columns, height: count <= 2 ? 200 : count <= 15 ? 120 : 70 });
    const svg = addFigure({ ...words, height: grid.height });
    const titles = report.pairs.map(pairTitle);
    addSmallMultiples(svg, grid, { x: timeAxis(), y, titles }).forEach((panel, k) => {
      const series = report.pairs[k][field];
      addEstimate(panel, series.t, series, FEW_COLOURS[0]);
      if (series.t.length < 2) {
        addText(
          panel.plot,
          "not tracked together",
          d3.mean(panel.x.range()),
          d3.mean(panel.y.range()) + 4,
          "middle",
        ).attr("fill", "#777");
      }
    });
  }

  if (report.hasTies) {
    addPairFigure("tie", tieAxis(), {
      id: "ties",
      title: "Ties",
      caption: `The posterior mean and 95% interval of each tie, while both animals were tracked. ${report.tieMeaning}`,
    });
  }

  if (report.pairs.length > 0) {
    const farthest = d3.max(report.pairs, ({ distance }) => d3.max(distance.upper)) || 1;
    const nearest = d3.min(report.pairs, ({ distance }) => d3.min(distance.lower)) ?? farthest;
    const y = lengthAxis("Distance", [0, 1.04 * farthest]);
    // On one linear scale, the pairs that are far apart would flatten those that are close.
    const logarithmic = report.pairs.length > 1 && farthest > 20 * nearest;
    if (logarithmic) {
      const { scale, ticks, format } = logAxis(y.label, [
        Math.max(nearest, farthest / 3000),
        1.3 * farthest,
      ]);
      Object.assign(y, { scale: scale.clamp(true), ticks, format: y.format ?? format });
    }
    addPairFigure("distance", y, {
      id: "distances",
      title: "Distance between animals",
      caption:
        "The median and 95% interval of the distance within each pair, from joint draws of the paths." +
        (logarithmic ? " The scale is logarithmic." : ""),
    });
  }

  if (report.journeys.length > 0) {
    addTable({
      id: "journeys",
      title: "Distance travelled",
      caption:
        "The sum of straight steps while each animal was tracked. Shorter steps give longer distances, so compare only at equal steps.",
      header: ["Animal", "Median", "95% interval", "Mean time step"],
      rows: report.journeys,
    });
  }
}
