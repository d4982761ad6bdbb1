"""A student's first hour, in real JupyterLab."""

import urllib.error
import urllib.request

import pytest
from driving import run_all_cells, running_lab
from playwright.sync_api import expect


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with running_lab(tmp_path_factory.mktemp("my café course")) as address:
        yield address


def test_it_opens_on_the_first_lecture_on_loopback_behind_a_token(address, new_page):
    page = new_page()
    page.goto(address(""))
    expect(page.locator(".jp-Notebook h1")).to_contain_text("Getting started")
    server = address("").partition("?")[0]
    assert server.startswith("http://127.0.0.1:")
    with pytest.raises(urllib.error.HTTPError, match="403"):
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"{server}api/contents")


def test_drag_the_clearance_then_get_an_exercise_wrong_and_right(address, new_page):
    page = new_page()
    page.goto(address("03-clearance.ipynb"))
    run_all_cells(page)

    explorer = page.locator(".jp-CodeCell", has_text='rc.explore("clearance")')
    image, handle = explorer.locator("img"), explorer.locator(".noUi-handle").first
    expect(explorer).to_contain_text("74.5 %")
    before, height = image.screenshot(), explorer.bounding_box()["height"]
    handle.hover()
    grip = handle.bounding_box()
    page.mouse.down()
    for reach in (-150, 300, -150, 400):
        page.mouse.move(grip["x"] + reach, grip["y"], steps=25)
        assert explorer.bounding_box()["height"] == pytest.approx(height, abs=1)
    page.mouse.up()
    expect(explorer).to_contain_text("23.5 %")
    assert image.count() == 1 and image.screenshot() != before

    cell = page.locator(".jp-CodeCell", has_text='"3.1",')

    def answer(ratio):
        cell.locator(".cm-content").fill(f'rc.check("3.1", ratio={ratio})')
        page.keyboard.press("Control+Enter")

    expect(cell).to_contain_text("Not answered yet")
    answer("11 / 1.2")
    expect(cell).to_contain_text("Check gauge against absolute")
    hint = page.locator(".jp-MarkdownCell", has_text="Exercise 3.1").locator("details")
    expect(hint.locator("p")).to_be_hidden()
    hint.locator("summary").click()
    expect(hint.locator("p")).to_be_visible()
    answer("12.013 / 2.213")
    expect(cell).to_contain_text("Pressure ratio: Right.")

    prose = " ".join(page.locator(".jp-RenderedMarkdown").all_inner_texts())
    assert "re-expand" in prose and "\\frac" not in prose and "$" not in prose


def test_the_play_button_moves_the_piston(address, new_page):
    page = new_page()
    page.goto(address("02-ideal-reciprocating.ipynb"))
    run_all_cells(page)
    explorer = page.locator(".jp-CodeCell", has=page.locator(".widget-play")).first
    before = explorer.locator("img").get_attribute("src")
    explorer.locator(".widget-play button").first.click()
    expect(explorer.locator("img")).not_to_have_attribute("src", before)
