"""What `design`, `measure`, `tribometer` and an export are asked. The same models check flags and Python arguments."""

import re
from typing import Any, Self

from pydantic import model_validator

from beltcad.spec.belt_drive import RATING_SOURCES, Service
from beltcad.spec.common import MAX_FORCE, MAX_POWER, MAX_RPM, STANDARDS, friction_field
from beltcad.spec.drum import MAX_ANGLE, polar_angle
from beltcad.spec.fields import (
    MAX_REACH,
    KeyProblem,
    Rule,
    Table,
    belt_section,
    choice,
    count,
    flag,
    number,
    size,
    text,
)


def _reach(description: str) -> Any:
    return number(description, "mm", 1, MAX_REACH)


class Duty(Service):
    power: float = number("Power at the driver", "kW", 1e-6, MAX_POWER, ...)
    speed: float = number("Speed of the driver", "rpm", 0.01, MAX_RPM, ...)
    ratio: float = number("Driver's speed over the driven pulley's", "", 0.05, 20, ...)
    centre: float | None = _reach("Centre distance to come near, within 15 % unless limits are given")
    min_centre: float | None = _reach("Least centre distance")
    max_centre: float | None = _reach("Greatest centre distance")
    max_diameter: float | None = _reach("Greatest outside diameter of a pulley")
    max_size: float | None = _reach("Greatest length over both pulleys")
    ratio_error: float = number("Allowed error of the ratio", "%", 0.01, 50, 3.0)
    max_belts: int = count("Most belts side by side", 1, 20, 6)
    belt: str = choice("Kind of belt to search", ("all", "v", "flat", "round"), "all")
    section: str | None = belt_section("Search this section only", None)
    standard: str | None = choice("Groove system", STANDARDS)
    rating_source: str = choice("Which V-belt rating to use where both exist", RATING_SOURCES, "cautious")
    friction: float = friction_field(0.3)
    service_factor: float | None = number("Peak load over nominal load; by default from load, start, hours", "", 1, 10)
    driver_bore: float | None = size("Diameter of the driving shaft", low=3)
    driven_bore: float | None = size("Diameter of the driven shaft", low=3)
    rank: str = choice("What makes a drive best", ("size", "belts", "shaft-load", "life"), "size")
    top: int = count("Number of candidates to list", 1, 100, 10)
    compact: bool = flag("Add Pozhbelko's compact synthesis, beside its base drive")

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if (self.min_centre or 0) > (self.max_centre or MAX_REACH):
            raise KeyProblem("min_centre", "is above the greatest centre distance; swap them")
        return self


class Probe(Table):
    solid: str | None = text("Which solid to measure: its number from 1, or its name")
    section: str | None = belt_section("The belt section, if the groove matches no standard one", None)
    friction: float | None = friction_field(None)
    wrap: float | None = number("Polar angle of contact, starting at --from or 0", "°", 1e-3, MAX_ANGLE)
    start: float | None = polar_angle("Polar angle of the slack end", "from")
    end: float | None = polar_angle("Polar angle of the tight end", "to")
    slack_tension: float | None = number("Tension at the slack end", "N", 1e-6, MAX_FORCE)
    tape_width: float | None = size("Width of the tape; by default the face's", low=0.1)
    axis: str | None = text("Rough direction of the axis as X,Y,Z, to choose between several")
    zero: str | None = text("Direction of polar angle 0 as X,Y,Z; by default +X, or +Y if the axis is near X")
    near: str | None = text("A point X,Y,Z on the working face, to choose between several")

    @property
    def angles(self) -> tuple[float, float] | None:
        start = self.start or 0.0
        end = start + self.wrap if self.wrap else self.end
        return None if end is None else (start, end)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.wrap is not None:
            self.refuse(["end"], "is given as well as a wrap")
        if self.angles is None:
            if any(value is not None for value in (self.friction, self.start, self.slack_tension)):
                raise KeyProblem("wrap", "is missing; traction needs a wrap, or from and to")
        elif self.friction is None:
            raise KeyProblem("friction", "is missing; traction needs it, for example 0.3")
        return self


class Rig(Table):
    """What was tested on the tribometer."""

    belt: str = choice("Section of the belt, for Pozhbelko's curve", ("flat", "round", "v"), "flat")
    groove_angle: float | None = number("Included angle of the groove that wedges the belt", "°", 20, 90)
    diameter: float | None = size("Diameter of the guide; without it, Pozhbelko's curve is that of his boundary")
    thickness: float | None = size("Thickness of the belt, or 2·y0 of a V-belt")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.belt == "v" and self.groove_angle is None:
            raise KeyProblem("groove_angle", "is missing; a V-belt's own friction cannot be found without it")
        if (self.diameter is None) != (self.thickness is None):
            raise KeyProblem(
                "thickness" if self.diameter else "diameter", "is missing; give diameter and thickness together"
            )
        return self


FORMATS = ("step", "stl", "3mf", "glb", "dxf", "pdf")


class Outputs(Table):
    formats: str = text(f"Any of {','.join(FORMATS)}; STEP is always written", "step")
    bore_allowance: float = number("Added to bores and keyways in meshes, for printing", "mm", 0, 2, 0.0)
    groove_allowance: float = number("Added to the width of grooves in meshes, for printing", "mm", 0, 2, 0.0)

    @property
    def chosen(self) -> set[str]:
        rule = Rule("choice", choices=FORMATS)
        return {rule.read("step" if word == "stp" else word) for word in re.findall(r"[^\s,;.]+", self.formats.lower())}

    @model_validator(mode="after")
    def _known(self) -> Self:
        try:
            meshes = self.chosen & {"stl", "3mf", "glb"}
        except ValueError as error:
            raise KeyProblem("formats", str(error)) from None
        if not meshes:
            self.refuse(["bore_allowance", "groove_allowance"], "applies to meshes only, and no mesh format is chosen")
        return self
