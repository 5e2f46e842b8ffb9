"""Figures of drums, three-roller drives, searches and tribometer tests."""

import cmath
import math
from collections.abc import Iterator

import numpy as np

from beltcad.analysis.drum.assess import DrumResult
from beltcad.analysis.measured import Measurement
from beltcad.analysis.results import figure
from beltcad.analysis.roller.result import RollerDriveResult
from beltcad.analysis.search.result import SearchResult
from beltcad.analysis.tribometer import TribometerResult
from beltcad.export.report.svg import BLUE, GREEN, GREY, INK, ORANGE, RED, Chart, Figure, Scene

_ALONG = (
    ("curvature_per_mm", "curvature, 1/m", 1000, "Curvature", ""),
    ("tension_n", "tension, N", 1, "Tension", ""),
    ("pressure_mpa", "pressure, MPa", 1, "Pressure on the drum", "tape-pressure"),
    ("stress_mpa", "stress, MPa", 1, "Tensile plus bending stress in the tape", "tape-stress"),
)


def contact(result: DrumResult | Measurement) -> Iterator[Figure]:
    if result.contact is None:
        return
    found, along = result.contact, result.contact.along
    angles = [station.polar_angle_deg for station in along]
    points = [cmath.rect(station.reach_mm, math.radians(station.polar_angle_deg)) for station in along]
    reach = max(map(abs, points))
    scene = Scene([*points, 0.2 * reach * (1 + 1j), -0.2 * reach * (1 + 1j)], 64)
    scene.line([points[0], 0j, points[-1]], GREY, 1, dash=True)
    scene.line(points, BLUE, 3.5)
    scene.dot(0j, INK, 3)
    for end, inner, name, tension in ((0, 1, "slack", along[0].tension_n), (-1, -2, "tight", along[-1].tension_n)):
        leaving = points[end] - points[inner]
        scene.arrow(
            points[end],
            36 * leaving / (abs(leaving) or 1) or 1,
            ORANGE,
            f"{name} {figure(tension)} N" if tension else name,
        )
    scene.label(0j, "axis", towards=1j)
    yield scene.figure(
        f"The contact from {found.from_deg:.4g}° to {found.to_deg:.4g}°, "
        f"over which the tape turns by {found.turning_deg:.4g}°."
    )
    limits = {check.id: check.limit for check in result.checks}
    for key, title, scale, caption, check in _ALONG:
        if getattr(along[0], key) is not None:
            values = [scale * getattr(station, key) for station in along]
            limit = limit if (limit := limits.get(check)) and limit < 3 * max(values) else None
            chart = Chart("polar angle, °", angles, title, [1.08 * max(values), limit or 0])
            if limit:
                chart.series([min(angles), max(angles)], [limit] * 2, RED, "allowed", dash=True)
            chart.series(angles, values, BLUE)
            peak = complex(angles[int(np.argmax(values))], max(values))
            chart.dot(peak, BLUE)
            chart.label(peak, figure(peak.imag))
            yield chart.figure(f"{caption} along the contact.")


def rollers(result: RollerDriveResult) -> Iterator[Figure]:
    yield from (_mechanism(result), _idler(result))
    marks = [(mark.position_mm, mark.torque_nm) for mark in result.scale if mark.torque_nm is not None]
    if len(marks) > 1 and result.working.carried_torque_nm:
        positions, torques = zip(*marks, strict=True)
        point = complex(result.lever.weight_arm_mm, result.working.carried_torque_nm)
        chart = Chart(
            "weight from the pivot, mm", [*positions, point.real], "torque at the driver, N·m", [*torques, point.imag]
        )
        chart.series(positions, torques, BLUE)
        chart.dot(point, INK)
        chart.label(point, f"{figure(point.imag)} N·m", towards=-1 - 1j)
        yield chart.figure("The lever's scale: the torque carried with the design's safety.")


