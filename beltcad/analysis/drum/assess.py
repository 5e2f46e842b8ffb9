"""Judging a drum from a survey of its geometry."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from beltcad.analysis.drum import traction
from beltcad.analysis.drum.traction import ContactFigures
from beltcad.analysis.pulley import mass_and_inertia
from beltcad.analysis.results import ASSUMED, Check, Result, Source, figure, limit_check, verdict_with
from beltcad.planar.drum import DrumPlan
from beltcad.spec.tree import inputs
from beltcad.survey import DrumSurvey

CONTACT_HEADLINE = tuple(
    f"contact.{key}"
    for key in (
        *("from_deg", "to_deg", "turning_deg", "arc_length_mm", "min_radius_mm", "max_radius_mm", "tension_ratio"),
        *("tight_n", "holding_torque_nm", "max_pressure_mpa", "max_stress_mpa"),
    )
)


@dataclass(frozen=True)
class ProfileFigures:
    """The sizes as given, or as `[optimise]` found them."""

    type: str
    a_mm: float | None = None
    b_mm: float | None = None
    scale_mm: float | None = None
    n: float | None = None
    k: float | None = None


@dataclass(frozen=True, kw_only=True)
class DrumResult(Result):
    profile: ProfileFigures
    contact: ContactFigures
    tight_n: float | None
    max_pressure_mpa: float | None
    width_mm: float
    bore_mm: float
    volume_mm3: float
    mass_kg: float
    inertia_kg_m2: float

    _headline = ("profile.a_mm", "profile.b_mm", "profile.scale_mm", "profile.n", *CONTACT_HEADLINE, "mass_kg")


def assess(plan: DrumPlan, survey: DrumSurvey, source: Source) -> DrumResult:
    design, tape, profile = plan.design, plan.design.tape, plan.design.profile
    stiffness = (tape.thickness, tape.modulus) if tape.thickness and tape.modulus else None
    slack, load = design.contact.slack_tension, design.contact.load
    found = traction.figures(survey.contact, design.friction, tape.width, slack, load, stiffness)
    checks = list(traction.contact_checks(survey.contact, found, design.friction, load))
    checks += [*_tape_checks(plan, found), *_clearance(plan)]
    statement = ("Slips. " if checks[0].status == "fail" else "") + traction.statement(found)
    weight, inertia = mass_and_inertia(survey.bulk.volume, survey.bulk.second_moment, plan.body.material.density)
    a, b = profile.a or profile.radius, profile.b or profile.radius
    return DrumResult(
        kind=design.kind,
        name=design.name,
        geometry_source=source,
        verdict=verdict_with(checks, statement, "holding"),
        checks=checks,
        inputs=list(inputs(plan.given, design)),
        profile=ProfileFigures(profile.type, a, b, profile.scale, profile.n, profile.k),
        contact=found,
        tight_n=found.tight_n,
        max_pressure_mpa=found.max_pressure_mpa,
        width_mm=survey.width,
        bore_mm=survey.bore,
        volume_mm3=survey.bulk.volume,
        mass_kg=weight,
        inertia_kg_m2=inertia,
    )


def _tape_checks(plan: DrumPlan, found: ContactFigures) -> Iterator[Check]:
    """While the tape's material is unnamed, a limit that beltcad assumed only warns."""
    tape, given = plan.design.tape, plan.given.tape
    unnamed = "" if given.material else ", and name tape.material, which was taken for steel"
    size = f"b = {figure(tape.width or 0)} mm"
    rows = (
        ("pressure", found.max_pressure_mpa, found.max_pressure_at_deg, "use a wider tape", f"p = T κ / b, {size}"),
        (
            "stress",
            found.max_stress_mpa,
            found.max_stress_at_deg,
            "use a thinner or wider tape",
            f"σ = T / (b t) + E t κ / 2, {size}, t = {tape.thickness} mm, E = {figure(tape.modulus or 0)} MPa",
        ),
    )
    for what, value, place, mend, formula in rows:
        stated = getattr(given, f"allowable_{what}")
        if value is not None:
            yield limit_check(
                f"tape-{what}",
                f"At {place:.1f}°, the tape's {what}",
                value,
                getattr(tape, f"allowable_{what}"),
                "MPa",
                f"{mend} or a rounder drum{'' if stated else unnamed}",
                model="strength",
                formula=formula,
                source="the design's own figure" if stated else ASSUMED,
                fail_beyond=1.0 if stated or given.material else math.inf,
            )


def _clearance(plan: DrumPlan) -> Iterator[Check]:
    for which, angle, blocked in zip(("slack", "tight"), (plan.start, plan.end), plan.blocked, strict=True):
        if blocked:
            message = f"The spiral's own far end stands in the way of the {which} span at {math.degrees(angle):.4g}°"
            mend = "clamp the tape there, or shorten the profile"
            yield Check("free-span", "geometry", "warn", math.degrees(angle), None, f"{message}; {mend}", "°")
    width = plan.design.tape.width or 0.0
    if plan.turns > 1 and (helix := (plan.turns + 1) * width) > plan.design.width:
        message = (
            f"An even helix of {plan.turns:.3g} turns needs {figure(helix)} mm; widen the drum, or the turns will rub"
        )
        yield Check("helix", "geometry", "warn", plan.design.width, helix, message, "mm")
