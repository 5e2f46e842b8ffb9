"""A belt drive with every size and position settled."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from beltcad.contact import Contact
from beltcad.planar.belt_path import BeltPath, trace
from beltcad.planar.wheel import Wheel
from beltcad.spec.belt_drive import BeltDriveDesign
from beltcad.standards.belts import BeltSection, stock_lengths
from beltcad.survey import DriveSurvey, WheelSurvey

LENGTH_TOLERANCE = 1e-3
"""A belt within this share of a stated or stock length fits: belts are not made more exactly."""


@dataclass(frozen=True)
class Travel:
    """Of the sliding pulley, in mm along its line: positive in the direction that the design gives."""

    pulley: str
    moved_mm: float
    fitting_mm: float | None
    """From the working position to where the belt goes on by hand; None if the layout has no such place."""
    take_up_mm: float | None
    """From the working position to where a stretched belt is tight again."""


@dataclass(frozen=True)
class DrivePlan:
    """The belt's mid-plane is z = 0."""

    design: BeltDriveDesign
    """With the open values filled in."""
    given: BeltDriveDesign
    section: BeltSection
    count: int
    pitch: float
    """From belt to belt."""
    wheels: tuple[Wheel, ...]
    path: BeltPath
    travel: Travel | None

    def stock_length(self, length: float) -> float | None:
        """The nearest, if the section has any on file."""
        stock = stock_lengths(self.design.belt.section, self.design.belt.standard)
        return min(stock, key=lambda option: abs(option - length), default=None)

    def belt_designation(self, length: float) -> str:
        """What to order, for one belt."""
        section = self.section
        stated = self.given.belt.length or self.stock_length(length) or length
        size = f"{stated if math.isclose(stated, length, rel_tol=LENGTH_TOLERANCE) else length:.0f}"
        if section.family == "flat":
            return f"flat belt {section.width:g} × {section.thickness:g} × {size} mm, endless"
        if section.family == "poly-v":
            return f"{self.count} {section.name} {size}"
        if section.family == "round":
            return f"round belt Ø{section.width:g} × {size} mm as fitted"
        if section.name.endswith("V"):
            return f"{section.name} {length / 2.54:.0f}"  # the effective length in tenths of an inch
        return f"{section.name} {size} Ld"

    def survey(self) -> DriveSurvey:
        return self.survey_from([wheel.survey() for wheel in self.wheels], [guide.centre for guide in self.path.guides])

    def survey_from(self, wheels: Sequence[WheelSurvey], centres: Sequence[complex]) -> DriveSurvey:
        """Lay the belt on these pulleys. Of the plan it takes only the order, the sides and the belt's thickness."""
        guides = [
            guide._replace(
                centre=centre, radius=path_radius(self.section, wheel.diameter, wheel.grooves > 0, guide.side)
            )
            for guide, wheel, centre in zip(self.path.guides, wheels, centres, strict=True)
        ]
        path = trace(guides, self.path.sense)
        contacts = [
            Contact.circular(guide.radius, wrap, wheel.groove_angle)
            for guide, wrap, wheel in zip(guides, path.wraps, wheels, strict=True)
        ]
        return DriveSurvey(tuple(wheels), tuple(centres), tuple(contacts), tuple(path.spans), path.length, path.length)


def path_radius(section: BeltSection, diameter: float, grooved: bool, side: int) -> float:
    """A groove holds the belt on its datum line; on a flat rim the belt stands on its face or its back."""
    return diameter / 2 + (0.0 if grooved else section.face if side > 0 else section.back)
