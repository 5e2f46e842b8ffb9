"""Hertz contact of two parallel elastic cylinders. Valid while the contact is narrow against both radii."""

import numpy as np

from beltcad.friction._types import Answer, Real

__all__ = ["contact_modulus", "half_width", "peak_pressure"]


def contact_modulus(modulus_1: Real, poisson_1: Real, modulus_2: Real, poisson_2: Real) -> Answer:
    """E* = 1 / ((1 − ν1²)/E1 + (1 − ν2²)/E2).

    >>> round(contact_modulus(210000, 0.3, 210000, 0.3))
    115385
    """
    return 1 / ((1 - poisson_1**2) / modulus_1 + (1 - poisson_2**2) / modulus_2)


def half_width(line_load: Real, radius_1: Real, radius_2: Real, modulus: Real) -> Answer:
    """a = √(4 q R / (π E*)) in mm, for q in N/mm and 1/R = 1/R1 + 1/R2.

    >>> print(f"{half_width(100, 50, 50, 115385):.3f}")
    0.166
    """
    return np.sqrt(4 * line_load / (np.pi * modulus * (1 / radius_1 + 1 / radius_2)))


def peak_pressure(line_load: Real, radius_1: Real, radius_2: Real, modulus: Real) -> Answer:
    """p = √(q E* / (π R)) in MPa.

    >>> print(f"{peak_pressure(100, 50, 50, 115385):.0f}")
    383
    """
    return np.sqrt(line_load * modulus * (1 / radius_1 + 1 / radius_2) / np.pi)
