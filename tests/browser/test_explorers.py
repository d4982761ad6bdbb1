"""Every explorer as the built site holds it, in the column of a real lecture page."""

import explorer_probes as probes
import pytest
from playwright.sync_api import expect

from rcomp_lib.explorers import catalogue

PROBES = 6
# The rest of the page only makes each change of window size slow.
KEEP_ONE_PLACE = """() => {
    window.place = document.querySelector('.rcomp-explorer');
    place.explorer?.close();
    for (let part = place; !part.matches('article'); part = part.parentNode)
        [...part.parentNode.children].filter(other => other !== part).forEach(o => o.remove());
}"""
SWAP = """name => {
    const fresh = Object.assign(document.createElement('div'), {className: 'rcomp-explorer'});
    fresh.dataset.explorer = name;
    place.explorer?.close();
    place.replaceWith(fresh);
    window.place = fresh;
}"""
DEAD_CONTROLS = """root => [...root.querySelectorAll('.rcomp-control :is(input, select)')]
    .filter(control => {
        const shown = () => [...root.querySelectorAll('.rcomp-panels, .rcomp-readouts')]
            .map(part => part.innerHTML).join();
        const before = shown();
        if (control.type === 'checkbox') control.checked = !control.checked;
        else if (control.type === 'range') control.value = +control.value ? 0 : control.max / 2;
        else control.selectedIndex = 1;
        control.dispatchEvent(new Event('input'));
        const dead = shown() === before;
        root.explorer.reset();
        return dead;
    }).map(control => control.labels[0].textContent)"""


@pytest.fixture(scope="module")
def lecture(browser, site):
    with browser.new_context(reduced_motion="reduce") as context:
        page = context.new_page()
        page.goto((site / "lectures/03-clearance.html").as_uri())
        page.locator(".rcomp-ready").first.wait_for()
        page.evaluate(KEEP_ONE_PLACE)
        yield page


@pytest.mark.parametrize("name", catalogue.names())
def test_it_fits_one_screen_moves_smoothly_and_agrees_with_the_model(name, lecture, site):
    script = next(site.glob(f"_static/computed/**/{name}-*.js"))
    assert script.stat().st_size <= 1_000_000
    lecture.evaluate(SWAP, name)
    lecture.add_script_tag(url=script.as_uri())
    root = lecture.locator(".rcomp-ready")
    faults = [f"{label} does nothing" for label in root.evaluate(DEAD_CONTROLS)]
    # A change of size is slow, so begin with the window that the last explorer left.
    windows = [probes.PHONE, probes.LAPTOP]
    for window in sorted(windows, key=lambda size: size[0] != lecture.viewport_size["width"]):
        lecture.set_viewport_size({"width": window[0], "height": window[1]})
        faults += [f"at {window}: {fault}" for fault in probes.layout(root, window)["faults"]]
    # The share of sliders that are coarse by design is tested without a browser.
    for label, (reached, offered) in probes.stops(root).items():
        if reached <= 5 < offered:
            faults.append(f"{label} snaps to {reached} stops")
    for error, where in probes.blending_error(root, catalogue.find(name), PROBES):
        if error > probes.TOLERANCE:
            faults.append(f"{error:.1%} from the model: {where}")
    assert faults == []


@pytest.mark.parametrize("from_folder", [False, True])
def test_the_keyboard_works_a_slider_from_a_server_or_a_folder(from_folder, site, served, new_page):
    page = new_page(reuse=True)
    page.goto(f"{site.as_uri() + '/' if from_folder else served}lectures/03-clearance.html")
    explorer = page.locator('[data-explorer="clearance"]')
    expect(explorer.locator("dd").first).to_have_text("74.5 %")
    explorer.get_by_label("Clearance ratio C").press("End")
    expect(explorer.locator("dd").first).to_have_text("23.5 %")
