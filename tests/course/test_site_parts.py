"""The site builder's parts. tests/browser looks at the whole built site."""

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbformat import v4

import rcomp_lib as rc
from rcomp_lib.course.site import computing, numbering, paper, progress
from rcomp_lib.course.site.assets import declared_needs
from rcomp_lib.course.site.build import Edition, complaints
from rcomp_lib.course.site.pages import Page
from rcomp_lib.course.site.pictures import Pictures
from rcomp_lib.course.site.publishing import earlier_site, publish


def write(path, text=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def computed(tmp_path, prose, code):
    cells = [v4.new_markdown_cell(prose), v4.new_code_cell(code)]
    nbformat.write(v4.new_notebook(cells=cells), tmp_path / "03-page.ipynb")
    return computing.Computed(tmp_path / "kept", {"page": tmp_path / "03-page.ipynb"})


def test_results_are_kept_through_prose_edits_but_not_code_or_library_edits(tmp_path, monkeypatch):
    first = computed(tmp_path, "Words", "1 + 1").files
    assert computed(tmp_path, "Other words", "1 + 1").files == first
    assert computed(tmp_path, "Words", "1 + 2").files != first
    monkeypatch.setattr(computing, "library_digest", lambda: "changed")
    assert computed(tmp_path, "Words", "1 + 1").files != first


@pytest.mark.parametrize("name", ["models/cycle.py", "data/points.csv"])
def test_any_library_file_changes_the_digest(tmp_path, name):
    write(tmp_path / name, "1")
    before = computing.library_digest(tmp_path)
    write(tmp_path / name, "2")
    assert computing.library_digest(tmp_path) != before


def test_a_failing_cell_stops_the_build_and_is_not_kept(tmp_path):
    with pytest.raises(RuntimeError, match="ZeroDivisionError"):
        computed(tmp_path, "Words", "1 / 0").bring_up_to_date(print)
    assert not list(tmp_path.glob("kept/*"))


def test_editions_keep_each_others_results_until_the_library_changes(tmp_path, monkeypatch):
    other_edition = computed(tmp_path, "Words", "1 + 1").files["page"]
    monkeypatch.setattr(computing, "library_digest", lambda: "earlier")
    outdated = computed(tmp_path, "Words", "1 + 1").files["page"]
    monkeypatch.undo()
    write(other_edition)
    write(outdated)
    computed(tmp_path, "Words", "1 + 2").bring_up_to_date(print)
    assert other_edition.exists() and not outdated.exists()


def test_a_cells_warning_and_a_figure_without_words_are_build_warnings(tmp_path):
    code = "import warnings, matplotlib.pyplot as plt\nwarnings.warn('odd')\nplt.plot([1]);"
    results, warnings = computed(tmp_path, "Words", code), []
    results.bring_up_to_date(print)
    page = Page("page", Pictures(results, tmp_path / "assets", "assets"), True, warnings.append)
    notebook = nbformat.read(tmp_path / "03-page.ipynb", 4)
    page.dress(notebook)
    assert notebook.cells[1].outputs[0].text == "UserWarning: odd\n"
    assert "no description" in warnings[0] and "odd" in warnings[1]


def test_publishing_replaces_the_old_site_and_nothing_else(tmp_path):
    write(tmp_path / "full/solutions/03.html")
    write(tmp_path / "bare/index.html")
    out = tmp_path / "out"
    publish(tmp_path / "full", out)
    write(out / "CNAME")
    publish(tmp_path / "bare", out)
    assert sorted(path.name for path in out.glob("[!.]*")) == ["CNAME", "index.html"]


def test_somebodys_own_folder_is_refused(tmp_path):
    write(tmp_path / "index.html", "my page")
    with pytest.raises(rc.InputError, match="already holds other files"):
        earlier_site(tmp_path)


@pytest.mark.parametrize(
    ("manifest", "says"),
    [('{"format": 2, "files": ["index.html"]}', "another release"), ('{"form', "other files")],
)
def test_a_site_whose_list_of_files_cannot_be_read_is_left_alone(tmp_path, manifest, says):
    write(tmp_path / "built/index.html", "new")
    write(tmp_path / "out/index.html", "old")
    write(tmp_path / "out/.rcomp-site.json", manifest)
    with pytest.raises(rc.InputError, match=says):
        publish(tmp_path / "built", tmp_path / "out")
    assert (tmp_path / "out/index.html").read_text() == "old"


def test_a_preview_holds_only_its_lectures_and_laboratories():
    edition = Edition(with_solutions=False, lectures=["A", 3])
    pages = ["lectures/03-x", "lectures/lab-a-x", "lectures/04-x", "solutions/lab-a-x", "book/x"]
    assert [page for page in pages if edition.includes(page)] == pages[:2]
    assert edition.name == "without-solutions-03-A"


@pytest.mark.parametrize(
    ("prose", "anchors"),
    [
        ("Figure 3.2 shows it, as does equation 10.1.", ["figure-3-2", "equation-10-1"]),
        ("figures A.1, A.2 and A.10", ["figure-a-1", "figure-a-2", "figure-a-10"]),
        ("In figure 3.2, 4.5 % is lost", ["figure-3-2"]),
        ("In figure 3.2, 4.5 kW is lost", ["figure-3-2"]),
        ("their Fig. 7.1, Eq. 2.3, equation 6.3.1 and a figure of 3.2", []),
    ],
)
def test_references_are_told_from_other_numbers(prose, anchors):
    assert [name for name, *_ in numbering.mentions(prose)] == anchors


def test_a_script_says_which_pages_need_it(tmp_path):
    write(tmp_path / "a/forms.js", "// needs: rcomp-answers rcomp-tools\ncode")
    write(tmp_path / "all.css", "/* needs: * */\n")
    write(tmp_path / "other.js", "// It needs: nothing\n")
    assert declared_needs(tmp_path) == {
        "a/forms.js": ["rcomp-answers", "rcomp-tools"],
        "all.css": ["*"],
    }


def test_on_paper_each_hint_and_note_says_what_it_belongs_to():
    def folded(summary, body):
        return f"<details><summary>{summary}</summary><p>{body}</p></details>"

    soup = BeautifulSoup(
        f"<article><section><h2>Predict first</h2><p>Well?</p>{folded('It rises.', 'No.')}"
        f"<blockquote>Your turn 3.a. Find it.</blockquote>{folded('Answer', 'Six.')}</section>"
        f"<section><h2>Questions</h2><p>Question 2. Why?</p>{folded('A. So', 'No.')}"
        f"{folded('B. Thus', 'Yes.')}</section>"
        f"<section><h3>Exercise 3.10: Bore</h3>{folded('Hint', 'Use r.')}</section></article>",
        "html.parser",
    )
    paper.unfold(soup, soup.article)
    assert [note.get_text() for note in soup.select(".notes > *")] == [
        "Predict first. No.",
        "Your turn 3.a. Six.",
        "Question 2, option A. No.",
        "Question 2, option B. Yes.",
        "Hint for exercise 3.10. Use r.",
    ]
    assert "B. Thus [note 4]" in soup.get_text()


def test_the_builders_log_is_cut_down_to_a_bar_and_its_errors(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv(progress.VARIABLE, "1")
    print("Running Sphinx")
    progress.report("Writing", 4, 4)
    progress.follow(capsys.readouterr().out.splitlines())
    shown = "".join(capsys.readouterr())
    assert "100 %" in shown and "Sphinx" not in shown
    log = (
        f"\x1b[91m{tmp_path / 'page.md'}:3: WARNING: no such page\x1b[39;49;00m\n"
        'Traceback (most recent call last):\n  File "jupyter_book/a.py"\nRuntimeError: look above'
    )
    assert complaints(log, tmp_path) == "page.md:3: WARNING: no such page"
