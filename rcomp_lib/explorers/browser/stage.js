// The picture: its panels arranged for the screen, their legends, a ghost and a warning.

import { layOut } from "./axes.js";
import { element, fill, fillSteadily } from "./elements.js";
import { FONT, ghostSvg, legendHtml, marksSvg, placed } from "./marks.js";

const NARROW = 540;
const SPOTS = ["top right", "top left", "bottom right", "bottom left"];

const aspect = ({ x, y }) => Math.abs((x.high - x.low) / (y.high - y.low));

/** A panel's claim on the width of its row: a long machine needs more than a plot does. */
const breadth = (axes) => (axes.schematic ? Math.min(Math.max(aspect(axes), 0.8), 1.6) : 1);

function naturalHeight(axes, width, rowCount) {
  const plain = rowCount === 1 ? 320 : 220;
  if (!axes.schematic) return Math.max(plain, axes.y.named ? 18 * axes.y.ticks.length + 60 : 0);
  return Math.min(width / aspect(axes) + 10, plain + 90);
}

const isText = (mark) => mark.kind === "Text";
const isShape = (mark) => !isText(mark);

class PanelView {
  constructor() {
    this.cell = Object.assign(document.createElement("div"), { className: "rcomp-panel" });
    this.holder = element("div", this.cell, { className: "rcomp-plot" });
    this.legend = element("div", this.cell, { className: "rcomp-legend" });
    // A count would not do: each notebook output has its own copy of this script.
    const id = `rcomp-clip-${Math.random().toString(36).slice(2)}`;
    this.holder.innerHTML = `<svg aria-hidden="true" font-family="${FONT}"><clipPath id="${id}"><rect/></clipPath>
      <g></g><g clip-path="url(#${id})"><g></g><g></g><g class="rcomp-ghost"></g></g><g class="rcomp-labels"></g></svg>`;
    [this.frame, , this.backdrop, this.marks, this.ghost, this.labels] =
      this.holder.querySelectorAll("g");
    this.drawn = [];
  }

  /** Draws the axes and the backdrop again, if they or the room for them have changed. */
  prepare(panel, dark) {
    const state = [panel.axes, panel.title.text, panel.backdrop, dark, ...this.size];
    if (state.every((part, i) => part === this.drawn[i])) return;
    this.drawn = state;
    const { box, pen, svg } = layOut(panel.axes, panel.title.text, ...this.size, this.alone);
    Object.assign(this, { box, pen: { ...pen, dark } });
    const clip = { x: box.left - 1, y: box.top - 1, width: box.w + 2, height: box.h + 2 };
    for (const [name, value] of Object.entries(clip))
      this.holder.querySelector("rect").setAttribute(name, value);
    this.unmoving = placed(panel.backdrop);
    // A halo keeps a label legible over curves, but would blot a solid bar or a machine part.
    const solid = placed([...panel.backdrop, ...panel.marks]).some((m) => m.style.opacity > 0.6);
    this.labels.classList.toggle("rcomp-haloed", !solid);
    fill(this.frame, svg);
    fill(this.backdrop, marksSvg(this.unmoving.filter(isShape), this.pen));
  }

  draw(panel, pinned, dark) {
    this.prepare(panel, dark);
    const moving = placed(panel.marks);
    this.shapes = [...this.unmoving, ...moving];
    fill(this.marks, marksSvg(moving.filter(isShape), this.pen));
    fill(this.labels, marksSvg(this.shapes.filter(isText), this.pen));
    const sameScales = ["x", "y"].every((side) =>
      ["label", "log"].every((key) => pinned?.axes[side][key] === panel.axes[side][key]),
    );
    const ghosts = sameScales
      ? [...pinned.backdrop.filter((m) => !panel.backdrop.includes(m)), ...pinned.marks]
      : [];
    fill(this.ghost, ghostSvg(placed(ghosts).filter(isShape), this.pen));
  }

  /** How much of the drawing a warning of this size would hide at a spot. */
  hidden(spot, width, height) {
    const { left, top, w, h } = this.box;
    const x0 = spot.endsWith("left") ? left : left + w - width;
    const y0 = spot.startsWith("top") ? top : top + h - height;
    const covers = (x, y) =>
      x > x0 - 10 && x < x0 + width + 10 && y > y0 - 10 && y < y0 + height + 10;
    let total = 0;
    for (const { kind, runs } of this.shapes) {
      for (const run of runs) {
        const weight = kind === "Dots" || kind === "Text" ? 4 : 2 / run.length;
        for (let i = 0; i < run.length; i += 2) {
          if (covers(this.pen.across(run[i]), this.pen.up(run[i + 1]))) total += weight;
        }
      }
    }
    return { total, view: this, x: Math.max(0, x0), y: y0 };
  }
}

