"""What a drawing is made of. Points are x + iy, in mm on the paper."""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from beltcad.export.drawing import lettering
from beltcad.planar.meridian import Segment

TEXT = 2.5
"""The height of capitals."""
ARROW = 2.6


class Pen(NamedTuple):
    width: float
    dashes: tuple[float, ...] = ()
    """Lengths drawn and left out, in turn."""


PENS = {
    "OUTLINE": Pen(0.5),
    "HIDDEN": Pen(0.25, (2.4, 1.2)),
    "THIN": Pen(0.18),
    "BELT": Pen(1.0),
    "HATCH": Pen(0.18),
    "CENTRE": Pen(0.18, (8.0, 1.2, 1.2, 1.2)),
    "ZONE": Pen(0.7, (8.0, 1.5, 1.5, 1.5)),
    "DIMENSIONS": Pen(0.18),
    "SYMBOLS": Pen(0.25),
    "BALLOONS": Pen(0.25),
    "TEXT": Pen(0.25),
    "FRAME": Pen(0.35),
}
"""By layer."""

_DESCENT = 0.3
"""Of a text's height."""
_STRAY = 0.01
"""How far the chords that stand for an arc may stray from it."""


class Box(NamedTuple):
    low: complex
    high: complex

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        return cls(complex(min(xs), min(ys)), complex(max(xs), max(ys)))

    @classmethod
    def over(cls, boxes: Iterable["Box"]) -> "Box":
        return cls.around(corner for box in boxes for corner in box)

    @property
    def size(self) -> complex:
        return self.high - self.low

    @property
    def middle(self) -> complex:
        return (self.low + self.high) / 2

    @property
    def corners(self) -> list[complex]:
        low, high = self
        return [low, complex(high.real, low.imag), high, complex(low.real, high.imag)]

    def grown(self, margin: float) -> "Box":
        return Box(self.low - margin * (1 + 1j), self.high + margin * (1 + 1j))

    def moved(self, by: complex) -> "Box":
        return Box(self.low + by, self.high + by)

    def overlaps(self, other: "Box") -> bool:
        one, two = other.high - self.low, self.high - other.low
        return one.real > 0 and one.imag > 0 and two.real > 0 and two.imag > 0

    def is_crossed_by(self, start: complex, end: complex) -> bool:
        """The line overlaps it both ways, and has corners of it on either hand."""
        if not self.overlaps(Box.around((start, end))):
            return False
        hands = [((corner - start) * (end - start).conjugate()).imag for corner in self.corners]
        return min(hands) < 0 < max(hands)


def points_of(segments: Sequence[Segment]) -> list[complex]:
    """Along a chain, near enough to draw its arcs as chords."""
    points: list[complex] = []
    for segment in segments:
        steps = math.ceil(abs(segment.sweep) * math.sqrt(segment.radius / (8 * _STRAY))) if segment.sweep else 1
        points += (segment.at(step / steps) for step in range(steps))
    return [*points, segments[-1].end]


def placed(segments: Iterable[Segment], scale: float = 1.0, by: complex = 0j) -> tuple[Segment, ...]:
    return tuple(Segment(each.start * scale + by, each.end * scale + by, each.sweep) for each in segments)


def round_loop(centre: complex, radius: float) -> tuple[Segment, ...]:
    return Segment(centre - radius, centre + radius, math.pi), Segment(centre + radius, centre - radius, math.pi)


def arc(centre: complex, radius: float, start: float, end: float) -> tuple[Segment, ...]:
    """Between two polar angles, in two halves so that it may be a whole turn."""
    first, middle, last = (centre + cmath.rect(radius, angle) for angle in (start, (start + end) / 2, end))
    return Segment(first, middle, (end - start) / 2), Segment(middle, last, (end - start) / 2)


