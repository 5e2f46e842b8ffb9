"""Second opinions on solids, which do not use the code under test."""

import itertools

import cadquery as cq
from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepBuilderAPI import BRepBuilderAPI_NurbsConvert
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps


def nurbs(shape):
    return cq.Shape.cast(BRepBuilderAPI_NurbsConvert(shape.wrapped, True).Shape())


def true_volume(shape):
    """By Gauss–Kronrod, a rule that the product does not use."""
    properties = GProp_GProps()
    BRepGProp.VolumePropertiesGK_s(shape.wrapped, properties, 1e-7, False, True)
    return properties.Mass()


def _box(shape):
    box = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, box, False)
    return box


def meet(one, other):
    """Whether two shapes share any volume."""
    return not _box(one).IsOut(_box(other)) and sum(solid.Volume() for solid in one.intersect(other).Solids()) > 1e-6


def overlaps(built):
    """The pairs of parts that share any volume."""
    placed = {name: part.placed for name, part in built.parts.items()}
    return [(one, other) for one, other in itertools.combinations(placed, 2) if meet(placed[one], placed[other])]
