"""An axis with a direction for polar angle zero."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from beltcad.contact import Floats


@dataclass(frozen=True, eq=False)
class Axis:
    origin: Floats
    direction: Floats
    zero: Floats

    @classmethod
    def through(cls, point: Floats, direction: Floats, zero: Floats | None = None) -> "Axis":
        """Its origin is its point nearest to the file's; zero is towards +X, or +Y if the axis is near X."""
        direction = direction / np.linalg.norm(direction)
        if zero is None:
            zero = np.eye(3)[1 if abs(direction[0]) > 0.9 else 0]
        zero = zero - (zero @ direction) * direction
        return cls(point - (point @ direction) * direction, direction, zero / np.linalg.norm(zero))

    @cached_property
    def basis(self) -> Floats:
        return np.array([self.zero, np.cross(self.direction, self.zero), self.direction])

    def local(self, points: Floats) -> Floats:
        return (points - self.origin) @ self.basis.T


Z = Axis.through(np.zeros(3), np.array([0.0, 0.0, 1.0]))
