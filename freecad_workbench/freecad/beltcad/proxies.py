"""What the document objects and their views both need, so that the views need not import the objects."""

from __future__ import annotations

from typing import Any


class Stateless:
    """All that is saved lives in properties. FreeCAD 1.x calls the first two of these, 0.20 the others."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


class Child(Stateless):
    """Marks an object that belongs to a design and stands under it in the tree."""


def pieces(design: Any) -> list[Any]:
    """The objects of a design's parts, oldest first."""
    children = (obj for obj in design.InList if isinstance(getattr(obj, "Proxy", None), Child))
    return sorted({obj.Name: obj for obj in children if obj.Source == design}.values(), key=lambda obj: obj.ID)


def in_body(obj: Any) -> bool:
    """It is then a feature of a PartDesign Body, and its one made solid is added to what came before."""
    return bool(obj.isDerivedFrom("PartDesign::Feature"))


def part_shapes(design: Any) -> list[Any]:
    """In the order of its `PartNames`, and in their places."""
    shape = design.Shape
    if shape.isNull():
        return []
    return list(shape.childShapes()) if len(design.PartNames) > 1 else [shape]


def add_own(obj: Any, form: str, name: str, tooltip: str) -> None:
    """A hidden property for beltcad's own use, unless the object has it."""
    if name not in obj.PropertiesList:
        obj.addProperty(f"App::Property{form}", name, "beltcad", tooltip)
        obj.setEditorMode(name, 3)
