"""Volume, inertia and length, integrated to a stated tolerance.

CadQuery's `Volume()` and `Length()` use a fixed rule that is about 1 % off on NURBS and slender ellipses.
"""

from typing import Any

import cadquery as cq
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepGProp import BRepGProp
from OCP.GCPnts import GCPnts_AbscissaPoint
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt
from OCP.GProp import GProp_GProps

from beltcad.measure.axis import Axis
from beltcad.survey import Bulk


def _properties(shape: cq.Shape) -> Any:
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape.wrapped, properties, 1e-9, False, False)
    return properties


def volume(shape: cq.Shape) -> float:
    return float(_properties(shape).Mass()) if shape.Solids() else 0.0


def volume_and_centre(shape: cq.Shape) -> tuple[float, tuple[float, float, float]]:
    properties = _properties(shape)
    return properties.Mass(), properties.CentreOfMass().Coord()


def bulk(shape: cq.Shape, axis: Axis) -> Bulk:
    properties = _properties(shape)
    line = gp_Ax1(gp_Pnt(*axis.origin), gp_Dir(*axis.direction))
    return Bulk(properties.Mass(), properties.MomentOfInertia(line))


def length(shape: cq.Shape) -> float:
    return float(sum(GCPnts_AbscissaPoint.Length_s(BRepAdaptor_Curve(edge.wrapped), 1e-10) for edge in shape.Edges()))
