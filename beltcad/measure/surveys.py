"""Surveys of built solids. Of the design they are told only which belt lies on them, and where."""

import math

import cadquery as cq
import numpy as np

from beltcad.errors import InputError
from beltcad.measure import bulk, slicing
from beltcad.measure.axis import Z
from beltcad.measure.finding import turning_axis
from beltcad.measure.rim import read_bore, read_rim
from beltcad.planar.hull import taut
from beltcad.planar.track import Track
from beltcad.survey import DrumSurvey, Gauge, WheelSurvey

MERIDIAN = math.radians(187)
"""A polar angle that keyways, set screws and seams seldom lie on."""


def wheel(shape: cq.Shape, gauge: Gauge, height: float) -> tuple[WheelSurvey, complex]:
    """A pulley whose axis is along Z, with a belt at a height, and where that axis stands."""
    axis = turning_axis(shape)
    section = slicing.meridian(shape, axis, MERIDIAN)
    rim = read_rim(section, height)
    if rim is None or (gauge.shape != "flat" and not rim.grooves):
        raise InputError("shape", "has no rim that this belt could lie on; check the solid")
    seats = [groove.seat(gauge) for groove in rim.grooves] or [(rim.face.top.imag if rim.face else 0.0, None)]
    radius, angle = min(seats, key=lambda seat: round(seat[0], 6))  # where grooves differ, the weakest
    survey = WheelSurvey(
        2 * radius,
        2 * rim.outside_radius,
        rim.width,
        rim.overall,
        read_bore(section),
        len(rim.grooves),
        angle,
        rim.pitch,
        bulk.bulk(shape, axis),
    )
    return survey, complex(*axis.origin[:2])


def drum(shape: cq.Shape, start: float, end: float, *, bridged: bool) -> DrumSurvey:
    """A drum on the Z axis with a tape between two polar angles, half way up."""
    section = slicing.meridian(shape, Z, MERIDIAN)
    heights = [segment.start.real for loop in section for segment in loop]
    outer = slicing.cross_section(shape, Z, (min(heights) + max(heights)) / 2)[0]
    contact = Track(taut(outer) if bridged else outer).contact(start, end)
    return DrumSurvey(contact, max(heights) - min(heights), read_bore(section), bulk.bulk(shape, Z))


def belt_length(shape: cq.Shape, height: float, back: float) -> float:
    """Of the path that lies `back` inside the belt's back, cut at a height. A centre line is its own path."""
    if not shape.Solids():
        return bulk.length(shape)
    edges = cq.Shape.cast(slicing.section(shape, np.array([0.0, 0.0, height]), Z.direction).Shape()).Edges()
    return max(map(bulk.length, cq.Wire.combine(edges, 1e-5))) - math.tau * back
