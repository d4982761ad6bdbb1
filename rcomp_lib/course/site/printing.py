"""``rcomp book --pdf``: joins the built pages into one, and has Chromium print it."""

import os
import posixpath
import re
import subprocess
import tempfile
from html import escape
from pathlib import Path
from typing import Any

from bs4 import BeautifulSoup
from pypdf import PdfReader

from ...errors import InputError
from ..chromium import QUIET_FLAGS, find_chromium

PDF_NAME = "book.pdf"
_ONLY_ON_SCREEN = "script, form, .headerlink, .toctree-wrapper"
_PAGE = """<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>{title}</title>
<link rel="stylesheet" href="_static/pygments.css"><link rel="stylesheet" href="_static/print.css">
<script>MathJax = {{options: {{ignoreHtmlClass: "tex2jax_ignore|mathjax_ignore",
processHtmlClass: "math", enableMenu: false, enableAssistiveMml: false}}}};</script>
<script defer src="_static/mathjax/tex-chtml.js"></script></head>
<body class="tex2jax_ignore"><header><h1>{title}</h1>{contents}</header>{chapters}</body></html>"""


def require_chromium() -> str:
    if browser := find_chromium():
        return browser
    raise InputError(
        "The PDF is printed by Chrome, Edge or Chromium, and none was found. Install one, or set "
        "RCOMP_CHROMIUM to its path."
    )


def _anchor(page: str, fragment: str = "") -> str:
    return f"{page}-{fragment}".strip("-").replace("/", "-")


def _relink(article: Any, page: str) -> None:
    """Make ids unique across pages, and turn links between pages into links within the book."""
    folder = posixpath.dirname(page)
    for tag in article.select("[id]"):
        tag["id"] = _anchor(page, tag["id"])
    for image in article.select("img[src]"):
        image["src"] = posixpath.join(folder, image["src"])
    for link in article.select("a[href]:not([href^=http])"):
        path, _, fragment = link["href"].partition("#")
        if not path or path.endswith(".html"):
            target = posixpath.normpath(posixpath.join(folder, path))[:-5] if path else page
            link["href"] = f"#{_anchor(target, fragment)}"
        else:
            del link["href"]


def _unfold(soup: Any, article: Any) -> None:
    """Paper cannot fold, so what was folded becomes numbered notes at the chapter's end."""
    notes = soup.new_tag("ol")
    for number, folded in enumerate(article.select("details:not([class])"), 1):
        summary = folded.summary.extract()
        summary.name, summary["class"] = "p", "option"
        summary.append(f" [note {number}]")
        folded.replace_with(summary)
        folded.name = "li"
        notes.append(folded)
    if notes.contents:
        article.extend([soup.new_tag("h2", string="Notes: hints and feedback"), notes])


def _chapter(built: Path, page: str) -> Any:
    soup = BeautifulSoup((built / f"{page}.html").read_text(encoding="utf-8"), "html.parser")
    article: Any = soup.select_one("article.bd-article")
    for tag in article.select(_ONLY_ON_SCREEN):
        tag.decompose()
    _relink(article, page)
    _unfold(soup, article)
    article["id"] = _anchor(page)
    return article


def _one_page(built: Path, toc: Any) -> str:
    front = _chapter(built, toc["root"])
    chapters, contents = [front], []
    for part in toc["parts"]:
        articles = [_chapter(built, entry["file"]) for entry in part["chapters"]]
        links = (f'<li><a href="#{a["id"]}">{escape(a.h1.get_text())}</a></li>' for a in articles)
        contents.append(f"<div><b>{escape(part['caption'])}</b><ul>{''.join(links)}</ul></div>")
        chapters += articles
    return _PAGE.format(
        title=escape(front.h1.get_text()),
        contents=f"<nav>{''.join(contents)}</nav>",
        chapters="".join(map(str, chapters)),
    )


def _with_page_numbers(html: str, pdf: Path) -> str:
    """Add to the contents the page on which each chapter began in a first printing."""
    reader = PdfReader(pdf)
    indices = {
        name.lstrip("/"): reader.get_destination_page_number(place)
        for name, place in reader.named_destinations.items()
    }

    def numbered(link: re.Match[str]) -> str:
        index = indices.get(link[1])
        return link[0] if index is None else f"{link[0]} <span>{index + 1}</span>"

    contents, end, chapters = html.partition("</nav>")
    return re.sub(r'<a href="#([^"]+)">[^<]*</a>', numbered, contents) + end + chapters


def _print(html: str, pdf: Path, browser: str) -> None:
    page = pdf.with_name("print.html")
    page.write_text(html, encoding="utf-8")
    pdf.unlink(missing_ok=True)
    flags = ["--headless", "--disable-gpu", "--no-pdf-header-footer", *QUIET_FLAGS]
    # The budget is in the page's own time: it lets MathJax finish, however slow the machine.
    flags += ["--virtual-time-budget=600000", "--generate-pdf-document-outline"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")  # Chromium refuses to start as root without it
    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
            command = [browser, *flags, f"--user-data-dir={profile}", f"--print-to-pdf={pdf}"]
            printed = subprocess.run([*command, page.as_uri()], capture_output=True, check=False)
    finally:
        page.unlink()
    if not pdf.exists():
        said = printed.stderr.decode(errors="replace")[-300:]
        raise InputError(
            f"{browser} printed no PDF. Try another in RCOMP_CHROMIUM. It said: {said}"
        )


def print_book(built: Path, toc: Any, browser: str) -> None:
    """Write ``book.pdf`` into a built site."""
    html, pdf = _one_page(built, toc), built.resolve() / PDF_NAME
    # Chromium cannot refer to a page's number, so the book is printed twice.
    _print(html, pdf, browser)
    _print(_with_page_numbers(html, pdf), pdf, browser)
