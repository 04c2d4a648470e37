// Figures of a whole herd: a row for each animal over time, and a matrix of pairs.
"use strict";

const ALONE = "#dddddd";
const GROUP_COLOURS = [...MANY_COLOURS.slice(0, -1), ...d3.schemeDark2.slice(0, 7)];

/** Adds names at places { x, y, angle? }, and keeps those of the picked animals bold. */
function addNames(svg, order, size, spotOf) {
  const names = order.map((animal, k) => {
    const { x, y, angle = 0 } = spotOf(k);
    const name = addText(svg, report.names[animal], 0, 0.35 * size, "end")
      .attr("class", "name")
      .attr("font-size", size)
      .attr("transform", `translate(${x},${y}) rotate(${angle})`)
      .on("click", () => pick([animal]));
    return shorten(name, MARGIN.left - 8);
  });
  whenPicked(() =>
    names.forEach((name, k) => {
      const isPicked = picked.includes(order[k]);
      name.attr("font-weight", isPicked ? "bold" : null).attr("fill", isPicked ? "#b00" : null);
    }),
  );
}

/** Returns the one of so many equal bands, from a start, that holds a pixel. */
function bandAt(pixel, start, size, count) {
  return Math.max(0, Math.min(count - 1, Math.floor((pixel - start) / size)));
}

/** Adds a key { label, colour, ticks, scale } of shades, as a strip at the top of a figure. */
function addShadeKey(svg, { label, colour, ticks, scale }) {
  const x = scale.copy().range([MARGIN.left, MARGIN.left + 220]);
  const key = svg.append("g").attr("class", "legend");
  for (const left of d3.range(...x.range(), 4))
    addBox(key, { left, top: 4, width: 4.5, height: 10 }).attr("fill", colour(x.invert(left + 2)));
  for (const tick of ticks)
    addText(key, formatNumber(tick), x(tick), 27, "middle").attr("font-size", 11);
  addText(key, label, x.range()[1] + 16, 14).attr("class", "label");
}

/**
 * Adds a figure with a row of coloured stretches for each animal in `order`. `cellsOf(animal)`
 * returns { edges, colours }, with one edge more than colours, and null for no colour.
 * `describe(animal, cell)` gives the words for hovering, and `key` is as for addShadeKey.
 * `silencesOf(animal)` may give spans [from, to] with no fixes, which are drawn pale.
 */
function addRows({ order, cellsOf, describe, key, silencesOf = () => [], ...words }) {
  const row = Math.max(11, Math.min(26, 420 / order.length));
  const width = FIGURE_WIDTH - MARGIN.left - MARGIN.right;
  const box = { left: MARGIN.left, top: key ? 38 : 6, width, height: row * order.length };
  const svg = addFigure({ ...words, height: box.top + box.height + MARGIN.bottom });
  if (key) addShadeKey(svg, key);
  const y = { ...linearAxis(null, [0, 1]), ticks: () => [] };
  const panel = addPanel(svg, box, { x: timeAxis(), y });
  const rows = order.map(cellsOf);
  // One path for each colour stays quick with tens of thousands of stretches.
  const paths = new Map();
  rows.forEach(({ edges, colours }, k) => {
    let start = 0;
    colours.forEach((colour, cell) => {
      if (colour === colours[cell + 1]) return;
      const [left, right] = [start, cell + 1].map((edge) => panel.x(edges[edge]));
      if (!paths.has(colour)) paths.set(colour, d3.pathRound(1));
      paths.get(colour).rect(left, box.top + k * row + 1, Math.max(0.5, right - left), row - 2);
      start = cell + 1;
    });
  });
  paths.delete(null);
  paths.forEach((path, colour) =>
    panel.plot
      .append("path")
      .attr("d", path)
      .attr("fill", colour)
      .attr("shape-rendering", "crispEdges"),
  );
  const silences = order.map(silencesOf);
  const veil = d3.pathRound(1);
  silences.forEach((spans, k) => {
    for (const [left, right] of spans.map((span) => span.map(panel.x)))
      veil.rect(left, box.top + k * row, right - left, row);
  });
  panel.plot.append("path").attr("d", veil).attr("fill", "white").attr("fill-opacity", 0.6);
  addNames(svg, order, Math.min(12, row - 1), (k) => ({
    x: box.left - 5,
    y: box.top + (k + 0.5) * row,
  }));
  addPointer(svg, box, (x, y) => {
    const k = bandAt(y, box.top, row, order.length);
    const time = +panel.x.invert(x);
    const cell = d3.bisectRight(rows[k].edges, time) - 1;
    const state = rows[k].colours[cell] ? describe(order[k], cell) : "not tracked";
    const silent = silences[k].some(([from, to]) => from < time && time < to);
    return {
      text: `${report.names[order[k]]}, ${formatTime(time)}: ${state}${silent ? " (no fixes then)" : ""}`,
      animals: [order[k]],
    };
  });
}

