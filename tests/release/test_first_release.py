"""What was stored with release 1.0, or written against it. Never regenerate ``files``."""

import importlib
import inspect
import json
import shutil
from functools import reduce
from pathlib import Path

import pytest
from classroom import rcomp, read_csv, run_here, write_csv

import rcomp_lib as rc
from rcomp_lib.course.assignments.key import read_key
from rcomp_lib.course.exercises.bank import find_exercise
from rcomp_lib.course.exercises.reader import read_exercise
from rcomp_lib.former_paths import MOVED

FILES = Path(__file__).parent / "files"
NAMES = json.loads((FILES / "names.json").read_bytes())


def test_the_key_gives_the_answered_notebook_the_same_marks(tmp_path):
    shutil.copy(FILES / "key.json", tmp_path)
    assert rcomp("mark", tmp_path, FILES / "answered.ipynb") == 0
    for then, now in zip(
        read_csv(FILES / "marks.csv"), read_csv(tmp_path / "marks.csv"), strict=True
    ):
        del then["notes"]
        assert then.items() <= now.items()


def test_an_issued_notebook_still_runs_and_is_marked(tmp_path):
    shutil.copy(FILES / "key.json", tmp_path)
    power = read_key(tmp_path).students["008"].variants["3.2"].expected["power"]
    notebook = json.loads((FILES / "issued.ipynb").read_bytes())
    for cell in notebook["cells"]:
        cell["source"] = "".join(cell["source"]).replace("power=None", f'power="{power:.0f} W"')
    (tmp_path / "in").mkdir()
    (tmp_path / "in/work.ipynb").write_text(json.dumps(run_here(notebook)), encoding="utf-8")
    assert rcomp("mark", tmp_path, tmp_path / "in") == 0
    assert [row["total"] for row in read_csv(tmp_path / "marks.csv")] == ["0", "2"]


def test_the_assignment_file_and_its_own_exercise_can_be_set_again(tmp_path):
    assert read_exercise(FILES / "swept.md").solve() == {
        "swept": pytest.approx(127.23e-6, rel=1e-4)
    }
    write_csv(tmp_path / "class.csv", [["id"], ["1"]])
    arguments = ["--roster", tmp_path / "class.csv", "--out", tmp_path / "set"]
    assert rcomp("assign", FILES / "assignment.toml", *arguments) == 0
    assert list(read_key(tmp_path / "set").students["1"].variants) == ["3.1", "3.2", "swept"]


def test_the_saved_map_opens_and_is_saved_the_same(tmp_path):
    chart = rc.read_map(FILES / "map.json")
    assert chart.performance(chart.rated("-10 degC", "45 degC")).power == pytest.approx(
        17938, abs=1
    )
    chart.save(tmp_path / "again.json")
    then, now = (json.loads(p.read_bytes()) for p in (FILES / "map.json", tmp_path / "again.json"))
    assert now == then


def test_modules_explorers_exercises_and_answers_keep_their_names():
    for module in NAMES["modules"]:
        importlib.import_module(module)
    for name in NAMES["explorers"]:
        assert importlib.import_module(f"rcomp_lib.explorers.catalogue.{name}").explorer
    for name, parts in NAMES["exercises"].items():
        exercise = find_exercise(name).asking(parts)
        assert set(parts) <= {*exercise.answers, *exercise.written}, name


@pytest.mark.parametrize(("then", "now"), MOVED.items())
def test_a_former_path_gives_the_very_same_module(then, now):
    assert importlib.import_module(f"rcomp_lib.{then}").__name__ == f"rcomp_lib.{now}"


def test_the_readers_of_files_are_found_where_they_were():
    from rcomp_lib.models.maps.reading.reader import read_map

    from rcomp_lib.tables import MAX_BYTES

    assert read_map is rc.read_map and MAX_BYTES > 0


def broken(line):
    """What would stop a call that fitted this released signature, if anything."""
    place, bracket, parameters = line.partition("(")
    module, path = place.split(":")
    *owners, name = path.split(".")
    owner = reduce(getattr, owners, importlib.import_module(module))
    if not (hasattr(owner, name) or name in getattr(owner, "__dataclass_fields__", ())):
        return "it has gone"
    if not bracket:
        return None
    then = inspect.signature(eval(f"lambda {parameters[:-1]}: 0", {"_": 0})).parameters.values()
    now = inspect.signature(getattr(owner, name))
    in_turn = [p.name for p in then if p.kind <= p.POSITIONAL_OR_KEYWORD]
    if list(now.parameters)[: len(in_turn)] != in_turn:
        return "its arguments have moved"
    needed = [p for p in then if p.default is p.empty]
    try:
        for given in (then, needed):
            by_place = [0 for p in given if p.kind <= p.POSITIONAL_OR_KEYWORD]
            now.bind(*by_place, **{p.name: 0 for p in given if p.kind is p.KEYWORD_ONLY})
    except TypeError as fault:
        return str(fault)


def test_every_released_call_still_fits():
    lines = (FILES / "signatures.txt").read_text(encoding="utf-8").splitlines()
    assert {line: fault for line in lines if (fault := broken(line))} == {}


@pytest.mark.parametrize(
    "line", ["rcomp_lib:gone", "rcomp_lib:to(unit, value)", "rcomp_lib:to(value, unit=_)"]
)
def test_a_broken_promise_would_be_seen(line):
    assert broken(line)
