"""Keeping an object for each part of an assembly. It goes by the part's role, so a new name does not replace it."""

from __future__ import annotations

import re
from typing import Any, Callable

import Part
from freecad.beltcad.proxies import add_own, pieces

_GONE = "No longer a part of its design. It is kept, empty, for what was built on it"


def wanted(design: Any) -> list[str]:
    return list(design.PartKeys) if len(design.PartKeys) > 1 else []


def add_missing(design: Any, make: Callable[[Any, Any, str], None]) -> None:
    """Beside the design, in whichever Part holds that."""
    present, group = pieces(design), design.getParentGeoFeatureGroup()
    keys = {piece.PartKey for piece in present}
    for key in (key for key in wanted(design) if key not in keys):
        present.append(design.Document.addObject("Part::FeaturePython", f"{design.Name}Part"))
        make(present[-1], design, key)
    for piece in present:
        if group is not None and piece.getParentGeoFeatureGroup() is None:
            group.addObject(piece)


def follow(piece: Any) -> None:
    """Take the part's shape, place and name from the design. A label that the user gave stays."""
    design = piece.Source
    if piece.PartKey not in design.PartKeys:
        if piece.Label2 != _GONE:
            piece.Shape, piece.Label2 = Part.makeCompound([]), _GONE
        return
    place = design.PartKeys.index(piece.PartKey)
    shape = design.Shape.childShapes()[place] if len(design.PartKeys) > 1 else design.Shape
    if piece.Shape.isNull() or not piece.Shape.isPartner(shape):
        piece.Shape = shape
    if piece.Placement != shape.Placement:
        piece.Placement = shape.Placement
    if piece.Label2 == _GONE:
        piece.Label2 = ""
    name = design.PartNames[place]
    if name != piece.PartName:
        if not piece.PartName or re.fullmatch(re.escape(piece.PartName.rstrip("0123456789")) + r"\d*", piece.Label):
            piece.Label = name
        piece.PartName = name


def unused(design: Any) -> list[Any]:
    """The objects of parts that are gone, and on which nothing was built."""

    def is_built_on(piece: Any) -> bool:
        return any(not user.hasExtension("App::GroupExtension") for user in piece.InList)

    return [piece for piece in pieces(design) if piece.PartKey not in wanted(design) and not is_built_on(piece)]


def give_keys(design: Any) -> None:
    """To a design that was saved when its parts went by their names: the pulleys come first, and then the belts."""
    if design.PartNames and not design.PartKeys:
        numbers = list(getattr(design, "Pulleys", ()))
        keys = [f"pulleys[{number}]" for number in numbers] + design.PartNames[len(numbers) :]
        keys = ["belt 1" if key == "belt" else key for key in keys][: len(design.PartNames)]
        design.PartKeys = keys if len(keys) > 1 else [design.Kind]
    for piece in pieces(design):
        if not hasattr(piece, "PartKey"):
            add_own(piece, "String", "PartKey", "Its role in that design")
            piece.PartKey = dict(zip(design.PartNames, design.PartKeys)).get(piece.PartName, piece.PartName)
            piece.purgeTouched()
