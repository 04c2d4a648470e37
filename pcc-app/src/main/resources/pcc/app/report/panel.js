// Panels: boxes with axes, alone or in a grid, and legends.
"use strict";

const MARGIN = { left: 84, right: 16, bottom: 46 };
const TITLE_HEIGHT = 22;
const LEGEND_ROW = 20;

/**
 * Adds a panel in a box { left, top, width, height } and returns { x, y, plot }: two scales, and a
 * clipped group to draw in. An axis with no label gets none; a `bare` one gets no numbers either.
 */
function addPanel(svg, box, { x, y, title }) {
  const { left, top, width, height } = box;
  const xScale = x.scale.copy().range([left, left + width]);
  const yScale = y.scale.copy().range([top + height, top]);
  const panel = svg.append("g").attr("class", "panel");
  const clip = `clip-${(addPanel.count = (addPanel.count ?? 0) + 1)}`;
  addBox(panel.append("clipPath").attr("id", clip), box);
  const plot = panel.append("g").attr("clip-path", `url(#${clip})`);
  addBox(panel, box).attr("fill", "none").attr("stroke", "#999");
  addTicks(panel, d3.axisBottom(xScale), x, width < 200 ? 2 : Math.max(3, width / 95)).attr(
    "transform",
    `translate(0,${top + height})`,
  );
  addTicks(panel, d3.axisLeft(yScale), y, height < 90 ? 2 : Math.max(3, height / 55)).attr(
    "transform",
    `translate(${left},0)`,
  );
  addAxisLabels(panel, box, x.label, y.label);
  if (title !== undefined)
    shorten(addText(panel, title, left, top - 5).attr("font-weight", "bold"), width);
  return { x: xScale, y: yScale, plot };
}

function addBox(parent, { left, top, width, height }) {
  return parent
    .append("rect")
    .attr("x", left)
    .attr("y", top)
    .attr("width", width)
    .attr("height", height);
}

function addTicks(panel, ticks, axis, count) {
  ticks
    .ticks(count)
    .tickSize(4)
    .tickFormat(axis.bare ? () => "" : (axis.format ?? null));
  if (axis.ticks) ticks.tickValues(axis.ticks(count));
  const group = panel
    .append("g")
    .call(ticks)
    .attr("font-family", null)
    .attr("font-size", 11)
    .attr("color", INK);
  group.select(".domain").remove();
  return group;
}

function addAxisLabels(parent, { left, top, width, height }, xLabel, yLabel) {
  if (xLabel)
    addText(parent, xLabel, left + width / 2, top + height + 36, "middle").attr("class", "label");
  if (yLabel) {
    addText(parent, yLabel, 0, 0, "middle")
      .attr("class", "label")
      .attr("transform", `translate(${left - MARGIN.left + 16},${top + height / 2}) rotate(-90)`);
  }
}

/** Lays out equal boxes row by row. Returns them, the box about them all, and the figure's height. */
function gridOf({ count, columns = 1, height, top = 0, across = 16, down = TITLE_HEIGHT + 4 }) {
  const rows = Math.ceil(count / columns);
  const whole = {
    left: MARGIN.left,
    top: top + TITLE_HEIGHT,
    width: FIGURE_WIDTH - MARGIN.left - MARGIN.right,
    height: rows * (height + down) - down,
  };
  const width = (whole.width - across * (columns - 1)) / columns;
  const boxes = d3.range(count).map((k) => ({
    left: whole.left + (k % columns) * (width + across),
    top: whole.top + Math.floor(k / columns) * (height + down),
    width,
    height,
  }));
  return { boxes, whole, columns, height: whole.top + whole.height + MARGIN.bottom };
}

/** Fills a grid with panels that share their axes, one for each title, and returns them. */
function addSmallMultiples(svg, grid, { x, y, titles }) {
  addAxisLabels(svg, grid.whole, x.label, y.label);
  return grid.boxes.map((box, k) =>
    addPanel(svg, box, {
      x: { ...x, label: null, bare: k + grid.columns < titles.length },
      y: { ...y, label: null, bare: k % grid.columns > 0 },
      title: titles[k],
    }),
  );
}

function legendColumns(entries) {
  const widest = Math.min(200, 40 + 7 * (d3.max(entries, ({ label }) => label.length) ?? 0));
  return { widest, columns: Math.floor((FIGURE_WIDTH - MARGIN.left) / widest) };
}

function legendHeight(entries) {
  return LEGEND_ROW * Math.ceil(entries.length / legendColumns(entries).columns);
}

/** Adds entries { label, colour, symbol?, dash? } along the top of a figure. */
function addLegend(svg, entries) {
  const { widest, columns } = legendColumns(entries);
  entries.forEach(({ label, colour, symbol, dash }, k) => {
    const place = [MARGIN.left + (k % columns) * widest, 14 + Math.floor(k / columns) * LEGEND_ROW];
    const entry = svg.append("g").attr("class", "legend").attr("transform", `translate(${place})`);
    entry
      .append("path")
      .attr("d", "M0,0h20")
      .attr("stroke", colour)
      .attr("stroke-width", 2)
      .attr("stroke-dasharray", dash);
    if (symbol) {
      entry
        .append("path")
        .attr("d", d3.symbol(symbol, 40)())
        .attr("transform", "translate(10,0)")
        .attr("fill", colour);
    }
    shorten(addText(entry, label, 25, 4), widest - 29);
  });
}

function animalLegend() {
  return report.names.map((label, k) => ({ label, colour: colourOf(k), symbol: symbolOf(k) }));
}
