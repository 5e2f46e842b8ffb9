import pytest

pytestmark = pytest.mark.kernel


def test_the_lowest_point_may_be_a_corner_or_lie_within_a_face():
    import cadquery as cq

    from beltcad.measure.bulk import lowest

    assert lowest(cq.Solid.makeBox(1, 2, 3, (0, 0, -4))) == -4
    assert lowest(cq.Solid.makeTorus(10, 2)) == pytest.approx(-2, abs=1e-6)
