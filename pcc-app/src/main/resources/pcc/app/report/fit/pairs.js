// The tie and the distance over time, of the picked pair or of the closest few.
"use strict";
if (report.pairs.all.length > 0) {
  const MOST_PAIRS = 6;

  /** For pairs with no simultaneous fixes, the median distance between the mean paths. */
  const typicalDistance = (pair) =>
    (pair.typical ??=
      pair.distance ??
      d3.median(
        sharedPoints(pair),
        distanceBetween(d3.permute(report.animals, pair.animals).map(({ path }) => path)),
      ) ??
      Infinity);

  function shownPairs() {
    const pairs = report.pairs.all.filter(({ animals }) =>
      picked.every((k) => animals.includes(k)),
    );
    if (pairs.length <= MOST_PAIRS) return { pairs, which: "" };
    const whose = picked.length === 0 ? "" : ` with ${report.names[picked[0]]}`;
    return {
      pairs: d3.sort(pairs, (pair) => -(pair.mean ?? -1), typicalDistance).slice(0, MOST_PAIRS),
      which: `The six ${report.hasTies ? "most strongly tied" : "closest"} of the ${formatNumber(pairs.length, 6)} pairs${whose}; pick any other above. `,
    };
  }

  /** The indices in each of the two paths of the times that they share. */
  function sharedPoints({ animals }) {
    const [first, second] = d3.permute(report.animals, animals).map(({ path }) => path.t);
    return first
      .map((time, k) => [k, d3.bisectLeft(second, time)])
      .filter(([k, n]) => first[k] === second[n]);
  }

  function distanceBetween([one, other]) {
    return ([k, n]) => Math.hypot(one.x[k] - other.x[n], one.y[k] - other.y[n]);
  }

  /** The median and range over the joint draws, and the distances between simultaneous fixes. */
  function distanceOf(pair) {
    const both = d3.permute(report.animals, pair.animals);
    const points = sharedPoints(pair);
    const byTime = d3.transpose(
      both[0].draws.map((_, draw) =>
        points.map(distanceBetween(both.map((animal) => drawOf(animal, draw)))),
      ),
    );
    const [one, other] = both.map(({ fixes }) => fixes);
    const seen = one.t
      .map((time, k) => [k, d3.bisectCenter(other.t, time)])
      .filter(([k, n]) => Math.abs(one.t[k] - other.t[n]) <= report.pairs.simultaneous);
    return {
      t: points.map(([k]) => both[0].path.t[k]),
      centre: byTime.map((values) => d3.median(values)),
      lower: byTime.map((values) => d3.min(values)),
      upper: byTime.map((values) => d3.max(values)),
      seen: { t: seen.map(([k]) => one.t[k]), distance: seen.map(distanceBetween([one, other])) },
    };
  }

  function addPairFigure(pairs, series, y, words) {
    const count = pairs.length;
    const grid = gridOf({ count, columns: count <= 3 ? 1 : 2, height: count === 1 ? 200 : 110 });
    const svg = addFigure({ ...words, height: grid.height });
    const titles = pairs.map(pairTitle);
    const [first, last] = d3.extent(series.flatMap(({ t }) => t));
    const x = timeAxis(first < last ? [first, last] : report.span);
    const panels = addSmallMultiples(svg, grid, { x, y, titles });
    panels.forEach((panel, k) => {
      addEstimate(panel, series[k].t, series[k], FEW_COLOURS[0]).attr("stroke-width", 1);
      if (series[k].t.length < 2) {
        const [x, y] = [panel.x, panel.y].map((scale) => d3.mean(scale.range()));
        addText(panel.plot, "not tracked together", x, y + 4, "middle").attr("fill", "#777");
      }
    });
    return panels;
  }

  function drawTies({ pairs, which }) {
    const meaning = {
      GIVEN: `The ties were given in the model. ${report.tieMeaning}`,
      LEARNT: "These ties were taken from the fixes, and show nearness, not a bond.",
      INFERRED: report.tieMeaning,
    }[report.tieSource];
    const panels = addPairFigure(pairs, pairs.map(tieOf), tieAxis(), {
      id: "ties",
      title: "Ties over time",
      caption:
        (report.distorted ? "Wild fixes could make up these ties, or hide others. " : "") +
        `${which}The mean and 95% interval of each tie, while both animals were tracked. ` +
        (report.groups
          ? `Lasting spells above the dashed line count as ${report.tieSource === "LEARNT" ? "near" : "strong"}. `
          : "") +
        meaning,
    });
    if (report.groups) panels.forEach((panel) => addLevel(panel, report.groups.strong));
  }

  function drawDistances({ pairs, which }) {
    const series = pairs.map(distanceOf);
    const farthest = d3.max(series, ({ upper }) => d3.max(upper)) || 1;
    const near = series.flatMap(({ centre, seen }) => [...centre, ...seen.distance]);
    const nearest = Math.max(d3.quantile(near, 0.02) ?? farthest, farthest / 10000);
    // On a linear scale, the times far apart would flatten those spent close.
    const logarithmic = farthest > 30 * nearest;
    const y = logarithmic
      ? logAxis(`Distance (${LENGTH_UNIT})`, [nearest / 2, 1.3 * farthest])
      : lengthAxis("Distance", [0, 1.04 * farthest]);
    y.scale.clamp(true);
    const draws = report.animals[0].draws.length;
    const panels = addPairFigure(pairs, series, y, {
      id: "distances",
      title: "Distance between animals",
      caption:
        `${which}The median and range of ${draws} joint draws of the paths, which holds about ${Math.round((100 * (draws - 1)) / (draws + 1))}%. ` +
        (series.some(({ seen }) => seen.t.length > 0)
          ? "Dots are the distances between simultaneous fixes. "
          : "") +
        (logarithmic ? "The scale is logarithmic." : ""),
    });
    panels.forEach((panel, k) =>
      addDots(panel, series[k].seen.t, series[k].seen.distance, INK, { area: 3 }),
    );
  }

  whenPicked(() => {
    const shown = shownPairs();
    if (report.hasTies) drawTies(shown);
    drawDistances(shown);
  });
}
