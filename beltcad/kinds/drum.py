"""A drum and its tape."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from beltcad.analysis.drum.assess import assess
from beltcad.analysis.drum.sizing import plan
from beltcad.planar.drum import DrumPlan
from beltcad.spec.drum import DrumDesign
from beltcad.survey import DrumSurvey

if TYPE_CHECKING:
    from beltcad.geometry.part import Part

__all__ = ["MODEL", "assess", "measure", "plan", "solids"]
MODEL = DrumDesign


def solids(plan: DrumPlan) -> "list[Part]":
    from beltcad.geometry.assemblies import drum_parts

    return drum_parts(plan)


def measure(plan: DrumPlan, parts: "Sequence[Part]") -> DrumSurvey:
    from beltcad.measure import surveys

    # A tape that is clamped to a spiral lies on its face, whatever the hull of the whole body.
    return surveys.drum(parts[0].placed, plan.start, plan.end, bridged=plan.design.profile.closed)
