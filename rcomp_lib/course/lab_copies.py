"""The course's files as a student's folder holds them: links that work there, and no MyST."""

import json
import re
from collections.abc import Iterator
from functools import cache
from urllib.parse import quote

from . import content

_REFERENCE = "reference"
_SITE_ONLY = ("index", "library", "properties")
_SITE_ONLY_LINK = re.compile(rf"\[([^\]]*)\]\((?:[\w./]*/)?(?:{'|'.join(_SITE_ONLY)})\.md[^)]*\)")
_GLOSSARY = re.compile(r"^```\{glossary\}$.*?^```$", re.MULTILINE | re.DOTALL)


def _plain_glossary(block: re.Match[str]) -> str:
    entries = re.findall(r"^([^\s:].*)\n((?: +.*\n)+)", block[0], re.MULTILINE)
    entries.sort(key=lambda entry: entry[0].casefold())
    return "\n\n".join(f"**{term}.** {' '.join(text.split())}" for term, text in entries)


@cache
def _exercise_addresses() -> dict[str, str]:
    """The site finds an exercise by a label, and JupyterLab by its notebook and whole heading."""
    return {
        found[2].lower().replace(".", "-"): f"{path.name}#{quote(found[1].replace(' ', '-'))}"
        for path in content.lessons().values()
        for cell in json.loads(path.read_bytes())["cells"]
        if (found := re.search(r"(?m)^#+ (Exercise (\w+\.\d+).*)", "".join(cell["source"])))
    }


def _relinked(text: str, up: str) -> str:
    """``up`` leads from the file to the top of the folder, where the lectures are."""
    text = _SITE_ONLY_LINK.sub(r"\1 (on the website)", text)
    text = re.sub(
        r"\]\(#exercise-([\w-]+)\)",
        lambda link: f"]({up}{_exercise_addresses().get(link[1].lower(), '')})",
        text,
    )
    for source, target in (("lectures/", ""), ("book/", f"{_REFERENCE}/"), ("solutions/",) * 2):
        text = text.replace(f"](../{source}", f"]({up}{target}")
    return text


def _notebook(text: str, up: str, with_solutions: bool) -> str:
    notebook = json.loads(text if with_solutions else content.without_solutions(text))
    for cell in notebook["cells"]:
        if cell["cell_type"] == "markdown":
            cell["source"] = _relinked("".join(cell["source"]), up).splitlines(keepends=True)
    return json.dumps(notebook, indent=1, ensure_ascii=False) + "\n"


def copies(with_solutions: bool) -> Iterator[tuple[str, str]]:
    """Each file's name in the student's folder, and its text."""
    for path in content.lessons().values():
        solution = content.ROOT / "solutions" / path.name
        solved = with_solutions and solution.exists()
        yield path.name, _notebook(path.read_text(encoding="utf-8"), "", solved)
        if solved:
            yield f"solutions/{path.name}", _notebook(solution.read_text("utf-8"), "../", True)
    for path in sorted((content.ROOT / "book").glob("[!.]*.*")):
        if path.stem not in _SITE_ONLY:
            text = path.read_text(encoding="utf-8")
            if path.suffix == ".ipynb":
                text = _notebook(text, "../", with_solutions)
            else:
                text = _relinked(_GLOSSARY.sub(_plain_glossary, text), "../")
            yield f"{_REFERENCE}/{path.name}", text
