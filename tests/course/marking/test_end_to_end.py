"""A class whose notebooks are run in real kernels, then marked by the installed command."""

import json
import re
import subprocess
import sys
import time
from types import SimpleNamespace

import nbformat
import psutil
from classroom import Classroom, read_csv, write_zip

from rcomp_lib.course.execution import execute
from rcomp_lib.course.marking import rerunning

NAMES = {
    "001": "Zoë Right",
    "002": "Sam Slipped",
    "003": "Bea Blank",
    "004": "Cal Copied",
    "005": "Dee Damaged",
    "006": "Max Missing",
}
# Worked from the statement, as a student would, and not from the key.
WORKING = """
suction, discharge, clearance, n = (rc.si(text) for text in {numbers!r})
ratio = discharge / suction
rc.record("3.1", ratio=ratio, volumetric_efficiency=1 - clearance * (ratio ** {exponent} - 1))
"""


def worked(room, student, exponent, answers):
    notebook = room.notebook(student, {"3.2": answers})
    statement, working = notebook["cells"][2:4]
    given = r"(?:read|and|is|index of) ([\d.]*\d(?:\u00a0(?:psig|%))?)"
    working["source"] = WORKING.format(
        numbers=re.findall(given, statement["source"]), exponent=exponent
    )
    return notebook


def executed(notebook):
    node = nbformat.from_dict(notebook)
    execute(node)
    return nbformat.writes(node).encode()


def test_right_slipped_blank_copied_and_damaged_work_each_gets_its_mark(tmp_path, legacy_locale):
    room = Classroom(tmp_path / "clases de José").set(
        NAMES, "--exercises", "3.1,3.2", "--units", "IP"
    )
    right = executed(worked(room, "001", "(1 / n)", room.right("001")["3.2"]))
    work = {
        "right_881_17_final version (2).ipynb": right,
        "002.ipynb": executed(worked(room, "002", "n", room.right("002")["3.2"])),
        "003.ipynb": executed(room.notebook("003")),
        "004.ipynb": executed(room.notebook("004", room.right("001"))),
        "005.ipynb": right[:900],
    }
    write_zip(room.root / "download.zip", work)
    command = [sys.executable, "-m", "rcomp_lib", "mark", room.folder, room.root / "download.zip"]
    subprocess.run(command, env=legacy_locale, check=True)

    marks = read_csv(room.folder / "marks.csv")
    assert [(row["id"], row["total"], row["status"]) for row in marks] == [
        ("001", "4", "marked"),
        ("002", "3", "marked"),
        ("003", "0", "marked"),
        ("004", "0", "marked"),
        ("005", "0", "unreadable"),
        ("006", "0", "missing"),
    ]
    assert "Look at the exponent" in room.page("feedback/002.html")
    assert "1 × Look at the exponent" in room.page("summary.html")
    assert "3.1, 3.2 are right for Zoë Right (001)" in marks[3]["notes"]
    assert "Zoë" not in room.page("feedback/004.html")
    assert "005.ipynb: damaged" in marks[4]["notes"]
    assert not marks[0]["notes"] + marks[1]["notes"] + marks[2]["notes"]


def add_cell(notebook, position, source):
    notebook["cells"].insert(position, {"cell_type": "code", "source": source, "outputs": []})
    return notebook


def test_code_runs_only_on_request_in_a_scratch_folder_and_within_the_limit(tmp_path, monkeypatch):
    room = Classroom(tmp_path).set(["ann", "bob", "cyd"], "--exercises", "3.1,3.2")
    trace, ticks = tmp_path / "trace.json", tmp_path / "ticks"
    ticks.touch()
    # A second passes with each turn of Bob's loop, and otherwise only in 30 real ones, so a loaded
    # machine stops nobody early.
    clock = SimpleNamespace(monotonic=lambda: ticks.stat().st_size + time.monotonic() / 30)
    monkeypatch.setattr(rerunning, "time", clock)
    spin = f"""
import json, os, pathlib, signal, subprocess, sys, time
signal.signal(signal.SIGINT, signal.SIG_IGN)
pathlib.Path("litter.txt").touch()
sleeper = [sys.executable, "-c", "import time; time.sleep(300)"]
child = subprocess.Popen(sleeper, start_new_session=True)
pathlib.Path({str(trace)!r}).write_text(json.dumps([os.getpid(), child.pid]))
while True:
    print("still here", flush=True)
    with open({str(ticks)!r}, "a") as file:
        file.write(".")
    time.sleep(0.01)
"""
    room.hand_in("ann.ipynb", add_cell(room.notebook("ann", room.right("ann")), 2, "input()"))
    room.hand_in("bob.ipynb", add_cell(room.notebook("bob", room.right("bob")), 4, spin))
    room.hand_in("cyd.ipynb", add_cell(room.notebook("cyd"), 0, "import os; os._exit(1)"))
    monkeypatch.chdir(tmp_path)
    assert {row["status"] for row in room.mark().values()} == {"no outputs"}
    assert not trace.exists()

    marks = room.mark("--execute", "--time-limit", 15)
    assert [row["total"] for row in marks.values()] == ["4", "2", "0"]
    assert "time limit" in marks["bob"]["notes"] and "kernel died" in marks["cyd"]["notes"]
    assert "time limit" not in marks["ann"]["notes"] and ticks.stat().st_size > 1
    assert not list(tmp_path.rglob("litter.txt"))
    for pid in json.loads(trace.read_text(encoding="utf-8")):
        assert not psutil.pid_exists(pid) or psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
