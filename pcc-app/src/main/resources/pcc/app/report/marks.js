// What is drawn in a panel. Each function takes lists of data values, and returns what it added.
"use strict";

function addLine(panel, xs, ys, colour, width = 1.4) {
  const line = d3
    .line(
      (_, k) => panel.x(xs[k]),
      (_, k) => panel.y(ys[k]),
    )
    .defined((y) => y !== null);
  return addStroke(panel, line.digits(2)(ys), colour, width).attr("stroke-linejoin", "round");
}

function addBand(panel, xs, lower, upper, colour, opacity = 0.22) {
  const area = d3.area(
    (x) => panel.x(x),
    (_, k) => panel.y(lower[k]),
    (_, k) => panel.y(upper[k]),
  );
  return panel.plot
    .append("path")
    .attr("d", area.digits(2)(xs))
    .attr("fill", colour)
    .attr("fill-opacity", opacity);
}

/** Adds a series { centre, lower, upper } as a line in its band. */
function addEstimate(panel, xs, series, colour) {
  addBand(panel, xs, series.lower, series.upper, colour);
  return addLine(panel, xs, series.centre, colour);
}

/** Adds a dashed line across the panel. */
function addLevel(panel, y) {
  return addLine(panel, panel.x.domain(), [y, y], "#888", 1).attr("stroke-dasharray", "4 3");
}

/** Adds all the symbols as one path, which stays quick with tens of thousands. */
function addDots(panel, xs, ys, colour, { symbol = d3.symbolCircle, area = 8 } = {}) {
  const path = d3.pathRound(2);
  xs.forEach((x, k) => {
    if (ys[k] !== null) symbol.draw(shiftedPen(path, panel.x(x), panel.y(ys[k])), area);
  });
  return panel.plot.append("path").attr("d", path).attr("fill", colour);
}

function shiftedPen(path, left, top) {
  return {
    moveTo: (x, y) => path.moveTo(left + x, top + y),
    lineTo: (x, y) => path.lineTo(left + x, top + y),
    arc: (x, y, ...rest) => path.arc(left + x, top + y, ...rest),
    rect: (x, y, ...rest) => path.rect(left + x, top + y, ...rest),
    closePath: () => path.closePath(),
  };
}

/** Adds a tick for each x along the top of the panel. */
function addRug(panel, xs, colour, length = 10) {
  const top = panel.y.range()[1] + 2;
  const ticks = xs.map((x) => `M${panel.x(x).toFixed(2)},${top}v${length}`);
  return addStroke(panel, ticks.join(""), colour, Math.min(0.8, 400 / xs.length));
}

function addStroke(panel, path, colour, width) {
  return panel.plot
    .append("path")
    .attr("d", path)
    .attr("fill", "none")
    .attr("stroke", colour)
    .attr("stroke-width", width);
}
