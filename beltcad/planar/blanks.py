"""Simple parts as sums of blocks, rods, prisms and turned pieces."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from beltcad.planar.meridian import Segment, polygon
from beltcad.standards.materials import GRAVITY, mass, material

Range = tuple[float, float]
"""From and to along one axis, in mm and in either order."""
_STEEL = material("steel")


@dataclass(frozen=True)
class Block:
    """A box with its edges along the axes."""

    x: Range
    y: Range
    z: Range

    @property
    def volume(self) -> float:
        return math.prod(abs(end - start) for start, end in (self.x, self.y, self.z))

    @property
    def centre_x(self) -> float:
        return sum(self.x) / 2


@dataclass(frozen=True)
class Rod:
    """Along Z through the point x + iy, or along Y through x + iz."""

    through: complex
    diameter: float
    extent: Range
    axis: Literal["y", "z"] = "z"

    @property
    def volume(self) -> float:
        return math.pi / 4 * self.diameter**2 * abs(self.extent[1] - self.extent[0])

    @property
    def centre_x(self) -> float:
        return self.through.real


@dataclass(frozen=True)
class Prism:
    """An anticlockwise outline in x + iy drawn out along Z, or one in x + iz along Y."""

    outline: tuple[Segment, ...]
    extent: Range
    axis: Literal["y", "z"] = "z"

    @property
    def volume(self) -> float:
        return sum(area for area, _ in self._pieces) * abs(self.extent[1] - self.extent[0])

    @property
    def centre_x(self) -> float:
        return sum(area * centre.real for area, centre in self._pieces) / sum(area for area, _ in self._pieces)

    @cached_property
    def _pieces(self) -> list[tuple[float, complex]]:
        """Signed areas with their centres: a triangle from the origin to each chord, and each arc beyond its chord."""
        pieces = [((edge.start.conjugate() * edge.end).imag / 2, (edge.start + edge.end) / 3) for edge in self.outline]
        for arc in (edge for edge in self.outline if edge.sweep):
            area = arc.radius**2 * (arc.sweep - math.sin(arc.sweep)) / 2
            from_centre = abs(arc.end - arc.start) ** 3 / (12 * abs(area))
            pieces.append((area, arc.centre + from_centre * (arc.middle - arc.centre) / arc.radius))
        return pieces


@dataclass(frozen=True)
class Turned:
    """Turned about the line along Z through x + iy. The corners of its half-section are z + i·r."""

    through: complex
    corners: tuple[complex, ...]

    @classmethod
    def stepped(cls, through: complex, steps: list[tuple[float, Range]], chamfer: float = 0.0) -> "Turned":
        """A solid of diameters, each over a rising range that starts where the last ended. Both ends are chamfered."""
        first, *others, last = [complex(z, diameter / 2) for diameter, extent in steps for z in extent]
        start = [first - 1j * chamfer, first + chamfer] if chamfer else [first]
        end = [last - chamfer, last - 1j * chamfer] if chamfer else [last]
        return cls(through, (complex(first.real), *start, *others, *end, complex(last.real)))

    @property
    def outline(self) -> tuple[Segment, ...]:
        return polygon(self.corners)

    @property
    def volume(self) -> float:
        """Each edge bounds a cone's frustum, π/3 · (r1² + r1 r2 + r2²) · Δz."""
        frustums = (
            (edge.start.imag**2 + edge.start.imag * edge.end.imag + edge.end.imag**2) * (edge.end - edge.start).real
            for edge in self.outline
        )
        return math.pi / 3 * abs(sum(frustums))

    @property
    def centre_x(self) -> float:
        return self.through.real


Piece = Block | Rod | Prism | Turned


@dataclass(frozen=True)
class Blank:
    """A part that can be weighed without the CAD kernel.

    Its weight and centre are exact if the additions do not overlap and each cut lies within them.
    """

    name: str
    adds: tuple[Piece, ...]
    cuts: tuple[Piece, ...] = ()
    designation: str = ""
    made: bool = True
    """False for a part that is bought."""
    material: str = _STEEL.name
    density: float = _STEEL.density

    @cached_property
    def volume(self) -> float:
        return sum(item.volume for item in self.adds) - sum(item.volume for item in self.cuts)

    @property
    def weight(self) -> float:
        """In N."""
        return GRAVITY * mass(self.volume, self.density)

    @property
    def centre_x(self) -> float:
        """Of its centre of gravity: Σ V x / Σ V, with the cuts counted negative."""
        added = sum(item.volume * item.centre_x for item in self.adds)
        cut = sum(item.volume * item.centre_x for item in self.cuts)
        return (added - cut) / self.volume


def about(centre: float, half: float) -> Range:
    """The range that reaches `half` to each side of a centre."""
    return centre - half, centre + half


def mirrored(near: float, far: float) -> tuple[Range, Range]:
    """The same range on both sides of zero."""
    return (near, far), (-far, -near)


def ring(name: str, centre: complex, inside: float, outside: float, extent: Range, bought: str = "") -> Blank:
    """A tube along Z between two diameters. `bought` is its designation, if it is not made."""
    size = bought or f"Ø{outside:g} / Ø{inside:g} × {abs(extent[1] - extent[0]):.4g}"
    start, end = sorted(extent)
    corners = (start, inside), (start, outside), (end, outside), (end, inside)
    tube = Turned(centre, tuple(complex(z, diameter / 2) for z, diameter in corners))
    return Blank(name, adds=(tube,), designation=size, made=not bought)


def slot(one: complex, other: complex, width: float) -> tuple[Segment, ...]:
    """The outline of a keyseat or a round-ended key, between the centres of its two ends."""
    right = -0.5j * width * (other - one) / abs(other - one)
    return (
        Segment(one + right, other + right),
        Segment(other + right, other - right, math.pi),
        Segment(other - right, one - right),
        Segment(one - right, one + right, math.pi),
    )
