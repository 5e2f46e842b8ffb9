"""Bearings, retaining rings and shaft ends must suit each other."""

import pytest

from beltcad.standards.bearings import bearings
from beltcad.standards.rings import retaining_rings
from beltcad.standards.shaft_ends import shaft_end_under


@pytest.mark.parametrize("bearing", bearings(), ids=lambda bearing: bearing.name)
def test_a_bearings_turning_ring_clears_its_standing_one_and_it_passes_over_the_shafts_end(bearing):
    inner, outer = retaining_rings("shaft")[bearing.bore], retaining_rings("bore")[bearing.outside]
    assert inner.groove_diameter / 2 + inner.lug < outer.groove_diameter / 2 - outer.lug
    assert 0.7 * bearing.bore < shaft_end_under(bearing.bore).diameter < bearing.bore


def test_every_ring_fits_its_groove():
    for ring in (*retaining_rings("shaft").values(), *retaining_rings("bore").values()):
        assert ring.thickness < ring.groove_width < ring.thickness + 0.2
        inside, outside = ring.diameters
        assert inside < ring.diameter < outside
