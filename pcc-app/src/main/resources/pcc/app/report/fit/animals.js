// What the figures of a fit share: which animals and pairs are shown, and in which colours.
"use strict";

const EVERYONE = d3.range(report.names.length);
const ORDER = report.groups?.order ?? EVERYONE;

/** Up to this many animals are all shown in full, until some are picked. */
const FEW_ANIMALS = 4;

/** A herd has more animals than there are colours, so it is coloured by cluster. */
const IS_HERD = EVERYONE.length > MANY_COLOURS.length;
const CLUSTERS = report.groups?.clusters ?? [];

/** The animals that are shown in full, with their fixes and bands. There may be none. */
function detailed() {
  return picked.length > 0 ? picked : EVERYONE.length <= FEW_ANIMALS ? EVERYONE : [];
}

function clusterColour(animal) {
  const cluster = CLUSTERS.findIndex((members) => members.includes(animal));
  return cluster < 0 ? undefined : GROUP_COLOURS[cluster % GROUP_COLOURS.length];
}

function animalColour(animal) {
  if (!IS_HERD) return colourOf(animal);
  if (picked.includes(animal)) return FEW_COLOURS[picked.indexOf(animal)];
  return CLUSTERS.length === 0 ? colourOf(animal) : (clusterColour(animal) ?? "#888888");
}

/** The legend of some animals, or of a whole herd's clusters. */
function legendOf(animals) {
  if (animals.length <= MANY_COLOURS.length) {
    return animals.map((k) => ({
      label: report.names[k],
      colour: animalColour(k),
      symbol: symbolOf(k),
    }));
  }
  const entries = CLUSTERS.map(([first], k) => ({
    label: `Cluster ${k + 1}`,
    colour: clusterColour(first),
  }));
  const anyLeft = CLUSTERS.length > 0 && CLUSTERS.flat().length < EVERYONE.length;
  return anyLeft ? [...entries, { label: "No cluster", colour: "#888888" }] : entries;
}

/** An animal's long gaps between fixes, in which whatever is shown of it is only inferred. */
function silencesOf(animal) {
  const gaps = d3.pairs(report.animals[animal].fixes.t);
  const usual = d3.median(gaps, ([from, to]) => to - from);
  const long = Math.max(4.5 * usual, (report.span[1] - report.span[0]) / 100);
  return gaps.filter(([from, to]) => to - from > long);
}

function pairOf(one, other) {
  const [i, j] = [Math.min(one, other), Math.max(one, other)];
  return report.pairs.all[(i * (2 * EVERYONE.length - i - 3)) / 2 + j - 1];
}

/** A pair's tie while both were tracked, as { t, centre, lower, upper }. */
function tieOf({ from, count, tie }) {
  const t = report.pairs.times.slice(from, from + count);
  const [centre, lower, upper] = [0, 1, 2].map((line) =>
    t.map((_, k) => (tie[line]?.[k] ?? 0) / 100),
  );
  return { t, centre, lower, upper };
}

/** One joint draw of an animal's path, as { x, y }. */
function drawOf({ path, draws }, draw) {
  const [x, y] = [path.x, path.y].map((means, axis) =>
    means.map((mean, k) => mean + report.lengthStep * draws[draw][axis][k]),
  );
  return { x, y };
}

if (EVERYONE.length > 1) addPicker();
