"""start.py's decisions, with pip replaced by a record. .ci/run goes through the real thing."""

import importlib.util
import shutil

import pytest

from rcomp_lib.course import content


@pytest.fixture
def start(tmp_path):
    for name in ("start.py", "requirements.txt", "pyproject.toml"):
        shutil.copy(content.ROOT / name, tmp_path)
    spec = importlib.util.spec_from_file_location("start", tmp_path / "start.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.ran, module.failing = [], None

    def run(command, folder=None):
        words = [str(word) for word in command]
        if words[1] == "-m":
            module.ran.append(words[2])
            module.VENV.mkdir(exist_ok=True)
        return int(module.failing in words)

    module.run = run
    return module


def test_the_second_start_installs_nothing(start):
    start.main([])
    start.main([])
    assert start.ran == ["venv", "pip", "pip", "rcomp_lib", "rcomp_lib"]


def test_an_interrupted_install_starts_afresh(start):
    start.failing = "-r"
    with pytest.raises(SystemExit, match="run the same command again"):
        start.main([])
    (start.VENV / "half-written").touch()
    start.failing = None
    start.main([])
    assert start.ran == ["venv", "pip", "venv", "pip", "pip", "rcomp_lib"]
    assert not (start.VENV / "half-written").exists()


def test_new_requirements_update_the_environment_in_place(start):
    start.set_up()
    (start.ROOT / "requirements.txt").write_text("numpy==2.0", encoding="utf-8")
    start.set_up()
    assert start.ran == ["venv", "pip", "pip", "pip", "pip"]


def test_a_failing_stage_fails_the_test_command(start):
    start.set_up()
    start.failing = "--nbval"
    assert start.main(["test"]) == 1
