"""Pulleys and their belts."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from beltcad.analysis.drive.assess import assess
from beltcad.analysis.drive.sizing import plan
from beltcad.planar.belt_section import CLEARANCE
from beltcad.planar.drive import DrivePlan
from beltcad.spec.belt_drive import BeltDriveDesign
from beltcad.survey import DriveSurvey

if TYPE_CHECKING:
    from beltcad.geometry.part import Part

__all__ = ["MODEL", "assess", "measure", "plan", "solids"]
MODEL = BeltDriveDesign


def solids(plan: DrivePlan) -> "list[Part]":
    from beltcad.geometry.assemblies import drive_parts

    return drive_parts(plan)


def measure(plan: DrivePlan, parts: "Sequence[Part]") -> DriveSurvey:
    from beltcad.measure import surveys

    seen = [surveys.wheel(part.placed, wheel.rim.gauge, 0.0) for part, wheel in zip(parts, plan.wheels, strict=False)]
    belt = parts[len(plan.wheels)]
    length = surveys.belt_length(belt.placed, belt.offset[2], plan.section.back - CLEARANCE)
    return replace(plan.survey_from(*zip(*seen, strict=True)), belt_length=length)
