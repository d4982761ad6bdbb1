import functools
import http.server
import os
import subprocess
import sys
import threading
from pathlib import Path
from urllib.parse import urlparse

import pytest
from filelock import FileLock
from playwright.sync_api import expect, sync_playwright

from rcomp_lib.course.chromium import find_chromium

sys.path.insert(0, str(Path(__file__).parent))
from driving import launch

PATIENCE_MS = 120_000


@pytest.fixture(scope="session", autouse=True)
def browser():
    if not find_chromium():
        stop = pytest.fail if os.environ.get("RCOMP_REQUIRE_BROWSER") else pytest.skip
        stop("NO BROWSER: install Chromium, Chrome or Edge, or set RCOMP_CHROMIUM, to run this.")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def new_page(browser):
    """Opens pages, and fails the test if one throws, misses a file or asks another host."""
    faults, contexts = [], []

    def guard(route):
        faults.append(f"outside request: {route.request.url}")
        route.abort()

    def is_outside(url):
        return url.startswith("http") and urlparse(url).hostname != "127.0.0.1"

    def opened(**options):
        contexts.append(browser.new_context(**options))
        contexts[-1].route(is_outside, guard)
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: faults.append(f"script error: {error}"))
        page.on(
            "response",
            lambda r: r.status == 404 and "/course/" in r.url and faults.append(f"missing {r.url}"),
        )
        return page

    yield opened
    for context in contexts:
        context.close()
    assert faults == []


def build(tmp_path_factory, name, *flags):
    """Builds an edition once, for all the parallel workers of a test run."""
    shared = tmp_path_factory.getbasetemp()
    shared = shared.parent if "PYTEST_XDIST_WORKER" in os.environ else shared
    out = shared / name / "course"
    with FileLock(shared / "building.lock"):
        if not out.exists():
            command = [sys.executable, "-m", "rcomp_lib", "book", "--out", out, *flags]
            subprocess.run(command, check=True)
    return out


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    return build(tmp_path_factory, "full", "--pdf")


@pytest.fixture(scope="session")
def bare_site(tmp_path_factory):
    return build(tmp_path_factory, "bare", "--without-solutions")


@pytest.fixture(scope="session")
def served(site):
    """The site's address on a web server, under a sub-path as on GitHub Pages."""

    class Quiet(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    handler = functools.partial(Quiet, directory=site.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/course/"
        server.shutdown()
