"""A whole pulley or roller: rim, body, hub and bore, with every size settled."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from beltcad.errors import InputError, down, up
from beltcad.planar.bore import Bore, shaft_for
from beltcad.planar.meridian import Corner, Segment, revolved_bulk, segments
from beltcad.planar.rim import Rim
from beltcad.spec.pulley import WheelOptions
from beltcad.standards.hardware import Screw, screw_for
from beltcad.standards.materials import Material, material
from beltcad.survey import Bulk, WheelSurvey

STEADY_HUB = 0.6
"""A hub shorter than this share of its bore may rock on the shaft."""
_WEB_FROM = 25.0
"""Radial room between hub and rim from which a web saves enough metal to be worth turning."""
_LEAST_WEB = 6.0
_HOLE_MARGIN = 1.5


@dataclass(frozen=True)
class Web:
    outer_radius: float
    thickness: float
    fillet: float


@dataclass(frozen=True)
class Holes:
    count: int
    diameter: float
    circle_radius: float

    @property
    def centres(self) -> list[complex]:
        """Spaced so that the keyway, on +Y, lies between two of them."""
        turns = (np.arange(self.count) + 0.5) / self.count
        return [complex(centre) for centre in 1j * self.circle_radius * np.exp(2j * np.pi * turns)]


@dataclass(frozen=True)
class Wheel:
    """Axis Z. Rim and hub both start at z = 0; the hub may be the longer."""

    rim: Rim
    bore: Bore
    material: Material
    hub_radius: float
    hub_length: float
    chamfer: float
    web: Web | None = None
    holes: Holes | None = None
    screw: Screw | None = None

    @property
    def screw_z(self) -> float:
        return (self.rim.width + self.hub_length) / 2

    def designation(self, section: str) -> str:
        rim = self.rim
        size = f"{section} pulley Ø{rim.diameter:g}, {rim.grooves} groove{'s' * (rim.grooves > 1)}"
        return f"{size if rim.grooves else f'flat pulley Ø{rim.diameter:g} × {rim.width:g}'}, {self.bore.designation}"

    def outline(self) -> list[Segment]:
        """Clockwise in z + i·r."""
        width, length, hub, bore = self.rim.width, self.hub_length, self.hub_radius, self.bore.radius
        edge = self.chamfer
        bore_edge = min(edge, bore / 5, self.bore.key.hub_depth / 3 if self.bore.key else edge)
        corners = self.rim.corners(edge)
        if self.web:
            outer, fillet = self.web.outer_radius, self.web.fillet
            near, far = (width - self.web.thickness) / 2, (width + self.web.thickness) / 2
            corners += [Corner(width, outer, chamfer=edge), Corner(far, outer, fillet), Corner(far, hub, fillet)]
        elif length > width:
            corners.append(Corner(width, hub))
        if self.web or length > width:
            corners.append(Corner(length, hub, chamfer=edge if self.web else min(edge, (length - width) / 2)))
        corners += [Corner(length, bore, chamfer=bore_edge), Corner(0, bore, chamfer=bore_edge)]
        if self.web:
            corners += [Corner(0, hub, chamfer=edge), Corner(near, hub, fillet), Corner(near, outer, fillet)]
            corners.append(Corner(0, outer, chamfer=edge))
        return segments(corners)

    def bulk(self) -> Bulk:
        whole = revolved_bulk(self.outline())
        cuts = [self.bore.keyway_bulk(self.hub_length)]
        if self.holes:
            radius, length = self.holes.diameter / 2, self.web.thickness if self.web else self.rim.width
            volume = self.holes.count * math.pi * radius**2 * length
            cuts.append(Bulk(volume, volume * (self.holes.circle_radius**2 + radius**2 / 2)))
        if self.screw:
            volume = math.pi * self.screw.tap_drill**2 / 4 * (self.hub_radius - self.bore.keyway_top)
            cuts.append(Bulk(volume, volume * ((self.hub_radius + self.bore.keyway_top) / 2) ** 2))
        return Bulk(
            whole.volume - sum(cut.volume for cut in cuts), whole.second_moment - sum(cut.second_moment for cut in cuts)
        )

    def survey(self) -> WheelSurvey:
        rim = self.rim
        return WheelSurvey(
            diameter=rim.diameter,
            outside_diameter=2 * rim.outside_radius,
            width=rim.width,
            overall_width=self.hub_length,
            bore=self.bore.diameter,
            grooves=rim.grooves,
            groove_angle=rim.wedge_angle,
            groove_pitch=rim.groove.pitch if rim.groove and rim.grooves > 1 else None,
            bulk=self.bulk(),
        )

    def chosen(self, options: WheelOptions) -> dict[str, Any]:
        """The values used for the options that may be left open."""
        used: dict[str, Any] = {
            "bore": self.bore.diameter,
            "keyway": self.bore.key is not None,
            "chamfer": self.chamfer,
            "width": self.rim.face_width,
            "body": "web" if self.web else "solid",
            "hole_diameter": self.holes.diameter if self.holes else None,
            "hub_diameter": 2 * self.hub_radius,
            "hub_length": self.hub_length,
        }
        if self.rim.groove is None:
            return used | {"crown": self.rim.crown}
        sizes = {name: round(getattr(self.rim.groove, name), 6) for name in options.groove.keys()}  # noqa: SIM118
        return used | {"groove": options.groove.model_copy(update=sizes)}

    def with_allowance(self, bore: float, groove: float) -> "Wheel":
        widened = replace(self, bore=self.bore.widened(bore), rim=self.rim.widened(groove))
        if widened.bore.reach + 2 * self.chamfer >= min(self.hub_radius, widened.rim.root_radius):
            raise InputError("bore_allowance", "breaks through the hub; make it smaller")
        return widened


def plan_wheel(options: WheelOptions, rim: Rim, rim_thickness: float, torque: float | None = None) -> Wheel:
    """Settle the body under a rim. `torque`, the peak in N·m, sizes the bore and the hub where they are left open."""
    stuff = material(options.material)
    bore = _bore(options, rim, torque)
    hub_radius = _hub_radius(options, rim, bore)
    screw = screw_for(bore.diameter) if options.set_screw else None
    if screw and not bore.diameter >= 2 * screw.tap_drill:
        raise InputError(
            "set_screw", f"needs a bore of at least {2 * screw.tap_drill:g} mm; enlarge it or drop the screw"
        )
    hub_length = _hub_length(options, rim, bore, screw, stuff, torque)
    inner_rim = math.floor(2 * (rim.root_radius - max(rim_thickness, rim.diameter / 60))) / 2
    web = _web(options, rim, hub_radius, inner_rim)
    limits = [
        (hub_radius - bore.reach) / 3,
        rim.width / 8,
        (rim.root_radius - hub_radius) / 2 if rim.hub_room < rim.root_radius else math.inf,
    ]
    if web:
        limits += [(rim.width - web.thickness) / 6, (rim.root_radius - web.outer_radius) / 3]
    chamfer = min(0.5 if rim.diameter < 250 else 1.0, float(down(min(limits) + 1e-6)))
    if options.chamfer is not None:
        if options.chamfer > min(limits) or 0 < options.chamfer < 0.05:
            raise InputError("chamfer", f"does not suit this part; give 0, or 0.05 to {down(min(limits))} mm")
        chamfer = options.chamfer
    holes = _holes(options, hub_radius, inner_rim, web.fillet if web else 0.0)
    return Wheel(rim, bore, stuff, hub_radius, hub_length, chamfer, web, holes, screw)


def _bore(options: WheelOptions, rim: Rim, torque: float | None) -> Bore:
    if options.bore is not None:
        bore = Bore.of(options.bore, options.keyway)
    else:
        wanted = shaft_for(torque) if torque else max(rim.diameter / 7, 8)
        room = min(rim.hub_room, (options.hub_diameter or math.inf) / 2)
        bore = Bore.largest(room, options.keyway, wanted)
    if bore.needs > rim.hub_room:
        least = up(rim.diameter + 2 * (bore.needs - rim.hub_room))
        if not bore.diameter:
            raise InputError("diameter", f"{rim.diameter:g} mm leaves no metal under the rim; give at least {least} mm")
        what = f"{'the keyway of ' if bore.key else ''}a {bore.diameter:g} mm bore"
        under = "groove root" if rim.groove else "rim"
        mend = f"{bore.mend(rim.hub_room)}, or a diameter of at least {least} mm"
        raise InputError("bore", f"{what} leaves no wall under the {under}; {mend}")
    return bore


def _hub_radius(options: WheelOptions, rim: Rim, bore: Bore) -> float:
    """By default twice the bore across. A hub that would all but reach the rim's root is made to reach it."""
    if options.hub_diameter is None:
        radius = math.ceil(max(2 * bore.diameter, 2 * bore.needs + 4, rim.diameter / 8)) / 2
        return rim.hub_room if radius > rim.hub_room - 1 else radius
    if not bore.needs <= options.hub_diameter / 2 <= rim.hub_room:
        limits = f"{up(2 * bore.needs)} to {down(2 * rim.hub_room)} mm"
        raise InputError("hub_diameter", f"must cover the bore and stay under the rim; give {limits}")
    return options.hub_diameter / 2


