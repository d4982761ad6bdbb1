// Turns marks into SVG. A pen says where points go and how large and dark things are drawn.

import { escaped } from "./words.js";

const POINT = 4 / 3; // CSS pixels in a typographic point
const SMALLEST_TEXT = 11;
const DASHES = { "--": [3.7, 1.6], "-.": [6.4, 1.6, 1, 1.6], ":": [1, 1.65] };
const LEFT_SHARE = { left: 0, center: 0.5, right: 1 };
export const FONT = "system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif";
let ruler;

export function textWidth(text, size) {
  if (!ruler) {
    ruler = document.createElement("canvas").getContext("2d");
    ruler.font = `100px ${FONT}`;
  }
  return (ruler.measureText(text).width * size) / 100;
}

/** A colour holds red, green and blue for a light page, then for a dark one. */
const rgb = (colour, pen) =>
  `rgb(${colour.slice(pen.dark ? 3 : 0, pen.dark ? 6 : 3).map(Math.round)})`;

/** The marks, with each rigid part replaced by its own marks where they have moved to. */
export function placed(marks) {
  return marks.flatMap((mark) => {
    if (mark.kind !== "Part") return mark.runs.length ? [mark] : [];
    if (!mark.pose.length) return [];
    const [x, y, turn] = mark.pose;
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    const moved = (run) =>
      run.map((v, i) => (i & 1 ? y + sin * run[i - 1] + cos * v : x + cos * v - sin * run[i + 1]));
    return placed(mark.marks).map((inner) => ({ ...inner, runs: inner.runs.map(moved) }));
  });
}

function path(runs, pen, between = "L") {
  let d = "";
  for (const run of runs) {
    for (let i = 0; i < run.length; i += 2) {
      d += `${i ? between : "M"}${pen.across(run[i])},${pen.up(run[i + 1])}`;
    }
  }
  return d;
}

function lineSvg({ style, runs }, pen) {
  const width = style.width * POINT * pen.scale;
  const dashes = (DASHES[style.dash] ?? []).map((length) => length * width).join(" ");
  return `<path d="${path(runs, pen)}" fill="none" stroke="${rgb(style.colour, pen)}"
    stroke-width="${width}" stroke-dasharray="${dashes}"/>`;
}

function arrowSvg({ style, runs: [run] }, pen) {
  const [x0, y0, x1, y1] = [pen.across(run[0]), pen.up(run[1]), pen.across(run[2]), pen.up(run[3])];
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (!(length > 0.5)) return "";
  const width = style.width * POINT * pen.scale;
  const head = Math.min(5 * pen.scale + 2 * width, length);
  const degrees = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
  const [half, shaft] = [0.42 * head, Math.min(width / 2, 0.3 * head)];
  return `<path fill="${rgb(style.colour, pen)}" transform="translate(${x1} ${y1}) rotate(${degrees})"
    d="M0,0L${-head},${half}V${shaft}H${-length}V${-shaft}H${-head}V${-half}Z"/>`;
}

function areaSvg({ style, runs }, pen) {
  const edge = style.edge.length
    ? `stroke="${rgb(style.edge, pen)}" stroke-width="${1.2 * pen.scale}"`
    : "";
  return `<path d="${path(runs, pen)}Z" fill="${rgb(style.colour, pen)}" fill-opacity="${style.opacity}" ${edge}/>`;
}

function dotsSvg({ style, runs }, pen) {
  // A stroke of no length with round ends is a dot.
  return `<path d="${runs.map((run) => path([run], pen, "h0M")).join("h0")}h0" stroke-linecap="round"
    stroke="${rgb(style.colour, pen)}" stroke-width="${style.size * POINT * pen.scale}"/>`;
}

function textSvg({ style, runs: [[x, y]] }, pen) {
  const size = Math.max(style.size * POINT * pen.scale, SMALLEST_TEXT);
  const width = textWidth(style.text.text, size);
  const anchor = pen.across(x) + style.shift[0] * POINT;
  const wanted = anchor - LEFT_SHARE[style.align] * width;
  // A label at the edge is moved in so that it is whole; one far outside is left there.
  const left =
    anchor < -width || anchor > pen.width + width
      ? wanted
      : Math.max(1, Math.min(wanted, pen.width - width - 1));
  return `<text x="${left}" y="${pen.up(y) - style.shift[1] * POINT}" font-size="${size}"
    fill="${rgb(style.colour, pen)}">${escaped(style.text.text)}</text>`;
}

const PAINTERS = { Line: lineSvg, Arrow: arrowSvg, Area: areaSvg, Dots: dotsSvg, Text: textSvg };

export const marksSvg = (marks, pen) =>
  marks.map((mark) => PAINTERS[mark.kind](mark, pen)).join("");

/** Pinned marks as faint curves, with filled shapes as outlines so that bars can be compared. */
export function ghostSvg(marks, pen) {
  const ghost = (mark) => {
    if (mark.kind !== "Area") return PAINTERS[mark.kind](mark, pen);
    return `<path d="${path(mark.runs, pen)}Z" fill="none" stroke="currentColor" stroke-dasharray="3 2"/>`;
  };
  return marks.map(ghost).join("");
}

export function legendHtml(styles, dark) {
  const swatches = { Line: [0, 7, 22, 7], Area: [2, 2, 20, 2, 20, 12, 2, 12], Dots: [11, 7] };
  const pen = { across: Number, up: Number, scale: 0.9, dark };
  const entry = (style) => {
    const swatch = marksSvg([{ kind: style.kind, style, runs: [swatches[style.kind]] }], pen);
    return `<span><svg width="22" height="14" aria-hidden="true">${swatch}</svg>${escaped(style.label.text)}</span>`;
  };
  return styles.map(entry).join("");
}
