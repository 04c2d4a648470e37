// Standardised one-step-ahead residuals over time, and against normal quantiles.
"use strict";
whenPicked(() => {
  const MOST_DOTS = 4000;
  const shown = picked.length > 0 ? picked : EVERYONE;

  /** Abramowitz and Stegun 26.2.23, which is within 0.00045. */
  function normalQuantile(share) {
    const t = Math.sqrt(-2 * Math.log(Math.min(share, 1 - share)));
    const size =
      t -
      (2.515517 + t * (0.802853 + t * 0.010328)) /
        (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
    return Math.sign(share - 0.5) * size;
  }

  const side = 200;
  const legend = legendOf(shown);
  const stride = Math.ceil(d3.sum(shown, (k) => report.animals[k].fixes.t.length) / MOST_DOTS);
  const grid = gridOf({ count: 2, height: side, top: legendHeight(legend) - 12, down: 14 });
  const svg = addFigure({
    id: "residuals",
    title: "Residuals",
    caption:
      "How far each fix fell from where the earlier fixes predicted it, in standard deviations. " +
      "If the model fits, 95% lie between the dashed lines with no pattern (left), and the sorted residuals follow the diagonal (right)." +
      (stride > 1 ? ` On the left, one in ${stride} is shown, and all beyond 4.` : ""),
    height: grid.height,
  });
  addLegend(svg, legend);

  (report.centre ? ["east", "north"] : ["x", "y"]).forEach((name, axis) => {
    const byAnimal = shown.map((k) => report.animals[k].coordinates[axis].residuals);
    const sorted = d3.sort(byAnimal.flat().filter((residual) => residual !== null));
    const y = linearAxis(`Residual, ${name} (sd)`, extentOf([sorted, [-3, 3]]));
    const labelled = (x) => (axis === 1 ? x : { ...x, label: null, bare: true });
    const box = grid.boxes[axis];
    const area = Math.max(2, Math.min(10, 8000 / sorted.length));

    const overTime = addPanel(
      svg,
      { ...box, width: box.width - side - 16 },
      { x: labelled(timeAxis()), y },
    );
    shown.forEach((k, n) => {
      const some = byAnimal[n].map((size, fix) =>
        fix % stride === 0 || Math.abs(size) > 4 ? size : null,
      );
      addDots(overTime, report.animals[k].fixes.t, some, animalColour(k), {
        symbol: symbolOf(k),
        area,
      }).attr("fill-opacity", 0.75);
    });
    for (const level of [-1.96, 1.96]) addLevel(overTime, level);

    const expected = sorted.map((_, k) => normalQuantile((k + 0.5) / sorted.length));
    const x = {
      ...linearAxis("Normal quantile", extentOf([expected, [-3, 3]])),
      ticks: () => [-2, 0, 2],
    };
    const square = { ...box, left: box.left + box.width - side, width: side };
    const quantiles = addPanel(svg, square, {
      x: labelled(x),
      y: { ...y, label: null, bare: true },
    });
    addLine(quantiles, [-9, 9], [-9, 9], "#888", 1);
    // Dots in the middle overlap, so most of them can go.
    const step = Math.ceil(sorted.length / 400);
    const apart = sorted.map((size, k) =>
      k % step === 0 || Math.abs(expected[k]) > 2.3 ? size : null,
    );
    addDots(quantiles, expected, apart, INK, { area: 5 });
  });
});
