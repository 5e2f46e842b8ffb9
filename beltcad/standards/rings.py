"""Retaining rings and their grooves. Sizes in mm."""

from dataclasses import dataclass, fields
from functools import cache

from beltcad.standards.tables import table

_STANDARDS = {"shaft": "DIN 471", "bore": "DIN 472"}


@dataclass(frozen=True)
class RetainingRing:
    place: str
    """`shaft` or `bore`."""
    diameter: float
    """Of that shaft or bore."""
    thickness: float
    breadth: float
    lug: float
    """How far its eyes stand out from the groove's floor."""
    groove_diameter: float
    groove_width: float
    margin: float
    """The least metal beyond the groove."""

    @property
    def standard(self) -> str:
        return _STANDARDS[self.place]

    @property
    def designation(self) -> str:
        return f"retaining ring {self.standard}, {self.diameter:g} × {self.thickness:g}"

    @property
    def diameters(self) -> tuple[float, float]:
        """Inside and outside, as it sits in its groove."""
        if self.place == "shaft":
            return self.groove_diameter, self.groove_diameter + 2 * self.breadth
        return self.groove_diameter - 2 * self.breadth, self.groove_diameter


@cache
def retaining_rings(place: str) -> dict[float, RetainingRing]:
    """By the diameter of the shaft or the bore, in rising order."""
    sizes = [field.name for field in fields(RetainingRing) if field.name != "place"]
    rings = [RetainingRing(place, *(float(row[size]) for size in sizes)) for row in table("rings").where(place=place)]
    return {ring.diameter: ring for ring in rings}