def _hub_length(
    options: WheelOptions, rim: Rim, bore: Bore, screw: Screw | None, stuff: Material, torque: float | None
) -> float:
    least = rim.width + (2 * screw.size + 2 if screw else 0)
    if options.hub_length is not None:
        if options.hub_length < least - 1e-9:
            purpose = "to hold the set screw beside the rim" if screw else "to carry the rim"
            raise InputError("hub_length", f"is too short {purpose}; give at least {least:g} mm")
        return options.hub_length if options.hub_length > least + 0.01 else least
    wanted = STEADY_HUB * bore.diameter if torque else 0.0
    if torque and bore.key:
        wanted = max(wanted, min(bore.key.pressure(torque, bore.diameter, 1) / stuff.key_pressure, 2 * bore.diameter))
    return least if wanted <= least else float(math.ceil(max(wanted, rim.width + 2)))


def _web(options: WheelOptions, rim: Rim, hub_radius: float, inner_rim: float) -> Web | None:
    room = inner_rim - hub_radius
    thickness = float(math.ceil(max(rim.width / 4, rim.diameter / 50, _LEAST_WEB)))
    recess = (rim.width - thickness) / 2
    if options.body == "solid" or (options.body == "auto" and (room < _WEB_FROM or recess < 4)):
        return None
    if room < _LEAST_WEB:
        least = up(rim.diameter + 2.2 * (_LEAST_WEB - room) + 2)
        raise InputError("body", f'has no room for a web; use "solid", or a diameter of at least {least} mm')
    if recess < 1.5:
        raise InputError("body", f'is too narrow for a web; use "solid", or a width of at least {thickness + 3:g} mm')
    return Web(inner_rim, thickness, min(round(recess / 2, 1), round(room / 6, 1), 5.0))


def _holes(options: WheelOptions, hub_radius: float, inner_rim: float, fillet: float) -> Holes | None:
    if not options.holes:
        if options.hole_diameter:
            raise InputError("hole_diameter", "needs holes; give their number too")
        return None
    circle = round(hub_radius + inner_rim) / 2
    radial = 2 * (min(circle - hub_radius, inner_rim - circle) - fillet - _HOLE_MARGIN)
    largest = min(radial, 2 * circle * math.sin(math.pi / max(options.holes, 2)) - 2 * _HOLE_MARGIN)
    if largest < 3:
        raise InputError("holes", "have no room between hub and rim; use fewer, none, or a larger pulley")
    if (options.hole_diameter or 0) > largest:
        raise InputError("hole_diameter", f"cuts into hub, rim or the next hole; give at most {down(largest)} mm")
    return Holes(options.holes, options.hole_diameter or float(math.floor(0.75 * largest)), circle)
