"""Judging a belt drive from a survey of its geometry."""

import cmath
import math

from beltcad.analysis.drive import limits
from beltcad.analysis.drive.rating import basis_of, rate
from beltcad.analysis.drive.result import (
    BeltDriveResult,
    BeltFigures,
    Creep,
    Fitting,
    ModelFigures,
    PulleyFigures,
    SpanFigures,
)
from beltcad.analysis.drive.running import Need, Running
from beltcad.analysis.drive.slip import Slip
from beltcad.analysis.pulley import degrees, mass_and_inertia
from beltcad.analysis.results import Check, Source, figure, verdict_with
from beltcad.errors import up
from beltcad.friction import limiting
from beltcad.planar.drive import DrivePlan
from beltcad.spec.tree import inputs
from beltcad.standards import rating
from beltcad.survey import DriveSurvey

NEW_BELT = 1.3
"""A new V-belt is fitted this much tighter, because it beds in (Optibelt; GOST 1284.3 gives 1.2 to 1.4)."""
_DEFLECTION = 64


def assess(plan: DrivePlan, survey: DriveSurvey, source: Source) -> BeltDriveResult:
    design, section = plan.design, plan.section
    undecided = [
        used.model_copy(update={"idler": given.idler})
        for used, given in zip(design.pulleys, plan.given.pulleys, strict=True)
    ]
    running = Running(design.model_copy(update={"pulleys": undecided}), section, survey.contacts, survey.spans)
    slip = Slip(running, plan.count, section.mass)
    rated, rating_figures = rate(running, section, plan.count)
    checks = [slip.euler(), slip.limiting(), rated, slip.boundary(), *limits.belt_limits(running)]
    checks += [*limits.pulley_limits(plan, survey, running), *limits.advice(plan, running, slip)]
    governing = "euler" if running.euler.pretension >= running.limiting.pretension else "limiting"
    tensions = running.loop.tensions(slip.net)
    used = design.model_copy(update={"belt": design.belt.model_copy(update={"pretension": slip.pretension})})
    return BeltDriveResult(
        kind=design.kind,
        name=design.name,
        geometry_source=source,
        verdict=_verdict(plan, slip, checks, governing),
        checks=checks,
        inputs=list(inputs(plan.given, used)),
        power_kw=running.power_of(running.force),
        torque_nm=design.driver_torque,
        service_factor=running.service_factor,
        belt=BeltFigures(
            section=section.name,
            designation=("" if section.family in ("flat", "poly-v") else f"{plan.count} × ")
            + plan.belt_designation(survey.length),
            count=plan.count,
            length_mm=survey.length,
            speed_m_s=running.speed,
            mass_kg_m=section.mass,
            tangential_force_n=running.force,
            centrifugal_n=slip.centrifugal,
            pretension_n=slip.pretension,
            recommended_pretension_n=slip.recommended,
            governing_model=governing,
            exported_as="centre line" if design.belt.crossed else "solid",
        ),
        euler=_model(slip, running.euler),
        limiting=_model(slip, running.limiting),
        rating=rating_figures,
        pulleys=[_pulley(plan, survey, slip, tensions, index) for index in range(len(plan.wheels))],
        spans=[
            SpanFigures(
                running.names[index],
                running.names[(index + 1) % len(tensions)],
                _pair(span.start),
                _pair(span.end),
                span.length,
                tensions[index] + plan.count * slip.centrifugal,
            )
            for index, span in enumerate(survey.spans)
        ],
        fitting=_fitting(plan, slip),
        travel=plan.travel,
    )


def _verdict(plan: DrivePlan, slip: Slip, checks: list[Check], governing: str) -> str:
    euler, limit = checks[:2]
    each = "per rib" if plan.section.family == "poly-v" else "per belt"
    at = f"at a pretension of {figure(slip.pretension)} N {each}"
    margins = f"margin {figure(euler.value or 0)} by Euler, {figure(limit.value or 0)} by limiting traction"
    if "fail" in (euler.status, limit.status):
        when = "" if min(euler.value or 0, limit.value or 0) < 1 else " under the peak load"
        statement = f"Slips{when} {at} ({margins}). It needs {up(slip.recommended)} N."
    elif plan.given.belt.pretension:
        state = "Will not slip" if limit.status == "pass" else "Holds, with partial slip at the peak load,"
        statement = f"{state} {at} ({margins})."
    else:
        statement = (
            f"Will not slip {at}; {'Euler' if governing == 'euler' else 'limiting traction'} governs ({margins})."
        )
    return verdict_with(checks, statement, euler.id, limit.id)


def _pair(point: complex) -> tuple[float, float]:
    return round(point.real, 9), round(point.imag, 9)


