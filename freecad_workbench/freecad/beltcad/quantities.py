"""Values between beltcad's plain numbers and FreeCAD's typed properties."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any

import FreeCAD

AUTO, NONE = "auto", "none"
"""The choice that leaves a value open; and the one that does so where "auto" is itself a value, as for a bush."""

# beltcad's unit: the property's type and FreeCAD's spelling. Other units (rpm, kg/m) are plain numbers.
# Angles are general quantities because FreeCAD's own angle stops at one turn.
_TYPED = {
    "mm": ("App::PropertyDistance", "mm"),
    "N": ("App::PropertyForce", "N"),
    "MPa": ("App::PropertyPressure", "MPa"),
    "°": ("App::PropertyQuantity", "deg"),
    "kW": ("App::PropertyQuantity", "kW"),
    "N·m": ("App::PropertyQuantity", "N*m"),
}
_BY_FORM = {
    "count": "App::PropertyInteger",
    "choice": "App::PropertyEnumeration",
    "section": "App::PropertyEnumeration",
    "flag": "App::PropertyBool",
    "text": "App::PropertyString",
    "point": "App::PropertyVectorDistance",
    "points": "App::PropertyVectorList",
    "curve": "App::PropertyVectorList",
    "numbers": "App::PropertyFloatList",
    "range": "App::PropertyFloatList",
}


def camel(key: str) -> str:
    return "".join(word[:1].upper() + word[1:] for word in re.split(r"[\W_]+", key))


def add(obj: Any, name: str, form: str, unit: str, group: str, tooltip: str) -> None:
    kind = _BY_FORM.get(form) or _TYPED.get(unit, ("App::PropertyFloat",))[0]
    shows_unit = unit in _TYPED and kind != "App::PropertyFloatList"
    obj.addProperty(kind, name, group, f"{tooltip} ({unit})" if unit and not shows_unit else tooltip)
    restore_unit(obj, name, unit)


def restore_unit(obj: Any, name: str, unit: str) -> None:
    """A general quantity's unit is lost in saving, and when an undo brings the property back."""
    is_general = name in obj.PropertiesList and obj.getTypeIdOfProperty(name) == "App::PropertyQuantity"
    if is_general and getattr(obj, name).Unit != _one(unit).Unit:
        setattr(obj, name, _one(unit).Unit)


@lru_cache(maxsize=None)
def _one(unit: str) -> Any:
    return FreeCAD.Units.Quantity(f"1 {_TYPED[unit][1]}")


def plain(value: Any) -> Any:
    """A FreeCAD vector or quantity as a design file would give it; anything else as it is."""
    if isinstance(value, FreeCAD.Vector):
        return [value.x, value.y]
    for unit in _TYPED:
        if isinstance(value, FreeCAD.Units.Quantity) and value.Unit == _one(unit).Unit:
            return f"{value.Value / _one(unit).Value!r} {unit}"
    return value


def read(obj: Any, name: str, form: str, unit: str) -> Any:
    value = getattr(obj, name)
    if form == "point":
        return [value.x, value.y]
    if form in ("points", "curve"):
        return [[point.x, point.y] for point in value]
    if form == "number" and unit in _TYPED:
        return float(f"{value.Value / _one(unit).Value:.15g}")
    return value


def write(obj: Any, name: str, form: str, unit: str, value: Any) -> None:
    """None leaves it blank."""
    if form == "point":
        value = FreeCAD.Vector(*(value or (0, 0)), 0)
    elif form in ("points", "curve"):
        value = [FreeCAD.Vector(*point, 0) for point in value or ()]
    elif form in ("numbers", "range"):
        value = [float(number) for number in value or ()]
    elif form == "number":
        value = float(value or 0) * (_one(unit).Value if unit in _TYPED else 1)
    elif value is None:
        blanks = {"count": 0, "flag": False, "text": ""}
        value = blanks[form] if form in blanks else obj.getEnumerationsOfProperty(name)[0]
    setattr(obj, name, value)
