"""Euler–Eytelwein: (F1 − Fc) / (F2 − Fc) = exp(f' α).

Holds for a thin, flexible belt on any convex body at the point of slipping, α being the turning of its tangent.
"""

import numpy as np

from beltcad.friction._types import Answer, Real

__all__ = [
    "centrifugal_tension",
    "friction_from_test",
    "least_slack_tension",
    "required_wrap",
    "slack_tension",
    "tension_ratio",
    "wedge_friction",
]


def wedge_friction(friction: Real, groove_angle: Real | None) -> Answer:
    """f' = f / sin θ in a groove of included angle 2θ, 0 < 2θ ≤ π; f itself for None, a flat rim.

    >>> print(f"{wedge_friction(0.3, np.radians(60)):.2f}")
    0.60
    """
    return friction if groove_angle is None else friction / np.sin(groove_angle / 2)


def tension_ratio(friction: Real, wrap_angle: Real, groove_angle: Real | None = None) -> Answer:
    """exp(f' α): the greatest ratio of tight to slack tension, each net of centrifugal tension.

    >>> print(f"{tension_ratio(0.3, np.pi):.3f}")
    2.566
    """
    return np.exp(wedge_friction(friction, groove_angle) * wrap_angle)


def centrifugal_tension(mass: Real, speed: Real) -> Answer:
    """Fc = m v² in N, for m in kg/m and v in m/s.

    >>> centrifugal_tension(0.5, 10.0)
    50.0
    """
    return mass * speed**2


def slack_tension(tight_tension: Real, ratio: Real, centrifugal: Real = 0.0) -> Answer:
    """F2 = Fc + (F1 − Fc) / ratio: the least slack tension that holds F1.

    >>> slack_tension(500.0, 4.0, 100.0)
    200.0
    """
    return centrifugal + (tight_tension - centrifugal) / ratio


def least_slack_tension(tangential_force: Real, ratio: Real, centrifugal: Real = 0.0) -> Answer:
    """F2 = Fc + Ft / (ratio − 1): the least slack tension that carries Ft = F1 − F2, for ratio > 1.

    >>> least_slack_tension(300.0, 4.0, 100.0)
    200.0
    """
    return centrifugal + tangential_force / (ratio - 1)


def required_wrap(ratio: Real, friction: Real, groove_angle: Real | None = None) -> Answer:
    """α = ln(ratio) / f': the turning that holds a tension ratio of 1 or more.

    >>> print(f"{required_wrap(np.e, 0.25):.1f}")
    4.0
    """
    return np.log(ratio) / wedge_friction(friction, groove_angle)


def friction_from_test(ratio: Real, wrap_angle: Real) -> Answer:
    """f' = ln(ratio) / α, from the tension ratio at which a belt slipped.

    >>> print(f"{friction_from_test(np.e, 4.0):.2f}")
    0.25
    """
    return np.log(ratio) / wrap_angle
