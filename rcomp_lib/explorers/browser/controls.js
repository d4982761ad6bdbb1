// Sliders, menus and switches. Each can `get` and `set` the index of its stop.

import { blend } from "./blending.js";
import { element } from "./elements.js";
import { Words } from "./words.js";

/** What a slider reads at a stop, or between two of them. */
export function reading({ shown }, at) {
  const stops = [Math.floor(at), Math.ceil(at)];
  if (stops[0] === stops[1]) return shown[at];
  const readings = stops.map((stop) => new Words(shown[stop]));
  return blend(readings, stops, at, { lenient: true }).text;
}

export function addControl(parent, control, oninput) {
  const row = element("div", parent, {
    className: `rcomp-control rcomp-${control.kind.toLowerCase()}`,
  });
  const id = `rcomp-control-${Math.random().toString(36).slice(2)}`;
  element("label", row, { htmlFor: id, textContent: control.label });
  if (control.kind === "Switch") {
    const box = element("input", row, { id, type: "checkbox", oninput });
    return {
      row,
      get: () => Number(box.checked),
      set: (at) => Object.assign(box, { checked: at === 1 }),
    };
  }
  if (control.kind === "Choice") {
    const menu = element("select", row, { id, oninput });
    for (const textContent of control.shown) element("option", menu, { textContent });
    return {
      row,
      get: () => menu.selectedIndex,
      set: (at) => Object.assign(menu, { selectedIndex: at }),
    };
  }
  const setting = element("span", row, { className: "rcomp-setting" });
  // Room for the longest reading, so that the label beside it never wraps anew during a drag.
  setting.style.minWidth = `${0.8 * Math.max(...control.shown.map((text) => text.length))}ch`;
  const [max, step] = [control.shown.length - 1, control.seconds ? "any" : 1];
  const slider = element("input", row, { id, type: "range", max, step, oninput });
  return {
    row,
    get: () => Number(slider.value),
    set: (value) => Object.assign(slider, { value }),
    show(at) {
      const text = reading(control, at);
      if (text === setting.textContent) return;
      setting.textContent = text;
      slider.setAttribute("aria-valuetext", text);
    },
  };
}
