"""Statics of an idler pressed into the wedge between two rollers (Pipa, Marchenko and Apokin 2012).

R presses the idler in; N1 and N2 are the normal forces at the driver and the driven roller. `sense` is +1 when
the driver's surface moves into the gap, −1 when it moves out, and 0 for the paper's balance, which leaves the
two friction forces off the idler.
"""

from typing import NamedTuple

import numpy as np

from beltcad.friction._types import Answer, Real

__all__ = ["Wedge", "carried_force", "contact_forces", "required_press", "self_locking", "wedge"]


class Wedge(NamedTuple):
    """α at the idler's centre, β at the driver's; φ1 and φ2 between R and the two normals."""

    alpha: Answer
    beta: Answer
    phi1: Answer
    phi2: Answer


def wedge(driver_to_driven: Real, driver_to_idler: Real, driven_to_idler: Real, tilt: Real = 0.0) -> Wedge:
    """The angles from the three centre distances, by cosines so that obtuse ones come out right.

    R is normal to the line of the fixed centres unless that line is raised by `tilt` at the driven end.
    The idler seats only if φ1 and φ2 are both positive.

    >>> print(np.degrees(wedge(5.0, 3.0, 4.0)).round(1))
    [90.  53.1 36.9 53.1]
    """
    a, b, c = driver_to_driven, driver_to_idler, driven_to_idler
    alpha = np.arccos((b * b + c * c - a * a) / (2 * b * c))
    beta = np.arccos((a * a + b * b - c * c) / (2 * a * b))
    phi1 = np.pi / 2 - beta + tilt
    return Wedge(alpha, beta, phi1, alpha - phi1)


def contact_forces(angles: Wedge, press: Real, tangential_force: Real, sense: Real) -> tuple[Answer, Answer]:
    """N1 = R sin φ2 / sin α + sense · Ft tan(α/2), and N2 likewise with φ1.

    >>> print(np.round(contact_forces(wedge(5.0, 3.0, 4.0), 100.0, 10.0, 1)))
    [90. 70.]
    """
    drawn_in = sense * tangential_force * np.tan(angles.alpha / 2)
    wedged = press / np.sin(angles.alpha)
    return wedged * np.sin(angles.phi2) + drawn_in, wedged * np.sin(angles.phi1) + drawn_in


def _press_per_force(angles: Wedge, friction: Real, safety: Real, sense: Real) -> Answer:
    weaker = np.minimum(np.sin(angles.phi1), np.sin(angles.phi2))
    return (safety / friction - sense * np.tan(angles.alpha / 2)) * np.sin(angles.alpha) / weaker


def required_press(angles: Wedge, tangential_force: Real, friction: Real, safety: Real, sense: Real) -> Answer:
    """The R at which the smaller normal force reaches k Ft / f; zero if friction alone draws the idler in.

    >>> print(f"{required_press(wedge(5.0, 3.0, 4.0), 10.0, 0.25, 1.5, 0):.0f}")
    100
    """
    return np.maximum(tangential_force * _press_per_force(angles, friction, safety, sense), 0.0)


def carried_force(angles: Wedge, press: Real, friction: Real, safety: Real, sense: Real) -> Answer:
    """The Ft that R carries with safety k: the inverse of `required_press`. Infinite if the wedge locks itself.

    >>> print(f"{carried_force(wedge(5.0, 3.0, 4.0), 100.0, 0.25, 1.5, 0):.0f}")
    10
    """
    needed = _press_per_force(angles, friction, safety, sense)
    return np.where(needed > 0, press / np.where(needed > 0, needed, 1.0), np.inf)[()]


def self_locking(angles: Wedge, friction: Real) -> Answer:
    """f tan(α/2). From 1 up, a driver that turns into the gap pulls the idler in without any weight.

    >>> print(f"{self_locking(wedge(5.0, 3.0, 4.0), 0.2):.1f}")
    0.2
    """
    return friction * np.tan(angles.alpha / 2)
