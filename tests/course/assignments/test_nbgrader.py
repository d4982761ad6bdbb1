"""The export, through nbgrader's own generate_assignment and autograde."""

import os
import subprocess
import sys
import sysconfig

import nbformat
import pytest
from classroom import rcomp

api = pytest.importorskip("nbgrader.api", reason="nbgrader is an optional dependency")


@pytest.fixture(autouse=True)
def activated_environment(monkeypatch):
    """nbgrader looks for alembic on the PATH."""
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)


def nbgrader(course, *arguments):
    command = [sys.executable, "-m", "nbgrader", *arguments]
    done = subprocess.run(
        command, cwd=course, capture_output=True, encoding="utf-8", errors="replace"
    )
    assert done.returncode == 0, done.stderr


def test_nbgrader_releases_no_solution_and_gives_each_answer_its_points(tmp_path):
    export = ["assign", "--exercises", "3.1,3.5", "--nbgrader", "--out", tmp_path / "source/ps1"]
    assert rcomp(*export) == 0
    assert rcomp(*export) == 1
    nbgrader(tmp_path, "generate_assignment", "ps1")
    source = nbformat.read(tmp_path / "source/ps1/ps1.ipynb", 4)
    release = nbformat.read(tmp_path / "release/ps1/ps1.ipynb", 4)
    code = "".join(cell.source for cell in release.cells if cell.cell_type == "code")
    assert "assert" not in code and "suction" not in code

    # The first exercise is right but for its ratio, and the second is left untouched.
    first = next(
        index for index, cell in enumerate(source.cells) if "BEGIN SOLUTION" in cell.source
    )
    release.cells[first].source = f"{source.cells[first].source}\nratio *= 1.02"
    (tmp_path / "submitted/ann/ps1").mkdir(parents=True)
    nbformat.write(release, tmp_path / "submitted/ann/ps1/ps1.ipynb")
    nbgrader(tmp_path, "autograde", "ps1")
    with api.Gradebook(f"sqlite:///{tmp_path / 'gradebook.db'}") as gradebook:
        marked = gradebook.find_submission_notebook("ps1", "ps1", "ann")
        earned = {grade.name: grade.score for grade in marked.grades if grade.score}
        assert earned == {"q1-3-1-part-volumetric_efficiency": 1}
        assert marked.max_score == 5
