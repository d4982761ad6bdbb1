"""Files as they are really handed in. One bad file never stops the rest."""

import io
import json
import zipfile

import pytest
from classroom import Classroom, rcomp

from rcomp_lib.course.assignments.recording import MEDIA_TYPE
from rcomp_lib.course.marking import collecting

NAMES = {"4101": "Lee, Ann", "4102": "Bo Ék", "2": "Ann Lee Ward"}


@pytest.fixture
def room(tmp_path):
    return Classroom(tmp_path).set(NAMES, "--exercises", "3.1")


def zipped(files, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data if isinstance(data, bytes) else json.dumps(data))
    return content.getvalue()


def record_of(notebook):
    return notebook["cells"][3]["outputs"][0]["data"][MEDIA_TYPE]


@pytest.mark.parametrize(
    "name",
    [
        "Untitled 2 (2).ipynb",
        "leeann_LATE_4101_77_4101-1.ipynb",
        "Ann Lee_553_assignsubmission_file_/week 2.IPYNB",
        "homework.ipynb.txt",
    ],
)
def test_a_renamed_notebook_is_found_without_a_false_conflict(room, name):
    room.hand_in(name, room.done("4101"))
    room.hand_in("Ann Lee Ward.ipynb", room.done("2"))
    room.hand_in(".ipynb_checkpoints/4101-checkpoint.ipynb", room.done("4101", {}))
    marks = room.mark()
    assert [(marks[s]["total"], marks[s]["notes"]) for s in ("4101", "2")] == [("2", "")] * 2


@pytest.mark.parametrize("name", ["4102.ipynb", "ekbo_9_9_4101.ipynb", "Bo Ek_7_file_/4101.ipynb"])
def test_handing_in_anothers_notebook_earns_nothing_and_costs_its_owner_nothing(room, name):
    spoilt = room.done("4101", {"3.1": {"ratio": "99"}})
    record_of(spoilt)["time"] = "2999-01-01T00:00:00+00:00"
    room.hand_in(name, spoilt)
    room.hand_in("4101.ipynb", room.done("4101"))
    marks = room.mark()
    assert (marks["4101"]["total"], marks["4102"]["total"]) == ("2", "0")
    assert "named for Bo Ék (4102) but is the notebook issued to Lee, Ann" in marks["4102"]["notes"]


def test_of_two_notebooks_the_one_run_last_is_marked_and_both_are_named(room):
    earlier = room.done("4101", {"3.1": {"ratio": "99"}})
    record_of(earlier)["time"] = "2001-01-01T00:00:00+00:00"
    room.hand_in("z.ipynb", earlier)
    room.hand_in("a.ipynb", room.done("4101"))
    row = room.mark()["4101"]
    assert row["total"] == "2" and "a.ipynb was marked; z.ipynb, with different" in row["notes"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_notebook_survives_an_editor_that_drops_metadata_and_splits_lines(room, encoding):
    notebook = room.done("4101") | {"metadata": {}}
    for cell in notebook["cells"]:
        cell |= {"metadata": {}, "source": cell["source"].splitlines(keepends=True)}
    room.hand_in("x.ipynb", json.dumps(notebook).encode(encoding))
    assert room.mark()["4101"]["total"] == "2"


def test_outputs_pasted_from_anothers_notebook_are_reported(room):
    notebook = room.done("4102")
    notebook["cells"][3] = room.done("4101")["cells"][3]
    room.hand_in("4102.ipynb", notebook)
    row = room.mark()["4102"]
    assert row["total"] == "0" and "recorded in the notebook of Lee, Ann" in row["notes"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("4102.ipynb", b"", "an empty file"),
        ("4102.ipynb", b'{"cells": [', "damaged"),
        ("4102.ipynb", b"\xff\xfe\x00\x01\x02", "damaged"),
        ("4102.ipynb", b"[" * 100_000, "damaged"),
        ("4102.ipynb", b'{"cells": [7]}', "not laid out"),
        ("4102.ipynb", b'{"cells": [], "metadata": {"rcomp": [1]}}', "not laid out"),
        ("4102.ipynb", b'{"cells": []}', "not an assignment's notebook"),
        ("4102.ipynb", b'{"cells": [], "metadata": {"rcomp": {"code": 1}}}', "another assignment"),
        ("4102.ipynb", b"<!DOCTYPE html>", "a web page"),
        ("4102.pdf", b"%PDF-1.7", "not a notebook"),
        ("4102.zip", b"PK\x03\x04 cut short", "a damaged zip"),
        ("4102.zip", zipped({f"{n}.txt": b"" for n in range(201)}), "more than 200 files"),
        ("4102.zip", zipped({"a.zip": zipped({})}), "nested too deeply"),
        ("4102.zip", zipped({"a.ipynb": b"{}"}, zipfile.ZIP_BZIP2), "unusual method"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_marked_is_named_with_its_cause(room, name, content, cause):
    (room.root / "all.zip").write_bytes(zipped({name: content, "4101.ipynb": room.done("4101")}))
    marks = room.mark(source=room.root / "all.zip")
    assert marks["4101"]["total"] == "2" and marks["4102"]["status"] == "unreadable"
    assert name in marks["4102"]["notes"] and cause in marks["4102"]["notes"]


def test_an_oversized_file_is_named_in_a_folder_and_in_a_zip(room):
    huge = b" " * (collecting.MAX_FILE_BYTES + 1)
    room.hand_in("4102.ipynb", huge)
    room.hand_in(
        "all.zip", zipped({"2.ipynb": huge, "own.zip": zipped({"w.ipynb": room.done("4101")})})
    )
    marks = room.mark()
    assert marks["4101"]["total"] == "2"
    assert "20 MB limit" in marks["4102"]["notes"] and "20 MB limit" in marks["2"]["notes"]


@pytest.mark.parametrize(("limits", "message"), [((2, 10**9), "2 files"), ((9, 10**6), "1 MB")])
def test_a_class_zip_past_its_limits_is_refused(room, monkeypatch, capsys, limits, message):
    monkeypatch.setattr(collecting, "CLASS_ZIP", collecting.ZipLimits(*limits))
    (room.root / "all.zip").write_bytes(zipped(dict.fromkeys("abc", b" " * 400_000)))
    assert rcomp("mark", room.folder, room.root / "all.zip") == 1
    assert f"more than {message}" in capsys.readouterr().err
    assert not (room.folder / "marks.csv").exists()


def test_nothing_is_unpacked_whatever_a_member_is_called(room):
    room.hand_in("all.zip", zipped({"../escaped.ipynb": room.done("4101")}))
    assert room.mark()["4101"]["total"] == "2"
    assert not list(room.root.parent.rglob("escaped.ipynb"))


def test_a_wrong_or_empty_folder_of_submissions_leaves_the_marks_alone(room):
    for source in (room.inbox, room.root / "nowhere", room.root):
        assert rcomp("mark", room.folder, source) == 1
    assert not (room.folder / "marks.csv").exists()
