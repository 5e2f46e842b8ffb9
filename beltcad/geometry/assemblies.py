"""The parts of each kind of design, in their places."""

import cadquery as cq

from beltcad.geometry import part as colours
from beltcad.geometry.belt import belt_solid, centre_line
from beltcad.geometry.drum import drum_solid
from beltcad.geometry.part import Colour, Part
from beltcad.geometry.solids import blank_solid
from beltcad.geometry.tape import tape_solid
from beltcad.geometry.wheel import wheel_solid
from beltcad.planar.belt_section import CLEARANCE, belt_centres, outline
from beltcad.planar.drive import DrivePlan
from beltcad.planar.drum import DrumPlan
from beltcad.planar.roller_drive import RollerPlan
from beltcad.planar.roller_train import NAMES
from beltcad.planar.wheel import Wheel
from beltcad.standards.materials import tape_values

_BY_WORD = {"frame": colours.PAINT, "weight": colours.SIGNAL, "lever": colours.SIGNAL, "facing": colours.RUBBER}
_BY_WORD |= dict.fromkeys(("bearing", "key", "fork"), colours.BRONZE)


def wheel_part(
    name: str, wheel: Wheel, designation: str, colour: Colour = colours.DRIVEN, at: complex | None = None
) -> Part:
    """Given a position, its rim is centred on z = 0 there."""
    offset = (0.0, 0.0, 0.0) if at is None else (at.real, at.imag, -wheel.rim.width / 2)
    stuff = wheel.material
    return Part(name, wheel_solid(wheel), colour, stuff.name, stuff.density, designation, offset=offset, _body=wheel)


def drive_parts(plan: DrivePlan) -> list[Part]:
    """The pulleys in their order, then the belts."""
    section, path, parts = plan.section, plan.path, []
    for index, (pulley, wheel, guide) in enumerate(zip(plan.design.pulleys, plan.wheels, path.guides, strict=True)):
        colour = colours.IDLER if pulley.idler else colours.DRIVEN if index else colours.DRIVER
        parts.append(wheel_part(guide.name, wheel, wheel.designation(section.name), colour, guide.centre))
    ribs = plan.count if section.family == "poly-v" else 1
    if plan.design.belt.crossed:
        shape: cq.Shape = centre_line(path)
    elif section.family == "round":
        shape = belt_solid(path, section.back - CLEARANCE)
    else:
        grooves = [wheel.rim.groove for wheel in plan.wheels if wheel.rim.groove]
        shape = belt_solid(path, outline(section, ribs, plan.pitch, grooves))
    centres = belt_centres(plan.count // ribs, plan.pitch)
    mass, designation = ribs * section.mass * path.length / 1000, plan.belt_designation(path.length)
    for place, z in enumerate(centres, 1):
        name = f"belt {place}" if len(centres) > 1 else "belt"
        parts.append(
            Part(name, shape, colours.RUBBER, "", 0.0, designation, made=False, offset=(0.0, 0.0, z), _mass=mass)
        )
    return parts


def drum_parts(plan: DrumPlan) -> list[Part]:
    design, body, tape = plan.design, plan.body, plan.design.tape
    designation = f"{design.profile.type} drum, {body.width:g} wide, {body.bore.designation}"
    stuff = body.material
    name = "drum" if tape.solid else design.name
    parts = [Part(name, drum_solid(body), colours.DRIVEN, stuff.name, stuff.density, designation, _body=body)]
    if tape.solid:
        material = tape.material or "steel"
        size = f"tape {tape.width:.4g} × {tape.thickness:g}"
        parts.append(
            Part("tape", tape_solid(plan), colours.IDLER, material, tape_values(material)["density"], size, made=False)
        )
    return parts


def roller_parts(plan: RollerPlan) -> list[Part]:
    parts, tints = [], (colours.DRIVER, colours.DRIVEN, colours.IDLER)
    for name, roller, colour in zip(NAMES, plan.frame.rollers, tints, strict=True):
        rim, bore = roller.wheel.rim, roller.wheel.bore
        designation = f"roller Ø{rim.diameter:g} × {rim.width:g}, {bore.designation}"
        parts.append(wheel_part(name, roller.wheel, designation, colour, roller.centre))
    for blank in plan.blanks():
        colour = next((colour for word, colour in _BY_WORD.items() if word in blank.name), colours.BRIGHT)
        parts.append(
            Part(blank.name, blank_solid(blank), colour, blank.material, blank.density, blank.designation, blank.made)
        )
    return parts
