"""The files of the built book: links, downloads, the PDF and the edition without solutions."""

import functools
import re
from html import unescape
from urllib.parse import unquote, urlparse

import yaml
from pypdf import PdfReader

from rcomp_lib.course import content
from rcomp_lib.course.exercises import bank
from rcomp_lib.course.site.paper import one_page
from rcomp_lib.explorers import catalogue

PICTURE = r'class="rcomp-figure"|data-explorer="'


def test_every_internal_link_has_its_target(site):
    @functools.cache
    def attributes(path, names):
        # A drawing's references are to its own parts.
        html = re.sub(r"<svg.*?</svg>", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
        return {unescape(value) for value in re.findall(rf'<[^<>]* (?:{names})="([^"]*)"', html)}

    broken, pages = [], sorted(site.resolve().glob("[!_]*/*.html"))
    for page in pages:
        for url in map(urlparse, attributes(page, "href|src")):
            target = (page.parent / unquote(url.path)).resolve() if url.path else page
            if not url.scheme and not (
                target.is_file()
                and (not url.fragment or unquote(url.fragment) in attributes(target, "id"))
            ):
                broken.append((page.name, url.geturl()))
    assert len(pages) > 30 and broken == []


def test_a_downloaded_notebook_is_the_students_own(site):
    for path in content.lessons().values():
        page = (site / "lectures" / f"{path.stem}.html").read_text(encoding="utf-8")
        assert f'href="../_sources/lectures/{path.name}"' in page
        assert (site / "_sources/lectures" / path.name).read_bytes() == path.read_bytes()


def test_every_picture_of_a_lecture_is_a_captioned_figure(site):
    for path in content.lessons().values():
        html = (site / "lectures" / f"{path.stem}.html").read_text(encoding="utf-8")
        figures = re.findall(r"<figure id=.*?</figure>", html, re.DOTALL)
        assert len(figures) == html.count("<strong>Figure ") > 0, path.name
        assert [len(re.findall(PICTURE, figure)) for figure in figures] == [1] * len(figures)
        assert len(re.findall(PICTURE, html)) == len(figures), path.name


def test_the_pdf(pdf):
    """One test, because reading the text of several hundred pages is slow."""
    reader = PdfReader(pdf)

    @functools.cache
    def text(number):
        return " ".join(reader.pages[number - 1].extract_text().split())

    assert text(1).startswith("Refrigeration Compressors") and "Contents" not in text(1)
    entries = re.findall(r"^(.+?) +(\d+)$", reader.pages[1].extract_text(), re.MULTILINE)
    starts = {title: int(number) for title, number in entries}
    assert len(starts) > 2 * len(content.lectures())
    for title, number in starts.items():
        # The running head and the heading.
        assert text(number).count(title) >= 2 and title not in text(number - 1)[:120], title

    pages = [text(n) for n in range(starts["08 Expansion devices"], starts["09 System balance"])]
    assert all("II. Compressors in systems" in page and "08 Expansion" in page for page in pages)
    lecture = " ".join(pages)
    assert not re.search(r"\\(frac|dot|eta|tag)", lecture)
    assert "Figure 8.1." in lecture and "(8.1)" in lecture and "Question 1, option A." in lecture
    assert re.findall(r"Hint for exercise (8\.\d+)", lecture) == list(bank.exercise_ids(8))


def test_the_printed_book_has_every_explorer_and_no_raw_fold(site):
    toc = yaml.safe_load((content.ROOT / "_toc.yml").read_text(encoding="utf-8"))
    toc["parts"] = [part for part in toc["parts"] if "lectures/" in part["chapters"][0]["file"]]
    html = one_page(site, toc)
    assert set(re.findall(r'data-explorer="(\w+)"', html)) == set(catalogue.names())
    assert "<details" not in html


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
        "fan's power accounts for",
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
