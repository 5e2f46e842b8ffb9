"""A three-roller drive with every size settled."""

from dataclasses import dataclass

from beltcad.planar.blanks import Blank
from beltcad.roller_drive.machine.frame import Frame
from beltcad.roller_drive.machine.stand import Stand
from beltcad.roller_drive.spec import RollerDriveDesign


@dataclass(frozen=True)
class RollerPlan:
    design: RollerDriveDesign
    """With the open values filled in."""
    given: RollerDriveDesign
    stand: Stand
    marks: tuple[float, ...]
    """The places of the weight that the lever's scale shows."""

    @property
    def frame(self) -> Frame:
        return self.stand.frame

    @property
    def weight_arm(self) -> float:
        """l1, in mm."""
        return self.stand.weight_arm

    @property
    def weight(self) -> float:
        """Q, in N."""
        return self.stand.weight.force

    @property
    def lever(self) -> list[Blank]:
        """With its end pin."""
        return self.frame.linkage.lever(self.weight_arm, self.marks)

    def blanks(self) -> list[Blank]:
        """Every part but the three rollers."""
        frame, linkage = self.frame, self.frame.linkage
        slider = linkage.on_lever(self.weight_arm)
        return [
            *(blank for shaft in frame.shafts for blank in shaft.blanks(frame.outside)),
            *linkage.lifted,
            *self.lever,
            self.stand.weight.blank(slider),
            linkage.hanger.clamp_screw(slider),
            *self.stand.blanks(),
        ]
