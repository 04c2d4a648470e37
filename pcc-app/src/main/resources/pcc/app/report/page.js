// The page: its data, and the headings, figures and tables that scripts add to it.
// Users' text goes in through .text(), never .html().
"use strict";

const report = JSON.parse(document.getElementById("data").textContent);
const FIGURE_WIDTH = 920;
const LONG_TABLE = 30;

/** Returns the empty place of a figure: a new one at the end, or the one that it had before. */
function placeOf(id) {
  const old = document.getElementById(`place-${id}`);
  old?.replaceChildren();
  return old ? d3.select(old) : d3.select("main").append("div").attr("id", `place-${id}`);
}

/** Takes a figure away, and keeps its place. */
function hideFigure(id) {
  placeOf(id);
}

/**
 * Adds a titled figure, or replaces that with this id, and returns its svg. Style it by attributes,
 * so that a saved copy keeps them.
 */
function addFigure({ id, title, caption, height }) {
  const place = placeOf(id);
  place.append("h2").text(title);
  const figure = place.append("figure").attr("id", id);
  const fullHeight = height + (report.approximate ? 14 : 0);
  const svg = figure
    .append("svg")
    .attr("viewBox", [0, 0, FIGURE_WIDTH, fullHeight])
    .attr("width", FIGURE_WIDTH)
    .attr("height", fullHeight)
    .attr("role", "img")
    .attr("aria-label", title)
    .attr("font-family", "Helvetica, Arial, sans-serif")
    .attr("font-size", 12);
  svg.append("rect").attr("width", FIGURE_WIDTH).attr("height", fullHeight).attr("fill", "white");
  if (report.approximate) {
    addText(svg, "Approximate posterior", FIGURE_WIDTH - 16, fullHeight - 4, "end").attr(
      "fill",
      "#777",
    );
  }
  const below = figure.append("figcaption");
  below.append("span").text(caption);
  below
    .append("button")
    .text("Save as SVG")
    .on("click", () => saveSvg(svg.node(), id));
  return svg;
}

function saveSvg(svg, name) {
  const text =
    '<?xml version="1.0" encoding="UTF-8"?>\n' + new XMLSerializer().serializeToString(svg);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  link.download = `${name}.svg`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** Adds a table of text, under a new heading if it has a title. A long one starts folded. */
function addTable({ id, title, caption, header, rows }) {
  const main = d3.select("main");
  if (title) main.append("h2").text(title);
  const fold = rows.length > LONG_TABLE ? main.append("details") : null;
  fold?.append("summary").text(`Table of ${rows.length} rows`);
  const table = (fold ?? main).append("table").attr("id", id);
  table.append("caption").text(caption);
  table.append("thead").append("tr").selectAll("th").data(header).join("th").text(String);
  const lines = table.append("tbody").selectAll("tr").data(rows).join("tr");
  lines
    .selectAll("td")
    .data((row) => row)
    .join("td")
    .text(String);
}

function addText(parent, text, x, y, anchor = "start") {
  return parent.append("text").attr("x", x).attr("y", y).attr("text-anchor", anchor).text(text);
}

/** Cuts a text element short to fit a width. The whole text shows on hovering. */
function shorten(element, width) {
  const whole = element.text();
  const letters = [...whole];
  // Measuring makes the browser lay out the page, which a text that surely fits can do without.
  if (12 * letters.length <= width) return element;
  while (letters.length > 1 && element.node().getComputedTextLength() > width) {
    letters.splice(letters.length >> 1, 1);
    element.text(
      letters.slice(0, letters.length >> 1).join("") +
        "…" +
        letters.slice(letters.length >> 1).join(""),
    );
  }
  if (element.text() !== whole) element.append("title").text(whole);
  return element;
}
