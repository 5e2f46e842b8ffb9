"""Following a tape along a closed outline.

The outline may come from formulas or from the faces of a solid: both are `Piece`s. Turning is read off the
tangents, so it has no error of integration.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from beltcad.contact import Contact, Floats
from beltcad.planar.roots import root

Points = NDArray[np.complex128]
Curve = Callable[[Floats], tuple[Points, Points, Floats]]
"""From parameters to points, unit tangents and curvatures."""

CORNER = 2e-3
"""A jump of the tangent above this, in radians, is a corner; a smaller one is a seam between faces."""
_BEND = math.radians(0.5)
_STRAY = 2e-4
_SNAP = 1e-9


@dataclass(frozen=True, eq=False)
class Piece:
    """A smooth stretch of an outline that runs anticlockwise, sampled so finely that it bends little per step."""

    curve: Curve
    t: Floats
    points: Points
    tangents: Points
    curvatures: Floats
    bridge: bool = False

    @classmethod
    def sample(cls, curve: Curve, start: float, end: float, steps: int = 16, *, bridge: bool = False) -> "Piece":
        t = np.linspace(start, end, steps + 1)
        points, tangents, curvatures = curve(t)
        for _ in range(16):
            chords = np.diff(points)
            bends = np.abs(np.angle(chords * tangents[:-1].conj())) + np.abs(np.angle(tangents[1:] * chords.conj()))
            sweeps = np.abs(np.angle(points[1:] * points[:-1].conj()))
            rough = (np.maximum(bends, sweeps / 3) > _BEND) | _kinked(points, curvatures)
            coarse = np.flatnonzero(rough & (np.abs(chords) > 1e-5))
            if not coarse.size or t.size > 50_000:
                break
            middles = (t[coarse] + t[coarse + 1]) / 2
            old = (t, points, tangents, curvatures)
            t, points, tangents, curvatures = (
                np.insert(values, coarse + 1, new) for values, new in zip(old, (middles, *curve(middles)), strict=True)
            )
        return cls(curve, t, points, tangents, curvatures, bridge)

    @classmethod
    def line(cls, start: complex, end: complex, *, bridge: bool = False) -> "Piece":
        def curve(t: Floats) -> tuple[Points, Points, Floats]:
            return start + (end - start) * t, np.full(t.shape, (end - start) / abs(end - start)), np.zeros(t.shape)

        return cls.sample(curve, 0.0, 1.0, 2, bridge=bridge)

    def at(self, t: float) -> tuple[complex, complex, float]:
        points, tangents, curvatures = self.curve(np.array([t]))
        return complex(points[0]), complex(tangents[0]), float(curvatures[0])

    def between(self, start: float, end: float, extra: Sequence[float] = ()) -> "Piece":
        """The part from one parameter to another, with samples added at `extra`."""
        new = np.array([start, *extra, end])
        margin = 1e-3 * np.abs(np.gradient(self.t))
        inside = (self.t - start) * (end - self.t) > 0
        kept = inside & (np.abs(self.t[:, None] - new).min(axis=1) > margin)
        t = np.concatenate([new, self.t[kept]])
        order = np.argsort(t if self.t[-1] > self.t[0] else -t, kind="stable")
        fresh = self.curve(new)
        points = np.concatenate([fresh[0], self.points[kept]])[order]
        tangents = np.concatenate([fresh[1], self.tangents[kept]])[order]
        curvatures = np.concatenate([fresh[2], self.curvatures[kept]])[order]
        return Piece(self.curve, t[order], points, tangents, curvatures, self.bridge)

    def with_extremes(self) -> "Piece":
        """With samples added where the curvature is least and greatest."""
        extra = []
        for sign in (1, -1):
            top = int(np.argmax(sign * self.curvatures))
            if np.ptp(self.curvatures) > 1e-9 * abs(self.curvatures[top]):
                low, high = self.t[max(top - 1, 0)], self.t[min(top + 1, len(self.t) - 1)]
                for _ in range(5):
                    grid = np.linspace(low, high, 9)
                    best = int(np.argmax(sign * self.curve(grid)[2]))
                    low, high = grid[max(best - 1, 0)], grid[min(best + 1, 8)]
                if grid[best] not in (self.t[0], self.t[-1]):
                    extra.append(float(grid[best]))
        return self.between(self.t[0], self.t[-1], extra) if extra else self


def _kinked(points: Points, curvatures: Floats) -> NDArray[np.bool_]:
    """The steps over which the curvature may stray from a straight line, as it does at a spline's knots."""
    lengths = np.maximum(np.abs(np.diff(points)), 1e-12)
    change = np.abs(np.diff(np.diff(curvatures) / lengths))
    change /= np.abs(curvatures[1:-1]) + 0.01 / np.abs(points).max()
    stray = np.maximum(np.append(change, 0), np.append(0, change)) * lengths / 4
    return np.asarray((stray > _STRAY) & (lengths > 1e-3))


