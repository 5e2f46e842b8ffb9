"""The drawing of a pulley, roller or drum. Outlines and hatching are cut from its solid."""

import math
from collections.abc import Sequence

import numpy as np

from beltcad.export.drawing import notes
from beltcad.export.drawing.sheet import Sheet, View, scale_for, scale_name
from beltcad.geometry.part import Part
from beltcad.measure import slicing, surveys
from beltcad.measure.axis import Z
from beltcad.planar.bore import Bore
from beltcad.planar.drum import DrumBody
from beltcad.planar.meridian import Segment
from beltcad.planar.wheel import Wheel

CUTTING_TOLERANCE = 0.001
_LEVEL = 172j
"""Of the axis on the paper."""
_STEP = 9.0
"""Between dimension lines on the paper."""


def _sheet(part: Part, radius: float, length: float) -> tuple[Sheet, View, View]:
    """With a section through the keyway on the left, and the axes of an end view in the middle."""
    sheet = Sheet(scale_for(min(140 / (2 * radius), 70 / length)))
    side, end = sheet.view(66 + _LEVEL, length / 2), sheet.view(208 + _LEVEL)
    loops = slicing.meridian(part.shape, Z, math.pi / 2 - slicing.ASIDE + 1e-6)
    side.hatch(loops)
    for loop in loops:
        side.outline(loop)
    _beyond(side, loops)
    over = side.paper(4)
    side.line(-over, length + over)
    for way in (1, 1j):
        end.line(-way * (radius + over), way * (radius + over))
    sheet.text(
        66 + 278j, "Section through the keyway" if part._body and part._body.bore.key else "Section", 3.5, centred=True
    )
    sheet.text(208 + 278j, "View from +Z", 3.5, centred=True)
    return sheet, side, end


def _beyond(view: View, loops: list[list[Segment]]) -> None:
    """The far half of the part shows between the cut pieces as the edges of its plane faces."""
    walls: dict[float, list[float]] = {}
    for segment in (segment for loop in loops for segment in loop):
        if abs((segment.end - segment.start).real) < 1e-6:
            walls.setdefault(round(segment.start.real, 4), []).extend((segment.start.imag, segment.end.imag))
    for z, radii in walls.items():
        if z in (min(walls), max(walls)):
            view.line(complex(z, min(radii)), complex(z, max(radii)), "OUTLINE")
            continue
        for way in (1, -1):
            if side := [way * r for r in radii if way * r > 0]:
                ends = (
                    way * at.imag
                    for loop in loops
                    for s in loop
                    if s.sweep
                    for at in (s.start, s.end)
                    if abs(at.real - z) < 1e-4
                )
                under = (way * s.start.imag for loop in loops for s in loop if _level_at(s, z))
                metal = max((r for r in (*ends, *under) if 0 < r <= min(side) + 1e-6), default=min(side))
                view.line(complex(z, way * metal), complex(z, way * max(side)), "OUTLINE")


def _level_at(segment: Segment, z: float) -> bool:
    return (segment.start.real - z) * (segment.end.real - z) < 1e-6 and abs((segment.end - segment.start).imag) < 1e-6


def _bore(view: View, bore: Bore, radius: float, fit: str) -> None:
    """In the end view, with the dimension lines outside the part."""
    if not bore.diameter:
        return
    view.across(complex(-bore.radius), complex(bore.radius), -radius - view.paper(_STEP), f"%%c<>{fit}")
    if bore.key:
        half, top = bore.key.width / 2, bore.keyway_top
        view.across(complex(-half, top), complex(half, top), radius + view.paper(_STEP), "<> JS9")
        view.upright(-1j * bore.radius, complex(half, top), radius + view.paper(_STEP), f"<>{notes.keyway_depth(bore)}")


def _facts(part: Part, design: str) -> dict[str, str]:
    return {"Design": design, "Material": part.material, "Mass": f"{part.mass:.3g} kg"}


def wheel_sheet(part: Part, wheel: Wheel, design: str) -> Sheet:
    seen, _ = surveys.wheel(part.shape, wheel.rim.gauge, wheel.rim.width / 2)
    outside, datum, width = seen.outside_diameter / 2, seen.diameter / 2, seen.width
    sheet, side, end = _sheet(part, outside, wheel.hub_length)
    step, protrudes = side.paper(_STEP), wheel.hub_length > wheel.rim.width
    side.diameter(0 if wheel.rim.groove else width / 2, datum, -step, notes.diameter_tolerance(wheel))
    if abs(outside - datum) > 1e-6:
        side.diameter(0, outside, -2 * step)
    if wheel.rim.groove:
        for way in (1j, -1j):
            side.line(way * datum, way * datum + width + step / 3)
    side.across(1j * outside, complex(width, outside), outside + step)
    below = -outside - step
    if wheel.web:
        near, ring = (width - wheel.web.thickness) / 2, wheel.web.outer_radius
        side.across(complex(near, -0.9 * ring), complex(width - near, -0.9 * ring), below)
        side.diameter(width, ring, wheel.hub_length + 2 * step)
        end.circle(ring)
        below -= step
    if wheel.rim.flange_width:
        side.across(complex(wheel.rim.flange_width, -outside), complex(width - wheel.rim.flange_width, -outside), below)
        below -= step
    if wheel.web or protrudes:
        side.diameter(wheel.hub_length, wheel.hub_radius, wheel.hub_length + step)
        end.circle(wheel.hub_radius)
    if protrudes:
        side.across(-1j * wheel.hub_radius, complex(wheel.hub_length, -wheel.hub_radius), below)
    if wheel.screw:
        side.across(1j * outside, complex(wheel.screw_z, wheel.hub_radius), outside + 2 * step)

    end.circle(outside)
    for loop in slicing.contours(part.shape, Z, width / 2 + 0.01, CUTTING_TOLERANCE):
        if min(abs(segment.start) for segment in loop) < wheel.rim.root_radius - 1e-3:
            end.outline(loop)
    if wheel.holes:
        end.circle(wheel.holes.circle_radius, "CENTRE")
    _bore(end, wheel.bore, outside, notes.bore_fit(wheel))
    if wheel.rim.groove:
        _groove_detail(sheet, part, wheel)
    sheet.finish(part.name, part.designation, _facts(part, design), notes.of_wheel(wheel))
    return sheet


