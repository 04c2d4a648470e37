// A calibration: a histogram of ranks for each quantity, and a figure for each cell.
"use strict";
d3.groups(report.histograms, ({ cell }) => cell).forEach(([cell, histograms], figure) => {
  const grid = gridOf({
    count: histograms.length,
    columns: Math.min(4, histograms.length),
    height: 110,
  });
  const svg = addFigure({
    id: `ranks-${figure + 1}`,
    title: cell ? `Ranks: ${cell}` : "Ranks",
    caption:
      "The rank of the truth among posterior draws, which is uniform if the posterior is right. " +
      "The band holds about 95% of uniform counts. A slope means bias; a bowl, too little spread.",
    height: grid.height,
  });
  const ranks = histograms[0].counts.length;
  const expected = d3.sum(histograms[0].counts) / ranks;
  const spread = 2 * Math.sqrt(expected);
  const highest = 1.1 * d3.max([expected + spread, ...histograms.flatMap(({ counts }) => counts)]);
  const x = linearAxis("Rank", [-0.5, ranks - 0.5]);
  const titles = histograms.map(({ name, passed }) => (passed ? name : `${name}: failed`));
  addSmallMultiples(svg, grid, { x, y: linearAxis("Replicates", [0, highest]), titles }).forEach(
    (panel, k) => {
      const { counts, passed } = histograms[k];
      addBand(
        panel,
        x.scale.domain(),
        [expected - spread, expected - spread],
        [expected + spread, expected + spread],
        "#888",
      );
      counts.forEach((count, rank) =>
        addBand(
          panel,
          [rank - 0.42, rank + 0.42],
          [0, 0],
          [count, count],
          FEW_COLOURS[passed ? 0 : 1],
          0.8,
        ),
      );
    },
  );
});
