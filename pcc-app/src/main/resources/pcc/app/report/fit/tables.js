// Each animal's home range, and the distance that it travelled.
"use strict";
if (report.ranges.length > 0) {
  addTable({
    id: "ranges",
    title: "Home ranges",
    caption:
      "The circle in which the model keeps each animal 95% of the time. With fewer than five crossings while tracked, its area is poorly known.",
    header: ["Animal", "Area (95% interval)", "Centre known within", "Crossings"],
    rows: report.ranges.map(({ row }) => row),
  });
}

if (report.journeys.length > 0) {
  addTable({
    id: "journeys",
    title: "Distance travelled",
    caption:
      "The sum of straight steps between the prediction times, while each animal was tracked. Shorter steps give longer distances, so compare only at equal steps.",
    header: ["Animal", "Median", "95% interval", "Mean time step"],
    rows: report.journeys,
  });
}
