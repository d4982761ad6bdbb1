// Fits a panel's axes and titles into a rectangle, and draws them.

import { textWidth } from "./marks.js";
import { escaped } from "./words.js";

const TICK_TEXT = 12;
const TITLE_TEXT = 12.5;
const LINE = 15;

function wrapped(text, width, size) {
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length && textWidth(joined, size) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

function lettering(lines, x, y, anchor, role) {
  const line = (text, i) =>
    `<text class="${role}" x="${x}" y="${y + LINE * i}" text-anchor="${anchor}">${escaped(text)}</text>`;
  return lines.map(line).join("");
}

const scale =
  ({ low, high }, start, length) =>
  (value) =>
    Math.round(20 * (start + ((value - low) / (high - low)) * length)) / 20;

const closest = (ticks, place) =>
  Math.min(...ticks.slice(1).map(([at], i) => Math.abs(place(at) - place(ticks[i][0]))));

/** The ticks to name: every one, or every second or third where numbers would collide. */
function uncrowded(axis, place, room) {
  if (axis.named) return axis.ticks;
  const fits = (ticks) =>
    ticks.slice(1).every(([at, name], i) => {
      const [before, itsName] = ticks[i];
      return Math.abs(place(at) - place(before)) >= (room(name) + room(itsName)) / 2;
    });
  const zero = Math.max(axis.ticks.map(([, name]) => name).indexOf("0"), 0);
  const choices = [1, 2, 3].map((every) => axis.ticks.filter((_, i) => (i - zero) % every === 0));
  return choices.find(fits) ?? choices.at(-1);
}

function schematicLayout({ x, y }, top, width, height, alone) {
  const [wide, tall] = [Math.abs(x.high - x.low), Math.abs(y.high - y.low)];
  const unit = Math.min(width / wide, (height - top) / tall);
  const box = {
    left: (width - unit * wide) / 2,
    top: (top + height - unit * tall) / 2,
    w: unit * wide,
    h: unit * tall,
  };
  // Lines and lettering are given for the still picture, and shrink with the drawing.
  const unitInStill = Math.min((alone ? 680 : 340) / wide, 300 / tall);
  const pen = { across: scale(x, box.left, box.w), up: scale(y, box.top + box.h, -box.h) };
  return { box, pen: { ...pen, scale: Math.min(1, Math.max(0.55, unit / unitInStill)) }, svg: "" };
}

function plotLayout({ x, y }, below, width, height) {
  // The y title stands level above its axis, where it is easy to read and cannot meet a tick.
  const yTitle = wrapped(y.label, width - 4, TITLE_TEXT);
  const xTitle = wrapped(x.label, width - 12, TITLE_TEXT);
  const top = below + LINE * yTitle.length + 9;
  const left = 10 + Math.max(0, ...y.ticks.map(([, name]) => textWidth(name, TICK_TEXT)));
  const w = width - left - 14;
  const across = scale(x, left, w);
  const xNames = uncrowded(x, across, (name) => textWidth(name, TICK_TEXT) + 7).map(
    ([at, name]) => [at, wrapped(name, closest(x.ticks, across) - 4, TICK_TEXT)],
  );
  const namesHeight = LINE * Math.max(0, ...xNames.map(([, lines]) => lines.length));
  const bottom = Math.max(top + 10, height - LINE * xTitle.length - namesHeight - 8);
  const up = scale(y, bottom, top - bottom);
  const grid = [
    ...x.ticks.map(([at]) => `M${across(at)},${top}V${bottom + 3}`),
    ...y.ticks.map(([at]) => `M${left - 3},${up(at)}H${left + w}`),
  ];
  const half = Math.max(0, ...xTitle.map((line) => textWidth(line, TITLE_TEXT))) / 2;
  const middle = Math.min(left + w / 2, width - half - 2);
  const svg = [
    `<path class="rcomp-grid" d="${grid.join("")}"/>`,
    `<path class="rcomp-spine" d="M${left},${top}V${bottom}H${left + w}"/>`,
    ...xNames.map(([at, lines]) =>
      lettering(lines, across(at), bottom + 13, "middle", "rcomp-tick"),
    ),
    ...uncrowded(y, up, () => 14).map(([at, name]) =>
      lettering([name], left - 6, up(at), "end", "rcomp-tick"),
    ),
    lettering(xTitle, middle, bottom + namesHeight + 14, "middle", "rcomp-axis"),
    lettering(yTitle, 2, below + 8, "start", "rcomp-axis"),
  ];
  const box = { left, top, w, h: bottom - top };
  return { box, pen: { across, up, scale: 1 }, svg: svg.join("") };
}

/** The box that holds the data, the pen that draws in it, and the SVG of everything round it. */
export function layOut(axes, title, width, height, alone) {
  const lines = wrapped(title, 0.9 * width, TITLE_TEXT);
  const top = LINE * lines.length + (lines.length ? 2 : 0);
  const layout = axes.schematic ? schematicLayout : plotLayout;
  const { box, pen, svg } = layout(axes, top, width, height, alone);
  const heading = lettering(lines, width / 2, 8, "middle", "rcomp-heading");
  return { box, pen: { ...pen, width }, svg: svg + heading };
}
