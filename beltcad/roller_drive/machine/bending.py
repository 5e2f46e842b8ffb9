"""Bars in bending. Moments in N·mm, sizes in mm, stresses in MPa."""

import math

WELDED_STRESS = 80.0
"""Assumed for the fork and the frame: half of what plain steel may carry, for the sake of the welds."""


def round_bar_stress(moment: float, diameter: float) -> float:
    """σ = 32 M / (π d³)."""
    return 32 * moment / (math.pi * diameter**3)


def flat_bar_stress(moment: float, width: float, depth: float, hole: float = 0.0) -> float:
    """σ = 6 M h / (b (h³ − d³)), with a hole of d through the middle of the depth."""
    return 6 * moment * depth / (width * (depth**3 - hole**3))


def welded_depth(moment: float, width: float) -> float:
    """h = √(6 M / (b σ)), to the next even size."""
    return up_to_even(math.sqrt(6 * moment / (width * WELDED_STRESS)))


def up_to_even(size: float) -> float:
    return 2.0 * math.ceil(size / 2)
