"""Belts as solids: the section drawn along each span and turned round each pulley."""

import cmath
import math

import cadquery as cq
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt, gp_Vec

from beltcad.belt_drive.layout.path import BeltPath, Span
from beltcad.geometry.solids import sewn
from beltcad.reuse import reusable

Section = list[complex] | float
"""A polygon in z + i·height above the path, or the radius of a round belt."""

_LEAST_ARC = 1e-4
"""A smaller wrap, in degrees, is too nearly straight for an arc through three points."""


@reusable
def belt_solid(path: BeltPath, section: Section) -> cq.Solid:
    faces = []
    for index, (guide, span, wrap) in enumerate(zip(path.guides, path.spans, path.wraps, strict=True)):
        run = span.end - span.start
        profile = _section_at_start(span, section, path.sense).wrapped
        faces.append(BRepPrimAPI_MakePrism(profile, gp_Vec(run.real, run.imag, 0), True).Shape())
        if wrap:  # backwards from where the span leaves
            axis = gp_Ax1(gp_Pnt(guide.centre.real, guide.centre.imag, 0), gp_Dir(0, 0, -path.turn(index)))
            faces.append(BRepPrimAPI_MakeRevol(profile, axis, wrap, True).Shape())
    return sewn([cq.Shape.cast(face) for face in faces], "the belt")


def _section_at_start(span: Span, section: Section, sense: int) -> cq.Wire:
    """Square to the span, with the belt's back towards the outside of the loop."""
    if isinstance(section, list):
        outward = -1j * sense * span.direction
        corners = [_vector(span.start + outward * corner.imag, z=corner.real) for corner in section]
        return cq.Wire.makePolygon(corners, close=True)
    plane = cq.Plane(origin=_vector(span.start), xDir=(0, 0, 1), normal=_vector(span.direction))
    return cq.Wire.assembleEdges([cq.Edge.makeCircle(section)]).moved(plane.location)


@reusable
def centre_line(path: BeltPath) -> cq.Compound:
    """Edges, not a wire: a crossed belt's line meets itself."""
    edges = []
    for index, (guide, span, wrap) in enumerate(zip(path.guides, path.spans, path.wraps, strict=True)):
        if math.degrees(wrap) > _LEAST_ARC:
            entry = path.spans[index - 1].end
            middle = guide.centre + (span.start - guide.centre) * cmath.exp(-0.5j * wrap * path.turn(index))
            edges.append(cq.Edge.makeThreePointArc(_vector(entry), _vector(middle), _vector(span.start)))
        edges.append(cq.Edge.makeLine(_vector(span.start), _vector(span.end)))
    return cq.Compound.makeCompound(edges)


def _vector(point: complex, z: float = 0.0) -> cq.Vector:
    return cq.Vector(point.real, point.imag, z)
