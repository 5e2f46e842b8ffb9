"""A design's shape, put together from the solids that the worker sends and those that it has already."""

from __future__ import annotations

from typing import Any

import FreeCAD
import Part
from freecad.beltcad import colours, inputs
from freecad.beltcad.proxies import in_body


def local_parts(obj: Any) -> list[Any]:
    """In the design's own coordinates."""
    shape = obj.Shape
    if shape.isNull():
        return []
    return list(shape.childShapes(False, False)) if len(obj.PartNames) > 1 else [_at(shape, (0, 0, 0))]


def known(obj: Any) -> dict[str, Any]:
    """The solids that need not be sent again, by their digests."""
    return {} if in_body(obj) else {stamp.split()[0]: shape for stamp, shape in zip(obj.PartStamps, local_parts(obj))}


def _at(shape: Any, offset: Any) -> Any:
    """It shares its geometry, and its mesh in the view, with the original."""
    moved = Part.Shape(shape)
    moved.Placement = FreeCAD.Placement(FreeCAD.Vector(*offset), FreeCAD.Rotation())
    return moved


def _read(brep: str) -> Any:
    shape = Part.Shape()
    shape.importBrepFromString(brep, False)
    return shape


def update(obj: Any, reply: dict[str, Any]) -> None:
    parts = reply["parts"][:1] if in_body(obj) else reply["parts"]
    stamps = [f"{part['digest']} {part['offset']}" for part in parts]
    names, keys = [part["name"] for part in parts], [inputs.lasting(obj, part["role"]) for part in parts]
    if (stamps, keys) == (obj.PartStamps, obj.PartKeys) and not in_body(obj):
        if names != obj.PartNames:
            obj.PartNames = names
        return
    solids = {**known(obj), **{digest: _read(brep) for digest, brep in reply["breps"].items()}}
    shapes = [_at(solids[part["digest"]], part["offset"]) for part in parts]
    with colours.kept(obj):
        obj.PartNames, obj.PartKeys, obj.PartStamps = names, keys, stamps
        obj.PartColours = [tuple(part["colour"]) for part in parts]
        placement = obj.Placement
        obj.Shape = shapes[0] if len(shapes) == 1 else Part.makeCompound(shapes)
        obj.Placement = placement


def join_body(obj: Any) -> None:
    base = obj.BaseFeature if in_body(obj) else None
    if base is not None and not base.Shape.isNull():
        placement, whole = obj.Placement, base.Shape.fuse(obj.Shape)
        whole.transformShape(placement.inverse().toMatrix(), True)
        obj.Shape = whole.Solids[0] if len(whole.Solids) == 1 else whole
        obj.Placement = placement
