"""The fonts that a text needs, and how wide it is in them."""

import unicodedata
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import matplotlib
import numpy as np
from matplotlib.ft2font import FT2Font, LoadFlags

HOUSE_FONT = Path(matplotlib.get_data_path()) / "fonts" / "ttf" / "DejaVuSans.ttf"
"""A slim server has no fonts of its own, but matplotlib brings this one."""
CAPITAL = 0.729
"""The height of its capitals, which is a drawing's text height, as a share of the font's size."""
_PIXELS, _FIXED_POINT = 100, 2**16
"""The size at which letters are measured, and FreeType's units in a pixel."""


class Run(NamedTuple):
    """Letters that one font covers."""

    text: str
    font: Path

    def width(self, height: float) -> float:
        return sum(_advance(letter, self.font) for letter in self.text) * height / CAPITAL


def runs(text: str) -> list[Run]:
    """A letter that no font of this machine has is spelled by its number, which a reader can look up."""
    spelled = "".join(letter if _font_with(letter) else _spelled(letter) for letter in text)
    return [Run("".join(letters), font or HOUSE_FONT) for font, letters in groupby(spelled, _font_with)]


def width(text: str, height: float) -> float:
    return sum(run.width(height) for run in runs(text))


def outlines(text: str, height: float) -> Iterator[list[complex]]:
    """The loops round its letters, from the start of its baseline."""
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import TextPath

    start = 0.0
    for run in runs(text):
        if run.text.strip():
            path = TextPath((0, 0), run.text.replace("$", r"\$"), size=_PIXELS, prop=FontProperties(fname=run.font))
            for loop in path.to_polygons():
                yield [start + complex(x, y) * height / CAPITAL / _PIXELS for x, y in np.asarray(loop).tolist()]
        start += run.width(height)


def wrapped(text: str, height: float, room: float) -> list[str]:
    """In lines that are at most `room` wide, broken at spaces where it has any."""
    lines, line, used = [], "", 0.0
    for letter in text:
        used += width(letter, height)
        if used > room and line and letter != " ":
            kept, _, carried = line.rpartition(" ") if " " in line.strip() else (line, "", "")
            lines.append(kept)
            line, used = carried, width(carried + letter, height)
        line += letter
    return [*lines, line]


def shortened(text: str, height: float, room: float) -> str:
    if width(text, height) <= room:
        return text
    while text and width(f"{text}…", height) > room:
        text = text[:-1]
    return f"{text}…"


def _spelled(letter: str) -> str:
    return "" if unicodedata.category(letter) in ("Cf", "Cc") else f"<U+{ord(letter):04X}>"


@cache
def _font_with(letter: str) -> Path | None:
    if _covers(HOUSE_FONT, letter):
        return HOUSE_FONT
    return next((font for font in _system_fonts() if _covers(font, letter)), None)


@cache
def _system_fonts() -> list[Path]:
    """Plain ones first. They are looked for afresh, since matplotlib's own list misses any installed after it."""
    from matplotlib.font_manager import findSystemFonts

    def fancy(font: Path) -> int:
        return sum(word in font.stem.lower() for word in ("bold", "italic", "oblique", "serif", "mono", "light"))

    return sorted(map(Path, findSystemFonts()), key=lambda font: (fancy(font), font))


def _covers(font: Path, letter: str) -> bool:
    return ord(letter) in _letters_of(font)


@cache
def _letters_of(font: Path) -> frozenset[int]:
    """None of a font that is damaged, or that holds pictures in place of outlines."""
    try:
        face = FT2Font(str(font))
    except (OSError, RuntimeError):
        return frozenset()
    return frozenset(face.get_charmap()) if face.scalable else frozenset()


@cache
def _face(font: Path) -> FT2Font:
    face = FT2Font(str(font))
    face.set_size(_PIXELS, 72)
    return face


@cache
def _advance(letter: str, font: Path) -> float:
    """As a share of the font's size."""
    return _face(font).load_char(ord(letter), LoadFlags.NO_HINTING).linearHoriAdvance / _FIXED_POINT / _PIXELS
