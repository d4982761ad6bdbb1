"""A generated class, for the tests and the benchmark of setting and marking."""

import csv
import json
import re
import secrets
import zipfile
from unittest import mock

from rcomp_lib.cli import main
from rcomp_lib.course.assignments.key import read_key
from rcomp_lib.course.assignments.notebook import WRITE_HERE
from rcomp_lib.units import to

OWN_EXERCISE = r"""+++
format = 1
title = "Swept volume"
topic = "Geometry"
difficulty = "drill"
minutes = 5

[givens]
bore = { value = 60, unit = "mm", range = [40, 90], step = 2 }
stroke = { value = 45, unit = "mm", range = [30, 60], step = 1 }

[answers]
swept = { label = "Swept volume", unit = "cm^3" }

[[slips]]
answer = "swept"
value = "4 * swept"
message = "The bore is a diameter, not a radius."
+++

## Statement

Find the volume $V_{sw} = \frac{\pi}{4} D^2 L$ for a bore of {{bore}} and a stroke of {{stroke}}.

## Hint

It is a cylinder.

## Solution

The piston's face moves through one stroke.

```python
swept = np.pi / 4 * bore**2 * stroke
```
"""


def _token(size, fresh=secrets.token_hex):
    """Every secret is the same, so that no test depends on its draw. Public codes still differ."""
    return "5e" * size if size >= 16 else fresh(size)


def rcomp(*arguments):
    with mock.patch("secrets.token_hex", _token):
        return main([str(argument) for argument in arguments])


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_csv(path, rows, **layout):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, **layout).writerows(rows)


def write_zip(path, files):
    """A zip of notebooks, given as dictionaries, and other files, given as text or bytes."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, json.dumps(content) if isinstance(content, dict) else content)
    return path


def read_zip(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def run_here(notebook):
    """Fill in the outputs as a kernel would, but in this process, which is far quicker."""
    variables = {}
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            with mock.patch("IPython.display.display") as display:
                exec(cell["source"], variables)
            cell["outputs"] = [
                {"output_type": "display_data", "data": shown._repr_mimebundle_(), "metadata": {}}
                for (shown,), _ in display.call_args_list
            ]
    return notebook


class Classroom:
    """An assignment that is set in ``root/set``, and handed in to ``root/in``."""

    def __init__(self, root):
        self.root, self.folder, self.inbox = root, root / "set", root / "in"
        self.inbox.mkdir(parents=True)

    def assign(self, names, *arguments):
        """Set it for students given as ids, or as a dictionary of names by id."""
        names = names if isinstance(names, dict) else dict.fromkeys(names, "")
        write_csv(self.root / "roster.csv", [("id", "name"), *names.items()])
        return rcomp(
            "assign", *arguments, "--roster", self.root / "roster.csv", "--out", self.folder
        )

    def set(self, names, *arguments):
        assert self.assign(names, *arguments) == 0
        self.key = read_key(self.folder)
        return self

    def right(self, student):
        """A student's right answers, as text in the units shown and to four figures."""
        variants = self.key.students[student].variants
        return {
            task.id: {
                name: f"{to(variants[task.id].expected[name], answer.unit):.4g} {answer.unit}"
                for name, answer in task.answers.items()
            }
            for task in self.key.assignment.tasks
        }

    def notebook(self, student, answers=None, words=""):
        """The student's notebook with these answers typed in, but not run."""
        path = self.folder / "students" / f"{self.key.students[student].stem}.ipynb"
        notebook = json.loads(path.read_text(encoding="utf-8"))
        for cell in notebook["cells"]:
            if cell["source"] == WRITE_HERE and words:
                cell["source"] = words
            elif found := re.search(r'rc\.record\(\s*"(.*?)"', cell["source"]):
                for name, given in (answers or {}).get(found[1], {}).items():
                    cell["source"] = re.sub(
                        rf"\b{name}=None", lambda _, text=f"{name}={given!r}": text, cell["source"]
                    )
        return notebook

    def done(self, student, answers=None, words=""):
        """The notebook after it has been run, by default with every answer right."""
        answers = self.right(student) if answers is None else answers
        return run_here(self.notebook(student, answers, words))

    def hand_in(self, name, notebook):
        path = self.inbox / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(notebook if isinstance(notebook, bytes) else json.dumps(notebook).encode())

    def mark(self, *arguments, source=None):
        """The rows of marks.csv, by id."""
        return self.mark_again(source or self.inbox, *arguments)

    def mark_again(self, *arguments):
        """The same, with whatever sources and options are given: by default none."""
        assert rcomp("mark", self.folder, *arguments) == 0
        return {row["id"]: row for row in read_csv(self.folder / "marks.csv")}

    def adjust(self, text):
        (self.folder / "adjustments.toml").write_text(f"format = 1\n{text}", encoding="utf-8")

    def page(self, name):
        return (self.folder / name).read_text(encoding="utf-8")
