"""Pozhbelko's compact drive: shorten the centre distance and keep the traction index (his Table 2)."""

import math
from dataclasses import dataclass

from beltcad.friction import limiting

BASE_SPACING = 2.0
COMPACT_SPACING = 0.55
LIFE_EXPONENT = 6


@dataclass(frozen=True)
class Variant:
    """A two-pulley drive with centre distance a = spacing · (d1 + d2)."""

    spacing: float
    wrap_deg: float
    traction_coefficient: float
    small_diameter_mm: float
    large_diameter_mm: float
    large_diameter_with_creep_mm: float
    """d1 u (1 − ε0): what gives the ratio when the small pulley drives at its limit."""
    centre_distance_mm: float
    length_mm: float
    size_mm: float
    traction_index_mm: float
    tangential_force_n: float
    pretension_n: float
    tight_n: float
    shaft_load_n: float


def variant(
    shape: limiting.Shape, torque: float, ratio: float, strength: float, spacing: float, *, exact: bool = True
) -> Variant:
    """The drive at `spacing` whose traction index is that of the base drive, d1 = strength · ∛torque at spacing 2.

    `torque` in N·m is at the small pulley; `ratio` ≥ 1. With `exact` off, wrap and length follow the paper's
    linear formulas.
    """

    def wrap_at(a0: float) -> float:
        sine = (ratio - 1) / (2 * a0 * (ratio + 1))
        return math.pi - 2 * (math.asin(sine) if exact else sine)

    base_traction = limiting.linear_traction(shape, wrap_at(BASE_SPACING))
    index = limiting.traction_index(base_traction, strength * math.cbrt(torque))
    wrap = wrap_at(spacing)
    traction = limiting.linear_traction(shape, wrap)
    small = index / traction
    large = ratio * small
    centres = spacing * (small + large)
    length = 2 * centres + math.pi * (small + large) / 2
    if exact:
        length = 2 * centres * math.sin(wrap / 2) + (small * wrap + large * (math.tau - wrap)) / 2
    force = 2000 * torque / small
    pretension = limiting.pretension_for_torque(torque, traction, small)
    return Variant(
        spacing=spacing,
        wrap_deg=math.degrees(wrap),
        traction_coefficient=traction,
        small_diameter_mm=small,
        large_diameter_mm=large,
        large_diameter_with_creep_mm=large * (1 - wrap / shape.wrap_constant),
        centre_distance_mm=centres,
        length_mm=length,
        size_mm=centres + (small + large) / 2,
        traction_index_mm=index,
        tangential_force_n=force,
        pretension_n=pretension,
        tight_n=pretension + force / 2,
        shaft_load_n=2 * pretension * math.sin(wrap / 2),
    )


def life_ratio(base: Variant, other: Variant, bending_share: float | None) -> float:
    """Life of `other` over that of `base` with the same belt: life ∝ 1 / (ν σmax⁶), ν = v / L.

    `bending_share` is the part of the base drive's peak stress that comes from bending. None averages the two
    stress ratios as the paper does, where a real belt adds the stresses.
    """
    tensile = other.tight_n / base.tight_n
    bending = base.small_diameter_mm / other.small_diameter_mm
    if bending_share is None:
        relief = (1 / tensile + 1 / bending) / 2
    else:
        relief = 1 / ((1 - bending_share) * tensile + bending_share * bending)
    return relief**LIFE_EXPONENT * bending * other.length_mm / base.length_mm