def _mechanism(result: RollerDriveResult) -> Figure:
    lever, pivot = result.lever, complex(*result.lever.pivot_mm)
    discs = [(complex(*roller.at_mm), roller.diameter_mm / 2, roller.name) for roller in result.rollers]
    idler = discs[2][0]
    link, weight = complex(idler.real, pivot.imag), pivot + math.copysign(lever.weight_arm_mm, pivot.real - idler.real)
    scene = Scene([weight, *(centre + way * radius for centre, radius, _ in discs for way in (1 + 1j, -1 - 1j))], 52)
    for centre, radius, name in discs:
        scene.disc(centre, radius)
        scene.dot(centre, INK, 2.5)
        scene.label(centre + 1j * radius * (name != "idler"), name, towards=1 + 1j if name == "idler" else -1j)
    scene.line([idler, link, weight], BLUE, 3)
    scene.dot(pivot, INK)
    scene.arrow(weight, -26j, ORANGE, f"Q = {figure(lever.weight_n)} N")
    scene.label((pivot + weight) / 2, f"l1 = {figure(lever.weight_arm_mm)} mm")
    scene.label((pivot + link) / 2, f"l2 = {figure(lever.idler_arm_mm)} mm", towards=1j)
    return scene.figure("The mechanism seen from +Z. The weight lifts the idler through a link.")


def _idler(result: RollerDriveResult) -> Figure:
    working, force = result.working, result.tangential_force_n
    scene = Scene([-1.5 - 1.3j, 1.5 + 1.7j], 50)
    scene.disc(0j, 0.8)
    per_newton = 85 / max(working.n1_n, working.n2_n, working.r_n, force)
    sense = 1 if working.rotation == "into-gap" else -1
    contacts = ("N1", working.n1_n, result.angles.phi1_deg, -1), ("N2", working.n2_n, -result.angles.phi2_deg, 1)
    for name, normal, angle, drag in contacts:
        way, length = cmath.rect(1, math.radians(90 + angle)), max(per_newton * normal, 12)
        tail = way * (0.8 + length / scene.scale)
        scene.arrow(tail, -way * length, BLUE)
        scene.label(tail, f"{name} = {figure(normal)} N", BLUE, way.conjugate())
        scene.arrow(0.8 * way, 1j * way * drag * sense * max(per_newton * force, 26), GREEN, f"Ft = {figure(force)} N")
    scene.arrow(0j, 1j * max(per_newton * working.r_n, 12), ORANGE)
    scene.dot(0j, INK, 3)
    scene.label(0j, f"R = {figure(working.r_n)} N", ORANGE, 1j)
    return scene.figure(
        f"Forces on the idler with the driver turning {working.rotation.replace('-', ' ')}; "
        f"short arrows are not to scale."
    )


def search(result: SearchResult) -> Iterator[Figure]:
    if result.candidates:
        sizes, loads = [each.size_mm for each in result.candidates], [each.shaft_load_n for each in result.candidates]
        chart = Chart(
            "length over both pulleys, mm", [0.97 * min(sizes), 1.03 * max(sizes)], "shaft load, N", [1.1 * max(loads)]
        )
        for place, point in enumerate(map(complex, sizes, loads), 1):
            chart.dot(point, ORANGE if place == 1 else BLUE)
            chart.label(point, f"{place}: {result.candidates[place - 1].section}")
        yield chart.figure("The candidates by rank. Smaller pulleys load the shafts more.")


def tribometer(result: TribometerResult) -> Iterator[Figure]:
    wraps = [point.wrap_deg for point in result.curves]
    euler, limit = (
        [point.euler_traction for point in result.curves],
        [point.limiting_traction for point in result.curves],
    )
    measured = {complex(row.wrap_deg, round(row.traction_coefficient, 3)) for row in result.rows[:2000]}
    chart = Chart(
        "wrap, °", [0, *wraps], "traction coefficient ψ", [*euler, *limit, *(point.imag for point in measured)]
    )
    chart.series(wraps, euler, BLUE, "Euler, fitted")
    chart.series(wraps, limit, GREEN, "Pozhbelko", dash=True)
    chart.key("readings", INK)
    for point in sorted(measured, key=lambda point: (point.real, point.imag)):
        chart.dot(point, INK, 4)
    yield chart.figure("The readings against both models.")