export class Stage {
  /** `rows` lists the panels' indices as they stand on a wide screen. */
  constructor(parent, description, rows, onResize) {
    this.rows = rows;
    this.root = element("div", parent, { className: "rcomp-panels" });
    this.picture = element("div", this.root, {
      className: "rcomp-rows",
      role: "img",
      ariaLabel: description,
    });
    this.message = element("p", this.root, { className: "rcomp-message", role: "status" });
    this.legend = element("div", parent, { className: "rcomp-legend" });
    this.views = rows.flat().map(() => new PanelView());
    this.observer = new ResizeObserver(() => {
      this.measured = false;
      requestAnimationFrame(onResize);
    });
    for (const target of [this.root, ...this.views.map((view) => view.holder)])
      this.observer.observe(target);
  }

  arrange(panels, width) {
    const stacked = width < NARROW && panels.length < 4;
    const rows = stacked ? this.rows.flat().map((index) => [index]) : this.rows;
    let total = 0;
    this.picture.replaceChildren();
    for (const row of rows) {
      const claims = row.reduce((sum, i) => sum + breadth(panels[i].axes), 0);
      const share = (i) => breadth(panels[i].axes) / claims;
      const height = Math.max(
        ...row.map((i) => naturalHeight(panels[i].axes, width * share(i), rows.length)),
      );
      for (const i of row) this.views[i].cell.style.flex = `${100 * share(i)} 1 0`;
      const holder = element("div", this.picture, { className: "rcomp-row" });
      holder.style.flex = `${height} 1 0`;
      holder.append(...row.map((index) => this.views[index].cell));
      total += height + (row.some((index) => panels[index].legend.length) ? 20 : 0);
    }
    for (const row of this.rows)
      for (const index of row) this.views[index].alone = row.length === 1;
    for (const steady of this.root.parentNode.querySelectorAll(".rcomp-legend, .rcomp-readouts")) {
      steady.style.minHeight = "";
    }
    this.root.style.flexBasis = `var(--rcomp-height, ${total}px)`;
    this.width = width;
  }

  draw(frame, pinned, dark, warning) {
    if (!this.measured) {
      const width = this.root.clientWidth;
      if (!width) return; // folded away, or in a notebook's hidden tab
      if (width !== this.width) this.arrange(frame.panels, width);
    }
    const pinnedEntry = pinned ? `<span class="rcomp-pinned">${pinned.caption}</span>` : "";
    fillSteadily(this.legend, legendHtml(frame.legend, dark) + pinnedEntry);
    for (const [i, view] of this.views.entries())
      fillSteadily(view.legend, legendHtml(frame.panels[i].legend, dark));
    // A drawing of a machine has a ghost only if there is no plot to compare on.
    const plots = frame.panels.some((panel) => !panel.axes.schematic);
    for (const [i, view] of this.views.entries()) {
      if (!this.measured) view.size = [view.holder.clientWidth, view.holder.clientHeight];
      const panel = frame.panels[i];
      view.draw(panel, plots && panel.axes.schematic ? undefined : pinned?.frame.panels[i], dark);
    }
    this.warn(warning || frame.message.text);
    this.measured = true;
  }

  /** Puts a warning on the plot where it hides least, and leaves it there unless it hides more. */
  warn(text) {
    if (this.message.textContent !== text) this.message.textContent = text;
    if (!text || !this.root.clientWidth) return;
    const room = Math.max(...this.views.map((view) => view.box.w));
    this.message.style.left = 0;
    this.message.style.maxWidth = `${Math.max(220, Math.min(room, 340))}px`;
    const [width, height] = [this.message.offsetWidth, this.message.offsetHeight];
    const spots = this.views.flatMap((view) =>
      SPOTS.map((spot) => view.hidden(spot, width, height)),
    );
    this.spot = spots.reduce(
      (least, spot, i) => (spot.total < spots[least].total - 0.3 ? i : least),
      this.spot ?? 0,
    );
    const { view, x, y } = spots[this.spot];
    const [outer, inner] = [this.root, view.holder].map((box) => box.getBoundingClientRect());
    this.message.style.left = `${Math.min(inner.left - outer.left + x, outer.width - width - 1)}px`;
    this.message.style.top = `${inner.top - outer.top + y}px`;
  }
}
