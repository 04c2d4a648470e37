// The bar that picks one animal or a pair, for the figures that follow it.
"use strict";

/** The indices of the picked animals: none, one or two. */
let picked = [];
const pickListeners = [];

/** Calls a function now, and again whenever other animals are picked. */
function whenPicked(draw) {
  pickListeners.push(draw);
  draw();
}

function pick(animals) {
  picked = [...new Set(animals)];
  const choices = d3.selectAll("#picker select");
  choices.property("selectedIndex", (_, k) => (picked[k] ?? -1) + 1);
  choices.filter((_, k) => k === 1).property("disabled", picked.length === 0);
  d3.select("#picker button").property("disabled", picked.length === 0);
  pickListeners.forEach((draw) => draw());
}

/** Adds the bar, which stays in sight while the rest of the page scrolls. */
function addPicker() {
  const bar = d3.select("main").append("div").attr("id", "picker").attr("class", "controls");
  const choices = [
    ["Show", "all animals"],
    ["with", "its closest companions"],
  ].map(([label, none]) => {
    const choice = bar.append("label").text(label).append("select");
    choice
      .selectAll("option")
      .data([none, ...report.names])
      .join("option")
      .text(String);
    return choice.node();
  });
  bar.selectAll("select").on("change", () => {
    const [first, second] = choices.map((choice) => choice.selectedIndex - 1);
    pick(first < 0 ? [] : second < 0 ? [first] : [first, second]);
  });
  bar
    .append("button")
    .text("Show all")
    .on("click", () => pick([]));
  pick([]);
}

/**
 * Makes a box of a figure answer the pointer. `at(x, y)` returns { text, animals }: the words shown
 * on hovering, and whom a click picks.
 */
function addPointer(svg, box, at) {
  const tip = d3.select("body").selectAll("#tip").data([0]).join("div").attr("id", "tip");
  tip.attr("hidden", "");
  addBox(svg, box)
    .attr("class", "pointer")
    .attr("fill-opacity", 0)
    .on("pointermove", (event) => {
      const leftwards = event.clientX > innerWidth / 2;
      tip
        .attr("hidden", null)
        .text(at(...d3.pointer(event, svg.node())).text)
        .style("top", `${event.clientY + 16}px`)
        .style("left", leftwards ? null : `${event.clientX + 12}px`)
        .style("right", leftwards ? `${innerWidth - event.clientX}px` : null);
    })
    .on("pointerleave", () => tip.attr("hidden", ""))
    .on("click", (event) => pick(at(...d3.pointer(event, svg.node())).animals));
}
