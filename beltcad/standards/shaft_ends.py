"""Shaft ends that take a stock coupling. Sizes in mm."""

from dataclasses import dataclass
from functools import cache

from beltcad.standards.hardware import Key, key_for
from beltcad.standards.tables import series, table

_BEYOND_KEY = 4
"""The end is at least this much longer than its key; assumed."""


@dataclass(frozen=True)
class ShaftEnd:
    diameter: float
    length: float
    key: Key | None
    """None on an end so thin that its coupling clamps it."""

    @property
    def key_length(self) -> float:
        """Over the round ends."""
        return max(length for length in series("key-length") if length <= self.length - _BEYOND_KEY)


@cache
def shaft_end_under(shaft: float) -> ShaftEnd:
    """The largest that leaves a shoulder on the shaft, so that a bearing passes over it freely."""
    row = [row for row in table("shaft_ends").rows if float(row["diameter"]) < shaft][-1]
    return ShaftEnd(float(row["diameter"]), float(row["length"]), key_for(float(row["diameter"]), "din"))
