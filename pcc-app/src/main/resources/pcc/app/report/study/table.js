// A study's summary.csv, as a table.
"use strict";
addTable({
  id: "summary",
  title: "Summary",
  caption: "The rows of summary.csv.",
  header: report.columns.map((column) => column.replaceAll("_", " ")),
  rows: report.rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell : formatNumber(cell))),
  ),
});
