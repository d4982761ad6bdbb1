"""The files of the built book: links, downloads, the PDF and the edition without solutions."""

import functools
import re
from urllib.parse import unquote, urlparse

from bs4 import BeautifulSoup
from pypdf import PdfReader

from rcomp_lib.course import content
from rcomp_lib.course.exercises import bank
from rcomp_lib.explorers import catalogue


def test_every_internal_link_has_its_target(site):
    @functools.cache
    def soup(path):
        return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")

    @functools.cache
    def ids(path):
        return {"", *(tag["id"] for tag in soup(path).select("[id]"))}

    broken, pages = [], sorted(site.resolve().glob("[!_]*/*.html"))
    for page in pages:
        for tag in soup(page).select("[href], [src]"):
            url = urlparse(tag.get("href") or tag.get("src") or "")
            target = (page.parent / unquote(url.path)).resolve() if url.path else page
            if not url.scheme and not (
                target.is_file()
                and (target.suffix != ".html" or unquote(url.fragment) in ids(target))
            ):
                broken.append((page.name, url.geturl()))
    assert len(pages) > 30 and broken == []


def test_a_downloaded_notebook_is_the_students_own(site):
    for path in content.lectures().values():
        page = (site / "lectures" / f"{path.stem}.html").read_text(encoding="utf-8")
        assert f'href="../_sources/lectures/{path.name}"' in page
        assert (site / "_sources/lectures" / path.name).read_bytes() == path.read_bytes()


def test_the_pdf_has_typeset_mathematics_and_every_explorer(site):
    pages = PdfReader(site / "book.pdf").pages
    text = " ".join(page.extract_text() for page in pages)
    assert not re.search(r"\\(frac|dot|eta)", text)
    assert text.count("Explorer:") >= len(catalogue.names())
    assert sum(len(page["/Resources"].get("/XObject", ())) for page in pages) > 100


def test_the_pdfs_contents_give_the_right_pages(site):
    pages = PdfReader(site / "book.pdf").pages
    entries = re.findall(r"^(.+?) +(\d+)$", pages[0].extract_text(), re.MULTILINE)
    assert len(entries) > 2 * len(content.lectures())
    for title, number in entries:
        # The footer's number is the first text of a page.
        words = pages[int(number) - 1].extract_text().split()
        assert " ".join(words).startswith(f"{number} {title}")


def plain(text):
    return re.sub(r"[^a-z]+", " ", text.lower())


def everything_in(folder):
    kinds = {".html", ".js", ".ipynb", ".md", ".txt", ".json"}
    files = [p for p in folder.rglob("*") if p.suffix in kinds and "mathjax" not in p.parts]
    return " ".join(path.read_text(encoding="utf-8") for path in files)


def test_without_solutions_leaves_no_trace(site, bare_site):
    full, bare = everything_in(site), everything_in(bare_site)
    for trace in (
        "solutions/0",
        'data-answer="',
        "Solution to exercise",
        "The answers to exercise",
    ):
        assert trace in full and trace not in bare
    assert not list(bare_site.rglob("solutions*"))
    sentences = [
        plain(sentence)
        for name in bank.exercise_ids()
        for step in bank.find_exercise(name).steps
        if step.kind == "text"
        for sentence in re.findall(r"[A-Z][a-z ,]{90,}\.", step.source)[:1]
    ]
    full, bare = plain(full), plain(bare)
    assert sentences and all(sentence in full for sentence in sentences[:20])
    assert [sentence for sentence in sentences if sentence in bare] == []
