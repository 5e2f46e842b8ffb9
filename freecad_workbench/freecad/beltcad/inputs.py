"""An object's input properties, made from the design models' own fields, and the design that they hold.

A property counts once it is stated: edited, given at creation, or bound to an expression. The others show what
beltcad chose, and follow the design. A drive's pulleys have lasting numbers, so that removing one breaks no
expression on another.
"""

from __future__ import annotations

import json
import re
from typing import Any, Iterator, NamedTuple

from freecad.beltcad import quantities
from freecad.beltcad.quantities import AUTO, camel

Tree = Any
_NOT_PROPERTIES = ("format", "kind", "name")
_GROUPS = {"Body": "bore keyway material chamfer body holes hole_diameter hub_diameter hub_length set_screw"}


class Field(NamedTuple):
    key: str
    """Its dotted key; under `pulleys` the number is the pulley's lasting one."""
    form: str
    unit: str
    zero_is_blank: bool


def fields(obj: Any) -> dict[str, Field]:
    """By property name. They are stored, so that a document can be restored without the worker."""
    return {name: Field(*facts) for name, facts in json.loads(obj.Fields).items()}


def property_name(key: str) -> str:
    """`pulleys[2].groove.angle` gives Pulley2GrooveAngle. A spiral's `A` would clash with an ellipse's `a`."""
    return camel(re.sub(r"\.A$", ".scale", key.replace("pulleys[", "pulley[")))


def keys_of(facts: dict[str, Any], numbers: list[int]) -> list[str]:
    """A declared field's key, or its key on each of these pulleys."""
    field = facts["field"]
    return [field.replace("[]", f"[{number}]") for number in numbers] if "[]" in field else [field]


def declare(obj: Any, declared: list[dict[str, Any]]) -> None:
    """Add the properties that are missing, and drop those of pulleys that are gone."""
    known, numbers = {}, list(getattr(obj, "Pulleys", ()))
    for facts in (facts for facts in declared if facts["field"] not in _NOT_PROPERTIES):
        for key in keys_of(facts, numbers):
            name, form = property_name(key), facts["form"]
            optional = facts["default"] is None and (not facts["required"] or key.startswith("optimise."))
            known[name] = Field(
                key, form, facts["unit"], optional and (facts["low"] > 0 or form not in ("number", "count"))
            )
            fresh = name not in obj.PropertiesList
            if fresh:
                quantities.add(obj, name, form, facts["unit"], _group(key), _tooltip(facts, optional))
            choices = [AUTO] * optional + facts["choices"]
            if facts["choices"] and obj.getEnumerationsOfProperty(name) != choices:
                before = None if fresh else getattr(obj, name)
                setattr(obj, name, choices)
                setattr(obj, name, before if before in choices else choices[0])
            if fresh and facts["default"] is not None:
                quantities.write(obj, name, form, facts["unit"], facts["default"])
    for name in fields(obj).keys() - known.keys():
        obj.setExpression(name, None)
        obj.removeProperty(name)
    if obj.Fields != json.dumps(known):
        obj.Fields = json.dumps(known)
        obj.Stated = [name for name in obj.Stated if name in known]


def _group(key: str) -> str:
    table, dot, _ = key.partition(".")
    if dot:
        return re.sub(r"s\[(\d+)\]", r" \1", table).capitalize()
    return next((group for group, keys in _GROUPS.items() if key in keys.split()), "Design")


def _tooltip(facts: dict[str, Any], optional: bool) -> str:
    resets = optional and facts["low"] > 0
    return str(facts["description"]) + (". Set 0 to leave it to beltcad" if resets else "")


def flatten(tree: Tree, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from flatten(value, f"{prefix}{key}.")
        elif key == "pulleys":
            for place, pulley in enumerate(value, 1):
                yield from flatten(pulley, f"pulleys[{place}].")
        else:
            yield prefix + key, value


def nest(values: dict[str, Any], numbers: list[int]) -> Tree:
    tree: Tree = {"pulleys": [{} for _ in numbers]} if numbers else {}
    for key, value in values.items():
        *tables, last = key.split(".")
        table = tree
        for step in tables:
            number = re.fullmatch(r"pulleys\[(\d+)\]", step)
            table = tree["pulleys"][numbers.index(int(number[1]))] if number else table.setdefault(step, {})
        table[last] = value
    return tree


def state(obj: Any, values: dict[str, Any]) -> None:
    """Set properties by their keys, in beltcad's units."""
    known, names = fields(obj), []
    for key, value in values.items():
        if key not in _NOT_PROPERTIES:
            names.append(property_name(key))
            quantities.write(obj, names[-1], known[names[-1]].form, known[names[-1]].unit, value)
    obj.Stated = list(dict.fromkeys([*obj.Stated, *names]))


def _stated(obj: Any) -> set[str]:
    return {*obj.Stated, *(path.lstrip(".").partition(".")[0] for path, _ in obj.ExpressionEngine)}


def design_of(obj: Any) -> Tree:
    values, stated = {}, _stated(obj)
    for name, field in fields(obj).items():
        if name in stated:
            value = quantities.read(obj, name, field.form, field.unit)
            if not (field.zero_is_blank and field.form != "flag" and value in (0, "", AUTO, [], [0, 0])):
                values[field.key] = value
    return {"kind": obj.Kind, "name": obj.Label, **nest(values, list(getattr(obj, "Pulleys", ())))}


def lasting(obj: Any, key: str) -> str:
    """A key that counts pulleys by their place, with their lasting numbers instead."""
    return re.sub(r"pulleys\[(\d+)\]", lambda found: f"pulleys[{obj.Pulleys[int(found[1]) - 1]}]", key)


def show_chosen(obj: Any, used: list[dict[str, Any]]) -> None:
    """Fill the properties that are not stated with the values that beltcad used."""
    chosen, stated = {lasting(obj, each["field"]): each["value"] for each in used}, _stated(obj)
    for name, field in fields(obj).items():
        if name not in stated and field.form not in ("choice", "section"):
            value = chosen.get(field.key)
            if quantities.read(obj, name, field.form, field.unit) != (value or 0):
                quantities.write(obj, name, field.form, field.unit, value)
