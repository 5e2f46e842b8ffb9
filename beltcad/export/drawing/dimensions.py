"""Drawing dimensions, and stacking them beside a view so that none hides another. All is in mm on the paper."""

import cmath
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from beltcad.export.drawing import lettering, symbols
from beltcad.export.drawing.callouts import Crowd
from beltcad.export.drawing.marks import ARROW, TEXT, Box, Dimension, Mark, Stroke, Triangle, Words, arc
from beltcad.export.units import dimension_figure

_FIRST_LANE, _LANE = 9.0, 6.5
"""From the view to the nearest dimension line, and from each to the next."""
_SPARE_LANES = 3
STAND_OFF, OVERRUN = 0.8, 1.5
"""An extension line's gap from the part, and its length beyond the dimension line."""
TEXT_GAP = 0.9
_TAIL = ARROW + 1.5
"""Of an arrow that stands outside its dimension."""
_SHIFTS = (0, 4, 8, 14, 22)
"""By which a text beside its dimension may move on, to pass other lines."""
_TOUCHING = 1e-6


@dataclass(frozen=True)
class Length:
    """One that is wanted. In its template, <> stands for the number."""

    start: complex
    end: complex
    way: complex
    """Of unit length, to the right or up."""
    template: str
    scale: float
    datum: str = ""
    """The letter that names the axis of this diameter."""

    @cached_property
    def span(self) -> tuple[float, float]:
        """Along its way, rising."""
        near, far = sorted((point / self.way).real for point in (self.start, self.end))
        return near, far

    @property
    def size(self) -> float:
        return self.span[1] - self.span[0]

    @cached_property
    def text(self) -> str:
        return self.template.replace("<>", dimension_figure(self.size / self.scale))

    @cached_property
    def text_room(self) -> float:
        return lettering.width(self.text, TEXT) + 2 * TEXT_GAP

    @property
    def holds_text(self) -> bool:
        return self.text_room <= self.size

    @property
    def holds_arrows(self) -> bool:
        return self.size >= 2.4 * ARROW

    def text_starts(self) -> list[float]:
        """Where its text may begin, the best first: in the middle, off the middle, and then beyond either end."""
        (near, far), room = self.span, self.text_room
        inside = [near + share * (self.size - room) for share in (0.5, 0.25, 0.75, 0, 1)] if self.holds_text else []
        pairs = [(far + ARROW + shift, near - ARROW - room - shift) for shift in _SHIFTS]
        return inside + [start for pair in pairs for start in (pair[:1] if self.datum else pair)]

    def line_span(self, text_start: float) -> tuple[float, float]:
        tail = 0.0 if self.holds_arrows else _TAIL
        return min(self.span[0] - tail, text_start), max(self.span[1] + tail, text_start + self.text_room)

    def room(self, text_start: float) -> tuple[float, float]:
        """All that it takes of its lane."""
        near, far = self.line_span(text_start)
        return (min(near, self.span[0] - symbols.DATUM_REACH - 1) if self.datum else near), far

    def drawn(self, through: complex, text_start: float) -> list[Mark]:
        """With its line through this point."""
        way, level = self.way, 1j * (through / self.way).imag
        near, far = (way * (along + level) for along in self.span)
        inward = way if self.holds_arrows else -way
        lines: list[Stroke | Triangle] = [
            Stroke.through([way * (along + level) for along in self.line_span(text_start)], "DIMENSIONS"),
            Triangle.arrow(near, -inward),
            Triangle.arrow(far, inward),
        ]
        for point in (self.start, self.end):
            foot = way * ((point / way).real + level)
            if abs(foot - point) > STAND_OFF:
                out = (foot - point) / abs(foot - point)
                lines.append(Stroke.through((point + STAND_OFF * out, foot + OVERRUN * out), "DIMENSIONS"))
        middle = way * (text_start + self.text_room / 2 + level + 1j * TEXT_GAP)
        words = Words(middle, self.text, centred=True, way=way, layer="DIMENSIONS")
        dimension = Dimension(self.start, self.end, far, way, self.template, words, tuple(lines), self.scale)
        return [dimension, *(symbols.datum(near, -way, self.datum) if self.datum else [])]


class _Try(NamedTuple):
    clashes: int
    lane: int
    text_start: float
    marks: list[Mark]


def stacked(lengths: Sequence[Length], side: complex, body: Box, crowd: Crowd) -> Iterator[Mark]:
    """On one side of a view, the short ones nearest, so that extension lines seldom cross dimension lines."""
    edge = max((corner / side).real for corner in body)
    waiting = sorted(lengths, key=lambda length: length.size)
    taken: list[tuple[int, tuple[float, float]]] = []
    while waiting:
        length = waiting.pop(0)
        tries = []
        for farther, start in product(range(_SPARE_LANES), length.text_starts()):
            lane = _lane(length.room(start), taken) + farther
            marks = length.drawn(side * (edge + _FIRST_LANE + _LANE * lane), start)
            struck_later = sum(start < end < start + length.text_room for other in waiting for end in other.span)
            tries.append(_Try(crowd.clashes(marks) + struck_later, lane, start, marks))
            if not tries[-1].clashes:
                break
        best = min(tries, key=lambda each: each.clashes)
        taken.append((best.lane, length.room(best.text_start)))
        crowd.add(best.marks)
        yield from best.marks


def _lane(room: tuple[float, float], taken: list[tuple[int, tuple[float, float]]]) -> int:
    in_the_way = [lane for lane, (near, far) in taken if near < room[1] - _TOUCHING and room[0] < far - _TOUCHING]
    return max(in_the_way, default=-1) + 1


def angle(apex: complex, start: complex, end: complex, radius: float, text: str, scale: float) -> Dimension:
    """Anticlockwise from the line through `start` to that through `end`, by less than half a turn."""
    first = cmath.phase(start - apex)
    sweep = cmath.phase((end - apex) / (start - apex))
    ways = [cmath.rect(1, first + share * sweep) for share in (0, 0.5, 1)]
    lines: list[Stroke | Triangle] = [Stroke(arc(apex, radius, first, first + sweep), "DIMENSIONS")]
    for point, way, onward in ((start, ways[0], -1j), (end, ways[2], 1j)):
        lines.append(Stroke.through((point + STAND_OFF * way, apex + (radius + OVERRUN) * way), "DIMENSIONS"))
        lines.append(Triangle.arrow(apex + radius * way, onward * way))
    words = Words(apex + (radius + TEXT_GAP) * ways[1], text, centred=True, way=-1j * ways[1], layer="DIMENSIONS")
    return Dimension(start, end, apex + radius * ways[1], 1, text, words, tuple(lines), scale, apex)