def _model(slip: Slip, need: Need) -> ModelFigures:
    running, centrifugal = slip.running, slip.count * slip.centrifugal
    tensions = running.loop.tensions(need.pretension)
    return ModelFigures(
        tight_n=tensions[-1] + centrifugal,
        slack_n=tensions[0] + centrifugal,
        pretension_n=need.pretension + centrifugal,
        margin=slip.margin(need),
        governing_pulley=running.names[need.governing],
    )


def _pulley(plan: DrivePlan, survey: DriveSurvey, slip: Slip, tensions: list[float], index: int) -> PulleyFigures:
    running, wheel, contact = slip.running, survey.wheels[index], survey.contacts[index]
    arriving, leaving = survey.spans[index - 1].direction, survey.spans[index].direction
    load = tensions[index] * leaving - tensions[index - 1] * arriving if contact.turning else 0j
    weight, inertia = mass_and_inertia(wheel.bulk.volume, wheel.bulk.second_moment, plan.wheels[index].material.density)
    return PulleyFigures(
        name=running.names[index],
        at_mm=_pair(survey.centres[index]),
        rotation="ccw" if plan.path.turn(index) > 0 else "cw",
        datum_diameter_mm=wheel.diameter,
        outside_diameter_mm=wheel.outside_diameter,
        path_radius_mm=contact.arms[0],
        width_mm=wheel.overall_width,
        bore_mm=wheel.bore,
        groove_angle_deg=degrees(contact.groove_angle),
        wrap_deg=math.degrees(contact.turning),
        arc_length_mm=contact.arc_length,
        speed_rpm=running.rpm(index),
        power_kw=running.power_of(running.forces[index]),
        torque_nm=running.torque(index),
        shaft_load_n=abs(load),
        shaft_load_direction_deg=round(math.degrees(cmath.phase(load)), 9) % 360,
        static_shaft_load_n=2 * plan.count * slip.pretension * math.sin(contact.turning / 2),
        euler_ratio=running.euler_ratios[index],
        euler_margin=slip.margin_at(running.euler, index),
        traction_coefficient=running.traction_limits[index],
        limiting_margin=slip.margin_at(running.limiting, index),
        min_diameter_mm=slip.min_diameter(index),
        creep=_creep(running, index, tensions[index - 1], tensions[index]) if index in running.loaded else None,
        mass_kg=weight,
        inertia_kg_m2=inertia,
    )


def _creep(running: Running, index: int, one_side: float, other_side: float) -> Creep:
    shape, wrap, diameter, thickness = running.law_1(index)
    slack, tight = sorted((one_side, other_side))
    traction, limit = (tight - slack) / (tight + slack), running.traction_limits[index]
    rest = float(limiting.rest_arc(shape, wrap, tight / slack, diameter, thickness)) if slack else 0.0
    return Creep(
        working_traction=traction,
        max_traction=float(limiting.max_traction(limit)),
        regime=limiting.Regime(limiting.regime(traction, limit * (1 + 1e-7))).name.lower().replace("_", " "),
        slip_arc_deg=math.degrees(wrap - rest),
        rest_arc_deg=math.degrees(rest),
        rest_length_mm=rest * diameter / 2,
        min_rest_length_mm=limiting.min_rest_length(shape, thickness),
        traction_index_mm=limiting.traction_index(limit, diameter),
        relative_diameter=diameter / thickness,
    )


def span_frequency(tension: float, mass: float, span: float) -> float | None:
    """T = 4 m L² f², for a span in mm; None for a belt without mass."""
    return math.sqrt(tension / (4 * mass)) / (span / 1000) if mass else None


def _fitting(plan: DrivePlan, slip: Slip) -> Fitting:
    running, section = slip.running, plan.section
    ribs = plan.count if section.family == "poly-v" else 1
    run_in, mass = ribs * slip.pretension, ribs * section.mass
    new = run_in * (NEW_BELT if section.family in ("v", "poly-v") else 1.0)
    span = max(span.length for span in running.spans)
    basis, power = basis_of(running), running.service_factor * running.power_of(running.force)
    wrap = math.degrees(running.wraps[running.euler.governing])
    return Fitting(
        span_mm=span,
        installation_tension_n=new,
        deflection_mm=span / _DEFLECTION,
        deflection_force_n=4 * new / _DEFLECTION,
        span_frequency_hz=span_frequency(new, mass, span),
        run_in_tension_n=run_in,
        run_in_deflection_force_n=4 * run_in / _DEFLECTION,
        run_in_frequency_hz=span_frequency(run_in, mass, span),
        catalogue_tension_n=rating.static_tension(basis, power, plan.count, running.speed, wrap, mass)
        if basis
        else None,
    )
