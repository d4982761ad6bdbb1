// Unpacks the frames that packing.py wrote, and finds the one for any setting of the controls.
// A setting is the index of a control's stop. Only an animation's phase may be fractional.

import { Axes, blend } from "./blending.js";
import { Words } from "./words.js";

const nearest = (sampled, at) =>
  sampled.reduce((best, stop) => (Math.abs(stop - at) < Math.abs(best - at) ? stop : best));

/** Blends along one control; `frameAt` takes the number of one of its samples. */
function along(sampled, at, frameAt, options) {
  if (sampled.includes(at)) return frameAt(sampled.indexOf(at));
  const above = sampled.findIndex((stop) => stop > at);
  const picks = [above - 1, above, above - 2, above + 1];
  const group = picks.map((pick) => (pick in sampled ? frameAt(pick) : undefined));
  const places = picks.map((pick) => sampled[pick]);
  if (!group[0] || !group[1]) return undefined;
  // Beyond a warning the curves follow another law, so that sample must not bend this stretch.
  const sameLaw = (frame) => frame?.message.template === group[0].message.template;
  const lawful = group.map((frame, i) => (i < 2 || sameLaw(frame) ? frame : undefined));
  return blend(lawful, places, at, options);
}

export class Frames {
  constructor(data) {
    this.data = data;
    this.controls = data.controls;
    this.phase = data.controls.findIndex((control) => control.seconds);
    this.unpacked = new Map();
    this.cycle = { key: "", frames: [] };
  }

  /** Unpacks a part once, so that what frames share is one object and needs no blending. */
  part(index, unpack) {
    if (!this.unpacked.has(index)) this.unpacked.set(index, unpack(this.data.parts[index]));
    return this.unpacked.get(index);
  }

  style(index) {
    return this.part(index, ({ label = "", text = "", ...looks }) => ({
      ...looks,
      label: new Words(label),
      text: new Words(text),
    }));
  }

  marks(index) {
    return this.part(index, (list) => list.map((inner) => this.mark(inner)));
  }

  mark(index) {
    return this.part(index, (packed) => {
      if (packed.pose) return { kind: "Part", pose: packed.pose, marks: this.marks(packed.marks) };
      const style = this.style(packed[0]);
      const [x0, dx, y0, dy] = this.data.parts[packed[1]];
      const runs = packed.slice(2).map((steps) => {
        const run = new Float64Array(steps.length);
        for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
          x += steps[i];
          y += steps[i + 1];
          run[i] = x0 + dx * x;
          run[i + 1] = y0 + dy * y;
        }
        // Curves of unlike length can be stretched to match; sets of dots cannot.
        return style.kind === "Dots" ? Array.from(run) : run;
      });
      return { kind: style.kind, style, runs };
    });
  }

  panel([setting, ...marks]) {
    const unmoving = this.part(setting, ({ axes, title, backdrop, legend }) => ({
      axes: this.part(axes, (fields) => new Axes(fields)),
      title: new Words(title),
      backdrop: this.marks(backdrop),
      legend: legend.map((index) => this.style(index)),
    }));
    return { ...unmoving, marks: marks.map((index) => this.mark(index)) };
  }

  sample(number) {
    const [panels, common, values] = this.data.frames[number];
    const shared = this.part(common, ({ names, message, legend }) => ({
      names,
      message: new Words(message),
      legend: legend.map((index) => this.style(index)),
    }));
    return {
      ...shared,
      panels: panels.map((panel) => this.panel(panel)),
      values: values.map((value) => new Words(value)),
    };
  }

  /** Blends along each control in turn. Undefined where the samples differ in kind. */
  between(settings, control = 0, number = 0) {
    if (control === settings.length) return this.sample(number);
    const { sampled } = this.controls[control];
    const frameAt = (pick) => this.between(settings, control + 1, number * sampled.length + pick);
    return along(sampled, settings[control], frameAt, { lenient: this.phase >= 0 });
  }

  animated(settings) {
    const key = String(settings.with(this.phase, 0));
    if (key !== this.cycle.key) this.cycle = { key, frames: [] };
    const { sampled } = this.controls[this.phase];
    const frameAt = (pick) => {
      this.cycle.frames[pick] ??= this.between(settings.with(this.phase, sampled[pick]));
      return this.cycle.frames[pick];
    };
    return along(sampled, settings[this.phase], frameAt, { lenient: true, leaps: true });
  }

  /**
   * The frame for the wanted settings, and the settings that it truly shows. Where blending would
   * mislead, as few sliders as possible snap to a sample, the one last `moved` for preference.
   */
  at(wanted, moved = 0) {
    const settings = this.controls.map(({ sampled }, i) =>
      Math.min(Math.max(wanted[i], sampled[0]), sampled.at(-1)),
    );
    if (this.phase >= 0) return { frame: this.animated(settings), settings };
    const loose = [...settings.keys()].filter(
      (i) => !this.controls[i].sampled.includes(settings[i]),
    );
    const cost = (set) => set.length - (set.includes(moved) ? 0.5 : 0);
    const sets = loose.reduce((all, i) => [...all, ...all.map((set) => [...set, i])], [[]]);
    for (const set of sets.sort((a, b) => cost(a) - cost(b))) {
      const snapped = settings.map((at, i) =>
        set.includes(i) ? nearest(this.controls[i].sampled, at) : at,
      );
      const frame = this.between(snapped);
      if (frame) return { frame, settings: snapped };
    }
  }
}
