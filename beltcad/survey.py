"""What the analysis knows of a design's geometry.

`planar` gives a survey in closed form and `measure` takes one from the solids. `build` holds the two
against each other before it trusts the measured one. Lengths in mm, angles in radians, points as x + iy.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any, Literal

from beltcad.contact import Contact

_TOLERANCE = 1e-6
_BULK = {"tolerance": 1e-2}  # the closed form leaves out where keyways and screw holes meet chamfers


@dataclass(frozen=True)
class Gauge:
    """How a belt finds its seat: a wedge `size` wide, a ball of diameter `size`, or flat on the rim."""

    shape: Literal["wedge", "ball", "flat"]
    size: float = 0.0


@dataclass(frozen=True)
class Bulk:
    """Volume, and second moment of volume about the axis: multiply by the density for mass and inertia."""

    volume: float = field(metadata=_BULK)
    second_moment: float = field(metadata=_BULK)


@dataclass(frozen=True)
class WheelSurvey:
    diameter: float
    """Where the gauge seats: the datum diameter, the belt's centre, or the crown."""
    outside_diameter: float
    width: float
    """Of the rim."""
    overall_width: float
    bore: float
    grooves: int
    groove_angle: float | None
    groove_pitch: float | None
    bulk: Bulk


@dataclass(frozen=True)
class Span:
    """A free run of the belt, in its direction of travel."""

    start: complex
    end: complex
    direction: complex

    @property
    def length(self) -> float:
        return abs(self.end - self.start)


@dataclass(frozen=True)
class DriveSurvey:
    wheels: tuple[WheelSurvey, ...]
    centres: tuple[complex, ...]
    contacts: tuple[Contact, ...]
    spans: tuple[Span, ...]
    """Span i leaves pulley i."""
    length: float
    """Of the path round these pulleys."""
    belt_length: float
    """Of the belt itself."""


@dataclass(frozen=True)
class DrumSurvey:
    contact: Contact
    width: float
    bore: float
    bulk: Bulk


@dataclass(frozen=True)
class RollerSurvey:
    """Driver, driven roller and idler, and the lever that presses the idler up. Weights in N."""

    radii: tuple[float, ...]
    widths: tuple[float, ...]
    centres: tuple[complex, ...]
    idler_arm: float
    weight_arm: float
    weight: float
    clamp_weight: float
    lever_weight: float
    lever_arm: float
    """From the pivot to the lever's own centre of gravity, positive towards the weight."""
    idler_weight: float
    """All that the short arm lifts: idler, bearings, axle, fork and pin."""


def disagreements(expected: Any, measured: Any, where: str = "", tolerance: float = _TOLERANCE) -> Iterator[str]:
    """Name each figure in which two surveys differ."""
    if isinstance(expected, Contact):
        for name, allowed in (("turning", tolerance), ("arc_length", tolerance), ("min_radius", 1e-4)):
            yield from disagreements(getattr(expected, name), getattr(measured, name), f"{where}.{name}", allowed)
    elif is_dataclass(expected):
        for item in fields(expected):
            pair = getattr(expected, item.name), getattr(measured, item.name)
            yield from disagreements(*pair, f"{where}.{item.name}", item.metadata.get("tolerance", tolerance))
    elif isinstance(expected, tuple):
        for index, pair in enumerate(zip(expected, measured, strict=True), 1):
            yield from disagreements(*pair, f"{where}[{index}]", tolerance)
    elif expected != measured:
        gap = math.inf if expected is None or measured is None else abs(expected - measured)
        if not gap <= tolerance * max(1.0, abs(expected or 0)):
            yield f"{where.lstrip('.')} is {measured} on the solid but {expected} in closed form"
