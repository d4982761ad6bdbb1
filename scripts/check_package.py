"""Installs the course in a clean environment outside the checkout, and uses every command.

It does so twice: from a wheel built here, and from this repository's git URL (so from HEAD).
"""

import csv
import json
import os
import subprocess
import sys
import tempfile
import time
import urllib.request
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ANSWER_AND_RUN = """
import nbformat
from rcomp_lib.course.execution import execute
notebook = nbformat.read("week/students/007.ipynb", 4)
for cell in notebook.cells:
    cell.source = cell.source.replace("ratio=None", "ratio=99")
execute(notebook)
nbformat.write(notebook, "handed-in/work.ipynb")
"""


def confirm(condition: object, what: str) -> None:
    if not condition:
        sys.exit(f"FAILED: {what}")
    print(f"ok: {what}", flush=True)


def lab_serves_first_lecture(rcomp: Path, work: Path) -> bool:
    runtime = work / "runtime"
    settings = os.environ | {"JUPYTER_RUNTIME_DIR": str(runtime)}
    command = [str(rcomp), "lab", "mine", "--no-browser"]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, cwd=work, env=settings, stderr=subprocess.DEVNULL) as server:
        try:
            for _ in range(120):
                time.sleep(1)
                try:
                    details = json.loads(next(runtime.glob("jpserver-*.json")).read_bytes())
                    address = f"{details['url']}api/contents?token={details['token']}"
                    return b"00-getting-started.ipynb" in direct.open(address).read()
                except (StopIteration, OSError, ValueError):
                    continue  # not listening yet
            return False
        finally:
            server.terminate()


def use_every_command(tools: Path, work: Path) -> None:
    def run(tool: str, *arguments: str) -> None:
        subprocess.run([tools / tool, *arguments], cwd=work, check=True, stdout=subprocess.DEVNULL)

    (work / "handed-in").mkdir(parents=True)
    run("python", "-c", "from rcomp_lib.course import content; assert not content.IN_CHECKOUT")
    run("python", "-c", "import rcomp_lib as rc; rc.example_map('bitzer-4FEP-35Z')")
    run("rcomp", "new", "mine")
    confirm(len(list(work.glob("mine/*.ipynb"))) == len(list(ROOT.glob("lectures/*.ipynb"))), "new")
    confirm(lab_serves_first_lecture(tools / "rcomp", work), "lab")
    run("rcomp", "book", "--lecture", "3", "--out", "site")
    page = (work / "site/lectures/03-clearance.html").read_text(encoding="utf-8")
    confirm("data-explorer" in page and (work / "site/_static/explorer.js").exists(), "book")
    (work / "class.csv").write_text("id\n007\n008\n", encoding="utf-8")
    run("rcomp", "assign", "--roster", "class.csv", "--exercises", "3.1", "--out", "week")
    run("rcomp", "assign", "lecture-03", "--roster", "class.csv", "--out", "ready")
    run("python", "-c", ANSWER_AND_RUN)
    run("rcomp", "mark", "week", "handed-in")
    with (work / "week/marks.csv").open(encoding="utf-8-sig", newline="") as marks:
        ids = [row["id"] for row in csv.DictReader(marks)]
    feedback = (work / "week/feedback/007.html").read_text(encoding="utf-8")
    confirm(ids == ["007", "008"] and "99" in feedback, "assign and mark")


def main() -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        scratch = Path(name)
        os.environ["XDG_CACHE_HOME"] = str(scratch / "cache")
        venv.create(scratch / "env", with_pip=True)
        tools = scratch / "env" / ("Scripts" if os.name == "nt" else "bin")
        build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", name]
        subprocess.run(build, cwd=ROOT, check=True)
        pip = [str(tools / "python"), "-m", "pip", "--disable-pip-version-check", "-q"]
        sources = {"wheel": str(next(scratch.glob("*.whl"))), "git": f"git+{ROOT.as_uri()}"}
        for kind, source in sources.items():
            print(f"== Installed from the {kind} source", flush=True)
            pins = str(ROOT / "requirements.txt")
            subprocess.run([*pip, "install", "--no-compile", "-c", pins, source], check=True)
            use_every_command(tools, scratch / kind)
            subprocess.run([*pip, "uninstall", "-y", "rcomp-lib"], check=True)


if __name__ == "__main__":
    main()
