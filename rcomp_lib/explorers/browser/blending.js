// Blends the frames on either side of a setting, whatever their parts: points, colours or words.
// A group is [below, above, further below, further above], of which the last two may be missing.

import { Words } from "./words.js";

// In an animation, a step this many times larger than its neighbours is a leap, not a motion.
const LEAP = 6;

/** A panel's axes and their ticks, which are never blended. */
export class Axes {
  constructor(fields) {
    Object.assign(this, fields);
  }

  encloses({ x, y }) {
    const holds = (outer, inner) => outer.low <= inner.low && inner.high <= outer.high;
    return holds(this.x, x) && holds(this.y, y);
  }
}

/** Lagrange's weights at `at`, for each choice of the outer places that may be missing. */
function weightings(places, at) {
  return [0, 1, 2, 3].map((present) => {
    const used = [true, true, present & 1, present & 2];
    const weight = (i) =>
      places.reduce(
        (w, place, j) => (used[j] && j !== i ? (w * (at - place)) / (places[i] - place) : w),
        1,
      );
    return used.map((isUsed, i) => (isUsed ? weight(i) : 0));
  });
}

function alike(a, b) {
  if (b === undefined || a.constructor !== b.constructor) return false;
  if (a instanceof Words) return a.template === b.template;
  if (Array.isArray(a)) return a.length === b.length;
  return typeof a === "string" ? a === b : a.kind === b.kind;
}

/** A run of points x, y, x, y stretched to another number of them. */
function stretched(run, length) {
  if (run.length === length) return run;
  const last = run.length / 2 - 1;
  return new Float64Array(length).map((_, i) => {
    const along = ((i >> 1) * last) / (length / 2 - 1);
    const at = 2 * Math.floor(along) + (i & 1);
    return run[at] + (along % 1) * ((run[at + 2] ?? run[at]) - run[at]);
  });
}

const furthest = (a, b) =>
  b ? a.reduce((most, v, i) => Math.max(most, Math.abs(v - b[i])), 0) : 0;

function blendNumbers([a, b, p, q], how) {
  if (how.leaps && (p || q) && furthest(a, b) > LEAP * Math.max(furthest(a, p), furthest(b, q))) {
    return [a, b][how.nearer];
  }
  const [wa, wb, wp, wq] = how.weights[(p ? 1 : 0) + (q ? 2 : 0)];
  return a.map((low, i) => {
    const high = b[i];
    const before = p ? p[i] : low;
    const after = q ? q[i] : high;
    const value = wa * low + wb * high + wp * before + wq * after;
    // Where the samples only rise or only fall, a cubic must not overshoot at a corner.
    const steady = (low - before) * (high - low) >= 0 && (after - high) * (high - low) >= 0;
    return steady ? Math.min(Math.max(value, Math.min(low, high)), Math.max(low, high)) : value;
  });
}

function blendGroup(given, how) {
  const [a, b] = given;
  const [near, far] = how.nearer ? [b, a] : [a, b];
  if (a === b) return near;
  // A curve between two samples may already have left the narrower one's axes.
  if (a instanceof Axes) return far.encloses(near) ? far : near;
  if (!alike(a, b)) return how.lenient ? near : undefined;
  const each = (pick) => given.map((item) => (alike(a, item) ? pick(item) : undefined));
  const numbers = (pick) => blendNumbers(each(pick), how);
  const parts = (pick) => blendGroup(each(pick), how);
  if (typeof a === "number") return numbers((value) => [value])[0];
  if (a instanceof Float64Array) {
    return numbers((run) => stretched(run, Math.max(a.length, b.length)));
  }
  if (a instanceof Words) {
    return a.text === b.text ? near : near.withNumbers(numbers((words) => words.numbers), far);
  }
  const whole = Array.isArray(a) ? [] : {};
  for (const key of Object.keys(a)) {
    whole[key] = parts((item) => item[key]);
    if (whole[key] === undefined) return undefined;
  }
  return whole;
}

/**
 * The group's blend at `at`, given where its members stand. If the two nearest differ in kind it
 * is undefined, unless `lenient`, when whatever differs is taken from the nearer.
 */
export function blend(group, places, at, { lenient = false, leaps = false } = {}) {
  const nearer = at - places[0] <= places[1] - at ? 0 : 1;
  return blendGroup(group, { weights: weightings(places, at), nearer, lenient, leaps });
}
