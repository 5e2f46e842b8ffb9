"""Sitting on shafts: links to circular edges, cylindrical faces or sketch circles, which place a design and bore it."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import FreeCAD
import Part
from freecad.beltcad.worker import BeltcadError

_SKEW = math.radians(0.5)
"""Shafts of one drive may differ by so much in direction, as `measure --drive` allows."""
_Z = FreeCAD.Vector(0, 0, 1)
_TIP = "A circular edge, cylindrical face or sketch circle. It gives the place and, unless you state one, the bore"


class Seat(NamedTuple):
    """In the coordinates in which the design's Placement is given."""

    centre: Any
    axis: Any
    diameter: float
    inward: int
    """+1 or −1 along the axis from a shaft's end towards its body; 0 for a face or a sketch."""
    is_face: bool


def link_names(obj: Any) -> dict[str, str]:
    """Each link property, with the table whose keys it fills."""
    if hasattr(obj, "Pulleys"):
        return {f"Pulley{number}Shaft": f"pulleys[{number}]." for number in obj.Pulleys}
    return {"Shaft": ""} if obj.Kind in ("pulley", "drum") else {}


def declare(obj: Any) -> None:
    for name, table in link_names(obj).items():
        if name not in obj.PropertiesList:
            obj.addProperty("App::PropertyLinkSubGlobal", name, f"Pulley {table[8:-2]}" if table else "Design", _TIP)
    if link_names(obj) and "ShaftOffset" not in obj.PropertiesList:
        obj.addProperty("App::PropertyDistance", "ShaftOffset", "Design", "Moves it along its shaft")


def bound(obj: Any) -> list[str]:
    return [name for name in link_names(obj) if getattr(obj, name, None)]


def _surroundings(obj: Any) -> Any:
    """The placement of the Part or Body that holds it."""
    group = obj.getParentGeoFeatureGroup()
    return group.getGlobalPlacement() if group else FreeCAD.Placement()


def _round_element(target: Any, element: str) -> tuple[Any, Any] | None:
    """The edge or face, and its circle or cylinder. A sketch or circle that has just one edge needs none named."""
    try:
        shape = Part.getShape(target, element, needSubElement=True)
        if not element and len(shape.Edges) == 1:
            shape = shape.Edges[0]
        geometry = shape.Surface if shape.ShapeType == "Face" else shape.Curve
    except Exception:  # FreeCAD raises several kinds for an element that is gone, or is no edge or face
        return None
    return (shape, geometry) if geometry.TypeId in ("Part::GeomCircle", "Part::GeomCylinder") else None


def is_seat(target: Any, element: str) -> bool:
    return _round_element(target, element) is not None


def _seat(obj: Any, name: str) -> Seat:
    target, elements = getattr(obj, name)
    found = _round_element(target, elements[0] if elements else "")
    if found is None:
        raise BeltcadError(f"{name}: is no circular edge, cylindrical face or sketch circle; pick one again")
    shape, geometry = found
    centre, axis, is_face = geometry.Center, geometry.Axis, shape.ShapeType == "Face"
    if is_face:
        centre = centre + axis * axis.dot(shape.CenterOfMass - centre)
    whole = Part.getShape(target)
    towards_body = axis.dot(whole.BoundBox.Center - centre) if whole.Solids and not is_face else 0.0
    into_ours = _surroundings(obj).inverse().multiply(_surroundings(target))
    inward = (towards_body > 1e-6) - (towards_body < -1e-6)
    return Seat(into_ours.multVec(centre), into_ours.Rotation.multVec(axis), 2 * geometry.Radius, inward, is_face)


def _frame(obj: Any, seat: Seat) -> Any:
    """The design's rotation, turned no more than it takes to lay its Z along the shaft."""
    rotation = obj.Placement.Rotation
    own = rotation.multVec(_Z)
    axis = seat.axis if own.dot(seat.axis) >= -1e-9 else seat.axis * -1
    return rotation if own.cross(axis).Length < 1e-12 else FreeCAD.Rotation(own, axis).multiply(rotation)


def values(obj: Any) -> dict[str, Any]:
    """The design's keys that its shafts give."""
    seats = {name: _seat(obj, name) for name in bound(obj)}
    found: dict[str, Any] = {}
    for name, seat in seats.items():
        first_name, first = next(iter(seats.items()))
        skew = math.asin(min(seat.axis.cross(first.axis).Length, 1))
        if skew > _SKEW:
            raise BeltcadError(f"{name}: is {math.degrees(skew):.3g}° off parallel to {first_name}; align the shafts")
        table = link_names(obj)[name]
        found[f"{table}bore"] = round(seat.diameter, 6)
        if table:
            at = _frame(obj, first).inverted().multVec(seat.centre - obj.Placement.Base)
            found[f"{table}at"] = [round(at.x, 7) + 0.0, round(at.y, 7) + 0.0]
    return found


def start_on(obj: Any) -> None:
    """A new drive gets its origin on its first shaft, so that its other pulleys stand beside that."""
    for name in bound(obj)[:1]:
        seat = _seat(obj, name)
        obj.Placement = FreeCAD.Placement(seat.centre, _frame(obj, seat))


def place(obj: Any, wheels: list[Any]) -> None:
    """Flush with the end of the first shaft, or in the middle of its face. `wheels` are at the design's own origin."""
    for name in bound(obj)[:1]:
        seat, is_drive = _seat(obj, name), hasattr(obj, "Pulleys")
        rotation = _frame(obj, seat)
        axis, box = rotation.multVec(_Z), wheels[list(link_names(obj)).index(name)].BoundBox
        inward = seat.inward * round(axis.dot(seat.axis))
        height = {1: box.ZMin, -1: box.ZMax}.get(inward, box.Center.z if seat.is_face and not is_drive else 0.0)
        base = obj.Placement.Base + axis * axis.dot(seat.centre - obj.Placement.Base) if is_drive else seat.centre
        placement = FreeCAD.Placement(base + axis * (obj.ShaftOffset.Value - round(height, 6)), rotation)
        if placement != obj.Placement:
            obj.Placement = placement
