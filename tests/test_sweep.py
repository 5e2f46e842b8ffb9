"""A quick slice of `make sweep`."""

import pytest

from benchmarks.sweep import trial


@pytest.mark.parametrize("seed", range(40))
def test_a_random_design_is_refused_or_sound(seed):
    _, outcome, reason = trial(seed)
    assert outcome == "built" or (outcome == "refused" and reason), reason
