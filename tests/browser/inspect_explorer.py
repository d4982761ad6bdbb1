"""Samples explorers, measures them and takes their pictures, without building the site.

python tests/browser/inspect_explorer.py clearance --out pictures --set ratio=12
"""

import argparse
import io
import math
import tempfile
import time
from pathlib import Path

import explorer_probes as probes
from driving import launch
from PIL import Image
from playwright.sync_api import sync_playwright

from rcomp_lib.explorers import catalogue, sampling, website
from rcomp_lib.explorers.notebook import explore
from rcomp_lib.fluids import get_fluid

PAGE = """<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="explorer.css"><style>
html { --pst-color-background: #fff; --pst-color-text-base: #222; }
[data-theme=dark] { --pst-color-background: #14181e; --pst-color-text-base: #ddd;
    color-scheme: dark; }
body { width: min(760px, 100vw - 32px); margin: auto; font-family: system-ui, sans-serif;
    background: var(--pst-color-background); }
</style><script src="explorer.js"></script><div class="rcomp-explorer" data-explorer="%s"></div>
<script>%s</script>"""


def open_alone(page, folder, name, script):
    """Show one explorer in a column as wide as the site's."""
    for file, text in (website.assets() | {f"{name}.html": PAGE % (name, script)}).items():
        Path(folder, file).write_text(text, encoding="utf-8")
    page.goto(Path(folder, f"{name}.html").as_uri())
    page.locator(".rcomp-ready").wait_for(timeout=20_000)
    return page.locator(".rcomp-explorer")


def kernel_redraw(name):
    """Mean CPU seconds for a move of each control to each end."""
    live, moves = explore(name), 0
    start, began = live.view.settings, time.process_time()
    for index, control in enumerate(catalogue.find(name).controls):
        for stop in {0, len(control.settings()) - 1} - {start[index]}:
            live.view.settings = [*start[:index], stop, *start[index + 1 :]]
            moves += 1
    return (time.process_time() - began) / moves


def save_sheet(shots, columns, path):
    pictures = [Image.open(io.BytesIO(shot)) for shot in shots]
    lines = [pictures[start : start + columns] for start in range(0, len(pictures), columns)]
    heights = [max(picture.height for picture in line) + 8 for line in lines]
    sheet = Image.new("RGB", (sum(p.width + 8 for p in lines[0]), sum(heights)), "grey")
    for level, line in enumerate(lines):
        for place, picture in enumerate(line):
            sheet.paste(picture, (sum(p.width + 8 for p in line[:place]), sum(heights[:level])))
    sheet.save(path)
    print(f"  wrote {path}")


def chosen(explorer, assignments):
    """The index of each control's setting: its default, or the nearest to what was asked for."""
    asked, indices = dict(text.split("=", 1) for text in assignments), []
    for control, stops in zip(explorer.controls, sampling.site_stops(explorer), strict=True):
        wanted = asked.get(control.name, str(control.default))
        if isinstance(stops[0], str | bool):
            indices.append(list(map(str, stops)).index(wanted))
        else:
            indices.append(stops.index(min(stops, key=lambda stop: abs(stop - float(wanted)))))
    return indices


def inspect(page, folder, name, options):
    explorer = catalogue.find(name)
    print(f"{name}: kernel redraw {1000 * kernel_redraw(name):.0f} ms")
    began = time.process_time()
    script = sampling.site_script(name, explorer)
    count = math.prod(len(control.settings(on_site=True)) for control in explorer.controls)
    print(f"  {count} frames in {time.process_time() - began:.1f} s, {len(script) // 1000} kB")
    root = open_alone(page, folder, name, script)
    print(f"  stops reached, of those offered: {probes.stops(root)}")
    errors = probes.blending_error(root, explorer, options.probes)
    for what, (error, where) in zip(("curves", "read-outs"), errors, strict=True):
        verdict = f"  TOO LARGE: {where}" if error > probes.TOLERANCE else ""
        print(f"  blending error of {what}: {100 * error:.1f} %{verdict}")
    shots, settings = {}, chosen(explorer, options.set)
    for window in (probes.PHONE, probes.LAPTOP):
        page.set_viewport_size({"width": window[0], "height": window[1]})
        page.evaluate(probes.SETTLE)
        found = probes.layout(root, window)
        faults = [f"FAULT: {fault}" for fault in found["faults"]] + found["clashes"]
        print(
            f"  {window[0]} x {window[1]}: {found['height']} px high;", "; ".join(faults) or "fits"
        )
        root.evaluate("(root, settings) => root.explorer.set(settings)", settings)
        for theme in ("dark", "light"):
            page.evaluate("theme => document.documentElement.dataset.theme = theme", theme)
            page.evaluate(probes.SETTLE)
            shots[theme, window] = root.screenshot()
    order = [(theme, w) for theme in ("light", "dark") for w in (probes.LAPTOP, probes.PHONE)]
    save_sheet([shots[key] for key in order], 2, options.out / f"{name}.png")
    if explorer.phase:
        index, last = explorer.controls.index(explorer.phase), len(explorer.phase.settings()) - 1
        phases = []
        for sixth in range(6):
            settings[index] = last * (2 * sixth + 1) // 12 + 0.5
            root.evaluate("(root, settings) => root.explorer.set(settings)", settings)
            phases.append(root.screenshot())
        save_sheet(phases, 2, options.out / f"{name}-phases.png")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="+", choices=catalogue.names(), metavar="NAME")
    parser.add_argument("--out", type=Path, required=True, help="the folder for the pictures")
    parser.add_argument("--set", action="append", default=[], metavar="CONTROL=VALUE")
    parser.add_argument("--probes", type=int, default=16, help="settings at which to test blending")
    parser.add_argument("--density", type=float, default=1, help="device pixels to a CSS pixel")
    options = parser.parse_args()
    options.out.mkdir(parents=True, exist_ok=True)
    get_fluid("R134a")  # so that no explorer is timed for loading CoolProp
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = launch(playwright)
        page = browser.new_page(reduced_motion="reduce", device_scale_factor=options.density)
        page.on("pageerror", lambda error: print(f"  SCRIPT ERROR: {error.stack}"))
        for name in options.names:
            inspect(page, folder, name, options)


if __name__ == "__main__":
    main()