/** The edges of stretches about increasing times. */
function edgesAbout(times) {
  const middles = d3.pairs(times, (before, after) => (before + after) / 2);
  return times.length === 0 ? [] : [times[0], ...middles, times.at(-1)];
}

/** Puts untracked times into each long break, so that no colour runs across it. */
function withBreaks(times, groups) {
  const step = d3.median(d3.pairs(times, (before, after) => after - before));
  const spaced = times.flatMap((time, t) =>
    time - times[t - 1] > 10 * step
      ? [{ time: times[t - 1] + step }, { time: time - step }, { time, t }]
      : [{ time, t }],
  );
  return [
    spaced.map(({ time }) => time),
    groups.map((labels) => spaced.map(({ t }) => labels[t] ?? -1)),
  ];
}

/**
 * Adds a timeline of joining and parting. `groups[animal][t]` is a label that the members of a
 * group share at that time, or −1 if it is not tracked. `home(animal)` may name a favoured colour.
 */
function addTimeline({ times, groups, order, home = () => undefined, ...words }) {
  [times, groups] = withBreaks(times, groups);
  const colours = groups.map((labels) => labels.map((label) => (label < 0 ? null : ALONE)));
  const membersAt = (t) =>
    d3.group(
      order.filter((animal) => groups[animal][t] >= 0),
      (animal) => groups[animal][t],
    );
  const last = groups.map((_, animal) => home(animal));
  times.forEach((_, t) => {
    // The largest group chooses first. It keeps a colour that its members had a moment ago, their
    // own if it can; a new group takes their own, or the one that they had last.
    const present = [...membersAt(t).values()].filter((members) => members.length > 1);
    const taken = new Set([undefined, null, ALONE]);
    const before = (members) => members.map((animal) => colours[animal][t - 1]);
    const isNew = (members) => before(members).every((colour) => !GROUP_COLOURS.includes(colour));
    const strangers = (members) => new Set(members.map(home)).size;
    for (const members of d3.sort(present, isNew, (members) => -members.length, strangers)) {
      const commonest = (choices) => d3.mode(choices.filter((colour) => !taken.has(colour)));
      const unused = (colour) => !taken.has(colour) && !last.includes(colour);
      const own = commonest(members.map(home));
      const colour =
        (before(members).includes(own) ? own : undefined) ??
        commonest(before(members)) ??
        own ??
        commonest(d3.permute(last, members)) ??
        GROUP_COLOURS.find((one) => unused(one) && !order.some((k) => home(k) === one)) ??
        GROUP_COLOURS.findLast((one) => !taken.has(one)) ??
        GROUP_COLOURS[members[0] % GROUP_COLOURS.length];
      taken.add(colour);
      for (const animal of members) last[animal] = colours[animal][t] = colour;
    }
  });
  const edges = edgesAbout(times);
  addRows({
    ...words,
    order,
    cellsOf: (animal) => ({ edges, colours: colours[animal] }),
    describe: (animal, t) => {
      const others = membersAt(t)
        .get(groups[animal][t])
        .filter((other) => other !== animal);
      return others.length === 0 ? "alone" : `with ${d3.permute(report.names, others).join(", ")}`;
    },
  });
}

