"""A tape on the point of slipping round a convex drum (Borokhovich 2012).

Only the turning of the tangent sets the tension ratio. The shape sets the pressure and the bending stress.
"""

import numpy as np

from beltcad.contact import Contact, Floats
from beltcad.friction import capstan


def tension(contact: Contact, friction: float, slack_tension: float) -> Floats:
    """T(s) = T2 · exp(f' ∫κ ds) in N, at each sample of the contact."""
    return np.asarray(slack_tension * capstan.tension_ratio(friction, contact.turn, contact.groove_angle))


def pressure(contact: Contact, tensions: Floats, width: float) -> Floats:
    """p = T κ / b in MPa."""
    return tensions * contact.curvature / width


def stress(contact: Contact, tensions: Floats, width: float, thickness: float, modulus: float) -> Floats:
    """σ = T / (b t) + E t κ / 2 in MPa, in the outer fibre."""
    return tensions / (width * thickness) + modulus * thickness * contact.curvature / 2


def holding_torque(contact: Contact, slack_tension: float, tight_tension: float) -> float:
    """T1 h1 − T2 h2 in N·m, h being each free span's distance from the axis."""
    return (tight_tension * contact.arms[1] - slack_tension * contact.arms[0]) / 1000


def peak(contact: Contact, values: Floats) -> tuple[float, float]:
    """The greatest of values sampled along the contact, and its polar angle; a parabola finds it between samples."""
    top = int(np.argmax(values))
    near = slice(top - 1, top + 2)
    if 0 < top < len(values) - 1:
        offsets = contact.polar_angle[near] - contact.polar_angle[top]
        steps = np.abs(np.diff(offsets))
        if steps.min() > 1e-3 * steps.max() > 0 and values[near].min() > 0.99 * values[top]:
            a, b, c = np.polyfit(offsets / steps.max(), values[near], 2)
            if a < -1e-12 * c:
                return float(c - b * b / (4 * a)), float(contact.polar_angle[top] - steps.max() * b / (2 * a))
    return float(values[top]), float(contact.polar_angle[top])
