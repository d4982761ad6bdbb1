"""Where the lectures, solutions and book pages are: in the checkout, or inside the wheel."""

from collections.abc import Collection
from pathlib import Path

from ..errors import InputError

PACKAGE = Path(__file__).resolve().parent.parent
IN_CHECKOUT = not (PACKAGE / "content").is_dir()
ROOT = PACKAGE.parent if IN_CHECKOUT else PACKAGE / "content"
BANK = PACKAGE / "course" / "bank"


def lectures() -> dict[int, Path]:
    """Each lecture's notebook, by number and in order."""
    return {int(path.name[:2]): path for path in sorted(ROOT.glob("lectures/[0-9][0-9]-*.ipynb"))}


def chosen_lectures(numbers: Collection[int]) -> list[Path]:
    """The notebooks of these lectures, or of all if none is named."""
    every = lectures()
    if unknown := set(numbers) - set(every):
        raise InputError(f"There is no lecture {min(unknown)}. They run from 0 to {max(every)}.")
    return [every[number] for number in numbers or every]
