// Contacts: groups over time, each pair's share of time in contact, and when the picked ones met.
"use strict";
{
  const MOST_ROWS = 15;
  const byAnimals = d3.index(report.pairs, ({ animals }) => String(animals));
  const pairOf = (i, j) => byAnimals.get(String(i < j ? [i, j] : [j, i]));
  const closestFirst = d3.sort(report.pairs, (pair) => -pair.share);

  addPicker();
  addTimeline({
    id: "groups",
    title: "Groups",
    caption:
      "Animals of one colour at one time are linked by a chain of contacts that are each more likely than not. Grey is alone." +
      (report.width > 1 ? ` One time in ${report.width} is shown.` : ""),
    times: report.times,
    groups: report.groups,
    order: report.order,
  });
  if (report.names.length > 2) {
    addMatrix({
      id: "association",
      title: "Association",
      caption:
        "The share of a pair's shared time that it spent in contact. Animals that associate are side by side.",
      label: "Share of time in contact",
      order: report.order,
      value: (i, j) => pairOf(i, j)?.share ?? null,
      describe: (i, j) => pairOf(i, j)?.words ?? "never tracked at the same time",
    });
  }

  whenPicked(() => {
    const chosen = closestFirst.filter(({ animals }) => picked.every((i) => animals.includes(i)));
    const shown = chosen.filter((pair, k) => k < MOST_ROWS && (k === 0 || pair.percents.length));
    const grid = gridOf({
      count: Math.max(1, shown.length),
      height: Math.max(36, 140 / Math.max(1, shown.length)),
    });
    const svg = addFigure({
      id: "probabilities",
      title: "Contacts over time",
      caption:
        "The probability of contact" +
        (report.width > 1 ? `, averaged over ${report.width} times` : "") +
        ". Each pair has its share of time in contact, with a 95% interval. It is shaded grey where either was not tracked." +
        (shown.length < chosen.length
          ? ` These are the closest ${shown.length} of ${chosen.length} pairs; pick an animal or a pair to see others.`
          : ""),
      height: grid.height,
    });
    if (shown.length === 0) {
      addText(svg, "Never tracked at the same time.", FIGURE_WIDTH / 2, 80, "middle");
      return;
    }
    addSmallMultiples(svg, grid, {
      x: timeAxis(d3.extent(report.times)),
      y: { ...linearAxis("Probability of contact", [0, 1.03]), ticks: () => [0, 1] },
      titles: shown.map(
        (pair) => `${pairTitle(pair)}: ${pair.words}, ${pair.bouts} bout${pair.bouts === 1 ? "" : "s"}`,
      ),
    }).forEach((panel, k) => drawPair(panel, shown[k]));
  });

  function drawPair(panel, { bins: [first, last], percents }) {
    const times = report.times.slice(first, last + 1);
    const probabilities = times.map((_, k) => (percents[k] ?? 0) / 100);
    for (const ends of [
      [report.times[0], times[0]],
      [times.at(-1), report.times.at(-1)],
    ]) {
      addBand(panel, ends, [0, 0], [2, 2], "#888", 0.15);
    }
    const colour = FEW_COLOURS[0];
    const zeros = times.map(() => 0);
    addBand(panel, times, zeros, probabilities, colour, 0.4);
    addLine(panel, times, probabilities, colour, 0.8);
    if (times.length < 60) addDots(panel, times, probabilities, colour, { area: 20 });
  }
}
