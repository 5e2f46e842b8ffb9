"""Pulleys and rollers: one revolution and one cut, so that every face is analytic where it can be."""

from collections.abc import Sequence

import cadquery as cq

from beltcad.geometry.solids import keyway, one_solid, primitive
from beltcad.planar.blanks import Rod, about
from beltcad.planar.meridian import Segment
from beltcad.planar.wheel import Wheel


def revolved(outline: Sequence[Segment]) -> cq.Solid:
    def point(place: complex) -> cq.Vector:
        return cq.Vector(place.imag, 0, place.real)

    edges = [
        cq.Edge.makeThreePointArc(point(segment.start), point(segment.middle), point(segment.end))
        if segment.sweep
        else cq.Edge.makeLine(point(segment.start), point(segment.end))
        for segment in outline
    ]
    return cq.Solid.revolve(cq.Face.makeFromWires(cq.Wire.assembleEdges(edges)), 360, (0, 0, 0), (0, 0, 1))


def wheel_solid(wheel: Wheel) -> cq.Solid:
    cutters = keyway(wheel.bore, wheel.hub_length)
    if wheel.holes:
        thickness = wheel.web.thickness if wheel.web else wheel.rim.width
        through = about(wheel.rim.width / 2, thickness / 2 + 0.1)  # a longer drill makes the cut three times as slow
        cutters += [primitive(Rod(centre, wheel.holes.diameter, through)) for centre in wheel.holes.centres]
    if wheel.screw:
        cutters.append(primitive(Rod(1j * wheel.screw_z, wheel.screw.tap_drill, (0, wheel.hub_radius + 1), "y")))
    body = revolved(wheel.outline())
    return one_solid(body.cut(*cutters) if cutters else body, "the pulley")
