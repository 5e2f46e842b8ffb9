"""Limiting traction of an extensible belt, after V. I. Pozhbelko (2011).

One author's theory. It fixes friction by two constants and takes no material data, so show it beside Euler and
never alone. It was made for wraps of 90° to 180° and speeds to 10 m/s, and ignores centrifugal force.
`thickness` is his Δ: the thickness of a flat belt, the diameter of a round one, 2·y0 of a V-belt.
`diameter` is on the neutral layer.
"""

from enum import Enum, IntEnum

import numpy as np

from beltcad.friction._types import Answer, Real

__all__ = [
    "Regime",
    "Shape",
    "boundary_traction",
    "linear_traction",
    "max_traction",
    "min_relative_diameter",
    "min_rest_length",
    "pretension_for_torque",
    "regime",
    "rest_arc",
    "slip_arc",
    "span_tensions",
    "tension_ratio",
    "torque_for_pretension",
    "traction_coefficient",
    "traction_index",
]

KINETIC_LIMIT = 4 / 9
STATIC_LIMIT = 2 / 3
RESERVE = STATIC_LIMIT / KINETIC_LIMIT
BOUNDARY = 17.0


class Shape(Enum):
    """The belt's section, with its form factor c* and its wrap constant C1."""

    FLAT = (1.0, 120.0)
    ROUND = (5 / 4, 100.0)
    V = (5 / 3, 80.0)

    def __init__(self, form_factor: float, wrap_constant: float) -> None:
        self.friction = form_factor * KINETIC_LIMIT / RESERVE  # f0 = (8/27) c*
        self.wrap_constant = wrap_constant


class Regime(IntEnum):
    ELASTIC_CREEP = 0
    PARTIAL_SLIP = 1
    GROSS_SLIP = 2


def _exponent(shape: Shape, wrap_angle: Real, diameter: Real, thickness: Real) -> Answer:
    return shape.friction * wrap_angle * (1 + thickness / diameter)


def tension_ratio(shape: Shape, wrap_angle: Real, diameter: Real, thickness: Real) -> Answer:
    """Law 1: F1/F2 = exp(f0 α (1 + Δ/d)) at the end of elastic creep.

    >>> print(f"{tension_ratio(Shape.FLAT, np.pi, 38.26, 1):.2f}")
    2.60
    """
    return np.exp(_exponent(shape, wrap_angle, diameter, thickness))


def traction_coefficient(shape: Shape, wrap_angle: Real, diameter: Real, thickness: Real) -> Answer:
    """Law 1: ψ0 = Ft / (2 F0) = tanh(½ ln(F1/F2)). At α = π it runs from 4/9 (flat) to 2/3 (V), which is law 5.

    >>> print(f"{traction_coefficient(Shape.FLAT, np.pi, 38.26, 1):.4f}")
    0.4443
    """
    return np.tanh(_exponent(shape, wrap_angle, diameter, thickness) / 2)


def span_tensions(tangential_force: Real, traction: Real) -> tuple[Answer, Answer]:
    """Law 1: F1 and F2 = (Ft/2)(1/ψ ± 1).

    >>> span_tensions(100.0, 0.5)
    (150.0, 50.0)
    """
    return tangential_force / 2 * (1 / traction + 1), tangential_force / 2 * (1 / traction - 1)


def slip_arc(shape: Shape, ratio: Real, diameter: Real, thickness: Real) -> Answer:
    """Law 2: β = ln(F1/F2) / (1.5 f0 (1 + Δ/d)). It reaches 2α/3 at the end of elastic creep.

    >>> print(f"{np.degrees(slip_arc(Shape.FLAT, 2.599, 38.26, 1)):.0f}")
    120
    """
    return np.log(ratio) / _exponent(shape, RESERVE, diameter, thickness)


def rest_arc(shape: Shape, wrap_angle: Real, ratio: Real, diameter: Real, thickness: Real) -> Answer:
    """Law 3: α0 = α − β, not below zero. Creep stays elastic while α0 ≥ α/3.

    >>> print(f"{np.degrees(rest_arc(Shape.FLAT, np.pi, 2.599, 38.26, 1)):.0f}")
    60
    """
    return np.maximum(wrap_angle - slip_arc(shape, ratio, diameter, thickness), 0.0)


def max_traction(limit: Real) -> Answer:
    """Law 4: gross slip starts at ψmax = min(1, 1.5 ψ0).

    >>> print(max_traction(0.5))
    0.75
    """
    return np.minimum(1.0, RESERVE * limit)


def regime(traction: Real, limit: Real) -> Answer:
    """Law 4: the `Regime` of a working ψ against its limit ψ0. A slack span without tension (ψ ≥ 1) slips.

    >>> Regime(regime(0.6, 0.5)).name
    'PARTIAL_SLIP'
    """
    return np.where((traction > max_traction(limit)) | (traction >= 1), 2, traction > limit)[()]


def boundary_traction(relative_diameter: Real) -> Answer:
    """Laws 6 and 7, the boundary curve: ψ0 = 17 / (d/Δ).

    >>> boundary_traction(34.0)
    0.5
    """
    return BOUNDARY / relative_diameter


def min_relative_diameter(shape: Shape, wrap_angle: Real) -> Answer:
    """d_min/Δ, where law 1 meets the boundary curve, for α > 0. Its inverse is the elastic slip ε0.

    >>> print(f"{min_relative_diameter(Shape.V, np.pi):.2f}")
    25.47
    """
    relative = BOUNDARY / np.tanh(shape.friction * wrap_angle / 2)
    for _ in range(12):  # each pass divides the error by more than 17
        relative = BOUNDARY / traction_coefficient(shape, wrap_angle, relative, 1.0)
    return relative


def linear_traction(shape: Shape, wrap_angle: Real) -> Answer:
    """Law 6 in linear form: ψ0 ≈ 17 α / C1, within 5 % (flat) to 15 % (V) from 90° to 180°.

    >>> print(f"{linear_traction(Shape.FLAT, np.pi):.3f}")
    0.445
    """
    return BOUNDARY * wrap_angle / shape.wrap_constant


def min_rest_length(shape: Shape, thickness: Real) -> Answer:
    """Law 8: the rest arc must be at least l0 = C1 Δ / 6 long.

    >>> min_rest_length(Shape.FLAT, 3.0)
    60.0
    """
    return shape.wrap_constant * thickness / 6


def traction_index(traction: Real, diameter: Real) -> Answer:
    """J = ψ d = M / F0 in mm: the arm on which the pretension makes torque.

    >>> traction_index(0.5, 100.0)
    50.0
    """
    return traction * diameter


def torque_for_pretension(pretension: Real, traction: Real, diameter: Real) -> Answer:
    """Law 9, the direct problem: M = 2 ψ0 F0 r, in N·m.

    >>> torque_for_pretension(200.0, 0.5, 100.0)
    10.0
    """
    return pretension * traction_index(traction, diameter) / 1000


def pretension_for_torque(torque: Real, traction: Real, diameter: Real) -> Answer:
    """Law 10, the inverse problem: F0 = M / (2 ψ0 r), for M in N·m.

    >>> pretension_for_torque(10.0, 0.5, 100.0)
    200.0
    """
    return 1000 * torque / traction_index(traction, diameter)
