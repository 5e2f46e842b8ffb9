"""One pulley."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from beltcad.analysis.pulley import PulleyPlan, assess, plan
from beltcad.spec.pulley import PulleyDesign
from beltcad.survey import WheelSurvey

if TYPE_CHECKING:
    from beltcad.geometry.part import Part

__all__ = ["MODEL", "assess", "measure", "plan", "solids"]
MODEL = PulleyDesign


def solids(plan: PulleyPlan) -> "list[Part]":
    from beltcad.geometry.assemblies import wheel_part

    return [wheel_part(plan.design.name, plan.wheel, plan.wheel.designation(plan.design.section))]


def measure(plan: PulleyPlan, parts: "Sequence[Part]") -> WheelSurvey:
    from beltcad.measure import surveys

    return surveys.wheel(parts[0].placed, plan.wheel.rim.gauge, plan.wheel.rim.width / 2)[0]
