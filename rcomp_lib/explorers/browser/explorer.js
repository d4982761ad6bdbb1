// One explorer on a page: its picture, read-outs and controls. There is no physics in any script.

import { addControl, reading } from "./controls.js";
import { element } from "./elements.js";
import { Frames } from "./frames.js";
import { Playback } from "./playback.js";
import { Readouts } from "./readouts.js";
import { Stage } from "./stage.js";
import { escaped } from "./words.js";

/** The site and JupyterLab each mark their theme in their own way; pale text means a dark page. */
const isDark = (root) => Number(getComputedStyle(root).color.match(/[\d.]+/g)?.[1]) > 140;

export class Explorer {
  /** `onInput` hears of each change that needs other frames than an animation's own. */
  constructor(root, data, onInput = () => {}) {
    Object.assign(this, { root, onInput, frames: new Frames(data), moved: 0 });
    const live = element("div", root, { className: "rcomp-live" });
    const bar = element("div", live, { className: "rcomp-bar" });
    element("span", bar, { className: "rcomp-name", textContent: data.title });
    const button = (textContent, onclick) =>
      element("button", bar, { type: "button", textContent, onclick });
    this.pinButton = button("Pin", () => this.pin(!this.pinned));
    this.pinButton.title = "Keep the present curves as a ghost, to compare with";
    button("Reset", () => this.reset());
    this.stage = new Stage(live, data.description, data.rows, () => this.draw());
    this.readouts = new Readouts(live);
    const controls = element("div", live, { className: "rcomp-controls" });
    this.controls = data.controls.map((control, i) =>
      addControl(controls, control, () => this.changed(i)),
    );
    if (this.frames.phase >= 0) {
      this.playback = new Playback(this.controls[this.frames.phase].row, this.stage.root, (s) =>
        this.advance(s),
      );
    }
    root.classList.add("rcomp-ready");
    this.dark = isDark(root);
    this.themeObserver = new MutationObserver(() => this.followTheme());
    for (const marked of [document.documentElement, document.body]) {
      this.themeObserver.observe(marked, { attributes: true });
    }
    this.set(data.controls.map((control) => control.start));
  }

  get wanted() {
    return this.controls.map((control) => control.get());
  }

  set(settings) {
    for (const [i, control] of this.controls.entries()) control.set(settings[i]);
    this.draw();
  }

  changed(index) {
    this.moved = index;
    if (index === this.frames.phase) this.playback.play(false);
    else this.onInput();
    this.draw();
  }

  advance(seconds) {
    const { sampled, seconds: period } = this.frames.controls[this.frames.phase];
    if (sampled.length < 2) return; // in a notebook, the rest of the cycle is on its way
    const clock = this.controls[this.frames.phase];
    clock.set((clock.get() + (seconds / period) * sampled.at(-1)) % sampled.at(-1));
    this.draw();
  }

  pin(wanted) {
    const { frame, settings } = this.shown;
    const readings = this.frames.controls.map((control, i) => reading(control, settings[i]));
    const caption = escaped(`Pinned: ${readings.join(", ")}`);
    this.pinned = wanted ? { frame, caption } : undefined;
    this.pinButton.textContent = wanted ? "Unpin" : "Pin";
    this.draw();
  }

  reset() {
    this.pin(false);
    this.set(this.frames.controls.map((control) => control.start));
    this.onInput();
  }

  followTheme() {
    if (this.dark === isDark(this.root)) return;
    this.dark = !this.dark;
    this.draw();
  }

  draw() {
    // A notebook's output is built before it joins the page, and has no colours until then.
    if (!this.stage.measured) this.dark = isDark(this.root);
    this.shown = this.frames.at(this.wanted, this.moved);
    const { frame, settings } = this.shown;
    for (const [i, control] of this.controls.entries()) control.show?.(settings[i]);
    this.readouts.show(frame, this.pinned?.frame, !this.playback);
    this.stage.draw(frame, this.pinned, this.dark, this.warning);
  }

  close() {
    this.playback?.play(false);
    for (const observer of [this.themeObserver, this.stage.observer, this.playback?.observer])
      observer?.disconnect();
  }
}
