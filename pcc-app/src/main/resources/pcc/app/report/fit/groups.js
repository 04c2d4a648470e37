// The timeline of joining and parting, and the matrix of ties.
"use strict";
if (report.groups) {
  const { times, labels, strong } = report.groups;
  addTimeline({
    id: "groups",
    title: "Groups over time",
    caption:
      "Animals with the same colour at one time are in one group, and grey ones are alone. " +
      `A group is joined by lasting ties of at least ${formatNumber(strong, 2)}, directly or through others. ` +
      (report.tieSource === "LEARNT" ? "These ties show nearness, not a bond. " : "") +
      "Pale stretches have no fixes, so a parting there is a guess. Click a row to pick that animal.",
    times,
    groups: labels,
    order: ORDER,
    home: clusterColour,
    silencesOf,
  });
}

if (report.hasTies && !report.distorted) {
  addMatrix({
    id: "matrix",
    title: "Ties between all pairs",
    caption:
      "Each pair's mean tie while both were tracked; grey if they never were. " +
      (CLUSTERS.length > 0 ? "Outlines are clusters: animals that were often in one group. " : "") +
      "Click a square to pick that pair.",
    label: "Mean tie (0 to 1)",
    order: ORDER,
    clusters: CLUSTERS,
    value: (i, j) => pairOf(i, j).mean,
    describe: (i, j) => {
      const { mean, share, distance } = pairOf(i, j);
      return (
        `mean tie ${mean.toFixed(2)}` +
        (report.groups ? `, in one group ${share}% of the time` : "") +
        (distance === null ? "" : `, fixes typically ${formatLength(distance)} apart`)
      );
    },
  });
}