def _groove_detail(sheet: Sheet, part: Part, wheel: Wheel) -> None:
    """The first two grooves, enlarged."""
    rim, groove = wheel.rim, wheel.rim.groove
    assert groove is not None
    centres, top, datum = rim.groove_centres[:2], rim.outside_radius, rim.diameter / 2
    stop = rim.width if rim.grooves <= 2 else centres[-1] + groove.pitch / 2
    scale = scale_for(min(84 / stop, 40 / groove.depth))
    view = sheet.view(348 + 190j, complex(stop / 2, top), scale)
    surface = [
        segment
        for loop in slicing.meridian(part.shape, Z, surveys.MERIDIAN)
        for segment in loop
        if min(segment.start.imag, segment.end.imag)
        > rim.root_radius - 1e-6 + 1e-3 * (segment.end.real > rim.width + 1e-6)
        and segment.start.real < min(segment.end.real, stop) - 1e-6
    ]
    surface.sort(key=lambda segment: segment.start.real)
    floor = rim.root_radius - min(view.paper(7), rim.root_radius)
    first, last = surface[0].start, surface[-1].end
    sides = [
        Segment(last, complex(last.real, floor)),
        Segment(complex(last.real, floor), 1j * floor),
        Segment(1j * floor, first),
    ]
    view.hatch([[*surface, *sides]])
    view.outline([sides[-1], *surface, *sides[: rim.grooves <= 2]], closed=False)
    step, z = view.paper(_STEP), centres[0]
    view.line(complex(-step / 3, datum), complex(last.real + step / 3, datum))
    for centre in centres:
        view.line(complex(centre, floor - step / 4), complex(centre, top + step / 3))
    view.across(1j * floor, complex(z, floor), floor - step)
    if len(centres) > 1:
        view.across(
            complex(z, floor),
            complex(centres[1], floor),
            floor - 2 * step,
            f"<>{notes.plus_minus(groove.pitch_tolerance)}",
        )
    half = (groove.top_width if rim.family == "round" else groove.datum_width) / 2
    level = top if rim.family == "round" else datum
    view.across(complex(z - half, level), complex(z + half, level), max(top, datum) + step)
    flank = complex(groove.top_width / 2, top)
    tolerance = notes.plus_minus(groove.angle_tolerance, "°")
    view.angle(complex(z, datum - groove.apex_depth), z + flank, z - flank.conjugate(), 3 * _STEP, f"<>{tolerance}")
    deeper = " +0.6/0" if groove.standard == "din" else ""
    view.upright(complex(centres[-1], rim.root_radius), complex(last.real, top), last.real + step, f"<>{deeper}")
    if abs(groove.height) > 1e-6:
        view.upright(1j * datum, 1j * top, -0.8 * step)
    sheet.text(348 + 278j, f"Groove, {scale_name(scale)}", 3.5, centred=True)


def drum_sheet(part: Part, body: DrumBody, design: str, profile: Sequence[Sequence[Segment]]) -> Sheet:
    points = np.array([segment.at(share) for loop in profile for segment in loop for share in np.linspace(0, 1, 33)])
    radius = body.flange_radius or float(np.abs(points).max())
    sheet, side, end = _sheet(part, radius, body.width)
    step = side.paper(_STEP)
    top, bottom = (complex(points[pick(points.imag)]) for pick in (np.argmax, np.argmin))
    right, left = (complex(points[pick(points.real)]) for pick in (np.argmax, np.argmin))
    side.across(
        1j * (body.flange_radius or top.imag), complex(body.width, body.flange_radius or top.imag), radius + step
    )
    if body.flange_radius:
        side.diameter(0, radius, -step)
        side.across(
            complex(body.flange_width, -radius), complex(body.width - body.flange_width, -radius), -radius - step
        )
        end.circle(radius)
    for loop in profile:
        end.outline(loop)
    _bore(end, body.bore, radius, notes.bore_fit(None))
    end.across(left, right, -radius - 2 * step)
    end.across(0j, right, radius + 2 * step)
    end.upright(bottom, top, radius + 2 * step)
    end.upright(0j, top, -radius - step)
    remarks = [
        "The profile is given by the cutting outline and the table of coordinates "
        "that go with this drawing. Face Ra 1.6."
    ]
    remarks += ["The end view leaves out the near flange."] if body.flange_radius else []
    sheet.finish(part.name, part.designation, _facts(part, design), [*remarks, *notes.general(body.bore, body.chamfer)])
    return sheet
