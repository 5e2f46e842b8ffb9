"""Users' names as file names."""

import re
import unicodedata
from collections.abc import Iterable

_MAX_BYTES = 120
"""Well within the usual limit of 255, to leave room for an ending."""
_RESERVED = re.compile(r"(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)", re.IGNORECASE)
"""Windows takes these for devices."""


def file_stem(name: str) -> str:
    """As much of the name as every common file system takes, and never a path."""
    printable = "".join(letter if letter.isprintable() else " " for letter in name)
    stem = re.sub(r'[<>:"/\\|?*]', "_", printable)
    stem = stem.encode()[:_MAX_BYTES].decode(errors="ignore").strip(". ").lstrip("-")
    return f"_{stem}" if _RESERVED.match(stem) else stem or "part"


def folded(name: str) -> str:
    """As macOS compares names: without letter case, and with é the same whether it is one character or two."""
    return unicodedata.normalize("NFD", unicodedata.normalize("NFD", name).casefold())


def file_stems(names: Iterable[str]) -> list[str]:
    """Distinct on every file system."""
    stems: dict[str, str] = {}
    for name in names:
        stem, twin = file_stem(name), 1
        while folded(stem) in stems:
            twin += 1
            stem = f"{file_stem(name)}-{twin}"
        stems[folded(stem)] = stem
    return list(stems.values())
