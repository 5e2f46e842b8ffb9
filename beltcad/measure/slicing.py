"""Cutting a solid with a plane, across its axis or along it, and joining the cut into loops."""

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import cadquery as cq
import numpy as np
from OCP.BRepAlgoAPI import BRepAlgoAPI_Section
from OCP.gp import gp_Dir, gp_Pln, gp_Pnt
from OCP.TopoDS import TopoDS, TopoDS_Shape

from beltcad.contact import Floats
from beltcad.errors import KernelError
from beltcad.measure import fitting
from beltcad.measure.axis import Axis
from beltcad.measure.trace import Trace
from beltcad.planar.meridian import Segment
from beltcad.planar.track import Piece
from beltcad.reuse import reusable

MERIDIAN = math.radians(187)
"""A polar angle that keyways, set screws and seams seldom lie on."""
ASIDE = 3.1e-4
"""Planes pass this far, in mm or radians, from where they are wanted, to miss the seams that lie there."""
_WIDEST_GAP = 0.05
"""Ends nearer than this, in mm, may be joined, since a foreign file's faces do not always meet. Assumed."""
_SLIVER = 1e-6
"""A piece shorter than this, in mm, is only the plane grazing an edge."""
_FIRST_STEPS = 32
"""A piece is sampled in this many steps, and then more finely wherever it bends."""

Item = TypeVar("Item")


@reusable
def cross_section(shape: cq.Shape, axis: Axis, height: float) -> list[list[Piece]]:
    """The loops at a height along the axis, the largest first. Outer loops run anticlockwise."""
    pieces = [Piece.sample(trace, trace.first, trace.last, _FIRST_STEPS) for trace in _across(shape, axis, height)]
    pieces = [piece for piece in pieces if piece.rough_length > _SLIVER]
    loops = _loops(pieces, ends=lambda piece: (piece.points[0], piece.points[-1]))
    return sorted(loops, key=area, reverse=True)


def contours(shape: cq.Shape, axis: Axis, height: float, tolerance: float) -> list[list[Segment]]:
    """The loops at a height along the axis as lines and arcs, which is what a cutter follows."""
    return _segment_loops([fitting.fit_contour(trace, tolerance) for trace in _across(shape, axis, height)])


@reusable
def meridian(shape: cq.Shape, axis: Axis, angle: float) -> list[list[Segment]]:
    """The loops in the plane z + i·r, r being positive at the polar angle. Outer loops run clockwise."""
    radial = np.cos(angle + ASIDE) * axis.basis[0] + np.sin(angle + ASIDE) * axis.basis[1]
    basis = np.array([axis.direction, radial, np.cross(axis.direction, radial)])
    return _segment_loops([fitting.fit_turned(trace) for trace in _traces(shape, axis.origin, basis)])


def area(loop: Sequence[Piece]) -> float:
    """A = ½ Σ (x₁ y₂ − x₂ y₁) over neighbouring points, so that a hole's is negative."""
    points = np.concatenate([piece.points for piece in loop])
    return float((points.conj() * np.roll(points, -1)).imag.sum()) / 2


def section(shape: cq.Shape, origin: Floats, normal: Floats) -> Any:
    """The kernel's own cut, whose edges know the faces that they lie on."""
    cut = BRepAlgoAPI_Section(shape.wrapped, gp_Pln(gp_Pnt(*origin), gp_Dir(*normal)), False)
    cut.ComputePCurveOn1(True)
    cut.Approximation(True)
    cut.SetNonDestructive(True)
    cut.Build()
    if not cut.IsDone():
        raise KernelError("the kernel could not cut the solid; check it for faults in the program that made it")
    return cut


def _across(shape: cq.Shape, axis: Axis, height: float) -> list[Trace]:
    return _traces(shape, axis.origin + (height + ASIDE) * axis.direction, axis.basis)


def _traces(shape: cq.Shape, origin: Floats, basis: Floats) -> list[Trace]:
    """`basis` holds the plane's two axes and its normal."""
    cut = section(shape, origin, normal=basis[2])
    found = []
    for edge in cq.Shape.cast(cut.Shape()).Edges():
        face = TopoDS_Shape()
        if cut.HasAncestorFaceOn1(edge.wrapped, face):
            found.append(Trace(edge.wrapped, TopoDS.Face(face), origin, basis))
    return found


def _segment_loops(runs: list[list[Segment]]) -> list[list[Segment]]:
    """Each run holds the segments of one trace."""
    loops = _loops([run for run in runs if run], ends=lambda run: (run[0].start, run[-1].end))
    return [fitting.merged([segment for run in loop for segment in run]) for loop in loops]


def _loops(items: Sequence[Item], ends: Callable[[Item], tuple[complex, complex]]) -> list[list[Item]]:
    """Join items head to tail. Chains that do not close are dropped."""
    if not items:
        return []
    starts, stops = np.array([ends(item) for item in items]).T
    found = []
    free = np.ones(len(items), dtype=bool)
    while free.any():
        chain = [int(np.argmax(free))]
        free[chain[0]] = False
        while True:
            gaps = np.where(free, np.abs(starts - stops[chain[-1]]), np.inf)
            closing_gap = abs(starts[chain[0]] - stops[chain[-1]])
            if gaps.min() >= min(closing_gap, _WIDEST_GAP):
                break
            chain.append(int(np.argmin(gaps)))
            free[chain[-1]] = False
        if closing_gap < _WIDEST_GAP:
            found.append([items[index] for index in chain])
    return found