def step_lengths(points: Points, tangents: Points) -> Floats:
    """Arc length between samples, from the chord and the two tangents; the error goes with the bend's fourth power."""
    chords = np.diff(points)
    a, b = np.angle(tangents[:-1] * chords.conj()), np.angle(tangents[1:] * chords.conj())
    return np.asarray(np.abs(chords) * (1 + (2 * a * a - a * b + 2 * b * b) / 30))


class Track:
    """A closed outline that every ray from the pole meets once."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.pieces = list(pieces)
        angles = np.unwrap(np.angle(np.concatenate([piece.points for piece in pieces])))
        self._angles = np.split(angles, np.cumsum([len(piece.t) for piece in pieces])[:-1])

    def under(self, start: float, end: float) -> list[Piece]:
        """The stretches between two polar angles, anticlockwise. A corner at either end is not under the tape."""
        low, high = sorted((start, end))
        first = self._angles[0][0]
        found = []
        for lap in range(math.floor((low - first) / math.tau), math.ceil((high - first) / math.tau)):
            for piece, angles in zip(self.pieces, self._angles, strict=True):
                near, far = max(low - lap * math.tau, angles[0]), min(high - lap * math.tau, angles[-1])
                radial = angles[-1] - angles[0] <= _SNAP and low + _SNAP < near + lap * math.tau < high - _SNAP
                if radial or ((near, far) == (angles[0], angles[-1]) and far - near > _SNAP):
                    found.append(piece)
                elif far - near > _SNAP:
                    found.append(piece.between(_parameter(piece, angles, near), _parameter(piece, angles, far)))
        return found

    def contact(self, start: float, end: float, groove_angle: float | None = None) -> Contact:
        """From the slack end at polar angle `start` to the tight end, either way round and over any number of turns."""
        refined: dict[Piece, Piece] = {}
        pieces = [
            refined.get(piece) or refined.setdefault(piece, piece.with_extremes()) for piece in self.under(start, end)
        ]
        points = np.concatenate([piece.points for piece in pieces])
        tangents = np.concatenate([piece.tangents for piece in pieces])
        curvature = np.concatenate([piece.curvatures for piece in pieces]).clip(min=0)
        distance = np.concatenate([[0.0], np.cumsum(step_lengths(points, tangents))])
        bends = np.angle(tangents[1:] * tangents[:-1].conj())
        turn = np.concatenate([[0.0], np.cumsum(bends)])
        polar = np.unwrap(np.angle(points))
        polar += min(start, end) - polar[0]
        ends = np.cumsum([len(piece.t) for piece in pieces]) - 1
        corners = tuple(float(polar[last]) for last in ends[:-1] if bends[last] > CORNER)
        bridges = tuple(
            (float(polar[last - len(piece.t) + 1]), float(polar[last]))
            for piece, last in zip(pieces, ends, strict=True)
            if piece.bridge
        )
        near, far = (float((points[index].conjugate() * tangents[index]).imag) for index in (0, -1))
        reach = np.abs(points)
        if end > start:
            return Contact(distance, turn, curvature, polar, reach, (near, far), groove_angle, corners, bridges)
        distance, turn = distance[-1] - distance[::-1], turn[-1] - turn[::-1]
        return Contact(
            distance, turn, curvature[::-1], polar[::-1], reach[::-1], (far, near), groove_angle, corners, bridges
        )


def _parameter(piece: Piece, angles: Floats, polar_angle: float) -> float:
    if not angles[0] < polar_angle < angles[-1]:
        return float(piece.t[0 if polar_angle <= angles[0] else -1])
    after = int(np.searchsorted(angles, polar_angle))
    below, above = ((float(piece.t[index]), float(angles[index]) - polar_angle) for index in (after - 1, after))
    return root(lambda t: cmath.phase(piece.at(t)[0] / cmath.rect(1, polar_angle)), below, above, 1e-14)
