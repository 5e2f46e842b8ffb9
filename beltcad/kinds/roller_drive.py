"""Three rollers and a weighted lever."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from beltcad.analysis.roller.assess import assess
from beltcad.analysis.roller.sizing import plan
from beltcad.planar.roller_drive import RollerPlan
from beltcad.spec.roller_drive import RollerDriveDesign
from beltcad.standards.materials import GRAVITY, mass
from beltcad.survey import Gauge, RollerSurvey

if TYPE_CHECKING:
    from beltcad.geometry.part import Part

__all__ = ["MODEL", "assess", "measure", "plan", "solids"]
MODEL = RollerDriveDesign


def solids(plan: RollerPlan) -> "list[Part]":
    from beltcad.geometry.assemblies import roller_parts

    return roller_parts(plan)


def measure(plan: RollerPlan, parts: "Sequence[Part]") -> RollerSurvey:
    from beltcad.measure import bulk, surveys

    named = {part.name: part for part in parts}

    def weigh(name: str) -> tuple[float, float]:
        """A part's weight and the x of its centre of gravity."""
        volume, (x, _, _) = bulk.volume_and_centre(named[name].placed)
        return GRAVITY * mass(volume, named[name].density), x

    faces = named["driver"], named["driven"], named.get("idler facing", named["idler"])
    rollers = [surveys.wheel(part.placed, Gauge("flat"), 0.0) for part in faces]
    pivot, link = weigh("pivot")[1], weigh("link pin")[1]
    way = 1 if pivot > link else -1
    (weight, weight_x), (lever, lever_x) = weigh("weight"), weigh("lever")
    return RollerSurvey(
        radii=tuple(roller.diameter / 2 for roller, _ in rollers),
        widths=tuple(roller.width for roller, _ in rollers),
        centres=tuple(centre for _, centre in rollers),
        idler_arm=way * (pivot - link),
        weight_arm=way * (weight_x - pivot),
        weight=weight,
        clamp_weight=weigh("clamp screw")[0],
        lever_weight=lever,
        lever_arm=way * (lever_x - pivot),
        idler_weight=sum(weigh(name)[0] for name in ("idler", *(blank.name for blank in plan.hanging))),
    )
