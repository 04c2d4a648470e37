// A comparison: the first varied value runs along each panel, the second across panels, and the rest make lines.
"use strict";
if (report.varied.length > 0) {
  const value = (row, column) => row[report.columns.indexOf(column)];
  const label = (row, from, to) =>
    report.varied
      .slice(from, to)
      .map((name) => `${name} ${value(row, name)}`)
      .join(", ");
  const distinct = (of) => [...new Set(report.rows.map(of))];
  const [steps, facets, lines] = [
    distinct((row) => row[0]),
    distinct((row) => label(row, 1, 2)),
    distinct((row) => label(row, 2)),
  ];
  const numeric = steps.every((step) => Number.isFinite(Number(step)));
  const place = (step) => (numeric ? Number(step) : steps.indexOf(step));
  const x = {
    ...linearAxis(report.varied[0], extentOf([steps.map(place)], 0.12)),
    ticks: () => steps.map(place),
    format: (at) => steps.find((step) => place(step) === at),
  };
  const legend = lines.map((line, k) => ({
    label: line || "Median",
    colour: colourOf(k, lines.length),
    dash: k % 2 ? null : "5 3",
  }));
  const half = gridOf({
    count: facets.length,
    columns: Math.min(4, facets.length),
    height: 190,
    top: legendHeight(legend),
  });
  const lower = gridOf({
    count: facets.length,
    columns: half.columns,
    height: 190,
    top: half.height,
  });
  const svg = addFigure({
    id: "ratios",
    title: "Gains over fitting each animal alone",
    caption:
      "Independent over dependent, so ratios above 1 favour the dependent model: squared path error (SPE) and " +
      "average 95% radius (ACCRR) in the gaps. Lines are medians over replicates, and bands run between the quartiles.",
    height: lower.height,
  });
  addLegend(svg, legend);

  for (const [grid, column, name] of [
    [half, "spe_ratio", "SPE ratio"],
    [lower, "accrr_ratio", "ACCRR ratio"],
  ]) {
    const scored = report.rows.filter((row) => value(row, column) !== null);
    const quartiles = scored.flatMap((row) => [
      value(row, `${column}_q1`),
      value(row, `${column}_q3`),
    ]);
    const y = logAxis(name, [d3.min([1, ...quartiles]) / 1.15, d3.max([1, ...quartiles]) * 1.15]);
    addSmallMultiples(svg, grid, { x, y, titles: facets }).forEach((panel, f) => {
      addLevel(panel, 1);
      lines.forEach((line, k) => {
        const rows = d3.sort(
          scored.filter((row) => label(row, 1, 2) === facets[f] && label(row, 2) === line),
          (row) => place(row[0]),
        );
        const xs = rows.map((row) => place(row[0]));
        const [centre, low, high] = ["", "_q1", "_q3"].map((end) =>
          rows.map((row) => value(row, column + end)),
        );
        addEstimate(panel, xs, { centre, lower: low, upper: high }, legend[k].colour).attr(
          "stroke-dasharray",
          legend[k].dash,
        );
        addDots(panel, xs, centre, legend[k].colour, { symbol: symbolOf(k), area: 22 });
      });
    });
  }
}
