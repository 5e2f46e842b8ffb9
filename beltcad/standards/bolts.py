"""Metric bolts. Sizes in mm."""

import math
from dataclasses import dataclass
from functools import cache

from beltcad.standards.tables import table


@dataclass(frozen=True)
class Bolt:
    size: float
    pitch: float
    hole: float

    @property
    def name(self) -> str:
        return f"M{self.size:g}"

    @property
    def tap_drill(self) -> float:
        return round(self.size - self.pitch + 1e-9, 2 if self.size < 3 else 1)

    @property
    def stress_area(self) -> float:
        """As = π/4 · (d − 0.9382 P)², in mm².

        >>> round(Bolt(size=10, pitch=1.5, hole=11).stress_area, 1)
        58.0
        """
        return math.pi / 4 * (self.size - 0.9382 * self.pitch) ** 2


@cache
def bolts() -> list[Bolt]:
    """From the smallest."""
    return [Bolt(float(row["size"]), float(row["pitch"]), float(row["hole"])) for row in table("bolts").rows]