@dataclass(frozen=True)
class Stroke:
    """A chain of lines and arcs."""

    segments: tuple[Segment, ...]
    layer: str

    @classmethod
    def through(cls, points: Iterable[complex], layer: str) -> "Stroke":
        return cls(tuple(Segment(start, end) for start, end in pairwise(points)), layer)

    @classmethod
    def around(cls, box: Box, layer: str) -> "Stroke":
        return cls.through([*box.corners, box.low], layer)

    @cached_property
    def box(self) -> Box:
        return Box.around(points_of(self.segments))

    def moved(self, by: complex) -> "Stroke":
        return Stroke(placed(self.segments, by=by), self.layer)


@dataclass(frozen=True)
class Triangle:
    """Filled."""

    corners: tuple[complex, ...]
    layer: str

    @classmethod
    def arrow(cls, tip: complex, way: complex, layer: str = "DIMENSIONS", length: float = ARROW) -> "Triangle":
        back = -length * way / abs(way)
        return cls((tip, tip + back * (1 + 0.17j), tip + back * (1 - 0.17j)), layer)

    @property
    def box(self) -> Box:
        return Box.around(self.corners)

    def moved(self, by: complex) -> "Triangle":
        return Triangle(tuple(corner + by for corner in self.corners), self.layer)


@dataclass(frozen=True)
class Hatching:
    loops: tuple[tuple[Segment, ...], ...]
    angle: float = 45.0
    spacing: float = 2.2

    @cached_property
    def box(self) -> Box:
        return Box.around(point for loop in self.loops for point in points_of(loop))

    def moved(self, by: complex) -> "Hatching":
        return replace(self, loops=tuple(placed(loop, by=by) for loop in self.loops))


@dataclass(frozen=True)
class Words:
    """One line, which starts at `at` on its baseline or has its middle there, and reads along `way`."""

    at: complex
    text: str
    height: float = TEXT
    centred: bool = False
    way: complex = 1
    layer: str = "TEXT"

    @cached_property
    def width(self) -> float:
        return lettering.width(self.text, self.height)

    @property
    def start(self) -> complex:
        return self.at - self.way * self.width / 2 if self.centred else self.at

    @cached_property
    def box(self) -> Box:
        upright = Box(-1j * _DESCENT * self.height, complex(self.width, self.height))
        return Box.around(self.start + self.way * corner for corner in upright.corners)

    def moved(self, by: complex) -> "Words":
        return replace(self, at=self.at + by)


Plain = Stroke | Triangle | Hatching | Words


@dataclass(frozen=True)
class Dimension:
    """A length or an angle: its picture, and the points from which a CAD program may draw it again."""

    start: complex
    end: complex
    through: complex
    """A point of the dimension line."""
    way: complex
    """Along which a length is taken."""
    template: str
    """The text, with <> for the number."""
    words: Words
    lines: tuple[Stroke | Triangle, ...]
    scale: float
    """Of its view."""
    apex: complex | None = None
    """Of an angle, which runs anticlockwise from the start to the end."""

    @property
    def picture(self) -> tuple[Plain, ...]:
        return (*self.lines, self.words)

    @property
    def box(self) -> Box:
        return Box.over(mark.box for mark in self.picture)

    def moved(self, by: complex) -> "Dimension":
        return replace(
            self,
            start=self.start + by,
            end=self.end + by,
            through=self.through + by,
            words=self.words.moved(by),
            lines=tuple(line.moved(by) for line in self.lines),
            apex=None if self.apex is None else self.apex + by,
        )


Mark = Plain | Dimension


def plain(marks: Iterable[Mark]) -> list[Plain]:
    """With each dimension as its picture."""
    return [each for mark in marks for each in (mark.picture if isinstance(mark, Dimension) else (mark,))]


@dataclass(frozen=True)
class Panel:
    """Marks that are placed on a sheet together."""

    marks: Sequence[Mark]

    @cached_property
    def box(self) -> Box:
        return Box.over(mark.box for mark in self.marks)

    def moved(self, by: complex) -> list[Mark]:
        return [mark.moved(by) for mark in self.marks]
