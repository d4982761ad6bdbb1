"""Names, ids and headings: compared without case, accents or punctuation, and as file names."""

import hashlib
import re
import unicodedata
from collections.abc import Container

_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|(com|lpt)[0-9¹²³])(\..*)?", re.IGNORECASE)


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


def file_stem(student_id: str, taken: Container[str] = ()) -> str:
    """The id itself where that is a safe name. ``taken`` holds the names in use, case-folded.

    >>> file_stem("007"), file_stem("EE/21/04"), file_stem("NUL")
    ('007', 'EE_21_04-fd30e235', 'NUL-ae6de182')
    """
    stem = re.sub(r"[^\w.@+-]", "_", student_id)[:50].strip(".-")
    if stem == student_id and not (
        _RESERVED_ON_WINDOWS.fullmatch(stem) or stem.casefold() in taken
    ):
        return stem
    digest = hashlib.sha256(student_id.encode()).hexdigest()[:8]
    return f"{stem.replace('.', '_') or 'id'}-{digest}"