/**
 * Adds a matrix of `value(i, j)`, which is at least 0, or null if it is not known.
 * `describe(i, j)` may give the words for hovering, and `clusters` the sets of animals to outline.
 */
function addMatrix({ label, order, value, describe, clusters = [], ...words }) {
  const count = order.length;
  const side = Math.min(44, Math.floor(700 / count) || 700 / count);
  const box = { left: MARGIN.left, top: 38, width: side * count, height: side * count };
  const longest = d3.max(report.names, (name) => name.length);
  const below = Math.min(MARGIN.left, 16 + 8 * longest);
  const svg = addFigure({ ...words, height: box.top + box.height + below });
  const cells = d3
    .cross(d3.range(count), d3.range(count))
    .filter(([row, column]) => row !== column)
    .map(([row, column]) => ({ row, column, value: value(order[row], order[column]) }));
  const greatest = Math.max(0.1, d3.max(cells, (cell) => cell.value) ?? 0);
  const scale = d3.scaleLinear([0, greatest], [0, 1]).nice(4);
  const colour = (at) =>
    d3.interpolateRgbBasis(["white", ...d3.schemeBlues[9].slice(2)])(scale(at));
  addShadeKey(svg, { label, colour, scale, ticks: scale.ticks(4) });
  const blockAt = (row, column, size = 1) => ({
    left: box.left + column * side,
    top: box.top + row * side,
    width: size * side,
    height: size * side,
  });
  const plot = svg.append("g").attr("class", "matrix");
  addBox(plot, box).attr("fill", ALONE).attr("stroke", "#999");
  for (const { row, column, value } of cells.filter((cell) => cell.value !== null)) {
    const block = blockAt(row, column);
    addBox(plot, block)
      .attr("fill", colour(value))
      .attr("stroke", "#eee")
      .attr("stroke-width", 0.5);
    if (side >= 34 && value >= 0.005) {
      addText(plot, value.toFixed(2), block.left + side / 2, block.top + side / 2 + 4, "middle")
        .attr("font-size", 11)
        .attr("fill", scale(value) > 0.55 ? "white" : INK);
    }
  }
  clusters.forEach((members, k) => {
    const first = d3.min(members, (animal) => order.indexOf(animal));
    const block = blockAt(first, first, members.length);
    addBox(plot, block).attr("fill", "none").attr("stroke", INK).attr("stroke-width", 1.5);
    addText(plot, `Cluster ${k + 1}`, box.left + box.width + 8, block.top + block.height / 2 + 4);
  });
  const size = Math.min(12, side - 1);
  addNames(svg, order, size, (k) => ({ x: box.left - 5, y: box.top + (k + 0.5) * side }));
  addNames(svg, order, size, (k) => ({
    x: box.left + (k + 0.5) * side + (longest > 2 ? 0 : 4 * longest),
    y: box.top + box.height + (longest > 2 ? 5 : 12),
    angle: longest > 2 ? -90 : 0,
  }));
  const mark = plot.append("g").attr("fill", "none").attr("stroke", "#b00").attr("stroke-width", 2);
  whenPicked(() => {
    mark.selectChildren().remove();
    const [row, column] = picked.map((animal) => order.indexOf(animal));
    if (picked.length === 1) addBox(mark, { ...blockAt(row, 0), width: box.width });
    if (picked.length === 2) addBox(mark, blockAt(row, column));
  });
  addPointer(svg, box, (x, y) => {
    const i = order[bandAt(y, box.top, side, count)];
    const j = order[bandAt(x, box.left, side, count)];
    if (i === j) return { text: report.names[i], animals: [i] };
    const text =
      value(i, j) === null
        ? "not tracked together"
        : (describe?.(i, j) ?? formatNumber(value(i, j)));
    return { text: `${pairTitle({ animals: [i, j] })}: ${text}`, animals: [i, j] };
  });
}
