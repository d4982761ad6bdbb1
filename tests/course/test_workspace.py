import re
import subprocess
import sys

from rcomp_lib.cli import main
from rcomp_lib.course import content


def test_new_fills_gaps_and_never_overwrites(tmp_path):
    assert main(["new", str(tmp_path)]) == 0
    first, second, *_ = sorted(tmp_path.glob("*.ipynb"))
    first.write_text("my work", encoding="utf-8")
    second.unlink()
    assert main(["new", str(tmp_path)]) == 0
    assert first.read_text(encoding="utf-8") == "my work"
    assert len(list(tmp_path.glob("*.ipynb"))) == len(content.lectures())


def test_solutions_come_only_when_asked_for(tmp_path):
    main(["new", str(tmp_path)])
    assert not (tmp_path / "solutions").exists()
    main(["new", str(tmp_path), "--with-solutions"])
    assert len(list(tmp_path.glob("solutions/*.ipynb"))) == len(content.lectures())


def test_the_lectures_links_work_in_the_students_folder(tmp_path):
    main(["new", str(tmp_path), "--with-solutions"])
    links = [
        path.parent / link
        for path in [*tmp_path.glob("*.ipynb"), *tmp_path.glob("solutions/*")]
        for link in re.findall(r"\]\(([\w./-]+\.(?:md|ipynb))", path.read_text(encoding="utf-8"))
    ]
    assert links
    assert [link for link in links if not link.exists()] == []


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
