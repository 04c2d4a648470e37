// The pace over time and over the day. The data hold its logarithm.
"use strict";
if (report.pace) {
  const { animals, averaged, daily, dailyOverall } = report.pace;
  const MEANING =
    "The pace multiplies an animal's speed: at 2 it moves twice as fast as at 1. " +
    (averaged ? "Neighbouring times are averaged. " : "");
  const paces = (logs) => logs.map((log) => (log === null ? null : Math.exp(log)));

  function paceAxis(lists) {
    const [low, high] = extentOf([...lists, [-0.2, 0.2]]);
    // Ticks fall on doublings, or on halves or quarters of one if the axis is short.
    const step = Math.LN2 * 2 ** Math.ceil(Math.log2((high - low) / Math.LN2 / 6));
    const ticks = d3.range(Math.ceil(low / step), high / step).map((k) => Math.exp(k * step));
    return {
      ...logAxis("Pace", paces([low, high])),
      ticks: () => ticks,
      format: (pace) => formatNumber(pace, 2),
    };
  }

  function drawLines(shown) {
    const grid = gridOf({ count: shown.length, height: Math.max(90, 200 / shown.length) });
    const svg = addFigure({
      id: "pace",
      title: "Pace over time",
      caption: `${MEANING}The band is its 95% interval, and the scale is logarithmic.`,
      height: grid.height,
    });
    const y = paceAxis(shown.flatMap((k) => animals[k].logs));
    const titles = d3.permute(report.names, shown);
    addSmallMultiples(svg, grid, { x: timeAxis(), y, titles }).forEach((panel, n) => {
      const { edges, logs } = animals[shown[n]];
      const steps = (line) => paces(line).flatMap((pace) => [pace, pace]);
      const [centre, lower, upper] = logs.map(steps);
      addLevel(panel, 1);
      addEstimate(
        panel,
        d3.pairs(edges).flat(),
        { centre, lower, upper },
        animalColour(shown[n]),
      ).attr("stroke-width", 1);
    });
  }

  function drawRows() {
    const sizes = animals.flatMap(({ logs }) => logs[0].map(Math.abs));
    const doublings = Math.max(1, Math.round(d3.quantile(sizes, 0.98) / Math.LN2));
    const ends = [2 ** -doublings, 2 ** doublings];
    const scale = d3.scaleLog(ends, [0, 1]);
    const colour = d3.scaleQuantize([0, 1], d3.reverse(d3.schemeRdBu[11]));
    addRows({
      id: "pace-all",
      title: "Pace of all animals",
      caption: `${MEANING}Pale stretches have no fixes. Click a row to see that animal's below.`,
      order: ORDER,
      silencesOf,
      key: {
        label: "Pace",
        scale,
        colour: (pace) => colour(scale(pace)),
        ticks: [ends[0], 1, ends[1]],
      },
      cellsOf: (k) => ({
        edges: animals[k].edges,
        colours: paces(animals[k].logs[0]).map((pace) => colour(scale(pace))),
      }),
      describe: (k, cell) => `pace ${formatNumber(Math.exp(animals[k].logs[0][cell]), 2)}`,
    });
  }

  function drawDay() {
    const shown = detailed();
    const several = EVERYONE.length > 1;
    const legend = several ? [{ label: "All animals", colour: "black" }, ...legendOf(shown)] : [];
    const grid = gridOf({ count: 1, height: 220, top: legendHeight(legend) - 12 });
    const svg = addFigure({
      id: "daily-pace",
      title: "Pace over the day",
      caption:
        "The geometric mean of the pace in each hour of the day" +
        (shown.length < EVERYONE.length ? ", with a grey line for each animal. " : ". ") +
        (report.centre ? "The dashed line is mean solar noon at the centre of the tracks." : ""),
      height: grid.height,
    });
    addLegend(svg, legend);
    const x = {
      ...linearAxis("Time of day (UTC)", [0, 24]),
      ticks: () => d3.range(0, 25, 3),
      format: (hour) => `${d3.format("02")(hour)}:00`,
    };
    const panel = addPanel(svg, grid.boxes[0], { x, y: paceAxis(daily) });
    const addDay = (logs, colour, width) =>
      addLine(panel, d3.range(-0.5, 25), paces([logs.at(-1), ...logs, logs[0]]), colour, width);
    for (const logs of daily) addDay(logs, "#cccccc", 0.8);
    addDay(dailyOverall, "black", 2.5);
    for (const k of shown) addDay(daily[k], animalColour(k), 1.6);
    if (report.centre) {
      const noon = (36 - report.centre[0] / 15) % 24;
      addLine(panel, [noon, noon], panel.y.domain(), "#888", 1).attr("stroke-dasharray", "4 3");
    }
  }

  if (EVERYONE.length > FEW_ANIMALS) drawRows();
  whenPicked(() => {
    if (detailed().length > 0) drawLines(detailed());
    else hideFigure("pace");
    if (daily) drawDay();
  });
}
