"""Names and headings compared without regard to case, accents or punctuation."""

import re
import unicodedata


def words(text: str) -> list[str]:
    """The words and numbers in a text, without case or accents.

    >>> words("Zoë_O'Neil (2)")
    ['zoe', 'o', 'neil', '2']
    """
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", plain.casefold())


def folded(text: str) -> str:
    return "".join(words(text))


def in_any_order(name: str) -> str:
    """What "Lee, Ann" and "Ann Lee" have in common."""
    return " ".join(sorted(words(name)))


def bare_id(student_id: str) -> str:
    """An id without its case, or the # that Brightspace puts before it."""
    return student_id.removeprefix("#").casefold()
