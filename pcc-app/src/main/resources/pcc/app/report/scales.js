// Colours, symbols, and axes. An axis is { scale, label, format?, ticks? }, ready for addPanel.
"use strict";

// Okabe and Ito's colours and Paul Tol's muted ones, both made for colour-blind readers.
const FEW_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const MANY_COLOURS = [
  "#332288",
  "#cc6677",
  "#117733",
  "#88ccee",
  "#882255",
  "#999933",
  "#44aa99",
  "#aa4499",
  "#ddcc77",
  "#000000",
];
const SYMBOLS = [
  d3.symbolCircle,
  d3.symbolTriangle,
  d3.symbolSquare,
  d3.symbolDiamond,
  d3.symbolWye,
  d3.symbolStar,
  d3.symbolCross,
];
const INK = "#333333";

/** The colour of one of several things: animals, unless told how many there are. */
function colourOf(index, count = report.names.length) {
  const colours = count <= FEW_COLOURS.length ? FEW_COLOURS : MANY_COLOURS;
  return colours[index % colours.length];
}

function symbolOf(index) {
  return SYMBOLS[index % SYMBOLS.length];
}

/** The least and greatest of some lists of numbers, with a margin, and never one number twice. */
function extentOf(lists, margin = 0.04) {
  const [low = 0, high = 1] = d3.extent(lists.flat());
  const room = high > low ? margin * (high - low) : 1e-3 * Math.abs(low) || 1;
  return [low - room, high + room];
}

/** Widens two extents to fill a box, with as many pixels to a unit across as up. */
function atEqualScale([xs, ys], { width, height }) {
  const perPixel = Math.max((xs[1] - xs[0]) / width, (ys[1] - ys[0]) / height);
  const about = (ends, pixels) =>
    [-0.5, 0.5].map((side) => d3.mean(ends) + side * pixels * perPixel);
  return [about(xs, width), about(ys, height)];
}

/** The title of a panel about two animals. */
function pairTitle({ animals }) {
  return d3.permute(report.names, animals).join(" – ");
}

function tieAxis() {
  return { ...linearAxis("Tie (0 to 1)", [-0.03, 1.03]), ticks: () => [0, 0.5, 1] };
}

function linearAxis(label, domain) {
  return { scale: d3.scaleLinear(domain, [0, 1]), label };
}

function logAxis(label, domain) {
  const scale = d3.scaleLog(domain, [0, 1]);
  const ticks = (count) => {
    const [low, high] = domain.map(Math.log10);
    if (high - low < 0.7) return d3.ticks(...domain, count);
    const step = Math.ceil((high - low) / (count + 1));
    const powers = d3.range(Math.floor(low), high).filter((power) => power % step === 0);
    const multiples = high - low < 2.1 ? [1, 3] : [1];
    const values = d3.cross(powers, multiples, (power, multiple) => Number(`${multiple}e${power}`));
    return values.filter((value) => value >= domain[0] && value <= domain[1]);
  };
  return { scale, label, ticks, format: (value) => formatNumber(value, 6) };
}

/** A number to some significant digits, with a power of ten if it is very large or small. */
function formatNumber(value, digits = 3) {
  if (value === null) return "–";
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e5)) return d3.format(`,.${digits}~r`)(value);
  const [mantissa, power] = d3
    .format(`.${digits - 1}~e`)(value)
    .split("e");
  return `${mantissa === "1" ? "" : mantissa + "×"}10${superscript(Number(power))}`;
}

function superscript(number) {
  return String(number).replace(/./g, (sign) => (sign === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[sign]));
}

const LENGTH_UNIT = report.lengthUnit ?? "map units";

function formatLength(length) {
  const long = LENGTH_UNIT === "m" && length >= 1000;
  return long ? `${formatNumber(length / 1000)} km` : `${formatNumber(length)} ${LENGTH_UNIT}`;
}

/** An axis of lengths in the model's unit, or in kilometres if they are many metres. */
function lengthAxis(name, domain, size = domain[1] - domain[0]) {
  if (LENGTH_UNIT !== "m" || size < 4000) return linearAxis(`${name} (${LENGTH_UNIT})`, domain);
  return {
    ...linearAxis(`${name} (km)`, domain),
    format: (metres) => d3.format(",~f")(metres / 1000),
  };
}

function timeAxis(span = report.span) {
  const domain = extentOf([span], 0);
  if (!report.dated) return linearAxis("Time", domain);
  const [first, last] = domain.map((time) => new Date(time));
  const brief = last - first < 2 * 86400e3;
  const context = new Set([first, last].map(d3.utcFormat(brief ? "%-d %b %Y" : "%Y")));
  const label = `${brief ? "Time" : "Date"} (UTC, ${[...context].join(" to ")})`;
  return { scale: d3.scaleUtc(domain, [0, 1]), label, format: formatTick };
}

function formatTick(date) {
  const pattern =
    d3.utcSecond(date) < date
      ? "%S.%L"
      : d3.utcMinute(date) < date
        ? "%H:%M:%S"
        : d3.utcDay(date) < date
          ? "%H:%M"
          : date.getUTCMonth() === 0 && date.getUTCDate() === 1
            ? "%Y"
            : "%-d %b";
  return d3.utcFormat(pattern)(date);
}

function formatTime(time) {
  if (!report.dated) return `Time ${d3.format(".7~r")(time)}`;
  const seconds = report.span[1] - report.span[0] < 12 * 3600e3 ? ":%S" : "";
  return d3.utcFormat(`%-d %b %Y %H:%M${seconds} UTC`)(new Date(time));
}
