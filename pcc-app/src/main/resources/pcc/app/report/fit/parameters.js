// Each parameter's prior against its posterior, its traces, and a table of diagnostics.
"use strict";
if (report.parameters.length > 0) {
  const unitOf = ({ unit }) =>
    unit
      .replace("length", "map unit")
      .replace("time", "time unit")
      .replace(/\^(\d+)/g, (_, power) => superscript(power))
      .replace("*", "·");
  const labelOf = (parameter) =>
    parameter.unit === "1" ? "Value" : `Value (${unitOf(parameter)})`;
  const axisOf = (parameter, domain) =>
    (parameter.logarithmic ? logAxis : linearAxis)(labelOf(parameter), domain);
  const transformsOf = (parameter) =>
    parameter.logarithmic ? [Math.log, Math.exp] : [Number, Number];
  const toPeak = (heights) => {
    const peak = d3.max(heights);
    return heights.map((height) => height / peak);
  };

  /** A Gaussian kernel density on the axis's own scale, with Silverman's bandwidth. */
  function densityOf(parameter) {
    const [forward, back] = transformsOf(parameter);
    const draws = parameter.traces.flat().map(forward);
    const bandwidth = 0.9 * (d3.deviation(draws) || 1e-3) * draws.length ** -0.2;
    const grid = d3
      .range(151)
      .map((k) =>
        d3.interpolate(d3.min(draws) - 3 * bandwidth, d3.max(draws) + 3 * bandwidth)(k / 150),
      );
    const heights = grid.map((at) =>
      d3.sum(draws, (draw) => Math.exp(-0.5 * ((at - draw) / bandwidth) ** 2)),
    );
    return { values: grid.map(back), heights: toPeak(heights) };
  }

  function drawDensities(svg, box, parameter) {
    const { values, logDensity } = parameter.prior;
    const y = { ...linearAxis("Relative density", [0, 1.08]), ticks: () => [0, 1], format: String };
    const panel = addPanel(svg, box, {
      x: axisOf(parameter, d3.extent(values)),
      y,
      title: parameter.name,
    });
    const prior = toPeak(logDensity.map((log) => (log === null ? 0 : Math.exp(log))));
    addLine(panel, values, prior, "#666").attr("stroke-dasharray", "5 3");
    const posterior = densityOf(parameter);
    addBand(
      panel,
      posterior.values,
      posterior.values.map(() => 0),
      posterior.heights,
      INK,
      0.3,
    );
    addLine(panel, posterior.values, posterior.heights, INK);
  }

  function drawTraces(svg, box, parameter) {
    const [forward, back] = transformsOf(parameter);
    const iterations = parameter.traces[0].map((_, k) => 1 + k * parameter.stride);
    const panel = addPanel(svg, box, {
      x: linearAxis("Draw", [0, iterations.at(-1)]),
      y: axisOf(parameter, extentOf([parameter.traces.flat().map(forward)]).map(back)),
    });
    parameter.traces.forEach((trace, run) =>
      addLine(panel, iterations, trace, colourOf(run, parameter.traces.length), 0.6).attr(
        "stroke-opacity",
        0.75,
      ),
    );
  }

  function addTraceFigure(parameters) {
    const runs = parameters[0].traces.length;
    const legend = [
      { label: "Prior", colour: "#666", dash: "5 3" },
      { label: "Posterior", colour: INK },
      ...d3.range(runs).map((run) => ({ label: `Run ${run + 1}`, colour: colourOf(run, runs) })),
    ];
    const grid = gridOf({
      count: 2 * parameters.length,
      columns: 2,
      height: 116,
      top: legendHeight(legend) + 6,
      across: MARGIN.left + 16,
      down: 66,
    });
    const svg = addFigure({
      id: "parameters",
      title: "Parameters",
      caption:
        "Left: prior and posterior, each scaled to its own peak; where they look alike, the data said little. " +
        "Right: the draws of each run of the sampler (Markov chain), which should overlap and show no trend.",
      height: grid.height,
    });
    addLegend(svg, legend);
    parameters.forEach((parameter, k) => {
      drawDensities(svg, grid.boxes[2 * k], parameter);
      drawTraces(svg, grid.boxes[2 * k + 1], parameter);
    });
  }

  /** A row for each member of a family, such as a parameter that each animal has. */
  function addFamilyFigure([family, members], index) {
    const grid = gridOf({ count: 1, height: 15 * members.length, top: -16 });
    const svg = addFigure({
      id: `family-${index + 1}`,
      title: family,
      caption: `${members[0].description} Medians and 95% intervals.`,
      height: grid.height,
    });
    const [forward, back] = transformsOf(members[0]);
    const ends = members.map(({ interval }) => interval.map(forward));
    const panel = addPanel(svg, grid.boxes[0], {
      x: axisOf(members[0], extentOf(ends).map(back)),
      y: { ...linearAxis(null, [members.length - 0.5, -0.5]), ticks: () => [] },
    });
    members.forEach(({ name, interval: [median, lower, upper] }, k) => {
      addLine(panel, [lower, upper], [k, k], INK);
      addDots(panel, [median], [k], INK, { area: 30 });
      const label = name.slice(family.length + 1, -1);
      shorten(addText(svg, label, MARGIN.left - 5, panel.y(k) + 4, "end"), MARGIN.left - 8);
    });
  }

  const traced = report.parameters.filter(({ traces }) => traces);
  if (traced.length > 0) addTraceFigure(traced);
  const untraced = report.parameters.filter(({ traces }) => !traces);
  d3.groups(untraced, ({ family }) => family).forEach(addFamilyFigure);

  addTable({
    id: "diagnostics",
    caption: report.approximate
      ? "R-hat and effective sample sizes (ESS) do not apply to an approximate fit."
      : "Aim for R-hat of at most 1.01 and effective sample sizes (ESS) of at least 400.",
    header: ["Parameter", "Unit", "Median", "95% interval", "R-hat", "Bulk ESS", "Tail ESS"],
    rows: report.parameters.map((parameter) => {
      const [median, lower, upper] = parameter.interval.map((value) => formatNumber(value));
      return [
        parameter.name,
        parameter.unit === "1" ? "" : unitOf(parameter),
        median,
        `${lower} to ${upper}`,
        parameter.rhat?.toFixed(3) ?? "–",
        ...parameter.ess.map((size) => size?.toFixed(0) ?? "–"),
      ];
    }),
  });
}
