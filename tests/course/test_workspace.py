import json
import re
import shutil
import subprocess
import sys

import pytest

from rcomp_lib.cli import main
from rcomp_lib.course import content, workspace


def test_new_fills_gaps_and_never_overwrites(tmp_path):
    assert main(["new", str(tmp_path)]) == 0
    first, second, *_ = sorted(tmp_path.glob("*.ipynb"))
    first.write_text("my work", encoding="utf-8")
    second.unlink()
    assert main(["new", str(tmp_path)]) == 0
    assert first.read_text(encoding="utf-8") == "my work"
    assert len(list(tmp_path.glob("*.ipynb"))) == len(content.lessons())


def test_a_folder_made_without_solutions_stays_so(tmp_path):
    main(["new", str(tmp_path), "--without-solutions"])
    main(["new", str(tmp_path)])
    assert not (tmp_path / "solutions").exists()
    assert "solutions/" not in (tmp_path / "03-clearance.ipynb").read_text(encoding="utf-8")
    validation = tmp_path / "reference/validation.ipynb"
    assert "NIST" not in validation.read_text(encoding="utf-8")
    main(["new", str(tmp_path), "--with-solutions"])
    assert "NIST" in validation.read_text(encoding="utf-8")
    assert len(list(tmp_path.glob("solutions/*.ipynb"))) == len(content.lessons())
    assert "](solutions/03-" in (tmp_path / "03-clearance.ipynb").read_text(encoding="utf-8")


def test_every_page_reads_and_links_properly_in_the_students_folder(tmp_path):
    main(["new", str(tmp_path)])
    texts = {path: path.read_text(encoding="utf-8") for path in tmp_path.rglob("[!.]*.*")}
    links = [
        path.parent / link
        for path, text in texts.items()
        for link in re.findall(r"\]\(([\w./-]+\.(?:md|ipynb))", text)
    ]
    assert links
    assert [link for link in links if not link.exists()] == []
    raw = re.compile(r"(```|:::)\{|\]\(#exercise-")
    assert [path.name for path, text in texts.items() if raw.search(text)] == []
    assert "\n**Journal bearing.** A plain" in texts[tmp_path / "reference/glossary.md"]


def notebook(*sources, **extras):
    return json.dumps({"cells": [{"cell_type": "code", "source": s, **extras} for s in sources]})


@pytest.fixture
def publish(tmp_path, monkeypatch):
    """Bring the folder up to a course of one notebook, and return what each file then says."""

    def publish(source):
        monkeypatch.setattr(workspace, "copies", lambda _: [("a.ipynb", notebook(source))])
        workspace.fill(tmp_path)
        cells = {p.stem: json.loads(p.read_bytes())["cells"] for p in tmp_path.glob("*.ipynb")}
        return {name: first["source"] for name, (first, *_) in cells.items()}

    return publish


def test_running_a_notebook_is_no_change_to_it(tmp_path, publish):
    publish("one")
    (tmp_path / "a.ipynb").write_text(notebook("one", "", outputs=["1"]))
    assert publish("two") == {"a": "two"}


def test_new_editions_go_beside_changed_ones_and_only_once(tmp_path, publish):
    publish("one")
    (tmp_path / "a.ipynb").write_text(notebook("mine"))
    assert publish("one") == {"a": "mine"}
    assert publish("two") == {"a": "mine", "a-new": "two"}
    assert publish("three") == {"a": "mine", "a-new": "three"}
    (tmp_path / "a-new.ipynb").write_text(notebook("mine too"))
    assert publish("four") == {"a": "mine", "a-new": "mine too", "a-new-2": "four"}
    (tmp_path / "a-new-2.ipynb").unlink()
    assert publish("four") == {"a": "mine", "a-new": "mine too"}


@pytest.mark.parametrize("damage", ["", "[]", '{"editions": {"a.ipynb": 3}}'])
def test_a_damaged_record_costs_no_work(tmp_path, publish, damage):
    (tmp_path / "a.ipynb").write_text(notebook("mine"))
    (tmp_path / workspace.RECORD).write_text(damage)
    assert publish("two") == {"a": "mine", "a-new": "two"}


def test_a_folder_from_a_newer_release_is_left_alone(tmp_path, capsys):
    (tmp_path / workspace.RECORD).write_text('{"format": 2}')
    assert main(["new", str(tmp_path)]) == 1
    assert "newer release" in capsys.readouterr().err
    assert [path.read_text() for path in tmp_path.iterdir()] == ['{"format": 2}']


def test_a_folder_made_by_the_first_release_is_renewed(tmp_path, capsys):
    names = ["03-clearance.ipynb", "07-centrifugal.ipynb"]
    for name in names:
        show = ["git", "-C", content.ROOT, "show", f"047a078:lectures/{name}"]
        released = shutil.which("git") and subprocess.run(show, capture_output=True).stdout
        if not released:
            pytest.skip("this copy has no git history")
        (tmp_path / name).write_bytes(released.replace(b"](../book/", b"](reference/"))
    mine = (tmp_path / names[1]).read_bytes().replace(b"=None", b"=42", 1)
    (tmp_path / names[1]).write_bytes(mine)
    main(["new", str(tmp_path)])
    said = capsys.readouterr().out
    assert "1 renewed" in said and "Its new edition is 07-centrifugal-new.ipynb" in said
    assert "](solutions/03-" in (tmp_path / names[0]).read_text(encoding="utf-8")
    assert (tmp_path / names[1]).read_bytes() == mine


def test_a_file_in_the_way_is_a_message(tmp_path, capsys):
    (tmp_path / "notes").touch()
    assert main(["new", str(tmp_path / "notes")]) == 1
    assert "is a file" in capsys.readouterr().err


def test_greek_text_and_an_accented_path_under_a_legacy_locale(tmp_path, legacy_locale):
    folder = tmp_path / "cours d'été 2"
    command = [sys.executable, "-m", "rcomp_lib", "new", str(folder)]
    subprocess.run(command, env=legacy_locale, check=True)
    assert "−30 °C" in (folder / "03-clearance.ipynb").read_text(encoding="utf-8")


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "rcomp_lib", "--help"]
    run = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "rcomp_lib.cli" in run.stderr
    assert not re.search("CoolProp|numpy|matplotlib|numba", run.stderr)
