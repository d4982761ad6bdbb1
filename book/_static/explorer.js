// Draws the explorers on the website, from frames computed when the book was built
// (rcomp_lib/explorers/sampling.py). There is no physics here.
(() => {
  "use strict";
  const POINT = 4 / 3; // CSS pixels in a typographic point
  const DASHES = { "--": [3.7, 1.6], "-.": [6.4, 1.6, 1, 1.6], ":": [1, 1.65] };
  const ANCHORS = { left: "start", center: "middle", right: "end" };
  const FRAME_INTERVAL_MS = 90;
  let clipCount = 0;

  const escaped = (text) => String(text).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

  function element(tag, parent, properties = {}) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
  }

  function label(x, y, text, extra = "") {
    return `<text x="${x}" y="${y}" dominant-baseline="central" ${extra}>${escaped(text)}</text>`;
  }

  function markSvg(style, runs) {
    const { colour, kind } = style;
    const path = runs.map((run) => "M" + run.join("L")).join("");
    if (kind === "Area") return `<path d="${path}Z" fill="${colour}" opacity="${style.opacity}"/>`;
    if (kind === "Dots") {
      const dot = ([x, y]) => `<circle cx="${x}" cy="${y}" r="${(style.size * POINT) / 2}"/>`;
      return `<g fill="${colour}">${runs.flat().map(dot).join("")}</g>`;
    }
    if (kind === "Text") {
      const [[x, y]] = runs[0];
      const look = `fill="${colour}" font-size="${style.size * POINT}" text-anchor="${ANCHORS[style.align]}"`;
      return label(x + style.shift[0] * POINT, y - style.shift[1] * POINT, style.text, look);
    }
    const width = style.width * POINT;
    const dashes = (DASHES[style.dash] || []).map((length) => length * width).join(" ");
    const line = `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}"
      stroke-dasharray="${dashes}" stroke-linejoin="round"/>`;
    if (kind === "Line" || runs[0].length < 2) return line;
    const [[x0, y0], [x1, y1]] = runs[0];
    const degrees = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
    return `${line}<path d="M2,0L-8,4.5L-8,-4.5Z" fill="${colour}"
      transform="translate(${x1} ${y1}) rotate(${degrees})"/>`;
  }

  // The rectangle that holds the data, inside a picture of the given size.
  function plotBox(setting, width, height) {
    const top = setting.title ? 26 : 12;
    if (setting.schematic) {
      const scale = Math.min(width / setting.x.span, (height - top) / setting.y.span);
      const [w, h] = [scale * setting.x.span, scale * setting.y.span];
      return { left: (width - w) / 2, top: (top + height - h) / 2, w, h };
    }
    const longest = Math.max(0, ...setting.y.ticks.map(([, name]) => name.length));
    const left = (setting.y.label ? 30 : 12) + 7 * longest;
    return { left, top, w: width - left - 16, h: height - top - 44 };
  }

  function axesSvg(setting, box, across, up) {
    const [right, bottom] = [box.left + box.w, box.top + box.h];
    const middle = 'text-anchor="middle"';
    const grid = (d) => `<path d="${d}" stroke="#e6e6e6"/>`;
    const xTick = ([at, name]) =>
      grid(`M${across(at)},${box.top}V${bottom + 4}`) + label(across(at), bottom + 13, name, middle);
    const yTick = ([at, name]) =>
      grid(`M${box.left - 4},${up(at)}H${right}`) + label(box.left - 7, up(at), name, 'text-anchor="end"');
    const turned = `${middle} transform="translate(10 ${box.top + box.h / 2}) rotate(-90)"`;
    return (
      setting.x.ticks.map(xTick).join("") +
      setting.y.ticks.map(yTick).join("") +
      `<path d="M${box.left},${box.top}V${bottom}H${right}" fill="none" stroke="#6b6b6b"/>` +
      label(box.left + box.w / 2, bottom + 33, setting.x.label, middle) +
      label(0, 0, setting.y.label, turned)
    );
  }

  function legendHtml(styles) {
    const swatches = {
      Line: [[[0, 7], [26, 7]]],
      Area: [[[2, 1], [24, 1], [24, 13], [2, 13]]],
      Dots: [[[13, 7]]],
    };
    const entry = (style) =>
      `<span><svg width="26" height="14" aria-hidden="true">${markSvg(style, swatches[style.kind])}</svg>
       ${escaped(style.label)}</span>`;
    return `<div class="rcomp-legend">${styles.map(entry).join("")}</div>`;
  }

  function panelHtml(data, [settingIndex, ...marks], available) {
    const setting = data.parts[settingIndex];
    // A schematic is drawn at the size it was designed for and then scaled, lettering and all.
    const width = setting.schematic ? Math.max(available, available > 400 ? 680 : 350) : available;
    const height = Math.min(360, Math.max(290, 0.6 * width));
    const box = plotBox(setting, width, height);
    const across = (x) => Math.round(10 * (box.left + (x / data.grain) * box.w)) / 10;
    const up = (y) => Math.round(10 * (box.top + (1 - y / data.grain) * box.h)) / 10;
    const points = (steps) => {
      const run = [];
      for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
        run.push([across((x += steps[i])), up((y += steps[i + 1]))]);
      }
      return run;
    };
    const clip = `rcomp-clip-${clipCount++}`;
    const drawn = [...setting.backdrop, ...marks].map((index) => {
      const [styleIndex, strokes] = data.parts[index];
      const style = data.parts[styleIndex];
      if (!strokes.length) return "";
      const svg = markSvg(style, strokes.map(points));
      return style.kind === "Text" ? svg : `<g clip-path="url(#${clip})">${svg}</g>`;
    });
    return `<svg viewBox="0 0 ${width} ${height}" aria-hidden="true">
      <clipPath id="${clip}"><rect x="${box.left}" y="${box.top}" width="${box.w}" height="${box.h}"/></clipPath>
      ${label(box.left + box.w / 2, 11, setting.title, 'text-anchor="middle" font-size="14.5"')}
      ${setting.schematic ? "" : axesSvg(setting, box, across, up)}${drawn.join("")}</svg>
      ${legendHtml(setting.legend.map((index) => data.parts[index]))}`;
  }

  function addPlayButton(row, input, changed) {
    const button = element("button", row, { type: "button", textContent: "Play" });
    let timer = null;
    const advance = () => {
      input.value = (Number(input.value) + 1) % (Number(input.max) + 1);
      changed();
    };
    button.onclick = () => {
      timer = timer ? clearInterval(timer) : setInterval(advance, FRAME_INTERVAL_MS);
      button.textContent = timer ? "Pause" : "Play";
    };
  }

  // Adds one control and returns a function that gives the index of its setting.
  function addControl(parent, control, id, changed) {
    const row = element("div", parent, { className: "rcomp-control" });
    element("label", row, { htmlFor: id, textContent: control.label });
    if (control.kind === "Switch") {
      const box = element("input", row, { id, type: "checkbox", checked: control.start === 1, oninput: changed });
      return () => Number(box.checked);
    }
    if (control.kind === "Choice") {
      const select = element("select", row, { id, oninput: changed });
      control.shown.forEach((text) => element("option", select, { textContent: text }));
      return () => select.selectedIndex;
    }
    const last = control.shown.length - 1;
    const input = element("input", row, { id, type: "range", max: last, value: control.start, oninput: changed });
    const shown = element("span", row, { className: "rcomp-setting" });
    if (control.play) addPlayButton(row, input, changed);
    return () => {
      shown.textContent = control.shown[input.value];
      input.setAttribute("aria-valuetext", shown.textContent);
      return Number(input.value);
    };
  }

  function mount(root, data, id) {
    const still = root.querySelector(".rcomp-still");
    const live = element("div", root, { className: "rcomp-live" });
    const readers = data.controls.map((control, i) => addControl(live, control, `${id}-${i}`, redraw));
    const picture = element("div", live, { className: "rcomp-panels", role: "img" });
    picture.setAttribute("aria-label", still.querySelector("img").alt);
    const holders = data.frames[0][0].map(() => element("div", picture));
    const readouts = element("dl", live, { className: "rcomp-readouts" });
    const message = element("p", live, { className: "rcomp-message", role: "status" });
    root.classList.add("rcomp-ready");

    function redraw() {
      const index = readers.reduce((sum, read, i) => sum * data.controls[i].shown.length + read(), 0);
      const [panels, names, values, note] = data.frames[index];
      const widths = holders.map((holder) => holder.clientWidth || 350);
      panels.forEach((panel, i) => (holders[i].innerHTML = panelHtml(data, panel, widths[i])));
      const pair = (name, i) => `<div><dt>${escaped(name)}</dt><dd>${escaped(values[i])}</dd></div>`;
      readouts.innerHTML = data.parts[names].map(pair).join("");
      message.textContent = data.parts[note];
    }

    let drawnWidth = picture.clientWidth;
    new ResizeObserver(() => {
      if (picture.clientWidth === drawnWidth) return;
      drawnWidth = picture.clientWidth;
      requestAnimationFrame(redraw);
    }).observe(picture);
    redraw();
  }

  // Each explorer's data file calls this, with its frames as gzipped JSON in base 64.
  window.rcompExplorer = async (name, packed) => {
    if (!window.DecompressionStream) return; // an old browser keeps the still picture
    const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    const data = await new Response(stream).json();
    document.querySelectorAll(`[data-explorer="${name}"]:not(.rcomp-ready)`).forEach((root, i) => {
      mount(root, data, `rcomp-${name}-${i}`);
    });
  };
})();
