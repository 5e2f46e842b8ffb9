"""A pulley on its own, and the checks that any pulley gets."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from beltcad.analysis.results import ASSUMED, Check, Result, Source, Status, figure, limit_check, verdict_with
from beltcad.planar.rim import flat_rim, grooved_rim
from beltcad.planar.wheel import STEADY_HUB, Wheel, plan_wheel
from beltcad.spec.pulley import PulleyDesign
from beltcad.spec.tree import inputs
from beltcad.standards import belts, grooves
from beltcad.standards.hardware import KEY_SOURCE
from beltcad.standards.materials import mass
from beltcad.standards.tables import series
from beltcad.survey import WheelSurvey


@dataclass(frozen=True)
class PulleyPlan:
    design: PulleyDesign
    """With the open values filled in."""
    given: PulleyDesign
    wheel: Wheel

    def survey(self) -> WheelSurvey:
        return self.wheel.survey()


@dataclass(frozen=True, kw_only=True)
class PulleyResult(Result):
    section: str
    standard: str | None
    datum_diameter_mm: float
    outside_diameter_mm: float
    width_mm: float
    """Over all, the hub included."""
    rim_width_mm: float
    bore_mm: float
    grooves: int
    groove_angle_deg: float | None
    groove_pitch_mm: float | None
    volume_mm3: float
    mass_kg: float
    inertia_kg_m2: float

    _headline = (
        *("datum_diameter_mm", "outside_diameter_mm", "width_mm", "bore_mm", "grooves", "groove_angle_deg"),
        *("mass_kg", "inertia_kg_m2"),
    )


def groove_standard(section: str, standard: str | None) -> str | None:
    """Flat and round belts have none."""
    return None if section in ("flat", "round") else grooves.standard_for(section, standard)


def round_belt_for(pulley_diameter: float) -> float:
    """The thickest stock belt that bends easily round the pulley."""
    sizes = series("round-belt")
    return max((size for size in sizes if size <= pulley_diameter / 12), default=sizes[0])


def plan(design: PulleyDesign) -> PulleyPlan:
    family = belts.family_of(design.section)
    standard = groove_standard(design.section, design.standard)
    belt_diameter = design.belt_diameter or round_belt_for(design.diameter) if family == "round" else None
    if family == "flat":
        section = belts.flat_belt(1, 2)
        rim = flat_rim(design, None, section.thickness)
    else:
        section = belts.round_belt(belt_diameter) if belt_diameter else belts.catalogue_belt(design.section, standard)
        rim = grooved_rim(design, section, standard, design.grooves or (6 if family == "poly-v" else 1))
    wheel = plan_wheel(design, rim, section.rim_thickness)
    used = wheel.chosen(design) | {"standard": standard, "grooves": rim.grooves, "belt_diameter": belt_diameter}
    return PulleyPlan(design.model_copy(update=used), design, wheel)


def assess(plan: PulleyPlan, survey: WheelSurvey, source: Source) -> PulleyResult:
    design, wheel = plan.design, plan.wheel
    checks = [_wall(wheel), *_rocking(wheel)]
    if wheel.rim.groove:
        checks.append(least_diameter(design.name, survey.diameter, wheel.rim.groove, in_drive=False))
    if design.speed:
        checks.append(rim_speed(design.name, wheel, survey, design.speed))
    weight, inertia = mass_and_inertia(survey.bulk.volume, survey.bulk.second_moment, wheel.material.density)
    return PulleyResult(
        kind=design.kind,
        name=design.name,
        geometry_source=source,
        verdict=verdict_with(checks, f"Can be made: {wheel.designation(design.section)}, {figure(weight)} kg."),
        checks=checks,
        inputs=list(inputs(plan.given, design)),
        section=design.section,
        standard=design.standard,
        datum_diameter_mm=survey.diameter,
        outside_diameter_mm=survey.outside_diameter,
        width_mm=survey.overall_width,
        rim_width_mm=survey.width,
        bore_mm=survey.bore,
        grooves=survey.grooves,
        groove_angle_deg=degrees(survey.groove_angle),
        groove_pitch_mm=survey.groove_pitch,
        volume_mm3=survey.bulk.volume,
        mass_kg=weight,
        inertia_kg_m2=inertia,
    )


def degrees(angle: float | None) -> float | None:
    return None if angle is None else math.degrees(angle)


def mass_and_inertia(volume: float, second_moment: float, density: float) -> tuple[float, float]:
    """kg and kg·m²."""
    return mass(volume, density), mass(second_moment, density) * 1e-6


def _wall(wheel: Wheel) -> Check:
    bore = wheel.bore
    wall, wanted = wheel.hub_radius - bore.reach, max(2.0, 0.15 * bore.diameter)
    thin = wall < wanted
    message = f"{figure(wall)} mm of hub stands round the {'keyway' if bore.key else 'bore'}"
    message += "; that is thin, so use a smaller bore or a larger pulley for heavy loads" if thin else ""
    formula = (
        f"hub radius {wheel.hub_radius:g} − reach of the bore {figure(bore.reach)}; wanted: 0.15 × bore, 2 mm at least"
    )
    source = f"{ASSUMED}. Keyway: {KEY_SOURCE}" if bore.key else ASSUMED
    return Check("hub-wall", "geometry", "warn" if thin else "pass", wall, wanted, message, "mm", formula, source)


def _rocking(wheel: Wheel) -> Iterator[Check]:
    wanted = math.ceil(STEADY_HUB * wheel.bore.diameter)
    if wheel.hub_length < STEADY_HUB * wheel.bore.diameter:
        message = f"So short a hub may rock on its shaft; give hub_length = {wanted} or more"
        formula = f"l ≥ {STEADY_HUB:g} × bore"
        yield Check("hub-length", "geometry", "warn", wheel.hub_length, wanted, message, "mm", formula, ASSUMED)


def least_diameter(name: str, diameter: float, groove: grooves.Groove, *, in_drive: bool) -> Check:
    """A pulley that is too small can be made, but it ruins the belt."""
    least = groove.min_diameter
    message = f'"{name}" is {figure(diameter)} mm, and the belt needs at least {figure(least)} mm'
    status: Status = "pass" if diameter >= least - 1e-6 else "fail" if in_drive else "warn"
    message += "" if status == "pass" else "; enlarge it or use a smaller section"
    return Check("least-diameter", "catalogue", status, diameter, least, message, "mm", "d ≥ d_min", groove.source)


def rim_speed(name: str, wheel: Wheel, survey: WheelSurvey, rpm: float) -> Check:
    return limit_check(
        "rim-speed",
        f'On "{name}", the rim speed',
        math.pi * survey.outside_diameter * rpm / 60_000,
        wheel.material.max_rim_speed,
        "m/s",
        f"use a smaller pulley or a stronger material than {wheel.material.name}, and balance it",
        model="strength",
        formula=f"v = π · {figure(survey.outside_diameter)} mm · {figure(rpm)} rpm / 60 000",
        source=ASSUMED,
        fail_beyond=1.5,
    )


def key_pressure(name: str, wheel: Wheel, torque: float) -> Check | None:
    """`torque` is the peak, in N·m. None for a pulley without a key."""
    key, bore = wheel.bore.key, wheel.bore.diameter
    if key is None:
        return None
    numbers = (
        f"2 · {figure(1000 * torque)} / ({bore:g} · ({key.height:g} − {key.shaft_depth:g}) · {wheel.hub_length:g})"
    )
    return limit_check(
        "key-pressure",
        f'On "{name}", the key pressure',
        key.pressure(torque, bore, wheel.hub_length),
        wheel.material.key_pressure,
        "MPa",
        "give a longer hub or a larger bore",
        model="strength",
        formula=f"p = 2T / (d (h − t1) l) = {numbers}, for a square-ended key as long as the hub",
        source=f"{ASSUMED}. Key: {KEY_SOURCE}",
        fail_beyond=2.0,
    )
