"""The built site, as a reader meets it."""

import re

import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from rcomp_lib.course import content

TOC = yaml.safe_load((content.ROOT / "_toc.yml").read_text(encoding="utf-8"))
PAGES = [TOC["root"], *(entry["file"] for part in TOC["parts"] for entry in part["chapters"])]
PHONE = {"width": 390, "height": 800}
# With preload on, axe itself asks for style sheets at wrong addresses.
AXE_OPTIONS = {"resultTypes": ["violations"], "preload": False}
OUR_CONTENT = {"include": ["article.bd-article"], "exclude": ["mjx-math", "mjx-assistive-mml"]}
CLEARANCE = "lectures/03-clearance.html"

VISIBLE_PROSE = """() => {
    const article = document.querySelector('article.bd-article').cloneNode(true);
    article.querySelectorAll('pre, code, script, mjx-container, .sig').forEach(e => e.remove());
    return article.textContent;
}"""
# Moves each control to its far end, and reports those that change nothing.
DEAD_CONTROLS = """() => [...document.querySelectorAll('.rcomp-control :is(input, select)')]
    .filter(control => {
        const live = control.closest('.rcomp-live');
        const shown = () => [...live.querySelectorAll('.rcomp-panels, .rcomp-readouts')]
            .map(part => part.innerHTML.replace(/rcomp-clip-\\d+/g, '')).join();
        const [before, value, checked] = [shown(), control.value, control.checked];
        if (control.type === 'checkbox') control.checked = !checked;
        else if (control.type === 'range') control.value = value === '0' ? control.max : 0;
        else control.selectedIndex = 1;
        control.dispatchEvent(new Event('input'));
        const dead = shown() === before || shown().includes('NaN');
        Object.assign(control, {value, checked}).dispatchEvent(new Event('input'));
        return dead;
    }).map(control => control.id)"""

# Equations that are cut off, or that carry the shadow of a scrolling box although they fit.
MISFITTED_MATHS = """() => [...document.querySelectorAll('.bd-article .math')].filter(box => {
    const wide = box.querySelector('mjx-math').offsetWidth > box.clientWidth + 1;
    const marked = box.matches('.rcomp-scrolls, :has(.rcomp-scrolls)');
    return wide ? box.tagName === 'SPAN' || !marked : marked;
}).map(box => box.textContent)"""


def settle(page, url):
    page.goto(url)
    page.locator("html[data-fitted]").wait_for()
    expect(page.locator(".rcomp-explorer:not(.rcomp-ready)")).to_have_count(0)


def serious_faults(page, **options):
    """What axe finds in our content, apart from the inside of MathJax's equations."""
    report = Axe().run(page, OUR_CONTENT, AXE_OPTIONS | options)
    return [
        (fault["id"], fault["nodes"][0]["html"][:150], fault["nodes"][0]["failureSummary"][:250])
        for fault in report.response["violations"]
        if fault["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize("name", PAGES)
def test_every_page_works_on_a_phone_and_a_desktop(name, served, new_page):
    page = new_page(reuse=True)
    page.set_viewport_size(PHONE)
    settle(page, f"{served}{name}.html")
    assert (
        re.findall(r".{0,30}(?:\\[a-zA-Z(\[]|\$|```|\{\{).{0,30}", page.evaluate(VISIBLE_PROSE))
        == []
    )
    assert page.locator("mjx-merror").count() == 0
    assert page.evaluate(MISFITTED_MATHS) == []
    assert page.evaluate(DEAD_CONTROLS) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert serious_faults(page, rules={"color-contrast": {"enabled": False}}) == []

    page.set_viewport_size({"width": 1280, "height": 900})
    assert page.evaluate("document.documentElement.scrollWidth") <= 1280


# Colours come from the style sheets and this rule is slow, so one page of each kind stands for all.
@pytest.mark.parametrize("name", ["lectures/03-clearance", "book/library", "book/student-guide"])
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_text_has_enough_contrast(name, scheme, served, new_page):
    page = new_page(color_scheme=scheme)
    settle(page, f"{served}{name}.html")
    expect(page.locator("html")).to_have_attribute("data-theme", scheme)
    assert serious_faults(page, runOnly=["color-contrast"]) == []


@pytest.mark.parametrize("source", ["server", "folder"])
def test_the_keyboard_moves_the_clearance_loop(source, served, site, new_page):
    page = new_page()
    settle(page, served + CLEARANCE if source == "server" else (site / CLEARANCE).as_uri())
    explorer = page.locator('[data-explorer="clearance"]')
    expect(explorer.locator(".rcomp-readouts")).to_contain_text("74.5 %")
    before = explorer.locator(".rcomp-panels").screenshot()
    explorer.get_by_label("Clearance ratio C").press("End")
    expect(explorer.locator(".rcomp-readouts")).to_contain_text("23.5 %")
    assert explorer.locator(".rcomp-panels").screenshot() != before


def test_the_play_button_moves_the_piston(served, new_page):
    page = new_page()
    settle(page, f"{served}lectures/02-ideal-reciprocating.html")
    row = page.locator(".rcomp-control:has(button)").first
    before = row.locator(".rcomp-setting").inner_text()
    row.locator("button").click()
    expect(row.locator(".rcomp-setting")).not_to_have_text(before)


def test_without_scripts_there_is_a_still_picture(served, new_page):
    page = new_page(java_script_enabled=False)
    page.goto(served + CLEARANCE)
    expect(page.locator('[data-explorer="clearance"] img')).to_be_visible()
    expect(page.locator(".rcomp-answers").first).to_be_hidden()


def test_a_reader_checks_an_answer_and_follows_it_to_the_solution(served, new_page):
    page = new_page()
    settle(page, served + CLEARANCE)
    field = page.locator("[data-answer]", has=page.locator('[id="answer-3.2-power"]'))
    for typed, unit, says in [
        ("16.4", "kW", "without clearance"),
        ("lots", "kW", "just the number"),
        ("14,2", "kW", "Right."),
        ("14.2", "W", "factor of 1000"),
        ("48400", "Btu/h", "Right."),
    ]:
        field.locator("select").select_option(label=unit)
        field.locator("input").fill(typed)
        field.locator("input").press("Enter")
        expect(field.locator("output")).to_contain_text(says)
    page.get_by_text("C. The COP").click()
    expect(page.get_by_text("the COP is their ratio")).to_be_visible()
    page.get_by_role("link", name="Solution to exercise 3.2").click()
    expect(page.locator("h2", has_text="Exercise 3.2")).to_be_in_viewport()


def test_front_door_menu_and_search_under_a_sub_path(served, new_page):
    page = new_page(viewport=PHONE)
    page.goto(served)
    page.wait_for_url("**/book/index.html")
    page.locator(".primary-toggle:visible").first.click()
    page.locator(".bd-sidebar-primary:visible").get_by_role(
        "link", name="03 Clearance"
    ).first.click()
    expect(page.locator("article h1")).to_contain_text("03 Clearance")
    page.goto(f"{served}search.html?q=capillary")
    page.locator("#search-results a[href*='lectures/08']").first.click()
    expect(page.locator("article h1")).to_contain_text("Expansion devices")
